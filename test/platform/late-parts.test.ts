import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { localeFor } from '../../lambda/locales/index.js';
import { LATE_PARTS } from '../../tools/build/late-parts.js';
import { LAMBDA_BUNDLE } from '../../tools/paths.js';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { folderOf } from '../support/folders.js';
import { startSkill, TODAY } from '../support/skill.js';

// The features run from source, so this file shows that the bundle's parts do the same.

const RUNTIME = `
  const { relative } = require('node:path');
  const { handler } = require('./index.js');
  (async () => {
    const responses = [];
    for (const request of require(process.argv[1])) responses.push((await handler(request, {})).response);
    const files = Object.keys(require.cache).map((file) => relative('.', file)).filter((file) => file.endsWith('.js'));
    console.log(JSON.stringify({ responses, files }));
  })();`;

let skill: Simulator;
let other: Simulator;
let exchanges: { request: unknown; response: unknown }[];
beforeAll(async () => {
  skill = await startSkill({ observe: (request, { response }) => void exchanges.push({ request, response }) });
  other = await startSkill();
});
afterAll(() => Promise.all([skill.close(), other.close()]));

/** Says it all to the source, and sends the same requests to a new process of the bundle, with a table of its own. */
async function replayed(turns: readonly string[], settings = {}, env = {}) {
  exchanges = [];
  await skill.withEcho(JSON.stringify([turns, settings]), async (echo) => {
    echo.set({ now: TODAY, device: 'speaker', ...settings });
    for (const turn of turns) await echo.say(turn);
  });
  const file = join(folderOf({ 'all.json': JSON.stringify(exchanges.map(({ request }) => request)) }), 'all.json');
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', RUNTIME, file], {
    cwd: LAMBDA_BUNDLE,
    env: {
      ...other.embedded.env,
      DEADLINE_FACTOR: process.env.DEADLINE_FACTOR,
      ARTWORK_URL: 'https://simulator.invalid/artwork',
      LOG_LEVEL: 'silent',
      ...env,
    },
    maxBuffer: 1e8,
  });
  const { responses, files } = JSON.parse(stdout);
  expect(responses).toEqual(exchanges.map(({ response }) => response));
  return files as string[];
}

const SENTENCES = {
  en: 'how many times has Denmark won since 2000',
  de: 'wie oft hat Dänemark seit 2000 gewonnen',
  fr: 'combien de fois le Danemark a gagné depuis 2000',
  it: 'quante volte ha vinto la Danimarca dal 2000',
  es: 'cuántas veces ha ganado Dinamarca desde 2000',
};

test.each(Object.entries(SENTENCES))(
  'a first question in %s parses the core and that language alone',
  async (language, said) => {
    const files = await replayed([said], { locale: localeFor(language).tag });
    expect(files).toEqual(['index.js', expect.stringMatching(/^shared-/), join(language, 'index.js')]);
  },
);

test('every part answers as its source does', async () => {
  const files = await replayed(
    // prettier-ignore
    [
      'open Eurovision', 'who won in 1974', 'and in 1975', 'who sang Oyforia', 'who has given Sweden the most points ever',
      'what is the big five', 'how does the voting work', 'when is the next contest', 'start a quiz for Anna and Ben', 'A', 'stop',
      'start a scorecard for 2024 for Anna and Ben', 'Anna gives Sweden 10 points', 'what did Anna give Sweden', 'stop',
      'remind me an hour before the final', 'no', 'stop', 'play Waterloo', 'next',
    ],
    { device: 'screen' },
  );
  const parts = Object.keys(LATE_PARTS).filter((part) => part !== 'previews');
  expect(files).toEqual(expect.arrayContaining(parts.map((part) => `${part}.js`)));
});

test('the previews are loaded where they are switched on', async () =>
  expect(
    await replayed(
      ['when is the next contest'],
      {},
      { PREVIEWS: 'deezer', DEEZER_URL: other.embedded.env.AWS_ENDPOINT_URL },
    ),
  ).toContain('previews.js'));

test('every file runs in strict mode, as its source does', () => {
  const files = readdirSync(LAMBDA_BUNDLE, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.js'),
  );
  expect(files).toContain('index.js');
  expect(files.filter((name) => !readFileSync(join(LAMBDA_BUNDLE, name), 'utf8').startsWith('"use strict"'))).toEqual(
    [],
  );
});
