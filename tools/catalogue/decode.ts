import { isUtf8 } from 'node:buffer';
import { MOST_LINES, overLimit } from './limits.js';

export type Decoded = { readonly text: string; readonly isLegacy: boolean } | { readonly unreadable: string };

const WORKBOOKS = ['504b0304', 'd0cf11e0'];
const NOT_TEXT = 'it is a workbook, not text. Save it as "CSV UTF-8", or as .xlsx for "eurovision data import".';

/** Without a byte-order mark, UTF-16 shows in the zero byte beside each letter of the header. */
function utf16Order(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start.startsWith('fffe') || /^(..00){2}$/.test(start)) return 'utf-16le';
  return start.startsWith('feff') || /^(00..){2}$/.test(start) ? 'utf-16be' : undefined;
}

/** Stops counting just past `most`. */
export function occurrences(text: string, sign: string, most: number): number {
  let count = 0;
  for (let at = text.indexOf(sign); at >= 0 && count <= most; at = text.indexOf(sign, at + 1)) count++;
  return count;
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with every kind of line end as `\n`. */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.toString('hex', 0, 4);
  if (WORKBOOKS.includes(start)) return { unreadable: NOT_TEXT };

  const encoding = utf16Order(bytes) ?? (start.startsWith('efbbbf') || isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  const decoder = new TextDecoder(encoding);
  // Unless it streams, Node 20 and 22 decode Windows-1252 as Latin-1, which loses Š, Ž and curly quotes.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (text.trim() === '') return { unreadable: 'it is empty. It needs at least its row of column names.' };
  if (['\n', '\r'].some((end) => occurrences(text, end, MOST_LINES) > MOST_LINES)) {
    return { unreadable: overLimit(MOST_LINES, 'lines') };
  }
  return { text: text.replace(/\r{1,3}\n|\r/g, '\n'), isLegacy: encoding === 'windows-1252' };
}
