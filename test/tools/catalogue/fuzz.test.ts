import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { checkPart } from '../../../lambda/store/check-part.js';
import { catalogueOf, versionOf } from '../../../lambda/store/parts.js';
import { exportFiles } from '../../../tools/catalogue/export.js';
import { BadDataError } from '../../../tools/catalogue/findings.js';
import { withParts } from '../../../tools/catalogue/published.js';
import { readFolder } from '../../../tools/catalogue/read-folder.js';
import { folderOf } from '../../support/folders.js';
import { FUZZ, NO_TIME_LIMIT } from '../../support/fuzz.js';

const SOUND = {
  'contests.csv':
    'year,host_city,host_country,final_date,semi1_date,presenters,status,final_start\n2027,Burgas,BG,15/05/2027,11 May 2027,Ana;Ivo,held,2027-05-15T21:00+02:00\n',
  'entries.csv':
    'year,country,artist,song,languages,final_place,final_points,semi,status,semi_points,qualified,conductor\n2027,SE,Måns,"Hey, You",English,1,22,1,competed,19,yes,Ida\n2027,NO,Tor,Storm,Norwegian;English,2,8,2,,,,\n',
  'entry-details.csv':
    'year,country,semi_running_order,performers,spokesperson\n2027,SE,1,Eva;Åke,Lo\n2027,NO,1,,Kari\n',
  'semi-votes.csv': 'year,semi,from,to,kind,points\n2027,1,DE,SE,jury,12\n2027,1,DE,SE,televote,7\n',
  'votes.csv': 'year,from,to,kind,points\n2027,NO,SE,jury,12\n2027,ROW,SE,televote,10\n2027,SE,NO,jury,8\n',
  'recordings.csv': 'year,country,url,art_url\n2027,SE,https://media.example/a.mp3,https://media.example/a.png\n',
  'streams.csv':
    'territory,name,url,priority\nGB,Radio,https://radio.example/a,1\nGB,Backup,https://radio.example/b,2\n',
};
const [source, exported] = [folderOf(), folderOf()];

function partsOf(dir, files) {
  for (const [name, content] of files) writeFileSync(join(dir, name), content);
  return readFolder(dir);
}
const exportOf = (parts) => exportFiles(catalogueOf(withParts(new Map(), parts)));

/** Either a refusal that names the file, or parts that the function can read and that an export gives back. */
function expectRefusedOrWhole(files) {
  let parts;
  try {
    parts = partsOf(source, Object.entries(files));
  } catch (error) {
    if (!(error instanceof BadDataError)) throw error;
    for (const fault of error.faults) expect(fault).toMatch(/^[\w-]+\.csv[,:] \P{Cc}+$/u);
    return 'refused';
  }
  for (const [name, text] of parts) checkPart(name, versionOf(text), text);
  const again = exportOf(parts);
  expect(partsOf(exported, again)).toEqual(parts);
  const cells = [...again.values()].flatMap((text) => parse(text, { bom: true }).flat());
  expect(cells.filter((cell) => /(^|;)\s*[=+\-@]/.test(cell))).toEqual([]);
  return 'whole';
}

it(
  'refuses a mangled file clearly, or reads it into sound data',
  () => {
    const junk = fc.oneof(
      fc
        .constantFrom('', ',', ';', '"', "'", '\n', '\r', '\t', ' ', '0', '9', '-', '=', '/', '.', '\0', '\ufeff')
        .map(Buffer.from),
      fc.uint8Array({ maxLength: 4 }),
      fc.string({ unit: 'grapheme', maxLength: 3 }).map((text) => Buffer.from(text)),
    );
    const cut = fc.record({
      name: fc.constantFrom(...Object.keys(SOUND)),
      at: fc.noBias(fc.nat(999)),
      length: fc.nat(6),
      junk,
    });
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(cut, { minLength: 1, maxLength: 3 }), (cuts) => {
        const files = { ...SOUND };
        for (const { name, at, length, junk } of cuts) {
          const bytes = Buffer.from(files[name]);
          const start = at % bytes.length;
          files[name] = Buffer.concat([bytes.subarray(0, start), junk, bytes.subarray(start + length)]);
        }
        outcomes.add(expectRefusedOrWhole(files));
      }),
      FUZZ,
    );
    expect(outcomes).toEqual(new Set(['refused', 'whole']));
  },
  NO_TIME_LIMIT,
);

it(
  'exports any text so that it is no formula and comes back the same',
  () => {
    const text = fc.string({ unit: fc.constantFrom(...`=+-@';, "a1?\n`), minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(text, text, text, (artist, song, composers) => {
        const rows = [{ year: 2027, country: 'SE', artist, song, composers, commentators: composers }];
        expectRefusedOrWhole({
          ...SOUND,
          'votes.csv': 'year,from,to,points\n',
          'semi-votes.csv': 'year,semi,from,to,points\n',
          'entry-details.csv': 'year,country\n',
          'entries.csv': stringify(rows, { header: true }),
        });
      }),
      FUZZ,
    );
  },
  NO_TIME_LIMIT,
);

it.each(['=1+1', '+44', '-ish', '@home', "'t Is OK"])('keeps %s as typed through an export', (song) => {
  const entries = stringify([{ year: 2027, country: 'SE', artist: 'A', song }], { header: true });
  const again = exportOf(readFolder(folderOf({ 'entries.csv': entries })));
  const parts = readFolder(folderOf(Object.fromEntries(again)));
  expect(catalogueOf(withParts(new Map(), parts)).edition(2027).entries[0].song).toBe(song);
});
