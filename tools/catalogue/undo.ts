import type { Table } from '../../lambda/store/dynamo.js';
import type { PartName } from '../../lambda/store/parts.js';
import { commit, storeParts } from './commit.js';
import { readChange, readHead, readShippedVersions, type Change } from './ledger.js';
import { mergePart } from './merge.js';
import { fetchVersions, type NewParts, type Published } from './published.js';
import { MOST_TRIES, versionsNamed } from './seed.js';

export interface UndoPlan {
  readonly change: Change;
  readonly parts: NewParts;
}

/** What taking back the operator's last change gives. Data that a deploy has shipped since then is kept. */
export async function planUndo(table: Table, { head }: Published): Promise<UndoPlan> {
  if (!head?.undoable) throw new Error('There is nothing to undo: the table holds only the shipped data.');
  const change = await readChange(table, head.undoable);
  const versions = [
    change.before?.versions ?? {},
    await readShippedVersions(table, change.before),
    await readShippedVersions(table, head),
  ];
  const fetched = await Promise.all(versions.map((all) => fetchVersions(table, versionsNamed(all, change.parts))));
  const [fault] = fetched.flatMap(({ faults }) => faults);
  if (fault) throw new Error(`The earlier data cannot be read (${fault.message}). Publish it from files instead.`);

  const restored = (name: PartName): string | undefined => {
    const [own, base, shipped] = fetched.map(({ texts }) => texts.get(name));
    return base === shipped ? own : mergePart(name, { base, shipped, own });
  };
  return { change, parts: new Map(change.parts.map((name) => [name, restored(name)])) };
}

export async function applyUndo(table: Table, { head }: Published, { change, parts }: UndoPlan): Promise<void> {
  await storeParts(table, parts);
  const step = { parts, summary: change.summary, shipped: head?.shipped, undoable: change.before?.undoable };
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    // A stage mark may have moved the head while the operator read the plan, and is no reason to refuse.
    const latest = await readHead(table);
    if (latest?.change !== head?.change) break;
    if (await commit(table, latest, { kind: 'undo', ...step })) return;
  }
  throw new Error('Someone else has just published, so nothing was undone. See "eurovision data history".');
}
