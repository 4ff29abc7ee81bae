import { stringify } from 'csv-stringify/sync';
import { allContests, allEditions, allEntries, type Catalogue } from '../../lambda/domain/catalogue.js';
import type { Edition } from '../../lambda/domain/contest.js';
import {
  cellText,
  columnsOf,
  CONTESTS,
  DETAILS,
  ENTRIES,
  RECORDINGS,
  SEMI_VOTES,
  STREAMS,
  VOTES,
  type DataFile,
  type InYear,
} from './files.js';
import { guardFormula } from './formulas.js';

/** Without the byte-order mark, Excel garbles every accent. */
function csvOf<Row>(file: DataFile<Row>, rows: readonly Row[]): [string, string] {
  const columns = columnsOf(file);
  const records = rows.map((row) => columns.map(([field]) => guardFormula(cellText(row[field]))));
  return [file.name, stringify([columns.map(([, { name }]) => name), ...records], { bom: true })];
}

/** The text of each file of a data folder that holds the whole catalogue. */
export function exportFiles(catalogue: Catalogue): Map<string, string> {
  const all = <Row>(rowsOf: (edition: Edition) => readonly Row[]): InYear<Row>[] =>
    allEditions(catalogue).flatMap((edition) => rowsOf(edition).map((row) => ({ year: edition.contest.year, ...row })));
  return new Map([
    csvOf(CONTESTS, allContests(catalogue)),
    csvOf(ENTRIES, allEntries(catalogue)),
    csvOf(
      DETAILS,
      all(({ details }) => details),
    ),
    csvOf(
      VOTES,
      all(({ votes }) => votes),
    ),
    csvOf(
      SEMI_VOTES,
      all(({ semiVotes }) => semiVotes),
    ),
    csvOf(RECORDINGS, catalogue.recordings),
    csvOf(STREAMS, catalogue.streams),
  ]);
}
