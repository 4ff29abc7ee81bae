import type { Order, Query, Range } from '../../domain/query/query.js';
import { yearInPlay } from '../../domain/results.js';
import { nextContest } from '../../domain/schedule.js';
import type { Missing } from '../../locales/subjects.js';
import type { Context, Meaning } from '../meaning.js';
import { is, type Sign } from '../sign.js';
import type { Bag } from './bag.js';
import { rangeOf } from './conditions.js';

/** A query; or what the conversation must add before there can be one; or, with nothing, no question that we know. */
export type Plan =
  | { readonly query: Query }
  | { readonly implied: readonly Sign[] }
  | { readonly missing: Missing }
  | { readonly meaning: Meaning }
  | undefined;

/** "Who is singing" is about the next contest. A participle puts a German present into the past. */
export function isPresent(bag: Bag): boolean {
  return bag.has('will') || (bag.has('is|present') && !bag.has('past|did'));
}

/** The year under discussion, else the next contest for the future, else that of the song or the season in play. */
export function yearImplied({ focus, playing, catalogue, now }: Context, isAhead: boolean): number {
  return focus?.year ?? (isAhead ? nextContest(catalogue, now).year : (playing?.year ?? yearInPlay(catalogue, now)));
}

export function takeOrder(bag: Bag): (Order & { readonly degree?: string }) | undefined {
  const most = bag.take('most|least');
  if (!most) return undefined;
  // "The most successful" and "the most common" say one thing twice.
  bag.use(...bag.all(most.kind).filter(({ id }) => id === most.id || id === 'amount'));
  const size = bag.take('size')?.min;
  return {
    end: is(most, 'most') ? 'top' : 'bottom',
    degree: most.id,
    ...(most.min && { rank: most.min }),
    ...(size && { size }),
  };
}

export function plainOrder({ end, rank, size }: Order): Order {
  return { end, ...(rank && rank > 1 && { rank }), ...(size && { size }) };
}

export function takePick(bag: Bag): Order | undefined {
  const nth = bag.take('pick')?.min;
  if (nth === undefined) return undefined;
  bag.takeAll(`pick:${nth}`);
  return plainOrder({ end: nth < 0 ? 'bottom' : 'top', rank: Math.abs(nth), size: bag.take('size')?.min });
}

/** "Twice" is exactly twice, but "has anyone won twice" and "twice in a row" are content with more. */
export function takeHaving(bag: Bag, isOpenEnded: boolean): Range | undefined {
  const having = bag.take('having');
  if (!having) return undefined;
  return isOpenEnded && !bag.has('exactly|only') && having.min === having.max ? { min: having.min } : rangeOf(having);
}

/** Leaves out what is not set, so that equal questions are equal values. */
export function tidy(query: Query): Query {
  const set: Partial<Record<keyof Query, unknown>> = {};
  for (const field of Object.keys(query) as (keyof Query)[]) if (query[field] !== undefined) set[field] = query[field];
  return set as Query;
}
