import { Readable } from 'node:stream';
import { createCatalogueCache } from '../../../lambda/store/catalogue-cache.js';
import { publishShipped, readPublished, setStageMark } from '../../../tools/catalogue/publish.js';
import { openPublished, shippedData } from '../../../tools/catalogue/published.js';
import { applyUndo, planUndo } from '../../../tools/catalogue/undo.js';
import { createCatalogueCache as format1Cache } from '../../fixtures/format-1/reader.js';
import { inProcess } from '../../support/command.js';
import { folderOf } from '../../support/folders.js';
import { emptyTableForEach } from '../catalogue/helpers.js';

const db = emptyTableForEach();
const NO_SNAPSHOT = { versions: {}, parts: new Map() };
const [SEMI_1, FINAL] = ['--now 2027-05-11T19:20:00Z', '--now 2027-05-15T19:20:00Z'];
const LINE_UP = `year,country,artist,song,semi,semi_running_order,final_running_order,status
2027,SE,Nova,Light,1,2,1,
2027,SM,Pia,Torre,1,1,4,
2027,NO,Tor,Storm,1,3,,
2027,FI,Aino,Yö,2,1,2,disqualified
2027,DE,Jörg,Hier,,,3,
`;

const run = (line: string) => inProcess(db.env, ...line.split(' '), '--yes');
const refusal = (cause: string) => ({ code: 1, err: expect.stringContaining(cause) });
const heard = async () => (await createCatalogueCache(db.table, shippedData())()).catalogue;
const column = async (field: string) =>
  Object.fromEntries((await heard()).edition(2027).entries.map((entry) => [entry.country, entry[field]]));

beforeEach(async () => {
  // Seeding every year would take most of each test's time.
  await publishShipped(db.table, { ...shippedData(), versions: { 2027: shippedData().versions[2027] } });
  await run(`data publish ${folderOf({ 'entries.csv': LINE_UP })}`);
});

describe('data qualifiers', () => {
  it('puts the rest of that semi-final out, previews it, and can be undone', async () => {
    expect(await run(`data qualifiers 2027 --semi 1 Schweden, and San Marino ${SEMI_1}`)).toMatchObject({
      code: 0,
      out: expect.stringContaining('Alexa will say of 2027'),
      err: 'Warning: 10 go through from a semi-final, but you name 2.\n',
    });
    expect(await column('qualified')).toEqual({ SE: 'yes', SM: 'yes', NO: 'no' });
    await run('data undo');
    expect(await column('qualified')).toEqual({});
  });

  it.each([
    ['2027 --semi 2 SE', 'Sweden is not in semi-final 2 of 2027: it sings in semi-final 1.'],
    ['2027 --semi 1 SE SM DE', 'Germany is not drawn in semi-final 1 of 2027.'],
    ['2027 --semi 1 SE Sweden', 'Sweden is named twice'],
    ['2027 --semi 1 SE Norwey', 'Did you mean Norway'],
    ['2072 --semi 1 SE', '2072 has no entry for Sweden'],
    ['2027 --semi 1 SE NO', 'San Marino did not qualify, but has a place, points or a slot in the final.'],
  ])('refuses %s', async (args, cause) => {
    expect(await run(`data qualifiers ${args}`)).toMatchObject(refusal(cause));
    expect(await column('qualified')).toEqual({});
  });
});

describe('data result', () => {
  it('refuses a winner that is out, unless forced', async () => {
    await run('data qualifiers 2027 --semi 1 SE SM');
    expect(await run('data result 2027 --winner NO')).toMatchObject(refusal('it went out in semi-final 1'));
    expect(await run('data result 2027 --winner FI')).toMatchObject(refusal('it is disqualified'));
    expect(await column('place')).toEqual({});
    expect(await run('data result 2027 --winner NO --force')).toMatchObject({ code: 0 });
    expect(await column('place')).toEqual({ NO: 1 });
  });

  it('refuses a year more than one past the last contest, unless forced', async () => {
    const result = (year: number, flag = '') => run(`data result ${year} --winner SE --artist A --song B${flag}`);
    expect(await result(2029)).toMatchObject(refusal('2029 is 2 years after the last known contest, 2027.'));
    expect([(await result(2028)).code, (await result(2072, ' --force')).code]).toEqual([0, 0]);
  });

  it('judges by --now whether the final has begun', async () => {
    expect((await run(`data result 2027 --winner SE ${SEMI_1}`)).err).toContain('has not begun');
    expect(await run(`data result 2027 --winner DE ${FINAL}`)).toMatchObject({ code: 0, err: '' });
  });
});

describe('live now', () => {
  const after = async (what: string, now = FINAL) => {
    expect(await run(`live now ${what} ${now}`)).toMatchObject({ code: 0 });
    return (await heard()).onStage;
  };

  it("steps through the evening's running order, past a vacant slot, to the voting", async () => {
    expect(await after('next', SEMI_1)).toMatchObject({ show: 'semi1', country: 'SM' });
    expect(await after('3', SEMI_1)).toMatchObject({ show: 'semi1', country: 'NO' });
    const mark = { year: 2027, show: 'final', at: Date.parse('2027-05-15T19:20Z') };
    for (const country of ['SE', 'DE', 'SM', undefined]) expect(await after('next')).toEqual({ ...mark, country });
    expect(await run(`live now next ${FINAL}`)).toMatchObject(refusal('The voting is on'));
    expect(await after('San Marino')).toEqual({ ...mark, country: 'SM' });
    expect(await after('clear')).toBeUndefined();
  });

  it('does not step on from what a rehearsal left', async () => {
    await after('DE', '--now 2027-05-15T21:00Z');
    expect(await after('next')).toMatchObject({ country: 'SE' });
  });

  it('says how to take a mark back, and shows in the status', async () => {
    await after('SE');
    expect((await run(`live now next ${FINAL}`)).out).toContain('"eurovision live now SE" takes it back.');
    expect((await run(`live status ${FINAL}`)).out).toMatch(/are on air now[^]*Germany, song 3\. Next: San Marino\./);
  });

  it.each([
    [`9 ${FINAL}`, 'Nobody has slot 9 in the final of 2027'],
    [`MT ${FINAL}`, 'Malta has no entry in 2027.'],
    ['SE --now 2027-05-13T19:20Z', 'it sings in semi-final 1'],
    ['SE --now 2027-04-01T19:20Z', 'No show is within 12 hours'],
  ])('refuses %s', async (args, cause) => {
    expect(await run(`live now ${args}`)).toMatchObject(refusal(cause));
  });

  it('is not in the history, and neither is undone nor stands in the way of an undo', async () => {
    const history = (await run('data history')).out;
    const base = await openPublished(db.table);
    const plan = await planUndo(db.table, base);
    const mark = await after('SE');
    expect((await run('data history')).out).toBe(history);
    await applyUndo(db.table, base, plan);
    const catalogue = await readPublished(db.table);
    expect([catalogue.edition(2027).entries, catalogue.onStage]).toEqual([[], mark]);
  });

  it('loses neither a mark nor a publish that are made at once', async () => {
    const mark = { year: 2027, show: 'final', at: 0 } as const;
    await Promise.all([setStageMark(db.table, mark), run('live off')]);
    expect(await heard()).toMatchObject({ onStage: mark, liveMode: 'off' });
  });

  it('is passed over by a function of format 1, as is a complete line-up', async () => {
    await run(`data publish ${folderOf({ 'contests.csv': 'year,date,lineup_complete\n2027,2027-05-15,yes\n' })}`);
    await after('SE');
    const { catalogue, fault } = await format1Cache(db.table, NO_SNAPSHOT)();
    expect([catalogue.years, catalogue.edition(2027).entries.length, fault]).toEqual([[2027], 5, undefined]);
    expect((await heard()).edition(2027).contest.lineupComplete).toBe(true);
  });
});

describe('data import', () => {
  it('takes standard input, shows the change and can be undone', async () => {
    const input = jest.spyOn(process, 'stdin', 'get');
    input.mockReturnValue(Readable.from([Buffer.from('Country\tPoints\n🇸🇪 Sweden\t650 points\n')]) as never);
    const imported = await run(`data import - --year 2027 --round final --kind jury ${FINAL}`);
    input.mockRestore();
    expect(imported).toMatchObject({ code: 0, out: expect.stringContaining('final_jury_points (empty) -> 650') });
    expect(await column('juryPoints')).toEqual({ SE: 650 });
    await run('data undo');
    expect(await column('juryPoints')).toEqual({});
  });

  it('names a file that is not there, and takes a wrong round for wrong usage', async () => {
    expect(await run('data import nothing.csv --year 2027')).toMatchObject(refusal('There is no file nothing.csv.'));
    expect(await run('data import - --year 2027 --round semi3')).toMatchObject({ code: 2 });
  });
});
