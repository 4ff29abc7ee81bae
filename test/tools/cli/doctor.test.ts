import { readHead } from '../../../tools/catalogue/ledger.js';
import { publishFolder, publishShipped } from '../../../tools/catalogue/publish.js';
import { inProcess } from '../../support/command.js';
import { folderOf } from '../../support/folders.js';
import { TODAY } from '../../support/skill.js';
import { emptyTableForEach } from '../catalogue/helpers.js';
import { eurovision } from './run.js';

// Generating and checking the models takes seconds, so only the built command does it here.
jest.mock('../../../tools/model/skill-package.js', () => ({ skillPackageFiles: () => new Map() }));
jest.mock('../../../tools/model/check-package.js', () => ({ checkSkillPackage: () => [] }));

const db = emptyTableForEach();
const doctor = (env: Record<string, string>, ...args: string[]) =>
  inProcess({ TABLE_NAME: '', ...env }, 'doctor', '--offline', '--now', TODAY, ...args);
const topicsOf = (out: string) => [...new Set([...out.matchAll(/^(?:ok|warn|FAIL|skip) +(\w+)/gm)].map(([, t]) => t))];

it('checks a checkout with no account, and says how to mend each warning', async () => {
  const { code, out } = await doctor({}, '--probe');
  expect(topicsOf(out).join(' ')).toBe(
    'Tools Settings Region Manifest Models Alarms Accounts Table Data Audio Live Certification Probe',
  );
  expect(out).not.toMatch(/^warn .*\n(?! +Mend: )/m);
  expect(out).toMatch(/\n0 failures, \d+ warnings?\.\n$/);
  expect(code).toBe(0);
});

it('fails when neither account answers, says how to sign in, and goes on', async () => {
  // An empty home, so that the ask CLI is signed in to nothing.
  const env = { HOME: folderOf(), TABLE_NAME: '', ASK_VENDOR_ID: '' };
  const { code, out } = await eurovision(env, 'doctor', '--now', TODAY);
  expect(out).toMatch(/^ok +Manifest .*\nok +Models /m);
  expect(out).toMatch(/^FAIL +AWS .*AWS_PROFILE/m);
  expect(out).toMatch(/^FAIL +Amazon .*npx ask configure/m);
  expect(topicsOf(out)).toContain('Certification');
  expect(code).toBe(1);
});

it('judges what is published rather than what is shipped', async () => {
  await publishShipped(db.table);
  await publishFolder(db.table, folderOf({ 'recordings.csv': 'year,country,url\n1974,SE,https://a.example/1.mp3\n' }));
  const { code, out } = await doctor(db.env);
  expect(out).toMatch(/^ok +Table +eurovision, last changed .*\(data publish\)/m);
  expect(out).toContain('1 of 73 winners have a recording.');
  expect(code).toBe(0);
});

it('fails an empty table without seeding it, and one that does not exist', async () => {
  expect(await doctor(db.env)).toMatchObject({ code: 1, out: expect.stringContaining('data seed') });
  expect(await readHead(db.table)).toBeUndefined();
  const { code, out } = await doctor(db.env, '--table', 'other');
  expect(out).toMatch(/^FAIL +Table +Cannot use table other/m);
  expect(topicsOf(out)).not.toContain('Audio');
  expect(code).toBe(1);
});

it('refuses a stage or a time that it does not know', async () => {
  expect(await doctor({}, '--stage', 'prdo')).toMatchObject({ code: 1, err: expect.stringContaining('no stage') });
  expect(await doctor({}, '--now', 'soon')).toMatchObject({ code: 2 });
});
