import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { CONTESTS, DETAILS, ENTRIES, RECORDINGS, SEMI_VOTES, STREAMS, VOTES } from './files.js';
import type { Findings } from './findings.js';
import { LARGEST_FILE, SIZE_LIMIT } from './limits.js';

const NAMES = [CONTESTS, ENTRIES, DETAILS, VOTES, SEMI_VOTES, RECORDINGS, STREAMS].map(({ name }) => name);
const TEXT = /^\.(csv|tsv|txt)$/i;
const TABLE = /\.(csv|tsv|xlsx?|ods|numbers)$/i;

/** The path of each data file in a folder, by its proper name. One data file may stand for a folder that holds it. */
export function findDataFiles(path: string, findings: Findings): Map<string, string> {
  const target = statSync(path, { throwIfNoEntry: false });
  if (!target) throw new Error(`There is no folder ${path}.`);
  const [dir, files] = target.isDirectory() ? [path, readdirSync(path).sort()] : [dirname(path), [basename(path)]];

  const found = new Map<string, string>();
  const strays: string[] = [];
  for (const file of files.filter((name) => !/^[.~]/.test(name))) {
    const { name: stem, ext } = parse(file);
    const name = `${stem.toLowerCase().replace(/[_ ]/g, '-')}.csv`;
    if (!NAMES.includes(name) || !TEXT.test(ext)) {
      if (TABLE.test(file)) strays.push(file);
      continue;
    }
    const stats = statSync(join(dir, file), { throwIfNoEntry: false });
    const twin = found.get(name);
    if (!stats?.isFile()) findings.fault({ file }, 'it is not a file.');
    else if (stats.size > LARGEST_FILE) findings.fault({ file }, `it is over ${SIZE_LIMIT}.`);
    else if (twin) findings.fault({ file }, `${basename(twin)} is there too. Keep one of them.`);
    else found.set(name, join(dir, file));
  }

  const expected = `Data files are saved as CSV and named ${NAMES.join(', ')}. "eurovision data import" takes any other table.`;
  for (const file of strays) findings.warn({ file }, `it is left out. ${expected}`);
  if (found.size === 0 && !findings.isFaulty) {
    const seen = strays.length > 0 ? `, only ${strays.join(', ')}` : '';
    findings.fault({ file: path }, `there is no data file here${seen}. ${expected}`);
  }
  findings.refuseIfFaulty();
  return found;
}
