import * as v from 'valibot';
import { getItem, HEAD_KEY } from '../../lambda/store/catalogue-items.js';
import { textItem, textOf, UnreadableItemError, type Item, type Table } from '../../lambda/store/dynamo.js';
import type { Versions } from '../../lambda/store/parts.js';

const CALL_MS = 10_000;

const VersionsSchema = v.record(v.string(), v.string());

const HeadSchema = v.object({
  versions: VersionsSchema,
  /** The change that made this head, stage marks apart. Its id is new each time. */
  change: v.optional(v.string()),
  /** Names the item that lists the versions of the shipped data, as last seeded. */
  shipped: v.optional(v.string()),
  /** The change that an undo would take back. */
  undoable: v.optional(v.string()),
});

const ChangeSchema = v.object({
  id: v.string(),
  at: v.string(),
  kind: v.picklist(['seed', 'publish', 'undo']),
  summary: v.string(),
  /** The parts that it changed. */
  parts: v.array(v.string()),
  /** The head that it replaced, which leads to the change before. */
  before: v.optional(HeadSchema),
});

export type Head = v.InferOutput<typeof HeadSchema>;
export type Change = v.InferOutput<typeof ChangeSchema>;

/** A head with its text as stored, which the next write makes its condition. */
export interface StoredHead extends Head {
  readonly body: string;
}

export const changeKey = (id: string): string => `change#${id}`;
export const shippedKey = (id: string): string => `shipped#${id}`;

function parsed<Value>(key: string, item: Item | undefined, schema: v.GenericSchema<unknown, Value>): Value {
  if (!item) throw new UnreadableItemError(`item ${key} is missing`);
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), textOf(item));
  if (!result.success) throw new UnreadableItemError(`item ${key} is malformed: ${result.issues[0].message}`);
  return result.output;
}

export async function readHead(table: Table): Promise<StoredHead | undefined> {
  const item = await getItem(table, HEAD_KEY, CALL_MS);
  return item && { ...parsed(HEAD_KEY, item, HeadSchema), body: textOf(item) };
}

export async function readChange(table: Table, id: string): Promise<Change> {
  return parsed(changeKey(id), await getItem(table, changeKey(id), CALL_MS), ChangeSchema);
}

export async function readShippedVersions(table: Table, head: Head | undefined): Promise<Versions> {
  const key = head?.shipped && shippedKey(head.shipped);
  return key ? parsed(key, await getItem(table, key, CALL_MS), VersionsSchema) : {};
}

/** Newest first. A change whose head never moved is in no chain, and so not in the history. */
export async function* changesUpTo(table: Table, head: Head | undefined): AsyncGenerator<Change> {
  for (let id = head?.change; id;) {
    const change = await readChange(table, id);
    yield change;
    id = change.before?.change;
  }
}

export async function putText(table: Table, key: string, body: string): Promise<void> {
  await table.send('PutItem', { TableName: table.name, Item: textItem(key, body) }, CALL_MS);
}

/** The one write that listeners notice. DynamoDB refuses it unless the head is still the one that was read. */
export async function moveHead(table: Table, from: StoredHead | undefined, to: Head): Promise<void> {
  const condition = from
    ? { ConditionExpression: '#body = :read', ExpressionAttributeValues: { ':read': { S: from.body } } }
    : { ConditionExpression: 'attribute_not_exists(#body)' };
  const Item = textItem(HEAD_KEY, JSON.stringify(to));
  const ExpressionAttributeNames = { '#body': 'body' };
  await table.send('PutItem', { TableName: table.name, Item, ExpressionAttributeNames, ...condition }, CALL_MS);
}
