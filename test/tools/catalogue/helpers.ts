import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Table } from '../../../lambda/store/dynamo.js';
import { catalogueOf, versionOf } from '../../../lambda/store/parts.js';
import { BadDataError } from '../../../tools/catalogue/findings.js';
import { shippedData, withParts } from '../../../tools/catalogue/published.js';
import { editFromFolder } from '../../../tools/catalogue/read-folder.js';
import { SHIPPED_DATA } from '../../../tools/paths.js';
import { startEmbeddedTable } from '../../../tools/simulator/embedded-table.js';
import { folderOf } from '../../support/folders.js';

export const shipped = catalogueOf(shippedData().parts);

export const edit = (files, options?) => editFromFolder(folderOf(files), shipped, options);

/** The shipped data with these files over it. */
export const catalogueWith = (files, options?) =>
  catalogueOf(withParts(shippedData().parts, edit(files, options).parts));

/** What a later release would ship, if its data had these files over today's. */
export function releaseWith(files) {
  const parts = withParts(shippedData().parts, edit(files).parts);
  return { parts, versions: Object.fromEntries([...parts].map(([name, read]) => [name, versionOf(read())])) };
}

export function faultsOf(files, options?): readonly string[] {
  try {
    edit(files, options);
    return [];
  } catch (error) {
    if (error instanceof BadDataError) return error.faults;
    throw error;
  }
}

export const winner = (year: number, country: string) => ({
  'entries.csv': `year,country,artist,song,final_place\n${year},${country},Nova,Northern Light,1\n`,
});

/** Fills a table from a fixture that has an item a line. */
export async function restore(table: Table, file: string): Promise<void> {
  for (const line of readFileSync(file, 'utf8').trim().split('\n')) {
    await table.send('PutItem', { TableName: table.name, ...JSON.parse(line) }, 5000);
  }
}

/** One year of a shipped file, with its header. */
export function shippedRows(name: string, year: number): string {
  const [header, ...rows] = readFileSync(join(SHIPPED_DATA, name), 'utf8').split('\n');
  return [header, ...rows.filter((row) => row.startsWith(`${year},`)), ''].join('\n');
}

/** Gives each test of the file an empty table of its own. */
export function emptyTableForEach(): { table: Table; env: Record<string, string> } {
  const current = {} as Awaited<ReturnType<typeof startEmbeddedTable>>;
  beforeEach(async () => void Object.assign(current, await startEmbeddedTable()));
  afterEach(() => current.close());
  return current;
}
