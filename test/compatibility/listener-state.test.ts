import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Simulator } from '../../tools/simulator/simulator.js';
import { folderOf } from '../support/folders.js';
import { startSkill } from '../support/skill.js';

// Devices and tables hold tokens and items like these. Never rewrite them: a new format gets a fixture of its own.
const fixture = (name: string, format = 1) =>
  JSON.parse(readFileSync(join(__dirname, `../fixtures/format-${format}`, name), 'utf8'));
const TOKENS = fixture('tokens.json');
const NOW = '2027-05-15T21:00:00Z';

const WINNERS = ['1974,SE', '1975,NL', '1984,SE', '1990,IT', '1991,SE', '1992,IE', '1999,SE'];
const DATA = {
  'recordings.csv': `year,country,url\n${WINNERS.map((row) => `${row},https://audio.example/${row.slice(0, 4)}\n`).join('')}`,
  'streams.csv':
    'territory,name,url,priority\nGB,A,https://radio.example/main,1\nGB,B,https://radio.example/backup,2\n',
};

let skill: Simulator;
beforeAll(async () => void (skill = await startSkill({ data: folderOf(DATA) })));
afterAll(() => skill.close());

test.each([
  ['oneWinner', 'Next', ['1975', '1984', '1990']],
  ['ninetiesLooped', 'Next', ['1991', '1992', '1999', '1990']],
  ['swedenShuffled', 'Next', ['1984', '1999', '1991']],
  ['liveOnBackup', 'Play', ['backup']],
] as const)('a device with the format-1 token %s goes on as it would have', (name, button, expected) =>
  skill.withEcho(name, async (echo) => {
    echo.set({ now: NOW });
    Object.assign(echo.player, { activity: 'PLAYING', current: { url: '', token: TOKENS[name], offsetMs: 0 } });
    const heard = [];
    while (heard.length < expected.length) {
      await echo.player.press(button);
      heard.push(echo.player.current!.url.split('/').at(-1));
    }
    expect(heard).toEqual(expected);
  }),
);

test('a format-1 listener keeps their country, best score, unfinished game and place in a song', async () => {
  const { table } = skill.embedded;
  await table.send('PutItem', { TableName: table.name, ...fixture('listener.json') }, 5000);
  await skill.withEcho('released', async (echo) => {
    echo.set({ now: NOW });
    const ask = async (text: string) => (await echo.say(`Alexa, ask Eurovision ${text}`)).text;
    expect(await ask('when did we last win')).toContain('Austria');
    expect(await ask('what is my best score')).toContain('12 points');
    expect(await ask('continue the quiz')).toContain('Player 2, question 1. Which country did Lordi represent');
    await echo.say('stop');
    await echo.say('resume');
    expect(echo.player.current).toMatchObject({ url: 'https://audio.example/1974', offsetMs: 61_000 });
  });
});

test("a listener keeps no spoilers, and the names of their quiz's players", async () => {
  const { table } = skill.embedded;
  for (const Item of fixture('listener.json', 2)) await table.send('PutItem', { TableName: table.name, Item }, 5000);
  await skill.withEcho('host', async (echo) => {
    echo.set({ now: NOW });
    const ask = async (text: string) => (await echo.say(`Alexa, ask Eurovision ${text}`)).text;
    expect(await ask('are spoilers on')).toContain("I'm holding back the newest results of 2027");
    expect(await ask('continue the quiz')).toMatch(/carry on\. Ben, question 1\./);
  });
});
