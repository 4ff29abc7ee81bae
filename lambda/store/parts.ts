import { createHash } from 'node:crypto';
import type { Catalogue, LiveMode, Recording, StageMark, Stream } from '../domain/catalogue.js';
import type { Contest, Edition, Entry, EntryDetails, Semi, VoteKind } from '../domain/contest.js';
import type { Country, Voter } from '../domain/countries.js';
import { lazily } from '../domain/remembered.js';

/** The catalogue is stored in parts, each a text: one for each year (named by it), `recordings`, `streams`, `live` and `stage`. */
export type PartName = string;

/** Which version of each part is meant. */
export type Versions = Readonly<Record<PartName, string>>;

/** Reads a part's text, on demand. */
export interface Part {
  (): string;
  /** Gives a year's facts, where they are not simply to be parsed from its text. */
  readonly open?: () => Edition;
}

export type Parts = ReadonlyMap<PartName, Part>;

/**
 * A year's text has a line of JSON for each of these, so that a question parses only the line it needs.
 * Format 1 ends after the votes, and its readers pass over whatever follows them.
 */
export const LINE = { contest: 0, entries: 1, votes: 2, format: 3, semiVotes: 4, details: 5 } as const;
export const YEAR_FORMAT = 2;

type StoredVote = readonly [from: Voter, to: Country, kind: VoteKind, points: number];
type StoredSemiVote = readonly [...StoredVote, semi: Semi];

/** A version is a hash of the text, so equal data has one version and damage shows. */
export function versionOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

export function isYearPart(name: PartName): boolean {
  return /^\d{4}$/.test(name);
}

/** Sorts keys, so that the text does not depend on how an object was put together. */
export function encodeJson(value: unknown): string {
  return JSON.stringify(value, (_key, inner: unknown) =>
    inner && typeof inner === 'object' && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}

export function encodeEdition({ contest, entries, votes, semiVotes, details }: Edition): string {
  return [
    encodeJson(contest),
    encodeJson(entries),
    JSON.stringify(votes.map((vote): StoredVote => [vote.from, vote.to, vote.kind, vote.points])),
    encodeJson({ format: YEAR_FORMAT }),
    JSON.stringify(semiVotes.map((vote): StoredSemiVote => [vote.from, vote.to, vote.kind, vote.points, vote.semi])),
    encodeJson(details),
  ].join('\n');
}

/** An edition that reads each field once, on first use. */
export function lazyEdition(read: { readonly [Field in keyof Edition]: () => Edition[Field] }): Edition {
  const known: { -readonly [Field in keyof Edition]?: Edition[Field] } = {};
  return {
    get contest() {
      return (known.contest ??= read.contest());
    },
    get entries() {
      return (known.entries ??= read.entries());
    },
    get votes() {
      return (known.votes ??= read.votes());
    },
    get semiVotes() {
      return (known.semiVotes ??= read.semiVotes());
    },
    get details() {
      return (known.details ??= read.details());
    },
  };
}

export function decodeEdition(read: () => string): Edition {
  const lines = lazily(() => read().split('\n'));
  const parse = (line: number): unknown => JSON.parse(lines()[line] ?? '[]');
  return lazyEdition({
    contest: () => parse(LINE.contest) as Contest,
    entries: () => parse(LINE.entries) as Entry[],
    votes: () => (parse(LINE.votes) as StoredVote[]).map(([from, to, kind, points]) => ({ from, to, kind, points })),
    semiVotes: () =>
      (parse(LINE.semiVotes) as StoredSemiVote[]).map(([from, to, kind, points, semi]) => ({
        from,
        to,
        kind,
        points,
        semi,
      })),
    details: () => parse(LINE.details) as EntryDetails[],
  });
}

/** A part that a publish left alone keeps its reader, and so what was already parsed. */
const decoded = new WeakMap<Part, Edition>();

export function editionOf(part: Part): Edition {
  let edition = decoded.get(part);
  if (!edition) decoded.set(part, (edition = part.open?.() ?? decodeEdition(part)));
  return edition;
}

/** The texts must be sound: from the build's snapshot, or passed by `checkPart`. */
export function catalogueOf(parts: Parts): Catalogue {
  const json = (name: PartName): unknown => JSON.parse(parts.get(name)?.() ?? 'null');
  return {
    years: [...parts.keys()]
      .filter(isYearPart)
      .map(Number)
      .sort((a, b) => a - b),
    edition(year) {
      const part = parts.get(String(year));
      return part && editionOf(part);
    },
    recordings: (json('recordings') as Recording[] | null) ?? [],
    streams: (json('streams') as Stream[] | null) ?? [],
    liveMode: (json('live') as LiveMode | null) ?? 'auto',
    onStage: (json('stage') as StageMark | null) ?? undefined,
  };
}
