import type { Detail } from '../../domain/query/query.js';
import { is } from '../sign.js';
import type { Bag } from './bag.js';
import { nounAsked } from './measure.js';
import { isPresent } from './plan.js';

/** Nouns that name their detail, the most telling first. */
const NAMED: readonly (readonly [spec: string, detail: Detail])[] = [
  ['noun:language', 'language'],
  ['noun:member', 'member'],
  ['noun:conductor', 'conductor'],
  ['noun:commentator', 'commentator'],
  ['noun:spokesperson', 'spokesperson'],
  ['noun:presenter', 'presenter'],
  ['noun:slogan', 'slogan'],
  ['noun:venue|noun:city', 'where'],
  ['noun:date', 'date'],
];

function aboutOrder(bag: Bag, hasSubject: boolean, isOneYear: boolean): Detail | undefined {
  if (bag.take('noun:slot|noun:number')) {
    bag.takeAll('noun:slot|noun:place|noun:number');
    return hasSubject || bag.has('place|winner|slot|or') ? 'slot' : 'order';
  }
  const isOnStage = bag.has('perform|on') || (bag.has('sing|takePart') && isPresent(bag));
  const isNow = isOneYear || isPresent(bag);
  if (hasSubject && bag.has('ask:when') && isOnStage && isNow && !bag.has('noun:year|pick')) return 'slot';
  return (hasSubject || bag.has('winner|role')) &&
    bag.has('perform|sing') &&
    bag.has('ask:what|ask:which|ask:where') &&
    !bag.has('finish') &&
    bag.take('noun:place')
    ? 'slot'
    : undefined;
}

/** What the question wants to be told of the entries that it finds. Nothing if it does not say. */
export function takeDetail(bag: Bag, hasSubject: boolean, isOneYear: boolean): Detail | undefined {
  const ask = bag.find('ask');
  if (bag.takeAll('write|noun:writer').length > 0 && !bag.has('name:writer')) return 'writer';
  for (const [spec, detail] of NAMED) {
    const [noun] = bag.takeAll(spec);
    if (noun && !bag.has(`name:${noun.id}`)) return detail;
  }
  const order = aboutOrder(bag, hasSubject, isOneYear);
  if (order) return order;
  const semi = bag.peek('round:semi');
  if (semi && is(bag.beside(semi, -1), 'ask:which|ask:what|ask:whom') && hasSubject) return (bag.use(semi), 'semi');
  if (bag.all('half').length === 2 || bag.has('split')) {
    bag.takeAll('half|split|gap|between|versus|or|more|noun:points|noun:result|noun:place|fare');
    return 'halves';
  }
  if (bag.take('margin|gap')) return (bag.takeAll('margin|noun:points|noun:result|beat|behind|ahead'), 'margin');
  if (bag.takeAll('noun:points').length > 0) return (bag.takeAll('noun:place|noun:result|fare|total'), 'points');
  if (
    bag.takeAll('noun:place|noun:result|fare').length > 0 ||
    (is(ask, 'ask:where|ask:how|ask:what') && bag.has('finish') && !bag.has(bag.has('half') ? 'from' : 'from|place'))
  )
    return is(ask, 'ask:who') && bag.has('place')
      ? undefined
      : hasSubject || bag.has('place|winner|role|host|slot|language|country')
        ? 'result'
        : 'scoreboard';
  if (bag.take('about|noun:record'))
    return (
      bag.takeAll('about|noun:record'),
      bag.has('country') && !isOneYear && !bag.has('noun:song') ? 'profile' : 'act'
    );
  if (is(ask, 'ask:many|ask:what') && bag.has('give') && (hasSubject || bag.has('winner|place|host|role')))
    return 'points';
  if (is(ask, 'ask:many') && bag.has('get') && hasSubject && !bag.has('noun|place|fate|points|takePart|round|having'))
    return 'points';
  if (is(ask, 'ask:where'))
    return bag.has('from') ? 'act' : bag.has('place|winner|held|host|sing|perform|takePart') ? 'where' : 'result';
  if (is(ask, 'ask:how') && hasSubject) return 'result';
  const noun = nounAsked(bag)?.id;
  if (is(ask, 'ask:when') || noun === 'year' || noun === 'contest') return 'year';
  if (noun === 'song' || noun === 'country') return noun;
  if (noun === 'artist' || bag.has('sing|send|perform|noun:song')) return 'act';
  return undefined;
}
