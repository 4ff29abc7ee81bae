import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readHead } from '../../../tools/catalogue/ledger.js';
import { publishShipped, readPublished } from '../../../tools/catalogue/publish.js';
import { folderOf } from '../../support/folders.js';
import { emptyTableForEach, winner } from '../catalogue/helpers.js';
import { eurovision } from './run.js';

const db = emptyTableForEach();
const data = (...args: string[]) =>
  eurovision({ ...db.env, TABLE_NAME: '' }, 'data', ...args, '--table', db.table.name);
const acts = async () => (await readPublished(db.table)).edition(2027).entries.map(({ artist }) => artist);

it('checks a folder with no table, and exits 1 for faults and 2 for wrong usage', async () => {
  expect(await eurovision({}, 'data', 'check', folderOf(winner(2027, 'SE')))).toMatchObject({ code: 0, err: '' });
  expect(await eurovision({}, 'data', 'check', folderOf(winner(2027, 'Narnia')))).toMatchObject({
    code: 1,
    err: expect.stringContaining('entries.csv, line 2, column country: "Narnia" is an unknown country'),
  });
  expect(await data('result', '2027')).toMatchObject({ code: 2, err: expect.stringContaining('--winner') });
});

it('writes nothing for a diff, for bad data, or with no terminal and no --yes', async () => {
  const dir = folderOf(winner(2027, 'SE'));
  const change = expect.stringContaining('+ Sweden: artist Nova, song Northern Light, final_place 1');
  expect(await data('diff', dir)).toMatchObject({ code: 0, out: change });
  expect(await data('publish', dir)).toMatchObject({ code: 1, out: change, err: expect.stringContaining('Add --yes') });
  const halfBad = folderOf({ ...winner(2027, 'SE'), 'streams.csv': 'territory,name,url\nGB,A,http://a.example\n' });
  expect(await data('publish', halfBad, '--yes')).toMatchObject({ code: 1 });
  expect(await readHead(db.table)).toBeUndefined();
});

it('seeds, announces a winner, publishes over it, undoes that and tells the story', async () => {
  expect((await data('seed')).out).toMatch(/^Published the shipped data for 1956 and \d+ more/);
  await data('result', '2027', '--winner', 'Österreich', '--artist', 'Zoë', '--song', 'Hier', '--yes');
  expect(await acts()).toEqual(['Zoë']);
  await data('publish', folderOf(winner(2027, 'SE')), '--yes');
  expect(await acts()).toEqual(['Nova']);
  expect(await data('undo', '--yes')).toMatchObject({ code: 0, out: expect.stringContaining('- Sweden') });
  expect(await acts()).toEqual(['Zoë']);
  expect((await data('history', '--limit', '3')).out.replace(/^.* UTC {2}/gm, '').split('\n')).toEqual([
    'undo of "data publish": 2027',
    'data publish: 2027  (undone)',
    'data result, winner AT: 2027  (undo takes this back)',
    '',
  ]);
});

it('exports a folder that publishes as no change, and asks before overwriting a file', async () => {
  await publishShipped(db.table);
  const dir = folderOf({ 'entries.csv': 'my work' });
  expect(await data('export', dir)).toMatchObject({ code: 1, out: expect.stringContaining('entries.csv') });
  expect(readFileSync(join(dir, 'entries.csv'), 'utf8')).toBe('my work');
  expect((await data('export', join(dir, 'entries.csv'))).err).toContain('is a file. Name a folder.');
  expect(await data('export', dir, '--yes')).toMatchObject({ code: 0 });
  expect(await data('publish', dir)).toMatchObject({ code: 0, out: expect.stringMatching(/^No changes/) });
});

it('warns of a winner whose final has not begun, before it asks', async () => {
  const { code, err } = await data(
    'result',
    '2028',
    '--now',
    '2027-05-15T23:00Z',
    '--winner',
    'SE',
    '--artist',
    'Nova',
    '--song',
    'Light',
  );
  expect({ code, err }).toEqual({ code: 1, err: expect.stringMatching(/^Warning: The 2028 final has not begun/) });
});

it('names a table or stage that it cannot use', async () => {
  expect(await eurovision(db.env, 'data', 'history', '--table', 'other')).toMatchObject({
    code: 1,
    err: expect.stringMatching(/Cannot use table other .* does not exist/),
  });
  expect((await eurovision(db.env, 'data', 'history', '--stage', 'prdo')).err).toMatch(/There is no stage "prdo"/);
});
