import { namedIn, type Credit } from '../../domain/acts.js';
import { winnersOf } from '../../domain/catalogue.js';
import type { Country } from '../../domain/countries.js';
import { lastOf, unique } from '../../domain/lists.js';
import { evaluate } from '../../domain/query/evaluate.js';
import {
  forCountry,
  queryOf,
  type Board,
  type Dimension,
  type Filter,
  type Measure,
  type Query,
} from '../../domain/query/query.js';
import type { Context } from '../meaning.js';
import {
  countrySign,
  exactly,
  has,
  is,
  isHarmless,
  sign,
  signsOf,
  TIME,
  without,
  yearSign,
  yearsOf,
  type Draft,
  type Sign,
} from '../sign.js';
import type { Bag } from './bag.js';
import { isSeveral } from './conditions.js';

const COMPARING = 'than|beat|ahead|behind|before|after';
const SETTING_APART = `${COMPARING}|margin|gap`;

/** "Did A beat B" and "has A won more than B" set the two side by side, as "A or B" does. */
export function withSidesJoined(draft: Draft): Draft {
  const marker = draft.find((each) => is(each, SETTING_APART));
  if (!marker) return draft;
  const kind = ['country', 'name:song', 'name', 'language', 'city'].find(
    (each) => draft.filter((other) => is(other, each)).length === 2,
  );
  const [one, other] = draft.filter((each) => is(each, kind ?? 'unknown'));
  if (!kind || !one || !other || (is(one, 'name') && one.id !== other.id)) return draft;
  const isOverYears = has(draft, 'ask:when|ask:often|pick|ever|span') || (has(draft, 'has') && !has(draft, 'years'));
  const isOfPlaces =
    !has(draft, 'place|fate|takePart|host|total|mean|points|more:success') &&
    (!is(marker, 'than') || has(draft, 'ask:when|ask:often|pick') || (has(draft, 'ever') && has(draft, 'finish|fare')));
  const isOnStage =
    has(draft, 'perform|noun:slot') || (is(marker, 'before|after') && has(draft, 'sing|on') && kind === 'country');
  const isOneSide = String(one.list) === String(other.list);
  if ((isOverYears && isOfPlaces && kind === 'country') || isOnStage || isOneSide) return draft;
  const both = sign(one.kind, {
    id: is(one, 'name') ? one.id : undefined,
    list: [...(one.list ?? []), ...(other.list ?? [])],
    words: one.words,
  });
  const isTimed = is(marker, 'before|after') && has(draft, 'place|role|takePart|host');
  const degree = isTimed
    ? sign('pick', { min: is(marker, 'before') ? 1 : -1, max: is(marker, 'before') ? 1 : -1 })
    : sign(is(marker, 'behind') ? 'less' : 'more', { id: 'quality' });
  return [
    ...without(draft, COMPARING).flatMap((each) =>
      each === one ? [both, sign('versus')] : each === other ? [] : [each],
    ),
    ...(has(draft, 'more|less|margin|gap') ? [] : [degree]),
  ];
}

function yearsSung(credit: Credit, name: string, { catalogue }: Context): number[] {
  const entries = namedIn(catalogue, credit).get(name)?.entries ?? [];
  return entries.flatMap(({ year, status }) => (status === 'cancelled' ? [] : [year]));
}

function yearsShared([first = [], ...others]: readonly (readonly number[])[]): number[] {
  return first.filter((year) => others.every((years) => years.includes(year)));
}

const IN_TURN = 'slot:1|slot:-1|pick:1|pick:-1|earlier|later|before|after';

/** "Who sang first, Sweden or Finland" asks when each was on. Of acts that never met, it asks whose year came first. */
export function withTurnsCompared(draft: Draft, context: Context): Draft {
  const turn = draft.find((each) => is(each, IN_TURN));
  if (!turn || turn.not) return draft;
  const parties = draft.filter((each) => is(each, 'country|name:artist|name:song'));
  const [first, second] = parties;
  const isChoice = !second && isSeveral(first) && has(draft, 'or|versus');
  const isOfTwoActs = is(second, 'name:artist') && is(first, 'name:artist') && is(turn, 'before|after');
  if (!first || !(isChoice || isOfTwoActs)) return draft;
  const rest = without(draft, `${IN_TURN}|ask|or|versus|perform|noun:slot|noun:country`).filter(
    (each) => !parties.includes(each),
  );
  const isOfStage = has(draft, 'sing|perform|on|slot|noun:slot') && !has(draft, 'ever|ask:often|ask:when');
  if (!isOfStage || !without(rest, 'years|round|city').every(isHarmless)) return draft;
  const list = parties.flatMap((each) => each.list ?? []);
  const inOrder = [...signsOf('ask:what noun:slot or'), { ...first, list }, ...rest];
  if (has(draft, 'years|city')) return inOrder;
  if (is(first, 'country')) return is(turn, 'slot') || has(draft, 'perform|on') ? inOrder : draft;
  const shared = yearsShared(list.map((id) => yearsSung(first.id as Credit, id, context)));
  if (shared.length === 1) return [...inOrder, yearSign(...shared)];
  const pick = sign('pick', exactly(is(turn, 'slot:1|pick:1|earlier|before') ? 1 : -1));
  const isClaim = isOfTwoActs && has(draft, 'ask:whether');
  return [
    ...signsOf(isClaim ? 'ask:whether versus takePart' : 'ask:who or takePart'),
    { ...first, list },
    pick,
    ...rest,
  ];
}

/** One act beat another in the contest that both were in, and not over their careers. */
export function withSharedYear(draft: Draft, context: Context): Draft {
  if (!has(draft, 'name:artist')) return draft;
  const acts = draft.flatMap((each) => (is(each, 'name:artist') ? (each.list ?? []) : []));
  const isOfGap =
    has(draft, 'margin|gap') || (has(draft, 'than') && has(draft, 'ask:many') && has(draft, 'noun:points'));
  if (acts.length !== 2 || !(isOfGap || has(draft, 'beat|ahead|behind')) || has(draft, `${TIME}|total|ever`))
    return draft;
  const careers = acts.map((id) => yearsSung('artist', id, context));
  const shared = yearsShared(careers);
  if (shared.length === 1) return [...draft, yearSign(...shared)];
  // With no one contest between them, a gap would be between two careers, so it is left as not understood.
  if (!isOfGap || careers.flat().length <= 2) return draft;
  return draft.map((each) => (is(each, 'margin|gap|ask:many') ? sign('unknown', { words: each.words }) : each));
}

/** Beside a rival, one year's host or winner is a country like any other: "did the host beat the UK". */
export function withRolesNamed(draft: Draft, { catalogue }: Context): Draft {
  if (!has(draft, COMPARING)) return draft;
  const [year, other] = draft.flatMap(yearsOf);
  if (year === undefined || other !== undefined || has(draft, 'margin')) return draft;
  const edition = catalogue.edition(year);
  const core = without(draft, 'noun:country|noun:song|finish|years|in|of|from');
  return draft.map((each) => {
    const [before, after] = [-1, 1].map((step) => core[core.indexOf(each) + step]);
    const isRival = is(before, COMPARING) || (is(after, 'beat|ahead|behind') && has(draft, 'country'));
    if (
      !edition ||
      !is(each, 'host|role:host|winner') ||
      !isRival ||
      is(before, 'half|round') ||
      is(after, 'half|round')
    )
      return each;
    const [country, joint] = is(each, 'winner')
      ? winnersOf(edition).map((entry) => entry.country)
      : [edition.contest.hostCountry];
    return country && !joint ? { ...countrySign(country), words: each.words } : each;
  });
}

export interface Comparison {
  readonly groupBy: Dimension;
  readonly sides: Sign;
  readonly degree?: Sign;
}

export function takeComparison(bag: Bag): Comparison | undefined {
  const sides = bag.signs.find((each) => is(each, 'country|name|language|city|years') && isSeveral(each) && !each.not);
  const isOfGap = bag.has('margin|gap') && is(sides, 'country|name');
  const isChoice =
    bag.has('or|versus') || is(sides, 'years:or|years:than|years:versus') || bag.has('more|less') || isOfGap;
  const isRanked =
    bag.has('more|less|most|least|versus|earlier|later') || isOfGap || (bag.has('pick') && bag.has('or'));
  if (!sides || !isChoice || !isRanked) return undefined;
  bag.takeAll('or|versus|between|those');
  const groupBy = is(sides, 'name') ? sides.id : is(sides, 'years') ? 'year' : sides.kind;
  return { groupBy: groupBy as Dimension, sides, degree: bag.take('more|less|most|least') };
}

/** What two sides are compared by. `ofWinners` is "who is better" with no more said. */
export function comparedBy(
  bag: Bag,
  { degree, groupBy }: Comparison,
  hasPredicate: boolean,
  isOneContest: boolean,
): { measure: Measure; ofWinners?: boolean } {
  const isByPlace = bag.takeAll('noun:place|noun:result|noun:record|fare').length > 0 || bag.has('finish');
  const pick = bag.take('pick|earlier|later');
  if (pick) return { measure: is(pick, 'pick:1|earlier') ? 'firstYear' : 'lastYear' };
  if (bag.take('rate')) return { measure: 'rate' };
  if (bag.take('mean')) return { measure: bag.take('noun:points') || !isByPlace ? 'meanPoints' : 'meanPlace' };
  // Two winners' margins cannot be set side by side, so that word is left unused.
  if (bag.takeAll(bag.has('place|winner') ? 'noun:points' : 'noun:points|margin|gap').length > 0) {
    const isRecord =
      !bag.take('total') && (isOneContest || groupBy === 'song' || (is(degree, 'more:height') && groupBy !== 'year'));
    return (bag.takeAll('most'), { measure: isRecord ? 'topScore' : 'sum' });
  }
  if (bag.take('streak')) return { measure: 'streak', ofWinners: !hasPredicate };
  // Each year has one winner, so only their scores can differ.
  if (groupBy === 'year' && bag.has('winner') && !bag.has('country|name')) return { measure: 'topScore' };
  if (bag.take('most:quality')) return { measure: 'bestPlace' };
  if (hasPredicate || (degree?.id === 'amount' && !isByPlace)) return { measure: 'count' };
  return isOneContest || groupBy === 'artist' || groupBy === 'song'
    ? { measure: 'bestPlace' }
    : { measure: 'count', ofWinners: true };
}

/** An act stands for its country in the year of its win, or else of its last entry. */
export function withRivalActs(draft: Draft, { catalogue }: Context): Draft {
  const act = draft.find((each) => is(each, 'name:artist|name:song'));
  if (!act) return draft;
  const isCompared = has(draft, 'than') || (has(draft, 'beat|ahead|behind') && !has(draft, 'years'));
  const isOfTwo = draft.filter((each) => is(each, `name:${act.id}`) || is(each, 'name:song')).length > 1 && isCompared;
  if (isOfTwo || isSeveral(act) || !has(draft, 'beat|ahead|behind|before|after|than') || has(draft, 'margin'))
    return draft;
  const entries = namedIn(catalogue, act.id as Credit).get(act.list?.[0] ?? '')?.entries;
  if (!entries) return draft;
  const years = draft.find((each) => is(each, 'years'))?.list;
  const entry =
    entries.find(({ year }) => years?.includes(String(year))) ??
    entries.findLast(({ place }) => place === 1) ??
    lastOf(entries);
  if (years && !years.includes(String(entry.year))) return draft;
  return draft.flatMap((each) =>
    each === act ? [countrySign(entry.country), ...(years ? [] : [yearSign(entry.year)])] : [each],
  );
}

/** "Who beat the UK", "who was on after Germany", "when did we last finish ahead of France". */
export function takeRival(bag: Bag, board: Board, { phrases }: Context): Filter | undefined {
  const marker = bag.peek(COMPARING);
  const countries = bag.all('country');
  if (!marker || countries.length === 0 || (is(marker, 'than') && bag.has('place|fate|takePart|host|points')))
    return undefined;
  const following = countries.find((each) => bag.isBefore(marker, each));
  const rival = following ?? countries.at(-1);
  if (rival?.list?.length !== 1) return undefined;
  // "Who did ABBA beat" and "wen hat ABBA geschlagen" ask for the other side.
  const isInverted = countries.length === 1 && !following && (phrases.lexicon.rolesByOrder || bag.has('ask:whom'));
  const degree = is(marker, 'than') ? bag.take('more|less') : undefined;
  const isAhead = is(marker, 'beat|ahead|before') || is(degree, 'more');
  const isOnStage =
    bag.has('perform|sing|on|noun:slot|takePart') ||
    (is(marker, 'after') &&
      !bag.has('noun:place|noun:result') &&
      !(bag.has('finish') && phrases.lexicon.rolesByOrder && !bag.has('is')));
  const by = is(marker, 'before|after') && isOnStage ? 'slot' : 'place';
  bag.use(marker, rival);
  bag.takeAll('noun:slot|noun:place|noun:result|fare|perform');
  if (degree) bag.take('noun:points');
  const wantsAll = bag.has('ask:many|plural|all') || countries.length > 1 || (!isInverted && is(marker, 'beat|than'));
  const nearest = bag.has('just') || !wantsAll;
  const filter: Filter = {
    kind: 'rival',
    country: rival.list[0] as Country,
    by,
    side: isAhead === isInverted ? 'after' : 'before',
    board,
    ...(nearest && { nearest }),
  };
  return marker.not ? { ...filter, not: true } : filter;
}

/** "Who has won more often than France" is "more than five times". */
export function countOfRival(
  bag: Bag,
  filters: readonly Filter[],
  { catalogue }: Context,
): { min?: number; max?: number } | undefined {
  const rival = bag.has('than') ? bag.peek('country') : undefined;
  const degree = rival?.list?.length === 1 ? bag.take('more:amount|less:amount') : undefined;
  if (!rival || !degree) return undefined;
  bag.use(rival, ...bag.all('than'));
  const counted = queryOf([...filters, forCountry(rival.list?.[0] as Country)], { measure: 'count' });
  const count = evaluate(catalogue, counted).items[0]?.value ?? 0;
  return is(degree, 'more') ? { min: count + 1 } : { max: count - 1 };
}

/** "After English" is the next rank down. Countries at the top are just left out, as they may share that rank. */
export function rankedAfter(query: Query, { catalogue }: Context): Query {
  const { filters, groupBy, order } = query;
  const passed = filters.find(({ kind, not }) => not && kind === groupBy);
  const keys: readonly string[] = !passed
    ? []
    : 'countries' in passed
      ? passed.countries
      : 'cities' in passed
        ? passed.cities
        : 'languages' in passed
          ? passed.languages
          : [];
  if (order?.end !== 'top' || order.rank || order.size || keys.length === 0) return query;
  const whole = { ...query, filters: filters.filter((each) => each !== passed) };
  const { field } = evaluate(catalogue, whole);
  const values = unique(field.map(({ value }) => value));
  const above = values.indexOf(field.findLast(({ key = '' }) => keys.includes(key))?.value) + 1;
  const isRanked = above > (groupBy === 'language' ? 0 : 1) && above < values.length;
  return isRanked ? { ...whole, order: { ...order, rank: above + 1 } } : query;
}
