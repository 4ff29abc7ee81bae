import { FIRST_YEAR, type Edition, type Entry, type EntryDetails } from '../../../lambda/domain/contest.js';
import { fold } from '../../../lambda/domain/text.js';
import { fittingDetails, fittingSemiVotes } from '../../../lambda/store/fitting.js';
import { DETAIL_FIELDS } from '../details.js';
import { cellText, ENTRIES, ENTRIES_WITH_DETAILS, type Column, type DataFile } from '../files.js';
import { quoted } from '../findings.js';
import type { Grid } from '../grid.js';
import { unlessForced } from '../guards.js';
import { columnFinder, wordsOf } from '../headings.js';
import { countryName } from '../names.js';
import type { Report } from '../report.js';
import { semiOf, whyNotIn } from '../rounds.js';
import { rowsIn } from '../rows.js';
import type { ImportRequest } from './request.js';

type Row = Partial<Entry & EntryDetails> & Pick<Entry, 'country'>;

const ALL = ENTRIES_WITH_DETAILS.columns;
const mayBeEmpty = <Value>(column: Column<Value>): Column<Value | undefined> => ({
  ...column,
  empty: { value: undefined },
});

/** Only the country is required, and an empty cell says nothing. */
const TABLE: DataFile<Row> = {
  name: ENTRIES.name,
  columns: { ...ALL, year: mayBeEmpty(ALL.year), artist: mayBeEmpty(ALL.artist), status: mayBeEmpty(ALL.status) },
};

const IN_SEMI = new Map<Column, Column | undefined>([
  [ALL.place, ALL.semiPlace],
  [ALL.points, ALL.semiPoints],
  [ALL.runningOrder, ALL.semiRunningOrder],
  [ALL.juryPoints, undefined],
  [ALL.publicPoints, undefined],
]);

/** Gives "Place", "Points" and "Draw" the names of the show's own columns. */
function headedFor({ round, kind = 'total' }: ImportRequest, grid: Grid, report: Report): Grid {
  const columns = grid.headings.map(columnFinder(Object.values<Column>(ALL)));
  const isSemi = round === 'semi1' || round === 'semi2';
  if (isSemi && kind !== 'total') throw new Error('Of a semi-final, only the total points are kept. Leave out --kind.');
  const isWhole = columns.some((column) => column && [...IN_SEMI.values()].includes(column));
  const headings = grid.headings.map((heading, index) => {
    const column = columns[index];
    if (!column || !IN_SEMI.has(column) || wordsOf(heading).includes('final')) return heading;
    if (!round) throw new Error(`${quoted(heading)} could be of the final or of a semi-final, so give --round.`);
    if (column === ALL.points && kind !== 'total') return (kind === 'jury' ? ALL.juryPoints : ALL.publicPoints).name;
    const twin = IN_SEMI.get(column);
    // Beside a semi-final's own column, the plain one is the final's.
    if (!isSemi || (twin ? columns.includes(twin) : isWhole)) return heading;
    if (!twin) report.findings.leaveOut({ file: grid.file, line: grid.headerLine }, quoted(heading));
    return twin?.name ?? '';
  });
  return { ...grid, headings };
}

/** The rank in one half's standings is no place in the final, and the first is no winner. */
function withoutInterimPlaces(rows: readonly Row[], report: Report): readonly Row[] {
  const has = (field: keyof Row): boolean => rows.some((row) => row[field] !== undefined);
  if (!rows[0] || !has('place') || has('points') || has('juryPoints') === has('publicPoints')) return rows;
  const half = has('juryPoints') ? "juries'" : "public's";
  report.warn(rows[0], ALL.place, `these are the ${half} points alone, so their places are left out.`);
  return rows.map((row) => report.locateAs({ ...row, place: undefined }, row));
}

function filled(row: Row, areDetails: boolean): object {
  const isDetail = (name: string): boolean => DETAIL_FIELDS.some((field) => field === name);
  return Object.fromEntries(
    Object.entries(row).filter(([name, value]) => isDetail(name) === areDetails && cellText(value)),
  );
}

function mergedEntry(row: Row, old: Entry | undefined, { year, round }: ImportRequest, report: Report): Entry[] {
  const artist = row.artist ?? old?.artist;
  if (!artist) {
    report.fault(row, ALL.country, `${countryName(row.country)} has no entry in ${year}. To add one, give its artist.`);
    return [];
  }
  const semi = (round && semiOf(round, year)) ?? row.semi ?? old?.semi;
  const blank: Entry = { year, country: row.country, artist, status: 'competed', languages: [], writers: [] };
  const entry: Entry = { ...blank, ...old, ...filled(row, false), semi };
  const { juryPoints, publicPoints } = entry;
  const isSummed = row.points === undefined && (row.juryPoints ?? row.publicPoints) !== undefined;
  const points =
    isSummed && juryPoints !== undefined && publicPoints !== undefined ? juryPoints + publicPoints : entry.points;
  return [report.locateAs({ ...entry, points }, row)];
}

/** Lays a table's filled cells over a year, country by country. */
export function withEntries(grid: Grid, old: Edition, request: ImportRequest, report: Report): Edition {
  const { year, round } = request;
  // In 1956 each country had two songs.
  const nameOf = ({ country, song = '' }: Row): string =>
    countryName(country) + (year === FIRST_YEAR ? ` "${fold(song)}"` : '');
  const { sound } = rowsIn(headedFor(request, grid, report), TABLE, report);
  const rows = withoutInterimPlaces(report.withoutDoubles(sound, ALL.country, nameOf), report);
  const oldOf = (row: Row): Entry | undefined => old.entries.find((entry) => nameOf(entry) === nameOf(row));
  const merged = rows.flatMap((row) => mergedEntry(row, oldOf(row), request, report));
  report.findings.refuseIfFaulty();
  if (rows.every((row) => Object.keys({ ...filled(row, false), ...filled(row, true) }).length === 1)) {
    if (!round || round === 'final') report.findings.fault({ file: grid.file }, 'it has nothing but countries.');
  }
  if (round && round !== 'final') {
    // An act that is disqualified later still has its semi-final's result.
    const doubts = rows
      .filter((row) => oldOf(row)?.status === 'competed')
      .map(({ country }) => whyNotIn(round, old, country));
    for (const doubt of unlessForced(doubts, request)) report.findings.warn({ file: grid.file }, doubt);
  }

  const entries = [...merged, ...old.entries.filter((entry) => !rows.some((row) => oldOf(row) === entry))];
  const kept = fittingDetails(old, entries);
  const given = rows.filter((row) => Object.keys(filled(row, true)).length > 0);
  const details = [
    ...kept.filter(({ country }) => !given.some((row) => row.country === country)),
    ...given.map((row): EntryDetails => {
      const before = kept.find(({ country }) => country === row.country);
      return report.locateAs(
        { country: row.country, performers: [], commentators: [], ...before, ...filled(row, true) },
        row,
      );
    }),
  ];
  return {
    ...old,
    entries,
    details,
    votes: request.dropVotes ? [] : old.votes,
    semiVotes: fittingSemiVotes(old, entries),
  };
}
