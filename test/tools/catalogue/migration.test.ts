import { createCatalogueCache } from '../../../lambda/store/catalogue-cache.js';
import { inFormat1 } from '../../../lambda/store/format-1.js';
import { versionOf } from '../../../lambda/store/parts.js';
import { describeChanges } from '../../../tools/catalogue/diff.js';
import { exportFiles } from '../../../tools/catalogue/export.js';
import { readHead } from '../../../tools/catalogue/ledger.js';
import { publishFolder, publishParts, publishShipped, readPublished, undo } from '../../../tools/catalogue/publish.js';
import { openPublished, shippedData } from '../../../tools/catalogue/published.js';
import { folderOf } from '../../support/folders.js';
import { edit, emptyTableForEach, releaseWith, shipped, shippedRows } from './helpers.js';

const db = emptyTableForEach();
const YEAR = shipped.edition(2024);
const ENTRIES = shippedRows('entries.csv', 2024);
// Another act for Sweden, and a point more for the winner of the first semi-final.
const CHANGED = { 'entries.csv': ENTRIES.replace('Marcus & Martinus', 'Nova').replace(',1,1,177,', ',1,1,178,') };
const FITTING = {
  semiVotes: YEAR.semiVotes.filter(({ semi }) => semi === '2'),
  details: YEAR.details.map((row) => (row.country === 'SE' ? { ...row, performers: [] } : row)),
};

const newFacts = ({ semiVotes, details }) => ({ semiVotes, details });
const heard = async (table = db.table) => (await createCatalogueCache(table, shippedData())()).catalogue.edition(2024);

/** A release of 2024 alone, which keeps these tests quick. */
const releaseOf = (text) => ({ versions: { 2024: versionOf(text) }, parts: new Map([['2024', () => text]]) });
const redeploy = (release = shippedData()) => publishShipped(db.table, releaseOf(release.parts.get('2024')()));

async function publishInFormat1(files) {
  const parts = new Map([['2024', inFormat1(edit(files).parts.get('2024'))]]);
  await publishParts(db.table, await openPublished(db.table), parts, 'data publish');
}

describe('a table of format 1', () => {
  beforeEach(() => publishShipped(db.table, releaseOf(inFormat1(shippedData().parts.get('2024')()))));

  it('gives the shipped semi-final votes and details, and costs no read but the head', async () => {
    const send = jest.fn(db.table.send);
    expect(newFacts(await heard({ name: db.table.name, send }))).toEqual(newFacts(YEAR));
    expect(send.mock.calls.map(([operation]) => operation)).toEqual(['GetItem']);
  });

  it("gives those that fit the operator's entries, before a redeploy and after it", async () => {
    await publishInFormat1(CHANGED);
    expect(newFacts(await heard())).toEqual(FITTING);
    const before = await readPublished(db.table);
    expect(await redeploy()).toEqual({ updated: ['2024'], kept: ['2024'] });
    expect(newFacts(await heard())).toEqual(FITTING);
    expect(describeChanges(['2024'], before, await readPublished(db.table))).toEqual([
      '2024',
      '  ~ only the order of rows, or how they are stored',
    ]);
    await undo(db.table);
    expect((await readHead(db.table)).versions).toEqual({ 2024: shippedData().versions[2024] });
  });

  it('exports them, and is not changed by publishing that export', async () => {
    await publishInFormat1(CHANGED);
    const files = exportFiles(await readPublished(db.table));
    expect(files.get('semi-votes.csv').trim().split('\n')).toHaveLength(FITTING.semiVotes.length + 1);
    expect(await publishFolder(db.table, folderOf(Object.fromEntries(files)))).toBe(false);
  });
});

describe('a redeploy', () => {
  const details = (name) => ({ 'entry-details.csv': `year,country,spokesperson\n2024,SE,${name}\n` });
  beforeEach(() => redeploy());

  it("brings new details to the operator's entries", async () => {
    await publishFolder(db.table, folderOf({ 'entries.csv': ENTRIES.replace('Unforgettable', 'Forgettable') }));
    await redeploy(releaseWith(details('Theirs')));
    const edition = await heard();
    expect(edition.details).toMatchObject([{ spokesperson: 'Theirs' }]);
    expect(edition.entries.map(({ song }) => song)).toContain('Forgettable');
  });

  it("keeps the operator's details under new entries", async () => {
    await publishFolder(db.table, folderOf(details('Mine')));
    await redeploy(releaseWith({ ...CHANGED, ...details('Theirs') }));
    const edition = await heard();
    expect(edition.details).toMatchObject([{ spokesperson: 'Mine' }]);
    expect(edition.entries.map(({ artist }) => artist)).toContain('Nova');
  });
});
