import type { VoteKind } from './contest.js';

export const TOP_MARK = 12;
export const FIRST_YEAR_OF_TWELVE = 1975;
/** From then on a country gives two sets of points, and a total of twelve is no top mark. */
export const FIRST_YEAR_OF_HALVES = 2016;

export type Half = Exclude<VoteKind, 'total'>;
