import { catalogueOf } from '../../../lambda/store/parts.js';
import { describeChanges } from '../../../tools/catalogue/diff.js';
import { withParts } from '../../../tools/catalogue/published.js';
import { editFromResult } from '../../../tools/catalogue/result.js';
import { catalogueWith, edit, faultsOf, shipped, shippedRows } from './helpers.js';

const csv =
  (name, header) =>
  (...rows) => ({ [name]: [header, ...rows, ''].join('\n') });
const entries = csv('entries.csv', 'year,country,artist,semi,semi_points,qualified,final_running_order');
const semiVotes = csv('semi-votes.csv', 'year,semi,from,to,kind,points');
const details = csv('entry-details.csv', 'year,country,semi_running_order,conductor');
const FIELD = entries('2027,SE,Nova,1,12,,', '2027,NO,Tor,1,0,,', '2027,FI,Aino,2,,,', '2027,DE,Max,,,,');
const SOUND_VOTE = '2027,1,NO,SE,total,12';

/** A shipped year with one change. */
function changed(name, from, to, year = 2024) {
  const text = shippedRows(name, year);
  expect(text).toMatch(from);
  return { [name]: text.replace(from, to) };
}
const detailsOf = (catalogue, country, year = 2024) =>
  catalogue.edition(year).details.find((row) => row.country === country);

describe('refused data', () => {
  it.each([
    [
      'a wrong sum',
      semiVotes('2027,1,NO,SE,total,10'),
      /^semi-votes.csv, line 2, column points: .* Sweden in semi-final 1 of 2027 add up to 10, .* is 12 \(line 2\)/,
    ],
    [
      'a vote for the other semi-final',
      semiVotes(SOUND_VOTE, '2027,1,NO,FI,total,8'),
      /line 3, column to: Finland has no entry in semi-final 1/,
    ],
    ['a vote for a finalist', semiVotes(SOUND_VOTE, '2027,1,NO,DE,total,8'), /Germany has no entry in semi-final 1/],
    ['a vote for oneself', semiVotes('2027,1,SE,SE,total,12'), /cannot vote for itself/],
    ['a doubled vote', semiVotes(SOUND_VOTE, SOUND_VOTE), /line 3.*twice/],
    [
      'halves that are not the total',
      semiVotes(SOUND_VOTE, '2027,1,NO,SE,jury,7', '2027,1,NO,SE,televote,4'),
      /add up to 11, but their total is 12/,
    ],
    ['a third semi-final', semiVotes('2027,3,NO,SE,total,12'), /column semi: "3" is not one of 1, 2, SF/],
    ['an unreadable vote, without blaming the sum', semiVotes('2027,1,NO,SE,total,x'), /"x" is not/],
    [
      'details with no entry',
      details('2027,MT,,Ann'),
      /^entry-details.csv, line 2, column country: Malta has no entry in 2027/,
    ],
    [
      'doubled details',
      details('2027,SE,,Ann', '2027,SE,,Ann'),
      /line 3, column country: the 2027 row of Sweden is there twice/,
    ],
    [
      'a doubled slot',
      details('2027,SE,1,', '2027,FI,1,', '2027,NO,1,'),
      /line 4, column semi_running_order: slot 1 of semi-final 1 is there twice \(line 2\)/,
    ],
    ['a slot with no semi-final', details('2027,DE,1,'), /Germany has a slot, but no semi/],
    [
      'two files that disagree',
      { 'entries.csv': 'year,country,artist,conductor\n2027,SE,Nova,Ann\n', ...details('2027,SE,,Bo') },
      /^entry-details.csv, line 2, column conductor: Sweden has "Bo" here, but "Ann" in entries.csv \(line 2\)/,
    ],
    ['a finalist that is out', entries('2027,SE,Nova,1,,no,4'), /column qualified: Sweden did not qualify, but has/],
    ['a semi-finalist that is automatic', entries('2027,SE,Nova,1,,automatic,'), /cannot qualify automatically/],
    ['another word for qualified', entries('2027,SE,Nova,1,,maybe,'), /"maybe" is not one of yes, no, automatic/],
  ])('has %s', (_name, files, cause) => {
    expect(faultsOf({ ...FIELD, ...files })).toEqual([expect.stringMatching(cause)]);
  });

  it('has a vote from the wrong country, which leaves every sum right', () => {
    expect(faultsOf(changed('semi-votes.csv', /2024,1,AU(,\w+,total,12)/, '2024,1,FR$1'))).toEqual([
      expect.stringMatching(/ballot \(total\) of France in semi-final 1 lacks 10, 8, 7, 6, 5, 4, 3, 2, 1\./),
      expect.stringMatching(/ballot \(total\) of Australia in semi-final 1 lacks 12\./),
    ]);
  });

  it('has a score twice in a ballot', () => {
    expect(faultsOf(changed('semi-votes.csv', /(2024,1,AU,\w+,total),10/, '$1,12'))).toContainEqual(
      expect.stringMatching(/Australia in semi-final 1 lacks 10 and has an extra 12\./),
    );
  });
});

it.each([
  [
    'a hole in a running order',
    details('2027,SE,1,', '2027,NO,3,'),
    /semi-final 1 has 2 entries, but nobody in slot 2/,
  ],
  [
    'a voter from the other semi-final',
    semiVotes('2027,1,FI,SE,total,12'),
    /Finland votes in semi-final 1, but sings in semi-final 2/,
  ],
  ['a qualifier with no semi-final', entries('2027,SE,Nova,,,yes,'), /write automatic/],
])('warns of %s', (_name, files, cause) => {
  expect(edit({ ...FIELD, ...files }).warnings).toEqual([expect.stringMatching(cause)]);
});

describe('semi-final votes', () => {
  it.each([
    ['halves', /.*,total,.*\n/g, () => true],
    ['totals', /.*,(jury|televote),.*\n/g, ({ kind }) => kind === 'total'],
  ])('may be only the %s', (_name, others, isKept) => {
    const { semiVotes } = catalogueWith(changed('semi-votes.csv', others, '', 2022)).edition(2022);
    expect(semiVotes).toEqual(shipped.edition(2022).semiVotes.filter(isKept));
  });

  it.each(['1.0', '1.00E+00', '1st', 'SF1', '1. Halbfinale'])('may name their semi-final as %s', (semi) => {
    const files = { ...FIELD, ...semiVotes(`2027,${semi},NO,SE,total,12`) };
    expect(catalogueWith(files).edition(2027).semiVotes).toMatchObject([{ semi: '1' }]);
  });

  it('of one semi-final replace those of both, with a warning', () => {
    expect(edit(changed('semi-votes.csv', /2024,2,.*\n/g, '')).warnings).toEqual([
      expect.stringMatching(/^semi-votes.csv.*remove the published votes of semi-final 2\.$/),
    ]);
  });

  it('are left to "data diff" when the entries may be in the table', () => {
    const files = { ...semiVotes(SOUND_VOTE), ...details('2027,SE,1,') };
    expect(edit(files, { isOffline: true }).warnings).toEqual([
      expect.stringMatching(/must add up its votes/),
      expect.stringMatching(/must match its details/),
    ]);
  });
});

describe('an entries.csv with none of the details', () => {
  it('keeps them all, and the semi-final votes, when they still fit', () => {
    const files = changed('entries.csv', 'Unforgettable', 'Forgettable');
    const { semiVotes, details } = shipped.edition(2024);
    expect(catalogueWith(files).edition(2024)).toMatchObject({ semiVotes, details });
    expect(edit(files).warnings).toEqual([]);
  });

  it('loses the votes of a semi-final whose points it changes, and says so', () => {
    const files = changed('entries.csv', ',1,1,177,', ',1,1,178,');
    expect(edit(files).warnings).toEqual([expect.stringMatching(/votes of semi-final 1 no longer add up/)]);
    expect(describeChanges(['2024'], shipped, catalogueWith(files))).toEqual([
      '2024',
      '  ~ Croatia: semi_points 177 -> 178',
      '  ~ votes in semi-final 1: 0 added, 0 changed, 190 removed',
    ]);
  });

  it('loses the performers of an act that it replaces, and says so', () => {
    const files = changed('entries.csv', 'Marcus & Martinus', 'Nova');
    expect(edit(files).warnings).toEqual([expect.stringMatching(/no longer fit, the published performers of SE\.$/)]);
    expect(detailsOf(catalogueWith(files), 'SE')).toEqual({ ...detailsOf(shipped, 'SE'), performers: [] });
  });
});

it('takes a column of details from entries.csv, and keeps the other columns', () => {
  const text = shippedRows('entries.csv', 2024)
    .replace('composers', 'composers,conductor')
    .replace(/^2024,SE,.*/m, '$&,Ida Sjö');
  const catalogue = catalogueWith({ 'entries.csv': text });
  expect(describeChanges(['2024'], shipped, catalogue)).toEqual([
    '2024',
    '  ~ details of Sweden: conductor (empty) -> Ida Sjö',
  ]);
  expect(catalogue.edition(2024).entries).toEqual(shipped.edition(2024).entries);
});

it('keeps the details and semi-final votes when a winner is announced', () => {
  const base = catalogueWith({ ...FIELD, ...semiVotes(SOUND_VOTE), ...details('2027,SE,,Ann') });
  const { parts } = editFromResult({ year: 2027, country: 'SE', song: 'Light' }, base);
  expect(catalogueOf(withParts(new Map(), parts)).edition(2027)).toMatchObject({
    semiVotes: [{ semi: '1', from: 'NO', to: 'SE', points: 12 }],
    details: [{ country: 'SE', conductor: 'Ann' }],
  });
});
