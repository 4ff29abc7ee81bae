import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { publishFolder, publishShipped } from '../../tools/catalogue/publish.js';
import { LANGUAGES, localeFor } from '../../lambda/locales/index.js';
import { toolingOf } from '../../lambda/locales/tooling/index.js';
import { LAMBDA_BUNDLE } from '../../tools/paths.js';
import { startEmbeddedTable, type EmbeddedTable } from '../../tools/simulator/embedded-table.js';
import { listenOnLoopback } from '../../tools/simulator/loopback.js';
import { assertContract } from '../support/contract.js';
import { envelope } from '../support/envelopes.js';
import { folderOf } from '../support/folders.js';
import { intent } from '../support/skill.js';

const RUNTIME = `
  const { handler } = require('./index.js');
  handler(JSON.parse(process.argv[1]), {}).then((response) =>
    console.log(JSON.stringify({ parameters: handler.length, response })));`;

let embedded: EmbeddedTable;
let task: string;
beforeAll(async () => {
  embedded = await startEmbeddedTable();
  await publishShipped(embedded.table);
  task = folderOf({});
  cpSync(LAMBDA_BUNDLE, task, { recursive: true });
});
afterAll(() => embedded.close());

/** A new process on a copy of the bundle, with no node_modules in reach. */
async function invoke(request, env = {}) {
  const options = { cwd: task, env: { ...embedded.env, DEADLINE_FACTOR: process.env.DEADLINE_FACTOR, ...env } };
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', RUNTIME, JSON.stringify(request)], options);
  const result = JSON.parse(stdout.trim().split('\n').at(-1)!);
  await assertContract(request, result.response);
  return { ...result, log: stdout, ssml: result.response.response.outputSpeech.ssml };
}

test('the bundle answers from the table, so a winner changed there is heard', async () => {
  const question = envelope(intent('WinnerIntent', { year: '1956' }));
  expect((await invoke(question)).ssml).toContain('Switzerland');

  const entries = 'year,country,artist,song,final_place\n1956,IT,The Stand-Ins,Another Tune,1\n';
  await publishFolder(embedded.table, folderOf({ 'entries.csv': entries }));
  expect((await invoke(question)).ssml).toMatch(/Italy won in .*Another Tune by The Stand-Ins/);
});

test('the bundle gives up on a table that hangs, by the real clock', async () => {
  const silent = await listenOnLoopback(0, () => undefined);
  const env = { AWS_ENDPOINT_URL: silent.origin, DEADLINE_FACTOR: undefined };
  const { ssml, log } = await invoke(envelope(intent('WinnerIntent', { year: '1974' })), env).finally(silent.close);
  expect(ssml).toContain('Sweden');
  expect(log).toMatch(/"fault":"HttpError: no (reply within|time left)/);
});

test("the bundle loads the clients of Alexa's services when it needs one", async () => {
  const alexa = await listenOnLoopback(0, (_request, response) => void response.end('"Europe/Brussels"'));
  const request = envelope(intent('WhenSentenceIntent', { sentence: 'did we last win' }));
  Object.assign(request.context.System, { apiEndpoint: alexa.origin, apiAccessToken: 'token' });
  expect((await invoke(request).finally(alexa.close)).ssml).toContain('Belgium last won');
});

test('the handler takes no callback (DEP-10)', async () =>
  expect((await invoke(envelope({ type: 'LaunchRequest' }))).parameters).toBeLessThan(3));

test.each(LANGUAGES)('%s is a file of its own, and its tooling is in none', (language) => {
  const { book, alexa, page, vocabulary } = toolingOf(language);
  const scripts = readdirSync(LAMBDA_BUNDLE, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.js'),
  );
  // The bundle escapes accents, so a text is known by its longest plain run.
  const filesWith = (text: string) => {
    const [run] = text.split(/[^a-zA-Z /|]/).sort((a, b) => b.length - a.length);
    return scripts.filter((file) => readFileSync(join(LAMBDA_BUNDLE, file), 'utf8').includes(run));
  };
  expect(filesWith(localeFor(language).phrases.lexicon.party.scorecard)).toEqual([join(language, 'index.js')]);
  expect(
    [book.listing('').description, alexa.launch, page.labels.subtitle, vocabulary.asides].flatMap(filesWith),
  ).toEqual([]);
});
