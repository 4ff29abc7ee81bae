import type { RequestEnvelope } from 'ask-sdk-model';
import type { createHandler as CreateHandler } from '../../lambda/index.js';
import { listenOnLoopback, sendJson } from '../simulator/loopback.js';
import { startSimulator, type Simulator, type SimulatorOptions } from '../simulator/simulator.js';
import { prepareNight } from './night.js';
import { startProxy, type OnStall, type Proxy } from './proxy.js';

/** The simulator on final night, with a proxy in front of everything that the function calls. */
export interface Rig {
  readonly simulator: Simulator;
  readonly table: Proxy;
  readonly alexa: Proxy;
  readonly previews: Proxy;
  heal(): Promise<void>;
  close(): Promise<void>;
}

/** All that the stand-in for Deezer has. */
const PREVIEWS = [{ title: 'Waterloo', artist: { name: 'ABBA' }, preview: 'https://previews.example/waterloo.mp3' }];

export async function startRig(
  createHandler: typeof CreateHandler,
  observe?: SimulatorOptions['observe'],
  onStall?: OnStall,
): Promise<Rig> {
  const deezer = await listenOnLoopback(0, (_request, response) => sendJson(response, 200, { data: PREVIEWS }));
  let [tableOrigin, alexaOrigin] = ['', ''];
  const table = await startProxy(() => tableOrigin, onStall);
  const alexa = await startProxy(() => alexaOrigin, onStall);
  const previews = await startProxy(() => deezer.origin, onStall);
  const proxies = [table, alexa, previews];

  const simulator = await startSimulator({
    observe,
    createHandler(env) {
      tableOrigin = env.AWS_ENDPOINT_URL ?? '';
      const handler = createHandler({ ...env, AWS_ENDPOINT_URL: table.origin, DEEZER_URL: previews.origin });
      return (event) => {
        const { context, ...envelope } = event as RequestEnvelope;
        alexaOrigin = context.System.apiEndpoint;
        return handler({
          ...envelope,
          context: { ...context, System: { ...context.System, apiEndpoint: alexa.origin } },
        });
      };
    },
  });
  await prepareNight(simulator.embedded.table);

  return {
    simulator,
    table,
    alexa,
    previews,
    async heal() {
      await Promise.all(proxies.map((proxy) => proxy.inject()));
    },
    async close() {
      await Promise.all([simulator, deezer, ...proxies].map((each) => each.close()));
    },
  };
}
