import { CsvError, parse } from 'csv-parse/sync';
import { decode, occurrences } from './decode.js';
import type { Findings } from './findings.js';
import { findHeader, type Expected, type Header } from './header.js';
import { LONGEST_ROW, MOST_CELLS, MOST_COLUMNS, MOST_UNEVEN_ROWS, overLimit } from './limits.js';

export interface GridRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A file's cells under their headings, before any is given a meaning. */
export interface Grid {
  readonly file: string;
  readonly headerLine: number;
  readonly headings: readonly string[];
  readonly rows: readonly GridRow[];
  /** Some rows could not be split into cells, and are not among `rows`. */
  readonly hasLostRows: boolean;
}

interface Split {
  readonly rows: GridRow[];
  readonly broken?: { readonly line: number; readonly cause: string };
}

const isBlank = (cell: string): boolean => cell.trim() === '';
/** A line break in a cell with the start of a row after it. */
const SWALLOWED_ROW = /\n[^\n]*[,;\t|][^\n]*[,;\t|]|\n\d{4}[,;\t|]/;
const STRAY_QUOTE = 'a quotation mark opens a cell here and does not close it at its end.';
const TOO_LONG = `this row is over ${LONGEST_ROW.toLocaleString('en')} characters long, or ${STRAY_QUOTE}`;
const TOO_UNEVEN = 'by here, too many rows have more or fewer cells than there are columns. This is not a table.';
/** Excel writes a question mark for each letter that Windows-1252 lacks. */
const LOST_LETTER = /\?\p{L}|\p{L}\?/u;
/** Markdown's code fence, and the rule under a table's headings. */
const MARKUP = /^(```\w*|\| ?:?-{3}[-:| ]*)$/;

function splitRows(text: string, { delimiter, line: firstLine }: Header, quote: boolean): Split {
  const rows: GridRow[] = [];
  let [line, uneven] = [firstLine, 0];
  const keep = (cells: string[]): null => {
    if (cells.length !== rows[0]?.cells.length && ++uneven > MOST_UNEVEN_ROWS) throw new RangeError(TOO_UNEVEN);
    if (!cells.every(isBlank)) rows.push({ line, cells });
    line += cells.join('').split('\n').length;
    return null;
  };
  try {
    const lenient = { relax_column_count: true, relax_quotes: true, trim: true };
    parse(text, {
      ...lenient,
      delimiter,
      quote,
      record_delimiter: '\n',
      max_record_size: LONGEST_ROW,
      on_record: keep,
    });
    return { rows };
  } catch (error) {
    if (uneven > MOST_UNEVEN_ROWS) return { rows: [], broken: { line, cause: TOO_UNEVEN } };
    if (!(error instanceof CsvError)) throw error;
    // A table copied from a web page has tabs, and its quotation marks are only text: "Zjerm" (Fire).
    if (quote && delimiter === '\t' && error.code === 'CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE') {
      rows.length = 0;
      return splitRows(text, { delimiter, line: firstLine }, false);
    }
    return { rows, broken: { line, cause: error.code === 'CSV_MAX_RECORD_SIZE' ? TOO_LONG : STRAY_QUOTE } };
  }
}

/** Why a row's cells cannot be trusted to stand under their headings. */
function misalignment({ cells }: GridRow, width: number, isCutOff: boolean): string | undefined {
  if (cells.some((cell) => SWALLOWED_ROW.test(cell))) return STRAY_QUOTE;
  const counts = `this row has ${cells.length} cells for ${width} columns.`;
  if (!cells.slice(width).every(isBlank))
    return `${counts} Put quotation marks around a text that holds the separator.`;
  return isCutOff && cells.length < width ? `${counts} The file seems to be cut off.` : undefined;
}

/** Splits a file into rows, however it was saved. Undefined if there is no table in it. */
export function readGrid(file: string, bytes: Buffer, expected: Expected, findings: Findings): Grid | undefined {
  const decoded = decode(bytes);
  if ('unreadable' in decoded) return void findings.fault({ file }, decoded.unreadable);
  const lines = decoded.text.split('\n').map((line) => (MARKUP.test(line) ? '' : line));
  const header = findHeader(lines, expected);
  if (!header) return void findings.fault({ file, line: 1 }, `there is no row of column names. ${expected.advice}`);
  if (occurrences(decoded.text, header.delimiter, MOST_CELLS) > MOST_CELLS) {
    return void findings.fault({ file }, overLimit(MOST_CELLS, 'cells'));
  }

  const { rows: all, broken } = splitRows(lines.slice(header.line - 1).join('\n'), header, true);
  if (broken) findings.fault({ file, line: broken.line }, broken.cause);
  const written = all[0]?.cells;
  if (!written) return undefined;
  const body = all.filter(({ cells }) => cells.some((cell, index) => cell !== written[index]));
  const named = written.slice(0, written.findLastIndex((heading) => !isBlank(heading)) + 1);
  if (named.length > MOST_COLUMNS) return void findings.fault({ file }, overLimit(MOST_COLUMNS, 'columns'));
  const headings = expected.mend?.(named, body[0]?.cells ?? []) ?? named;

  const rows = body.filter((row) => {
    const at = { file, line: row.line };
    const line = lines[row.line - 1] ?? '';
    if (decoded.isLegacy && LOST_LETTER.test(line) && !line.includes('://')) {
      findings.warn(at, 'a "?" here may be a letter that Windows-1252 lacks. If so, save the file as UTF-8.');
    }
    const cause = misalignment(row, headings.length, row.line === lines.length);
    if (cause) findings.fault(at, cause);
    return !cause;
  });
  return { file, headerLine: header.line, headings, rows, hasLostRows: rows.length < body.length || !!broken };
}

export function cellsIn({ rows }: Grid, index: number): string[] {
  return rows.map(({ cells }) => cells[index] ?? '');
}
