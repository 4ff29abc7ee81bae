import type { Entry, Semi, Vote, VoteKind } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import { groupBy } from '../../lambda/domain/lists.js';
import { ENTRIES, VOTES } from './files.js';
import { countryName } from './names.js';
import type { Report } from './report.js';

export interface Scoreboard {
  readonly year: number;
  readonly entries: readonly Entry[];
  readonly votes: readonly Vote[];
  /** Whether a row about this country had a fault, so that its sums prove nothing. */
  readonly isSpoiled: (country: Country) => boolean;
}

const COLUMN = VOTES.columns;
const POINTS_OF = { total: 'points', jury: 'juryPoints', televote: 'publicPoints' } as const;
const KINDS = Object.keys(POINTS_OF) as VoteKind[];

/** Of a semi-final, only the total is kept. */
export function pointsIn(entry: Entry, kind: VoteKind, semi: Semi | undefined): number | undefined {
  if (!semi) return entry[POINTS_OF[kind]];
  return entry.semi === semi && kind === 'total' ? entry.semiPoints : undefined;
}

export const sumOf = (votes: readonly Pick<Vote, 'points'>[]): number =>
  votes.reduce((sum, { points }) => sum + points, 0);
const pairOf = ({ from, to }: Vote): string => `from ${countryName(from)} to ${countryName(to)}`;

/** Adds the totals to votes that were given only as their jury and televote halves. */
export function withTotals<Row extends Vote>(votes: readonly Row[]): readonly Row[] {
  if (votes.some(({ kind }) => kind === 'total')) return votes;
  const pairs = [...groupBy(votes, pairOf).values()];
  return [...votes, ...pairs.map((halves): Row => ({ ...halves[0], kind: 'total', points: sumOf(halves) }))];
}

function checkHalves(votes: readonly Vote[], isSpoiled: Scoreboard['isSpoiled'], report: Report): void {
  if (!KINDS.every((kind) => votes.some((vote) => vote.kind === kind))) return;
  for (const [pair, given] of groupBy(votes, pairOf)) {
    const total = given.find(({ kind }) => kind === 'total');
    const halves = sumOf(given.filter((vote) => vote !== total));
    if (halves === (total?.points ?? 0) || isSpoiled(given[0].to)) continue;
    const cause = `the jury and televote points ${pair} add up to ${halves}, but their total is ${total?.points ?? 0}.`;
    report.fault(total ?? given[0], COLUMN.points, cause);
  }
}

function checkSums({ year, entries, votes, isSpoiled }: Scoreboard, report: Report): void {
  const areNew = votes.some((vote) => report.isFromFile(vote));
  const source = areNew ? 'votes' : 'published votes';
  const advice = areNew ? '' : ` Add the ${year} votes to votes.csv, or publish with --drop-votes.`;
  const first = entries.find((entry) => report.isFromFile(entry));
  if (!areNew && first && entries.every(({ place, points }) => (place ?? points) === undefined)) {
    // Dropping the votes would get these rows through, and lose the results as well.
    const cause = `these rows have no places or points, so they would remove the published results of ${year}.`;
    const mend = 'Head the results final_place and final_points, or merge the rows with "eurovision data import".';
    return report.fault(first, ENTRIES.columns.points, `${cause} ${mend}`);
  }
  const received = groupBy(withTotals(votes), ({ to }) => to);
  const kinds = KINDS.filter((kind) => kind === 'total' || votes.some((vote) => vote.kind === kind));

  for (const entry of entries.filter(({ country }) => !isSpoiled(country))) {
    for (const kind of kinds) {
      const own = received.get(entry.country)?.filter((vote) => vote.kind === kind) ?? [];
      const [stated, column] = [entry[POINTS_OF[kind]], ENTRIES.columns[POINTS_OF[kind]]];
      if (sumOf(own) === (stated ?? 0) || (stated === undefined && kind !== 'total')) continue;
      const sum = `the ${source} (${kind}) for ${countryName(entry.country)} in ${year} add up to ${sumOf(own)}`;
      const cause = `${sum}, but its ${column.name} is ${stated ?? 'empty'}.${advice}`;
      const vote = votes.find((one) => one.to === entry.country && report.isFromFile(one));
      if (vote)
        report.fault(
          vote,
          COLUMN.points,
          `${sum}, but ${report.isFromFile(entry) ? 'entries.csv' : 'the published scoreboard'} has ${stated ?? 'none'}${report.pointTo(entry)}.`,
        );
      else report.fault(entry, column, cause);
    }
  }

  const absent = [...received].filter(([to]) => !isSpoiled(to) && !entries.some(({ country }) => country === to));
  if (areNew) {
    for (const [to, [vote]] of absent) report.fault(vote, COLUMN.to, `${countryName(to)} has no entry in ${year}.`);
  } else if (absent.length > 0) {
    const left = absent.map(([to]) => to).join(', ');
    const cause = `these rows replace all of ${year}, but leave out ${left}, which the published votes give points to.`;
    report.fault(entries[0] ?? {}, ENTRIES.columns.country, cause + advice);
  }
}

/** Checks one show's votes among themselves, and gives them without their doubles. */
export function checkAmongThemselves<Row extends Vote>(
  all: readonly Row[],
  isSpoiled: Scoreboard['isSpoiled'],
  report: Report,
): Row[] {
  for (const vote of all.filter(({ from, to, points }) => from === to && points > 0)) {
    report.fault(vote, COLUMN.to, `${countryName(vote.to)} (${vote.to}) cannot vote for itself.`);
  }
  const votes = report.withoutDoubles(all, COLUMN.to, (vote) => `the ${vote.kind} vote ${pairOf(vote)}`);
  checkHalves(votes, isSpoiled, report);
  return votes;
}

/** Checks the final's votes among themselves and, unless there is no scoreboard to hand, against it. */
export function checkVotes(board: Scoreboard, report: Report, hasScoreboard = true): void {
  if (board.votes.length === 0) return;
  const votes = checkAmongThemselves(board.votes, board.isSpoiled, report);
  if (hasScoreboard) checkSums({ ...board, votes }, report);
}
