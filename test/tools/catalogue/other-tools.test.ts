import { exportFiles } from '../../../tools/catalogue/export.js';
import { catalogueWith, edit, faultsOf, shippedRows } from './helpers.js';

const entries = (text: string) => ({ 'entries.csv': `${text}\n` });
const entryOf = (headings: string, cells: string) =>
  catalogueWith(entries(`year,country,artist,${headings}\n2027,SE,Nova,${cells}`)).edition(2027).entries[0];

describe('a column that may change what the rows mean', () => {
  it.each([
    ['section,rank,points', 'first-semi-final,1,300', /"section" says which show a row is of \("first-semi-final"\)/],
    ['event,rank', 'SF2,1', /"event" says which show/],
    ['source,points', 'jury,12', /"source" says what a row counts/],
    ['contest,place', 'Junior Eurovision,1', /"contest" says what a row counts/],
    ['Semi,Running order', '1,4', /"Running order" beside "Semi" .* final_running_order or semi_running_order/],
    ['semi,place', '2,1', /"place" beside "semi"/],
    ['points_overall', '300', /"points_overall" seems to hold results/],
  ])('refuses the file as %s', (headings, cells, cause) => {
    const files = entries(`year,country,artist,${headings}\n2027,SE,Nova,${cells}`);
    expect(faultsOf(files)).toEqual([expect.stringMatching(cause)]);
  });

  it("refuses a semi-final's votes among the final's", () => {
    const files = { 'votes.csv': 'year,semi_final,from,to,points\n2027,f,NO,SE,12\n2027,sf1,NO,SE,10\n' };
    expect(faultsOf(files)).toEqual([expect.stringMatching(/"semi_final" says which show a row is of \("sf1"\)/)]);
  });

  it('is no bar where the rows can only be of the final', () => {
    expect(entryOf('section,rank', 'grand-final,1').place).toBe(1);
    expect(faultsOf(entries('year,country,artist,semi,draw\n2027,SE,Nova,1,1\n2027,DE,Jörg,,2'))).toEqual([]);
  });
});

describe('headings', () => {
  it('are read whatever the order of their words', () => {
    const headings =
      'place_final,points_final,points_tele_final,Jury score,runningFinal,sf_num,SF_Place,Points (semi-final)';
    expect(entryOf(headings, '1,30,10,20,4,2.0,3,99')).toMatchObject({
      place: 1,
      points: 30,
      publicPoints: 10,
      juryPoints: 20,
      runningOrder: 4,
      semi: '2',
      semiPlace: 3,
      semiPoints: 99,
    });
  });

  it('that were left out come first in a refusal, which does not advise dropping the votes', () => {
    const files = {
      'entries.csv': shippedRows('entries.csv', 2024).replace('final_place,final_points', 'outcome,tally'),
    };
    expect(() => edit(files)).toThrow(
      /1 fault:\n.*left out: "outcome", "tally"\.\n.*would remove the published results(?!.*drop)/,
    );
  });

  it('are not scrolled away by one mistake in every row', () => {
    const rows = '2027,SE,Nova,-1,x\n'.repeat(50);
    expect(() => edit(entries(`year,country,artist,points,notes\n${rows}`))).toThrow(
      /^(.*\n){12}.*and 40 more faults\.$/,
    );
  });
});

describe('a cell as another tool writes it', () => {
  it.each(['NA', 'NaN', 'NULL', 'None', '\\N', '<NA>'])('is unknown as %s, and said to be', (blank) => {
    const files = entries(`year,country,artist,song,points\n2027,SE,Nova,${blank},${blank}`);
    expect(entryOf('song', blank).song).toBeUndefined();
    expect(edit(files).warnings).toEqual([expect.stringMatching(/column song: .* is read as unknown/)]);
  });

  it('is a title after an apostrophe, which an export keeps', () => {
    expect([entryOf('song', "'None").song, entryOf('song', 'Na').song]).toEqual(['None', 'Na']);
    const catalogue = catalogueWith(entries("year,country,artist,song\n2027,SE,Nova,'None"));
    expect(exportFiles(catalogue).get('entries.csv')).toContain("Nova,'None,");
  });

  it.each([`"['Eva', 'Max']"`, '"[""Eva"",""Max""]"', '"c(""Eva"", ""Max"")"', '"{Eva,Max}"', 'Eva|Max'])(
    'is a list as %s',
    (list) => {
      expect(entryOf('composers,languages', `${list},[]`)).toMatchObject({ writers: ['Eva', 'Max'], languages: [] });
    },
  );

  it.each(['GRC', 'gre', 'EL', '🇬🇷', ':flag_gr:', 'Greece (GR)', 'Greece[a]'])('is a country as %s', (country) => {
    expect(catalogueWith(entries(`year,country,artist\n2027,${country},A`)).edition(2027).entries[0].country).toBe(
      'GR',
    );
  });

  it.each([
    ['composers', '"Eva Lind, Max Holm"', /is read as one name/],
    ['song', 'Light[a]', /seems to have a footnote/],
  ])('is named where %s has %s', (heading, cell, warning) => {
    expect(edit(entries(`year,country,artist,${heading}\n2027,SE,Nova,${cell}`)).warnings).toEqual([
      expect.stringMatching(warning),
    ]);
  });
});

it.each(['localhost', '192.168.1.20', '127.1', '[::1]', '[::ffff:10.0.0.1]', 'nas.local', 'radio'])(
  'warns that no Echo can reach %s',
  (host) => {
    expect(edit({ 'streams.csv': `territory,name,url\nGB,A,https://${host}/a.mp3\n` }).warnings).toEqual([
      expect.stringContaining('is not on the public internet'),
    ]);
  },
);

it.each([
  ['lines', '\r'.repeat(100_001), /more than 100,000 lines/],
  ['uneven rows', 'x\n'.repeat(30_001), /This is not a table/],
  ['cells', ','.repeat(2_000_001), /more than 2,000,000 cells/],
  ['characters in a row', 'x'.repeat(200_000), /over 100,000 characters/],
])('refuses too many %s', (_name, junk, cause) => {
  expect(faultsOf(entries(`year,country,artist\n${junk}`))).toEqual([expect.stringMatching(cause)]);
});
