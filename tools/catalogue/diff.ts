import type { Catalogue } from '../../lambda/domain/catalogue.js';
import { FIRST_YEAR, type Entry, type EntryDetails, type Vote } from '../../lambda/domain/contest.js';
import { isYearPart, type PartName } from '../../lambda/store/parts.js';
import { cellText, columnsOf, CONTESTS, DETAILS, ENTRIES, RECORDINGS, STREAMS, VOTES, type DataFile } from './files.js';
import { countryName, semiName } from './names.js';

const MOST_VOTES_LISTED = 12;
const SEMIS = ['SF', '1', '2'] as const;

interface Rows<Row> {
  readonly file: DataFile<Row>;
  readonly nameOf: (row: Row) => string;
  /** The fields that the name already gives. */
  readonly named: readonly (keyof Row)[];
}

/** A line for each row that is added (+), removed (-) or changed (~). */
function rowChanges<Row>({ file, nameOf, named }: Rows<Row>, before: readonly Row[], after: readonly Row[]): string[] {
  const [old, next] = [before, after].map((rows) => new Map(rows.map((row) => [nameOf(row), row])));
  const columns = columnsOf(file).filter(([field]) => !named.includes(field));
  return [...new Set([...after, ...before].map(nameOf))].flatMap((name) => {
    const [was, is] = [old?.get(name), next?.get(name)];
    const details = columns.flatMap(([field, column]) => {
      const [from, to] = [cellText(was?.[field]), cellText(is?.[field])];
      if (was && is) return from === to ? [] : `${column.name} ${from || '(empty)'} -> ${to || '(empty)'}`;
      const value = from || to;
      return value && value !== 'competed' ? `${column.name} ${value}` : [];
    });
    return was && is && details.length === 0 ? [] : `${!was ? '+' : is ? '~' : '-'} ${name}: ${details.join(', ')}`;
  });
}

/** `round` is empty for the final. */
function voteChanges(round: string, before: readonly Vote[] = [], after: readonly Vote[] = []): string[] {
  const nameOf = ({ from, to, kind }: Vote): string =>
    `${kind} vote from ${countryName(from)} to ${countryName(to)}${round}`;
  const lines = rowChanges<Vote>({ file: VOTES, nameOf, named: ['from', 'to', 'kind'] }, before, after);
  const count = (sign: string): number => lines.filter((line) => line.startsWith(sign)).length;
  return lines.length <= MOST_VOTES_LISTED
    ? lines
    : [`~ votes${round}: ${count('+')} added, ${count('~')} changed, ${count('-')} removed`];
}

function yearChanges(year: number, before: Catalogue, after: Catalogue): string[] {
  const [old, next] = [before.edition(year), after.edition(year)];
  const entryName = ({ country, song }: Entry): string =>
    countryName(country) + (year === FIRST_YEAR ? ` (${song})` : '');
  return [
    ...rowChanges(
      { file: CONTESTS, nameOf: () => 'contest', named: ['year'] },
      old ? [old.contest] : [],
      next ? [next.contest] : [],
    ),
    ...rowChanges(
      { file: ENTRIES, nameOf: entryName, named: ['year', 'country'] },
      old?.entries ?? [],
      next?.entries ?? [],
    ),
    ...rowChanges<EntryDetails>(
      { file: DETAILS, nameOf: ({ country }) => `details of ${countryName(country)}`, named: ['country'] },
      old?.details ?? [],
      next?.details ?? [],
    ),
    ...voteChanges('', old?.votes, next?.votes),
    ...SEMIS.flatMap((semi) => {
      const [was, is] = [old, next].map((edition) => edition?.semiVotes.filter((vote) => vote.semi === semi));
      return voteChanges(` in ${semiName(semi)}`, was, is);
    }),
  ];
}

function partChanges(name: PartName, before: Catalogue, after: Catalogue): string[] {
  if (isYearPart(name)) return yearChanges(Number(name), before, after);
  if (name === 'recordings') {
    const nameOf = ({ year, country }: Catalogue['recordings'][number]): string => `${year} ${countryName(country)}`;
    return rowChanges({ file: RECORDINGS, nameOf, named: ['year', 'country'] }, before.recordings, after.recordings);
  }
  if (name === 'streams') {
    const nameOf = ({ territory, url }: Catalogue['streams'][number]): string => `${territory} ${url}`;
    return rowChanges({ file: STREAMS, nameOf, named: ['territory', 'url'] }, before.streams, after.streams);
  }
  return [`~ mode: ${before.liveMode} -> ${after.liveMode}`];
}

/** What differs in the named parts, for an operator to read. */
export function describeChanges(names: Iterable<PartName>, before: Catalogue, after: Catalogue): string[] {
  return [...names].flatMap((name) => {
    const lines = partChanges(name, before, after);
    return [
      name,
      ...(lines.length > 0 ? lines : ['~ only the order of rows, or how they are stored']).map((line) => `  ${line}`),
    ];
  });
}
