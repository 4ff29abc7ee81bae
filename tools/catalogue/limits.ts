const MEGABYTE = 1_000_000;

// Every vote since 1957 takes 42,000 rows and 1 MB. Within these, any file is read in seconds and a small heap.
export const LARGEST_FILE = 20 * MEGABYTE;
export const MOST_LINES = 100_000;
export const MOST_COLUMNS = 200;
/** The parser takes ten times as long over a row that is not as wide as the first. */
export const MOST_UNEVEN_ROWS = 30_000;
export const MOST_ROWS_A_SHOW = 10_000;
export const MOST_CELLS = 2_000_000;
export const LONGEST_ROW = 100_000;

export const SIZE_LIMIT = `the limit of ${LARGEST_FILE / MEGABYTE} MB`;

export function overLimit(most: number, what: string): string {
  return `it has more than ${most.toLocaleString('en')} ${what}, which is more than any contest data.`;
}
