import { likelySlips } from '../../../tools/catalogue/slips.js';
import { catalogueWith, edit, shipped, winner } from './helpers.js';

const NIGHT = '2027-05-15T22:55Z';

it.each([
  [2027, 'SE', NIGHT, []],
  [2027, 'SE', '2027-05-15T18:00Z', ['The 2027 final has not begun, but Alexa will name its winner at once.']],
  [2072, 'SE', NIGHT, ['The 2072 final has not begun, but Alexa will name its winner at once.']],
  [2027, 'CA', NIGHT, ['Canada (CA) wins 2027, but has never taken part.']],
])('judges a winner of %d from %s, published at %s', (year, country, now, warnings) => {
  expect(likelySlips([year], shipped, catalogueWith(winner(year, country)), Date.parse(now))).toEqual(warnings);
});

it('does not warn again of a winner that is already published', () => {
  const published = catalogueWith(winner(2072, 'CA'));
  expect(likelySlips([2072], published, published, Date.parse(NIGHT))).toEqual([]);
});

describe('a file that looks like a patch', () => {
  it('is told which columns of the contest it empties', () => {
    expect(edit({ 'contests.csv': 'year,city,date\n2027,Burgas,2027-05-15\n' }).warnings).toEqual([
      'contests.csv, line 2, column year: this row replaces that of 2027, and so empties host_country, venue, semi1_date, semi2_date.',
    ]);
  });

  it('is told which columns of the entries it empties', () => {
    const rows = shipped.edition(1957).entries.map((e) => `1957,${e.country},Act,Song,${e.place},${e.points}\n`);
    expect(edit({ 'entries.csv': `year,country,artist,song,place,points\n${rows.join('')}` }).warnings).toEqual([
      'entries.csv, line 2, column year: these rows replace all of 1957, and so empty languages, final_running_order, composers.',
      expect.stringMatching(/no longer fit, the published performers of AT, BE, .*; conductor of AT, BE, /),
    ]);
  });
});
