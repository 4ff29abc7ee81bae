import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lazily } from '../domain/remembered.js';
import { inBundle } from './in-bundle.js';
import type { Pronunciations } from './speech.js';

/** Where, in the bundle, the build puts one voice's share of `data/names/pronunciations.csv`. */
export function shareFile(voice: string): string {
  return join('pronunciations', `${voice}.json`);
}

/** For the voice of a language, such as `de`. They are read when it first says a name. */
export function pronunciationsFor(voice: string): () => Pronunciations {
  return lazily(() => JSON.parse(readFileSync(inBundle(shareFile(voice)), 'utf8')) as Pronunciations);
}
