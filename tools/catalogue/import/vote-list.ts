import type { Vote, VoteKind } from '../../../lambda/domain/contest.js';
import * as cell from '../cells.js';
import { optional, VOTES, type DataFile } from '../files.js';
import type { Grid } from '../grid.js';
import type { Report } from '../report.js';
import { rowsIn } from '../rows.js';
import type { ImportRequest } from './request.js';

type Row = Pick<Vote, 'from' | 'to'> & Partial<Pick<Vote, 'kind' | 'points'> & Record<'jury' | 'televote', number>>;

export const VOTE_LIST: DataFile<Row> = {
  name: VOTES.name,
  columns: {
    from: VOTES.columns.from,
    to: VOTES.columns.to,
    kind: { ...VOTES.columns.kind, empty: { value: undefined } },
    points: optional('points', cell.points),
    jury: optional('jury_points', cell.points),
    televote: optional('televote_points', cell.points),
  },
};

/** The votes in a table with a row for each giver and receiver. The halves may have rows, or columns, of their own. */
export function votesInList(grid: Grid, request: ImportRequest, report: Report): Vote[] {
  return rowsIn(grid, VOTE_LIST, report).sound.flatMap((row) => {
    const { from, to, kind = request.kind ?? 'total' } = row;
    const given: [VoteKind, number | undefined][] = [
      [kind, row.points],
      ['jury', row.jury],
      ['televote', row.televote],
    ];
    return given.flatMap(([kind, points]) => (points ? report.locateAs({ from, to, kind, points }, row) : []));
  });
}
