import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { deadlineIn } from '../../lambda/net/deadline.js';
import { fetchParts, type FetchedParts } from '../../lambda/store/catalogue-items.js';
import type { Table } from '../../lambda/store/dynamo.js';
import { storedPart } from '../../lambda/store/format-1.js';
import { catalogueOf, type PartName, type Parts, type Versions } from '../../lambda/store/parts.js';
import { openSnapshot, type Snapshot } from '../../lambda/store/snapshot.js';
import { SNAPSHOT } from '../paths.js';
import { readHead, type StoredHead } from './ledger.js';

const FETCH_MS = 60_000;

/** What listeners hear at one moment. */
export interface Published {
  /** Absent in a table that was never seeded, where the shipped data is what they hear. */
  readonly head?: StoredHead;
  readonly versions: Versions;
  readonly parts: Parts;
  readonly catalogue: Catalogue;
  /** Why some parts could not be read. As in a new container, the shipped ones stand in for them. */
  readonly faults: readonly string[];
  readonly unreadable: ReadonlySet<PartName>;
}

/** The new text of each part, or undefined for one that goes. */
export type NewParts = ReadonlyMap<PartName, string | undefined>;

export function shippedData(): Snapshot {
  return openSnapshot(SNAPSHOT);
}

export function fetchVersions(table: Table, wanted: Versions): Promise<FetchedParts> {
  return fetchParts(table, wanted, deadlineIn(FETCH_MS));
}

export function withParts(parts: Parts, texts: NewParts, shipped = parts): Parts {
  const next = new Map(parts);
  for (const [name, text] of texts) {
    if (text === undefined) next.delete(name);
    else next.set(name, storedPart(name, text, shipped.get(name)));
  }
  return next;
}

export async function openPublished(table: Table, shipped = shippedData()): Promise<Published> {
  const head = await readHead(table);
  const versions = head?.versions ?? shipped.versions;
  const wanted = Object.entries(versions).filter(([name, version]) => shipped.versions[name] !== version);
  const { texts, faults } = await fetchVersions(table, Object.fromEntries(wanted));
  const parts = withParts(new Map([...shipped.parts].filter(([name]) => name in versions)), texts);
  return {
    head,
    versions,
    parts,
    catalogue: catalogueOf(parts),
    faults: faults.map(({ message }) => message),
    unreadable: new Set(wanted.flatMap(([name]) => (texts.has(name) ? [] : name))),
  };
}
