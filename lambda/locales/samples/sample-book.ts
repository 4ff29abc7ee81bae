import type { Country } from '../../domain/countries.js';

/**
 * By intent, patterns, one a line: `(a|b)` is a choice, `[a|b]` is a choice that may be left out, `<name>` is one of the book's
 * macros and `{name}` is a slot. Alexa drops what a sample has no slot for, so keep them few and short.
 */
export type Samples = Readonly<Record<`${string}Intent`, string>>;

/** By each value's id, the phrases that say it, divided by `|`. */
export type Keywords = Readonly<
  Record<
    'option' | 'place' | 'players' | 'level' | 'decade' | 'round' | 'voteKind' | 'markWords' | 'partyWords',
    Readonly<Record<string, string>>
  >
>;

/** A language's part of the interaction model and the store listing. None of it enters the Lambda bundle. */
export interface SampleBook {
  /**
   * The words that a sentence may begin with, divided by spaces. Each costs one of a model's 250 intents, and so does
   * each country with a long record. Those joined by `/` share an intent, and the function hears the first of them.
   */
  readonly openers: string;
  readonly samples: Samples;
  readonly macros: Readonly<Record<string, string>>;
  readonly keywords: Keywords;
  /** The first words that a country's name makes, if any: "sweden", "sweden's", "l'italie". It is given lower case. */
  readonly countryOpeners: (name: string, code: Country) => readonly string[];
  /**
   * For a language whose questions often begin with a name or a year, and so have no opener. The patterns become a
   * slot's values, and the function parses whatever words arrive as one sentence.
   */
  readonly afterName?: {
    /** What may follow the name, up to six in a row. */
    readonly parts: string;
    /** The word before a year. */
    readonly inYear: string;
    /** The word between a title and its singer. */
    readonly by?: string;
    /** Other beginnings that have no opener, and that stand where a name does: "nell'ottantadue". */
    readonly leads?: string;
    /** Words that are a whole follow-up, which leaves an opener nothing for its slot. */
    readonly alone: string;
  };
  /**
   * What may follow a first name at a party, up to seven in a row. The patterns become a slot's values. `<country>` is
   * any country's name, `<vowelCountry>` one that begins with a vowel, and `<demonym>` any country's adjective.
   */
  readonly afterPlayer: string;
  /** A wording of the lexicon as a sample spells it, with its apostrophes. */
  readonly written: (wording: string) => string;
  /** Makes two words or more of a one-word invocation name, for a language in which Amazon refuses one (LANG-2). */
  readonly longerName?: (word: string) => string;
  readonly listing: (invocationName: string) => Listing;
}

export interface Listing {
  readonly summary: string;
  readonly description: string;
  readonly keywords: readonly string[];
  /** None may depend on the date or on a stream (CERT-4). */
  readonly examplePhrases: readonly [launch: string, string, string];
}

/** A choice of one to eight first names, the last of them after `and`. */
export function playerLists(and: string): string {
  const slots = ['player', ...'second third fourth fifth sixth seventh eighth'.split(' ').map((nth) => `${nth}Player`)];
  const names = slots.map((slot) => `{${slot}}`);
  return `(${names.map((last, count) => (count === 0 ? last : `${names.slice(0, count).join(' ')} ${and} ${last}`)).join('|')})`;
}

/** Values by number from `first`, one for each word. */
export function numbered(
  words: string,
  first: number,
  phrases: (word: string, n: number) => string,
): Record<string, string> {
  return Object.fromEntries(words.split(' ').map((word, index) => [first + index, phrases(word, first + index)]));
}
