import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from 'jest';

// `npm run feature -- NAME [jest's options]`. Features share a steps file, since each file costs a start of the skill.

const FOLDER = join(__dirname, '..', 'features');
const [wanted = '', ...options] = process.argv.slice(2);
const name = basename(wanted, '.feature');
const filesEnding = (suffix: string) => readdirSync(FOLDER).filter((file) => file.endsWith(suffix));

const features = filesEnding('.feature').map((file) => basename(file, '.feature'));
const lists = (file: string) => new RegExp(`runFeatures\\(\\s*\\[[^\\]]*'${name}'`).test(readFileSync(file, 'utf8'));
const steps = features.includes(name)
  ? filesEnding('.steps.ts')
      .map((file) => join(FOLDER, file))
      .find(lists)
  : undefined;

if (steps) {
  process.env.ONLY_FEATURE = name;
  void run(['--runTestsByPath', steps, ...options]);
} else {
  console.error(`Name a feature that a steps file lists: ${features.join(', ')}.`);
  process.exitCode = 2;
}
