import type { Catalogue, LiveMode, Recording, StageMark } from '../../lambda/domain/catalogue.js';
import { isFailedCondition, type Table } from '../../lambda/store/dynamo.js';
import {
  editionOf,
  encodeEdition,
  encodeJson,
  isYearPart,
  versionOf,
  type PartName,
} from '../../lambda/store/parts.js';
import { commit, storeParts, versionsAfter } from './commit.js';
import { moveHead, readHead } from './ledger.js';
import { recordingsText } from './media.js';
import { openPublished, type Published } from './published.js';
import { readFolder, replacing } from './read-folder.js';
import { KEPT_BUSY, MOST_TRIES, publishShipped } from './seed.js';
import { applyUndo, planUndo } from './undo.js';

export { publishShipped };

type Texts = ReadonlyMap<PartName, string>;

/** The catalogue that listeners hear now. */
export async function readPublished(table: Table): Promise<Catalogue> {
  return (await openPublished(table)).catalogue;
}

/** The parts that differ from what is published. */
export function changedParts({ versions, unreadable, parts: published }: Published, parts: Texts): Texts {
  const isPublished = (name: PartName, text: string): boolean => {
    if (versions[name] === versionOf(text)) return true;
    // A year of format 1 has another version for the same facts.
    const year = isYearPart(name) && published.get(name);
    return !!year && encodeEdition(editionOf(year)) === text;
  };
  return new Map([...parts].filter(([name, text]) => unreadable.has(name) || !isPublished(name, text)));
}

/**
 * Publishes parts that were worked out from `base`, and says whether anything changed.
 * If someone has published other parts meanwhile, both stand. If they published the same part, this one is refused.
 */
export async function publishParts(table: Table, base: Published, texts: Texts, summary: string): Promise<boolean> {
  const parts = changedParts(base, texts);
  if (!base.head) await publishShipped(table);
  if (parts.size === 0) return false;
  await storeParts(table, parts);

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const head = await readHead(table);
    const clashes = [...parts.keys()].filter((name) => head?.versions[name] !== base.versions[name]);
    if (clashes.length > 0) {
      const advice = 'Nothing of yours was published. Run the command again to see what it would change now.';
      throw new Error(`Someone else has just published ${clashes.join(', ')}. ${advice}`);
    }
    if (await commit(table, head, { kind: 'publish', summary, parts, shipped: head?.shipped })) return true;
  }
  throw new Error(KEPT_BUSY);
}

async function publishEdit(table: Table, summary: string, edit: (catalogue: Catalogue) => Texts): Promise<boolean> {
  const base = await openPublished(table);
  return publishParts(table, base, edit(base.catalogue), summary);
}

export function publishFolder(table: Table, dir: string): Promise<boolean> {
  return publishEdit(table, 'data publish', (catalogue) => readFolder(dir, catalogue));
}

/** Each takes the place of the same song's recording. The others stay. */
export function publishRecordings(table: Table, recordings: readonly Recording[]): Promise<boolean> {
  return publishEdit(table, 'audio add', (catalogue) => {
    const all = replacing(catalogue.recordings, recordings, ({ year, country }) => `${year} ${country}`);
    return new Map(all.length > 0 ? [['recordings', recordingsText(all)]] : []);
  });
}

export function setLiveMode(table: Table, mode: LiveMode): Promise<boolean> {
  return publishEdit(
    table,
    `live ${mode}`,
    ({ liveMode }) => new Map(liveMode === mode ? [] : [['live', encodeJson(mode)]]),
  );
}

/** A mark moves the head but makes no change record, so it is neither in the history nor what an undo takes back. */
export async function setStageMark(table: Table, mark: StageMark | undefined): Promise<boolean> {
  const parts = new Map([['stage', mark && encodeJson(mark)]]);
  if (mark && !(await readHead(table))) await publishShipped(table);
  await storeParts(table, parts);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const from = await readHead(table);
    const versions = versionsAfter(from?.versions ?? {}, parts);
    // On a later try, this may be our own write, whose reply was lost.
    if (versions.stage === from?.versions.stage) return tries > 0;
    try {
      await moveHead(table, from, { versions, change: from?.change, shipped: from?.shipped, undoable: from?.undoable });
      return true;
    } catch (error) {
      if (!isFailedCondition(error)) throw error;
    }
  }
  throw new Error(KEPT_BUSY);
}

export async function undo(table: Table): Promise<void> {
  const base = await openPublished(table);
  await applyUndo(table, base, await planUndo(table, base));
}
