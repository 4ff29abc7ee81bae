import type { Item } from '../../domain/query/measures.js';
import type { Dimension, Measure, Query } from '../../domain/query/query.js';
import { commonGround, isOfBestPlaces, leadInPoints } from '../ranking-parts.js';
import { isActor } from '../restating.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { amount, MEASURES } from './figures.js';
import { list, points } from './grammar.js';
import { predicateOf, scopeOf, timeOf, verbPhraseOf } from './restate.js';
import { forSubject, groupName, groupNames } from './subjects.js';

/** How to introduce the measures that are about a deed, and not about points or places. */
const OF_DEEDS: Readonly<Partial<Record<Measure, string>>> = {
  count: 'how often each',
  rate: 'how often each',
  streak: 'how often each',
  firstYear: 'when each first',
  lastYear: 'when each last',
};

function sideByDeed(query: Query, item: Item): Speech {
  return spaced(groupName(query.groupBy, item.key), item.value === undefined ? 'never' : amount(query, item));
}

/** The figure comes first, so that a year is not run into it: "631 points in 2022". */
function sideByFigure(query: Query, item: Item): Speech {
  const { groupBy = 'country' } = query;
  const links: Partial<Record<Dimension, string>> = { year: 'in', decade: 'in', giver: 'from' };
  return spaced(
    item.value === undefined ? 'no result' : amount(query, item),
    links[groupBy] ?? 'for',
    groupName(groupBy, item.key),
  );
}

/** "Ireland has won more often: seven times, and the United Kingdom five times." */
function moreOften(query: Query, first: Item, others: readonly Item[]): Speech {
  const shared = commonGround(query);
  const [ofTwo, ofMore] = query.order?.end === 'bottom' ? ['less', 'least'] : ['more', 'most'];
  const adverb = spaced(
    query.groupBy === 'artist' && forSubject(shared),
    others.length > 1 ? ofMore : ofTwo,
    'often',
    timeOf(shared),
  );
  const rest = list(others.map((item) => sideByDeed(query, item)));
  return say`${groupName(query.groupBy, first.key)} ${verbPhraseOf(shared, false, adverb)}: ${amount(query, first)}, ${others.length === 1 && 'and '}${rest}.`;
}

function outcome(query: Query, ahead: readonly Item[], items: readonly Item[]): Speech {
  if (ahead.length === items.length) return ['they are level'];
  const names = groupNames(query, ahead);
  if (query.measure === 'firstYear' || query.measure === 'lastYear') return words`it is ${names}`;
  const lead = leadInPoints(query, items);
  return spaced(
    names,
    ahead.length > 1 ? 'are' : 'is',
    query.order?.end === 'bottom' ? 'behind' : 'ahead',
    lead !== undefined && `by ${points(lead)}`,
  );
}

function evidence(query: Query, items: readonly Item[]): Speech {
  const { measure = 'count' } = query;
  const shared = commonGround(query);
  const opening = OF_DEEDS[measure];
  const yardstick = opening
    ? spaced(opening, predicateOf(shared, 'past'), timeOf(shared))
    : spaced('the', isOfBestPlaces(query) && 'best', MEASURES[measure][0], scopeOf(shared, true));
  return words`${yardstick}: ${list(items.map((item) => (opening ? sideByDeed : sideByFigure)(query, item)))}`;
}

export function verdict(query: Query, ahead: readonly Item[], items: readonly Item[]): Speech {
  const { measure = 'count', groupBy } = query;
  const [first, ...others] = items;
  if (measure === 'count' && isActor(groupBy) && ahead.length === 1 && first?.value && others.length > 0)
    return moreOften(query, first, others);
  return say`${outcome(query, ahead, items)}, going by ${evidence(query, items)}.`;
}
