import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { CellError, isUnknown, tidy } from './cells.js';
import { dateOrderOf, type DateOrder } from './dates.js';
import { columnsOf, type Column, type DataFile } from './files.js';
import { quoted } from './findings.js';
import { isBlankWord, unguardFormula } from './formulas.js';
import { cellsIn, readGrid, type Grid } from './grid.js';
import { expecting } from './header.js';
import { placeColumns } from './place-columns.js';
import type { Report } from './report.js';
import { hasFootnote } from './web-text.js';

export interface Rows<Row> {
  readonly sound: readonly Row[];
  /** What could be read of the rows with a fault. Checks use it to keep from blaming other rows. */
  readonly spoiled: readonly Partial<Row>[];
}

const MOST_REMEMBERED = 5000;

/** Reads one cell, or a command's argument that stands for one. Throws a CellError. */
export function readCell<Value>(column: Column<Value>, raw: string, dateOrder?: DateOrder): Value {
  const cell = tidy(raw);
  if (cell !== undefined) return column.read(unguardFormula(cell), dateOrder);
  if (!column.empty) throw new CellError(raw, 'is no value, and one is required here.');
  return column.empty.value;
}

export function valueOrFault<Value>(read: () => Value): Value | CellError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}

/** What may not have been read as it was meant. */
function doubtOf(column: Column, raw: string, value: unknown): string | undefined {
  if (isBlankWord(raw) && !(valueOrFault(() => column.read(raw)) instanceof CellError)) {
    return `${quoted(raw)} is read as unknown. If it is a name, write '${raw}.`;
  }
  if (isUnknown(raw)) return undefined;
  if (Array.isArray(value) && value.length === 1 && /,.*,|, (?![JS]r\b)/.test(String(value)) && !/[&(]/.test(raw)) {
    return `${quoted(raw)} is read as one name. Part several with semicolons.`;
  }
  const isText = typeof value === 'string' || Array.isArray(value);
  return isText && hasFootnote(String(value))
    ? `${quoted(raw)} seems to have a footnote, which Alexa will say.`
    : undefined;
}

/** Columns repeat few values, so each is read once. Only a column's first doubt is told. */
function cellReader(column: Column, grid: Grid, report: Report, dateOrder: DateOrder) {
  const known = new Map<string, unknown>();
  let doubt: string | undefined;
  return (raw: string, line: number): unknown => {
    if (known.has(raw)) return known.get(raw);
    const value = valueOrFault(() => readCell(column, raw, dateOrder));
    if (known.size < MOST_REMEMBERED) known.set(raw, value);
    if (!doubt && !(value instanceof CellError) && (doubt = doubtOf(column, raw, value))) {
      report.findings.warn({ file: grid.file, line, column: column.name }, doubt);
    }
    return value;
  };
}

export function rowsIn<Row extends object>(grid: Grid | undefined, kind: DataFile<Row>, report: Report): Rows<Row> {
  const { findings } = report;
  const positions = grid && placeColumns(grid, Object.values<Column>(kind.columns), findings);
  if (!positions) return { sound: [], spoiled: [{}] };

  const { file } = grid;
  const dates = [...positions].flatMap(([{ name }, index]) =>
    /_(date|start)$/.test(name) ? cellsIn(grid, index) : [],
  );
  const dateOrder = dateOrderOf(dates);
  const readers = columnsOf(kind).map(([field, column]) => ({
    field,
    column: column.name,
    index: positions.get(column),
    read: cellReader(column, grid, report, dateOrder),
  }));

  const sound: Row[] = [];
  const spoiled: Partial<Row>[] = grid.hasLostRows ? [{}] : [];
  for (const { line, cells } of grid.rows) {
    const row: Partial<Record<keyof Row, unknown>> = {};
    let isSound = true;
    for (const { field, column, index, read } of readers) {
      const value = read(index === undefined ? '' : (cells[index] ?? ''), line);
      if (value instanceof CellError) {
        findings.fault({ file, line, column }, value.message);
        isSound = false;
      } else if (value !== undefined) {
        row[field] = value;
      }
    }
    report.locate(row, { file, line });
    (isSound ? sound : spoiled).push(row as Row);
  }
  return { sound, spoiled };
}

export function readRows<Row extends object>(path: string | undefined, kind: DataFile<Row>, report: Report): Rows<Row> {
  if (!path) return { sound: [], spoiled: [] };
  const expected = expecting(Object.values<Column>(kind.columns));
  return rowsIn(readGrid(basename(path), readFileSync(path), expected, report.findings), kind, report);
}
