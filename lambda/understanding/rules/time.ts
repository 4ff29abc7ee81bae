import type { Catalogue } from '../../domain/catalogue.js';
import { FIRST_YEAR } from '../../domain/contest.js';
import { utcDate } from '../../domain/local-time.js';
import { heldYears } from '../../domain/query/measures.js';
import { latestYear, yearInPlay } from '../../domain/results.js';
import { nextContest } from '../../domain/schedule.js';
import { seasonAt } from '../../domain/season.js';
import { exactly, has, is, PARTY, sign, signsOf, yearSign, yearsOf, type Sign } from '../sign.js';
import { NONE, type Around, type Rule } from './rewrite.js';

/** Two digits mean the contest year that ends in them. */
export function fullYear(digits: number, catalogue: Catalogue, now: number): number | undefined {
  if (digits >= 100) return digits >= 1800 && digits < 2200 ? digits : undefined;
  const lastKnown = Math.max(nextContest(catalogue, now).year, ...catalogue.years);
  return [2000 + digits, 1900 + digits].find((year) => year >= FIRST_YEAR && year <= lastKnown);
}

function asYear({ min, max, words }: Sign, { catalogue, now }: Around): Sign[] | undefined {
  const year = min !== undefined && min === max ? fullYear(min, catalogue, now) : undefined;
  return year === undefined ? undefined : [{ ...yearSign(year), words }];
}

const amount = ({ min = 0 }: Sign): number => min;
const first = (time: Sign): number => time.min ?? Math.min(...yearsOf(time));
const last = (time: Sign): number => time.max ?? Math.max(...yearsOf(time));
const span = (min?: number, max?: number): Sign[] => [sign('span', { min, max })];
const thisYear = ({ now }: Around): number => utcDate(now).year;
const PERIOD = 'years|span';
const ASKS_WHEN = 'ask:when|ask:long';

function decade(start: number, around: Around): Sign[] {
  const current = thisYear(around) - (thisYear(around) % 10);
  const from = start === 0 ? current : start >= 100 ? start : start + (2000 + start <= current ? 2000 : 1900);
  return span(from, from + 9);
}

function counted(which: Sign, count: number, noun: Sign, around: Around): Sign[] {
  const held = heldYears(around.catalogue);
  if (is(which, 'ordinal')) return span(FIRST_YEAR, is(noun, 'noun:year') ? FIRST_YEAR + count - 1 : held[count - 1]);
  const from = is(noun, 'noun:year') ? (held.at(-1) ?? 0) - count + 1 : held.at(-Math.min(count, held.length));
  return [...span(from), ...(is(noun, 'round') ? [noun] : [])];
}

/** "The first contest" is 1956, but "Poland's first contest" and "the first contest in Dublin" are not. */
function contestByOrder([which, noun]: readonly [Sign, Sign, ...Sign[]], around: Around): Sign[] | undefined {
  const { catalogue, now, before, after } = around;
  const round = is(noun, 'round') ? [noun] : [];
  if (is(which, 'next')) return [{ ...yearSign(nextContest(catalogue, now).year), id: 'next' }, ...round];
  const isOwned =
    is(before.at(-1), PARTY) ||
    around.has('their|city') ||
    (has(after, 'held') && has(after, 'country')) ||
    (around.has(ASKS_WHEN) && has(after, 'country|place|points|without'));
  if (isOwned || (is(after[0], 'in|of|from|with|for') && is(after[1], 'country'))) return undefined;
  const year = is(which, 'last|latest') ? latestYear(catalogue, now) : heldYears(catalogue)[(which.min ?? 1) - 1];
  return year === undefined ? undefined : [yearSign(year), ...round];
}

/** "The year before" and "two years later" count from the year that follows, or from the one under discussion. */
function shifted(by: number, from: Sign, { focus, playing, catalogue, now }: Around): Sign[] {
  return [yearSign((yearsOf(from)[0] ?? (focus ?? playing)?.year ?? latestYear(catalogue, now)) + by)];
}

/** "Tonight" is one show of one year. `dated` keeps whether there is one, for "is it on tonight". */
function showOfTheDay([day]: readonly [Sign, ...Sign[]], around: Around): Sign[] {
  const { catalogue, now } = around;
  const show = seasonAt(catalogue, now)[day.kind as 'tonight' | 'tomorrow' | 'lastNight'];
  const dated = [sign('dated', { id: show ? 'on' : 'off' }), ...(is(day, 'lastNight') ? signsOf('did') : [])];
  if (!show)
    return around.has('place|noun:result|noun:points|fare|fate') || is(day, 'lastNight')
      ? [yearSign(yearInPlay(catalogue, now))]
      : [...dated, sign('present')];
  return [yearSign(show.contest.year), ...(around.has('round') ? [] : [sign('round', { id: show.name })]), ...dated];
}

const way = (side: Sign): number => (is(side, 'earlier|before') ? -1 : 1);

export const YEAR_RULES: readonly Rule[] = [
  ['number', ([n], around) => (amount(n) >= 1800 || n.id === 'short') && asYear(n, around)],
  ['calendar', ([n], around) => [yearSign(thisYear(around) + amount(n))]],
  ['century', ([n]) => (amount(n) === 0 ? span(2000) : span(undefined, 1999))],
  ['over|during? decade noun:year|noun:decade?', ([, n], around) => decade(amount(n), around)],
  ['number noun:year ago', ([n], around) => [yearSign(thisYear(around) - amount(n))]],
  ['before number noun:year', ([, n], around) => [yearSign(thisYear(around) - amount(n))]],
  [
    'over? last|ordinal:1 number noun:year|noun:contest|round:final',
    ([, which, n, noun], around) => amount(n) > 0 && counted(which, amount(n), noun, around),
  ],
  [
    'number noun:year? earlier|later noun:year?',
    ([n, noun, side, other], around) =>
      (noun !== NONE || other !== NONE) && shifted(way(side) * amount(n), NONE, around),
  ],
  [
    'number noun:year before|after years? !name|country|place',
    ([n, , side, from], around) => shifted(way(side) * amount(n), from, around),
  ],
  // "Hosted without winning the year before" is about each year's own holder.
  [
    'place:1 in? earlier|noun:year noun:year|before !years|name|country',
    (_, around) => around.has('host|ask:often') && signsOf('role:holder'),
  ],
  [
    'earlier|noun:year noun:year|before to? place:1',
    (_, around) => around.has('host|ask:often') && signsOf('role:holder'),
  ],
  [
    'earlier|later noun:year years? !name|country',
    ([side, , from], around) => !around.has(ASKS_WHEN) && shifted(way(side), from, around),
  ],
  [
    'noun:year before|after years? !name|country|they|he',
    ([, side, from], around) => !is(around.before.at(-1), 'ask') && shifted(way(side), from, around),
  ],
  [
    'ordinal|last|latest|earliest noun:contest that? held|host in|by =country|city',
    ([which, noun]) => [which, noun, sign('in')],
  ],
  ['ordinal|last|latest|earliest|next noun:contest|round:final', contestByOrder],
  [
    'ordinal:1|earliest noun:year',
    (_, around) => !around.has(`${PARTY}|their|ask:what|ask:when`) && [yearSign(FIRST_YEAR)],
  ],
  ['next times', (_, { catalogue, now }) => [yearSign(nextContest(catalogue, now).year)]],
];

/** After the places and amounts have had their numbers. */
export const PERIOD_RULES: readonly Rule[] = [
  [
    'number',
    ([n], around) =>
      (amount(n) > 27 ||
        is(around.before.at(-1), 'in|since|before|after|until|between|noun:year') ||
        (around.before.every((each) => is(each, 'whatAbout')) && around.after.length === 0 && !around.quiz)) &&
      asYear(n, around),
  ],
  ['noun:year years', ([, year], { before }) => !is(before.at(-1), 'ask') && [year]],
  [
    `between ${PERIOD} and|to|until ${PERIOD}`,
    ([, from, , to]) => span(Math.min(first(from), first(to)), Math.max(last(from), last(to))),
  ],
  [`from|since? ${PERIOD} to|until ${PERIOD}`, ([, from, , to]) => span(first(from), last(to))],
  [`from|since ${PERIOD} onwards`, ([, from]) => span(first(from))],
  [`${PERIOD} onwards`, ([from]) => span(first(from))],
  [`from years on !${PARTY}|ordinal|last|half`, ([, from]) => span(first(from))],
  // "Again since 2015" leaves out the year that it starts from.
  [`since|starting ${PERIOD}`, ([, from], around) => span(first(from) + Number(around.has('again')))],
  [`after ${PERIOD}`, ([, from]) => span(last(from) + 1)],
  [`before ${PERIOD}`, ([, to]) => span(undefined, first(to) - 1)],
  [`until ${PERIOD}`, ([, to]) => span(undefined, last(to))],
  [
    'but|and not|absent takePart? in? years takePart?',
    ([, , , , other], { before }) => has(before, 'years') && [sign('also', { list: other.list, not: 'not' })],
  ],
  [
    'but|and in? years not|absent takePart? !place|fate|round',
    ([, , other], { before }) => has(before, 'years') && [sign('also', { list: other.list, not: 'not' })],
  ],
  [
    'years and in? years',
    ([one, , , other], around) =>
      around.has('all') &&
      around.has('ask:who|ask:which|ask:many') &&
      (!around.has('country|name|total') || (around.has('give') && !around.has('noun:points'))) && [
        one,
        sign('also', { list: other.list }),
      ],
  ],
  ['years more|less fare|finish? than =in|years', ([one, degree, verb, than]) => [degree, verb, one, than]],
  [
    'years and|or|than|versus? in? years',
    ([one, joiner, , other]) => [{ ...yearSign(...yearsOf(one), ...yearsOf(other)), id: joiner.kind }],
  ],
  // "Which country won in the sixties and the seventies" did so in each, which one span cannot say.
  [
    'span and in? span',
    ([one, , , other], around) =>
      last(one) + 1 === first(other) &&
      !(
        around.has('noun:country|noun:city') &&
        !around.has('most|least') &&
        (around.has('all') || !around.has('plural'))
      ) &&
      span(first(one), last(other)),
  ],
  [
    'then',
    (_, around) =>
      around.focus?.year === undefined || around.has('years|city|name') ? [] : [yearSign(around.focus.year)],
  ],
  ['tonight|tomorrow|lastNight noun:contest?', showOfTheDay],
  ['latest times?', () => [sign('pick', exactly(-1))]],
  [
    'ask:when earliest',
    ([ask], around) => around.has('topic:SEMI_FINALS') && [ask, ...signsOf('topic:VOTING_HISTORY')],
  ],
  ['earliest times?', () => [sign('pick', exactly(1))]],
  ['ask:long ago|since', () => [...signsOf('ask:long'), sign('pick', exactly(-1))]],
  ['since', (_, around) => around.after.length === 0 && around.has('they|he') && signsOf('later')],
  ['over =span', () => []],
  ['since', (_, around) => around.has('ask:long') && (around.has('pick') ? [] : [sign('pick', exactly(-1))])],
];
