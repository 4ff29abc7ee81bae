import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { winnersOf } from '../../../lambda/domain/catalogue.js';
import { hasFullScoreboard, resultOf } from '../../../lambda/domain/results.js';
import { catalogueOf } from '../../../lambda/store/parts.js';
import { withParts } from '../../../tools/catalogue/published.js';
import { editFromFolder, readFolder } from '../../../tools/catalogue/read-folder.js';
import { editFromResult } from '../../../tools/catalogue/result.js';
import { SHIPPED_DATA } from '../../../tools/paths.js';
import { folderOf } from '../../support/folders.js';
import { catalogueWith, edit, faultsOf, shipped, winner } from './helpers.js';

const entries = (...rows) => ({
  'entries.csv': `year,country,artist,song,final_place,final_points\n${rows.join('\n')}\n`,
});
const votes = (...rows) => ({ 'votes.csv': `year,from,to,kind,points\n${rows.join('\n')}\n` });
const TWO = entries('2027,SE,Nova,Light,1,12', '2027,NO,Tor,Storm,2,10');

it('finds nothing to fault or warn of in the shipped data', () => {
  const { parts, warnings } = editFromFolder(SHIPPED_DATA, catalogueOf(new Map()));
  expect([parts.size, warnings]).toEqual([shipped.years.length, []]);
});

describe('bad data', () => {
  it('is refused with file, line, column and cause, every fault in one run', () => {
    expect(
      faultsOf({
        ...entries(
          '2027,SE,Nova,"Two\nLines",1,12',
          '2027,Norwey,Tor,Storm,,',
          '',
          '2027,Sweden,Eko,Again,,',
          '2027,FI,Aino,Yö,2,10',
        ),
        ...votes('2027,FI,SE,total,12', '2027,SE,FI,total,7', '2027,DE,DE,total,8'),
        'recordings.csv': 'My songs\nyear,country,url\n1974,SE,http://example.org/a.mp3\n',
      }),
    ).toEqual([
      'entries.csv, line 4, column country: "Norwey" is an unknown country. Did you mean Norway (NO)?',
      'entries.csv, line 6, column country: the 2027 entry of Sweden (SE) is there twice (line 2).',
      'recordings.csv, line 3, column url: "http://example.org/a.mp3" is not an HTTPS URL, and Alexa fetches no other kind.',
      'votes.csv, line 3, column points: the votes (total) for Finland in 2027 add up to 7, but entries.csv has 10 (line 7).',
      'votes.csv, line 4, column to: Germany (DE) cannot vote for itself.',
      'votes.csv, line 4, column to: Germany has no entry in 2027.',
    ]);
  });

  it.each([
    ['two winners', entries('2027,SE,A,B,1,', '2027,NO,C,D,1,'), /line 3, column final_place: Norway shares place 1/],
    ['more points in a lower place', entries('2027,SE,A,B,1,5', '2027,NO,C,D,2,9'), /Norway has 9 points in place 2/],
    ['a place of 0', entries('2027,SE,A,B,0,'), /final_place: "0" is not a whole number from 1/],
    ['a number that is two', entries('2027,SE,A,B,1,1.000'), /"1.000" is not a whole number/],
    ['a year before the contest', entries('1955,SE,A,B,,'), /"1955" is not a whole number from 1956/],
    ['no artist', entries('2027,SE,TBA,,,'), /column artist: "TBA" is no value/],
    ['the Rest of the World singing', entries('2027,ROW,A,B,,'), /can only give points/],
    ['a winner of a cancelled contest', entries('2020,IS,A,B,1,'), /the 2020 contest is cancelled/],
    ['an unquoted comma', entries('2027,SE,A,Hey, You,1,12'), /line 2: this row has 7 cells for 6 columns/],
    ['an unclosed quote', entries('2027,SE,A,B,1,12', '2027,NO,"C,D,2,10'), /line 3: a quotation mark opens/],
    ['quotes that swallow a row', entries('2027,SE,A,"B,1,12', '2027,NO,C,D",2,10'), /line 2: a quotation mark opens/],
    ['a file cut off', { 'entries.csv': 'year,country,artist,song,final_place\n2027,SE,Nov' }, /seems to be cut off/],
    ['garbled letters', entries('2027,SE,MÃ¥ns,B,,'), /has garbled letters/],
    ['a spreadsheet error', entries('2027,SE,A,#NAME?,,'), /error left by a spreadsheet/],
    ['a misspelt column', { 'entries.csv': 'year,country,artist,final_palce\n' }, /Did you mean final_place\?/],
    ['a doubled column', { 'entries.csv': 'year,country,artist,song,title\n' }, /column song: .* twice/],
    ['a missing column', { 'entries.csv': 'year,artist\n2027,A\n' }, /line 1, column country: .* required/],
    ['no header', { 'entries.csv': '2027,SE,A\n' }, /no row of column names/],
    ['an empty file', { 'entries.csv': '' }, /it is empty/],
    ['a workbook', { 'entries.csv': 'PK\x03\x04' }, /it is a workbook/],
    ['only a workbook', { 'entries.xlsx': 'PK\x03\x04' }, /no data file here, only entries.xlsx/],
    ['two files of one kind', { ...TWO, 'entries.tsv': '' }, /entries.csv is there too/],
    ['a doubled contest', { 'contests.csv': 'year,city\n2028,Oslo\n2028,Bergen\n' }, /2028 contest is there twice/],
    ['a doubled slot', { 'entries.csv': 'year,country,artist,running_order\n2027,SE,A,3\n2027,NO,B,3\n' }, /slot 3/],
    [
      'halves that are not the whole',
      { 'entries.csv': 'year,country,artist,place,points,jury,televote\n2027,SE,A,1,9,4,4\n' },
      /do not add up to 9/,
    ],
    [
      'a doubled vote',
      { ...TWO, ...votes('2027,NO,SE,total,12', '2027,NO,SE,total,12', '2027,SE,NO,total,10') },
      /line 3.*twice/,
    ],
    [
      'a finalist with points and no votes',
      { ...TWO, ...votes('2027,NO,SE,total,12') },
      /line 3, column final_points: .* add up to 0/,
    ],
    [
      'one unreadable vote, without blaming the sum',
      { ...TWO, ...votes('2027,NO,SE,total,x', '2027,SE,NO,total,10') },
      /"x" is not/,
    ],
    [
      'a total that is not its halves',
      { ...entries('2027,SE,A,B,1,12'), ...votes('2027,NO,SE,total,12', '2027,NO,SE,jury,7', '2027,NO,SE,televote,4') },
      /add up to 11, but their total is 12/,
    ],
    [
      'a login in a URL',
      { 'streams.csv': 'territory,name,url\nGB,A,https://me:secret@example.org/\n' },
      /^(?!.*secret).*login/,
    ],
    [
      'a territory with no listeners',
      { 'streams.csv': 'territory,name,url\nYU,A,https://example.org/\n' },
      /cannot place/,
    ],
  ])('is refused for %s', (_name, files, cause) => {
    expect(faultsOf(files)).toEqual([expect.stringMatching(cause)]);
  });

  it('is refused over 20 MB, before any file is read', () => {
    const dir = folderOf({ 'votes.csv': '', ...entries('2027,Atlantis,A,B,,') });
    truncateSync(join(dir, 'votes.csv'), 20_000_001);
    expect(() => readFolder(dir)).toThrow(/It has 1 fault:\n {2}votes.csv: it is over the limit of 20 MB.$/);
  });

  it('is refused when new entries contradict the published votes, unless those are dropped', () => {
    expect(faultsOf(winner(2024, 'CH')).join()).toMatch(/published votes .* --drop-votes/);
    expect(catalogueWith(winner(2024, 'CH'), { dropVotes: true }).edition(2024).votes).toEqual([]);
    expect(edit(winner(2024, 'CH'), { dropVotes: true }).warnings).toEqual([
      expect.stringMatching(/remove HR, UA, FR/),
      expect.stringMatching(/votes of semi-final 1 and semi-final 2 no longer add up/),
      expect.stringMatching(/semi_running_order of CH; performers of CH/),
    ]);
  });
});

describe('partial data', () => {
  const LINE_UP = {
    'entries.csv': 'year,country,artist,song,final_running_order\n2027,SE,Nova,Light,2\n2027,NO,Tor,,1\n',
  };
  const announce = (base, announcement) =>
    catalogueOf(withParts(new Map(), editFromResult({ year: 2027, ...announcement }, base).parts));
  const places = (catalogue) => catalogue.edition(2027).entries.map(({ country, place }) => [country, place]);

  it('may be a line-up with a running order, no places and a song still to come', () => {
    const { contest, entries } = catalogueWith(LINE_UP).edition(2027);
    expect(contest).toEqual(shipped.edition(2027).contest);
    expect(entries.map(({ artist, song }) => [artist, song])).toEqual([
      ['Tor', undefined],
      ['Nova', 'Light'],
    ]);
  });

  it('may be a result with no votes, for a contest that still says scheduled', () => {
    const catalogue = catalogueWith(TWO);
    expect(resultOf(catalogue, 2027, 0)).toMatchObject({ kind: 'decided', winners: [{ country: 'SE' }] });
    expect(catalogue.edition(2027).contest).toMatchObject({ status: 'held', city: 'Burgas' });
  });

  it('may give only the halves of the votes', () => {
    const halves = { ...entries('2027,SE,A,B,1,19'), ...votes('2027,NO,SE,jury,12', '2027,NO,SE,Public,7') };
    expect(catalogueWith(halves).edition(2027).votes[0]).toEqual({ from: 'NO', to: 'SE', kind: 'total', points: 19 });
  });

  it('may be a winner alone, which keeps the line-up', () => {
    const edition = announce(catalogueWith(LINE_UP), { country: 'SE' }).edition(2027);
    expect(winnersOf(edition)).toMatchObject([{ artist: 'Nova', song: 'Light', runningOrder: 2 }]);
    expect([edition.entries.length, hasFullScoreboard(edition)]).toEqual([2, false]);
    expect(() => announce(catalogueWith(LINE_UP), { country: 'NO' })).toThrow(/give --song\.$/);
  });

  it('warns when an older line-up would take the announced winner away', () => {
    const announced = announce(catalogueWith(LINE_UP), { country: 'SE' });
    const { warnings } = editFromFolder(join(folderOf(LINE_UP), 'entries.csv'), announced);
    expect(warnings).toEqual([
      expect.stringMatching(/replace all of 2027, and so remove its winner and empty final_place\.$/),
    ]);
  });

  it('corrects a winner announced in error, but never a scoreboard', () => {
    const wrong = announce(catalogueWith(LINE_UP), { country: 'SE', points: 500 });
    expect(places(announce(wrong, { country: 'NO', song: 'Storm' }))).toEqual([
      ['NO', 1],
      ['SE', undefined],
    ]);
    const act = { artist: 'Nova', song: 'Light' };
    expect(places(announce(announce(shipped, { country: 'SI', ...act }), { country: 'SE', ...act }))).toEqual([
      ['SE', 1],
    ]);
    expect(() => announce(catalogueWith(TWO), { country: 'NO' })).toThrow(/already has a scoreboard/);
  });
});

it('replaces recordings by year and streams by territory', () => {
  const [recordings, streams] = ['year,country,url\n', 'territory,name,url\n'];
  const base = catalogueWith({
    'recordings.csv': `${recordings}1974,SE,https://a.example/1\n1969,FR,https://a.example/2\n`,
    'streams.csv': `${streams}GB,Old,https://a.example/3\nDE,Kept,https://a.example/4\n`,
  });
  const dir = folderOf({
    'recordings.csv': `${recordings}1969,ES,https://a.example/5\n`,
    'streams.csv': `${streams}UK,New,https://a.example/6\n`,
  });
  const next = catalogueOf(withParts(new Map(), readFolder(dir, base)));
  expect(next.recordings.map(({ country }) => country)).toEqual(['ES', 'SE']);
  expect(next.streams.map(({ name }) => name)).toEqual(['Kept', 'New']);
});
