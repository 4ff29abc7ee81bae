import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { httpRequest, type HttpResponse } from '../../lambda/net/http.js';
import { listenOnLoopback, type Listening } from '../simulator/loopback.js';

export interface Call {
  readonly method: string;
  readonly path: string;
  /** DynamoDB's name for it, or nothing for another service. */
  readonly operation?: string;
  readonly body: string;
  /** It came over a connection that had been used before. */
  readonly isReused: boolean;
}

/** `cut` and `trickle` begin a reply, and then drop the connection or never finish. */
export type Outcome = HttpResponse | 'hang' | 'reset' | 'cut' | 'trickle';

/** Decides what becomes of a call. `forward` passes it on to the real service, with another body if one is given. */
export type Fault = (call: Call, forward: (body?: string) => Promise<HttpResponse>) => Outcome | Promise<Outcome>;

export interface Proxy extends Listening {
  /** Every call since the last `inject`. */
  readonly calls: readonly Call[];
  /** `refuse` closes the port. With no fault the service is healthy again. */
  inject(fault?: Fault | 'refuse'): Promise<void>;
}

const FORWARD_MS = 10_000;
const TRICKLE_MS = 50;
const PASSED_ON = /^(?:authorization|content-type|x-amz-.*)$/;

const healthy: Fault = (_call, forward) => forward();

function deliver(outcome: Outcome, response: ServerResponse): void {
  if (typeof outcome === 'object') response.writeHead(outcome.status).end(outcome.body);
  if (outcome === 'reset') response.destroy();
  if (outcome === 'cut') response.writeHead(200, { 'Content-Length': 99 }).write('{"', () => response.destroy());
  if (outcome === 'trickle') {
    response.write(' ');
    const timer = setInterval(() => response.write(' '), TRICKLE_MS);
    response.on('close', () => clearInterval(timer));
  }
}

/** Is told of each reply that will never end, and that the caller must give up on. */
export type OnStall = (response: ServerResponse) => void;

/** A proxy on loopback that can make the service behind it fail. */
export async function startProxy(upstream: () => string, onStall?: OnStall): Promise<Proxy> {
  const calls: Call[] = [];
  const used = new WeakSet<object>();
  let fault = healthy;

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', url: path = '', socket } = request;
    const passed = Object.entries(request.headers).filter(([name]) => PASSED_ON.test(name));
    const headers = Object.fromEntries(passed) as Record<string, string>;
    const operation = headers['x-amz-target']?.split('.')[1];
    const call = { method, path, operation, body: await text(request), isReused: used.has(socket) };
    used.add(socket);
    calls.push(call);
    const forward = (body = call.body): Promise<HttpResponse> =>
      httpRequest({ method, url: upstream() + path, headers, body, timeoutMs: FORWARD_MS });
    const outcome = await fault(call, forward);
    deliver(outcome, response);
    if (outcome === 'hang' || outcome === 'trickle') onStall?.(response);
  }

  let server: Listening | undefined = await listenOnLoopback(0, serve);
  const { origin } = server;
  async function close(): Promise<void> {
    await server?.close();
    server = undefined;
  }
  return {
    origin,
    calls,
    close,
    async inject(next = healthy) {
      calls.length = 0;
      if (next === 'refuse') return close();
      fault = next;
      server ??= await listenOnLoopback(Number(new URL(origin).port), serve);
    },
  };
}
