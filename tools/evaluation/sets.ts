import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.js';

/** The format is in docs/evaluation.md. */
export interface Labelled {
  readonly locale: string;
  readonly topic: string;
  readonly combined?: boolean;
  readonly before?: readonly string[];
  readonly ask: string;
  readonly expect: readonly string[];
}

/** One of the project's sets by its name, or any by its path. */
export function readSet(name: string): Labelled[] {
  const path = name.endsWith('.jsonl') ? name : join(ROOT, 'test', 'evaluation', `${name}.jsonl`);
  const lines = readFileSync(path, 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line) as Labelled);
}
