import { distance } from 'fastest-levenshtein';
import type { SlotValue } from '../model/model.js';
import { isTypeToken, typeToken, type Grammar, type Token } from './grammar.js';
import type { Word } from './words.js';

const NUMBER_TYPE = 'AMAZON.FOUR_DIGIT_NUMBER';

/** A stretch of what was said, taken as a plain word or as a slot's value. */
export interface Piece {
  readonly token: Token;
  readonly text: string;
  /** In words. */
  readonly length: number;
  /** Empty for words that the slot's type does not list. */
  readonly values?: readonly SlotValue[];
  /** What it costs to pass over this plain word, where that is more than its weight says. */
  readonly ignoring?: number;
  /** This plain word could be part of a listed phrase, as "year" is of "last year". */
  readonly inPhrase?: boolean;
  /** This value is more likely a plain word, as "our", "one" and the title "Why" are, unless a sample expects it. */
  readonly isDoubtful?: boolean;
  /** No sample and no keyword has this word. */
  readonly isUnknown?: boolean;
  /** This value has a word that no sample has, so it was hardly said by chance. */
  readonly isDistinct?: boolean;
}

/** One way to divide an utterance into words and slot values. */
export interface Reading {
  readonly pieces: readonly Piece[];
  readonly cost: number;
}

interface Step extends Piece {
  readonly cost: number;
}

const COST = {
  keyword: 0.04,
  name: 0.07,
  /** A title such as "Who" or "Time", made of words that the samples use. */
  everydayName: 0.5,
  unlisted: 0.75,
  unlistedWord: 0.08,
  unknownWord: 0.8,
  /** A word of a listed value, which means something that must not be dropped. */
  valueWord: 1.3,
  year: 3,
  /** For taking apart a listed phrase, as in reading the "twelve" of "twelve points" as a year. */
  partOfPhrase: 0.05,
  /** So that a sample which has the very words wins over one which has a slot for them. */
  plainWords: 0.02,
  /** Taken off for each word, so that "the next year" wins over the "next year" within it. */
  longerPhrase: 0.002,
};
const LONGEST_PHRASE = 12;
const LONGEST_UNLISTED = 5;
const LETTERS_PER_EDIT = 5;
const MOST_READINGS = 160;

function isPhrase({ length, cost }: Step): boolean {
  return length > 1 && cost <= COST.name;
}

export class Reader {
  private readonly valueWords = new Set<string>();
  private readonly keywordWords = new Set<string>();

  constructor(private readonly grammar: Grammar) {
    for (const [phrase, byType] of grammar.phrases) {
      const isKeyword = [...byType.keys()].some((type) => !grammar.openTypes.includes(type));
      for (const word of phrase.split(' ')) (isKeyword ? this.keywordWords : this.valueWords).add(word);
    }
  }

  readings(said: readonly Word[]): Reading[] {
    const words = said.map((word) => ({ ...word, key: this.nearestKnown(word.key) }));
    const steps = words.map((_word, start) => this.stepsAt(words, said, start));
    const isInPhrase = (position: number): boolean =>
      steps.some(
        (at, start) => start <= position && at.some((step) => isPhrase(step) && start + step.length > position),
      );

    const from: (Reading & { readonly doubt: number })[][] = Array.from({ length: words.length + 1 }, () => []);
    from[words.length] = [{ pieces: [], cost: 0, doubt: 0 }];
    for (let start = words.length - 1; start >= 0; start--) {
      from[start] = (steps[start] ?? [])
        .map((step) =>
          step.length > 1 || !isInPhrase(start)
            ? step
            : { ...step, inPhrase: true, cost: step.cost + (isTypeToken(step.token) ? COST.partOfPhrase : 0) },
        )
        .flatMap((step) =>
          (from[start + step.length] ?? []).map((rest) => ({
            pieces: [step, ...rest.pieces],
            cost: step.cost + rest.cost,
            doubt: step.cost + rest.doubt + (step.ignoring ?? 0),
          })),
        )
        .sort((a, b) => a.doubt - b.doubt)
        .slice(0, MOST_READINGS);
    }
    return from[0] ?? [];
  }

  /** Whether the words hold a year, a name or a keyword, which must not be lost. */
  namesSomething(said: readonly Word[]): boolean {
    return said.some((_word, start) =>
      this.stepsAt(said, said, start).some(
        ({ token, cost, isDoubtful }) => isTypeToken(token) && cost < COST.name && !isDoubtful,
      ),
    );
  }

  /** Whether the words could be a listed phrase, misheard. */
  isNearListed(said: readonly Word[]): boolean {
    const phrase = said.map(({ key }) => key).join(' ');
    const mostEdits = Math.floor(phrase.length / LETTERS_PER_EDIT);
    return [...this.grammar.phrases.keys()].some(
      (listed) => Math.abs(listed.length - phrase.length) <= mostEdits && distance(listed, phrase) <= mostEdits,
    );
  }

  private isEveryday(key: string): boolean {
    return this.grammar.weightOf(key) !== undefined || this.keywordWords.has(key);
  }

  /** An unknown word stands for a known one that differs by an affix or by one letter. */
  private nearestKnown(key: string): string {
    if (this.isEveryday(key) || this.grammar.phrases.has(key) || key.length < 4 || /\d/.test(key)) return key;
    const stem = key.replace(/(?:s|es|ed|ing|e|en|em|er|n|in|innen)$/, '');
    const known = [
      key.slice(0, -1),
      stem,
      `${stem}e`,
      `${stem}s`,
      `${stem}ed`,
      `${stem}en`,
      `${key}s`,
      `${key}n`,
      key.replace(/^(?:hin|her|ab|raus|rein)(?=ge)/, ''),
    ].find(
      (form) => form.length > 2 && (this.isEveryday(form) || (key === `${form}s` && this.grammar.phrases.has(form))),
    );
    if (known !== undefined || key.length < 7 || this.valueWords.has(key)) return known ?? key;
    return (
      [...this.grammar.words, ...this.keywordWords].find((word) => !isTypeToken(word) && distance(word, key) === 1) ??
      key
    );
  }

  private stepsAt(words: readonly Word[], said: readonly Word[], start: number): Step[] {
    const { grammar } = this;
    const steps: Step[] = [];
    for (let length = 1; length <= Math.min(LONGEST_PHRASE, words.length - start); length++) {
      const span = words.slice(start, start + length);
      const phraseOf = (from: readonly Word[]): string =>
        from
          .slice(start, start + length)
          .map(({ key }) => key)
          .join(' ');
      const text = span.map((word) => word.text).join(' ');
      const listed = grammar.phrases.get(phraseOf(said)) ?? grammar.phrases.get(phraseOf(words));
      const isEveryday = span.every(({ key }) => this.isEveryday(key));
      for (const [type, values] of listed ?? []) {
        const isTitle = grammar.openTypes.includes(type) && values.every(({ id }) => id !== id.toUpperCase());
        const isDistinct = span.some(({ key }) => grammar.weightOf(key) === undefined);
        const keywordCost = COST.keyword + (isDistinct ? 0 : COST.plainWords) - length * COST.longerPhrase;
        const cost = isTitle ? (isEveryday ? COST.everydayName / Math.sqrt(length) : COST.name) : keywordCost;
        const isDoubtful = isTitle ? isEveryday : length === 1 && !isDistinct;
        steps.push({ token: typeToken(type), text, values, length, cost, isDoubtful, isDistinct });
      }
      const edges = [span[0], span.at(-1)];
      if (
        !listed &&
        length <= LONGEST_UNLISTED &&
        edges.every((word) => word && !this.isEveryday(word.key) && !/^\d+$/.test(word.key))
      ) {
        const cost = COST.unlisted + COST.unlistedWord * length + (this.hidesListed(span) ? 0.3 : 0);
        steps.push(...grammar.openTypes.map((type) => ({ token: typeToken(type), text, values: [], length, cost })));
      }
    }
    const { key = '', text = '' } = words[start] ?? {};
    if (/^\d+$/.test(key)) {
      const isDoubtful = !key.startsWith('0') && Number(key) <= 12;
      steps.push({ token: typeToken(NUMBER_TYPE), text: key, length: 1, cost: isDoubtful ? 0.1 : 0, isDoubtful });
    }
    const ignoring = this.costOfIgnoring(key, steps);
    return [...steps, { token: key, text, length: 1, cost: 0, ignoring, isUnknown: !this.isEveryday(key) }];
  }

  private hidesListed(span: readonly Word[]): boolean {
    return span.some(({ key }) => this.grammar.phrases.has(key));
  }

  private costOfIgnoring(key: string, steps: readonly Step[]): number | undefined {
    if (/^\d{3,}$/.test(key)) return COST.year;
    if (this.grammar.weightOf(key) !== undefined) return undefined;
    const isCountryOrKeyword = steps.some(({ cost, length }) => cost <= COST.name && length === 1);
    return isCountryOrKeyword
      ? COST.year
      : this.keywordWords.has(key) || /^\d/.test(key)
        ? COST.valueWord
        : COST.unknownWord;
  }
}
