import type { Item } from '../../domain/query/measures.js';
import type { Measure, Query } from '../../domain/query/query.js';
import { commonGround, isOfBestPlaces, leadInPoints } from '../ranking-parts.js';
import { isActor } from '../restating.js';
import { say, sentences, spaced, type Speech } from '../speech.js';
import { amount, MEASURES, withAmount } from './figures.js';
import { list } from './grammar.js';
import { points } from './numbers.js';
import { groupName, predicateOf, scopeOf, timeOf } from './restate.js';
import { actor, actorOf, forSubject, groupsAsActor } from './subjects.js';

/** How to introduce the measures that are about a deed, and not about points or places. */
const OF_DEEDS: Readonly<Partial<Record<Measure, readonly [opening: string, adverb?: string]>>> = {
  count: ['So oft'],
  rate: ['So oft'],
  streak: ['So oft'],
  firstYear: ['In diesen Jahren', 'zum ersten Mal'],
  lastYear: ['In diesen Jahren', 'zuletzt'],
};

function sideByDeed(query: Query, item: Item): Speech {
  return spaced(groupName(query.groupBy, item.key), item.value === undefined ? 'nie' : amount(query, item));
}

function sideByFigure(query: Query, item: Item): Speech {
  return spaced(groupName(query.groupBy, item.key), withAmount(query, item));
}

/** "Österreich hat öfter gewonnen: dreimal, Deutschland zweimal." */
function moreOften(query: Query, first: Item, others: readonly Item[]): Speech {
  const shared = commonGround(query);
  const doer = groupsAsActor(query, [first]);
  const [ofTwo, ofMore] = query.order?.end === 'bottom' ? ['seltener', 'am seltensten'] : ['öfter', 'am häufigsten'];
  const deed = predicateOf(
    shared,
    spaced(others.length > 1 ? ofMore : ofTwo, query.groupBy === 'artist' && forSubject(shared)),
  );
  return say`${spaced(doer.who, doer.has, timeOf(shared), deed)}: ${amount(query, first)}, ${list(others.map((item) => sideByDeed(query, item)))}.`;
}

function outcome(query: Query, ahead: readonly Item[], items: readonly Item[]): Speech {
  if (ahead.length === items.length) return say`Gleichstand.`;
  const { who, isPlural } = groupsAsActor(query, ahead);
  if (query.measure === 'firstYear' || query.measure === 'lastYear')
    return say`Das ${isPlural ? 'waren' : 'war'} ${who}.`;
  const lead = leadInPoints(query, items);
  return say`${spaced(who, isPlural ? 'liegen' : 'liegt', lead !== undefined && points(lead), query.order?.end === 'bottom' ? 'hinten' : 'vorn')}.`;
}

function evidence(query: Query, items: readonly Item[]): Speech {
  const { measure = 'count', groupBy } = query;
  const shared = commonGround(query);
  const [opening, adverb] = OF_DEEDS[measure] ?? [];
  if (opening) {
    const doer = isActor(groupBy) ? actor(['sie'], true) : actorOf(shared);
    return say`${spaced(opening, doer.has, doer.who, timeOf(shared), predicateOf(shared, adverb))}: ${list(items.map((item) => sideByDeed(query, item)))}.`;
  }
  const [article, noun] = MEASURES[measure];
  const what = spaced(article === 'der' ? 'den' : article, isOfBestPlaces(query) && 'beste', noun, scopeOf(shared));
  return say`Verglichen habe ich ${what}: ${list(items.map((item) => sideByFigure(query, item)))}.`;
}

export function verdict(query: Query, ahead: readonly Item[], items: readonly Item[]): Speech {
  const { measure = 'count', groupBy } = query;
  const [first, ...others] = items;
  if (measure === 'count' && isActor(groupBy) && ahead.length === 1 && first?.value && others.length > 0)
    return moreOften(query, first, others);
  return sentences(outcome(query, ahead, items), evidence(query, items));
}
