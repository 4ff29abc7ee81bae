import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COUNTRIES } from '../../lambda/domain/countries.js';
import { localeFor, type Language } from '../../lambda/locales/index.js';
import { MARKS, MEANINGFUL, type Vocabulary } from '../../lambda/locales/lexicon.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { wordingsOf } from '../../lambda/understanding/reading/wordings.js';
import { readSet, usualSets } from '../evaluation/sets.js';
import { readModel } from '../model/model.js';
import { ROOT } from '../paths.js';

const CONCEPTS: readonly string[] = [...MARKS, ...MEANINGFUL];

function linesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  return files.reduce((sum, file) => sum + readFileSync(join(folder, file), 'utf8').split('\n').length - 1, 0);
}

/** The plain concepts that no phrase means and no rewrite makes. Some are of one language's grammar, as `dative` is. */
export function conceptsMissing({ entries, openings, rewrites }: Vocabulary): string[] {
  const heard = new Set<string>([
    ...[...entries, ...openings].flatMap(([, ...concepts]) => concepts),
    ...rewrites.flatMap(([, result]) => result.split(' ')),
  ]);
  return CONCEPTS.filter((concept) => !heard.has(concept));
}

/** How much a language has of each thing, by the thing's name. */
export function coverageOf(language: Language): Record<string, string | number> {
  const { tag, phrases } = localeFor(language);
  const { lexicon, names } = phrases;
  const { vocabulary } = toolingOf(language);
  const { intents } = readModel(tag).interactionModel.languageModel;
  const wordings = (tables: readonly string[]): number => wordingsOf(tables.join('|'), lexicon.endings).length;
  const filled = (table: Readonly<Record<string, string>>): string =>
    `${Object.values(table).filter(Boolean).length} of ${Object.keys(table).length}`;
  const questions = (isHeldOut: boolean): number =>
    usualSets()
      .filter((set) => set.endsWith('-held-out') === isHeldOut)
      .flatMap((set) => readSet(set))
      .filter(({ locale }) => locale.startsWith(language)).length;
  return {
    lines: linesIn(join(ROOT, 'lambda', 'locales', language)),
    'concepts with a phrase': `${CONCEPTS.length - conceptsMissing(vocabulary).length} of ${CONCEPTS.length}`,
    'wordings of concepts': wordings(vocabulary.entries.map(([all]) => all)),
    controls: filled(vocabulary.controls),
    'wordings of controls': wordings(Object.values(vocabulary.controls)),
    topics: filled(vocabulary.topics),
    'wordings of topics': wordings(Object.values(vocabulary.topics)),
    intents: `${intents.length} of 250`,
    samples: intents.flatMap(({ samples }) => samples).length,
    'names of countries': Object.values(names.countries).flatMap(({ name, aliases }) => [name, ...aliases]).length,
    'countries with adjectives': COUNTRIES.filter((code) => names.demonyms(code).length > 0).length,
    cities: Object.keys(names.cities).length,
    "songs' languages": Object.keys(names.languages).length,
    'spoken forms of its own': Object.keys(names.spokenForms).length,
    'questions tuned on': questions(false),
    'questions held out': questions(true),
  };
}
