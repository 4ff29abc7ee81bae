import type * as Sdk from '@aws-sdk/client-dynamodb';

export type Item = Record<string, Sdk.AttributeValue>;

export interface Operations {
  GetItem: [Sdk.GetItemInput, Sdk.GetItemOutput];
  BatchGetItem: [Sdk.BatchGetItemInput, Sdk.BatchGetItemOutput];
  PutItem: [Sdk.PutItemInput, Sdk.PutItemOutput];
  UpdateItem: [Sdk.UpdateItemInput, Sdk.UpdateItemOutput];
  DeleteItem: [Sdk.DeleteItemInput, Sdk.DeleteItemOutput];
}

/** Sends one DynamoDB operation. A refusal is thrown with DynamoDB's name for it as the error's `name`. */
export type Send = <Name extends keyof Operations>(
  operation: Name,
  input: Operations[Name][0],
  timeoutMs: number,
) => Promise<Operations[Name][1]>;

export interface Table {
  readonly name: string;
  readonly send: Send;
}

export const PARTITION_KEY = 'pk';
export const TTL_ATTRIBUTE = 'expiresAt';
/** The function may write only keys that begin so. */
export const LISTENER_KEY_PREFIX = 'listener#';

export function keyOf(pk: string): Item {
  return { [PARTITION_KEY]: { S: pk } };
}

export function nameOf(error: unknown): string {
  return String((error as { name?: unknown } | undefined)?.name);
}

export function isFailedCondition(error: unknown): boolean {
  return nameOf(error) === 'ConditionalCheckFailedException';
}

export class UnreadableItemError extends Error {
  override readonly name = 'UnreadableItemError';
}

/** Raised only by a change that an older release would misread: it refuses any other number. */
export const ITEM_FORMAT = 1;

/** An item of the catalogue: its format version and a text. */
export function textItem(pk: string, body: string): Item {
  return { ...keyOf(pk), format: { N: String(ITEM_FORMAT) }, body: { S: body } };
}

export function textOf(item: Item): string {
  const [key, format, body] = [item[PARTITION_KEY]?.S, item.format?.N, item.body?.S];
  if (Number(format) !== ITEM_FORMAT) {
    throw new UnreadableItemError(`item ${key} has format ${format}, and this release reads format ${ITEM_FORMAT}`);
  }
  if (typeof body !== 'string') throw new UnreadableItemError(`item ${key} has no body`);
  return body;
}
