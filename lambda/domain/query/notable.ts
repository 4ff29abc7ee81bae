import { FINAL, queryOf, WON, type Filter, type Query } from './query.js';

const MOST: Partial<Query> = { measure: 'count', groupBy: 'country', order: { end: 'top' } };
const NUL: Filter = { kind: 'points', board: FINAL, min: 0, max: 0 };
const HOST: Filter = { kind: 'role', role: 'host' };
const first = (half: 'jury' | 'televote'): Filter => ({
  kind: 'place',
  board: { round: 'final', half },
  min: 1,
  max: 1,
});

/** The questions behind "tell me a fact". A session remembers them by position, so add at the end. */
export function notableQueries(): readonly Query[] {
  return [
    queryOf([], { measure: 'points', order: { end: 'top' } }),
    queryOf([WON], { measure: 'margin', order: { end: 'top' } }),
    queryOf([WON], { measure: 'margin', order: { end: 'bottom' } }),
    queryOf([WON], { ...MOST, measure: 'wait' }),
    queryOf([WON], { ...MOST, measure: 'gap' }),
    queryOf([WON], { ...MOST, measure: 'streak' }),
    queryOf([WON], { measure: 'count', groupBy: 'artist', having: { min: 2 } }),
    queryOf([WON, HOST]),
    queryOf([], { ...MOST, groupBy: 'year' }),
    queryOf([{ kind: 'place', board: FINAL, fromEnd: true, min: 1, max: 1 }], MOST),
    queryOf([NUL], MOST),
    queryOf([{ kind: 'place', board: FINAL, min: 2, max: 2 }], MOST),
    queryOf([], { ...MOST, subject: 'contests' }),
    queryOf([], { ...MOST, subject: 'contests', groupBy: 'city' }),
    queryOf([], { ...MOST, groupBy: 'artist' }),
    queryOf([], { ...MOST, subject: 'votes', groupBy: 'pair', measure: 'sum' }),
    queryOf([WON], { ...MOST, groupBy: 'slot' }),
    queryOf([WON, { ...first('jury'), not: true }, { ...first('televote'), not: true }], { pick: { end: 'bottom' } }),
    queryOf([], { measure: 'count', groupBy: 'country', having: { min: 1, max: 1 } }),
    queryOf([NUL, HOST], { pick: { end: 'bottom' } }),
  ];
}
