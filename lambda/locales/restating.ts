import type { Gap } from '../domain/query/evaluate.js';
import type { Item } from '../domain/query/measures.js';
import {
  filterOf,
  onlyYear,
  type Dimension,
  type Filter,
  type FilterOf,
  type Query,
  type Range,
} from '../domain/query/query.js';
import type { Row } from '../domain/query/rows.js';
import type { NonEmpty } from '../domain/lists.js';
import type { Speech } from './speech.js';

/** A language's words for every kind of filter. A new kind fails to compile until each language has them. */
export type Clauses<Part> = { readonly [Kind in Filter['kind']]: (filter: FilterOf<Kind>) => Part };

export function clausesOf<Part>(table: Clauses<Part>, filters: readonly Filter[]): Part[] {
  return filters.map((filter) => (table[filter.kind] as (each: Filter) => Part)(filter));
}

/** A sentence about votes has the giver for its subject, unless it is about who received them. */
export function isAboutGiver(query: Query): boolean {
  const { subject, groupBy } = query;
  if (subject !== 'votes' || groupBy === 'country' || groupBy === 'entry') return false;
  return groupBy === 'giver' || filterOf(query, 'giver') !== undefined;
}

/** The year of "in 2025 but not in 2026", in which the same must or must not have happened. */
export function otherYearsOf(query: Query): { readonly year: number; readonly not?: boolean }[] {
  return query.filters.flatMap((filter) => {
    const year = filter.kind === 'ever' ? onlyYear(filter.query) : undefined;
    return year === undefined || year === onlyYear(query) ? [] : [{ year, not: filter.not }];
  });
}

/** Whether a group can be the subject of "won" and "gave". A language or a year cannot. */
export function isActor(dimension: Dimension | undefined): boolean {
  return dimension === 'country' || dimension === 'giver' || dimension === 'artist';
}

export function decadeOf({ min, max }: Range): number | undefined {
  return min !== undefined && min % 10 === 0 && max === min + 9 ? min : undefined;
}

/** To one decimal place. */
export function rounded(value: number): number {
  return Math.round(value * 10) / 10;
}

export const MOST_YEARS_LISTED = 12;

/** Sentences that fit any query, because each restates the one that ran. */
export interface Answers {
  readonly yes: Speech;
  readonly no: Speech;
  /** "Since 1997" counts 1997, which the listener may not have meant. */
  readonly onlyInFirstYear: (year: number) => Speech;
  readonly never: (query: Query) => Speech;
  /** How often it happened to the query's subject, and when. */
  readonly times: (query: Query, count: number, rows: NonEmpty<Row>, numberFirst: boolean) => Speech;
  /** The rows of one year, or the only row. With a pick, it says that they were the first or the last. */
  readonly found: (query: Query, rows: NonEmpty<Row>) => Speech;
  /** Follows a detail of what a pick found. */
  readonly thatWas: (query: Query) => Speech;
  /** "Five countries sang in French in 2025", with no full stop, as a list may follow. */
  readonly counted: (query: Query, count: number) => Speech;
  readonly rowItem: (query: Query, row: Row, isOneYear: boolean) => Speech;
  readonly groupItem: (query: Query, item: Item) => Speech;
  /** The rows or groups that an order or a pick chose. */
  readonly leaders: (query: Query, items: NonEmpty<Item>) => Speech;
  readonly runnersUp: (query: Query, items: NonEmpty<Item>) => Speech;
  /** One group's sum, mean, rate, run or wait. */
  readonly figure: (query: Query, item: Item) => Speech;
  readonly currentRun: (item: Item) => Speech;
  /** `ahead` are those of the items that came out on top. */
  readonly verdict: (query: Query, ahead: readonly Item[], items: readonly Item[]) => Speech;
  readonly wholly: (count: number) => Speech;
  readonly byHalf: (jury: number, viewers: number) => Speech;
  readonly leftOut: (gap: Gap) => Speech;
  readonly scoringChanged: Speech;
}
