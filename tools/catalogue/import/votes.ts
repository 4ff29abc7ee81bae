import type { Edition, Entry, Semi, Vote } from '../../../lambda/domain/contest.js';
import { groupBy, unique } from '../../../lambda/domain/lists.js';
import { checkAmongThemselves, pointsIn, sumOf, withTotals } from '../check-votes.js';
import { VOTES } from '../files.js';
import { countryName } from '../names.js';
import type { Report } from '../report.js';
import { semiOf } from '../rounds.js';
import type { ImportRequest } from './request.js';

const isTotal = ({ kind }: Vote): boolean => kind === 'total';
const ballotOf = ({ from, kind }: Vote): string => `${from} ${kind}`;
const totalsOf = (halves: readonly Vote[]): Vote[] => withTotals(halves).filter(isTotal);
const textOf = (totals: readonly Vote[]): string =>
  String(totals.map(({ from, to, points }) => [from, to, points].join()).sort());

/** Each ballot that is given takes the place of that voter's. The others stay. */
function mergedVotes(given: readonly Vote[], old: readonly Vote[], report: Report): Vote[] {
  const replaced = new Set(given.map(ballotOf));
  const all = [...given, ...old.filter((vote) => !replaced.has(ballotOf(vote)))];
  const [totals, halves] = [all.filter(isTotal), all.filter((vote) => !isTotal(vote))];
  if (!given.some(isTotal)) {
    const isStale = (total: Vote): boolean => given.some(({ from }) => from === total.from);
    return [...halves, ...totals.filter((total) => !isStale(total)), ...totalsOf(halves).filter(isStale)];
  }
  if (!given.every(isTotal) || halves.length === 0 || textOf(totalsOf(halves)) === textOf(totals)) return all;
  report.warn(
    given[0] ?? {},
    VOTES.columns.points,
    'the published jury and public votes do not add up to these, and are removed.',
  );
  return totals;
}

/** With one half alone, Alexa would take it for all the votes. */
function refuseLoneHalf(votes: readonly Vote[], entries: readonly Entry[], semi: Semi | undefined): void {
  const [half, ...others] = unique(votes.filter((vote) => !isTotal(vote)).map(({ kind }) => kind));
  const stated = entries.reduce((sum, entry) => sum + (pointsIn(entry, 'total', semi) ?? 0), 0);
  const isAll =
    stated === sumOf(votes.filter(({ kind }) => kind === half)) || (semi && stated === 0 && half === 'televote');
  if (!half || others.length > 0 || isAll) return;
  throw new Error(`These are only the ${half} votes. Import both halves at once: JURY_FILE --televotes PUBLIC_FILE.`);
}

/** Votes may come before the scoreboard does. */
function withPoints(
  entries: readonly Entry[],
  votes: readonly Vote[],
  semi: Semi | undefined,
  report: Report,
): Entry[] {
  const received = groupBy(votes.filter(isTotal), ({ to }) => to);
  const lacking = entries.filter(
    (entry) =>
      received.has(entry.country) && (!semi || entry.semi === semi) && pointsIn(entry, 'total', semi) === undefined,
  );
  if (lacking.length > 0) {
    const names = lacking.map(({ country }) => countryName(country)).join(', ');
    report.warn(
      votes[0] ?? {},
      VOTES.columns.points,
      `no points are published for ${names}, so they get the sum of these votes.`,
    );
  }
  return entries.map((entry) =>
    lacking.includes(entry)
      ? { ...entry, [semi ? 'semiPoints' : 'points']: sumOf(received.get(entry.country) ?? []) }
      : entry,
  );
}

/** Lays one show's votes over a year, voter by voter. */
export function withVotes(all: readonly Vote[], old: Edition, { year, round }: ImportRequest, report: Report): Edition {
  if (!round) throw new Error('These are votes, so give --round.');
  const given = checkAmongThemselves(all, () => false, report);
  report.findings.refuseIfFaulty();
  if (given.length === 0) throw new Error('The table has no points in it.');
  const semi = semiOf(round, year);
  const votes = mergedVotes(given, semi ? old.semiVotes.filter((vote) => vote.semi === semi) : old.votes, report);
  refuseLoneHalf(votes, old.entries, semi);
  const entries = withPoints(old.entries, votes, semi, report);
  if (!semi) return { ...old, entries, votes };
  const others = old.semiVotes.filter((vote) => vote.semi !== semi);
  return { ...old, entries, semiVotes: [...others, ...votes.map((vote) => report.locateAs({ ...vote, semi }, vote))] };
}
