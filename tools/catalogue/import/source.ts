import { createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import { fold } from '../../../lambda/domain/text.js';
import { BadDataError } from '../findings.js';
import { LARGEST_FILE, SIZE_LIMIT } from '../limits.js';
import { roundNamed } from '../round-names.js';
import { semiOf } from '../rounds.js';
import type { ImportRequest } from './request.js';
import { isZip, sheetAsCsv, WorkbookError } from './workbook.js';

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

/** Reads a file of any name, or standard input for "-". A workbook is known by its content. */
export async function readSource(path: string, { year, round, sheet }: ImportRequest): Promise<Source> {
  const file = path === '-' ? 'standard input' : basename(path);
  const bytes = await bytesOf(path, file);
  if (!isZip(bytes)) return { file, bytes };
  const isOfRound = (name: string): boolean => !!round && roundNamed(name) === (semiOf(round, year) ?? 'final');
  const isMeant = (name: string, isOnly: boolean): boolean =>
    sheet === undefined ? isOnly || isOfRound(name) : fold(name) === fold(sheet);
  try {
    return { file, bytes: await sheetAsCsv(bytes, isMeant) };
  } catch (error) {
    throw error instanceof WorkbookError ? new BadDataError([`${file}: ${error.message}`]) : error;
  }
}
