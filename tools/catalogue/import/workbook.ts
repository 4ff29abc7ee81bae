import { stringify } from 'csv-stringify/sync';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { LARGEST_FILE, MOST_CELLS, MOST_LINES, overLimit, SIZE_LIMIT } from '../limits.js';

/** The cause completes a sentence that begins with the file's name. */
export class WorkbookError extends Error {
  override readonly name = 'WorkbookError';
}

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly unknown[])[];
}

/** Deflate packs a thousandfold at most, so no piece unpacks to much more than the limit. */
const PIECE = 16_000;
const MOST_PARTS = 1000;
const LAST_ROW = 1_048_576;
const ADDRESS = /\sr=["']([A-Z]*)(\d+)["'][^<>]{0,200}?(\/?)>/g;
const NOT_XLSX = 'it is not a sound .xlsx workbook. Save it again as .xlsx, or as "CSV UTF-8".';

/** The sizes that an archive states may be false, so the bytes are counted as they come. */
function unpacked(archive: Buffer): Map<string, Buffer> {
  const parts = new Map<string, Uint8Array[]>();
  let [size, count] = [0, 0];
  const unzip = new Unzip((part) => {
    if (++count > MOST_PARTS) throw new WorkbookError(overLimit(MOST_PARTS, 'parts'));
    if (!/^xl\/.*\.(xml|rels)$/.test(part.name)) return;
    const pieces: Uint8Array[] = [];
    parts.set(part.name, pieces);
    part.ondata = (error, piece) => {
      if (error) throw error;
      if ((size += piece.length) > LARGEST_FILE) throw new WorkbookError(`unpacked, it is over ${SIZE_LIMIT}.`);
      pieces.push(piece);
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += PIECE) {
    unzip.push(archive.subarray(at, at + PIECE), at + PIECE >= archive.length);
  }
  return new Map([...parts].map(([name, pieces]) => [name, Buffer.concat(pieces)]));
}

/** The library fills a sheet out to its farthest value, so one stray cell could ask for billions. */
function cellsSpanned(xml: string): number {
  let [rows, columns, lastRow] = [0, 0, 0];
  for (const [, letters = '', row, isEmpty] of xml.matchAll(ADDRESS)) {
    lastRow = Math.max(lastRow, Number(row));
    if (!letters || isEmpty) continue;
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  if (rows > MOST_LINES || lastRow > LAST_ROW) throw new WorkbookError(overLimit(MOST_LINES, 'rows'));
  return rows * columns + lastRow;
}

/** An archive of just what was measured. The library would read #REF! as empty, so an error is passed on as text. */
function withinLimits(archive: Buffer): Buffer {
  const texts = [...unpacked(archive)].map(([name, bytes]) => [name, bytes.toString()] as const);
  if (texts.reduce((sum, [, xml]) => sum + cellsSpanned(xml), 0) > MOST_CELLS) {
    throw new WorkbookError(overLimit(MOST_CELLS, 'cells'));
  }
  const parts = texts.map(
    ([name, xml]) => [name, Buffer.from(xml.replace(/ t="e"(?=[^<>]{0,200}>)/g, ' t="str"'))] as const,
  );
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
}

export function csvOf({ rows }: Sheet): Buffer {
  let size = 0;
  const textOf = (cell: unknown): string => {
    const text = cell instanceof Date ? String(cell.toJSON()).slice(0, 10) : String((cell as string | null) ?? '');
    // Many cells can share one long text.
    if ((size += text.length) > LARGEST_FILE) throw new WorkbookError(`its text is over ${SIZE_LIMIT}.`);
    // With no line breaks, a fault's line is the sheet's row.
    return text.replace(/[\r\n]+/g, ' ');
  };
  return Buffer.from(stringify(rows.map((row) => row.map(textOf))));
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304';
}

/** The sheets with anything in them. */
export async function sheetsOf(archive: Buffer): Promise<Sheet[]> {
  const { default: readWorkbook } = await import('read-excel-file/node');
  try {
    const sheets = await readWorkbook(withinLimits(archive));
    return sheets.flatMap(({ sheet, data }) => (data.length > 0 ? { name: sheet, rows: data } : []));
  } catch (cause) {
    throw cause instanceof WorkbookError ? cause : new WorkbookError(NOT_XLSX, { cause });
  }
}
