import type { Voter } from '../domain/countries.js';
import { unique, type NonEmpty } from '../domain/lists.js';
import type { Item } from '../domain/query/measures.js';
import {
  filterOf,
  isAct,
  isRowMeasure,
  isScope,
  isTime,
  isWin,
  onlyCountry,
  onlyYear,
  type Dimension,
  type Filter,
  type Query,
} from '../domain/query/query.js';
import type { Row } from '../domain/query/rows.js';
import { isAboutGiver, isActor } from './restating.js';

// What a sentence has to say, and which kind of sentence it is, are the same in every language.

export const MOST_LEADERS_NAMED = 8;
export const MOST_COUNTRIES_NAMED = 6;
export const MOST_ACTS_NAMED = 4;
const MOST_SIDES_NAMED = 5;

export function ofKind(filters: readonly Filter[], kind: Filter['kind']): Filter[] {
  return filters.filter((filter) => filter.kind === kind);
}

export function isExclusion({ kind, not }: Filter): boolean {
  return !!not && (kind === 'country' || kind === 'giver');
}

function isAboutHost({ kind }: Filter): boolean {
  return kind === 'city' || kind === 'heldIn';
}

/** The conditions that are said of the sentence's subject. A giver has no song and no place. */
export function subjectFilters(query: Query): readonly Filter[] {
  if (!isAboutGiver(query)) return query.filters;
  return query.filters.filter((filter) => filter.kind === 'giver' || isAboutHost(filter) || isExclusion(filter));
}

/** The conditions that may name the sentence's subject. An act comes before its country. */
export function namingFilters(query: Query): Filter[] {
  const { filters } = query;
  return isAboutGiver(query) ? ofKind(filters, 'giver') : [...ofKind(filters, 'name'), ...ofKind(filters, 'country')];
}

/** The conditions on whoever a giver voted for. */
export function receiverFilters(query: Query): Filter[] {
  const own = subjectFilters(query);
  return query.filters.filter(
    (filter) => !own.includes(filter) && !isTime(filter) && filter.kind !== 'score' && filter.kind !== 'ever',
  );
}

/** The conditions on the songs that a figure is taken from. */
export function entryFilters({ filters }: Query): Filter[] {
  return filters.filter((filter) => !isTime(filter) && filter.kind !== 'giver' && filter.kind !== 'score');
}

/** Singing comes before its result, and denials last. Going out in a semi-final already says that it was in one. */
export function inTellingOrder(filters: readonly Filter[]): Filter[] {
  const hasSemiResult = filters.some(
    (filter) => filter.kind === 'fate' && !filter.not && (filter.fate === 'eliminated' || filter.fate === 'qualified'),
  );
  const turn = ({ kind, not }: Filter): number => (not ? 2 : Number(kind !== 'slot' && kind !== 'semi'));
  return filters
    .filter((filter) => !(hasSemiResult && filter.kind === 'semi' && filter.round === 'semi' && !filter.not))
    .toSorted((a, b) => turn(a) - turn(b));
}

export function hostCities(query: Query): readonly string[] {
  return (query.subject === 'contests' && filterOf(query, 'city')?.cities) || [];
}

/** A host city is the subject, and so is not said again. */
export function withoutHostCity(query: Query): Query {
  if (hostCities(query).length === 0) return query;
  return { ...query, filters: query.filters.filter(({ kind, not }) => kind !== 'city' || not) };
}

export function withoutWin(query: Query): Query {
  return { ...query, filters: query.filters.filter((filter) => !isWin(filter)) };
}

export function doerOf(query: Query, { country, vote }: Row): Voter | undefined {
  return isAboutGiver(query) ? vote?.from : country;
}

/** Who was at the other end of the votes, if the question left that open and they are few. */
export function otherSides(query: Query, rows: readonly Row[]): Voter[] {
  const isOfGiver = isAboutGiver(query);
  if (isOfGiver ? onlyCountry(query) : filterOf(query, 'giver')) return [];
  const sides = unique(rows.flatMap(({ vote }) => (isOfGiver ? vote?.to : vote?.from) ?? []));
  return sides.length <= MOST_SIDES_NAMED ? sides : [];
}

/** Whether a single vote came from the jury or the public, if the question left that open. */
export function unaskedHalf({ board }: Query, [{ vote }, ...others]: NonEmpty<Row>): 'jury' | 'televote' | undefined {
  return others.length > 0 || board.half || vote?.kind === 'total' ? undefined : vote?.kind;
}

export function isOverTime({ measure = 'count' }: Query): boolean {
  return ['streak', 'gap', 'wait', 'sinceFirst', 'sinceLast'].includes(measure);
}

/** A sum whose conditions only say who and when, so that it can be told as points given or scored. */
export function isPlainSum(query: Query): boolean {
  const { measure, groupBy, filters } = query;
  if (measure !== 'sum' || !filters.every(isScope)) return false;
  const act = filters.some(isAct);
  if (act && (filterOf(query, 'country') || groupBy === 'country')) return false;
  return groupBy === 'country' || groupBy === 'giver' || (!groupBy && filters.some((f) => !isTime(f) && !f.not));
}

export type Ranking = 'winningMargin' | 'record' | 'table' | 'run' | 'deeds' | 'tally' | 'rate' | 'sum' | 'figure';

/** `deeds` counts what the leaders did, and `tally` the songs of a language or a year, which do nothing. */
export function rankingOf(query: Query): Ranking {
  const { measure = 'count', groupBy, subject, order, filters } = query;
  if (measure === 'margin' && filters.some(isWin)) return 'winningMargin';
  if (isRowMeasure(measure)) return 'record';
  if (order?.size) return 'table';
  if (isOverTime(query)) return 'run';
  if (measure === 'rate') return 'rate';
  if (measure !== 'count') return isPlainSum(query) ? 'sum' : 'figure';
  return isActor(groupBy) || subject === 'votes' || (groupBy === 'city' && subject === 'contests') ? 'deeds' : 'tally';
}

/** What a count is of. The rows of one year are so many countries. */
export function countedDimension(query: Query): Dimension | undefined {
  if (query.groupBy) return query.groupBy;
  if (onlyYear(query) === undefined || query.subject === 'contests' || query.detail === 'song') return undefined;
  return isAboutGiver(query) ? 'giver' : 'country';
}

/** What follows a group's name in a list. A count that the question fixes is not said for each. */
export function groupDetail(query: Query): 'years' | 'amount' | 'nothing' {
  const { measure, groupBy, having, order, filters } = query;
  if (measure !== 'count' || order) return 'amount';
  if (groupBy === 'artist') return 'years';
  const role = filterOf(query, 'role')?.role;
  const isFixed =
    (having !== undefined && having.min === having.max) ||
    role === 'debutant' ||
    role === 'newWinner' ||
    onlyYear(query) !== undefined;
  return isFixed || filters.some(({ kind }) => kind === 'ever') ? 'nothing' : 'amount';
}

export function isWithAct({ detail }: Query, isOneYear: boolean): boolean {
  return !isOneYear || detail === 'song' || detail === 'act';
}

const FILTER_OF_SIDES: Readonly<Partial<Record<Dimension, Filter['kind']>>> = {
  year: 'years',
  artist: 'name',
  song: 'name',
  writer: 'name',
};

/** The conditions that the sides of a comparison share. */
export function commonGround(query: Query): Query {
  const { groupBy, filters } = query;
  const sides = groupBy && (FILTER_OF_SIDES[groupBy] ?? groupBy);
  return {
    ...query,
    groupBy: groupBy === 'giver' ? groupBy : 'country',
    filters: filters.filter(({ kind, not }) => not || kind !== sides),
  };
}

/** The points between two sides, unless they are level. */
export function leadInPoints({ measure }: Query, items: readonly Item[]): number | undefined {
  const [first, second] = items.map(({ value }) => value);
  if ((measure !== 'sum' && measure !== 'topScore') || items.length !== 2) return undefined;
  return first === undefined || second === undefined || first === second ? undefined : Math.abs(first - second);
}

/** Whether each side is judged by the best of several results. */
export function isOfBestPlaces(query: Query): boolean {
  return query.measure === 'bestPlace' && onlyYear(query) === undefined && query.groupBy !== 'year';
}

/** The ends of a run of years that is too long to list, and whether it has every year between them. */
export function stretchOf(years: readonly number[]): { from: number; to: number; isWhole: boolean } | undefined {
  if (years.length <= 3) return undefined;
  const [from, to] = [Math.min(...years), Math.max(...years)];
  return { from, to, isWhole: to - from + 1 === years.length };
}
