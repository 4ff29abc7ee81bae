import type { Lexicon } from '../../locales/lexicon.js';
import { dictionaryOf, OPTIONAL, type Beginning, type Meanings, type Phrase } from './dictionary.js';
import type { Word } from './words.js';

export interface Match<Meaning> {
  readonly value: Meaning;
  readonly length: number;
}

function endOf(phrase: Phrase<unknown>, step: number, words: readonly Word[], at: number): number {
  const forms = phrase[step] as readonly string[] | undefined;
  if (!forms) return at;
  const taken = forms.includes(words[at]?.key ?? '') ? endOf(phrase, step + 1, words, at + 1) : -1;
  return forms[0] === OPTIONAL ? Math.max(taken, endOf(phrase, step + 1, words, at)) : taken;
}

/** The longest of a table's phrases that begins at a word. Of those that are equally long, it is the first listed. */
export function phraseAt<Table extends keyof Meanings>(
  table: Table,
  words: readonly Word[],
  start: number,
  lexicon: Lexicon,
): Match<Meanings[Table]> | undefined {
  const first = words[start];
  const beginning = first && (dictionaryOf(lexicon)(first.key)[table] as Beginning<Meanings[Table]> | undefined);
  if (!beginning) return undefined;
  const { alone, bySecondWord } = beginning;
  let longest = alone === undefined ? undefined : { value: alone, length: 1 };
  const second = words[start + 1]?.key ?? '';
  if (!bySecondWord || !Object.hasOwn(bySecondWord, second)) return longest;
  for (const phrase of bySecondWord[second] ?? []) {
    const length = endOf(phrase, 1, words, start + 2) - start;
    if (length > (longest?.length ?? 0)) longest = { value: phrase[0], length };
  }
  return longest;
}
