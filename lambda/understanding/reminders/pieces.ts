import type { Lexicon } from '../../locales/lexicon.js';
import { numeralAt } from '../reading/numbers.js';
import { phraseAt } from '../reading/phrases.js';
import type { Word } from '../reading/words.js';

/** A concept of a reminder's time. Any other `word` is for the main lexicon to read. */
export interface Piece {
  /** A `pair` is two groups of digits that would also make a year: "19:30". `padded` has a leading zero. */
  readonly kind: string;
  readonly value: number;
  /** Pieces of one phrase share its words. */
  readonly words: readonly Word[];
}

/** "7pm" and "20h30" are several words, and "2nd" is one. */
function apart(word: Word, lexicon: Lexicon): Word[] {
  const parts = /^(\d+)([a-z]+)(\d+)?$/.exec(word.key)?.slice(1).filter(Boolean) ?? [];
  const words = parts.map((key) => ({ text: key, key }));
  return phraseAt('reminders', words, 1, lexicon) ? words : [word];
}

export function piecesOf(heard: readonly Word[], lexicon: Lexicon): Piece[] {
  const all = heard.flatMap((word) => apart(word, lexicon));
  const pieces: Piece[] = [];
  for (let at = 0; at < all.length;) {
    const match = phraseAt('reminders', all, at, lexicon);
    const numeral = numeralAt(all, at, lexicon);
    const words = all.slice(at, at + Math.max(match?.length ?? 1, numeral?.length ?? 1));
    at += words.length;
    if (match?.length === words.length) {
      for (const concept of match.value.length > 0 ? match.value : ['filler']) {
        const [kind = '', value = 0] = concept.split(':');
        pieces.push({ kind, value: Number(value), words });
      }
    } else if (numeral && (numeral.as ?? 'short') === 'short') {
      const isPair = words.length === 2 && words.every(({ key }) => /^\d+$/.test(key));
      pieces.push({ kind: isPair ? 'pair' : numeral.as ? 'padded' : 'number', value: numeral.value, words });
    } else pieces.push({ kind: numeral?.as === 'ordinal' ? 'ordinal' : 'word', value: numeral?.value ?? 0, words });
  }
  return pieces;
}

/** The first run of pieces whose kinds fit a pattern. In the pattern a space follows each kind. */
export function runIn(pieces: readonly Piece[], pattern: string, fits?: (run: Piece[]) => boolean): Piece[] {
  const kinds = pieces.map(({ kind }) => `${kind} `);
  const shape = new RegExp(`^(?:${pattern})`);
  for (let at = 0; at < pieces.length; at++) {
    const found = shape.exec(kinds.slice(at).join(''))?.[0] ?? '';
    const run = pieces.slice(at, at + found.split(' ').length - 1);
    if (run.length > 0 && (fits?.(run) ?? true)) return run;
  }
  return [];
}
