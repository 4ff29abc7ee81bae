import type { Catalogue } from '../../../lambda/domain/catalogue.js';
import type { Edition, Vote } from '../../../lambda/domain/contest.js';
import { editOfYear, type Edit } from '../edit.js';
import { emptyEdition } from '../editions.js';
import { ENTRIES_WITH_DETAILS, type Column } from '../files.js';
import { BadDataError } from '../findings.js';
import { readGrid, type Grid } from '../grid.js';
import { doubtOfYear, unlessForced } from '../guards.js';
import type { Expected } from '../header.js';
import { columnFinder } from '../headings.js';
import { MOST_ROWS_A_SHOW, overLimit } from '../limits.js';
import { warnOfLosses } from '../losses.js';
import { voterNamed } from '../names.js';
import { Report } from '../report.js';
import { undressed } from '../web-text.js';
import { withEntries } from './entries.js';
import { isMatrix, votesInMatrix } from './matrix.js';
import type { ImportRequest } from './request.js';
import { indexOf, selectRows } from './select.js';
import type { Source } from './source.js';
import { VOTE_LIST, votesInList } from './vote-list.js';
import { withVotes } from './votes.js';

const columnOf = columnFinder(
  [VOTE_LIST, ENTRIES_WITH_DETAILS].flatMap(({ columns }) => Object.values<Column>(columns)),
);

const ANY_TABLE: Expected = {
  meaningOf: (heading) => columnOf(heading) ?? voterNamed(heading),
  advice: 'Copy the headings too: Country, and such as Artist, Song, Draw, Place and Points.',
  // A matrix is often copied without its empty corner.
  mend: (headings, [first = '']) =>
    isMatrix(headings) && voterNamed(headings[0] ?? '') && voterNamed(first) ? ['', ...headings] : headings,
};

function gridOf({ file, bytes }: Source, { findings }: Report): Grid {
  const grid = readGrid(file, bytes, ANY_TABLE, findings);
  if (grid && !isMatrix(grid.headings) && !grid.headings.some(columnOf)) {
    findings.fault({ file, line: 1 }, `there is no row of column names. ${ANY_TABLE.advice}`);
  } else if (grid?.rows.length === 0 && !grid.hasLostRows)
    findings.fault({ file }, 'it has no rows under its headings.');
  if (!grid || findings.isFaulty) throw findings.refusal();
  return grid;
}

function plainly(grid: Grid): Grid {
  if (grid.rows.length > MOST_ROWS_A_SHOW)
    throw new BadDataError([`${grid.file}: ${overLimit(MOST_ROWS_A_SHOW, 'rows for one show')}`]);
  return { ...grid, rows: grid.rows.map(({ line, cells }) => ({ line, cells: cells.map(undressed) })) };
}

function isVoteList(grid: Grid): boolean {
  const has = (column: Column): boolean => indexOf(grid, column) >= 0;
  return has(VOTE_LIST.columns.from) || (has(VOTE_LIST.columns.to) && !has(ENTRIES_WITH_DETAILS.columns.country));
}

function votesIn(grid: Grid, old: Edition, request: ImportRequest, report: Report): Vote[] {
  if (isMatrix(grid.headings)) return votesInMatrix(grid, old.entries, request, report);
  return votesInList(plainly(selectRows(grid, request, true, report.findings)), request, report);
}

function editionAfter(
  [grid, televotes]: readonly [Grid, Grid?],
  old: Edition,
  request: ImportRequest,
  report: Report,
): Edition {
  if (televotes) {
    const jury = votesIn(grid, old, { ...request, kind: 'jury' }, report);
    return withVotes(
      [...jury, ...votesIn(televotes, old, { ...request, kind: 'televote' }, report)],
      old,
      request,
      report,
    );
  }
  if (isMatrix(grid.headings) || isVoteList(grid))
    return withVotes(votesIn(grid, old, request, report), old, request, report);
  return withEntries(plainly(selectRows(grid, request, false, report.findings)), old, request, report);
}

/**
 * Merges one table into a year, and keeps all else. With `televotes`, the two tables are the halves of the votes.
 * Throws a BadDataError that lists every fault.
 */
export function editFromTable(table: Source, base: Catalogue, request: ImportRequest, televotes?: Source): Edit {
  const { year, lineupComplete } = request;
  const warnings = unlessForced([doubtOfYear(year, base)], request);
  const report = new Report();
  const old = base.edition(year) ?? emptyEdition(year);
  const merged = editionAfter([gridOf(table, report), televotes && gridOf(televotes, report)], old, request, report);
  warnOfLosses(merged, old, report);
  const contest = lineupComplete ? { ...old.contest, lineupComplete } : old.contest;
  return editOfYear({ ...merged, contest }, warnings, report, old);
}
