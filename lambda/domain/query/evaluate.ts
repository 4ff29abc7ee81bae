import { derived, type Catalogue } from '../catalogue.js';
import type { Edition } from '../contest.js';
import { REST_OF_WORLD } from '../countries.js';
import { unique } from '../lists.js';
import { isUnscored } from '../placings.js';
import { remembered } from '../remembered.js';
import { hasFullField } from '../results.js';
import { isDecided, type Lack } from './boards.js';
import { keysOf } from './dimensions.js';
import { labelOf } from './group-keys.js';
import { testFor, type Test, type Verdict } from './filters.js';
import { figureOf, isLowerBetter, measureGroup, valueOf, type Item } from './measures.js';
import {
  filterOf,
  isAct,
  isRowMeasure,
  isScope,
  isTime,
  isWin,
  onlyCountry,
  onlyYear,
  within,
  type Dimension,
  type Filter,
  type FilterOf,
  type Order,
  type Query,
} from './query.js';
import { rowsIn, yearsIn, type Row } from './rows.js';

export interface Gap {
  readonly lack: Lack;
  readonly years: readonly number[];
}

export interface Findings {
  /** Oldest first. With a pick or an order, only the rows that it chose. */
  readonly rows: readonly Row[];
  /** What was measured. Groups come best first. */
  readonly items: readonly Item[];
  /** Every item before the order or the pick chose among them. */
  readonly field: readonly Item[];
  /** The years that were looked at. */
  readonly years: readonly number[];
  /** The years in which a row may have been missed, for want of data. */
  readonly gaps: readonly Gap[];
}

/** Years are chosen before any is parsed. A contest with no winner counts only where it, or an act of it, is named. */
function editionsFor(catalogue: Catalogue, query: Query): Edition[] {
  const times = query.filters.flatMap((filter) => (filter.kind === 'years' || filter.kind === 'span' ? [filter] : []));
  const named = onlyYear(query);
  const isNamed =
    named !== undefined || (query.form === 'list' && !query.measure && !query.pick && query.filters.some(isAct));
  return (named === undefined ? catalogue.years : [named])
    .filter((year) =>
      times.every((time) => (time.kind === 'span' ? within(time, year) : time.years.includes(year)) !== !!time.not),
    )
    .flatMap((year) => catalogue.edition(year) ?? [])
    .filter((edition) => isNamed || wasHeld(edition, query));
}

/** Votes prove a contest held without its entries being parsed. */
function wasHeld(edition: Edition, { subject }: Query): boolean {
  return (subject === 'votes' && edition.votes.length > 0) || isDecided(edition);
}

/** An `ever` filter, with its inner query run. */
interface History {
  readonly by: Dimension;
  readonly fits: (key: string) => boolean;
  readonly gaps: readonly Gap[];
}

function historyOf(catalogue: Catalogue, { by, query, not }: FilterOf<'ever'>): History {
  const { items, gaps } = evaluate(catalogue, { ...query, groupBy: by, measure: 'count' });
  const keys = new Set(items.map(({ key }) => key));
  // The rest of the world is no country, and so not one that has never done something.
  if (not) keys.add(REST_OF_WORLD);
  return { by, gaps, fits: (key) => keys.has(key) !== Boolean(not) };
}

function verdictOn(tests: readonly Test[], row: Row): Verdict {
  let verdict: Verdict = true;
  for (const test of tests) {
    const each = test(row);
    if (each === false) return false;
    if (each !== true) verdict = each;
  }
  return verdict;
}

/** While a year's result is published in parts, only a question whose places are all taken has its whole answer. */
function mayBeUnpublished(query: Query, found: number): boolean {
  const [place, points] = [filterOf(query, 'place'), filterOf(query, 'points')];
  if (onlyCountry(query) || (place ?? points ?? (query.order && query))?.board.round !== 'final') return false;
  return !place || Boolean(place.fromEnd) || found <= (place.max ?? Infinity) - (place.min ?? 1);
}

function select(
  catalogue: Catalogue,
  query: Query,
  histories: readonly History[],
): Pick<Findings, 'rows' | 'years' | 'gaps'> {
  const figure = figureOf(query.measure);
  const tests = query.filters.flatMap((filter) =>
    isTime(filter) || filter.kind === 'ever' ? [] : [testFor(catalogue, filter)],
  );
  for (const { by, fits } of histories) tests.push((row) => keysOf(catalogue, query, by, row).some(fits));
  if (figure && query.subject === 'entries') {
    tests.push((row) => {
      const value = valueOf(row, figure, query.board);
      return typeof value === 'number' || (value ?? false);
    });
  }
  const isOneYear = onlyYear(query) !== undefined;
  const needsField = query.subject === 'entries' && !query.filters.some((filter) => isWin(filter) || isAct(filter));
  const rows: Row[] = [];
  const lacks = new Map<Lack, Set<number>>();
  const editions = editionsFor(catalogue, query);
  for (const edition of editions) {
    const note = (lack: Lack): void => {
      // That 1956 had no scores goes without saying in a question about all years.
      if (isUnscored(edition) && !isOneYear) return;
      lacks.set(lack, (lacks.get(lack) ?? new Set<number>()).add(edition.contest.year));
    };
    const all = rowsIn(catalogue, edition, query);
    if (typeof all === 'string') note(all);
    for (const row of typeof all === 'string' ? [] : all) {
      const verdict = verdictOn(tests, row);
      if (verdict === true) rows.push(row);
      else if (verdict !== false) note(verdict);
    }
    const mayLackEntries = isOneYear ? mayBeUnpublished(query, rows.length) : true;
    if (needsField && mayLackEntries && typeof all !== 'string' && !hasFullField(edition)) note('scoreboard');
  }
  const inner = histories.flatMap(({ gaps }) => gaps);
  return {
    rows,
    years: editions.map(({ contest }) => contest.year),
    gaps: [...[...lacks].map(([lack, years]) => ({ lack, years: [...years] })), ...inner],
  };
}

/** What a rate is out of: the semi-finals for qualifying, the finals for a finalist's place, and else the rows that say who and when. */
function chancesOf(catalogue: Catalogue, query: Query): readonly Row[] {
  const fate = query.filters.find((filter) => filter.kind === 'fate')?.fate;
  const isOfSemis = fate === 'qualified' || fate === 'eliminated';
  const isOfFinals = fate === 'final' && filterOf(query, 'place') !== undefined;
  const kept = query.filters.filter(
    (filter) => isScope(filter) || filter.kind === 'role' || (isOfFinals && filter.kind === 'fate'),
  );
  // "What share of the winners sang in English" is out of the winners.
  const winners = query.filters.length > kept.length + 1 ? query.filters.filter(isWin) : [];
  const filters: Filter[] = [...kept, ...winners, ...(isOfSemis ? [{ kind: 'semi', round: 'semi' } as const] : [])];
  const scores = query.filters.flatMap((filter) =>
    filter.kind === 'score' ? [{ ...filter, min: 0, not: false }] : [],
  );
  return select(catalogue, { ...query, filters: [...filters, ...scores] }, []).rows;
}

/** The groups that a comparison names, which count even where they have no rows. */
function comparedKeys(query: Query): readonly string[] {
  if (query.form !== 'compare') return [];
  const { groupBy } = query;
  if (groupBy === 'country' || groupBy === 'giver') return filterOf(query, groupBy)?.countries ?? [];
  if (groupBy === 'language') return filterOf(query, 'language')?.languages ?? [];
  if (groupBy === 'city') return filterOf(query, 'city')?.cities ?? [];
  if (groupBy === 'year') return filterOf(query, 'years')?.years.map(String) ?? [];
  return query.filters.flatMap((filter) =>
    filter.kind === 'name' && filter.of === groupBy ? filter.names.map(({ text }) => text) : [],
  );
}

function grouped(
  catalogue: Catalogue,
  query: Query,
  rows: readonly Row[],
  histories: readonly History[],
): Map<string | undefined, Row[]> {
  const { groupBy } = query;
  if (!groupBy) return new Map([[undefined, [...rows]]]);
  const compared = comparedKeys(query);
  const groups = new Map<string | undefined, Row[]>(compared.map((key) => [key, []]));
  // A song in Greek and English has a language that never won, and that is not English.
  const tests = histories.filter(({ by }) => by === groupBy);
  for (const row of rows) {
    for (const key of keysOf(catalogue, query, groupBy, row)) {
      if (!tests.every(({ fits }) => fits(key))) continue;
      const group = groups.get(compared.length > 0 ? labelOf(key) : key);
      if (group) group.push(row);
      else if (compared.length === 0) groups.set(key, [row]);
    }
  }
  // The rest of the world is not one of so many countries, and has had too few years to be the meanest.
  if (query.form === 'count' || query.order?.end === 'bottom') groups.delete(REST_OF_WORLD);
  return groupBy === 'artist' && compared.length === 0 ? onceEach(groups) : groups;
}

/** A duo and its two members have the same entries, and are one group under the longest name. */
function onceEach(groups: Map<string | undefined, Row[]>): Map<string | undefined, Row[]> {
  const careers = new Map<string, [string | undefined, Row[]]>();
  for (const [key = '', rows] of groups) {
    const career = rows.map(({ year, country }) => `${year}${country}`).join();
    if (key.length > (careers.get(career)?.[0]?.length ?? 0)) careers.set(career, [key, rows]);
  }
  return new Map(careers.values());
}

function measured(catalogue: Catalogue, query: Query, rows: readonly Row[], histories: readonly History[]): Item[] {
  const { measure, board, having } = query;
  if (!measure) return [];
  let items: Item[];
  if (isRowMeasure(measure)) {
    items = rows.map((row) => ({ rows: [row], value: Number(valueOf(row, measure, board)) }));
  } else {
    const chances = grouped(catalogue, query, measure === 'rate' ? chancesOf(catalogue, query) : [], histories);
    const groups = grouped(catalogue, query, rows, histories);
    const keys = measure === 'rate' ? [...chances.keys()] : [...groups.keys()];
    items = keys.flatMap((key) =>
      measureGroup(catalogue, query, measure, groups.get(key) ?? [], chances.get(key) ?? []).map((item) => ({
        ...item,
        key,
      })),
    );
  }
  const sign = isLowerBetter(measure) ? 1 : -1;
  const rankOf = ({ value }: Item): number => (value === undefined ? Number.MAX_VALUE : sign * value);
  return items.filter(({ value = 0 }) => within(having ?? {}, value)).sort((a, b) => rankOf(a) - rankOf(b));
}

/** Those at one rank, or so many from one end. A tie is never cut. */
function chosen<T>(fromTop: readonly T[], { end, rank = 1, size }: Order, valueOf: (item: T) => unknown): T[] {
  const all = end === 'top' ? [...fromTop] : fromTop.toReversed();
  const values = size ? all.slice(0, size).map(valueOf) : unique(all.map(valueOf)).slice(rank - 1, rank);
  const kept = all.filter((item) => values.includes(valueOf(item)));
  return end === 'top' || size ? kept : kept.reverse();
}

/** The year in which a group first met the query: that of a second win, for "the first to win twice". */
function yearReached({ having, measure }: Query, { rows, to }: Item): number | undefined {
  return measure === 'count' ? yearsIn(rows)[(having?.min ?? 1) - 1] : to;
}

function run(catalogue: Catalogue, query: Query): Findings {
  const { order, pick, measure } = query;
  const histories = query.filters.flatMap((filter) => (filter.kind === 'ever' ? [historyOf(catalogue, filter)] : []));
  const { rows: all, years, gaps } = select(catalogue, query, histories);
  const picksGroups = pick && (query.groupBy || measure === 'streak');
  const rows = pick && !picksGroups ? chosen(all, pick, ({ year }) => year) : all;
  const field = measured(catalogue, query, rows, histories);
  if (picksGroups) {
    const yearOf = (item: Item): number => yearReached(query, item) ?? 0;
    const items = chosen(
      field.toSorted((a, b) => yearOf(a) - yearOf(b)),
      pick,
      yearOf,
    );
    return { rows: items.flatMap((item) => item.rows), items, field, years, gaps };
  }
  if (!order || !measure) return { rows, items: field, field, years, gaps };
  const items = chosen(
    field.filter(({ value }) => value !== undefined),
    order,
    ({ value }) => value,
  );
  return { rows: items.flatMap((item) => item.rows), items, field, years, gaps };
}

/** Many listeners ask the same on the night. Few questions of votes are kept, as one may hold them all. */
const MOST_REMEMBERED = { votes: 32, others: 256 };

const evaluations = derived((catalogue) => {
  const compute = (query: string): Findings => run(catalogue, JSON.parse(query) as Query);
  return { votes: remembered(compute, MOST_REMEMBERED.votes), others: remembered(compute, MOST_REMEMBERED.others) };
});

/** The one way in which a question about the results is answered. */
export function evaluate(catalogue: Catalogue, query: Query): Findings {
  if (onlyYear(query) !== undefined) return run(catalogue, query);
  return evaluations(catalogue)[query.subject === 'votes' ? 'votes' : 'others'](JSON.stringify(query));
}
