import type { Voter } from '../../lambda/domain/countries.js';
import { fold } from '../../lambda/domain/text.js';
import type { Entry, Vocabulary } from '../../lambda/locales/lexicon.js';
import type { Phrasebook } from '../../lambda/locales/phrasebook.js';
import type { Meanings } from '../../lambda/understanding/reading/dictionary.js';
import { wordsOf } from '../../lambda/understanding/reading/words.js';

export type Row<Meaning> = readonly [phrases: string, meaning: Meaning];
export type PhraseTables = { readonly [Table in keyof Meanings]: readonly Row<Meanings[Table]>[] };

function nameRows({ lexicon, names }: Phrasebook): Row<Meanings['concepts']>[] {
  // "Allemagne de l'Est" is parted at its apostrophe, as it is when heard.
  const parted = (name: string): string =>
    name.includes("'")
      ? wordsOf(name, lexicon)
          .map(({ text }) => text)
          .join(' ')
      : name;
  const phrasesOf = (all: readonly string[]): string => all.map((name) => fold(parted(name))).join('|');
  const languages = new Map(
    Object.entries(names.languages).flatMap(([id, said]) => said.map((each) => [fold(each), id])),
  );
  const rows: Row<Meanings['concepts']>[] = [];
  for (const code of Object.keys(names.countries) as Voter[]) {
    const { name, aliases } = names.countries[code];
    const said = phrasesOf([name, ...aliases]);
    // A genitive, or a possessive without its apostrophe.
    rows.push([`${said}|${said.replaceAll('|', 's|')}s`, [{ kind: 'country', list: [code] }]]);
    const demonyms = code === 'ROW' ? [] : names.demonyms(code).map(fold);
    for (const demonym of demonyms) {
      // "Française" and "tedesca" are forms of a language's name too.
      const plain = demonyms.find((each) => languages.has(each) && demonym.startsWith(each.slice(0, -1)));
      const id = languages.get(demonym) ?? languages.get(plain ?? '');
      rows.push([demonym, [{ kind: 'adjective', list: [code], id }]]);
    }
  }
  for (const [said, language] of languages) rows.push([said, [{ kind: 'language', list: [language] }]]);
  for (const [city, said] of Object.entries(names.cities))
    rows.push([phrasesOf(said), [{ kind: 'city', list: [city] }]]);
  return rows;
}

function keyRows<Key extends string>(table: Readonly<Record<Key, string>>): Row<Key>[] {
  return (Object.entries(table) as [Key, string][]).map(([key, phrases]) => [phrases, key]);
}

const entryRow = ([phrases, ...concepts]: Entry): Row<Meanings['openings']> => [phrases, concepts];

/** All that a language hears. Within a table, the first of two equal phrases counts. */
export function phraseTablesOf(vocabulary: Vocabulary, phrases: Phrasebook): PhraseTables {
  const { entries, openings, controls, topics, asides, spoilerClauses, reminders } = vocabulary;
  return {
    concepts: [...entries.map(entryRow), ...nameRows(phrases)],
    openings: openings.map(entryRow),
    controls: keyRows(controls),
    topics: [...keyRows(topics), [asides, 'aside']],
    spoilers: [
      ...keyRows(spoilerClauses),
      [controls.noSpoilers, 'hold'],
      [controls.allowSpoilers, 'lift'],
      [controls.spoilerSetting, 'setting'],
    ],
    party: keyRows(phrases.lexicon.party).filter(([said, word]) => said && word !== 'names'),
    reminders: reminders.map(([said, ...concepts]) => [said, concepts]),
  };
}
