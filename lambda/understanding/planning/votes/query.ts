import type { Dimension, Filter, Measure, Order, Query, Range } from '../../../domain/query/query.js';
import { is, type Kind, type Sign } from '../../sign.js';
import { isSeveral, negated } from '../conditions.js';

export interface Parties {
  readonly giver?: Sign;
  readonly receiver?: Sign;
  readonly filters: readonly Filter[];
  readonly isOneGiver: boolean;
  readonly isOneReceiver: boolean;
  /** The answer names givers, and not receivers. */
  readonly isGiverAsked: boolean;
}

/** What a question wants to know of the votes. */
export interface Tally {
  readonly ask?: Sign;
  /** "How many juries" counts ballots, of which a country has two. */
  readonly isHalfAsked: boolean;
  readonly order?: Order;
  readonly isCompared: boolean;
  readonly pick?: Order;
  /** A mean, a rate or a streak. */
  readonly figure?: Kind;
  readonly isTotal: boolean;
  readonly having?: Range;
  readonly isOfCountries: boolean;
  readonly isOfYears: boolean;
  readonly isOfSong: boolean;
  readonly isOfAct: boolean;
  readonly isOneYear: boolean;
}

const ANY_POINTS: Filter = { kind: 'score', min: 1 };

function dimensionAsked({ isOneGiver, isOneReceiver, isGiverAsked }: Parties, { isOfYears, order }: Tally): Dimension {
  if ((isOfYears && order) || (isOneGiver && isOneReceiver)) return 'year';
  return isGiverAsked ? 'giver' : 'country';
}

function formOf({ ask, isOfCountries }: Tally, score?: Filter): Query['form'] {
  if (is(ask, 'ask:whether')) return 'exists';
  return is(ask, 'ask:often') || (is(ask, 'ask:many') && (isOfCountries || score)) ? 'count' : 'list';
}

function measureOf({ figure, ask }: Tally, score?: Filter): Measure {
  if (figure === 'mean') return 'meanPoints';
  if (figure === 'rate') return 'rate';
  return score || is(ask, 'ask:often') ? 'count' : 'sum';
}

/** One country's points in one year are told vote by vote, and any more than that are added up. */
function addsUp({ giver, receiver, isOneGiver, isOneReceiver }: Parties, tally: Tally, asked: Dimension): boolean {
  const isMany = is(tally.ask, 'ask:many');
  if (tally.isOfAct && (!giver || isOneGiver)) return false;
  if (!tally.isOneYear) return isMany || asked === 'year';
  return (isMany || tally.isTotal) && !(isOneGiver && (isOneReceiver || !receiver));
}

/** The votes of `base`, counted, added up or listed as the question wants. */
export function queryAbout(base: Query, parties: Parties, tally: Tally, score?: Filter, negation?: Sign['not']): Query {
  const { order, pick, figure, having, isOfYears, isOneYear } = tally;
  const query = (filters: readonly Filter[], rest: Partial<Query>): Query => ({
    ...base,
    filters: [...base.filters, ...filters],
    pick,
    ...rest,
  });
  const [asked, form, measure] = [dimensionAsked(parties, tally), formOf(tally, score), measureOf(tally, score)];
  const [some, scored] = [score ?? ANY_POINTS, score ? [score] : []];
  const detail = isOfYears ? 'year' : undefined;

  if (negation && asked !== 'year' && !(isOneYear && negation === 'not')) {
    const never: Filter = { kind: 'ever', by: asked, query: { ...base, filters: [...base.filters, some] }, not: true };
    return query([never], { groupBy: asked, measure: 'count', form });
  }
  if (negation) return query([negated(some, true)], { form, detail });
  if (tally.isCompared)
    return query(scored, { measure, groupBy: isSeveral(parties.giver) ? 'giver' : 'country', form: 'compare' });
  if (figure === 'streak')
    return query([some], {
      measure: 'streak',
      groupBy: parties.isGiverAsked ? 'giver' : 'country',
      order: { end: 'top' },
    });
  if (order)
    return query(scored, {
      measure,
      order,
      groupBy: tally.isOfSong && !isOneYear && asked === 'country' ? 'entry' : asked,
    });
  if (figure) return query(figure === 'rate' ? [some] : [], { measure });
  if (having) return query([some], { measure: 'count', having, form, groupBy: asked === 'year' ? undefined : asked });
  if (form === 'count' && tally.isOfCountries && !tally.isHalfAsked)
    return query([some], { measure: 'count', groupBy: asked, form });
  if (form !== 'list' || isOfYears || pick) return query([some], { form, detail });
  if (!score && addsUp(parties, tally, asked)) return query([], { measure: 'sum' });
  return query(scored, isOneYear || asked === 'year' || tally.isOfAct ? {} : { measure, groupBy: asked });
}
