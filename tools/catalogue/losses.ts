import { winnersOf } from '../../lambda/domain/catalogue.js';
import type { Edition, Entry, EntryDetails } from '../../lambda/domain/contest.js';
import { unique } from '../../lambda/domain/lists.js';
import { DETAIL_FIELDS } from './details.js';
import { cellText, columnsOf, CONTESTS, DETAILS, ENTRIES, type DataFile } from './files.js';
import { semiName } from './names.js';
import type { Report } from './report.js';

/** The columns that these rows had something in, and now have nothing in. */
function emptiedColumns<Row>(file: DataFile<Row>, old: readonly Row[], rows: readonly Row[]): string[] {
  const isUsed = (some: readonly Row[], field: keyof Row): boolean => some.some((row) => cellText(row[field]) !== '');
  return columnsOf(file).flatMap(([field, { name }]) => (isUsed(old, field) && !isUsed(rows, field) ? name : []));
}

function warnOfLostSemiVotes({ contest: { year }, entries, semiVotes }: Edition, old: Edition, report: Report): void {
  const lost = unique(old.semiVotes.map(({ semi }) => semi)).filter((semi) => !semiVotes.some((v) => v.semi === semi));
  if (lost.length === 0) return;
  const loss = `the published votes of ${lost.map(semiName).join(' and ')}`;
  const vote = semiVotes.find((one) => report.isFromFile(one));
  const cause = vote
    ? `these rows replace all of ${year}, and so remove ${loss}.`
    : `${loss} no longer add up to these entries of ${year}, and are removed. To keep them, correct and add semi-votes.csv.`;
  report.warn(vote ?? entries[0] ?? {}, ENTRIES.columns.year, cause);
}

/** An entry that goes takes its details along, and has a warning of its own. */
function warnOfLostDetails({ contest: { year }, entries, details }: Edition, old: Edition, report: Report): void {
  const staying = old.details.filter((row) => entries.some(({ country }) => country === row.country));
  const now = (row: EntryDetails): EntryDetails | undefined => details.find(({ country }) => country === row.country);
  const losses = DETAIL_FIELDS.flatMap((field) => {
    const losers = staying.filter((row) => cellText(row[field]) && !cellText(now(row)?.[field]));
    return losers.length > 0
      ? `${DETAILS.columns[field].name} of ${losers.map(({ country }) => country).join(', ')}`
      : [];
  });
  if (losses.length === 0) return;
  const row = [...details, ...entries].find((one) => report.isFromFile(one)) ?? {};
  report.warn(
    row,
    DETAILS.columns.year,
    `these rows of ${year} replace, or no longer fit, the published ${losses.join('; ')}.`,
  );
}

/** A file with a few rows or columns is easily meant as a patch, but it replaces the whole year. */
export function warnOfLosses(edition: Edition, old: Edition, report: Report): void {
  const { contest, entries } = edition;
  const ofContest = emptiedColumns(CONTESTS, [old.contest], [contest]).join(', ');
  if (ofContest) {
    report.warn(
      contest,
      CONTESTS.columns.year,
      `this row replaces that of ${contest.year}, and so empties ${ofContest}.`,
    );
  }

  const stays = ({ country }: Entry): boolean => entries.some((entry) => entry.country === country);
  const losesWinner = winnersOf(old).length > 0 && winnersOf(edition).length === 0;
  const gone = old.entries.filter((entry) => !stays(entry)).map(({ country }) => country);
  const removed = [...(losesWinner ? ['its winner'] : []), ...gone].join(', ');
  const emptied = emptiedColumns(ENTRIES, old.entries.filter(stays), entries).join(', ');
  const losses = [removed && `remove ${removed}`, emptied && `empty ${emptied}`].filter(Boolean).join(' and ');
  if (entries[0] && losses) {
    report.warn(entries[0], ENTRIES.columns.year, `these rows replace all of ${contest.year}, and so ${losses}.`);
  }
  warnOfLostSemiVotes(edition, old, report);
  warnOfLostDetails(edition, old, report);
}
