import { hasWon, namedIn } from '../../lambda/domain/acts.js';
import { allEditions, type Catalogue } from '../../lambda/domain/catalogue.js';
import { COUNTRIES, type Country } from '../../lambda/domain/countries.js';
import { groupBy, unique } from '../../lambda/domain/lists.js';
import { QUIZ_LANGUAGES } from '../../lambda/domain/quiz/about-acts.js';
import { fold, idOf } from '../../lambda/domain/text.js';
import type { Phrasebook } from '../../lambda/locales/phrasebook.js';
import type { SampleBook } from '../../lambda/locales/samples/sample-book.js';
import { AFTER_PLAYER, NAME_FIRST, SLOT_TYPES, type SlotName } from '../../lambda/understanding/intents.js';
import { spellingsOf } from '../../lambda/understanding/reading/name-index.js';
import type { SlotType, SlotValue } from './model.js';
import { expand } from './patterns.js';

type Values = readonly (readonly [id: string, names: readonly string[]])[];

/** Keeps apostrophes, hyphens within a word, the full stops of initials, and the signs that are read out. */
export function asSpoken(name: string, and: string): string {
  return name
    .replace(/ ?& ?/g, ` ${and} `)
    .replace(/(?<=\p{L})!(?=\p{L})/gu, 'i')
    .replaceAll('’', "'")
    .replace(/\.{2,}|(?<!(?:^|[ .])\p{L})\.|(?<![\p{L}\p{N}])-|-(?![\p{L}\p{N}])|[^\p{L}\p{M}\p{N} .'%+-]/gu, ' ')
    .replace(/ +/g, ' ')
    .trim();
}

function slotValue(id: string, names: readonly string[], and: string): SlotValue {
  const spoken = names.map((name) => asSpoken(name, and));
  const [value = id, ...synonyms] = spoken.filter(
    (name, index) => spoken.findIndex((other) => fold(other) === fold(name)) === index,
  );
  return { id, name: synonyms.length > 0 ? { value, synonyms } : { value } };
}

function namesIn(
  catalogue: Catalogue,
  phrases: Phrasebook,
  { countryOpeners }: SampleBook,
): Partial<Record<SlotName, Values>> {
  const { countries, cities, languages } = phrases.names;
  const acts = (of: 'artist' | 'song'): Values =>
    [...namedIn(catalogue, of).values()].map((named) => [named.id, spellingsOf(named, phrases)]);
  // As an artist's name, "Island" would take the questions about Iceland. The skill still finds the band by its words.
  const taken = new Set(Object.values(countries).map(({ name }) => idOf(name)));
  const hosts = unique([
    ...allEditions(catalogue).flatMap(({ contest }) => contest.city ?? []),
    ...Object.keys(cities),
  ]);
  // "L'Italie" is one word to a recogniser, so no sample can hold its article.
  const withArticle = (name: string, code: string): string[] =>
    countryOpeners(name.toLowerCase(), code as Country).filter((form) => form.endsWith(`'${name.toLowerCase()}`));
  return {
    country: Object.entries(countries).map(([code, { name, aliases }]) => [
      code,
      [name, ...aliases, ...[name, ...aliases].flatMap((each) => withArticle(each, code))],
    ]),
    artist: acts('artist').filter(([id]) => !taken.has(id)),
    song: acts('song'),
    city: hosts.map((city) => [idOf(city), (Object.hasOwn(cities, city) && cities[city]) || [city]]),
    language: QUIZ_LANGUAGES.map((language) => [language, languages[language] ?? [language]]),
  };
}

/** Those off the stage whose name may begin a question. There is no room for every writer and commentator. */
function peopleIn(catalogue: Catalogue): Values {
  const people = [
    ...namedIn(catalogue, 'presenter').values(),
    ...[...namedIn(catalogue, 'writer').values()].filter((each) => hasWon(each) || each.entries.length >= 5),
    ...[...namedIn(catalogue, 'commentator').values()].filter(({ entries }) => entries.length >= 8),
    ...[...namedIn(catalogue, 'conductor').values()].filter(({ entries }) => entries.length >= 8),
  ].filter(({ id }) => !namedIn(catalogue, 'artist').has(id));
  return [...new Map(people.map(({ id, name }) => [id, [name]]))];
}

/** The custom types. Names come from the data, and keywords from the language's samples. */
export function slotTypes(catalogue: Catalogue, phrases: Phrasebook, book: SampleBook): SlotType[] {
  const { keywords, afterName, afterPlayer } = book;
  const listed = Object.entries(keywords).map(([slot, values]): [string, Values] => [
    slot,
    Object.entries(values).map(([id, said]) => [id, said.split('|')]),
  ]);
  const countries = Object.values(phrases.names.countries).flatMap(({ name, aliases }) => [name, ...aliases]);
  const macros = {
    country: countries.join('|'),
    demonym: COUNTRIES.flatMap((code) => phrases.names.demonyms(code)).join('|'),
    vowelCountry: countries.filter((name) => /^[aeiou]/.test(fold(name))).join('|'),
  };
  const valuesOf = (patterns: string): Values => [...groupBy(expand(patterns, {}), idOf)];
  // Only the words of a part are used, so a line is one value with synonyms, which keeps the model small.
  const partsOf = (patterns: string): Values =>
    patterns
      .trim()
      .split(/\n\s*/)
      .map((line, at) => [String(at), expand(line, macros)]);
  listed.push([AFTER_PLAYER[0][0], partsOf(afterPlayer)]);
  if (afterName)
    listed.push(
      [NAME_FIRST.parts[0], partsOf(afterName.parts)],
      ['word', valuesOf(afterName.alone)],
      ['person', [...peopleIn(catalogue), ...(afterName.leads ? valuesOf(afterName.leads) : [])]],
    );
  return [...Object.entries(namesIn(catalogue, phrases, book)), ...listed].map(([slot, values]) => ({
    name: SLOT_TYPES[slot as SlotName],
    values: values.map(([id, names]) => slotValue(id, names, phrases.lexicon.and)),
  }));
}
