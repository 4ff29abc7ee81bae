import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Contest, Edition, Entry, EntryDetails, SemiVote } from '../domain/contest.js';
import { lazily } from '../domain/remembered.js';
import { unpackVotes } from './packed-votes.js';
import { encodeEdition, lazyEdition, type Part, type PartName, type Parts, type Versions } from './parts.js';

export interface Snapshot {
  readonly versions: Versions;
  /** The versions that the same years have in a table of format 1. */
  readonly format1Versions?: Versions;
  readonly parts: Parts;
}

/**
 * Each field of an edition has a file, which holds it for one year after another: votes packed, the rest as JSON in
 * ASCII. So a question reads only the fields and the years that it needs. Any other part has a file with its text.
 */
export interface SnapshotIndex extends Required<Omit<Snapshot, 'parts'>> {
  readonly years: readonly PartName[];
  /** Where each year ends in each field's file. */
  readonly ends: Readonly<Record<keyof Edition, readonly number[]>>;
}

export const SNAPSHOT_INDEX = 'index.json';

/** A question that reads more years than these is likely to read them all, and one call is then quicker. */
const MOST_READ_SINGLY = 3;

function readRange(path: string, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  const file = openSync(path, 'r');
  try {
    if (readSync(file, bytes, 0, bytes.length, start) < bytes.length) throw new Error(`${path} is cut short`);
    return bytes;
  } finally {
    closeSync(file);
  }
}

/** Gives the bytes of the nth year. */
function fieldReader(path: string, ends: readonly number[]): (nth: number) => Buffer {
  const whole = lazily(() => readRange(path, 0, ends.at(-1) ?? 0));
  let reads = 0;
  return (nth) => {
    const [start, end] = [ends[nth - 1] ?? 0, ends[nth] ?? 0];
    return ++reads > MOST_READ_SINGLY ? whole().subarray(start, end) : readRange(path, start, end);
  };
}

/** Opens the copy of `data/` that the build puts beside the bundle. Nothing is read until a question needs it. */
export function openSnapshot(folder: string): Snapshot {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { versions, format1Versions, years, ends } = JSON.parse(read(SNAPSHOT_INDEX)) as SnapshotIndex;
  const field = (name: keyof Edition): ((nth: number) => Buffer) => fieldReader(join(folder, name), ends[name]);
  const [contest, entries, details] = [field('contest'), field('entries'), field('details')];
  const [votes, semiVotes] = [field('votes'), field('semiVotes')];
  const json = (bytes: Buffer): unknown => JSON.parse(bytes.toString('latin1'));

  function yearPart(nth: number): Part {
    const open = (): Edition =>
      lazyEdition({
        contest: () => json(contest(nth)) as Contest,
        entries: () => json(entries(nth)) as Entry[],
        votes: () => unpackVotes(votes(nth)),
        semiVotes: () => unpackVotes(semiVotes(nth)) as SemiVote[],
        details: () => json(details(nth)) as EntryDetails[],
      });
    const text = (): string => encodeEdition(open());
    text.open = open;
    return text;
  }

  const parts = new Map<PartName, Part>();
  years.forEach((name, nth) => parts.set(name, yearPart(nth)));
  for (const name in versions) if (!parts.has(name)) parts.set(name, () => read(name));
  return { versions, format1Versions, parts };
}
