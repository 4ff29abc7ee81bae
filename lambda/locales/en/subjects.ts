import type { Voter } from '../../domain/countries.js';
import { unique } from '../../domain/lists.js';
import { labelOf } from '../../domain/query/group-keys.js';
import type { Item } from '../../domain/query/measures.js';
import type { Dimension, Order, Query } from '../../domain/query/query.js';
import { hostCities } from '../ranking-parts.js';
import { spaced, words, type Speech } from '../speech.js';
import { amountOf } from './clauses.js';
import { languageName } from './entries.js';
import { city, country, decade, list, name, ordinal, times } from './grammar.js';
import { predicateOf, subjectOf } from './restate.js';

const UNITS: Readonly<Record<Dimension, string>> = {
  country: 'country|countries',
  giver: 'country|countries',
  pair: 'pair|pairs',
  entry: 'song|songs',
  year: 'year|years',
  decade: 'decade|decades',
  language: 'language|languages',
  city: 'city|cities',
  slot: 'place in the running order|places in the running order',
  artist: 'act|acts',
  song: 'song|songs',
  writer: 'songwriter|songwriters',
  conductor: 'conductor|conductors',
  commentator: 'commentator|commentators',
  spokesperson: 'spokesperson|spokespeople',
  presenter: 'presenter|presenters',
};

export function unit(dimension: Dimension, total: number): string {
  return UNITS[dimension].split('|')[total === 1 ? 0 : 1] ?? '';
}

/** A group by its key. */
export function groupName(dimension: Dimension | undefined, key = ''): Speech {
  switch (dimension) {
    case 'country':
    case 'giver':
      return country(key as Voter);
    case 'pair':
      return list(key.split(' ').map((code) => country(code as Voter)));
    case 'entry':
      return words`${country(key.slice(0, 2) as Voter)} in ${key.slice(3)}`;
    case 'decade':
      return [decade(Number(key))];
    case 'language':
      return [languageName(key)];
    case 'city':
      return city(key);
    case 'slot':
      return [`number ${key}`];
    case 'year':
      return [key];
    default:
      return name(labelOf(key));
  }
}

export function groupNames({ groupBy }: Query, items: readonly Item[]): Speech {
  return list(unique(items.map(({ key }) => key)).map((key) => groupName(groupBy, key)));
}

/** The subject that the query names. */
export function actorOf(query: Query): { readonly who: Speech; readonly isPlural: boolean } {
  const cities = hostCities(query);
  if (cities.length > 0) return { who: list(cities.map(city)), isPlural: cities.length > 1 };
  const subject = subjectOf(query);
  return { who: subject?.who ?? ['a country'], isPlural: Boolean(subject?.isPlural) };
}

export function hasOwnSubject(query: Query): boolean {
  const subject = subjectOf(query);
  return (subject !== undefined && !subject.isPlural) || hostCities(query).length === 1;
}

/** "of the Big Five" */
export function among(query: Query): Speech | undefined {
  const subject = subjectOf(query);
  return subject?.isPlural ? words`of ${subject.who}` : undefined;
}

/** "for Ireland", where the sentence is about something else, such as its acts. */
export function forSubject(query: Query): Speech | undefined {
  const who = subjectOf(query)?.who;
  return who && words`for ${who}`;
}

/** "at least twice in a row" */
export function howOften({ having, measure }: Query): Speech | undefined {
  return having && spaced(amountOf(having, times), measure === 'streak' && 'in a row');
}

export function nthTime({ end, rank = 1 }: Order): string {
  if (end === 'top') return ordinal(rank);
  return rank > 1 ? `${ordinal(rank)} most recent` : 'last';
}

/** After "the first": "to win at home". A history needs the perfect: "to have won but never hosted". */
export function toDo(query: Query): Speech {
  const hasHistory = query.filters.some(({ kind }) => kind === 'ever');
  return hasHistory ? words`to have ${predicateOf(query, 'perfect')}` : words`to ${predicateOf(query, 'base')}`;
}
