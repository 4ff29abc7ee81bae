import { pause } from '../../lambda/net/clock.js';
import type { HttpResponse } from '../../lambda/net/http.js';
import type { Item } from '../../lambda/store/dynamo.js';
import type { Fault } from './proxy.js';

type Faults = Readonly<Record<string, Fault | 'refuse'>>;

export function replying(status: number, body: unknown): () => HttpResponse {
  return () => ({ status, body: typeof body === 'string' ? body : JSON.stringify(body) });
}

export function dynamoError(name: string, status = 400): () => HttpResponse {
  return replying(status, { __type: `com.amazonaws.dynamodb.v20120810#${name}`, message: name });
}

export function delayed(delayMs: number): Fault {
  return (_call, forward) => pause(delayMs).then(() => forward());
}

/** Changes, or with `undefined` hides, each item that the table sends whose key begins so. */
export function alteringItems(prefix: string, alter: (item: Item) => unknown): Fault {
  const altered = (_name: string, value: unknown): unknown =>
    (value as Item | null)?.pk?.S?.startsWith(prefix) ? alter(value as Item) : value;
  return async (_call, forward) => {
    const { status, body } = await forward();
    return { status, body: JSON.stringify(JSON.parse(body, altered), withoutGaps) };
  };
}

function withoutGaps(_name: string, value: unknown): unknown {
  return Array.isArray(value) ? value.filter(() => true) : value;
}

/** Answers only so many keys of a batch and leaves the rest unprocessed, as DynamoDB does when full or throttled. */
export function paging(pageSize: number): Fault {
  return async ({ operation, body }, forward) => {
    if (operation !== 'BatchGetItem') return forward();
    const { RequestItems } = JSON.parse(body) as { RequestItems: Record<string, { Keys: Item[] }> };
    const [[table, { Keys }]] = Object.entries(RequestItems) as [[string, { Keys: Item[] }]];
    const [page, rest] = [Keys.slice(0, pageSize), Keys.slice(pageSize)];
    const reply = page.length > 0 && (await forward(JSON.stringify({ RequestItems: { [table]: { Keys: page } } })));
    const UnprocessedKeys = rest.length > 0 ? { [table]: { Keys: rest } } : {};
    return replying(200, { ...(reply && (JSON.parse(reply.body) as object)), UnprocessedKeys })();
  };
}

/** What can befall any service. */
const OUTAGES: Faults = {
  'refuses connections': 'refuse',
  hangs: () => 'hang',
  'trickles its reply': () => 'trickle',
  'drops the connection': () => 'reset',
  'breaks off its reply': () => 'cut',
  'sends a web page': replying(200, '<html>Please sign in</html>'),
  'sends null': replying(200, 'null'),
};

/** Under these nothing can be read or written. */
export const TABLE_OUTAGES: Faults = {
  ...OUTAGES,
  throttles: dynamoError('ProvisionedThroughputExceededException'),
  'fails inside': dynamoError('InternalServerError', 500),
  'is missing': dynamoError('ResourceNotFoundException'),
  'denies access': dynamoError('AccessDeniedException'),
};

/** Under these the table answers, but the catalogue in it cannot be used. */
export const CATALOGUE_DAMAGE: Faults = {
  'has no head': alteringItems('head', () => undefined),
  'has a corrupt head': alteringItems('head', (item) => ({ ...item, body: { S: '{"versions":{"19' } })),
  'has a head of a newer format': alteringItems('head', (item) => ({ ...item, format: { N: '2' } })),
  'lacks a part': alteringItems('part#', () => undefined),
  'has a corrupt part': alteringItems('part#', (item) => ({ ...item, body: { S: item.body?.S?.slice(1) } })),
  'has a part of a newer format': alteringItems('part#', (item) => ({ ...item, format: { N: '2' } })),
  'leaves every batch key unprocessed': paging(0),
};

/** Of Alexa's services and the preview provider. */
export const SERVICE_OUTAGES: Faults = {
  ...OUTAGES,
  'is over its quota': replying(429, { code: 'TOO_MANY_REQUESTS' }),
  'fails inside': replying(500, 'Internal Server Error'),
  'sends nothing': replying(200, ''),
  'sends the wrong shape': replying(200, { data: 7, alerts: 7, alertToken: null }),
  'sends a strange text': replying(200, '"Europe/<Atlantis>"'),
};
