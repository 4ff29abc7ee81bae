import { join } from 'node:path';
import { catalogueOf } from '../../../lambda/store/parts.js';
import { editFromTable } from '../../../tools/catalogue/import/import-table.js';
import { readSource } from '../../../tools/catalogue/import/source.js';
import { shippedData, withParts } from '../../../tools/catalogue/published.js';
import { editFromResult } from '../../../tools/catalogue/result.js';
import { folderOf } from '../../support/folders.js';
import { rowsXml, workbookOf } from '../../support/workbook.js';
import { catalogueWith, shipped } from './helpers.js';

const LINE_UP = catalogueWith({
  'entries.csv': `year,country,artist,song,semi,performers
2027,SE,Nova,Light,1,Eva Lind
2027,NO,Tor,Storm,1,
2027,FI,Aino,Yö,2,
2027,DE,Jörg,Hier,,
`,
});
const source = (text: string) => ({ file: 'table', bytes: Buffer.from(text) });
const edit = (text: string, request = {}, base = LINE_UP, televotes?: string) =>
  editFromTable(source(text), base, { year: 2027, round: 'final', ...request }, televotes && source(televotes));
const after = (...args: Parameters<typeof edit>) => catalogueOf(withParts(shippedData().parts, edit(...args).parts));
const column = (catalogue, field: string) =>
  Object.fromEntries(catalogue.edition(2027).entries.map((entry) => [entry.country, entry[field]]));

const SCOREBOARD = 'country,place,points,draw\nSE,1,24,2\nDE,2,18,1\n';

describe('a table of entries', () => {
  it('is merged by country, and all else stays', () => {
    const catalogue = after(SCOREBOARD);
    expect(column(catalogue, 'points')).toEqual({ SE: 24, DE: 18 });
    expect(column(catalogue, 'song')).toEqual({ SE: 'Light', DE: 'Hier', NO: 'Storm', FI: 'Yö' });
    expect(catalogue.edition(2027).details).toEqual(LINE_UP.edition(2027).details);
    expect(edit(SCOREBOARD).warnings).toEqual([]);
  });

  // prettier-ignore
  it.each([
    ['a web page', 'R/O\tCountry\tParticipant\tSong\tPoints[12]\tPlace\n02\t🇸🇪 Sweden\tNova[a]\t"Light"[b]\t24 points\t1st\n01\t Germany†\tJörg\t“Hier”\t18\t2\n'],
    ['titles with a translation', 'Draw\tCountry\tSong\tPoints\tPlace\n2\tFlag of Sweden Sweden\t"Light" (Ljus)\t24\t1\n1\tGermany (DE)\t"Hier"\t18\t2\n'],
    ['Markdown', '| Rank | Country | Pts | Order |\n|---|---|--:|---|\n| 1 | 🇸🇪 | 24 | 2 |\n| 2 | GER | 18 | 1 |\n'],
    ['a data set', 'year,to_country_id,to_country,song,running_final,place_final,points_final\n2026,xx,Atlantis,,,,\n2027,se,Sweden,NA,2.0,1.0,24.0\n2027,de,Germany,NA,1.0,2.0,18.0\n'],
    ['a table of every show', 'section,country,rank,total_points,running_order,qualified\nfirst-semi-final,NO,1,99,1,TRUE\ngrand-final,SE,1,24,2,FALSE\ngrand-final,DE,2,18,1,FALSE\n'],
  ])('is read the same from %s', (_name, text) => {
    expect(edit(text).parts).toEqual(edit(SCOREBOARD).parts);
  });

  it("keeps an act's members when only its spelling differs, and drops a title's own script", () => {
    const text = 'country,artist,song\nAT,Teya and Salena,Edgar (Едгар)\n';
    const { entries, details } = after(text, { year: 2023 }, shipped).edition(2023);
    expect(entries.find(({ country }) => country === 'AT').song).toBe('Edgar');
    expect(details).toEqual(shipped.edition(2023).details);
  });

  it("is a semi-final's when the round says so", () => {
    const catalogue = after('Draw,Country,Artist,Points,Place\n1,NO,,9,1\n2,SE,,5,2\n3,MT,Pia,0,3\n', {
      round: 'semi1',
    });
    expect(column(catalogue, 'place')).toEqual({});
    expect(column(catalogue, 'semiPlace')).toEqual({ NO: 1, SE: 2, MT: 3 });
    expect(column(catalogue, 'semi').MT).toBe('1');
    expect(catalogue.edition(2027).details.at(-1)).toMatchObject({ semiRunningOrder: 2, performers: ['Eva Lind'] });
  });

  it("may give the semi-final's result of an act that was disqualified afterwards", () => {
    expect(edit('country,place\nNL,2\n', { year: 2024, round: 'semi2' }, shipped).warnings).toEqual([]);
  });

  it('may be a line-up with no round, and be marked complete', () => {
    const catalogue = after('Country,Artist,Semi\nMalta,Pia,Semi-final 2\n', {
      round: undefined,
      lineupComplete: true,
    });
    expect([column(catalogue, 'semi').MT, catalogue.edition(2027).contest.lineupComplete]).toEqual(['2', true]);
  });

  it.each([
    ['Place,Country,Jury\n1,DE,12\n2,SE,10\n', {}],
    ['Place,Country,Points\n1,DE,12\n2,SE,10\n', { kind: 'jury' }],
  ])("may be the juries' standings, whose leader has not won", (text, request) => {
    const interim = after(text, request);
    expect(['juryPoints', 'place', 'points'].map((field) => column(interim, field))).toEqual([
      { DE: 12, SE: 10 },
      {},
      {},
    ]);
    expect(column(after('Country,Televote\nDE,6\nSE,14\n', {}, interim), 'points')).toEqual({ DE: 18, SE: 24 });
  });

  it("keeps the juries' standings when a wrong winner is corrected", () => {
    const announce = (base, country) =>
      catalogueOf(withParts(new Map(), editFromResult({ year: 2027, country }, base).parts));
    const corrected = announce(announce(after('Country,Jury\nDE,12\nSE,10\n'), 'DE'), 'SE');
    expect(column(corrected, 'juryPoints')).toEqual({ DE: 12, SE: 10 });
  });

  it.each([
    ['country,points\nMT,3\n', {}, /line 2, column country: Malta has no entry in 2027/],
    ['country,points\nSE,3\nSweden,4\n', {}, /Sweden is there twice/],
    ['country,place\nFI,1\n', { round: 'semi1' }, /it sings in semi-final 2[^]*--force/],
    ['country,place\nSE,1\n', { round: undefined }, /"place" could be of the final or of a semi-final/],
    ['country,semi,running order\nSE,1,1\n', {}, /could be of the final or of a semi-final/],
    ['country,artist\nSE,Nova\n', { year: 2072 }, /45 years after/],
    ['year,country,place\n2026,SE,1\n', {}, /no row is of 2027/],
    ['round,country,place\nrehearsal,SE,1\n', {}, /"rehearsal" is not a show/],
    ['Sweden,1,24\nGermany,2,18\n', {}, /Copy the headings too/],
    ['country,place\n', {}, /no rows under its headings/],
    ['country,notes\nSE,good\n', {}, /left out: "notes"[^]*nothing but countries/],
  ])('is refused as %j', (text, request, cause) => {
    expect(() => edit(text, request)).toThrow(cause);
  });
});

describe('votes', () => {
  const REAL = shipped.edition(2024);
  const YEAR = { year: 2024 };
  const bare = after('country,place\nCH,1\n', { ...YEAR, dropVotes: true }, shipped);
  function matrix(votes, kind: string, down: 'from' | 'to') {
    const across = down === 'from' ? 'to' : 'from';
    const own = votes.filter((vote) => vote.kind === kind);
    const [rows, columns] = [down, across].map((side) => [...new Set(own.map((vote) => vote[side]))]);
    const square = (row, column) => own.find((vote) => vote[down] === row && vote[across] === column)?.points ?? '';
    return [['', ...columns], ...rows.map((row) => [row, ...columns.map((column) => square(row, column))])]
      .map((cells) => cells.join('\t'))
      .join('\n');
  }

  it.each(['from', 'to'] as const)('are proved from the published points to run with "%s" down the side', (down) => {
    const [total, jury, televote] = ['total', 'jury', 'televote'].map((kind) => matrix(REAL.votes, kind, down));
    expect(after(total, YEAR, bare).edition(2024).votes).toEqual(REAL.votes.filter(({ kind }) => kind === 'total'));
    expect(after(jury, YEAR, bare, televote).edition(2024).votes).toEqual(REAL.votes);
    expect(() => edit(jury, YEAR, bare)).toThrow(/only the jury votes.*--televotes/);
    for (const again of [total, jury])
      expect(edit(again, YEAR, shipped).parts.get('2024')).toBe(shippedData().parts.get('2024')());
  });

  it("may be one semi-final's, and leave the other's", () => {
    const votes = matrix(
      REAL.semiVotes.filter(({ semi }) => semi === '2'),
      'total',
      'from',
    );
    expect(after(votes, { ...YEAR, round: 'semi2' }, shipped).edition(2024).semiVotes).toEqual(REAL.semiVotes);
  });

  it('ask for their direction where nothing proves it', () => {
    const text = 'SE,DE\nSE,,10\nDE,12,\n';
    expect(() => edit(text)).toThrow(/Add --rows givers/);
    expect(column(after(text, { rows: 'givers' }), 'points')).toEqual({ SE: 12, DE: 10 });
    expect(column(after(',SE,DE,Total,Remarks\nSE,,10,10,close\nDE,12,,12,\n'), 'points')).toEqual({ SE: 10, DE: 12 });
  });

  it('may be a list, with the halves side by side', () => {
    const text =
      'round,from_country_id,to_country_id,tele_points,jury_points\nf,de,se,12,12\nf,se,se,0,0\nf,se,de,10,8\nsf1,no,se,1,1\n';
    const { votes } = after(text, {}, after(SCOREBOARD)).edition(2027);
    expect(votes.map(({ points }) => points)).toEqual([24, 12, 12, 18, 8, 10]);
  });

  it.each([
    [
      ',SE,DE,Total\nSE,,24,25\nDE,18,,18\n',
      /line 2, column points: the points of Sweden add up to 24, but its total is 25/,
    ],
    [',SE,DE,Norwey\nSE,,23,1\nDE,18,,\n', /line 1: "Norwey" is an unknown country/],
    ['from,to,points\nDE,SE,12\nSE,DE,18\n', /add up to 12, but the published scoreboard has 24/],
  ])('are refused as %j', (text, cause) => {
    expect(() => edit(text, {}, after(SCOREBOARD))).toThrow(cause);
  });
});

describe('a workbook', () => {
  const SHEET = rowsXml([
    ['Burgas'],
    ['Country', 'Place', 'Points', 'R/O'],
    ['Sweden', 1, 24, 2],
    ['Germany', 2, 18, 1],
  ]);
  const OTHER = rowsXml([['Country'], ['Norway']]);
  async function read(bytes: Uint8Array, options = {}) {
    const request = { year: 2027, round: 'final', ...options } as const;
    return editFromTable(await readSource(join(folderOf({ book: bytes }), 'book'), request), LINE_UP, request).parts;
  }

  it.each([
    [{ 'Read me': rowsXml([['Typed on the night']]), Sheet1: SHEET, Sheet2: '' }, {}],
    [{ 'Semi 1': OTHER, 'Grand Final': SHEET }, {}],
    [{ A: OTHER, B: SHEET }, { sheet: 'b' }],
  ])("gives its only sheet, the round's or the one named (%#)", async (sheets, options) => {
    expect(await read(workbookOf(sheets), options)).toEqual(edit(SCOREBOARD).parts);
  });

  it.each([
    ["another show's sheet", () => workbookOf({ 'Semi 2': SHEET }), /--sheet: "Semi 2"/],
    ['several sheets', () => workbookOf({ A: OTHER, B: SHEET }), /--sheet: "A", "B"/],
    [
      'an error in a cell',
      () => workbookOf({ A: SHEET.replace('"C4"><v>18', '"C4" t="e"><v>#REF!') }),
      /line 4, column final_points: "#REF!"/,
    ],
    ['its end cut off', () => workbookOf({ A: SHEET }).subarray(0, 300), /not a sound .xlsx/],
    ['too much in it', () => workbookOf({ A: ' '.repeat(21_000_000) }), /unpacked, it is over the limit/],
    [
      'a cell far out',
      () => workbookOf({ A: '<row r="99999"><c r="XFD99999"><v>1</v></c></row>' }),
      /more than 2,000,000 cells/,
    ],
  ])('is refused with %s', (_name, book, cause) => expect(read(book())).rejects.toThrow(cause));
});
