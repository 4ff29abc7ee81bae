import { join } from 'node:path';
import { createCatalogueCache } from '../../../lambda/store/catalogue-cache.js';
import { checkPart } from '../../../lambda/store/check-part.js';
import { catalogueOf, versionOf } from '../../../lambda/store/parts.js';
import { publishFolder, publishShipped, readPublished, undo } from '../../../tools/catalogue/publish.js';
import { shippedData, withParts } from '../../../tools/catalogue/published.js';
import { editFromFolder } from '../../../tools/catalogue/read-folder.js';
import { createCatalogueCache as format1Cache } from '../../fixtures/format-1/reader.js';
import { emptyTableForEach, restore } from './helpers.js';

// Operators hold tables and folders like these. Never rewrite them: a new format gets a fixture of its own.
const FIXTURE = join(__dirname, '../../fixtures/format-2');
const NO_SNAPSHOT = { versions: {}, parts: new Map() };
const db = emptyTableForEach();

const act = { year: 2040, status: 'competed', languages: [], writers: [] };
const nobody = { performers: [], commentators: [] };
// prettier-ignore
const FACTS = {
  entries: [
    { ...act, country: 'SE', artist: 'Nova', song: 'Light, Again', place: 1, points: 22, semi: '1', semiPlace: 1,
      semiPoints: 22, qualified: 'yes' },
    { ...act, country: 'NO', artist: 'Tor', song: 'Storm', place: 2, points: 0, qualified: 'automatic' },
    { ...act, country: 'FI', artist: 'Aino', song: 'Yö', semi: '1', semiPlace: 2, semiPoints: 8, qualified: 'no' },
    { ...act, year: 2041, country: 'MT', artist: 'Pia', semi: '2', qualified: 'yes' },
  ],
  votes: [
    { from: 'NO', to: 'SE', kind: 'total', points: 12 }, { from: 'NO', to: 'SE', kind: 'jury', points: 12 },
    { from: 'ROW', to: 'SE', kind: 'total', points: 10 }, { from: 'ROW', to: 'SE', kind: 'televote', points: 10 },
  ],
  semiVotes: [
    ['FI', 'SE', 'total', 12], ['FI', 'SE', 'jury', 12], ['ROW', 'SE', 'total', 10], ['ROW', 'SE', 'televote', 10],
    ['SE', 'FI', 'total', 8], ['SE', 'FI', 'jury', 8],
  ].map(([from, to, kind, points]) => ({ semi: '1', from, to, kind, points })),
  details: [
    { ...nobody, country: 'FI', semiRunningOrder: 1 },
    { ...nobody, country: 'NO', commentators: ['Kari Nes'] },
    { country: 'SE', semiRunningOrder: 2, performers: ['Eva Lind', 'Åke Holm'], conductor: 'Ida Sjö',
      commentators: ['Per Ek', 'Ann Ås'], spokesperson: '@Lo' },
  ],
};

const factsOf = ({ edition }, fields = Object.keys(FACTS)) =>
  Object.fromEntries(fields.map((field) => [field, [2040, 2041].flatMap((year) => edition(year)[field])]));

it('opens a data folder of format 2 whole', () => {
  const { parts, warnings } = editFromFolder(join(FIXTURE, 'data'), catalogueOf(new Map()));
  expect([factsOf(catalogueOf(withParts(new Map(), parts))), warnings]).toEqual([FACTS, []]);
});

it('reads a table of format 2 whole, keeps it through a redeploy, and undoes it', async () => {
  await restore(db.table, join(FIXTURE, 'table.jsonl'));
  const { catalogue, fault } = await createCatalogueCache(db.table, NO_SNAPSHOT)();
  expect([factsOf(catalogue), fault]).toEqual([FACTS, undefined]);
  await publishShipped(db.table);
  expect(factsOf(await readPublished(db.table))).toEqual(FACTS);
  await undo(db.table);
  expect((await readPublished(db.table)).years).toEqual(catalogueOf(shippedData().parts).years);
});

it("gives a function of format 1 every result, and no semi-final's vote among the final's", async () => {
  await publishShipped(db.table, NO_SNAPSHOT);
  await publishFolder(db.table, join(FIXTURE, 'data'));
  const { catalogue, fault } = await format1Cache(db.table, NO_SNAPSHOT)();
  expect([factsOf(catalogue, ['entries', 'votes']), fault]).toEqual([
    { entries: FACTS.entries, votes: FACTS.votes },
    undefined,
  ]);
});

it.each([
  ['a later format', (text) => text.replace('{"format":2}', '{"format":3}'), /has format 3, and this release reads 2/],
  ['a lost last line', (text) => text.slice(0, text.lastIndexOf('\n')), /malformed/],
  ['a vote in no semi-final', (text) => text.replace(',"2"]', ',"3"]'), /malformed/],
])('refuses a year with %s', (_name, damage, cause) => {
  const text = damage(shippedData().parts.get('2024')());
  expect(() => checkPart('2024', versionOf(text), text)).toThrow(cause);
});
