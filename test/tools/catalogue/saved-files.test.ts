import { stringify } from 'csv-stringify/sync';
import { catalogueWith, edit, faultsOf } from './helpers.js';

const HEADER = ['year', 'country', 'artist', 'song', 'languages', 'final_place', 'final_points', 'composers'];
const ROWS = [
  ['2027', 'AT', 'Zoë & Šimon', 'Grüß dich, "Welt"', 'German;English', '1', '400', 'Åsa O’Neil;Max'],
  ['2027', 'GB', 'Kit', 'Up; Down', 'English', '2', '300', ''],
  ['2027', 'NL', 'Fleur', 'Nu', 'Dutch', '3', '0', ''],
];
const csv = (rows = [HEADER, ...ROWS], options = {}) => stringify(rows, options);
const clean = csv();
const withCells = (change) => csv([HEADER, ...ROWS.map((row, index) => Object.assign([...row], change(index)))]);
const windows1252 = (text) => Buffer.from(text.replace('Š', '\x8a').replace('’', '\x92'), 'latin1');

describe('a file as people save it', () => {
  it('is read cell for cell when clean', () => {
    expect(catalogueWith({ 'entries.csv': clean }).edition(2027).entries[0]).toEqual({
      year: 2027,
      country: 'AT',
      status: 'competed',
      artist: 'Zoë & Šimon',
      song: 'Grüß dich, "Welt"',
      languages: ['German', 'English'],
      writers: ['Åsa O’Neil', 'Max'],
      place: 1,
      points: 400,
    });
  });

  it.each([
    ['semicolons', csv(undefined, { delimiter: ';' })],
    ['tabs', csv(undefined, { delimiter: '\t' })],
    ['a space after each separator', csv(undefined, { delimiter: ', ', quoted_match: /,/ })],
    ['spaces around quoted cells', csv(undefined, { delimiter: ' , ', quoted: true })],
    ['a line that names the separator', `sep=;\n${csv(undefined, { delimiter: ';' })}`],
    ['a byte-order mark', `\ufeff${clean}`],
    ['Windows-1252', windows1252(clean)],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16, big end first', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(clean, 'utf16le')],
    ['accents as macOS stores them', clean.normalize('NFD')],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no last line end', clean.trimEnd()],
    ['a title', `"Burgas" 2027, by country and 12" year\n\n${clean}`],
    ['empty rows', clean.replaceAll('\n', '\n\n,,,,\n  \n')],
    ['the header repeated', csv([HEADER, ROWS[0], HEADER, ROWS[1], ROWS[2]])],
    ['empty last cells left off', clean.replaceAll(',\n', '\n')],
    ['columns in another order', csv([HEADER, ...ROWS].map((row) => row.toReversed()))],
    ['rows in another order', csv([HEADER, ...ROWS.toReversed()])],
    ['headings as words', csv([HEADER.map((name) => ` ${name.replace('_', ' ').toUpperCase()} `), ...ROWS])],
    [
      'German headings',
      csv([['Jahr', 'Land', 'Künstler', 'Titel', 'Sprache', 'Platz', 'Punkte', 'Komponisten'], ...ROWS]),
    ],
    ['English names', withCells((i) => ({ 1: ['austria', 'UK', 'The Netherlands'][i] }))],
    ['German names', withCells((i) => ({ 1: ['OESTERREICH', 'Vereinigtes Königreich', 'Niederlande'][i] }))],
    ['German languages', withCells((i) => ({ 4: ['Deutsch, Englisch', 'englisch', 'Niederländisch'][i] }))],
    ['ordinal places', withCells((i) => ({ 5: ['1st', '2.', '3. Platz'][i] }))],
    ['numbers with a point', withCells((i) => ({ 0: '2027.0', 6: ['400,0', '3.0E+02', '0 points'][i] }))],
    ['spaces copied from a page', clean.replace('Zoë & ', '\u200b Zoë\u00a0&  ')],
  ])('gives the same with %s', (_name, content) => {
    expect(edit({ 'entries.csv': content })).toEqual(edit({ 'entries.csv': clean }));
  });

  it('is found whatever the case of its name, and as tab-separated text', () => {
    for (const name of ['Entries.CSV', 'entries.tsv', 'entries.txt']) {
      expect(edit({ [name]: clean, '~$entries.csv': 'a lock file' })).toEqual(edit({ 'entries.csv': clean }));
    }
  });

  it('keeps the published apostrophe when a word processor has curled it', () => {
    const contests = 'year,presenters\n1979,Yardena Arazi;Daniel Pe’er\n';
    expect(catalogueWith({ 'contests.csv': contests }).edition(1979).contest.presenters[1]).toBe("Daniel Pe'er");
  });

  it('warns of what it leaves out, and of letters that Windows-1252 lost', () => {
    const files = {
      'entries.csv': windows1252('year,country,artist,notes\n2027,PL,Micha? Szpäk;,x\n'),
      'votes (1).csv': 'x',
    };
    expect(edit(files).warnings).toEqual([
      expect.stringMatching(/^votes \(1\).csv: it is left out/),
      expect.stringMatching(/^entries.csv, line 2: a "\?" here may be a letter/),
      'entries.csv, line 1: "notes" is not a column of this file, and is left out.',
    ]);
  });
});

describe('a date', () => {
  const contest = (columns, cells) => ({
    'contests.csv': csv([
      ['year', ...columns],
      ['2027', ...cells],
    ]),
  });
  const read = (columns, cells) => catalogueWith(contest(columns, cells)).edition(2027).contest;

  // prettier-ignore
  it.each([
    '2027-05-15', '2027/5/15', '20270515', '15.05.2027', '15. 5. 27', '15/05/2027', '5/15/2027', '15-05-2027', '46522',
    '15 May 2027', '15-May-27', 'May 15th, 2027', 'Saturday, the 15th of May 2027', 'Sa, 15. Mai 2027',
    'Samstag, 15.05.2027', '2027-05-15 00:00:00',
  ])('may be written %s', (written) => {
    expect(read(['final_date'], [written]).finalDate).toBe('2027-05-15');
  });

  it('is read in the order that the other dates of its file prove', () => {
    expect(read(['final_date', 'semi1_date'], ['15/05/2027', '11/05/2027']).semi1Date).toBe('2027-05-11');
    expect(read(['final_date', 'semi1_date'], ['5/15/2027', '5/11/2027']).semi1Date).toBe('2027-05-11');
  });

  it('is refused by name when it could be read two ways', () => {
    expect(faultsOf(contest(['final_date'], ['05/06/2027']))).toEqual([
      'contests.csv, line 2, column final_date: "05/06/2027" is ambiguous: it could be day 5 of month 6, or day 6 of month 5. Write it as YYYY-MM-DD.',
    ]);
    const mixed = contest(['final_date', 'semi2_date', 'semi1_date'], ['15/05/2027', '5/13/2027', '11/05/2027']);
    expect(faultsOf(mixed)).toEqual([expect.stringMatching(/semi1_date: "11\/05\/2027" is ambiguous/)]);
  });

  // prettier-ignore
  it.each([
    '2027-05-15T21:00:00+02:00', '2027-05-15 21:00 +0200', '2027-05-15T19:00:00.000Z', '15.05.2027 21:00 Uhr MESZ',
    '15 May 2027, 8:00 pm BST', '2027-05-15T15:00-04', '2027-05-16T00:30+05:30',
  ])('gives the start as %s', (written) => {
    expect(Date.parse(read(['final_start'], [written]).finalStart)).toBe(Date.parse('2027-05-15T19:00Z'));
  });

  it.each([
    [['final_date'], ['2027-02-30'], /is not a date/],
    [['final_date'], ['May 2027'], /is not a date/],
    [['final_date'], ['2026-05-15'], /is not in 2027/],
    [['final_start'], ['2027-05-15 21:00'], /has no offset from UTC/],
    [['final_start'], ['2027-05-15T25:00Z'], /is not a time of day/],
    [['final_date', 'final_start'], ['2027-05-15', '2027-05-22T19:00Z'], /is not on the day of the final/],
    [['final_date', 'semi1_date'], ['2027-05-15', '2027-11-05'], /is after the final/],
  ])('is refused in %j as %j', (columns, cells, cause) => {
    expect(faultsOf(contest(columns, cells))).toEqual([expect.stringMatching(cause)]);
  });
});
