import { distance } from 'fastest-levenshtein';
import { unique } from '../../lambda/domain/lists.js';
import { isUnknown } from './cells.js';
import { ENTRIES, type Column } from './files.js';
import { quoted, type Findings } from './findings.js';
import { cellsIn, type Grid } from './grid.js';
import { columnFinder, headingKey, isCode, wordsOf } from './headings.js';
import { roundNamed, semiNamed } from './round-names.js';

type Positions = ReadonlyMap<Column, number>;

const VALUES_SAMPLED = 200;
const ROUND_WORDS = ['round', 'section', 'show', 'stage', 'phase', 'heat', 'runde'];

const valuesIn = (grid: Grid, index: number): string[] =>
  unique(cellsIn(grid, index))
    .slice(0, VALUES_SAMPLED)
    .filter((value) => !isUnknown(value));

/** A column that says which show each row is of, by its heading or by what it holds. */
export function isRoundColumn(grid: Grid, index: number): boolean {
  const [words, values] = [wordsOf(grid.headings[index] ?? ''), valuesIn(grid, index)];
  if (words.length === 1 && ROUND_WORDS.includes(words[0] ?? '')) return values.length > 0;
  const rounds = values.map((value) => (/\p{L}/u.test(value) ? roundNamed(value) : undefined));
  return rounds.length > 0 && !rounds.includes(undefined);
}

/** Why a column that would be left out must not be. */
function whyItMatters(grid: Grid, index: number, columns: readonly Column[], placed: Positions): string | undefined {
  const [heading = '', values] = [grid.headings[index], valuesIn(grid, index)];
  const [key, words] = [headingKey(heading), wordsOf(heading)];
  const absent = columns.filter((column) => !placed.has(column));
  const meant = absent.find(({ name }) => distance(key, headingKey(name)) <= (name.length < 6 ? 1 : 2));
  if (meant) return `is not a column. Did you mean ${meant.name}?`;

  const says = (what: string, value: string): string => `says ${what} (${quoted(value)}), and cannot be passed over.`;
  const other = isRoundColumn(grid, index) && values.find((value) => roundNamed(value) !== 'final');
  if (other) return `${says('which show a row is of', other)} "eurovision data import" reads one show at a time.`;
  const scope = values.find((value) => /^(jury|televot(e|ing))$|\bjunior (esc|eurovision)|^jesc\b/i.test(value));
  if (scope) return `${says('what a row counts', scope)} Keep only the rows that you mean, and remove the column.`;
  if (/^(is|in)(semi|final|semifinal)$/.test(key) && values.length > 1) {
    return `${says('which show a row is of', values.join(', '))} Call it round, and write final, semi1 or semi2.`;
  }

  // Without its places or points, a scoreboard would be published as a line-up.
  const isNumeric = values.length > 0 && values.every((value) => /^\d/.test(value));
  const isHalf = words.includes('jury') || words.includes('televote');
  const lacking = ['place', 'points'].find(
    (word) => words.includes(word) && ![...placed.keys()].some(({ name }) => name.endsWith(word)),
  );
  const names = absent.flatMap(({ name }) => (new RegExp(`^(final|semi)_${lacking}$`).test(name) ? name : []));
  return isNumeric && !isHalf && names.length > 0
    ? `seems to hold results, but is not a column. Call it ${names.join(' or ')}, or remove it.`
    : undefined;
}

/** "Running order" beside "Semi" may be the semi-final's. It is the final's if a country with no semi has one too. */
function ambiguities(grid: Grid, placed: Positions): string[] {
  const semi = placed.get(ENTRIES.columns.semi);
  if (semi === undefined) return [];
  return [...placed].flatMap(([{ name }, index]) => {
    const twin = /^final_(place|points|running_order)$/.test(name) && name.replace('final', 'semi');
    const heading = grid.headings[index] ?? '';
    if (!twin || wordsOf(heading).includes('final') || [...placed.keys()].some((one) => one.name === twin)) return [];
    const filled = grid.rows.filter(({ cells }) => !isUnknown(cells[index] ?? ''));
    const semis = filled.map(({ cells }) => semiNamed(cells[semi] ?? ''));
    const firsts = filled.filter(({ cells }) => /^0?1(\D|$)/.test(cells[index] ?? '')).length;
    const startsTwice = name !== 'final_points' && firsts > 1 && new Set(semis).has('2') && grid.rows.length < 60;
    if (filled.length === 0 || (semis.includes(undefined) && !startsTwice)) return [];
    const beside = `${quoted(heading)} beside ${quoted(grid.headings[semi] ?? '')}`;
    return `${beside} could be of the final or of a semi-final. Call it ${name} or ${twin}.`;
  });
}

/** Where each column stands. Undefined if the headings have a fault, since every row would then be misread. */
export function placeColumns(grid: Grid, columns: readonly Column[], findings: Findings): Positions | undefined {
  const at = { file: grid.file, line: grid.headerLine };
  const columnOf = columnFinder(columns);
  const placed = new Map<Column, number>();
  const faults: { cause: string; column?: string }[] = [];
  const leftOut: number[] = [];
  const namesFirst = [...grid.headings.entries()].sort(([, a], [, b]) => Number(isCode(a)) - Number(isCode(b)));
  for (const [index, heading] of namesFirst) {
    const column = columnOf(heading);
    const first = column && placed.get(column);
    if (column && first === undefined) placed.set(column, index);
    else if (column && !isCode(heading)) {
      const both = `${quoted(grid.headings[first ?? 0] ?? '')} and ${quoted(heading)}`;
      faults.push({ column: column.name, cause: `this column is there twice, as ${both}.` });
    } else if (heading.trim()) leftOut.push(index);
  }

  for (const index of leftOut.sort((a, b) => a - b)) {
    const [heading, why] = [quoted(grid.headings[index] ?? ''), whyItMatters(grid, index, columns, placed)];
    if (why) faults.push({ cause: `${heading} ${why}` });
    else findings.leaveOut(at, heading);
  }
  for (const { name } of columns.filter((column) => !column.empty && !placed.has(column))) {
    faults.push({ column: name, cause: 'this column is required, and is missing.' });
  }
  faults.push(...ambiguities(grid, placed).map((cause) => ({ cause })));
  for (const { column, cause } of faults) findings.fault({ ...at, column }, cause);
  return faults.length > 0 ? undefined : placed;
}
