import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Duration } from 'aws-cdk-lib';
import { metricsOf } from '../../infra/metrics.js';
import { METRICS } from '../../lambda/alexa/log.js';
import { LAMBDA_BUNDLE } from '../../tools/paths.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import type { VirtualEcho } from '../../tools/simulator/virtual-echo.js';
import { intent, startSkill, TODAY } from '../support/skill.js';

/** The deployed bundle in a process of its own, whose output is what CloudWatch would get. */
const RUNTIME = `
const { handler } = require(process.argv[1]);
(async () => {
  for (const event of JSON.parse(process.argv[2])) await handler(event, {});
  process.exit();
})();`;

let skill: Simulator;
beforeAll(async () => void (skill = await startSkill()));
afterAll(() => skill.close());

async function logOf(turns: ((echo: VirtualEcho) => ReturnType<VirtualEcho['say']>)[], env = {}) {
  const events = [];
  for (const turn of turns) {
    const { request } = await skill.withEcho('listener', (echo) => {
      echo.set({ now: TODAY });
      return turn(echo);
    });
    events.push(request);
  }
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['-e', RUNTIME, LAMBDA_BUNDLE, JSON.stringify(events)],
    { env: { ...skill.embedded.env, STAGE: 'prod', DEADLINE_FACTOR: process.env.DEADLINE_FACTOR, ...env } },
  );
  expect(stderr).toBe('');
  const lines = stdout.trimEnd().split('\n');
  return { events, text: stdout, lines: lines.map((line) => JSON.parse(line)) };
}

const winner = (echo: VirtualEcho) => echo.say('who won in 1974');

it('is one line a request, with the outcome counted under its own metric', async () => {
  const { lines } = await logOf([
    winner,
    (echo) => echo.inSession(intent('AMAZON.FallbackIntent')),
    (echo) =>
      echo.inSession({
        type: 'SessionEndedRequest',
        reason: 'ERROR',
        error: { type: 'INVALID_RESPONSE', message: '' },
      }),
  ]);
  const quiet = { Requests: 1, Errors: 0, Misses: 0, PlaybackFailures: 0, StaleCatalogue: 0, locale: 'en-GB' };
  expect(lines).toMatchObject([
    { ...quiet, requestType: 'IntentRequest', intent: 'WinnerIntent', outcome: 'answered' },
    { ...quiet, intent: 'AMAZON.FallbackIntent', outcome: 'miss', Misses: 1 },
    { ...quiet, requestType: 'SessionEndedRequest', outcome: 'rejected', fault: 'INVALID_RESPONSE', Errors: 1 },
  ]);
});

it('declares, in the embedded format, the very metrics that the alarms watch', async () => {
  const [line] = (await logOf([winner])).lines;
  const [{ Namespace, Dimensions, Metrics }, ...others] = line._aws.CloudWatchMetrics;
  expect([others, Number.isInteger(line._aws.Timestamp)]).toEqual([[], true]);
  const dimensions = Object.fromEntries(Dimensions[0].map((name) => [name, line[name]]));
  const watched = METRICS.map((name) => metricsOf('prod', 'table', Duration.minutes(5)).skill(name));
  expect(watched).toMatchObject(Metrics.map(({ Name }) => ({ namespace: Namespace, metricName: Name, dimensions })));
  expect(Metrics.map(({ Name }) => typeof line[Name])).toEqual(METRICS.map(() => 'number'));
});

it('counts an answer given without the table as stale, and names the fault', async () => {
  expect((await logOf([winner], { TABLE_NAME: 'missing' })).lines).toMatchObject([
    { outcome: 'answered', Errors: 0, StaleCatalogue: 1, fault: expect.stringContaining('ResourceNotFound') },
  ]);
});

it.each([
  ['works', {}],
  ['is gone', { TABLE_NAME: 'missing' }],
])('holds no id, token or word of the listener while the table %s', async (_, env) => {
  const error = { type: 'INVALID_RESPONSE', message: 'Bad token SECRET' } as const;
  const { events, text, lines } = await logOf(
    [
      (echo) => echo.say('I live in Malta'),
      (echo) => echo.inSession(intent('EntryIntent', { song: 'SECRET' })),
      (echo) => echo.inSession({ type: 'SessionEndedRequest', reason: 'ERROR', error }),
      (echo) => echo.outOfSession({ type: 'AlexaSkillEvent.SkillDisabled' }),
    ],
    env,
  );
  expect(lines).toHaveLength(4);
  expect(text).not.toMatch(/amzn1|listener#|[0-9a-f]{32}|SECRET|Malta/i);
  for (const { context } of events) expect(text).not.toContain(context.System.apiAccessToken);
});
