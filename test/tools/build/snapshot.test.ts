import { cpSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { allContests, allEditions, allEntries } from '../../../lambda/domain/catalogue.js';
import { storedPart } from '../../../lambda/store/format-1.js';
import { catalogueOf, editionOf, versionOf } from '../../../lambda/store/parts.js';
import { openSnapshot } from '../../../lambda/store/snapshot.js';
import { writeSnapshot } from '../../../tools/build/snapshot.js';
import { readFolder } from '../../../tools/catalogue/read-folder.js';
import { SNAPSHOT } from '../../../tools/paths.js';
import { folderOf } from '../../support/folders.js';

function snapshotWithout(...files: string[]): string {
  const dir = folderOf();
  cpSync(SNAPSHOT, dir, { recursive: true });
  for (const file of files) rmSync(join(dir, file));
  return dir;
}

it('gives back the text that each shipped version is the hash of', () => {
  const { parts, versions } = openSnapshot(SNAPSHOT);
  expect(Object.fromEntries([...parts].map(([name, read]) => [name, versionOf(read())]))).toEqual(versions);
});

it('gives back large scores, any letter, empty years and the other parts', () => {
  const texts = readFolder(
    folderOf({
      'contests.csv': 'year\n2039\n',
      'entries.csv': 'year,country,artist,place,points\n2040,ZA,Žeľ 🎤 é,1,9999\n',
      'votes.csv': 'year,from,to,points\n2040,ROW,ZA,9999\n',
      'streams.csv': 'territory,name,url\nGB,Rádió,https://radio.example/a\n',
    }),
  );
  const dir = folderOf();
  writeSnapshot(texts, dir);
  expect(new Map([...openSnapshot(dir).parts].map(([name, read]) => [name, read()]))).toEqual(texts);
});

it.each([
  ['contests', ['entries', 'votes'], (catalogue) => allContests(catalogue)],
  ['entries', ['contest', 'votes'], (catalogue) => allEntries(catalogue)],
  ['votes', ['contest', 'entries'], (catalogue) => allEditions(catalogue).flatMap(({ votes }) => votes)],
])('reads nothing else for all %s', (_name, others, all) => {
  const catalogue = catalogueOf(openSnapshot(snapshotWithout(...others, 'semiVotes', 'details')).parts);
  expect(all(catalogue).length).toBeGreaterThan(70);
  expect(() => catalogue.edition(2024).details).toThrow('ENOENT');
});

it('reads nothing shipped for the entries of a year in format 1', () => {
  const shipped = openSnapshot(snapshotWithout('entries', 'semiVotes', 'details')).parts.get('2024');
  expect(editionOf(storedPart('2024', '{"year":2024}\n[{"country":"SE"}]\n[]', shipped)).entries).toEqual([
    { country: 'SE' },
  ]);
});

it('says so when a file is cut short', () => {
  const dir = snapshotWithout();
  truncateSync(join(dir, 'votes'), 100);
  expect(() => catalogueOf(openSnapshot(dir).parts).edition(2024).votes).toThrow(/votes is cut short/);
});
