import { groupBy } from '../../domain/lists.js';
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
const MOST_WORDS = 8;
const LONGEST_PART = 4;

const partsOf = remembered(({ numerals, and }: Lexicon) => {
  const values = new Map([...Object.entries(numerals.parts), [and, AND]]);
  const said = [...values.keys()];
  return {
    values,
    longestFirst: groupBy(
      said.filter((part) => !part.includes(' ')).sort((a, b) => b.length - a.length),
      (part) => part[0],
    ),
    starts: new Set(said.flatMap((part) => (part.includes(' ') ? part.split(' ', 1) : []))),
  };
});

/** "Vierundsiebzig" is four, and, seventy. Nothing unless the whole word is made of such parts. */
function split(word: string, lexicon: Lexicon): Piece[] | undefined {
  if (/^\d{1,6}$/.test(word)) return [{ value: Number(word), isDigits: true }];
  const { values, longestFirst } = partsOf(lexicon);
  for (const part of longestFirst.get(word[0]) ?? []) {
    if (!word.startsWith(part)) continue;
    const rest = word === part ? [] : split(word.slice(part.length), lexicon);
    if (rest) return [{ value: values.get(part) ?? 0, isBound: lexicon.numerals.bound.includes(part) }, ...rest];
  }
  return undefined;
}

/** The pieces of one word, or the one part that several words make: "quatre vingt dix", "sesenta y ocho". */
function piecesOf(keys: readonly string[], lexicon: Lexicon): [Piece[], Numeral['as']] | undefined {
  const pieces = (said: string): Piece[] | undefined => {
    if (keys.length === 1) return split(said, lexicon);
    const value = partsOf(lexicon).values.get([...keys.slice(0, -1), said].join(' '));
    return value === undefined ? undefined : [{ value }];
  };
  const last = keys.at(-1) ?? '';
  const plain = pieces(last);
  if (plain) return [plain, /^0\d$/.test(last) ? 'short' : undefined];
  const [stem, as] = lexicon.numerals.inflected(last) ?? [];
  const inflected = stem ? pieces(stem) : undefined;
  return inflected && [inflected, as];
}

/** Most words begin no number. */
const beginnersIn = remembered((lexicon: Lexicon) =>
  remembered((key: string) => partsOf(lexicon).starts.has(key) || piecesOf([key], lexicon) !== undefined),
);

function piecesFrom(words: readonly Word[], start: number, lexicon: Lexicon): Piece[] {
  const keys = words.slice(start, start + MOST_WORDS).map(({ key }) => key);
  const pieces: Piece[] = [];
  for (let at = 0; at < keys.length;) {
    let end = partsOf(lexicon).starts.has(keys[at] ?? '') ? Math.min(at + LONGEST_PART, keys.length) : at + 1;
    while (end > at + 1 && !piecesOf(keys.slice(at, end), lexicon)) end--;
    const [parts, as] = piecesOf(keys.slice(at, end), lexicon) ?? [];
    const last = parts?.pop();
    if (!parts || !last) break;
    pieces.push(...parts, { ...last, ends: { length: end, as } });
    if (as && as !== 'short') break;
    at = end;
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

/** A round number, alone and with what follows it: the "and ten" of "two thousand and ten". */
function withRest(base: number, pieces: readonly Piece[], next: number, unitsFirst: boolean): Reading[] {
  const at = next + Number(pieces[next]?.value === AND);
  const hundreds = base % 1000 === 0 && at === next ? scaled(pieces, at, unitsFirst).filter(([n]) => n < 1000) : [];
  // In "two thousand and two thousand and ten", the second "two" begins another number.
  const rests = [...belowHundred(pieces, at, unitsFirst), ...hundreds].filter(
    ([, end]) => !isScale(pieces[end]) && !pieces[end - 1]?.isDigits,
  );
  return [[base, next], ...rests.map(([more, end]): Reading => [base + more, end])];
}

/** "Mille", "nineteen hundred", "novecientos", and whatever is added to them. */
function scaled(pieces: readonly Piece[], at: number, unitsFirst: boolean): Reading[] {
  const counts: Reading[] = isScale(pieces[at]) ? [[1, at]] : belowHundred(pieces, at, unitsFirst);
  return counts.flatMap(([count, next]) => {
    const scale = pieces[next];
    return scale && isScale(scale) ? withRest(count * scale.value, pieces, next + 1, unitsFirst) : [];
  });
}

function readings(pieces: readonly Piece[], unitsFirst: boolean): Reading[] {
  const [first] = pieces;
  const all: Reading[] = first?.isDigits ? [[first.value, 1]] : [];
  for (const [value, next] of belowHundred(pieces, 0, unitsFirst)) {
    const following = pieces[next];
    all.push([value, next]);
    if ((value === 19 || value === 20) && !!first?.isDigits === !!following?.isDigits) {
      const unit = pieces[next + 1];
      if (following?.value === 0 && isUnit(unit)) all.push([value * 100 + unit.value, next + 2]);
      for (const [rest, end] of belowHundred(pieces, next, unitsFirst))
        if (rest >= 10 || following?.ends?.as === 'short') all.push([value * 100 + rest, end]);
    }
  }
  return [...all, ...scaled(pieces, 0, unitsFirst)];
}

/** The longest number that begins at a word: "1974", "19 74", "nineteen seventy four", "dreimal" (TEXT-5). */
export function numeralAt(words: readonly Word[], start: number, lexicon: Lexicon): Numeral | undefined {
  if (!beginnersIn(lexicon)(words[start]?.key ?? '')) return undefined;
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
