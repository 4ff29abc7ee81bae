import type { Dimension, Filter, Measure, Order, Range } from '../../domain/query/query.js';
import { is, type Sign } from '../sign.js';
import type { Bag } from './bag.js';
import { plainOrder, takeHaving, takeOrder } from './plan.js';

const DIMENSIONS =
  'noun:country|noun:artist|noun:writer|noun:language|noun:city|noun:year|noun:decade|noun:slot|noun:conductor|' +
  'noun:commentator|noun:spokesperson|noun:presenter|noun:contest|noun:song';

/** What "which" or "how many" is said of, or "the most" is asked about. */
export function nounAsked(bag: Bag): Sign | undefined {
  const ask = bag.find('ask');
  const nouns = bag.signs.filter((each) => is(each, DIMENSIONS));
  if (is(ask, 'ask:when|ask:often|ask:long|ask:how'))
    return nouns.find((each) => is(each, 'noun:artist') && !bag.has('country'));
  if (is(ask, 'ask:who'))
    return nouns.find(
      (each) => !is(each, 'noun:song|noun:contest|noun:year|noun:language|noun:city|noun:slot|noun:decade'),
    );
  // "The most songs" is what is counted, and not what they are counted by.
  return nouns.find(
    (each) =>
      !is(bag.beside(each, -1), 'most:amount|least:amount|more:amount|less:amount') ||
      is(each, 'noun:language|noun:slot|noun:city'),
  );
}

export function dimensionOf(bag: Bag, hasOneCountry: boolean): Dimension {
  const noun = nounAsked(bag)?.id;
  if (noun === 'contest' || (!noun && bag.has('ask:when'))) return 'year';
  if (noun && noun !== 'song') return noun as Dimension;
  if (bag.has('write') && !bag.has('name:writer')) return 'writer';
  if (bag.has('name:writer|name:artist') && bag.has('for')) return 'country';
  return hasOneCountry ? 'artist' : 'country';
}

export interface Measured {
  readonly measure?: Measure;
  readonly isGrouped?: boolean;
  readonly order?: Order;
  readonly having?: Range;
  /** The question is about winners, though it does not say so: "the biggest margin", "the most successful". */
  readonly ofWinners?: boolean;
}

export interface Shape {
  readonly predicates: readonly Filter[];
  /** The question names one country or act. */
  readonly hasSubject: boolean;
  readonly isOneYear: boolean;
}

type Ordered = ReturnType<typeof takeOrder>;

function flipped(order: Order): Order {
  return { ...order, end: order.end === 'top' ? 'bottom' : 'top' };
}

function overTime(bag: Bag, order: Ordered, { predicates, hasSubject }: Shape): Measured | undefined {
  const ofWinners = predicates.length === 0 && !bag.has('takePart|absent');
  const longest = order ? plainOrder(order) : undefined;
  const isGrouped = true;
  if (bag.takeAll('streak').length > 0) {
    bag.take('atMost');
    // The worst run of failures is the longest.
    if (longest && order?.degree === 'quality')
      return { measure: 'streak', isGrouped, order: { end: 'top' }, ofWinners };
    const having = takeHaving(bag, true) ?? (order || hasSubject ? undefined : { min: 2 });
    return { measure: 'streak', isGrouped, having, order: having ? longest : (longest ?? { end: 'top' }), ofWinners };
  }
  const isLong = order?.degree === 'length' || bag.has('ask:long') || bag.has('wait');
  if (!isLong && !(bag.has('gap') && !bag.has('half|noun:points|margin') && (order || hasSubject) && !ofWinners))
    return undefined;
  const isWaiting = bag.takeAll('wait').length > 0;
  const isNegated = predicates.some(({ not, kind }) => not || kind === 'ever');
  const base = { isGrouped, order: longest, ofWinners: ofWinners && (isWaiting || bag.has('gap')) };
  if (bag.take('gap|between')) return { ...base, measure: 'gap', order: longest ?? { end: 'top' } };
  if (isNegated) return order || bag.has('ask:long') ? { ...base, measure: 'sinceFirst' } : {};
  // "Ago" and "since" stand for the latest occasion too, unless another is named.
  const isSince = bag.takeAll('pick:-1').length > 0 || bag.take('since') !== undefined;
  if (isSince) return bag.peek('pick') && !order ? {} : { ...base, measure: 'sinceLast' };
  if (bag.take('pick:1') ?? bag.take('until'))
    return { ...base, measure: isWaiting || !ofWinners ? 'wait' : 'sinceFirst' };
  if (isWaiting && (bag.has('still|again|next') || (bag.has('is|has') && bag.has('ask:long'))))
    return (bag.take('next'), { ...base, measure: 'sinceLast' });
  return { ...base, measure: isWaiting || !ofWinners || bag.has('get') ? 'wait' : 'sinceFirst' };
}

function ofPoints(bag: Bag, order: Ordered, { hasSubject, isOneYear, predicates }: Shape): Measured {
  const isTotal = Boolean(bag.take('total')) || (bag.has('overall') && !isOneYear);
  if (order) {
    const isCareer =
      (is(nounAsked(bag), 'noun:country') || (bag.has('ask:who') && bag.has('round:final') && bag.has('plural'))) &&
      (bag.has('has|span') || (bag.has('is') && !bag.has('did|round|half'))) &&
      order.degree === 'amount' &&
      predicates.length === 0 &&
      !bag.has('single|a');
    // "After Sweden" goes on down a table of countries.
    const isOfTable = bag.has('onDown') && predicates.length === 0 && !bag.has('a');
    const isSum =
      !isOneYear &&
      !hasSubject &&
      (isTotal || isCareer || isOfTable) &&
      !is(nounAsked(bag), 'noun:song') &&
      !bag.has('single') &&
      order.degree === 'amount';
    bag.take('noun:points');
    return { measure: isSum ? 'sum' : 'points', isGrouped: isSum, order: plainOrder(order) };
  }
  const addsUp = isOneYear
    ? isTotal && !hasSubject
    : isTotal || (bag.has('name') ? bag.has('all|overall') : bag.has('span|ever|has|years') && !bag.has('pick'));
  return addsUp && bag.take('noun:points') ? { measure: 'sum' } : {};
}

/** What is measured, from "most", "average", "in a row" and the like. With none of them it is a list or a count. */
export function takeMeasure(bag: Bag, shape: Shape): Measured {
  const order = takeOrder(bag);
  const { hasSubject, predicates, isOneYear } = shape;
  const ranked = order && { order: plainOrder(order), isGrouped: true };
  const timed = isOneYear ? undefined : overTime(bag, order, shape);
  if (timed) return timed;
  if (bag.take('rate')) return { measure: 'rate', ...ranked, ofWinners: predicates.length === 0 };
  if (bag.take('mean')) {
    const isPlace =
      !bag.take('noun:points') && (bag.has('noun:place|noun:result|finish|fare') || order?.degree === 'quality');
    bag.takeAll('noun:place|noun:result|fare');
    return { measure: isPlace ? 'meanPlace' : 'meanPoints', ...ranked };
  }
  if (order && bag.all('half').length === 2 && bag.take('gap|split|disagree')) {
    bag.takeAll('half|between|noun:points|versus');
    return { measure: 'split', order: plainOrder(order) };
  }
  if (order && bag.take('margin|gap')) {
    bag.takeAll('margin|noun:points');
    return { measure: 'margin', order: plainOrder(order), ofWinners: !predicates.some(({ kind }) => kind === 'place') };
  }
  if (bag.has('noun:points') && !(order?.degree === 'amount' && predicates.some(({ kind }) => kind === 'points')))
    return ofPoints(bag, order, shape);
  if (order?.degree === 'success' && !isOneYear && !hasSubject && !is(nounAsked(bag), 'noun:song'))
    return { measure: 'count', ...ranked, ofWinners: predicates.length === 0 };
  if (order && order.degree !== 'amount' && order.degree !== 'size') {
    const isOfResult = bag.takeAll('noun:place|noun:result|noun:record|fare').length > 0 || bag.has('finish');
    // "The best song ever" is a matter of taste.
    const isJudged = !isOfResult && !hasSubject && !bag.has('country|half|years|span|role') && predicates.length === 0;
    return isJudged ? { order } : { measure: 'place', order: plainOrder(order) };
  }
  const having = takeHaving(bag, bag.has('ask:whether|pick|noun:artist') || (bag.has('ask:who') && !hasSubject));
  if (order?.degree === 'size' && !bag.has('noun:contest|noun:country|round')) return { order: flipped(order) };
  if (order) return { measure: 'count', ...ranked, having };
  const isOfActs = bag.has('country') && !bag.has('name') && bag.has('ask:who|noun:artist');
  // Nothing happens to a country twice in one year, so there it is the countries that are counted.
  if (isOneYear && !bag.has('ask:whether')) return {};
  return having ? { measure: 'count', isGrouped: (!hasSubject || isOfActs) && !isOneYear, having } : {};
}
