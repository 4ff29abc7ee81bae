import { fold } from '../../domain/text.js';
import type { Lexicon } from '../../locales/lexicon.js';

export interface Word {
  /** As it was heard. */
  readonly text: string;
  /** As the lexicon spells it. */
  readonly key: string;
}

const PLAIN = /^[a-zA-Z0-9 ]*$/;

/** "Sweden's" is two words, and "didn't" is one. Punctuation and capitals may be anything (TEXT-5). */
export function wordsOf(text: string, { and, spelling }: Lexicon): Word[] {
  // Most sentences need no Unicode classes, which are slow to compile on a cold start.
  const pieces = PLAIN.test(text)
    ? text.split(' ')
    : text
        .replace(/[&+]/g, ` ${and} `)
        .replace(/['’´`](?=(?:s|re)\b)/gi, ' ')
        .split(/[^a-zA-Z0-9'’´`\u00c0-\u1fff]+/);
  const words: Word[] = [];
  for (const piece of pieces) {
    const key = piece && spelling(fold(piece));
    if (key) words.push({ text: piece, key });
  }
  return words;
}

export function textOf(words: readonly Word[]): string {
  return words
    .map(({ text }) => text)
    .join(' ')
    .replace(/ (s|re)\b/g, "'$1");
}
