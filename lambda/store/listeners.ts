import { createHash } from 'node:crypto';
import type { ListenerStore, ReplacingStore } from '../dialogue/turn.js';
import { DAY } from '../domain/local-time.js';
import { NAMES_KEPT_FOR } from '../domain/party/party.js';
import { GAME_KEPT_FOR } from '../domain/quiz/rules.js';
import { createBreaker } from '../net/breaker.js';
import type { Deadline } from '../net/deadline.js';
import { getItem } from './catalogue-items.js';
import {
  isFailedCondition,
  ITEM_FORMAT,
  keyOf,
  LISTENER_KEY_PREFIX,
  nameOf,
  PARTITION_KEY,
  TTL_ATTRIBUTE,
  UnreadableItemError,
  type Item,
  type Table,
} from './dynamo.js';

/** Long enough to reach from one contest to the next. Every write renews it. */
const KEPT_FOR = 400 * DAY;
const CALL_MS = 750;
export const NAMED_SUFFIX = '#named';
const QUIZ_SUFFIX = '#quiz';
const IN_FORCE = '#format = :format AND #expiry > :now';
/** AND binds tighter, and DynamoDB is reported to refuse brackets that it does not need. */
const MAY_WRITE = `attribute_not_exists(#key) OR ${IN_FORCE}`;

export type OpenListener = (
  userId: string | undefined,
  now: number,
  deadline: Deadline,
) => ListenerStore & { named: ReplacingStore; quizNames: ListenerStore };

type Call = <T>(send: (pk: string, timeoutMs: number) => Promise<T>) => Promise<T>;
type ItemStore = ListenerStore & ReplacingStore;

/** A write's rank, and which of those that may be there it replaces: as DynamoDB's condition, and as a test. */
interface Ranking {
  readonly rank: number;
  readonly condition: string;
  readonly values?: Item;
  readonly replaces: (there: number) => boolean;
}

function unlessOutranked(rank: number): Ranking {
  return { rank, condition: 'NOT #rank > :rank', replaces: (there) => there <= rank };
}

function onlyOver(revision: number): Ranking {
  const over =
    revision === 0
      ? { condition: 'attribute_not_exists(#rank)' }
      : { condition: '#rank = :read', values: { ':read': { N: String(revision) } } };
  return { rank: revision + 1, replaces: (there) => there === revision, ...over };
}

function rankOf(item: Item | undefined, field: string): number {
  return Number(item?.[`${field}Rank`]?.N ?? 0);
}

export function listenerKey(userId: string | undefined): string {
  if (!userId) throw new Error('the request names no user');
  return LISTENER_KEY_PREFIX + createHash('sha256').update(userId).digest('hex').slice(0, 32);
}

/** The item, unless it is damaged or has expired: DynamoDB removes those days late. Throws for a newer release's. */
function ifInForce(item: Item | undefined, now: number): Item | undefined {
  const format = Number(item?.format?.N);
  if (format > ITEM_FORMAT) throw new UnreadableItemError('the listener has a newer format');
  return format === ITEM_FORMAT && Number(item?.[TTL_ATTRIBUTE]?.N) * 1000 > now ? item : undefined;
}

/** A refusal of one listener's item says nothing of the table's health. */
function isOutage(error: unknown): boolean {
  return !isFailedCondition(error) && nameOf(error) !== 'ValidationException';
}

function unlessRefused(error: unknown): false {
  if (!isFailedCondition(error)) throw error;
  return false;
}

function fieldsOf(item: Item): Record<string, unknown> {
  const fields = Object.entries(item).flatMap(([name, value]): [string, unknown][] => {
    try {
      return [[name, JSON.parse(value.S ?? '')]];
    } catch {
      return [];
    }
  });
  return Object.fromEntries(fields);
}

/** An item of fields: each is JSON in an attribute of its own, beside `<field>Rank` if it has a rank. */
function itemStore(table: Table, call: Call, now: number, keptFor: number): ItemStore {
  const fetchItem = async (): Promise<Item | undefined> =>
    ifInForce(await call((pk, timeoutMs) => getItem(table, pk, timeoutMs)), now);
  const seconds = (instant: number): { N: string } => ({ N: String(Math.floor(instant / 1000)) });

  const update = (field: string, value: unknown, ranked?: Ranking): Promise<boolean> =>
    call((pk, timeoutMs) => {
      const input = {
        TableName: table.name,
        Key: keyOf(pk),
        UpdateExpression: `SET #format = :format, #expiry = :expiry, #field = :value${ranked ? ', #rank = :rank' : ''}`,
        ConditionExpression: ranked ? `(${MAY_WRITE}) AND ${ranked.condition}` : MAY_WRITE,
        ExpressionAttributeNames: {
          '#key': PARTITION_KEY,
          '#format': 'format',
          '#expiry': TTL_ATTRIBUTE,
          '#field': field,
          ...(ranked && { '#rank': `${field}Rank` }),
        },
        ExpressionAttributeValues: {
          ':format': { N: String(ITEM_FORMAT) },
          ':expiry': seconds(now + keptFor),
          ':now': seconds(now),
          ':value': { S: JSON.stringify(value) },
          ...(ranked && { ':rank': { N: String(ranked.rank) }, ...ranked.values }),
        },
      };
      return table.send('UpdateItem', input, timeoutMs);
    }).then(() => true, unlessRefused);

  const remove = (onlyIf?: object): Promise<unknown> =>
    call((pk, timeoutMs) => table.send('DeleteItem', { TableName: table.name, Key: keyOf(pk), ...onlyIf }, timeoutMs));

  /** False if the value that is there stays, by its rank. */
  async function put(field: string, value: unknown, ranked?: Ranking): Promise<boolean> {
    if (await update(field, value, ranked)) return true;
    const there = rankOf(await fetchItem(), field);
    if (ranked && !ranked.replaces(there)) return false;
    // A write would renew the expired fields too, so they go first, unless another request has renewed the item.
    await remove({
      ConditionExpression: `NOT (${IN_FORCE}) AND NOT #format > :format`,
      ExpressionAttributeNames: { '#format': 'format', '#expiry': TTL_ATTRIBUTE },
      ExpressionAttributeValues: { ':format': { N: String(ITEM_FORMAT) }, ':now': seconds(now) },
    }).catch(unlessRefused);
    const isStored = await update(field, value, ranked);
    if (!isStored && !ranked) throw new UnreadableItemError('the listener could not be renewed');
    return isStored;
  }

  return {
    read: async () => fieldsOf((await fetchItem()) ?? {}),
    write: async (field, value, rank) =>
      void (await put(field, value, rank === undefined ? undefined : unlessOutranked(rank))),
    latest: async (field) => {
      const item = await fetchItem();
      return { value: fieldsOf(item ?? {})[field], revision: rankOf(item, field) };
    },
    replace: (field, value, revision) => put(field, value, onlyOver(revision)),
    forget: async () => void (await remove()),
  };
}

/** Three items a listener. First names are in the party's and the quiz's, so that nothing else renews them, and no other request reads them. */
export function listenerStores(table: Table): OpenListener {
  const guarded = createBreaker(isOutage);

  return (userId, now, deadline) => {
    const open = (suffix: string, keptFor: number): ItemStore => {
      const call: Call = (send) => {
        const pk = listenerKey(userId);
        return guarded(deadline, CALL_MS, (timeoutMs) => send(pk + suffix, timeoutMs), pk);
      };
      return itemStore(table, call, now, keptFor);
    };
    const [own, named] = [open('', KEPT_FOR), open(NAMED_SUFFIX, NAMES_KEPT_FOR)];
    const quizNames = open(QUIZ_SUFFIX, GAME_KEPT_FOR);
    // Waits for all, so that one failure does not leave the other calls to a container that is frozen.
    const forget = async (): Promise<void> => {
      for (const removal of await Promise.allSettled([own, named, quizNames].map((item) => item.forget())))
        if (removal.status === 'rejected') throw removal.reason;
    };
    return { ...own, named, quizNames, forget };
  };
}
