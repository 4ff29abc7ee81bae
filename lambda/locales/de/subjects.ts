import type { Voter } from '../../domain/countries.js';
import { unique } from '../../domain/lists.js';
import type { Item } from '../../domain/query/measures.js';
import { filterOf, type Dimension, type FilterOf, type Query } from '../../domain/query/query.js';
import { hostCities } from '../ranking-parts.js';
import { isAboutGiver } from '../restating.js';
import { spaced, words, type Speech } from '../speech.js';
import { amountOf } from './clauses.js';
import { city, has, list } from './grammar.js';
import { counted, times, year } from './numbers.js';
import { groupName, subjectOf } from './restate.js';

const UNITS: Readonly<
  Record<Dimension, readonly [gender: 'masculine' | 'feminine' | 'neuter', one: string, several: string]>
> = {
  country: ['neuter', 'Land', 'Länder'],
  giver: ['neuter', 'Land', 'Länder'],
  pair: ['neuter', 'Länderpaar', 'Länderpaare'],
  entry: ['masculine', 'Beitrag', 'Beiträge'],
  year: ['neuter', 'Jahr', 'Jahre'],
  decade: ['neuter', 'Jahrzehnt', 'Jahrzehnte'],
  language: ['feminine', 'Sprache', 'Sprachen'],
  city: ['feminine', 'Stadt', 'Städte'],
  slot: ['feminine', 'Startnummer', 'Startnummern'],
  artist: ['masculine', 'Act', 'Acts'],
  song: ['neuter', 'Lied', 'Lieder'],
  writer: ['masculine', 'Songwriter', 'Songwriter'],
  conductor: ['masculine', 'Dirigent', 'Dirigenten'],
  commentator: ['masculine', 'Kommentator', 'Kommentatoren'],
  spokesperson: ['masculine', 'Punktesprecher', 'Punktesprecher'],
  presenter: ['masculine', 'Moderator', 'Moderatoren'],
};

export function units(dimension: Dimension, total: number): Speech {
  const [gender, one, several] = UNITS[dimension];
  return counted(total, `${gender === 'feminine' ? 'eine' : 'ein'} ${one}`, several);
}

/** After "in" or "mit": "drei verschiedenen Städten". */
export function differentUnits(dimension: Dimension, total: number): Speech {
  const [gender, one, several] = UNITS[dimension];
  return counted(
    total,
    `${gender === 'feminine' ? 'einer' : 'einem'} ${one}`,
    `verschiedenen ${several.replace(/e$/, 'en')}`,
  );
}

export function noUnit(dimension: Dimension): string {
  const [gender, one] = UNITS[dimension];
  return `${gender === 'feminine' ? 'keine' : 'kein'} ${one}`;
}

export function hat(isPlural: boolean | undefined): string {
  return isPlural ? 'haben' : 'hat';
}

export interface Actor {
  readonly who: Speech;
  readonly isPlural: boolean;
  readonly has: string;
}

export function actor(who: Speech, isPlural = false): Actor {
  return { who, isPlural, has: hat(isPlural) };
}

/** The subject that the query names. */
export function actorOf(query: Query): Actor {
  const cities = hostCities(query);
  if (cities.length > 0) return actor(list(cities.map(city)), cities.length > 1);
  const subject = subjectOf(query);
  return actor(subject?.who?.('nominative') ?? ['ein Land'], subject?.isPlural);
}

/** Some of the query's groups as the subject. */
export function groupsAsActor({ groupBy }: Query, items: readonly Item[]): Actor {
  const keys = unique(items.map(({ key }) => key));
  const who = list(keys.map((key) => groupName(groupBy, key)));
  if (groupBy === 'country' || groupBy === 'giver') return actor(who, has(keys as Voter[]) === 'haben');
  return actor(who, keys.length > 1 || groupBy === 'pair' || groupBy === 'decade');
}

/** The countries that the subject is one of, if the query names several. */
export function fieldOf(query: Query): FilterOf<'country' | 'giver'> | undefined {
  const named = filterOf(query, isAboutGiver(query) ? 'giver' : 'country');
  return named && named.countries.length > 1 && !filterOf(query, 'name') ? named : undefined;
}

export function hasOwnSubject(query: Query): boolean {
  return (subjectOf(query) !== undefined && !fieldOf(query)) || hostCities(query).length === 1;
}

/** "von den Big Five" */
export function among(query: Query): Speech | undefined {
  return fieldOf(query) && words`von ${subjectOf(query)?.who?.('dative')}`;
}

/** "für Irland", where the sentence is about something else, such as its acts. */
export function forSubject(query: Query): Speech | undefined {
  const who = subjectOf(query)?.who?.('accusative');
  return who && words`für ${who}`;
}

/** "mindestens zweimal in Folge" */
export function howOften({ having, measure }: Query): Speech | undefined {
  return having && spaced(amountOf(having, times), measure === 'streak' && 'in Folge');
}

export function yearList(all: readonly number[]): Speech {
  return list(all.map(year));
}
