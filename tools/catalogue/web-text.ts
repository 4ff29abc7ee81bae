const FOOTNOTE = /\[(?:[a-z]{1,2}|\d{1,3}|(?:note|nb|n|a|anm\.?) ?\d{1,2}|citation needed)\]/gi;
const FLAG = /\p{Regional_Indicator}{2}|:flag[_-][a-z]{2}:/gu;
const QUOTED = /^["“„«]([^"“”„«»]+)["”“»]( \(.+\))?$/;
/** A title's own script, which Alexa cannot read. */
const OWN_SCRIPT = / \((?=[^()]{0,200}\p{L})[^()\p{Script=Latin}]{1,200}\)$/u;

export const hasFootnote = (text: string): boolean => text.search(FOOTNOTE) > 0;

/** Without the footnotes and daggers of a web page. */
export function withoutMarks(text: string): string {
  return text.replace(FOOTNOTE, '').replace(/[†‡◊]/g, '').trim();
}

/** A flag that stands alone becomes its country's code. */
export function withoutFlag(text: string): string {
  const flags = text.match(FLAG) ?? [];
  const flag = flags.length === 1 ? flags[0] : '';
  const letter = (sign: string): string => String.fromCodePoint((sign.codePointAt(0) ?? 0) - 0x1f1e6 + 65);
  return text.replace(FLAG, '').trim() || (flag.startsWith(':') ? flag.slice(-3, -1) : [...flag].map(letter).join(''));
}

/** A cell as a web table dresses it. Brackets after a quoted title hold its translation or its own script. */
export function undressed(cell: string): string {
  return withoutFlag(withoutMarks(cell.replace(/\s+/g, ' ')))
    .replace(QUOTED, '$1')
    .replace(OWN_SCRIPT, '');
}
