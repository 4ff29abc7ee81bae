import { join } from 'node:path';
import { createCatalogueCache } from '../../../lambda/store/catalogue-cache.js';
import { catalogueOf } from '../../../lambda/store/parts.js';
import { changesUpTo, readHead } from '../../../tools/catalogue/ledger.js';
import { publishShipped, readPublished, undo } from '../../../tools/catalogue/publish.js';
import { withParts } from '../../../tools/catalogue/published.js';
import { editFromFolder } from '../../../tools/catalogue/read-folder.js';
import { emptyTableForEach, restore, shipped } from './helpers.js';

// Operators hold tables and folders like these. Never rewrite them: a new format gets a fixture of its own.
const FIXTURE = join(__dirname, '../../fixtures/format-1');
const db = emptyTableForEach();

const act = { year: 2040, status: 'competed', writers: [] };
// prettier-ignore
const FACTS = {
  contests: [
    { year: 2040, status: 'held', city: 'Oslo', hostCountry: 'NO', venue: 'Fjord Arena', finalDate: '2040-05-12',
      semi1Date: '2040-05-08', semi2Date: '2040-05-10', finalStart: '2040-05-12T21:00:00+02:00', slogan: '+One',
      presenters: ['Åse Dahl', 'Per Berg'] },
    { year: 2041, status: 'scheduled', city: 'Malmö', hostCountry: 'SE', finalDate: '2041-05-18', presenters: [] },
  ],
  entries: [
    { ...act, country: 'SE', artist: 'Nova', song: 'Light, Again', languages: ['English', 'Swedish'], place: 1,
      points: 22, juryPoints: 12, publicPoints: 10, runningOrder: 2, semi: '1', semiPlace: 3, semiPoints: 120,
      writers: ['Eva Lind', 'Max Holm'] },
    { ...act, country: 'NO', artist: 'Tor', song: 'Storm', languages: ['Norwegian'], place: 2, points: 0,
      juryPoints: 0, publicPoints: 0, runningOrder: 1 },
    { ...act, country: 'FI', artist: 'Aino', song: 'Yö', languages: ['Finnish'], semi: '2', semiPlace: 1,
      semiPoints: 200, status: 'disqualified' },
    { ...act, year: 2041, country: 'MT', artist: 'Pia', languages: [] },
  ],
  votes: [
    { from: 'NO', to: 'SE', kind: 'total', points: 12 }, { from: 'NO', to: 'SE', kind: 'jury', points: 12 },
    { from: 'ROW', to: 'SE', kind: 'total', points: 10 }, { from: 'ROW', to: 'SE', kind: 'televote', points: 10 },
  ],
  recordings: [
    { year: 2040, country: 'SE', url: 'https://media.example/light.mp3', artUrl: 'https://media.example/light.png' },
  ],
  streams: [
    { territory: 'GB', name: 'Radio', url: 'https://radio.example/main.m3u8', priority: 1 },
    { territory: 'GB', name: 'Backup', url: 'https://radio.example/backup.m3u8', priority: 2 },
  ],
};

function factsOf({ edition, recordings, streams }) {
  const all = (field) => [2040, 2041].flatMap((year) => edition(year)[field]);
  return { contests: all('contest'), entries: all('entries'), votes: all('votes'), recordings, streams };
}

it('opens a data folder of format 1 whole', () => {
  const { parts, warnings } = editFromFolder(join(FIXTURE, 'data'), catalogueOf(new Map()));
  expect([factsOf(catalogueOf(withParts(new Map(), parts))), warnings]).toEqual([FACTS, []]);
});

describe('a table of format 1', () => {
  beforeEach(() => restore(db.table, join(FIXTURE, 'table.jsonl')));

  it('is read whole by the function', async () => {
    const { catalogue, fault } = await createCatalogueCache(db.table, { versions: {}, parts: new Map() })();
    expect([factsOf(catalogue), catalogue.liveMode, fault]).toEqual([FACTS, 'off', undefined]);
  });

  it('keeps its data and history through a redeploy, and can be undone', async () => {
    await publishShipped(db.table);
    await undo(db.table);
    const catalogue = await readPublished(db.table);
    expect([factsOf(catalogue), catalogue.liveMode]).toEqual([FACTS, 'auto']);
    expect(catalogue.years).toEqual([...shipped.years, 2040, 2041]);

    const kinds = [];
    for await (const { kind } of changesUpTo(db.table, await readHead(db.table))) kinds.push(kind);
    expect(kinds).toEqual(['undo', 'seed', 'undo', 'publish', 'publish', 'publish', 'seed']);
  });
});
