import { remembered } from '../../domain/remembered.js';
import type { Lexicon } from '../../locales/lexicon.js';
import type { Word } from './words.js';

export interface Numeral {
  readonly value: number;
  /** How many words it took. */
  readonly length: number;
  /** `short` is "oh five" or "05", which can only be a year. */
  readonly as?: 'ordinal' | 'times' | 'decade' | 'short';
}

interface Piece {
  readonly value: number;
  readonly isDigits?: boolean;
  readonly isBound?: boolean;
  /** Set on the last piece of a word. */
  readonly ends?: Omit<Numeral, 'value'>;
}

const AND = -1;
const MOST_WORDS = 6;

const partsOf = remembered(({ numerals, and }: Lexicon) => {
  const values = new Map([...Object.entries(numerals.parts), [and, AND]]);
  return { values, longestFirst: [...values.keys()].sort((a, b) => b.length - a.length) };
});

/** "Vierundsiebzig" is four, and, seventy. Nothing unless the whole word is made of such parts. */
function split(word: string, lexicon: Lexicon): Piece[] | undefined {
  if (/^\d{1,6}$/.test(word)) return [{ value: Number(word), isDigits: true }];
  const { values, longestFirst } = partsOf(lexicon);
  for (const part of longestFirst) {
    if (!word.startsWith(part)) continue;
    const rest = word === part ? [] : split(word.slice(part.length), lexicon);
    if (rest) return [{ value: values.get(part) ?? 0, isBound: lexicon.numerals.bound.includes(part) }, ...rest];
  }
  return undefined;
}

function piecesFrom(words: readonly Word[], start: number, lexicon: Lexicon): Piece[] {
  const pieces: Piece[] = [];
  for (const [index, { key }] of words.slice(start, start + MOST_WORDS).entries()) {
    const plain = split(key, lexicon);
    const [stem = '', as] = plain ? [] : (lexicon.numerals.inflected(key) ?? []);
    const parts = plain ?? (stem ? split(stem, lexicon) : undefined);
    const last = parts?.pop();
    if (!parts || !last) break;
    pieces.push(...parts, { ...last, ends: { length: index + 1, as: /^0\d$/.test(key) ? 'short' : as } });
    if (as) break;
  }
  return pieces;
}

type Reading = readonly [value: number, next: number];

const isUnit = (piece: Piece | undefined): piece is Piece =>
  !!piece && !piece.isDigits && piece.value >= 1 && piece.value <= 9;
const isTens = (piece: Piece | undefined): piece is Piece =>
  !!piece && !piece.isDigits && piece.value >= 20 && piece.value < 100 && piece.value % 10 === 0;
const isScale = (piece: Piece | undefined): boolean => !!piece && !piece.isDigits && piece.value >= 100;

function belowHundred(pieces: readonly Piece[], at: number, unitsFirst: boolean): Reading[] {
  const [first, second, third] = pieces.slice(at);
  if (!first || first.value < 0 || first.value >= 100) return [];
  const alone: Reading = [first.value, at + 1];
  if (unitsFirst && isUnit(first) && second?.value === AND && isTens(third))
    return [[first.value + third.value, at + 3], alone];
  return !unitsFirst && isTens(first) && isUnit(second) ? [[first.value + second.value, at + 2], alone] : [alone];
}

function readings(pieces: readonly Piece[], unitsFirst: boolean): Reading[] {
  const [first] = pieces;
  const starts: Reading[] = isScale(first) ? [[1, 0]] : belowHundred(pieces, 0, unitsFirst);
  const all: Reading[] = first?.isDigits ? [[first.value, 1]] : [];
  for (const [value, next] of starts) {
    const following = pieces[next];
    if (next > 0) all.push([value, next]);
    if (following && isScale(following)) {
      const base = value * following.value;
      const rest = belowHundred(pieces, next + (pieces[next + 1]?.value === AND ? 2 : 1), unitsFirst);
      // In "two thousand and two thousand and ten", the second "two" begins another number.
      const ends = rest.filter(([, end]) => !isScale(pieces[end]) && !pieces[end - 1]?.isDigits);
      all.push([base, next + 1], ...ends.map(([more, end]): Reading => [base + more, end]));
    } else if ((value === 19 || value === 20) && !!first?.isDigits === !!following?.isDigits) {
      const unit = pieces[next + 1];
      if (following?.value === 0 && isUnit(unit)) all.push([value * 100 + unit.value, next + 2]);
      for (const [rest, end] of belowHundred(pieces, next, unitsFirst))
        if (rest >= 10 || following?.ends?.as === 'short') all.push([value * 100 + rest, end]);
    }
  }
  return all;
}

/** The longest number that begins at a word: "1974", "19 74", "nineteen seventy four", "dreimal" (TEXT-5). */
export function numeralAt(words: readonly Word[], start: number, lexicon: Lexicon): Numeral | undefined {
  const pieces = piecesFrom(words, start, lexicon);
  const [first, second] = pieces;
  if (!first) return undefined;
  if (first.value === 0 && !first.isDigits && isUnit(second) && second.ends && !second.ends.as)
    return { value: second.value, length: 2, as: 'short' };
  let longest: Numeral | undefined;
  for (const [value, next] of readings(pieces, lexicon.numerals.unitsFirst)) {
    const ends = pieces[next - 1]?.ends;
    const isWhole = ends && !(next === 1 && first.isBound && !ends.as) && !(ends.as === 'ordinal' && value >= 100);
    if (isWhole && ends.length > (longest?.length ?? 0))
      longest = { value, length: ends.length, as: ends.as === 'short' && value >= 100 ? undefined : ends.as };
  }
  return longest;
}
