// A spreadsheet runs a cell that begins with one of these signs, and a German one also starts a cell at a semicolon.
// An apostrophe in front makes it text. One is added to those already there, so that reading can take exactly one away.
const FORMULA = '[=+\\-@＝＋－＠]';
/** How R, pandas and databases write a blank. The case counts, since "Na" may be a song. It is guarded likewise. */
const BLANK_WORD = '(?:NA|<NA>|NaN|nan|NaT|NULL|null|None|undefined|\\\\N)';

const NEEDS_GUARD = `(?='*(?:${FORMULA}|${BLANK_WORD}(?:;|$)))`;
const TO_GUARD = new RegExp(`(?<=^|; ?)${NEEDS_GUARD}`, 'g');
const GUARD = new RegExp(`(?<=^|; ?)'${NEEDS_GUARD}`, 'g');
const WHOLE_BLANK_WORD = new RegExp(`^${BLANK_WORD}$`);

export function isBlankWord(cell: string): boolean {
  return WHOLE_BLANK_WORD.test(cell);
}

export function guardFormula(cell: string): string {
  return cell.replace(TO_GUARD, "'");
}

export function unguardFormula(cell: string): string {
  return cell.replace(GUARD, '');
}
