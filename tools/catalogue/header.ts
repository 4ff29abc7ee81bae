import type { Column } from './files.js';
import { columnFinder } from './headings.js';
import { MOST_COLUMNS } from './limits.js';

export interface Header {
  /** Counted from 1. */
  readonly line: number;
  readonly delimiter: string;
}

/** What a file's row of headings looks like. */
export interface Expected {
  /** Undefined for a text that is no heading. */
  readonly meaningOf: (heading: string) => unknown;
  readonly advice: string;
  readonly mend?: (headings: readonly string[], firstRow: readonly string[]) => readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED = 50;
const LONGEST_HEADER = 20_000;

export function expecting(columns: readonly Column[]): Expected {
  return { meaningOf: columnFinder(columns), advice: `The columns are ${columns.map(({ name }) => name).join(', ')}.` };
}

/** The line and delimiter that yield the most headings. Whatever stands above that line is a title. */
export function findHeader(lines: readonly string[], { meaningOf }: Expected): Header | undefined {
  let best: Header | undefined;
  let most = 0;
  for (const [index, line] of lines.slice(0, LINES_SEARCHED).entries()) {
    for (const delimiter of DELIMITERS) {
      const headings = line.slice(0, LONGEST_HEADER).split(delimiter, MOST_COLUMNS);
      const named = new Set(headings.flatMap((heading) => meaningOf(heading) ?? [])).size;
      if (named > most) [best, most] = [{ line: index + 1, delimiter }, named];
    }
  }
  return best;
}
