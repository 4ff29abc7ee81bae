import type { Edition, Entry, Vote } from '../../lambda/domain/contest.js';
import { groupBy } from '../../lambda/domain/lists.js';
import { saysAnything } from '../../lambda/store/fitting.js';
import { encodeEdition } from '../../lambda/store/parts.js';
import { checkDetails } from './check-details.js';
import { checkContest, checkEntries } from './check-entries.js';
import { checkSemiVotes } from './check-semi-votes.js';
import { checkVotes, withTotals, type Scoreboard } from './check-votes.js';
import type { Report } from './report.js';

type SortKey = readonly (string | number | undefined)[];

/** Sorts by each key in turn, with the unknown last. */
export function sortedBy<Row>(rows: readonly Row[], keyOf: (row: Row) => SortKey): Row[] {
  const compare = (a: SortKey, b: SortKey): number => {
    const index = a.findIndex((value, i) => value !== b[i]);
    const [x, y] = [a[index], b[index]];
    return index < 0 ? 0 : y === undefined || (x !== undefined && x < y) ? -1 : 1;
  };
  const keyed = rows.map((row) => ({ row, key: keyOf(row) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ row }) => row);
}

export function emptyEdition(year: number): Edition {
  return { contest: { year, status: 'scheduled', presenters: [] }, entries: [], votes: [], semiVotes: [], details: [] };
}

export function checkEdition(
  edition: Edition,
  report: Report,
  {
    isSpoiled = () => false,
    hasScoreboard = true,
  }: Partial<Pick<Scoreboard, 'isSpoiled'>> & { hasScoreboard?: boolean } = {},
): void {
  const { contest, entries, votes, semiVotes } = edition;
  checkContest(contest, report);
  const distinct = checkEntries(entries, contest, report);
  const board = { year: contest.year, entries: distinct, isSpoiled };
  checkVotes({ ...board, votes }, report, hasScoreboard);
  checkSemiVotes({ ...board, votes: semiVotes }, report, hasScoreboard);
  if (hasScoreboard) checkDetails({ ...edition, entries: distinct }, isSpoiled, report);
}

/** A word processor curls quotes and lengthens dashes. A name that differs in nothing else keeps its published form. */
export function spelledAsBefore({ contest, entries, details, ...votes }: Edition, old: Edition): Edition {
  const plain = (text: string): string => text.replace(/[‘’]/g, "'").replace(/[“”„]/g, '"').replace(/[–—]/g, '-');
  const textsOf = (row: object): string[] =>
    Object.values(row)
      .flat()
      .filter((value) => typeof value === 'string');
  const known = new Set([old.contest, ...old.entries, ...old.details].flatMap(textsOf));
  const respell = (_key: string, value: unknown): unknown =>
    typeof value === 'string' && !known.has(value) && known.has(plain(value)) ? plain(value) : value;
  return { ...(JSON.parse(JSON.stringify({ contest, entries, details }), respell) as Edition), ...votes };
}

const entryOrder = (e: Entry): SortKey => [e.place, e.runningOrder, e.semi, e.semiPlace, e.country, e.song];
const voteOrder = (v: Vote): SortKey => [v.from, ['total', 'jury', 'televote'].indexOf(v.kind), -v.points, v.to];

function settledVotes<Row extends Vote>(votes: readonly Row[]): Row[] {
  return sortedBy(
    withTotals(votes).filter(({ points }) => points > 0),
    voteOrder,
  );
}

/** The stored text of a year. Equal facts give one text, whatever the order of the rows, and so one version. */
export function editionText({ contest, entries, votes, semiVotes, details }: Edition): string {
  const isCancelled = contest.status === 'cancelled';
  const settled = entries.map((entry): Entry => (isCancelled ? { ...entry, status: 'cancelled' } : entry));
  const semis = sortedBy([...groupBy(semiVotes, ({ semi }) => semi)], ([semi]) => [semi]);
  return encodeEdition({
    contest: entries.some(({ place }) => place === 1) ? { ...contest, status: 'held' } : contest,
    entries: sortedBy(settled, entryOrder),
    votes: settledVotes(votes),
    semiVotes: semis.flatMap(([, given]) => settledVotes(given)),
    details: sortedBy(details.filter(saysAnything), ({ country }) => [country]),
  });
}
