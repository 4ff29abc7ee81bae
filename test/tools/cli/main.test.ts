import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { publishShipped, readPublished, setLiveMode } from '../../../tools/catalogue/publish.js';
import { ROOT } from '../../../tools/paths.js';
import { emptyTableForEach } from '../catalogue/helpers.js';
import { eurovision } from './run.js';

it("prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(await eurovision({}, '--version')).toEqual({ code: 0, out: `${version}\n`, err: '' });
});

describe('when the reader of its output has gone, as `head` does', () => {
  const db = emptyTableForEach();

  /** Its input stays open. */
  async function unread(...args: string[]) {
    const env = { ...process.env, ...db.env };
    const child = spawn(process.execPath, [join(ROOT, 'bin', 'eurovision.js'), ...args], { env });
    child.stdout.destroy();
    const [err, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    return { code, err };
  }

  it.each(['--help', 'data history', 'chat --port 0'])('"%s" ends quietly', async (command) => {
    for (const mode of ['on', 'off', 'auto'] as const) await setLiveMode(db.table, mode);
    expect(await unread(...command.split(' '))).toEqual({ code: 0, err: '' });
  });

  it('a publish is still carried out', async () => {
    await publishShipped(db.table);
    const result = ['2027', '--winner', 'IS', '--artist', 'Nova', '--song', 'Light', '--yes'];
    const { code, err } = await unread('data', 'result', ...result);
    expect({ code, err }).toEqual({ code: 0, err: expect.not.stringContaining('EPIPE') });
    expect((await readPublished(db.table)).edition(2027).entries).toMatchObject([{ artist: 'Nova' }]);
  });
});
