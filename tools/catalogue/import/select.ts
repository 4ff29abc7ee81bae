import { isUnknown } from '../cells.js';
import { ENTRIES, type Column } from '../files.js';
import { quoted, type Findings } from '../findings.js';
import { cellsIn, type Grid } from '../grid.js';
import { columnFinder } from '../headings.js';
import { isRoundColumn } from '../place-columns.js';
import { roundNamed } from '../round-names.js';
import { roundName, semiOf } from '../rounds.js';
import { readCell, valueOrFault } from '../rows.js';
import type { ImportRequest } from './request.js';

export function indexOf({ headings }: Grid, column: Column): number {
  return headings.findIndex(columnFinder([column]));
}

/** A column with no heading is passed over in silence. */
function withoutColumn(grid: Grid, index: number): Grid {
  return { ...grid, headings: grid.headings.map((heading, at) => (at === index ? '' : heading)) };
}

/** Keeps the rows whose cell is meant. `isMeant` gives a text for a cell that it cannot read. */
function keeping(
  grid: Grid,
  index: number,
  what: string,
  isMeant: (cell: string) => boolean | string,
  findings: Findings,
): Grid {
  const column = grid.headings[index];
  const verdicts = new Map<string, boolean | string>();
  const rows = grid.rows.filter(({ line, cells }) => {
    const cell = cells[index] ?? '';
    const verdict = verdicts.get(cell) ?? isMeant(cell);
    verdicts.set(cell, verdict);
    if (typeof verdict === 'string') findings.fault({ file: grid.file, line, column }, verdict);
    return verdict === true;
  });
  findings.refuseIfFaulty();
  const [at, others] = [{ file: grid.file, column }, grid.rows.length - rows.length];
  if (rows.length === 0) findings.fault(at, `no row is of ${what}.`);
  else if (others > 0) findings.warn(at, `${others} of ${grid.rows.length} rows are not of ${what}, and are left out.`);
  findings.refuseIfFaulty();
  return withoutColumn({ ...grid, rows }, index);
}

function ofYear(grid: Grid, year: number, findings: Findings): Grid {
  const index = indexOf(grid, ENTRIES.columns.year);
  const isMeant = (cell: string): boolean | string => {
    const value = valueOrFault(() => readCell(ENTRIES.columns.year, cell));
    return typeof value === 'number' ? value === year : value.message;
  };
  return index < 0 ? grid : keeping(grid, index, String(year), isMeant, findings);
}

/** The rows of the year and show that were asked for, in a table that holds several. */
export function selectRows(whole: Grid, { year, round }: ImportRequest, isVotes: boolean, findings: Findings): Grid {
  const grid = ofYear(whole, year, findings);
  const semi = indexOf(grid, ENTRIES.columns.semi);
  // In a table of entries, "semi" says where each one sang, unless it names the final too.
  const semiTellsShow =
    isVotes || (round && round !== 'final') || cellsIn(grid, semi).some((cell) => roundNamed(cell) === 'final');
  const named = grid.headings.findIndex((_, index) => index !== semi && isRoundColumn(grid, index));
  const index = named >= 0 ? named : semiTellsShow ? semi : -1;
  if (index < 0) return grid;
  if (!round) throw new Error(`${quoted(grid.headings[index] ?? '')} says which show a row is of, so give --round.`);

  const wanted = semiOf(round, year) ?? 'final';
  const isMeant = (cell: string): boolean | string => {
    const show = index === semi && (isUnknown(cell) || cell === '0') ? 'final' : roundNamed(cell);
    return show ? show === wanted : `${quoted(cell)} is not a show. Write final, semi1 or semi2.`;
  };
  const selected = keeping(grid, index, roundName(round, year), isMeant, findings);
  // Nobody qualifies from a final, so such a table says "no" of every finalist.
  return round === 'final' ? withoutColumn(selected, indexOf(selected, ENTRIES.columns.qualified)) : selected;
}
