/** One word of a phrase, in each form that it may have. */
export interface Step {
  readonly words: readonly string[];
  readonly isOptional: boolean;
}

function formsOf(word: string, endings: readonly string[]): string[] {
  if (!word.includes('/') && !word.includes('~')) return [word];
  return word.split('/').flatMap((each) => (each.endsWith('~') ? endings.map((end) => each.slice(0, -1) + end) : each));
}

export function stepsOf(phrase: string, endings: readonly string[]): Step[] {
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
