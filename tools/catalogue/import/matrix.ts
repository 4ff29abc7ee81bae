import type { Entry, Vote, VoteKind } from '../../../lambda/domain/contest.js';
import { isCountry, type Voter } from '../../../lambda/domain/countries.js';
import { groupBy, highest } from '../../../lambda/domain/lists.js';
import * as cell from '../cells.js';
import { pointsIn, sumOf } from '../check-votes.js';
import { ENTRIES, ENTRIES_WITH_DETAILS, optional, required, type Column } from '../files.js';
import { quoted } from '../findings.js';
import { cellsIn, type Grid, type GridRow } from '../grid.js';
import { columnFinder } from '../headings.js';
import { countryName, voterNamed } from '../names.js';
import type { Report } from '../report.js';
import { semiOf } from '../rounds.js';
import { readCell, valueOrFault } from '../rows.js';
import type { ImportRequest } from './request.js';

interface Square {
  readonly row: Voter;
  readonly column: Voter;
  readonly points: number;
}

interface Reading {
  readonly rows: NonNullable<ImportRequest['rows']>;
  readonly kind: VoteKind;
}

/** The squares, and the sums that the table states at the end of each row or the foot of each column. */
interface Matrix {
  readonly squares: Square[];
  readonly rowTotals: Pick<Square, 'row' | 'points'>[];
  readonly columnTotals: Pick<Square, 'column' | 'points'>[];
}

const BALLOT_POINTS = 58;
const entryColumn = columnFinder(Object.values(ENTRIES_WITH_DETAILS.columns));
const VOTER = required('country', cell.voter);
const POINTS = optional('points', (text) => (/^[x×·]$/i.test(text) ? 0 : cell.points(text)));
const isTotal = (text: string): boolean =>
  entryColumn(text) === ENTRIES.columns.points || /^(sum|summe|Σ)$/i.test(text);

/** "R/O" is a running order before it is Romania. */
export function isMatrix(headings: readonly string[]): boolean {
  const voters = headings.filter((heading) => !entryColumn(heading) && voterNamed(heading)).length;
  return voters >= 2 && 2 * voters >= headings.filter((heading) => heading.trim()).length;
}

function readMatrix(grid: Grid, report: Report): Matrix {
  const { file, headerLine, headings } = grid;
  const read = <Value>(column: Column<Value>, raw: string, line: number, heading?: string): Value | undefined => {
    const value = valueOrFault(() => readCell(column, raw));
    if (!(value instanceof cell.CellError)) return value;
    return void report.findings.fault({ file, line, column: heading }, value.message);
  };
  const sample = { ...grid, rows: grid.rows.slice(0, 10) };
  const [label = 0] = highest(
    [...headings.keys()],
    (index) => cellsIn(sample, index).filter((text) => voterNamed(text)).length,
  );
  const totals = headings.findIndex(isTotal);
  const voters = [...headings.entries()].flatMap(([index, heading]) => {
    if (index === label || index === totals || !heading.trim()) return [];
    const isRemark = !voterNamed(heading) && !cellsIn(grid, index).some((text) => /^\d+$/.test(text));
    const isOther = isRemark || (!/^ro$/i.test(heading) && entryColumn(heading));
    if (isOther) report.findings.leaveOut({ file, line: headerLine }, quoted(heading));
    const column = isOther ? undefined : read(VOTER, heading, headerLine);
    return column ? { index, column } : [];
  });

  const squaresIn = ({ line, cells }: GridRow): Pick<Square, 'column' | 'points'>[] =>
    voters.flatMap(({ index, column }) => {
      const points = read(POINTS, cells[index] ?? '', line, headings[index]);
      return points ? { column, points } : [];
    });
  const located = <Row extends object>(row: Row, line: number): Row => report.locate(row, { file, line });
  const matrix: Matrix = { squares: [], rowTotals: [], columnTotals: [] };
  const seen = new Set<Voter>();
  for (const gridRow of grid.rows) {
    const { line, cells } = gridRow;
    const name = cells[label] ?? '';
    if (isTotal(name)) matrix.columnTotals.push(...squaresIn(gridRow).map((total) => located(total, line)));
    const row = isTotal(name) ? undefined : read(VOTER, name, line);
    if (row && seen.has(row)) report.findings.fault({ file, line }, `${countryName(row)} is there twice.`);
    if (!row || seen.has(row)) continue;
    seen.add(row);
    matrix.squares.push(...squaresIn(gridRow).map((square) => located({ ...square, row }, line)));
    const points = read(POINTS, cells[totals] ?? '', line, headings[totals]);
    if (points !== undefined) matrix.rowTotals.push(located({ row, points }, line));
  }
  report.findings.refuseIfFaulty();
  return matrix;
}

const sumsBy = (squares: readonly Square[], side: 'row' | 'column'): Map<Voter, number> =>
  new Map([...groupBy(squares, (square) => square[side])].map(([voter, own]) => [voter, sumOf(own)]));

/** The readings that the best evidence leaves: the published points, else whole ballots, else the table's own totals. */
function likelyReadings(
  matrix: Matrix,
  entries: readonly Entry[],
  { year, round, rows, kind }: ImportRequest,
): Reading[] {
  const semi = round && semiOf(round, year);
  const [byRow, byColumn] = [sumsBy(matrix.squares, 'row'), sumsBy(matrix.squares, 'column')];
  const sides = ({ rows }: Reading): Record<'got' | 'gave', Map<Voter, number>> =>
    rows === 'receivers' ? { got: byRow, gave: byColumn } : { got: byColumn, gave: byRow };
  const matches = (reading: Reading): number => {
    const stated = entries.filter((entry) => pointsIn(entry, reading.kind, semi));
    const right = stated.filter(
      (entry) => pointsIn(entry, reading.kind, semi) === sides(reading).got.get(entry.country),
    );
    return 2 * right.length > stated.length ? right.length : 0;
  };
  const hasWholeBallots = (reading: Reading): number =>
    Number([...sides(reading).gave.values()].every((sum) => sum % BALLOT_POINTS === 0));
  const hasOnlySingers = (reading: Reading): number => Number([...sides(reading).got.keys()].every(isCountry));
  const hasOwnTotals = ({ rows }: Reading): number => {
    const totals = rows === 'receivers' ? matrix.rowTotals : matrix.columnTotals;
    return Number(new Set(totals.map(({ points }) => points)).size > 1);
  };
  const kinds = kind ? [kind] : semi ? (['total'] as const) : (['total', 'jury', 'televote'] as const);
  const all = (rows ? [rows] : (['receivers', 'givers'] as const)).flatMap((rows) =>
    kinds.map((kind) => ({ rows, kind })),
  );
  return [matches, hasOnlySingers, hasWholeBallots, hasOwnTotals].reduce((left, score) => highest(left, score), all);
}

function checkOwnTotals({ squares, rowTotals, columnTotals }: Matrix, report: Report): void {
  const [byRow, byColumn] = [sumsBy(squares, 'row'), sumsBy(squares, 'column')];
  const stated = [
    ...rowTotals.map((total) => ({ total, voter: total.row, sum: byRow.get(total.row) ?? 0 })),
    ...columnTotals.map((total) => ({ total, voter: total.column, sum: byColumn.get(total.column) ?? 0 })),
  ];
  for (const { total, voter, sum } of stated.filter(({ total, sum }) => total.points !== sum)) {
    const cause = `the points of ${countryName(voter)} add up to ${sum}, but its total is ${total.points}.`;
    report.fault(total, POINTS, `${cause} If these are one half of the votes, give --kind.`);
  }
}

/** The votes in a table with countries along both sides. */
export function votesInMatrix(grid: Grid, entries: readonly Entry[], request: ImportRequest, report: Report): Vote[] {
  const matrix = readMatrix(grid, report);
  const [reading, ...others] = likelyReadings(matrix, entries, request);
  if (!reading || others.some(({ rows }) => rows !== reading.rows)) {
    throw new Error(
      `No totals show which way the points in ${grid.file} go. Add --rows givers if each row gives its points, or --rows receivers if each row gets them.`,
    );
  }
  const { rows, kind } = reading;
  // Beside one half of the votes, a web table states the total of both.
  if (kind === 'total') checkOwnTotals(matrix, report);
  return matrix.squares.flatMap((square) => {
    const [from, to] = rows === 'givers' ? [square.row, square.column] : [square.column, square.row];
    if (isCountry(to)) return report.locateAs({ from, to, kind, points: square.points }, square);
    report.fault(square, VOTER, `${countryName(to)} can only give points.`);
    return [];
  });
}
