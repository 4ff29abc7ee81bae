import type { Edition, Entry, EntryDetails } from '../../lambda/domain/contest.js';
import { groupBy, unique } from '../../lambda/domain/lists.js';
import { fittingDetails } from '../../lambda/store/fitting.js';
import { cellText, DETAILS } from './files.js';
import { quoted } from './findings.js';
import { countryName } from './names.js';
import type { Report } from './report.js';

/** One year's rows that may hold details. */
interface Given {
  readonly inEntries: readonly EntryDetails[];
  /** Undefined if entry-details.csv does not have the year. */
  readonly inOwnFile: readonly EntryDetails[] | undefined;
}

export const DETAIL_FIELDS = ['semiRunningOrder', 'performers', 'conductor', 'commentators', 'spokesperson'] as const;
type Field = (typeof DETAIL_FIELDS)[number];

const has = (row: EntryDetails, field: Field): boolean => cellText(row[field]) !== '';

/** The entry in a row of entries.csv, without the details beside it. */
export function entryIn(row: Entry & EntryDetails, report: Report): Entry {
  const fields = Object.entries(row).filter(([name]) => !DETAIL_FIELDS.some((field) => field === name));
  return report.locateAs(Object.fromEntries(fields) as unknown as Entry, row);
}

/** The row that gives a field. Others may repeat it, but not differ. */
function giverOf(field: Field, rows: readonly EntryDetails[], report: Report): EntryDetails | undefined {
  const [first, ...others] = rows.filter((row) => has(row, field));
  const text = cellText(first?.[field]);
  for (const row of others.filter((other) => cellText(other[field]) !== text)) {
    const cause = `${countryName(row.country)} has ${quoted(cellText(row[field]))} here, but ${quoted(text)} in entries.csv`;
    report.fault(row, DETAILS.columns[field], `${cause}${report.pointTo(first ?? row)}.`);
  }
  return first;
}

/**
 * A year's details after an edit. entry-details.csv replaces them all; entries.csv replaces only the columns that it
 * fills for that year, so that a file without them loses nothing that still fits.
 */
export function detailsAfter(given: Given, old: Edition, entries: readonly Entry[], report: Report): EntryDetails[] {
  const doubled = ({ country }: EntryDetails): string => `the ${old.contest.year} row of ${countryName(country)}`;
  const rows = [...given.inEntries, ...report.withoutDoubles(given.inOwnFile ?? [], DETAILS.columns.country, doubled)];
  const kept = given.inOwnFile ? [] : fittingDetails(old, entries);
  const replaced = DETAIL_FIELDS.filter((field) => rows.some((row) => has(row, field)));
  const byCountry = groupBy(rows, ({ country }) => country);

  return unique([...rows, ...kept].map(({ country }) => country)).map((country) => {
    const own = byCountry.get(country) ?? [];
    const details = { country, performers: [], commentators: [], ...kept.find((row) => row.country === country) };
    const givers = replaced.map((field) => {
      const giver = giverOf(field, own, report);
      Object.assign(details, { [field]: giver ? giver[field] : DETAILS.columns[field].empty?.value });
      return giver;
    });
    // The slot comes first, and is what a later fault would be about.
    return report.locateAs(details, givers.find(Boolean) ?? own.at(-1));
  });
}
