import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lazily } from '../domain/remembered.js';
import type { Pronunciations } from './speech.js';

/** Where, in the bundle, the build puts one voice's share of `data/names/pronunciations.csv`. */
export function shareFile(voice: string): string {
  return join('pronunciations', `${voice}.json`);
}

/** This code runs from within the bundle, from the command's bundle and from the source. */
function inBundle(file: string, folder = __dirname): string {
  const found = [join(folder, file), join(folder, 'dist', 'lambda', file)].find(existsSync);
  if (!found && dirname(folder) === folder) throw new Error(`${file} is missing from the bundle. Run "npm run build".`);
  return found ?? inBundle(file, dirname(folder));
}

/** For the voice of a language, such as `de`. They are read when it first says a name. */
export function pronunciationsFor(voice: string): () => Pronunciations {
  return lazily(() => JSON.parse(readFileSync(inBundle(shareFile(voice)), 'utf8')) as Pronunciations);
}
