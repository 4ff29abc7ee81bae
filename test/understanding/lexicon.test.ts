import { localeFor, LOCALES } from '../../lambda/locales/index.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { openerOf } from '../../lambda/understanding/intents.js';
import { indexOf } from '../../lambda/understanding/reading/name-index.js';
import { wordingsOf } from '../../lambda/understanding/reading/wordings.js';
import { controlIn, signsIn, tokensOf } from '../../lambda/understanding/reading/tokens.js';
import { wordsOf } from '../../lambda/understanding/reading/words.js';
import { readModel } from '../../tools/model/model.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { startSkill, TODAY } from '../support/skill.js';
import { catalogue, LANGUAGES } from './hearing.js';

describe.each(LANGUAGES)('the %s lexicon', (language, tag) => {
  const { phrases } = localeFor(tag);
  const { lexicon } = phrases;
  const { vocabulary } = toolingOf(language);
  const wordings = (all: string) => wordingsOf(lexicon.spelling(all), lexicon.endings);
  const keysOf = (text: string) => wordsOf(text, lexicon).map(({ key }) => key);

  /** The first meaning wins, so any other is dead. */
  function clashesIn(table: (readonly [phrases: string, meaning: string])[]): string[] {
    const meanings = new Map<string, Set<string>>();
    for (const [all, meaning] of table)
      for (const wording of wordings(all))
        meanings.set(wording, (meanings.get(wording) ?? new Set<string>()).add(meaning || 'filler'));
    return [...meanings].flatMap(([wording, all]) => (all.size > 1 ? `${wording}: ${[...all].join(' hides ')}` : []));
  }

  it('gives a wording one meaning', () => {
    expect(clashesIn(vocabulary.entries.map(([all, ...concepts]) => [all, concepts.join('+')]))).toEqual([]);
  });

  it('gives a command or a topic one meaning', () => {
    const tables = [vocabulary.controls, { ...vocabulary.topics, aside: vocabulary.asides }];
    expect(tables.flatMap((table) => clashesIn(Object.entries(table).map(([meaning, all]) => [all, meaning])))).toEqual(
      [],
    );
  });

  // "l'an/année" is "l'an" or "l'année" to the parser, but "l'an" or "année" to the interaction model.
  it('has commands that the model and the parser word alike', () => {
    const { written } = toolingOf(language).book;
    const lost = Object.entries(vocabulary.controls).flatMap(([control, all]) =>
      wordingsOf(all, lexicon.endings).filter((wording) => {
        const words = wordsOf(written(wording), lexicon);
        return controlIn(words, tokensOf(words, phrases), phrases) !== control;
      }),
    );
    expect(lost).toEqual([]);
  });

  const openers = readModel(tag).interactionModel.languageModel.intents.flatMap(({ name, samples }) =>
    openerOf(name) === undefined ? [] : { name, said: samples[0].replace(' {sentence}', '') },
  );

  it("gets each opener back from its intent's name", () => {
    expect(openers.length).toBeGreaterThan(100);
    const back = openers.map(({ name }) => keysOf(openerOf(name) ?? ''));
    expect(back).toEqual(openers.map(({ said }) => keysOf(said)));
  });

  it("knows each opener, alone or as the start of a phrase or an act's name", () => {
    const tables = [
      ...vocabulary.entries.map(([all]) => all),
      ...Object.values(vocabulary.controls),
      ...Object.values(vocabulary.topics),
      ...Object.values(lexicon.party),
      vocabulary.asides,
    ];
    const firstWords = new Set(tables.flatMap(wordings).map((wording) => wording.split(' ')[0]));
    const strange = openers.filter(({ name }) => {
      const signs = signsIn(tokensOf(wordsOf(openerOf(name) ?? '', lexicon), phrases));
      const [acts, word] = [indexOf(catalogue, phrases, 'artist'), openerOf(name) ?? ''];
      const isAct = acts.find(word).length + acts.withWord(word).length > 0;
      return !isAct && signs.some(({ kind, words }) => kind === 'unknown' && !firstWords.has(keysOf(words)[0]));
    });
    expect(strange.map(({ said }) => said)).toEqual([]);
  });
});

describe('the examples that the skill suggests', () => {
  let skill: Simulator;
  beforeAll(async () => void (skill = await startSkill()));
  afterAll(() => skill.close());

  it.each(LOCALES.map(({ tag }) => tag))('are answered in %s', async (locale) => {
    const { examples, examplesNear } = localeFor(locale).phrases.conversation;
    for (const example of [...examples, ...Object.values(examplesNear).flat()]) {
      const { outcome, text } = await skill.withEcho(`${locale} ${example}`, (echo) => {
        echo.set({ locale, now: TODAY });
        return echo.say(example);
      });
      expect({ example, outcome, text }).toMatchObject({ example, outcome: 'answered' });
    }
  });
});
