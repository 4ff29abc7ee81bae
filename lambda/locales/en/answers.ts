import type { Voter } from '../../domain/countries.js';
import { lastOf, unique, type NonEmpty } from '../../domain/lists.js';
import type { Lack } from '../../domain/query/boards.js';
import type { Item } from '../../domain/query/measures.js';
import {
  filterOf,
  isRowMeasure,
  isWin,
  onlyCountry,
  onlyYear,
  type Dimension,
  type Measure,
  type Order,
  type Query,
} from '../../domain/query/query.js';
import { yearsIn, type Row } from '../../domain/query/rows.js';
import { isAboutGiver, isActor, MOST_YEARS_LISTED, rounded, type Answers } from '../restating.js';
import { say, sentences, words, type Speech } from '../speech.js';
import { amountOf } from './clauses.js';
import { act, city, count, counted, country, list, ordinal, points, times } from './grammar.js';
import {
  groupName,
  isOngoing,
  predicateOf,
  scopeOf,
  spaced,
  subjectOf,
  thingsOf,
  timeOf,
  verbPhraseOf,
} from './restate.js';

const UNITS: Readonly<Record<Dimension, string>> = {
  country: 'country|countries',
  giver: 'country|countries',
  pair: 'pair|pairs',
  entry: 'song|songs',
  year: 'year|years',
  decade: 'decade|decades',
  language: 'language|languages',
  city: 'city|cities',
  slot: 'place in the running order|places in the running order',
  artist: 'act|acts',
  song: 'song|songs',
  writer: 'songwriter|songwriters',
  conductor: 'conductor|conductors',
  commentator: 'commentator|commentators',
  spokesperson: 'spokesperson|spokespeople',
  presenter: 'presenter|presenters',
};

/** The name of each measure, and its words for the top and the bottom. */
const MEASURES: Readonly<Record<Measure, readonly [name: string, top: string, bottom: string]>> = {
  points: ['score', 'highest', 'lowest'],
  topScore: ['score', 'highest', 'lowest'],
  place: ['result', 'best', 'worst'],
  bestPlace: ['result', 'best', 'worst'],
  margin: ['margin', 'biggest', 'smallest'],
  split: ['gap between juries and public', 'biggest', 'smallest'],
  count: ['number', 'highest', 'lowest'],
  sum: ['total', 'highest', 'lowest'],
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

export const LACKS: Readonly<Record<Lack, string>> = {
  scoreboard: 'the full scoreboard',
  halves: 'separate jury and public points',
  votes: 'the individual votes',
  order: 'the running order',
  field: 'the full line-up',
  people: 'those names',
  language: 'the language of every song',
};

function unit(dimension: Dimension, total: number): string {
  return UNITS[dimension].split('|')[total === 1 ? 0 : 1] ?? '';
}

function ranked({ rank = 1 }: Order, word: string): string {
  return rank > 1 ? `${ordinal(rank)} ${word}` : word;
}

function nthTime(pick: Order): string {
  if (pick.end === 'top') return ordinal(pick.rank ?? 1);
  return pick.rank && pick.rank > 1 ? `${ordinal(pick.rank)} most recent` : 'last';
}

function amount({ measure }: Query, { value, of, from, to, rows }: Item): string {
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

/** "for the last time" and the like come between the subject and the rest. */
function actorOf(query: Query, key?: string): { who: Speech; isPlural: boolean } {
  const subject = key === undefined ? subjectOf(query) : undefined;
  if (key !== undefined) return { who: groupName(query.groupBy, key), isPlural: false };
  const hostCity = query.subject === 'contests' ? filterOf(query, 'city') : undefined;
  if (hostCity) return { who: list(hostCity.cities.map(city)), isPlural: hostCity.cities.length > 1 };
  return { who: subject?.who ?? ['a country'], isPlural: Boolean(subject?.isPlural) };
}

/** A host city is the subject, and so is not said again. */
function said(query: Query): Query {
  return query.subject === 'contests'
    ? { ...query, filters: query.filters.filter(({ kind, not }) => kind !== 'city' || not) }
    : query;
}

function when(rows: NonEmpty<Row>): Speech {
  const years = yearsIn(rows);
  return years.length <= MOST_YEARS_LISTED
    ? words`in ${list(years)}`
    : words`first in ${rows[0].year} and most recently in ${lastOf(rows).year}`;
}

function doerOf(query: Query, { country: code, vote }: Row): Voter | undefined {
  return isAboutGiver(query) ? vote?.from : code;
}

function withWhat(query: Query, [row, ...others]: NonEmpty<Row>): Speech | false {
  const { entry, vote, edition } = row;
  if (vote) {
    const all = [row, ...others].flatMap((each) => each.vote ?? []);
    const needsOther = isAboutGiver(query) ? !onlyCountry(query) : !filterOf(query, 'giver');
    const sides = unique(all.map(({ from, to }) => (isAboutGiver(query) ? to : from)));
    if (needsOther && sides.length <= 5)
      return words`, ${isAboutGiver(query) ? 'to' : 'from'} ${list(sides.map(country))}`;
    return (
      all.length === 1 &&
      vote.kind !== 'total' &&
      !query.board.half && [`, from the ${vote.kind === 'jury' ? 'jury' : 'public'}`]
    );
  }
  if (others.length > 0)
    return (
      entry !== undefined &&
      others.length < 4 &&
      words`, with ${list([row, ...others].flatMap((each) => (each.entry ? [act(each.entry)] : [])))}`
    );
  if (entry) return words`, with ${act(entry)}`;
  return (
    query.subject === 'contests' &&
    !!edition.contest.city &&
    !filterOf(query, 'city') &&
    words`, in ${city(edition.contest.city)}`
  );
}

function hasOwnSubject(query: Query): boolean {
  const subject = subjectOf(query);
  return (
    (subject !== undefined && !subject.isPlural) ||
    (query.subject === 'contests' && filterOf(query, 'city')?.cities.length === 1)
  );
}

function among(query: Query): Speech | false {
  const subject = subjectOf(query);
  return !!subject?.who && !!subject.isPlural && words`of ${subject.who}`;
}

function runOrWait(query: Query, item: Item): Speech {
  const { who } = actorOf(query, isActor(query.groupBy) || query.groupBy === 'city' ? item.key : undefined);
  const { value = 0, from, to } = item;
  const did = predicateOf(said(query), 'past');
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
      return say`${years}: ${who} has ${predicateOf(said(query), 'perfect')} since ${from}${within}.`;
  }
}

function isOverTime({ measure }: Query): boolean {
  return ['streak', 'gap', 'wait', 'sinceFirst', 'sinceLast'].includes(measure ?? '');
}

function figure(query: Query, item: Item): Speech {
  const { measure = 'count' } = query;
  if (isOverTime(query)) return runOrWait(query, item);
  const { who, isPlural } = actorOf(query);
  if (measure === 'rate')
    return say`${amount(query, item)}: that is how often ${spaced(who, verbPhraseOf(said(query), isPlural), timeOf(query))}.`;
  const over =
    onlyYear(query) === undefined &&
    measure !== 'sum' &&
    item.of !== undefined &&
    `, over ${counted(item.of, query.subject === 'votes' ? 'vote' : 'entry', query.subject === 'votes' ? 'votes' : 'entries')}`;
  return say`${amount(query, item)}: that is the ${MEASURES[measure][0]} ${scopeOf(query, true)}${over}.`;
}

function recordHolders(query: Query, items: NonEmpty<Item>): Speech {
  const rows = items.flatMap((item) => item.rows);
  const isOneYear = onlyYear(query) !== undefined;
  const holder = ({ country: code, year, entry }: Row): Speech =>
    words`${code && country(code)}${!isOneYear && ` in ${year}`}${entry && rows.length <= 2 && words`, with ${act(entry)}`}`;
  if (query.order?.size)
    return list(
      items.map(
        (item) => words`${item.rows[0] && holder({ ...item.rows[0], entry: undefined })} with ${amount(query, item)}`,
      ),
    );
  if (onlyCountry(query))
    return words`${amount(query, items[0])}, in ${list(yearsIn(rows).toSorted())}${rows.length === 1 && rows[0]?.entry && words`, with ${act(rows[0].entry)}`}`;
  const who = rows.length > 6 ? [`${rows.length} songs`] : list(rows.map(holder));
  return words`${amount(query, items[0])}, for ${who}`;
}

function leaders(query: Query, items: NonEmpty<Item>): Speech {
  const { measure = 'count', order, pick, groupBy } = query;
  const [first] = items;
  const keys =
    items.length > 8 && groupBy
      ? [`${count(items.length)} ${unit(groupBy, items.length)}`]
      : list(unique(items.map(({ key }) => key)).map((key) => groupName(groupBy, key)));
  const each = items.length > 1 ? ' each' : '';
  if (!order) {
    const often = query.having ? amountOf({ ...query.having, max: query.having.min }, times) : '';
    return say`${keys} ${items.length > 1 ? 'were' : 'was'} the ${pick && nthTime(pick)} ${spaced(among(query), 'to have', predicateOf(said(query), 'perfect'), often, measure === 'streak' && 'in a row', timeOf(query))}: in ${list(yearsIn(first.rows).slice(0, query.having?.min))}.`;
  }
  const [noun, top, bottom] = MEASURES[measure];
  const degree = ranked(order, order.end === 'top' ? top : bottom);
  if (measure === 'margin' && query.filters.some(isWin)) {
    const scope = scopeOf({ ...query, filters: query.filters.filter((filter) => !isWin(filter)) }, false);
    const holders =
      first.value === 0 && !order.size
        ? words`A tie on points, for ${list(items.flatMap(({ rows }) => rows).map((row) => answers.rowItem(query, { ...row, entry: undefined }, false)))}`
        : recordHolders(query, items);
    return say`${holders}. ${order.size ? `Those are the ${degree} winning margins` : `That is the ${degree} winning margin`} ${scope}.`;
  }
  if (isRowMeasure(measure))
    return say`${recordHolders(query, items)}. ${order.size ? `Those are the ${degree} ${noun}s` : `That is the ${degree} ${noun}`} ${scopeOf(query, false)}.`;
  if (order.size)
    return say`${list(items.map((item) => answers.groupItem(query, item)))}. Those are the ${order.end} ${count(order.size)}, counting ${spaced(thingsOf(query), timeOf(query))}.`;
  if (isOverTime(query))
    return sentences(
      ...items.slice(0, first.value === 1 ? 1 : 3).map((item) => runOrWait(query, item)),
      (first.value ?? 0) > 1 && say`That is the ${degree} ${noun}${among(query) && words` ${among(query)}`}.`,
    );
  const often = ranked(order, order.end === 'top' ? 'most' : 'least');
  if (measure === 'count' && (isActor(groupBy) || (groupBy === 'city' && query.subject === 'contests'))) {
    const fixed = groupBy === 'artist' && subjectOf(query)?.who;
    return say`${spaced(keys, verbPhraseOf(query, items.length > 1), fixed && words`for ${fixed}`, `${often} often`, !fixed && among(query), timeOf(query))}: ${times(first.value ?? 0)}${each}${items.length === 1 && groupBy === 'artist' && words`, in ${list(yearsIn(first.rows))}`}.`;
  }
  if (measure === 'count' && query.subject === 'votes')
    return say`${keys}, ${times(first.value ?? 0)}${each}. That is the ${often} times that ${spaced(actorOf({ ...query, groupBy: undefined }).who, predicateOf(query, 'past'), groupBy === 'pair' ? 'from another, counting both ways' : groupBy === 'entry' && 'in one contest', timeOf(query))}.`;
  if (measure === 'count')
    return say`${keys}, with ${spaced(thingsOf(query, first.value), timeOf(query))}${each}. That is the ${often} of any ${groupBy && unit(groupBy, 1)}.`;
  if (measure === 'rate')
    return say`${keys}. That is the ${degree} rate at which a country ${spaced(verbPhraseOf(query, false), timeOf(query))}: ${amount(query, first)}.`;
  return say`${keys}, with ${amount(query, first)}${each}. That is the ${degree} ${noun} ${groupBy === 'pair' && 'that two countries have swapped '}${scopeOf(query, true)}.`;
}

export const answers: Answers = {
  yes: say`Yes.`,
  no: say`No.`,
  onlyInFirstYear: (year) => say`Yes, but only in ${year} itself.`,
  never(query) {
    const often = query.having && words`${amountOf(query.having, times)}${query.measure === 'streak' && ' in a row'}`;
    const time = timeOf(query);
    const subject = subjectOf(query);
    if (!hasOwnSubject(query)) {
      const nobody = subject?.who
        ? words`none of ${subject.who}`
        : query.groupBy && isActor(query.groupBy) && query.groupBy !== 'country'
          ? `no ${unit(query.groupBy, 1)}`
          : 'no country';
      return say`${spaced(nobody, isOngoing(query) ? words`has ${time.length === 0 && 'ever '}${predicateOf(query, 'perfect')}` : predicateOf(query, 'past'), often, time)}.`;
    }
    const { who } = actorOf(query);
    const negation = time.length === 0 ? 'has never' : isOngoing(query) ? 'has not' : 'did not';
    return say`${spaced(who, negation, predicateOf(said(query), isOngoing(query) ? 'perfect' : 'base'), often, time)}.`;
  },
  times(query, total, rows, numberFirst) {
    const { who, isPlural } = actorOf(query);
    const isOneYear = onlyYear(query) !== undefined;
    if (numberFirst) {
      const time = timeOf(query);
      const did = predicateOf(said(query), 'past');
      if (yearsIn(rows).length <= MOST_YEARS_LISTED)
        return say`${spaced(times(total), time)}: ${spaced(who, did, !isOneYear && when(rows))}.`;
      return say`${spaced(times(total), time)}: ${who} first ${did} in ${rows[0].year}, and most recently in ${lastOf(rows).year}.`;
    }
    return say`${spaced(who, verbPhraseOf(said(query), isPlural), times(total), timeOf(query))}${!isOneYear && words`: ${when(rows)}`}.`;
  },
  found(query, rows) {
    const { pick } = query;
    const [{ year }] = rows;
    const doers = unique(rows.flatMap((row) => doerOf(query, row) ?? []));
    const bounds = onlyYear(query) === undefined ? timeOf(query) : [];
    const lead = bounds.length > 0 && words`${bounds}, `;
    const isOwn = hasOwnSubject(query);
    const who = isOwn
      ? actorOf(query).who
      : doers.length > 6
        ? [`${doers.length} countries`]
        : list(doers.map(country));
    const named = filterOf(query, 'name');
    const ending =
      named?.of === 'artist' && rows[0].entry?.song && rows[0].country
        ? words`, with ${groupName('artist', rows[0].entry.song)}${!onlyCountry(query) && words` for ${country(rows[0].country)}`}`
        : withWhat(query, rows);
    if (!pick) return say`${lead}${who} ${predicateOf(said(query), 'past')} in ${year}${ending}.`;
    if (isOwn && !pick.rank)
      return say`${lead}${who} ${nthTime(pick)} ${predicateOf(said(query), 'past')} in ${year}${ending}.`;
    if (isOwn)
      return say`${lead}the ${nthTime(pick)} time that ${who} ${predicateOf(said(query), 'past')} was in ${year}${ending}.`;
    return say`${who} ${doers.length > 1 ? 'were' : 'was'} the ${spaced(nthTime(pick), among(query), 'to have', predicateOf(query, 'perfect'), bounds)}, in ${year}${ending}.`;
  },
  thatWas: (query) =>
    say`That was the ${query.pick && nthTime(query.pick)} time that ${spaced(actorOf(query).who, predicateOf(said(query), 'past'), timeOf(query))}.`,
  counted(query, total) {
    const { groupBy, subject, having, measure, pick } = query;
    const isOneYear = onlyYear(query) !== undefined;
    const time = spaced(
      timeOf(query),
      pick && `counting the ${pick.end === 'top' ? 'first' : 'last'} ${count(pick.size ?? 1)}`,
    );
    const often =
      having &&
      words`${having.min === having.max && 'exactly '}${amountOf(having, times)}${measure === 'streak' && ' in a row'}`;
    const actor =
      groupBy ??
      (isOneYear && subject !== 'contests' && query.detail !== 'song'
        ? isAboutGiver(query)
          ? 'giver'
          : 'country'
        : undefined);
    if (measure === 'streak')
      return say`${count(total)} ${total === 1 ? 'time' : 'times'} a country ${spaced(verbPhraseOf(query, false), often, time)}`;
    if (actor && (isActor(actor) || subject === 'contests') && !(actor !== 'artist' && hasOwnSubject(query))) {
      const fixed = actor === 'artist' && subjectOf(query)?.who;
      return say`${spaced(count(total), (!fixed && among(query)) || unit(actor, total), verbPhraseOf(query, total > 1), fixed && words`for ${fixed}`, often, time)}`;
    }
    if (groupBy) return say`${spaced(count(total), unit(groupBy, total), often, 'among the', thingsOf(query), time)}`;
    if (subject === 'votes') return say`${spaced(times(total), actorOf(query).who, predicateOf(query, 'past'), time)}`;
    return say`there ${isOngoing(query) ? `${total === 1 ? 'has' : 'have'} been` : total === 1 ? 'was' : 'were'} ${spaced(thingsOf(query, total), time)}`;
  },
  rowItem(query, row, isOneYear) {
    const { entry, year, vote, edition } = row;
    const doer = doerOf(query, row);
    const who = !onlyCountry(query) && doer && country(doer);
    if (vote)
      return words`${points(vote.points)} from ${country(vote.from)} to ${country(vote.to)}${!isOneYear && ` in ${year}`}`;
    if (!entry && query.subject === 'contests' && edition.contest.city)
      return words`${city(edition.contest.city)} in ${year}`;
    const isOfAct = entry && (!isOneYear || query.detail === 'song' || query.detail === 'act');
    return spaced(
      who,
      who && !isOneYear && `in ${year}`,
      isOfAct && words`${who && 'with '}${act(entry)}`,
      !who && `in ${year}`,
    );
  },
  groupItem(query, item) {
    const isPlain =
      query.measure === 'count' &&
      ((query.having?.min === query.having?.max && query.having !== undefined) ||
        query.filters.some(({ kind }) => kind === 'ever') ||
        onlyYear(query) !== undefined) &&
      !query.order;
    const years = query.measure === 'count' && query.groupBy === 'artist' && !query.order;
    return spaced(
      groupName(query.groupBy, item.key),
      years
        ? words`in ${list(yearsIn(item.rows))}`
        : !isPlain && words`${query.measure !== 'count' && 'with '}${amount(query, item)}`,
    );
  },
  leaders,
  runnersUp: (query, items) =>
    say`Next ${items.length > 1 ? 'come' : 'comes'} ${list(items.map((item) => (query.groupBy === 'language' ? words`${groupName('language', item.key)} with ${count(item.value ?? 0)}` : answers.groupItem(query, item))))}.`,
  figure,
  currentRun: ({ value = 0, from }) => say`The present run is ${count(value)}, since ${from}.`,
  verdict(query, ahead, items) {
    const { measure = 'count', groupBy } = query;
    const [first, second] = items;
    const names = list(ahead.map(({ key }) => groupName(groupBy, key)));
    const isAhead = query.order?.end !== 'bottom' && measure !== 'firstYear' && measure !== 'lastYear';
    const lead =
      ahead.length === items.length
        ? ['They are level']
        : isAhead
          ? words`${names} ${ahead.length > 1 ? 'are' : 'is'} ahead`
          : words`It is ${names}`;
    const isOfPoints = measure === 'sum' || measure === 'topScore';
    const by =
      isOfPoints &&
      items.length === 2 &&
      ahead.length === 1 &&
      second?.value !== undefined &&
      ` by ${points(Math.abs((first?.value ?? 0) - second.value))}`;
    const rest = {
      ...query,
      groupBy: groupBy === 'giver' ? groupBy : 'country',
      filters: query.filters.filter(
        (filter) =>
          filter.not ||
          filter.kind !==
            ({ year: 'years', artist: 'name', song: 'name', writer: 'name' }[groupBy as string] ?? groupBy),
      ),
    } as const;
    const sides = list(
      items.map(
        (item) =>
          words`${groupName(groupBy, item.key)} ${item.value === undefined && measure !== 'firstYear' && measure !== 'lastYear' ? 'has none' : item.value === undefined ? 'never' : amount(query, item)}`,
      ),
    );
    const what = ['count', 'rate', 'streak', 'firstYear', 'lastYear'].includes(measure)
      ? spaced(
          { firstYear: 'when each first', lastYear: 'when each last' }[measure as string] ?? 'how often each',
          predicateOf(rest, 'past'),
          timeOf(rest),
        )
      : words`the ${measure === 'bestPlace' && onlyYear(query) === undefined && groupBy !== 'year' && 'best '}${MEASURES[measure][0]} ${scopeOf(rest, true)}`;
    return say`${lead}${by}, going by ${what}: ${sides}.`;
  },
  wholly: (total) =>
    total === 0
      ? say`None was wholly in that language.`
      : say`Of those, ${count(total)} ${total === 1 ? 'was' : 'were'} wholly in that language.`,
  byHalf: (jury, viewers) =>
    say`Since they have voted apart, ${jury === 0 ? 'none' : count(jury)} came from juries and ${viewers === 0 ? 'none' : count(viewers)} from the public.`,
  leftOut: ({ lack, years }) =>
    say`I don't have ${LACKS[lack]} ${years.length > 3 ? words`for ${count(years.length)} of those years, the last of them ${years.at(-1)}` : words`for ${list(years)}`}.`,
  scoringChanged: say`The scoring has changed over the years, so points are hard to compare.`,
};
