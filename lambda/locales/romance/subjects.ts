import type { Voter } from '../../domain/countries.js';
import { unique } from '../../domain/lists.js';
import { labelOf } from '../../domain/query/group-keys.js';
import type { Item } from '../../domain/query/measures.js';
import { filterOf, isWin, type Dimension, type Filter, type Query } from '../../domain/query/query.js';
import { hostCities, withoutHostCity } from '../ranking-parts.js';
import { isAboutGiver } from '../restating.js';
import { plainText, spaced, type Speech } from '../speech.js';
import { agreementOf, MASCULINE, type Noun } from './agreement.js';
import { ofArtists, ofCountries, ofNames } from './clauses.js';
import type { Maybe, Subject, Text } from './pieces.js';
import { onBehalfOf, predicateOf, subjectOf, thingsOf } from './restate.js';
import type { Wording } from './wording.js';

/** A group by its key. */
export function groupName(w: Wording, dimension: Dimension | undefined, key = ''): Text {
  switch (dimension) {
    case 'country':
    case 'giver':
      return w.country(key as Voter);
    case 'pair':
      return ofCountries(w, key.split(' ') as Voter[]).who;
    case 'entry':
      return spaced(w.country(key.slice(0, 2) as Voter), w.inYears([Number(key.slice(3))]));
    case 'decade':
      return w.decade(Number(key));
    case 'language':
      return w.language(key);
    case 'city':
      return w.city(key);
    case 'slot':
      return w.slot(key);
    case 'year':
      return key;
    case 'artist':
      return ofArtists(w, [labelOf(key)]).who;
    default:
      return w.name(labelOf(key));
  }
}

export function ofGroups(w: Wording, { groupBy }: Query, items: readonly Item[]): Subject {
  const keys = unique(items.map(({ key }) => key));
  if (groupBy === 'country' || groupBy === 'giver') return ofCountries(w, keys as Voter[]);
  if (groupBy === 'artist')
    return ofArtists(
      w,
      keys.map((key = '') => labelOf(key)),
    );
  const named = ofNames(
    w,
    keys.map((key) => spaced(groupName(w, groupBy, key))),
  );
  return groupBy === 'pair' || groupBy === 'decade' ? { ...named, plural: true } : named;
}

/** "cinq pays" */
export function soMany(w: Wording, total: number, noun: Noun): Subject {
  return { who: w.counted(total, noun), ...agreementOf(noun, total), several: total > 1 };
}

/** The subject that the query names. */
export function actorOf(w: Wording, query: Query): Subject {
  const cities = hostCities(query);
  if (cities.length > 0) return ofNames(w, cities.map(w.city));
  return subjectOf(w, query) ?? { who: [w.aCountry], ...MASCULINE, several: false };
}

/** The subject with its verb. */
export function clauseOf(w: Wording, query: Query, subject = actorOf(w, query), tell = predicateOf): Speech {
  return spaced(subject.who, tell(w, withoutHostCity(query), subject));
}

export function hasOwnSubject(w: Wording, query: Query): boolean {
  return subjectOf(w, query)?.several === false || hostCities(query).length === 1;
}

/** "parmi les Big Five" */
export function among(w: Wording, query: Query): Maybe {
  const subject = subjectOf(w, query);
  return subject?.several && spaced(w.links.among, subject.who);
}

/** What the doers are counted in, and what follows it: "des pays nordiques", or "pays" and "parmi la France et Malte". */
export function unitAmong(w: Wording, query: Query, dimension: Dimension): { unit: Noun; rest?: Maybe } {
  const unit = w.units[dimension];
  const group = filterOf(query, isAboutGiver(query) ? 'giver' : 'country')?.group;
  if (!group || (dimension !== 'country' && dimension !== 'giver')) return { unit, rest: among(w, query) };
  const ofGroup = plainText(w.words`${w.links.of} ${w.groups[group]}`);
  return { unit: { ...unit, one: ofGroup, many: ofGroup } };
}

/** Without a role that would say "for the first time" again. */
export function withoutFirstTime(query: Query): Query {
  const isFirst = (filter: Filter): boolean =>
    filter.kind === 'role' && !filter.not && (filter.role === 'debutant' || filter.role === 'newWinner');
  return { ...query, filters: query.filters.filter((filter) => !isFirst(filter)) };
}

/** "pour l'Irlande", where the sentence is about something else, such as its acts. */
export function forSubject(w: Wording, query: Query): Maybe {
  const subject = subjectOf(w, query);
  return subject && onBehalfOf(w, subject.who);
}

/** "au moins deux fois de suite" */
export function howOften(w: Wording, { having, measure }: Query): Maybe {
  const { exactly, inARow } = w.sentences.counts;
  if (!having) return undefined;
  return spaced(
    having.min === having.max && exactly,
    w.circumstances.bounded(having, w.times),
    measure === 'streak' && inARow,
  );
}

/** "les chansons gagnantes" */
export function allRows(w: Wording, query: Query): Text {
  return w.sentences.counts.all(thingsOf(w, query), w.rows[query.filters.some(isWin) ? 'winners' : query.subject]);
}
