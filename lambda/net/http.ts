import type { Agent, ClientRequest, IncomingMessage, request as nodeRequest } from 'node:http';
import { after } from './clock.js';

export interface HttpRequest {
  readonly method: string;
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
  /** For the whole exchange, a trickling body included. */
  readonly timeoutMs: number;
  /** Sending it twice does no harm. That goes without saying for a GET. */
  readonly isRepeatable?: boolean;
}

export interface HttpResponse {
  readonly status: number;
  readonly body: string;
}

class HttpError extends Error {
  override readonly name = 'HttpError';
}

const MAX_BODY_BYTES = 20_000_000;
/** Node's own agent hangs up after 5 seconds, so every check of the table would pay for a TLS handshake. */
const IDLE_MS = 50_000;

interface Client {
  readonly send: typeof nodeRequest;
  readonly agent: Agent;
}

const clients: { http?: Promise<Client>; https?: Promise<Client> } = {};

async function loadClient(scheme: keyof typeof clients): Promise<Client> {
  const { request, Agent } = scheme === 'https' ? await import('node:https') : await import('node:http');
  return { send: request, agent: new Agent({ keepAlive: true, timeout: IDLE_MS }) };
}

function readBody(response: IncomingMessage, done: (body: string) => void, fail: (error: Error) => void): void {
  const chunks: Buffer[] = [];
  let size = 0;
  response.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) fail(new Error('the reply is too large'));
    else chunks.push(chunk);
  });
  response.on('error', fail);
  response.on('end', () => done(Buffer.concat(chunks).toString('utf8')));
}

/** One request with a hard deadline. Node's `fetch` would add its own start-up time to every cold start. */
export async function httpRequest(call: HttpRequest): Promise<HttpResponse> {
  const { method, url, headers, body, timeoutMs, isRepeatable = method === 'GET' } = call;
  if (timeoutMs <= 0) throw new HttpError('no time left for the call');
  const scheme = url.startsWith('https:') ? 'https' : 'http';
  const { send, agent } = await (clients[scheme] ??= loadClient(scheme));

  return new Promise((resolve, reject) => {
    let isPastRetry = false;
    const fail = (cause: Error): void => {
      isPastRetry = true;
      stopTimer();
      request.destroy();
      reject(new HttpError(cause.message, { cause }));
    };
    const attempt = (): ClientRequest => {
      const sent = send(url, { method, headers, agent }, (response) => {
        isPastRetry = true;
        const done = (text: string): void => {
          stopTimer();
          resolve({ status: response.statusCode ?? 0, body: text });
        };
        readBody(response, done, fail);
      });
      sent.on('error', (error) => {
        // A container that was frozen has not noticed that the other side closed the connection meanwhile.
        if (sent.reusedSocket && isRepeatable && !isPastRetry) request = attempt();
        else fail(error);
      });
      return sent.end(body);
    };
    let request = attempt();
    const stopTimer = after(timeoutMs, () => fail(new Error(`no reply within ${Math.round(timeoutMs)} ms`)));
  });
}
