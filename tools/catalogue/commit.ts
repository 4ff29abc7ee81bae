import { randomBytes } from 'node:crypto';
import { partKey } from '../../lambda/store/catalogue-items.js';
import { checkPart } from '../../lambda/store/check-part.js';
import { isFailedCondition, type Table } from '../../lambda/store/dynamo.js';
import { versionOf, type PartName, type Versions } from '../../lambda/store/parts.js';
import { changeKey, changesUpTo, moveHead, putText, readHead, type Change, type StoredHead } from './ledger.js';
import type { NewParts } from './published.js';

/** DynamoDB's limit is 400 KB an item. */
const LARGEST_PART = 390_000;

export interface Step {
  readonly kind: Change['kind'];
  readonly summary: string;
  /** Already in the table, by `storeParts`. */
  readonly parts: NewParts;
  readonly shipped: string | undefined;
  /** What an undo takes back afterwards. A publish is itself that. */
  readonly undoable?: string;
}

/** Writes versions that nothing names yet, so that being killed here changes nothing. */
export async function storeParts(table: Table, parts: Iterable<[PartName, string | undefined]>): Promise<void> {
  const items = [...parts].flatMap(([name, text]) => {
    if (text === undefined) return [];
    if (Buffer.byteLength(text) > LARGEST_PART) throw new Error(`The data for ${name} is over the limit of 390 KB.`);
    checkPart(name, versionOf(text), text);
    return { key: partKey(name, versionOf(text)), text };
  });
  await Promise.all(items.map(({ key, text }) => putText(table, key, text)));
}

export function versionsAfter(versions: Versions, parts: NewParts): Versions {
  const next = { ...versions };
  for (const [name, text] of parts) {
    if (text === undefined) delete next[name];
    else next[name] = versionOf(text);
  }
  return next;
}

async function hasLanded(table: Table, { id, before }: Change): Promise<boolean> {
  for await (const change of changesUpTo(table, await readHead(table))) {
    if (change.id === id || change.id === before?.change) return change.id === id;
  }
  return false;
}

/** Records a change and moves the head to it. False if someone else moved the head first, and nothing changed. */
export async function commit(table: Table, from: StoredHead | undefined, step: Step): Promise<boolean> {
  const { kind, summary, parts, shipped } = step;
  const id = randomBytes(8).toString('hex');
  const before = from && (JSON.parse(from.body) as Change['before']);
  const change: Change = { id, at: new Date().toISOString(), kind, summary, parts: [...parts.keys()], before };
  await putText(table, changeKey(id), JSON.stringify(change));

  const versions = versionsAfter(from?.versions ?? {}, parts);
  try {
    await moveHead(table, from, { versions, change: id, shipped, undoable: kind === 'publish' ? id : step.undoable });
    return true;
  } catch (error) {
    // A write whose reply is lost fails, or fails its condition when retried, although it was made.
    const landed = await hasLanded(table, change).catch(() => undefined);
    if (landed || (landed === false && isFailedCondition(error))) return landed;
    const reason = error instanceof Error ? error.message : String(error);
    const advice = 'Listeners have all of the change or none: "eurovision data history" shows which.';
    throw new Error(`The last write was not confirmed (${reason}). ${advice}`, { cause: error });
  }
}
