import { derived, type Catalogue } from '../catalogue.js';
import type { Edition, Entry, Semi, Vote, VoteKind } from '../contest.js';
import { PARTICIPANTS, type Country } from '../countries.js';
import { LAST_YEAR_OF_STATE } from '../groups.js';
import { groupBy, unique } from '../lists.js';
import { hasFullField, isFinalist } from '../results.js';
import { TOP_MARK } from '../votes.js';
import { entriesOf } from '../winners.js';
import { isInRound, semisOfRound, type Lack } from './boards.js';
import { filterOf, onlyCountry, onlyGiver, within, type Query } from './query.js';

type CastVote = Vote & { readonly semi?: Semi };

/** One entry, vote, contest or absence. */
export interface Row {
  readonly edition: Edition;
  readonly year: number;
  /** The entry's, the receiver, the host or the absentee. */
  readonly country?: Country;
  readonly entry?: Entry;
  readonly vote?: CastVote;
}

const entryRows = derived((edition: Edition): readonly Row[] =>
  edition.entries.map((entry) => ({ edition, year: entry.year, country: entry.country, entry })),
);

/** The entry that a vote went to, or the host's. */
export function entryOf({ entry, edition, country }: Row): Entry | undefined {
  return entry ?? edition.entries.find((each) => each.country === country);
}

/** The data holds no vote of no points, so those are filled in for every voter and song of a show. */
function withZeros(edition: Edition, votes: readonly CastVote[]): CastVote[] {
  return [...groupBy(votes, ({ from, kind, semi }) => `${from} ${kind} ${semi}`).values()].flatMap((ballot) => {
    const [{ from, kind, semi }] = ballot;
    const given = new Set<string>([from, ...ballot.map(({ to }) => to)]);
    const passedOver = edition.entries.filter(
      (entry) => (semi ? entry.semi === semi : isFinalist(entry)) && !given.has(entry.country),
    );
    return [...ballot, ...passedOver.map(({ country: to }) => ({ from, to, kind, semi, points: 0 }))];
  });
}

/** Where a country gives two sets of points, "twelve points" is a jury's or a public's, and never their sum. */
function asksForBallots(query: Query): boolean {
  const score = query.filters.find((filter) => filter.kind === 'score');
  const inner = query.filters.find((filter) => filter.kind === 'ever');
  if (score) return score.max !== undefined && score.max > 0 && score.max <= TOP_MARK;
  return inner !== undefined && asksForBallots(inner.query);
}

function asksForZeros(query: Query): boolean {
  return (
    query.filters.some((filter) => filter.kind === 'score' && within(filter, 0) !== Boolean(filter.not)) ||
    query.filters.some((filter) => filter.kind === 'ever') ||
    (!filterOf(query, 'score') && Boolean(onlyGiver(query) && onlyCountry(query))) ||
    query.measure === 'meanPoints' ||
    query.measure === 'rate' ||
    query.form === 'compare' ||
    query.order?.end === 'bottom'
  );
}

const voteRows = derived<Map<string, readonly Row[] | Lack>, Edition>(() => new Map());

function votesIn(edition: Edition, query: Query): readonly Row[] | Lack {
  const { round, half } = query.board;
  const [ballots, zeros] = [asksForBallots(query), asksForZeros(query)];
  const key = `${round} ${half ?? ballots} ${zeros}`;
  const known = voteRows(edition).get(key);
  if (known) return known;

  const all: readonly CastVote[] =
    round === 'final' ? edition.votes : edition.semiVotes.filter(({ semi }) => isInRound(semi, round));
  const isHalved = all.some(({ kind }) => kind !== 'total');
  const isWanted = (kind: VoteKind): boolean => (half ? kind === half : (kind !== 'total') === (ballots && isHalved));
  const votes = isHalved || half ? all.filter(({ kind }) => isWanted(kind)) : all;
  const { year } = edition.contest;
  const wasHeld = round === 'final' || semisOfRound(edition, round).length > 0;
  const rows =
    votes.length === 0 && wasHeld
      ? all.length > 0
        ? 'halves'
        : 'votes'
      : (zeros ? withZeros(edition, votes) : votes).map((vote) => ({ edition, year, country: vote.to, vote }));
  voteRows(edition).set(key, rows);
  return rows;
}

function absencesIn(catalogue: Catalogue, edition: Edition): readonly Row[] | Lack {
  if (!hasFullField(edition)) return 'field';
  const { year } = edition.contest;
  const present = unique(edition.entries.map(({ country }) => country));
  return PARTICIPANTS.filter(
    (country) =>
      !present.includes(country) &&
      (entriesOf(catalogue, country)[0]?.year ?? year) < year &&
      year <= (LAST_YEAR_OF_STATE[country] ?? year),
  ).map((country) => ({ edition, year, country }));
}

/** One year's rows of the query's subject, before any filter. */
export function rowsIn(catalogue: Catalogue, edition: Edition, query: Query): readonly Row[] | Lack {
  switch (query.subject) {
    case 'entries':
      return entryRows(edition);
    case 'votes':
      return votesIn(edition, query);
    case 'contests':
      return [{ edition, year: edition.contest.year, country: edition.contest.hostCountry }];
    case 'absences':
      return absencesIn(catalogue, edition);
  }
}

/** The two songs of a country in 1956 are one occasion. Each vote is one. */
export function occasionsIn(rows: readonly Row[]): number {
  if (rows[0]?.vote) return rows.length;
  return new Set(rows.map(({ year, country }) => `${year}${country}`)).size;
}

export function yearsIn(rows: readonly Row[]): number[] {
  return unique(rows.map(({ year }) => year));
}
