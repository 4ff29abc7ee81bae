/** The answer to a query, worked out from the CSV files in the plainest way. It imports nothing of the skill. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';

type Line = Record<string, string>;

function table(name: string): Line[] {
  return parse(readFileSync(join(__dirname, '../../data', `${name}.csv`)), { columns: true });
}

function grouped<T>(items: T[], keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items)
    for (const key of keysOf(item)) (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  return groups;
}

const distinct = <T>(items: T[]) => [...new Set(items)];
const total = (figures: number[]) => figures.reduce((sum, figure) => sum + figure, 0);

const CONTESTS = new Map(table('contests').flatMap((line) => (line.status === 'held' ? [[line.year, line]] : [])));
const ENTRIES = grouped(table('entries'), ({ year }) => [year]);
const VOTES = grouped([...table('votes'), ...table('semi-votes')], ({ year, semi = '' }) => [year + semi]);
const SEMI_SLOTS = new Map(table('entry-details').map((line) => [line.year + line.country, line.semi_running_order]));
const SHOWS = { final: [''], semi: ['SF', '1', '2'], semi1: ['SF', '1'], semi2: ['2'] };

export const HELD = [...CONTESTS.keys()].map(Number);

/** The data does not say. Such a row passes neither a filter nor its negation. */
const UNKNOWN = NaN;

interface Row {
  year: number;
  country: string;
  entry?: Line;
  giver?: string;
  points?: number;
}

/** '' is the final. */
function songsIn(year: string, show: string): Line[] {
  return ENTRIES.get(year)!.filter((line) => (show ? line.semi === show : line.final_running_order !== ''));
}

function showOf(entry: Line, round: string): string | undefined {
  if (round === 'final') return entry.final_running_order ? '' : undefined;
  return SHOWS[round].includes(entry.semi) ? entry.semi : undefined;
}

const halves = new Map<string, Map<string, Line[]>>();

function pointsOf(entry: Line, { round, half }): number | undefined {
  const show = showOf(entry, round);
  if (show === undefined) return undefined;
  if (!show) return parseInt(entry[half ? `final_${half}_points` : 'final_points']);
  if (!half) return parseInt(entry.semi_points);
  const key = entry.year + show + half;
  if (!halves.has(key))
    halves.set(
      key,
      grouped(VOTES.get(entry.year + show)!, (vote) => (vote.kind === half ? [vote.to] : [])),
    );
  const votes = halves.get(key)!;
  return votes.size === 0 ? UNKNOWN : total((votes.get(entry.country) ?? []).map(({ points }) => +points));
}

function placeOf(entry: Line, board): number | undefined {
  const show = showOf(entry, board.round);
  if (show === undefined) return undefined;
  if (!board.half) return parseInt(show ? entry.semi_place : entry.final_place);
  const own = pointsOf(entry, board)!;
  if (Number.isNaN(own)) return UNKNOWN;
  return 1 + songsIn(entry.year, show).filter((other) => pointsOf(other, board)! > own).length;
}

function slotOf(entry: Line, { round }): number | undefined {
  const show = showOf(entry, round);
  if (show === undefined) return undefined;
  return parseInt(show ? SEMI_SLOTS.get(entry.year + entry.country)! : entry.final_running_order);
}

function position(of: typeof placeOf, entry: Line, board, fromEnd: boolean): number | undefined {
  const own = of(entry, board);
  if (!fromEnd || own === undefined) return own;
  const all = songsIn(entry.year, showOf(entry, board.round)!).map((other) => of(other, board)!);
  return all.some(Number.isNaN) ? UNKNOWN : distinct(all).filter((other) => other >= own).length;
}

function inRange(value: number | undefined, { min = -Infinity, max = Infinity }): boolean | undefined {
  return Number.isNaN(value) ? undefined : value !== undefined && value >= min && value <= max;
}

function hasRole(role: string, { year, country }: Row): boolean {
  const own = (at: number) => (ENTRIES.get(String(at)) ?? []).filter((line) => line.country === country);
  const earlier = HELD.filter((each) => each < year);
  if (role === 'host') return CONTESTS.get(String(year))!.host_country === country;
  if (role === 'holder') return own(earlier.at(-1)!).some((line) => line.final_place === '1');
  return earlier.every((each) => own(each).length === 0);
}

function holds(filter, row: Row): boolean | undefined {
  const entry = row.entry!;
  const contest = CONTESTS.get(String(row.year))!;
  switch (filter.kind) {
    case 'years':
      return filter.years.includes(row.year);
    case 'span':
      return inRange(row.year, filter);
    case 'country':
      return filter.countries.includes(row.country);
    case 'giver':
      return filter.countries.includes(row.giver);
    case 'score':
      return inRange(row.points, filter);
    case 'heldIn':
      return filter.countries.includes(contest.host_country);
    case 'city':
      return filter.cities.includes(contest.host_city);
    case 'role':
      return hasRole(filter.role, row);
    case 'language':
      if (!entry.languages) return undefined;
      return entry.languages.split(';')[filter.wholly ? 'every' : 'some']((each) => filter.languages.includes(each));
    case 'multilingual':
      return entry.languages ? entry.languages.includes(';') : undefined;
    case 'points':
      return inRange(pointsOf(entry, filter.board), filter);
    case 'slot':
      return inRange(position(slotOf, entry, filter, filter.fromEnd), filter);
    case 'semi':
      return showOf(entry, filter.round) !== undefined;
    case 'place': {
      const { board, fromEnd, max } = filter;
      // Of 1956, only who won is known.
      if (row.year === 1956 && board.round === 'final' && !board.half && !fromEnd && max === 1)
        return entry.final_place === '1';
      return inRange(position(placeOf, entry, board, fromEnd), filter);
    }
    case 'fate': {
      const isThrough = entry.final_running_order !== '' || entry.status === 'disqualified';
      if (filter.fate === 'final') return entry.final_running_order !== '';
      return entry.semi !== '' && isThrough === (filter.fate === 'qualified');
    }
    default:
      throw new Error(`No naive reading of ${filter.kind}`);
  }
}

/** Every voter's points for every other song of the show, none included. */
function votesIn(year: string, show: string, { board, filters }): Row[] {
  const all = VOTES.get(year + show) ?? [];
  const score = filters.find(({ kind }) => kind === 'score');
  // Twelve points are a jury's or a public's, where a country gives both.
  const isOfBallots = score?.max > 0 && score.max <= 12 && all.some(({ kind }) => kind !== 'total');
  const kinds = board.half ? [board.half] : isOfBallots ? ['jury', 'televote'] : ['total'];
  const songs = songsIn(year, show);
  const ballots = grouped(all, ({ from, kind }) => (kinds.includes(kind) ? [from + kind] : []));
  return [...ballots.values()].flatMap((ballot) =>
    songs.flatMap((entry) => {
      const [{ from: giver }, { country }] = [ballot[0], entry];
      const points = Number(ballot.find(({ to }) => to === country)?.points ?? 0);
      return giver === country ? [] : { year: +year, country, entry, giver, points };
    }),
  );
}

/** No points are no vote, unless they are what is asked for, or belong in a mean, a minimum or one pair's history. */
function countsNothing({ filters, measure, order }): boolean {
  const score = filters.find(({ kind }) => kind === 'score');
  const isOne = (wanted: string) =>
    filters.some(({ kind, not, countries }) => kind === wanted && !not && countries.length === 1);
  return (
    score !== undefined || measure === 'meanPoints' || order?.end === 'bottom' || (isOne('giver') && isOne('country'))
  );
}

function rowsOf(query): Row[] {
  const passes = (filters, row: Row) => filters.every((filter) => holds(filter, row) === !filter.not);
  const times = query.filters.filter(({ kind }) => kind === 'years' || kind === 'span');
  const rows = HELD.filter((year) => passes(times, { year, country: '' })).flatMap((year): Row[] => {
    if (query.subject === 'contests') return [{ year, country: CONTESTS.get(String(year))!.host_country }];
    if (query.subject === 'entries')
      return ENTRIES.get(String(year))!.map((entry) => ({ year, country: entry.country, entry }));
    const votes = SHOWS[query.board.round].flatMap((show) => votesIn(String(year), show, query));
    return countsNothing(query) ? votes : votes.filter(({ points }) => points > 0);
  });
  return rows.filter((row) => passes(query.filters, row));
}

function keysOf(by: string, row: Row, board): string[] {
  const { year, country, giver, entry } = row;
  if (by === 'language') return entry!.languages.split(';').filter((language) => language && language !== 'others');
  if (by === 'slot') return [slotOf(entry!, board)].filter(Boolean).map(String);
  if (by === 'pair') return giver === 'ROW' ? [] : [[giver, country].sort().join(' ')];
  const city = CONTESTS.get(String(year))!.host_city;
  return [String({ country, giver, city, year, decade: Math.floor(year / 10) * 10 }[by])];
}

/** The length of each run of contests. 2020 was not held, and so breaks none. */
function streaks(rows: Row[]): number[] {
  const marks = HELD.map((year) => (rows.some((row) => row.year === year) ? 'x' : ' ')).join('');
  return (marks.match(/x+/g) ?? []).map(({ length }) => length);
}

function measured(measure: string, rows: Row[], figures: number[]): number[] {
  // The two songs that each country sent in 1956 are one appearance.
  if (measure === 'count')
    return [rows[0]?.giver ? rows.length : distinct(rows.map((row) => row.year + row.country)).length];
  if (measure === 'sum') return [total(figures)];
  if (measure === 'streak') return streaks(rows);
  if (measure === 'points' || measure === 'place' || rows.length === 0) return figures;
  if (measure === 'bestPlace') return [Math.min(...figures)];
  return [measure === 'topScore' ? Math.max(...figures) : total(figures) / rows.length];
}

/** The values at one rank, or the first so many, from the given end of an ascending scale. */
function wanted(values: number[], isAscending: boolean, { rank = 1, size = 0 }): number[] {
  const sorted = values.toSorted((a, b) => (isAscending ? a - b : b - a));
  return size ? sorted.slice(0, size) : distinct(sorted).slice(rank - 1, rank);
}

/** The rows that a query finds or, with a measure, each group's value. */
export function naively(query): string[] {
  const { measure, board, groupBy, having = {}, order, pick } = query;
  const isOfPlace = /place/i.test(measure);
  const figureOf = (row: Row) => row.points ?? (isOfPlace ? placeOf : pointsOf)(row.entry!, board)!;
  const hasFigures = measure && measure !== 'count' && measure !== 'streak';
  let rows = rowsOf(query).filter((row) => !hasFigures || Number.isInteger(figureOf(row)));
  if (pick) {
    const years = wanted(
      rows.map(({ year }) => year),
      pick.end === 'top',
      pick,
    );
    rows = rows.filter(({ year }) => years.includes(year));
  }
  if (!measure)
    return rows.map(({ year, country, giver = '', points = '' }) => `${year} ${country} ${giver} ${points}`).sort();

  const groups = groupBy ? grouped(rows, (row) => keysOf(groupBy, row, board)) : new Map([['', rows]]);
  const items = [...groups]
    .flatMap(([key, group]) =>
      measured(measure, group, hasFigures ? group.map(figureOf) : []).map((value) => ({ key, value })),
    )
    .filter(({ value }) => inRange(value, having));
  const values = items.map(({ value }) => value);
  const kept = new Set(order ? wanted(values, isOfPlace === (order.end === 'top'), order) : values);
  return items.flatMap(({ key, value }) => (kept.has(value) ? `${key} ${value.toFixed(6)}` : [])).sort();
}
