import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { RequestEnvelope, ResponseEnvelope } from 'ask-sdk-model';
import type * as Bundle from '../../lambda/index.js';
import { publishFolder, publishShipped } from '../catalogue/publish.js';
import { LAMBDA_BUNDLE } from '../paths.js';
import { startAlexaServices } from './alexa-services.js';
import { startEmbeddedTable, type EmbeddedTable } from './embedded-table.js';
import { ARTWORK_URL, publishAudioFolder, type AudioLibrary } from './media.js';
import { Rehearsal } from './season/rehearsal.js';
import { VirtualEcho } from './virtual-echo.js';

export interface SimulatorOptions {
  readonly dbPort?: number;
  /** A data folder to publish over the shipped data. */
  readonly data?: string;
  /** A folder of recordings to play. */
  readonly audio?: string;
  /** More variables for the function. */
  readonly env?: Readonly<Record<string, string>>;
  /** The built bundle's, unless another is given. */
  readonly createHandler?: typeof Bundle.createHandler;
  /** Sees every exchange. If it throws, so does the request. */
  readonly observe?: (request: RequestEnvelope, response: ResponseEnvelope) => void | Promise<void>;
}

export interface Simulator {
  readonly embedded: EmbeddedTable;
  readonly audio?: AudioLibrary;
  readonly rehearsal: Rehearsal;
  /** Calls the function as Lambda would. */
  invoke(request: unknown): Promise<ResponseEnvelope>;
  /** Runs something on a user's Echo, after whatever that Echo is already doing. */
  withEcho<T>(user: string, use: (echo: VirtualEcho) => T | Promise<T>): Promise<T>;
  /** Replaces the container with a cold one, optionally with other variables. */
  coldStart(env?: Readonly<Record<string, string>>): void;
  close(): Promise<void>;
}

const MOST_ECHOES = 20_000;

export function builtBundle(): typeof Bundle {
  return createRequire(__filename)(join(LAMBDA_BUNDLE, 'index.js')) as typeof Bundle;
}

/** What crosses to and from Lambda is JSON, and nothing else. */
function overTheWire<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

/** The skill, a table of its own with the shipped data, a stand-in for Alexa's services, and an Echo for each user. */
export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const embedded = await startEmbeddedTable(options.dbPort);
  let audio: AudioLibrary | undefined;
  try {
    await publishShipped(embedded.table);
    if (options.data !== undefined) await publishFolder(embedded.table, options.data);
    if (options.audio !== undefined) audio = await publishAudioFolder(embedded.table, options.audio);
  } catch (error) {
    await embedded.close();
    throw error;
  }

  const echoes = new Map<string, VirtualEcho>();
  const busy = new WeakMap<VirtualEcho, Promise<unknown>>();
  const services = await startAlexaServices(echoes);
  const createHandler = options.createHandler ?? builtBundle().createHandler;
  const { DEADLINE_FACTOR } = process.env;
  const env = { ...embedded.env, LOG_LEVEL: 'silent', ARTWORK_URL, DEADLINE_FACTOR, ...options.env };
  let handler = createHandler(env);

  async function invoke(request: unknown): Promise<ResponseEnvelope> {
    const response = overTheWire(await handler(overTheWire(request)));
    await options.observe?.(request as RequestEnvelope, response);
    return response;
  }

  return {
    embedded,
    audio,
    // A cold container reads the table at once.
    rehearsal: new Rehearsal(embedded, () => (handler = createHandler(env))),
    invoke,
    withEcho(user, use) {
      const echo = echoes.get(user) ?? new VirtualEcho(user, { apiEndpoint: services.origin, invoke });
      // A map keeps its order, so the first is the one that has been idle longest.
      echoes.delete(user);
      echoes.set(user, echo);
      if (echoes.size > MOST_ECHOES) echoes.delete(echoes.keys().next().value as string);
      const done = (busy.get(echo) ?? Promise.resolve()).then(() => use(echo));
      busy.set(
        echo,
        done.catch(() => undefined),
      );
      return done;
    },
    coldStart(more) {
      handler = createHandler({ ...env, ...more });
    },
    async close() {
      await Promise.all([services.close(), embedded.close()]);
    },
  };
}
