import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { catalogueOf, isYearPart } from '../../lambda/store/parts.js';
import type { Edit } from '../catalogue/edit.js';
import { exportFiles } from '../catalogue/export.js';
import { ENTRIES } from '../catalogue/files.js';
import type { Forceable } from '../catalogue/guards.js';
import { editFromTable } from '../catalogue/import/import-table.js';
import { readSource } from '../catalogue/import/source.js';
import type { ImportRequest } from '../catalogue/import/request.js';
import { changesUpTo, readHead } from '../catalogue/ledger.js';
import { changedParts, publishParts, publishShipped } from '../catalogue/publish.js';
import { shippedData, withParts } from '../catalogue/published.js';
import { editFromQualifiers } from '../catalogue/qualifiers.js';
import { editFromFolder } from '../catalogue/read-folder.js';
import { editFromResult } from '../catalogue/result.js';
import { likelySlips } from '../catalogue/slips.js';
import { applyUndo, planUndo } from '../catalogue/undo.js';
import { argument, confirm, counted, countriesIn, HEARD_SOON, openTable, print, utc, warn } from './operator.js';
import { review } from './review.js';
import { nowOf, type TableOptions } from './table-options.js';
import { targetOf } from './target.js';

export interface FolderFlags extends TableOptions {
  readonly dropVotes?: boolean;
}

export interface ResultFlags extends TableOptions, Forceable {
  readonly winner: string;
  readonly artist?: string;
  readonly song?: string;
  readonly points?: string;
}

export interface QualifiersFlags extends TableOptions, Forceable {
  readonly semi: '1' | '2';
}

export interface ImportFlags extends TableOptions, Omit<ImportRequest, 'year'> {
  readonly year: string;
  readonly televotes?: string;
}

const MOST_PARTS_NAMED = 6;

function partList(names: readonly string[]): string {
  return names.length <= MOST_PARTS_NAMED ? names.join(', ') : `${names[0]} and ${names.length - 1} more`;
}

export function check(dir: string, { dropVotes }: FolderFlags): void {
  const { parts, warnings } = editFromFolder(dir, catalogueOf(shippedData().parts), { dropVotes, isOffline: true });
  warn(warnings);
  print([`No faults. ${parts.size > 0 ? `It has data for ${partList([...parts.keys()])}.` : 'It has no rows.'}`]);
}

/** Shows an edit and, if it has a summary for the history, asks and publishes it. */
async function propose(options: TableOptions, editOf: (base: Catalogue) => Edit, summary?: string): Promise<void> {
  const { table } = targetOf(options);
  const now = nowOf(options);
  const base = await openTable(table);
  const edit = editOf(base.catalogue);
  const parts = changedParts(base, edit.parts);
  print(parts.size > 0 ? await review(base, parts, now) : [`No changes: table ${table.name} already has this data.`]);
  const years = [...parts.keys()].filter(isYearPart).map(Number);
  const after = catalogueOf(withParts(base.parts, parts));
  warn([...edit.warnings, ...likelySlips(years, base.catalogue, after, now)]);
  if (!summary || (parts.size === 0 && base.head)) return;

  await confirm(`Publish to table ${table.name}?`, options);
  if (await publishParts(table, base, parts, summary)) {
    print([`Published ${partList([...parts.keys()])}. ${HEARD_SOON} "eurovision data undo" takes it back.`]);
  }
}

export function diff(dir: string, options: FolderFlags): Promise<void> {
  return propose(options, (base) => editFromFolder(dir, base, options));
}

export function publish(dir: string, options: FolderFlags): Promise<void> {
  return propose(options, (base) => editFromFolder(dir, base, options), 'data publish');
}

export function result(year: string, options: ResultFlags): Promise<void> {
  const { columns } = ENTRIES;
  const announcement = {
    year: argument('The year', columns.year, year),
    country: argument('--winner', columns.country, options.winner),
    artist: options.artist === undefined ? undefined : argument('--artist', columns.artist, options.artist),
    song: argument('--song', columns.song, options.song ?? ''),
    points: argument('--points', columns.points, options.points ?? ''),
    force: options.force,
  };
  return propose(options, (base) => editFromResult(announcement, base), `data result, winner ${announcement.country}`);
}

export function qualifiers(year: string, words: readonly string[], options: QualifiersFlags): Promise<void> {
  const { semi, force } = options;
  const round = `semi${semi}` as const;
  const given = { year: argument('The year', ENTRIES.columns.year, year), round, countries: countriesIn(words), force };
  return propose(options, (base) => editFromQualifiers(given, base), `data qualifiers, semi-final ${semi}`);
}

export async function importTable(path: string, options: ImportFlags): Promise<void> {
  const request = { ...options, year: argument('--year', ENTRIES.columns.year, options.year) };
  if (path === '-' && process.stdin.isTTY)
    console.error('Paste the table with its headings, then press Enter and Ctrl-D.');
  const table = await readSource(path, request);
  const televotes = options.televotes === undefined ? undefined : await readSource(options.televotes, request);
  const summary = ['data import', options.round].filter(Boolean).join(', ');
  return propose(options, (base) => editFromTable(table, base, request, televotes), summary);
}

export async function undo(options: TableOptions): Promise<void> {
  const { table } = targetOf(options);
  const base = await openTable(table);
  const plan = await planUndo(table, base);
  print([
    `This takes back "${plan.change.summary}" of ${utc(plan.change.at)}.`,
    ...(await review(base, plan.parts, nowOf(options))),
  ]);
  await confirm(`Undo it in table ${table.name}?`, options);
  await applyUndo(table, base, plan);
  print([`Undone. ${HEARD_SOON}`]);
}

export async function history(options: TableOptions & { readonly limit: number }): Promise<void> {
  const { table } = targetOf(options);
  const head = await readHead(table);
  const undone = new Set<string | undefined>();
  let listed = 0;
  for await (const { id, at, kind, summary, parts, before } of changesUpTo(table, head)) {
    if (kind === 'undo') undone.add(before?.undoable);
    const mark = undone.has(id) ? '  (undone)' : id === head?.undoable ? '  (undo takes this back)' : '';
    const what = kind === 'undo' ? `undo of "${summary}"` : summary;
    print([`${utc(at)}  ${what}: ${partList(parts) || 'nothing changed'}${mark}`]);
    if (++listed === options.limit) break;
  }
  if (listed === 0) print([`Nothing has been published to table ${table.name}.`]);
}

export async function exportTo(dir: string, options: TableOptions): Promise<void> {
  if (statSync(dir, { throwIfNoEntry: false })?.isFile()) throw new Error(`${dir} is a file. Name a folder.`);
  const { catalogue, unreadable } = await openTable(targetOf(options).table);
  if (unreadable.size > 0) throw new Error(`Nothing was exported: it would lack ${partList([...unreadable])}.`);
  const files = [...exportFiles(catalogue)].map(([name, text]) => ({ name, text, path: join(dir, name) }));
  const differing = files.filter(({ path, text }) => existsSync(path) && readFileSync(path, 'utf8') !== text);
  if (differing.length > 0) {
    print([`${dir} has its own ${differing.map(({ name }) => name).join(', ')}.`]);
    await confirm('Overwrite?', options);
  }
  mkdirSync(dir, { recursive: true });
  for (const { path, text } of files) {
    writeFileSync(`${path}.new`, text);
    renameSync(`${path}.new`, path);
  }
  print([`Exported ${counted(catalogue.years.length, 'contest')} to ${dir}.`]);
}

export async function seed(options: TableOptions): Promise<void> {
  const { updated, kept } = await publishShipped(targetOf(options).table);
  print([
    updated.length > 0 ? `Published the shipped data for ${partList(updated)}.` : 'No changes from the shipped data.',
  ]);
  if (kept.length > 0) print([`Kept what you published for ${kept.join(', ')}.`]);
}
