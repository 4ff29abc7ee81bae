import type { Entry } from '../../domain/contest.js';
import { isNonEmpty, unique } from '../../domain/lists.js';
import { evaluate, type Findings } from '../../domain/query/evaluate.js';
import { isScope, type Filter, type Query } from '../../domain/query/query.js';
import type { Row } from '../../domain/query/rows.js';
import type { Focus } from '../../understanding/meaning.js';
import type { Turn } from '../turn.js';

/** A query and what was found, on the way to words. */
export interface Telling extends Turn {
  readonly query: Query;
  readonly found: Findings;
  readonly page: number;
}

/** What is found for a query like this one. */
export function foundFor({ catalogue, query }: Telling, changes: Partial<Query>): Findings {
  return evaluate(catalogue, { ...query, ...changes });
}

/** The filters that say what happened, and not who or when. */
export function conditionsOf({ filters }: Query): Filter[] {
  return filters.filter((filter) => !isScope(filter));
}

export function entriesIn(rows: readonly Row[]): Entry[] {
  return rows.flatMap(({ entry }) => entry ?? []);
}

/** As much as the rows have in common. */
export function focusOnRows(rows: readonly Row[]): Focus {
  const shared = <T>(values: readonly T[]): T | undefined => (unique(values).length === 1 ? values[0] : undefined);
  if (!isNonEmpty(rows)) return {};
  return {
    year: shared(rows.map(({ year }) => year)),
    country: shared(rows.map(({ country }) => country)),
    song: rows.length === 1 ? rows[0].entry?.song : undefined,
  };
}
