import { DAY } from '../../domain/local-time.js';
import { queryOf, type ContestDetail, type Dimension, type Filter, type Round } from '../../domain/query/query.js';
import { isAhead } from '../../domain/results.js';
import { seasonAt } from '../../domain/season.js';
import type { Context } from '../meaning.js';
import { has, is, signsOf, TIME, yearSign, yearsOf, type Draft } from '../sign.js';
import type { Bag } from './bag.js';
import { takeBoard, takeFilters } from './conditions.js';
import { needingCountry } from './focus.js';
import { isPresent, plainOrder, takeHaving, takeOrder, takePick, tidy, yearImplied, type Plan } from './plan.js';
import { takeComparison } from './rivals.js';

const OF_ENTRIES =
  'place|winner|points|lead|slot|fate|role|comeBack|absent|language|multilingual|ownSong|favoured|fare|finish|sing|send|takePart|write|' +
  'perform|beat|ahead|behind|margin|half|name:artist|name:song|name:writer|name:conductor|name:commentator|name:spokesperson|noun:song|noun:artist|noun:points|noun:place|noun:result|noun:slot|' +
  'noun:number|noun:language|noun:writer|noun:member|noun:conductor|noun:commentator|noun:spokesperson|noun:record';
const OF_CONTESTS =
  'host|held|city|heldIn|countdown|noun:city|noun:venue|noun:date|noun:slogan|noun:presenter|name:presenter';

/** Whether a question is about where, when and with whom the contest was held, and not about its songs. */
export function isAboutContests(signs: Draft): boolean {
  const isShowTime =
    has(signs, 'countdown') ||
    (has(signs, 'is') && has(signs, 'ask:when|noun:date') && !has(signs, 'country|name|they'));
  const ofEntries = signs.filter(
    (each) =>
      is(each, OF_ENTRIES) &&
      !(isShowTime && is(each, 'finish|takePart|comeBack')) &&
      !(is(each, 'sing') && has(signs, 'ask:where|noun:city|noun:venue') && !has(signs, 'country|they|he')) &&
      !(is(each, 'noun:artist') && has(signs, 'noun:presenter|host')),
  );
  if (ofEntries.length > 0 || signs.some((each) => is(each, 'host') && each.not)) return false;
  if (
    has(signs, 'most:quality|least:quality') &&
    (has(signs, 'host')
      ? has(signs, 'did|has') && !has(signs, 'noun:city')
      : has(signs, 'ask:who') && !has(signs, 'held'))
  )
    return false;
  if (has(signs, 'most|least') && has(signs, 'noun:country') && !has(signs, 'host|held')) return false;
  // "Was Italy in Turin" names a contest by its city.
  if (has(signs, 'city') && has(signs, 'country') && has(signs, 'ask:whether|more|less') && !has(signs, 'host|held'))
    return false;
  if (has(signs, OF_CONTESTS)) return !(has(signs, 'ask:many') && has(signs, 'noun:country') && !has(signs, 'host'));
  if (has(signs, 'next') && has(signs, 'round') && !has(signs, 'ask:who|country')) return true;
  if (has(signs, 'dated') && has(signs, 'ask:what') && !has(signs, 'country|in')) return true;
  if (has(signs, 'country|they|he')) return false;
  if (has(signs, 'ask:many|ask:often')) return has(signs, 'noun:contest|ask:often') && !has(signs, 'noun:country');
  const isBare = !has(signs, 'plural') || (has(signs, 'round') && has(signs, 'ask:when|ask:where'));
  if (has(signs, 'get')) return false;
  return (
    isBare &&
    (has(signs, 'ask:when|ask:where|ask:long|about|noun:country|noun:year') ||
      (has(signs, 'ask:whether') &&
        (has(signs, 'on|present') ||
          (has(signs, 'dated') && !has(signs, 'in|get')) ||
          (has(signs, TIME) && !has(signs, 'get|round')) ||
          (has(signs, TIME) && has(signs, 'noun:contest|a')))) ||
      (has(signs, TIME) && has(signs, 'round') && !has(signs, 'ask')))
  );
}

function takeDetail(bag: Bag): ContestDetail {
  if (bag.takeAll('noun:presenter').length > 0 || bag.has('noun:artist'))
    return (bag.takeAll('noun:artist'), 'presenter');
  if (bag.take('noun:slogan')) return 'slogan';
  if (bag.take('about')) return 'story';
  if (bag.has('noun:date') || (bag.has('ask:when') && !bag.has('noun:year'))) return 'date';
  return bag.has('host') && bag.has('ask:who') && !bag.has('noun:country|noun:city') ? 'host' : 'where';
}

function showOfTheWeek({ catalogue, now }: Context): Round | undefined {
  const { next } = seasonAt(catalogue, now);
  return next && next.start - now < 7 * DAY ? next.name : undefined;
}

function planOneContest(bag: Bag, context: Context, filters: readonly Filter[], detail: ContestDetail): Plan {
  const { catalogue, now } = context;
  const [year] = yearsOf(bag.find('years'));
  const dated = bag.find('dated');
  // On a day with no show, and for "the next show", the nearest is meant.
  const isOfNextShow = dated !== undefined || (bag.has('noun:contest') && bag.signs.some(({ id }) => id === 'next'));
  const round = (bag.find('round')?.id as Round | undefined) ?? (isOfNextShow ? showOfTheWeek(context) : undefined);
  const board = takeBoard(bag);
  const countdown = bag.takeAll('countdown|until').length > 0 || bag.has('ask:long');
  const isComing =
    bag.take('next') !== undefined ||
    isPresent(bag) ||
    countdown ||
    (year === undefined && !bag.has('did|past') && context.focus?.year === undefined);
  const isOfTimeOrPlace = detail === 'date' || (detail === 'where' && !bag.has('noun:venue')) || detail === 'host';
  bag.takeAll('comeBack');
  if (isOfTimeOrPlace && filters.length <= 1 && (isComing || (year !== undefined && isAhead(catalogue, year, now))))
    return {
      meaning: {
        kind: 'schedule',
        ...(year && { year }),
        ...(round && { round }),
        ...(countdown && { countdown }),
        ...(dated && bag.has('ask:whether') && { isOnThatDay: dated.id === 'on' }),
      },
    };
  if (year === undefined) return { implied: [yearSign(yearImplied(context, isComing))] };
  return {
    query: queryOf(filters, {
      subject: 'contests',
      board,
      detail,
      form: bag.has('ask:whether') && filters.length > 1 ? 'exists' : 'list',
    }),
  };
}

/** Questions about hosts, venues, dates, presenters and slogans. */
export function planContests(bag: Bag, context: Context): Plan {
  if (bag.has('they') && bag.has('host') && bag.has('ask:when|ask:often|ask:whether|ask:many') && !bag.has('country'))
    return needingCountry(context);
  const ask = bag.take('ask');
  const comparison = takeComparison(bag);
  const filters = takeFilters(bag, `${TIME}|city|heldIn|country|name`, context).map((each): Filter =>
    each.kind === 'heldIn' ? { ...each, kind: 'country' } : each,
  );
  const detail = takeDetail(bag);
  const noun = bag.find('noun:city|noun:country|noun:decade')?.id as Dimension | undefined;
  bag.takeAll('they|host|held|noun:city|noun:country|noun:venue|noun:date|noun:year|noun:contest|noun:decade|total');
  if (bag.has('or') && filters.length > 0) bag.take('or');
  const [order, pick] = [takeOrder(bag), takePick(bag)];
  // The best host is a matter of taste.
  if (order?.degree === 'quality') return undefined;
  const isStreak = bag.take('streak') !== undefined;
  const having = takeHaving(bag, isStreak || is(ask, 'ask:whether')) ?? (isStreak && !order ? { min: 2 } : undefined);
  const hasHost = filters.some(({ kind }) => kind === 'city' || kind === 'country' || kind === 'name');
  // "What time will it start in Melbourne" does not ask whether Melbourne has hosted.
  if (hasHost && detail === 'date' && bag.has('noun:date') && isPresent(bag)) return undefined;
  const form = comparison
    ? 'compare'
    : is(ask, 'ask:whether')
      ? 'exists'
      : is(ask, 'ask:many|ask:often')
        ? 'count'
        : 'list';
  // "Who will present it in Burgas" is about the coming contest, and not about those that the city has had.
  if (hasHost && (detail === 'presenter' || detail === 'slogan') && bag.has('will') && !bag.has(TIME))
    return { implied: [yearSign(yearImplied({ ...context, focus: undefined }, true))] };
  // "Was 2022 the first time that Italy hosted" is checked against the year of its first.
  const [year, otherYear] = yearsOf(bag.find('years'));
  if (form === 'exists' && pick && year && !otherYear && hasHost && !order && !having && !bag.has('span|not')) {
    const hosts = filters.filter(({ kind }) => kind !== 'years');
    return { query: tidy(queryOf(hosts, { subject: 'contests', pick, detail, claim: String(year) })) };
  }
  const isOverYears =
    hasHost ||
    order ||
    pick ||
    having ||
    form === 'count' ||
    bag.has('span|ever|has') ||
    yearsOf(bag.find('years')).length > 1;
  if (!isOverYears || (yearsOf(bag.find('years')).length === 1 && form !== 'count'))
    return planOneContest(bag, context, filters, detail);
  if (detail === 'story' && !hasHost) return { implied: signsOf('winner') };

  bag.take('round:final');
  const by =
    comparison?.groupBy ??
    (detail === 'presenter' ? 'presenter' : (noun ?? (bag.has('ask:where') ? 'city' : 'country')));
  const isOfGroups = noun !== undefined && !pick && (form === 'count' || bag.has('plural'));
  const isGrouped =
    comparison !== undefined || order !== undefined || isStreak || isOfGroups || (having !== undefined && !hasHost);
  const isLongAgo = (is(ask, 'ask:long') || order?.degree === 'length') && pick?.end === 'bottom';
  const measure = isStreak
    ? 'streak'
    : isLongAgo
      ? 'sinceLast'
      : comparison && pick
        ? pick.end === 'top'
          ? 'firstYear'
          : 'lastYear'
        : isGrouped || having
          ? 'count'
          : undefined;
  return {
    query: tidy(
      queryOf(filters, {
        subject: 'contests',
        groupBy: isGrouped ? by : undefined,
        measure,
        having,
        order: order && plainOrder(order),
        pick: measure === 'count' || measure === 'streak' || !measure ? pick : undefined,
        form,
        claim: comparison && is(ask, 'ask:whether') ? comparison.sides.list?.[0] : undefined,
        detail: isGrouped ? undefined : detail,
      }),
    ),
  };
}
