import type { Credit } from '../acts.js';
import type { Country, Voter } from '../countries.js';
import type { Group } from '../groups.js';
import type { Half } from '../votes.js';

/** `semi` is whichever semi-final an entry was in. */
export type Round = 'final' | 'semi' | 'semi1' | 'semi2';

/** What "place" and "points" mean. */
export interface Board {
  readonly round: Round;
  readonly half?: Half;
}

export const FINAL: Board = { round: 'final' };

/** Both ends count. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
}

/** What a country was in one year. `withdrawn` is an absence straight after an entry. */
export type Role = 'host' | 'holder' | 'debutant' | 'returning' | 'withdrawn' | 'newWinner';

/** `final` is any finalist, `qualified` one that came through a semi-final, and `automatic` one that had no need to. */
export type Fate = 'final' | 'qualified' | 'automatic' | 'eliminated' | 'disqualified';

export interface Name {
  readonly id: string;
  readonly text: string;
}

type Condition =
  | { readonly kind: 'years'; readonly years: readonly number[] }
  | ({ readonly kind: 'span' } & Range)
  /** Of a vote, the receiver. Of a contest, the host. */
  | { readonly kind: 'country'; readonly countries: readonly Country[]; readonly group?: Group }
  | { readonly kind: 'giver'; readonly countries: readonly Voter[]; readonly group?: Group }
  | { readonly kind: 'role'; readonly role: Role }
  | { readonly kind: 'name'; readonly of: Credit; readonly names: readonly Name[] }
  | { readonly kind: 'language'; readonly languages: readonly string[]; readonly wholly?: boolean }
  | { readonly kind: 'multilingual' }
  | { readonly kind: 'ownSong' }
  | ({ readonly kind: 'place'; readonly board: Board; readonly fromEnd?: boolean } & Range)
  | ({ readonly kind: 'points'; readonly board: Board } & Range)
  | ({ readonly kind: 'margin' } & Range)
  | ({ readonly kind: 'slot'; readonly round: Round; readonly fromEnd?: boolean } & Range)
  | { readonly kind: 'fate'; readonly fate: Fate }
  | { readonly kind: 'semi'; readonly round: Round }
  /** It had more points from this half than from the other. */
  | { readonly kind: 'favoured'; readonly half: Half }
  | {
      readonly kind: 'rival';
      readonly country: Country;
      readonly by: 'place' | 'slot';
      /** Where the entry stood, seen from the rival. */
      readonly side: 'before' | 'after';
      readonly board: Board;
      readonly nearest?: boolean;
    }
  | { readonly kind: 'city'; readonly cities: readonly string[] }
  | { readonly kind: 'heldIn'; readonly countries: readonly Country[] }
  /** The points of one vote. */
  | ({ readonly kind: 'score' } & Range)
  /** The row's country, artist or giver is also one of another query's: "won, and never hosted". */
  | { readonly kind: 'ever'; readonly by: Dimension; readonly query: Query };

export type Filter = Condition & { readonly not?: boolean };
export type FilterOf<Kind extends Filter['kind']> = Extract<Filter, { readonly kind: Kind }>;

/** `pair` is two countries, whichever of them gave the points. `entry` is a country in one year. */
export type Dimension =
  'country' | 'giver' | 'pair' | 'entry' | 'year' | 'decade' | 'language' | 'city' | 'slot' | Credit;

/** Measured on each row. `split` is how far apart jury and public were. */
export type RowMeasure = 'points' | 'place' | 'margin' | 'split';

/** Measured on all the rows of a group. The last five are runs of contests, or spans of years. */
export type GroupMeasure =
  | 'count'
  | 'sum'
  | 'meanPoints'
  | 'meanPlace'
  | 'rate'
  | 'bestPlace'
  | 'topScore'
  | 'firstYear'
  | 'lastYear'
  | 'streak'
  | 'gap'
  | 'wait'
  | 'sinceFirst'
  | 'sinceLast';

export type Measure = RowMeasure | GroupMeasure;

/** What to tell of the entries that were found. */
export type EntryDetail =
  | 'country'
  | 'act'
  | 'song'
  | 'year'
  | 'result'
  | 'points'
  | 'halves'
  | 'margin'
  | 'qualifying'
  | 'slot'
  | 'semi'
  | 'language'
  | 'writer'
  | 'member'
  | 'conductor'
  | 'commentator'
  | 'spokesperson'
  | 'scoreboard'
  | 'order'
  | 'profile';

/** What to tell of their contests. */
export type ContestDetail = 'where' | 'date' | 'host' | 'presenter' | 'slogan' | 'story' | 'agreement';

export type Detail = EntryDetail | ContestDetail;

/** `top` is the best or the most. Rank 2 is the second highest, and a size asks for so many from that end. */
export interface Order {
  readonly end: 'top' | 'bottom';
  readonly rank?: number;
  readonly size?: number;
}

/** Every question about the results. Rows are filtered, then grouped, measured, and picked from. */
export interface Query {
  /** An absence is a contest that a country missed after its debut. */
  readonly subject: 'entries' | 'votes' | 'contests' | 'absences';
  /** The board of the measure, the detail and the votes. A filter on place or points has its own. */
  readonly board: Board;
  readonly filters: readonly Filter[];
  readonly groupBy?: Dimension;
  readonly measure?: Measure;
  readonly having?: Range;
  /** By the measure. */
  readonly order?: Order;
  /** By time: `top` is the first, and `bottom` the latest. */
  readonly pick?: Order;
  /** `compare` sets the groups side by side. `exists` wants yes or no. */
  readonly form: 'list' | 'count' | 'exists' | 'compare';
  /** With `exists`: the group that is said to come out on top. With `pick`: the year that is said to be picked. */
  readonly claim?: string;
  /** With `exists`: it must be true of every country that is named, and not just of one. */
  readonly ofAll?: boolean;
  readonly detail?: Detail;
}

export function filterOf<Kind extends Filter['kind']>(query: Query, kind: Kind): FilterOf<Kind> | undefined {
  return query.filters.find((filter): filter is FilterOf<Kind> => filter.kind === kind && !filter.not);
}

/** "Which year had the fewest countries" is not the year of the fewest songs: in 1956 each country had two. */
export function countsCountries({ subject, groupBy, detail }: Query): boolean {
  return subject === 'entries' && groupBy === 'year' && detail === 'country';
}

/** Otherwise a count is of occasions. */
export function countsSongs(query: Query): boolean {
  const { groupBy, detail, form } = query;
  const isTally = (groupBy === 'year' || groupBy === 'decade' || groupBy === 'language') && query.order !== undefined;
  return detail === 'song' || (isTally && form === 'list' && !countsCountries(query));
}

function only<T>(items: readonly T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

export function onlyYear(query: Query): number | undefined {
  return only(filterOf(query, 'years')?.years);
}

export function onlyCountry(query: Query): Country | undefined {
  return only(filterOf(query, 'country')?.countries);
}

export function onlyGiver(query: Query): Voter | undefined {
  return only(filterOf(query, 'giver')?.countries);
}

export function isTime({ kind }: Filter): boolean {
  return kind === 'years' || kind === 'span';
}

export function isAct(filter: Filter): filter is FilterOf<'name'> {
  return filter.kind === 'name' && !filter.not && (filter.of === 'artist' || filter.of === 'song');
}

/** A filter that says who or when, and not what happened. */
export function isScope(filter: Filter): boolean {
  return isTime(filter) || isAct(filter) || filter.kind === 'country' || filter.kind === 'giver';
}

export function isWholeFinal({ round, half }: Board): boolean {
  return round === 'final' && !half;
}

export function isWin(filter: Filter): boolean {
  return filter.kind === 'place' && filter.max === 1 && !filter.fromEnd && !filter.not && isWholeFinal(filter.board);
}

export function isRowMeasure(measure: Measure | undefined): measure is RowMeasure {
  return measure === 'points' || measure === 'place' || measure === 'margin' || measure === 'split';
}

export function within({ min = -Infinity, max = Infinity }: Range, value: number): boolean {
  return value >= min && value <= max;
}

export const WON: Filter = { kind: 'place', board: FINAL, min: 1, max: 1 };

export function inYear(year: number): Filter {
  return { kind: 'years', years: [year] };
}

export function forCountry(country: Country): Filter {
  return { kind: 'country', countries: [country] };
}

/** A list of the entries that pass the filters, unless told otherwise. */
export function queryOf(filters: readonly Filter[], rest: Partial<Query> = {}): Query {
  return { subject: 'entries', board: FINAL, form: 'list', ...rest, filters };
}
