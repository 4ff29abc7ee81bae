import type { RequestEnvelope } from 'ask-sdk-model';
import { BEFORE_THE_FINAL } from '../../tools/bench/night.js';
import { elapsedMs } from '../support/clock.js';
import { useRig } from './rig.js';

const night = useRig();
const PROMISED_MS = 1500;

// The clock is simulated, so the machine's speed has no say. `npm run bench` measures the real thing.
it.each([
  ['who won in 1974'],
  ['when did we last win'],
  ['I support Norway'],
  ['to resume'],
  ['to play all the winners'],
  ['to remind me about the final'],
  ['to remind me about the final', 'yes'],
  ['to start a quiz', 'stop'],
])('answers %j within a second and a half when everything hangs', async (...[question, reply]: unknown[]) => {
  const { simulator, table, alexa, previews } = night.rig;
  const settings = { now: BEFORE_THE_FINAL };
  let request: RequestEnvelope = (await night.ask(String(question), 'Ann', settings)).request;
  if (typeof reply === 'string') request = (await night.say(reply, 'Ann', settings)).request;
  await Promise.all([table, alexa, previews].map((proxy) => proxy.inject(() => 'hang')));
  simulator.coldStart({ PREVIEWS: 'deezer' });
  night.log = [];

  const began = elapsedMs();
  await simulator.invoke(request);
  expect(elapsedMs() - began).toBeLessThanOrEqual(PROMISED_MS);
  expect(night.log).toMatchObject([{ outcome: 'answered', StaleCatalogue: 1 }]);
});
