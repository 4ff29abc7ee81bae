import { isWin, queryOf, type Dimension, type Filter } from '../../../domain/query/query.js';
import type { Bag } from '../bag.js';
import { inPlainTerms, negated, type Condition } from '../conditions.js';

function isHosting(filter: Filter): boolean {
  return filter.kind === 'role' && filter.role === 'host';
}

/** No entry both wins and comes last. */
function clash(one: Condition, other: Condition): boolean {
  if (one.negation || other.negation || one.filter.kind !== 'place' || other.filter.kind !== 'place') return false;
  const isOneBoard = JSON.stringify(one.filter.board) === JSON.stringify(other.filter.board);
  return isOneBoard && one.filter.fromEnd !== other.filter.fromEnd;
}

/** "The most finals without a win" is about all of a country's years, and "the most points without winning" about one. */
function isNeverOnce({ filter, negation }: Condition, all: readonly Condition[], bag: Bag): boolean {
  if (filter.kind === 'role' && filter.role === 'holder' && all.length > 1) return false;
  if (negation === 'never') return true;
  if (filter.kind === 'language') return false;
  if (negation === 'not') return all.length === 1 && !bag.has('most|least|noun:song');
  const isOfHalf = (each: Filter): boolean => 'board' in each && each.board.half !== undefined;
  const isOfOneNight =
    isOfHalf(filter) ||
    all.some((other) => !other.negation && (isWin(other.filter) || (isOfHalf(other.filter) && !bag.has('ever|most'))));
  return negation === 'without' && !isOfOneNight && (bag.has('ever') || !bag.has('noun:points|noun:place|fare|half'));
}

export function asSaid(condition: Condition): Filter {
  const { filter, negation } = inPlainTerms(condition);
  return negated(filter, negation);
}

/** "Never won" and "won but never hosted" are said of a country's whole history, and not of one entry. */
export function withHistories(
  conditions: readonly Condition[],
  bag: Bag,
  by: Dimension,
  times: readonly Filter[],
): Filter[] {
  return conditions.map((condition, index) => {
    const { filter, negation } = condition;
    const isAlsoHost = isHosting(filter) && index > 0 && bag.has('and|but') && bag.has('host');
    const isHistory =
      isAlsoHost ||
      isNeverOnce(condition, conditions, bag) ||
      conditions.slice(0, index).some((other) => clash(other, condition));
    if (!isHistory) return asSaid(condition);
    const query = isHosting(filter) ? queryOf(times, { subject: 'contests' }) : queryOf([...times, filter]);
    return negated({ kind: 'ever', by, query }, negation);
  });
}
