import type { Lexicon } from '../../locales/lexicon.js';
import type { Word } from './words.js';

interface Step {
  readonly words: readonly string[];
  readonly isOptional: boolean;
}

interface Phrase<Value> {
  readonly text: string;
  readonly value: Value;
  steps?: readonly Step[];
}

export interface Match<Value> {
  readonly value: Value;
  readonly length: number;
}

function formsOf(word: string, endings: readonly string[]): string[] {
  if (!word.includes('/') && !word.includes('~')) return [word];
  return word.split('/').flatMap((each) => (each.endsWith('~') ? endings.map((end) => each.slice(0, -1) + end) : each));
}

function stepsOf(phrase: string, endings: readonly string[]): Step[] {
  return phrase
    .split(' ')
    .map((word) => ({ words: formsOf(word.replace('?', ''), endings), isOptional: word.endsWith('?') }));
}

/** Every wording of a table's phrases, for the interaction model and the tests. */
export function wordingsOf(phrases: string, endings: readonly string[] = []): string[] {
  return phrases
    .split('|')
    .flatMap((phrase) =>
      stepsOf(phrase, endings).reduce(
        (starts, { words, isOptional }) =>
          starts.flatMap((start) => [
            ...(isOptional ? [start] : []),
            ...words.map((word) => `${start} ${word}`.trim()),
          ]),
        [''],
      ),
    );
}

function endOf(steps: readonly Step[], step: number, words: readonly Word[], at: number): number {
  const current = steps[step];
  if (!current) return at;
  const taken = current.words.includes(words[at]?.key ?? '') ? endOf(steps, step + 1, words, at + 1) : -1;
  return current.isOptional ? Math.max(taken, endOf(steps, step + 1, words, at)) : taken;
}

/** Phrases by their first word. The rest of each is read only when that word is heard, which spares a cold start. */
export class PhraseTable<Value> {
  private readonly byFirstWord = new Map<string, Phrase<Value>[]>();

  constructor(private readonly lexicon: Lexicon) {}

  add(phrases: string, value: Value): void {
    for (const text of this.lexicon.spelling(phrases).split('|')) {
      const space = text.indexOf(' ');
      const phrase = { text, value };
      for (const first of formsOf(space < 0 ? text : text.slice(0, space), this.lexicon.endings)) {
        const known = this.byFirstWord.get(first);
        if (known) known.push(phrase);
        else this.byFirstWord.set(first, [phrase]);
      }
    }
  }

  /** Of phrases that are equally long, the one that was added first. */
  longestAt(words: readonly Word[], start: number): Match<Value> | undefined {
    let longest: Match<Value> | undefined;
    for (const phrase of this.byFirstWord.get(words[start]?.key ?? '') ?? []) {
      phrase.steps ??= stepsOf(phrase.text, this.lexicon.endings);
      const length = endOf(phrase.steps, 1, words, start + 1) - start;
      if (length > (longest?.length ?? 0)) longest = { value: phrase.value, length };
    }
    return longest;
  }
}
