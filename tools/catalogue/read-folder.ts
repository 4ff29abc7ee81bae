import type { Catalogue } from '../../lambda/domain/catalogue.js';
import type { Edition } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import { groupBy, unique } from '../../lambda/domain/lists.js';
import { fittingSemiVotes } from '../../lambda/store/fitting.js';
import { catalogueOf, type PartName } from '../../lambda/store/parts.js';
import { detailsAfter, entryIn } from './details.js';
import type { Edit } from './edit.js';
import { checkEdition, editionText, emptyEdition, spelledAsBefore } from './editions.js';
import {
  CONTESTS,
  DETAILS,
  ENTRIES_WITH_DETAILS,
  RECORDINGS,
  SEMI_VOTES,
  STREAMS,
  VOTES,
  type DataFile,
} from './files.js';
import { findDataFiles } from './find-files.js';
import { warnOfLosses } from './losses.js';
import { checkRecordings, checkStreams, recordingsText, streamsText } from './media.js';
import { Report } from './report.js';
import { readRows, type Rows } from './rows.js';

export interface FolderOptions {
  /** Takes the published votes away from each year that has new entries and no new votes. */
  readonly dropVotes?: boolean;
  /** The base is not the table, which may hold entries that the base lacks. */
  readonly isOffline?: boolean;
}

type Read = <Row extends object>(kind: DataFile<Row>) => Rows<Row>;

const byYear = <Row extends { year: number }>(rows: readonly Row[]): Map<number, [Row, ...Row[]]> =>
  groupBy(rows, ({ year }) => year);

function readEditions(read: Read, base: Catalogue, options: FolderOptions, report: Report): Map<number, Edition> {
  const [contestRows, entryRows, detailRows] = [read(CONTESTS), read(ENTRIES_WITH_DETAILS), read(DETAILS)];
  const [voteRows, semiVoteRows] = [read(VOTES), read(SEMI_VOTES)];
  const distinct = report.withoutDoubles(contestRows.sound, CONTESTS.columns.year, ({ year }) => `the ${year} contest`);
  const [contests, entries, details] = [byYear(distinct), byYear(entryRows.sound), byYear(detailRows.sound)];
  const [votes, semiVotes] = [byYear(voteRows.sound), byYear(semiVoteRows.sound)];
  const spoiledVotes = [...voteRows.spoiled, ...semiVoteRows.spoiled];
  const spoiled = [...entryRows.spoiled, ...spoiledVotes.map(({ year, to }) => ({ year, country: to }))];
  const years = unique([contests, entries, details, votes, semiVotes].flatMap((rows) => [...rows.keys()]));

  return new Map(
    years
      .sort((a, b) => a - b)
      .map((year) => {
        const old = base.edition(year) ?? emptyEdition(year);
        const acts = entries.get(year)?.map((row) => entryIn(row, report)) ?? old.entries;
        const given = { inEntries: entries.get(year) ?? [], inOwnFile: details.get(year) };
        const edition = {
          contest: contests.get(year)?.[0] ?? old.contest,
          entries: acts,
          votes: votes.get(year) ?? (options.dropVotes && entries.has(year) ? [] : old.votes),
          semiVotes: semiVotes.get(year) ?? fittingSemiVotes(old, acts),
          details: detailsAfter(given, old, acts, report),
        };
        // Of a row that gave neither its year nor its country, nothing can be ruled out.
        const isSpoiled = (country: Country): boolean =>
          spoiled.some((row) => (row.country ? row.country === country && (row.year ?? year) === year : !row.year));
        const hasScoreboard = !options.isOffline || edition.entries.length > 0;
        if (!hasScoreboard) {
          const [vote, row] = [edition.votes[0] ?? edition.semiVotes[0], edition.details[0]];
          const cause = `${year} has no entries here, so "data diff" must`;
          if (vote) report.warn(vote, VOTES.columns.year, `${cause} add up its votes.`);
          if (row) report.warn(row, DETAILS.columns.year, `${cause} match its details to them.`);
        }
        checkEdition(edition, report, { isSpoiled, hasScoreboard });
        warnOfLosses(edition, old, report);
        return [year, spelledAsBefore(edition, old)];
      }),
  );
}

/** The old rows that no new row has the key of, then the new ones. */
export function replacing<Row>(old: readonly Row[], rows: readonly Row[], keyOf: (row: Row) => unknown): Row[] {
  const replaced = new Set(rows.map(keyOf));
  return [...old.filter((row) => !replaced.has(keyOf(row))), ...rows];
}

/** Reads a data folder as an edit of the base. Throws a BadDataError that lists every fault. */
export function editFromFolder(dir: string, base: Catalogue, options: FolderOptions = {}): Edit {
  const report = new Report();
  const paths = findDataFiles(dir, report.findings);
  const read: Read = (kind) => readRows(paths.get(kind.name), kind, report);

  const editions = readEditions(read, base, options, report);
  const [recordings, streams] = [read(RECORDINGS).sound, read(STREAMS).sound];
  checkRecordings(recordings, { ...base, edition: (year) => editions.get(year) ?? base.edition(year) }, report);
  checkStreams(streams, report);
  report.findings.refuseIfFaulty();

  const parts = new Map([...editions].map(([year, edition]) => [String(year), editionText(edition)]));
  if (recordings.length > 0) {
    parts.set('recordings', recordingsText(replacing(base.recordings, recordings, ({ year }) => year)));
  }
  if (streams.length > 0) {
    parts.set('streams', streamsText(replacing(base.streams, streams, ({ territory }) => territory)));
  }
  return { parts, warnings: report.findings.warnings };
}

/** The parts that a folder replaces. */
export function readFolder(dir: string, base = catalogueOf(new Map())): Map<PartName, string> {
  return editFromFolder(dir, base).parts;
}
