import type { Item } from '../../domain/query/measures.js';
import { onlyYear, type Measure, type Query } from '../../domain/query/query.js';
import { isOverTime, isPlainSum, withoutHostCity } from '../ranking-parts.js';
import { isActor, rounded } from '../restating.js';
import { say, spaced, words, type Speech } from '../speech.js';
import { count, counted, ordinal, points, times } from './grammar.js';
import { predicateOf, scopeOf, summedUp, timeOf, verbPhraseOf } from './restate.js';
import { actorOf, groupName } from './subjects.js';

/** The name of each measure, and its words for the top and the bottom. */
export const MEASURES: Readonly<Record<Measure, readonly [name: string, top: string, bottom: string]>> = {
  points: ['score', 'highest', 'lowest'],
  topScore: ['score', 'highest', 'lowest'],
  place: ['result', 'best', 'worst'],
  bestPlace: ['result', 'best', 'worst'],
  margin: ['margin', 'biggest', 'smallest'],
  split: ['gap between juries and public', 'biggest', 'smallest'],
  count: ['number', 'highest', 'lowest'],
  sum: ['points total', 'highest', 'lowest'],
  meanPoints: ['average score', 'highest', 'lowest'],
  meanPlace: ['average place', 'best', 'worst'],
  rate: ['rate', 'highest', 'lowest'],
  firstYear: ['year', 'first', 'last'],
  lastYear: ['year', 'last', 'first'],
  streak: ['run', 'longest', 'shortest'],
  gap: ['gap', 'longest', 'shortest'],
  wait: ['wait', 'longest', 'shortest'],
  sinceFirst: ['time', 'longest', 'shortest'],
  sinceLast: ['wait that still goes on', 'longest', 'shortest'],
};

export function amount({ measure }: Query, { value, of, from, to, rows }: Item): string {
  if (value === undefined) return 'none';
  switch (measure) {
    case 'place':
    case 'bestPlace':
      return `${ordinal(value)} place`;
    case 'meanPlace':
      return `place ${rounded(value)}`;
    case 'rate':
      return `${Math.round((value * (of ?? 0)) / 100)} out of ${of}, or ${Math.round(value)} percent`;
    case 'firstYear':
    case 'lastYear':
      return String(value);
    case 'streak':
      return `${count(value)} in a row, from ${from} to ${to}`;
    case 'gap':
    case 'wait':
    case 'sinceFirst':
    case 'sinceLast':
      return `${counted(value, 'year')}, from ${from} to ${to}`;
    case 'count':
      return rows.length === 0 ? 'never' : times(value);
    default:
      return points(rounded(value));
  }
}

export function runOrWait(query: Query, item: Item): Speech {
  const isOfGroup = item.key !== undefined && (isActor(query.groupBy) || query.groupBy === 'city');
  const who = isOfGroup ? groupName(query.groupBy, item.key) : actorOf(query).who;
  const { value = 0, from, to } = item;
  const did = predicateOf(withoutHostCity(query), 'past');
  const years = counted(value, 'year');
  const within = timeOf(query).length > 0 && words`, counting contests ${timeOf(query)}`;
  switch (query.measure) {
    case 'streak':
      return value === 1
        ? say`${who} never ${did} twice in a row${within}.`
        : say`${who} ${did} ${times(value)} in a row, from ${from} to ${to}${within}.`;
    case 'gap':
      return say`${years}: ${who} ${did} in ${from}, and then not until ${to}${within}.`;
    case 'wait':
      return say`${years}: ${who} first ${did} in ${to}, after a debut in ${from}${within}.`;
    case 'sinceLast':
      return say`${years}: ${who} last ${did} in ${from}${within}.`;
    default:
      return say`${years}: ${who} has ${predicateOf(withoutHostCity(query), 'perfect')} since ${from}${within}.`;
  }
}

function basis(query: Query, { of }: Item): string | undefined {
  if (of === undefined || query.measure === 'sum' || onlyYear(query) !== undefined) return undefined;
  return `, over ${query.subject === 'votes' ? counted(of, 'vote') : counted(of, 'entry', 'entries')}`;
}

export function figure(query: Query, item: Item): Speech {
  if (isOverTime(query)) return runOrWait(query, item);
  const { measure = 'count' } = query;
  const { who, isPlural } = actorOf(query);
  if (measure === 'rate')
    return say`${amount(query, item)}: that is how often ${spaced(who, verbPhraseOf(withoutHostCity(query), isPlural), timeOf(query))}.`;
  if (isPlainSum(query)) return say`${amount(query, item)} in all: that is what ${who} ${summedUp(query, isPlural)}.`;
  return say`${amount(query, item)}: that is the ${MEASURES[measure][0]} ${scopeOf(query, true)}${basis(query, item)}.`;
}
