import type { Edition, Entry, EntryDetails, Semi } from '../../lambda/domain/contest.js';
import { groupBy } from '../../lambda/domain/lists.js';
import type { Scoreboard } from './check-votes.js';
import { DETAILS } from './files.js';
import { countryName, semiName } from './names.js';
import type { Report } from './report.js';

const COLUMN = DETAILS.columns;

/** A hole is no fault, since an act that withdraws leaves one. */
function warnOfHoles(semi: Semi, drawn: readonly EntryDetails[], entries: readonly Entry[], report: Report): void {
  const field = entries.filter((entry) => entry.semi === semi);
  const empty = field.map((_, index) => index + 1).filter((n) => !drawn.some((row) => row.semiRunningOrder === n));
  const row = drawn.find((one) => report.isFromFile(one));
  if (!row || empty.length === 0) return;
  const cause = `${semiName(semi)} has ${field.length} entries, but nobody in slot ${empty.join(', ')}.`;
  report.warn(row, COLUMN.semiRunningOrder, cause);
}

export function checkDetails(
  { contest: { year }, entries, details }: Edition,
  isSpoiled: Scoreboard['isSpoiled'],
  report: Report,
): void {
  const entryOf = (row: EntryDetails): Entry | undefined => entries.find(({ country }) => country === row.country);
  for (const row of details.filter(({ country }) => !isSpoiled(country))) {
    const [entry, name] = [entryOf(row), countryName(row.country)];
    if (!entry) report.fault(row, COLUMN.country, `${name} has no entry in ${year}.`);
    else if (row.semiRunningOrder && !entry.semi) {
      report.fault(row, COLUMN.semiRunningOrder, `${name} has a slot, but no semi in entries.csv.`);
    }
  }

  const slots = details.filter(({ semiRunningOrder }) => semiRunningOrder);
  for (const [semi, rows] of groupBy(slots, (row) => entryOf(row)?.semi)) {
    if (!semi) continue;
    const nameOf = ({ semiRunningOrder }: EntryDetails): string => `slot ${semiRunningOrder} of ${semiName(semi)}`;
    warnOfHoles(semi, report.withoutDoubles(rows, COLUMN.semiRunningOrder, nameOf), entries, report);
  }
}
