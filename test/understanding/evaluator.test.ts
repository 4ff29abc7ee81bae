import fc from 'fast-check';
import { evaluate } from '../../lambda/domain/query/evaluate.js';
import type { Query } from '../../lambda/domain/query/query.js';
import { FUZZ, NO_TIME_LIMIT } from '../support/fuzz.js';
import { catalogue } from './hearing.js';
import { HELD, naively } from './naive.js';

const oneOf = fc.constantFrom;
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), arbitrary);
const some = <T>(...items: T[]) => fc.subarray(items, { minLength: 1, maxLength: 4 });
const filter = (kind: string, fields = {}, range: fc.Arbitrary<object> = fc.constant({})) =>
  fc
    .tuple(fc.record({ ...fields, not: oneOf(false, false, true) }), range)
    .map(([given, limits]) => ({ kind, ...given, ...limits }));

const year = oneOf(...HELD, ...HELD.filter((each) => each >= 2016), ...HELD.filter((each) => each >= 2004));
const countries = some(...'SE IE GB DE NO FR NL CH UA IT SM YU AU GR CY LU'.split(' '));
const round = oneOf('final', 'final', 'final', 'semi', 'semi1', 'semi2');
const board = fc.record({ round, half: oneOf(undefined, undefined, undefined, 'jury', 'televote') });
const positions = oneOf(
  { min: 1, max: 1 },
  { min: 2, max: 2 },
  { max: 3 },
  { max: 10 },
  { min: 11 },
  { min: 5, max: 17 },
);
const fromEnd = oneOf(false, false, true);
const end = fc.oneof(
  fc.record({ end: oneOf('top', 'bottom'), rank: oneOf(undefined, 1, 2, 3) }),
  fc.record({ end: oneOf('top', 'bottom'), size: oneOf(2, 5) }),
);

const years = filter('years', { years: fc.uniqueArray(year, { minLength: 1, maxLength: 3 }) });
const span = filter(
  'span',
  {},
  year.chain((at) => oneOf({ min: at }, { max: at }, { min: at - 9, max: at })),
);
const ofContests = [
  years,
  span,
  filter('country', { countries }),
  filter('heldIn', { countries }),
  filter('city', { cities: some('Dublin', 'London', 'Malmö', 'Vienna', 'Luxembourg') }),
];
const ofEntries = [
  ...ofContests,
  filter('role', { role: oneOf('host', 'holder', 'debutant') }),
  filter('language', { languages: some('English', 'French', 'German', 'Italian'), wholly: fc.boolean() }),
  filter('multilingual'),
  filter('place', { board, fromEnd }, positions),
  filter('place', { board: fc.constant({ round: 'final' }), fromEnd }, positions),
  filter('points', { board }, oneOf({ min: 0, max: 0 }, { max: 20 }, { min: 100 }, { min: 50, max: 200 })),
  filter('slot', { round, fromEnd }, positions),
  filter('fate', { fate: oneOf('final', 'qualified', 'eliminated') }),
  filter('semi', { round: oneOf('semi', 'semi1', 'semi2') }),
];
const ofVotes = [
  filter('country', { countries }),
  filter('giver', { countries }),
  filter('score', {}, oneOf({ min: 12, max: 12 }, { min: 0, max: 0 }, { min: 8, max: 10 }, { min: 7 })),
  filter('role', { role: oneOf('host') }),
  filter('place', { board: fc.constant({ round: 'final' }) }, positions),
];

const filtersOf = (all: typeof ofEntries) =>
  fc.uniqueArray(fc.oneof(...all), { maxLength: 3, selector: ({ kind }) => kind });

function queries(
  subject: string,
  filters: fc.Arbitrary<object[]>,
  dimensions: string,
  measures: string,
  rowMeasures = '',
) {
  const measure = oneOf(...measures.split(' '));
  const shapes = [
    fc.record({ pick: maybe(end) }),
    fc.record({ measure, pick: fc.constant(undefined) }),
    fc.record({ measure, groupBy: oneOf(...dimensions.split(' ')), order: maybe(end) }),
    fc.record({
      measure: oneOf('count'),
      groupBy: oneOf(...dimensions.split(' ')),
      having: oneOf({ min: 2 }, { min: 1, max: 1 }),
    }),
    ...(rowMeasures
      ? [fc.record({ measure: oneOf(...rowMeasures.split(' ')), order: maybe(end), pick: maybe(end) })]
      : []),
  ];
  return fc
    .tuple(board, filters, fc.oneof(...shapes))
    .map(([on, all, shape]) => ({ subject, form: 'list', board: on, filters: all, ...shape }) as Query);
}

/** A few years of votes at a time keep the naive side quick. */
const votesOfSomeYears = fc
  .tuple(year, fc.nat(4), filtersOf(ofVotes))
  .map(([max, length, filters]) => [{ kind: 'span', min: max - length, max }, ...filters]);

function evaluated(query: Query): string[] {
  const { rows, items } = evaluate(catalogue, query);
  const found = query.measure
    ? items.flatMap(({ key = '', value }) => (value === undefined ? [] : `${key} ${value.toFixed(6)}`))
    : rows.map(({ year, country, vote }) => `${year} ${country} ${vote?.from ?? ''} ${vote?.points ?? ''}`);
  return found.sort();
}

it.each([
  [
    'entries',
    FUZZ.numRuns * 2,
    queries(
      'entries',
      filtersOf(ofEntries),
      'country year decade language city slot',
      'count sum meanPoints meanPlace bestPlace topScore streak',
      'points place',
    ),
  ],
  [
    'votes',
    FUZZ.numRuns,
    queries('votes', votesOfSomeYears, 'country giver pair year', 'count sum meanPoints topScore streak', 'points'),
  ],
  [
    'contests',
    Math.ceil(FUZZ.numRuns / 3),
    queries('contests', filtersOf(ofContests), 'country city decade', 'count streak'),
  ],
])(
  'agrees with a naive calculation from the CSV files on random queries about %s',
  (_subject, numRuns, arbitrary) => {
    let withFindings = 0;
    const agrees = fc.property(arbitrary, (query) => {
      const expected = naively(query);
      withFindings += Number(expected.length > 0);
      expect(evaluated(query).join('\n')).toBe(expected.join('\n'));
    });
    fc.assert(agrees, { ...FUZZ, numRuns });
    // Two sides that found nothing would agree too.
    expect(withFindings).toBeGreaterThan(numRuns / 3);
  },
  NO_TIME_LIMIT,
);
