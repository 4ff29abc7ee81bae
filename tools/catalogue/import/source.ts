import { createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fold } from '../../../lambda/domain/text.js';
import { BadDataError, quoted } from '../findings.js';
import { LARGEST_FILE, MOST_COLUMNS, SIZE_LIMIT } from '../limits.js';
import { voterNamed } from '../names.js';
import { roundNamed } from '../round-names.js';
import { semiOf } from '../rounds.js';
import type { ImportRequest } from './request.js';
import { csvOf, isZip, sheetsOf, WorkbookError, type Sheet } from './workbook.js';

/** A table as text, however it came. */
export interface Source {
  readonly file: string;
  readonly bytes: Buffer;
}

async function bytesOf(path: string, file: string): Promise<Buffer> {
  if (path !== '-') {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`There is no file ${path}.`);
    if (stats.isDirectory()) throw new Error(`${path} is a folder. Name one file, or use "eurovision data publish".`);
  }
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    if ((size += piece.length) > LARGEST_FILE) throw new BadDataError([`${file}: it is over ${SIZE_LIMIT}.`]);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

const ROWS_SEARCHED = 60;

function namesCountries({ rows }: Sheet): boolean {
  return rows
    .slice(0, ROWS_SEARCHED)
    .some((row) => row.slice(0, MOST_COLUMNS).some((cell) => typeof cell === 'string' && voterNamed(cell)));
}

/** The sheet that is named; else the only one, the round's, or the only one with countries in it. */
function sheetMeant(sheets: readonly Sheet[], { year, round, sheet }: ImportRequest): Sheet {
  const show = round && (semiOf(round, year) ?? 'final');
  const choices =
    sheet === undefined
      ? [sheets, sheets.filter(({ name }) => show && roundNamed(name) === show), sheets.filter(namesCountries)]
      : [sheets.filter(({ name }) => fold(name) === fold(sheet))];
  const meant = choices.find(({ length }) => length === 1)?.[0];
  const isOfOtherShow =
    sheet === undefined && show && meant && /\p{L}/u.test(meant.name) && (roundNamed(meant.name) ?? show) !== show;
  if (meant && !isOfOtherShow) return meant;
  const names = sheets.map(({ name }) => quoted(name)).join(', ');
  throw new WorkbookError(names ? `name one of its sheets with --sheet: ${names}.` : 'it is empty.');
}

/** Reads a file of any name, or standard input for "-". A workbook is known by its content. */
export async function readSource(path: string, request: ImportRequest): Promise<Source> {
  const file = path === '-' ? 'standard input' : basename(path);
  const bytes = await bytesOf(path, file);
  if (!isZip(bytes)) return { file, bytes };
  try {
    return { file, bytes: csvOf(sheetMeant(await sheetsOf(bytes), request)) };
  } catch (error) {
    throw error instanceof WorkbookError ? new BadDataError([`${file}: ${error.message}`]) : error;
  }
}
