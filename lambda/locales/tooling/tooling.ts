import type { Country } from '../../domain/countries.js';
import type { Vocabulary } from '../lexicon.js';
import type { PageWords } from '../page.js';
import type { Names } from '../phrasebook.js';
import type { SampleBook } from '../samples/sample-book.js';

// prettier-ignore
type BuiltIn =
  | 'Yes' | 'No' | 'Stop' | 'Cancel' | 'Help' | 'Repeat' | 'NavigateHome' | 'Pause' | 'Resume' | 'Next' | 'Previous'
  | 'StartOver' | 'ShuffleOn' | 'ShuffleOff';

/** What Alexa herself has and does in a language. Phrases are divided by `|`. */
export interface Platform {
  /** A stand-in for what Amazon's built-in intents know. One that is not sure to exist stays out of the model (MOD-8). */
  readonly builtIns: Readonly<Record<BuiltIn, string> & Record<'LoopOn' | 'LoopOff', string | undefined>>;
  readonly yearType: 'AMAZON.FOUR_DIGIT_NUMBER' | 'AMAZON.NUMBER';
  /** It fails the build in a language that lacks it (LANG-1). */
  readonly hasFallbackSensitivity: boolean;
  /** Before the skill's name. This and the next two are regular expressions. */
  readonly launch: string;
  /** Between the name and a question, where Alexa swallows it. One that ends in an apostrophe needs no space. */
  readonly connector: string;
  readonly exit: string;
  /** Words that an invocation name cannot hold (MOD-12), divided by spaces. */
  readonly reserved: string;
  /** Those that a name of two words cannot hold, besides the articles of `FileWords`. */
  readonly smallWords: string;
  /** What she asks when a skill requests the permission for reminders (REM-5). */
  readonly consentQuestion: string;
}

/** How an operator's files may name things in a language. */
export interface FileWords {
  readonly names: Names;
  /** They may stand before a name. Divided by spaces, and without apostrophes. */
  readonly articles: string;
  readonly and: string;
  /** Makes alike the spellings that keyboards swap. It is given folded text. */
  readonly spelling: (text: string) => string;
}

// prettier-ignore
export type AnswerKind =
  | 'yes' | 'no' | 'never' | 'cancelled' | 'absent' | 'not-qualified' | 'qualified' | 'disqualified' | 'last' | 'unknown'
  | 'before-first' | 'no-points' | 'refuse';

/** How the evaluation knows an answer. All are regular expressions, for a reply that has been folded. */
export interface AnswerSounds {
  readonly kinds: Readonly<Record<AnswerKind, RegExp>>;
  /** The letters that may follow digits, as in "21st". */
  readonly suffix: string;
  /** A whole number in words: as a count, as times and as an ordinal. */
  readonly number: (n: number) => readonly string[];
  readonly place: (n: number) => readonly string[];
}

/** All that the tools need of a language. None of its code enters the Lambda bundle. */
export interface Tooling {
  readonly vocabulary: Vocabulary;
  readonly book: SampleBook;
  readonly alexa: Platform;
  readonly files: FileWords;
  readonly answers: AnswerSounds;
  readonly page: PageWords;
  /** Where the skill is offered because it speaks this language. */
  readonly offeredIn: readonly Country[];
}
