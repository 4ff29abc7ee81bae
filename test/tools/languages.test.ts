import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES, localeFor } from '../../lambda/locales/index.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { numeralAt } from '../../lambda/understanding/reading/numbers.js';
import { wordsOf } from '../../lambda/understanding/reading/words.js';
import { settings } from '../../settings.js';
import { englishCity, voterNamed } from '../../tools/catalogue/names.js';
import { conceptsMissing, coverageOf } from '../../tools/languages/coverage.js';
import { readModel } from '../../tools/model/model.js';

describe.each(LANGUAGES)('%s', (language) => {
  const { tag, country } = localeFor(language);
  const { alexa, files, offeredIn, vocabulary } = toolingOf(language);

  it("names every country and city in an operator's files, with or without an article", () => {
    const misread = Object.entries(files.names.countries).flatMap(([code, { name, aliases }]) =>
      [name, `${files.articles.split(' ')[0]} ${name}`, ...aliases].filter((said) => voterNamed(said) !== code),
    );
    expect(misread).toEqual([]);
    const cities = Object.entries(files.names.cities);
    expect(cities.filter(([english, [own]]) => englishCity(own) !== english)).toEqual([]);
  });

  it('is offered in its own countries', () => {
    expect(settings.countries).toEqual(expect.arrayContaining([...offeredIn, ...(country ? [country] : [])]));
  });

  it('has a model with only what Amazon has in the language (LANG-1, LANG-4, LANG-5)', () => {
    const { modelConfiguration, intents } = readModel(tag).interactionModel.languageModel;
    expect(modelConfiguration !== undefined).toBe(alexa.hasFallbackSensitivity);
    expect(intents.some(({ name }) => name === 'AMAZON.LoopOnIntent')).toBe(alexa.builtIns.LoopOn !== undefined);
    const years = intents.flatMap(({ slots = [] }) => slots.filter(({ name }) => name === 'year'));
    expect(new Set(years.map(({ type }) => type))).toEqual(new Set([alexa.yearType]));
  });

  it('shows in its coverage a concept that it loses', () => {
    const entries = vocabulary.entries.filter(([, ...concepts]) => !concepts.includes('mean'));
    expect(conceptsMissing(vocabulary)).not.toContain('mean');
    expect(conceptsMissing({ ...vocabulary, entries, rewrites: [] })).toContain('mean');
    expect(coverageOf(language).lines).toBeGreaterThan(1000);
  });
});

// These are found by name, so one that is missing would pass in silence. English and German share the plain files.
it.each(LANGUAGES.filter((language) => language !== 'en' && language !== 'de'))(
  '%s has tests of its own',
  (language) => {
    const features = ['sentences', 'follow-ups', 'season', 'party', 'quiz', 'jukebox', 'reminders'];
    const files = [
      ...features.map((name) => `features/${name}-${language}.feature`),
      ...['tuning', 'held-out'].map((set) => `evaluation/${language}-${set}.jsonl`),
    ];
    expect(files.filter((file) => !existsSync(join(__dirname, '..', file)))).toEqual([]);
  },
);

it.each([
  ['zéro', 0],
  ['vingt et un', 21],
  ['soixante et onze', 71],
  ['soixante-dix-sept', 77],
  ['septante-sept', 77],
  ['quatre-vingts', 80],
  ['quatre-vingt-un', 81],
  ['quatre-vingt-dix-huit', 98],
  ['nonante et un', 91],
  ['deux cent cinquante', 250],
  ['mille neuf cent quatre-vingt-dix-neuf', 1999],
  ['dix-neuf cent soixante-quatorze', 1974],
  ['deux mille', 2000],
  ['deux mille dix-neuf', 2019],
  ['vingt et unième', 21],
  ['dix-septième', 17],
  ['1ère', 1],
])('French reads "%s" as %d', (said, value) => {
  const { lexicon } = localeFor('fr').phrases;
  const words = wordsOf(said, lexicon);
  expect(numeralAt(words, 0, lexicon)).toMatchObject({ value, length: words.length });
});
