import { LANGUAGES, localeFor } from '../../../lambda/locales/index.js';
import { toolingOf } from '../../../lambda/locales/tooling/index.js';
import { phraseAt } from '../../../lambda/understanding/reading/phrases.js';
import { wordingsOf } from '../../../lambda/understanding/reading/wordings.js';
import { phraseTablesOf } from '../../../tools/build/phrase-tables.js';

const wordsIn = (text: string) => text.split(' ').map((key) => ({ text: key, key }));

describe.each(LANGUAGES)('the built %s dictionary', (language) => {
  const { phrases } = localeFor(language);
  const { lexicon } = phrases;

  it.each(Object.entries(phraseTablesOf(toolingOf(language).vocabulary, phrases)))(
    'has every wording of the %s, with the meaning that is listed first',
    (table, rows) => {
      const meanings = new Map<string, string>();
      for (const [all, meaning] of rows)
        for (const wording of wordingsOf(lexicon.spelling(all), lexicon.endings))
          if (wording && !meanings.has(wording)) meanings.set(wording, JSON.stringify(meaning));
      const lost = [...meanings].filter(([wording, meaning]) => {
        const words = wordsIn(wording);
        const match = phraseAt(table, words, 0, lexicon);
        return match?.length !== words.length || JSON.stringify(match.value) !== meaning;
      });
      expect(meanings.size).toBeGreaterThan(0);
      expect(lost.slice(0, 10)).toEqual([]);
    },
  );

  it.each(['constructor', '__proto__', '0', '\u1fff', 'a constructor'])('finds no phrase in "%s"', (text) =>
    expect(phraseAt('concepts', wordsIn(text), 0, lexicon)?.length).not.toBe(wordsIn(text).length),
  );
});
