import type { Semi, SemiVote } from '../../lambda/domain/contest.js';
import { groupBy, unique, type NonEmpty } from '../../lambda/domain/lists.js';
import { checkAmongThemselves, sumOf, withTotals, type Scoreboard } from './check-votes.js';
import { ENTRIES, SEMI_VOTES } from './files.js';
import { countryName, semiName } from './names.js';
import type { Report } from './report.js';

interface SemiBoard extends Scoreboard {
  readonly votes: readonly SemiVote[];
}

const COLUMN = SEMI_VOTES.columns;
const BALLOT = [12, 10, 8, 7, 6, 5, 4, 3, 2, 1];
const BALLOT_POINTS = 58;

function checkBallot(ballot: NonEmpty<SemiVote>, report: Report): void {
  const [{ from, kind, semi }] = ballot;
  const given = ballot.filter(({ points }) => points > 0);
  // A total that comes without its halves may be the sum of two ballots.
  const isTwo = kind === 'total' && sumOf(given) === 2 * BALLOT_POINTS && given.every(({ points }) => points <= 24);
  const missing = BALLOT.filter((score) => !given.some(({ points }) => points === score));
  const extra = given.filter(
    (vote) => !BALLOT.includes(vote.points) || given.find(({ points }) => points === vote.points) !== vote,
  );
  if (isTwo || missing.length + extra.length === 0) return;
  const flaws = [
    ...(missing.length > 0 ? [`lacks ${missing.join(', ')}`] : []),
    ...(extra.length > 0 ? [`has an extra ${extra.map(({ points }) => points).join(', ')}`] : []),
  ];
  const whose = `the ballot (${kind}) of ${countryName(from)} in ${semiName(semi)}`;
  report.fault(extra[0] ?? ballot[0], COLUMN.points, `${whose} ${flaws.join(' and ')}. It gives 1 to 8, 10 and 12.`);
}

function checkBallots(votes: readonly SemiVote[], report: Report): void {
  for (const given of groupBy(votes, ({ from }) => from).values()) {
    const halves = given.filter(({ kind }) => kind !== 'total');
    for (const ballot of groupBy(halves.length > 0 ? halves : given, ({ kind }) => kind).values()) {
      checkBallot(ballot, report);
    }
  }
}

function checkAgainstEntries(semi: Semi, { year, entries, votes, isSpoiled }: SemiBoard, report: Report): void {
  const field = entries.filter((entry) => entry.semi === semi);
  const totals = withTotals(votes).filter(({ kind }) => kind === 'total');
  for (const entry of field.filter(({ country }) => !isSpoiled(country))) {
    const { country, semiPoints } = entry;
    const received = sumOf(totals.filter(({ to }) => to === country));
    if (received === (semiPoints ?? 0)) continue;
    const sum = `the votes for ${countryName(country)} in ${semiName(semi)} of ${year} add up to ${received}`;
    const cause = `${sum}, but its semi_points in entries.csv is ${semiPoints ?? 'empty'}`;
    const vote = votes.find(({ to }) => to === country);
    if (!vote && report.isFromFile(entry)) report.fault(entry, ENTRIES.columns.semiPoints, `${cause}.`);
    else report.fault(vote ?? votes[0] ?? entry, COLUMN.points, `${cause}${report.pointTo(entry)}.`);
  }
  for (const [to, [vote]] of groupBy(votes, ({ to }) => to)) {
    if (isSpoiled(to) || field.some(({ country }) => country === to)) continue;
    report.fault(vote, COLUMN.to, `${countryName(to)} has no entry in ${semiName(semi)} of ${year}.`);
  }
  for (const [from, [vote]] of groupBy(votes, ({ from }) => from)) {
    const own = entries.find(({ country }) => country === from)?.semi ?? semi;
    if (own === semi) continue;
    report.warn(vote, COLUMN.from, `${countryName(from)} votes in ${semiName(semi)}, but sings in ${semiName(own)}.`);
  }
}

/** Checks each semi-final that has votes: among themselves and, unless there are no entries to hand, against those. */
export function checkSemiVotes(board: SemiBoard, report: Report, hasScoreboard: boolean): void {
  for (const [semi, all] of groupBy(board.votes, (vote) => vote.semi)) {
    const votes = checkAmongThemselves(all, board.isSpoiled, report);
    const singers = board.entries.filter((entry) => entry.semi === semi);
    const field = unique([...singers.map(({ country }) => country), ...votes.map(({ to }) => to)]);
    // A smaller field cannot fill a ballot, and an unreadable row has left a hole in one.
    if (field.length > BALLOT.length && !field.some(board.isSpoiled)) checkBallots(votes, report);
    if (hasScoreboard) checkAgainstEntries(semi, { ...board, votes }, report);
  }
}
