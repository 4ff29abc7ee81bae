import { readHead } from '../../../tools/catalogue/ledger.js';
import { publishFolder } from '../../../tools/catalogue/publish.js';
import type { Listening } from '../../../tools/simulator/loopback.js';
import { MOMENTS } from '../../../tools/simulator/season/moments.js';
import { serveSimulator } from '../../../tools/simulator/server.js';
import type { Simulator } from '../../../tools/simulator/simulator.js';
import { inProcess } from '../../support/command.js';
import { folderOf } from '../../support/folders.js';
import { startSkill } from '../../support/skill.js';
import { seasonArguments } from '../../support/steps/operator.js';

let simulator: Simulator;
let other: Simulator;
let server: Listening;

beforeEach(async () => {
  [simulator, other] = await Promise.all([startSkill(), startSkill()]);
  server = await serveSimulator(simulator, 0);
});
afterEach(() => {
  jest.restoreAllMocks();
  return Promise.all([server.close(), simulator.close(), other.close()]);
});

async function post(path: string, body: object) {
  const response = await fetch(server.origin + path, { method: 'POST', body: JSON.stringify(body) });
  return { status: response.status, ...((await response.json()) as { text?: string; error?: string }) };
}

const goTo = (moment: string | null) => post('/page/season', { moment });
const headOf = ({ embedded }: Simulator) => readHead(embedded.table);
const whoWon = async () => (await post('/say', { user: 'a', text: 'who won in 2027', now: MOMENTS.at(-1).at })).text;

it('publishes at each moment just what its commands do, and they give no warning', async () => {
  for (const { name, at, commands } of MOMENTS) {
    for (const command of commands) {
      expect(await inProcess(other.embedded.env, ...seasonArguments(command, at))).toMatchObject({ code: 0, err: '' });
    }
    expect(await goTo(name)).toEqual({ status: 200, moment: name });
    expect([name, (await headOf(simulator)).versions]).toEqual([name, (await headOf(other)).versions]);
  }
});

it('is heard at once, steps back, and leaves the table as it was', async () => {
  const before = await headOf(simulator);
  expect(await whoWon()).not.toContain('Nova Lind');
  await goTo('lineUp');
  const { versions } = await headOf(simulator);
  await goTo('winner');
  expect(await whoWon()).toContain('Nova Lind');
  expect(await (await fetch(`${server.origin}/page/setup`)).json()).toMatchObject({ moment: 'winner' });

  await goTo('lineUp');
  expect((await headOf(simulator)).versions).toEqual(versions);
  expect(await whoWon()).not.toContain('Nova Lind');
  await Promise.all([goTo('voting'), goTo('firstEntry')]);
  await goTo(null);
  expect(await headOf(simulator)).toEqual(before);
});

it('leaves alone the table that the environment names', async () => {
  const before = await headOf(other);
  jest.replaceProperty(process, 'env', { ...process.env, ...other.embedded.env });
  expect(await goTo('semiOnAir')).toMatchObject({ status: 200 });
  expect(await headOf(other)).toEqual(before);
});

it('changes nothing when the season does not fit what is published', async () => {
  const entries = 'year,country,artist,song,running_order\n2027,ES,Sol,Luz,1\n';
  await publishFolder(simulator.embedded.table, folderOf({ 'entries.csv': entries }));
  const before = await headOf(simulator);
  expect(await goTo('morningAfter')).toMatchObject({ status: 409, error: expect.stringContaining('does not fit') });
  expect(await headOf(simulator)).toEqual(before);
  expect(simulator.rehearsal.moment).toBeUndefined();
});

it('names the moments when given another', async () => {
  expect(await goTo('encore')).toMatchObject({ status: 400, error: expect.stringContaining('firstEntry, lineUp') });
  expect(await post('/page/season', {})).toMatchObject({ status: 400 });
});
