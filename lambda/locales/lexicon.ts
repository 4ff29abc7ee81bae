import type { Credit } from '../domain/acts.js';
import type { Explainer } from '../domain/explainers.js';
import type { Group } from '../domain/groups.js';
import type { Fate, Role, Round } from '../domain/query/query.js';
import type { Level } from '../domain/quiz/levels.js';
import type { Half } from '../domain/votes.js';
import type { PartyWords } from './party.js';
import type { ReminderEntry } from './reminder-words.js';
import type { Sounds } from './sounds.js';

/** Words that bind others together. One that no rule needs may be left over. */
// prettier-ignore
export const MARKS = [
  'the', 'a', 'in', 'from', 'to', 'for', 'with', 'by', 'of', 'as', 'on', 'and', 'but', 'that', 'dative', 'their',
  'only', 'exactly', 'all', 'thing', 'again', 'single', 'just', 'other', 'plural', 'ever', 'still', 'times', 'starting', 'overall',
  'anyone', 'dated', 'onDown',
  // Tense. `did` is the simple past, `has` the English perfect, and `past` a participle.
  'did', 'has', 'is', 'will', 'past', 'present',
  // Verbs that say nothing by themselves.
  'get', 'reach', 'finish', 'sing', 'takePart', 'send',
] as const;

// prettier-ignore
export const MEANINGFUL = [
  'or', 'than', 'versus', 'not', 'never', 'without', 'except', 'neither', 'whether', 'whatAbout', 'those', 'about',
  'we', 'us', 'they', 'them', 'he', 'eachOther', 'reversed', 'self', 'friend', 'everyone',
  // Verbs.
  'fare', 'perform', 'give', 'vote', 'write', 'host', 'held', 'beat', 'ahead', 'behind', 'wait', 'agree', 'disagree', 'comeBack',
  'absent', 'ownSong', 'multilingual', 'wholly', 'partly', 'winner', 'favourite', 'anyPoints',
  // Time.
  'since', 'before', 'after', 'until', 'between', 'onwards', 'ago', 'during', 'earlier', 'later', 'next', 'last',
  'latest', 'earliest', 'then', 'tonight', 'tomorrow', 'lastNight', 'countdown', 'always',
  // Amounts and measures.
  'over', 'under', 'atLeast', 'atMost', 'top', 'bottom', 'mean', 'total', 'rate', 'streak', 'margin', 'gap', 'split',
  // Commands.
  'play', 'shuffle', 'live', 'quiz', 'players', 'remind', 'cancel', 'home', 'answer', 'setup',
  // What no result can answer: another subject, a wish to know why, or something that the data does not hold.
  'offTopic', 'why', 'unkept',
  // These are of that kind unless something beside them says otherwise: "English lyrics", "how big was the margin".
  'lyrics', 'extent', 'month',
] as const;

export type Ask = 'who' | 'whom' | 'what' | 'which' | 'when' | 'where' | 'how' | 'many' | 'often' | 'long' | 'whether';

// prettier-ignore
export type Noun =
  | Credit | 'country' | 'member' | 'language' | 'city' | 'year' | 'decade' | 'slot' | 'number' | 'place' | 'points'
  | 'result' | 'record' | 'contest' | 'venue' | 'date' | 'slogan';

/** What a superlative or a comparative is a degree of: "most", "best", "highest", "longest", "biggest". */
export type Degree = 'amount' | 'quality' | 'height' | 'length' | 'size' | 'success';

export type Concept =
  | (typeof MARKS)[number]
  | (typeof MEANINGFUL)[number]
  | `ask:${Ask}`
  | `noun:${Noun}`
  | `${'most' | 'least' | 'more' | 'less'}:${Degree}`
  | `round:${Round}`
  | `half:${Half}`
  | `fate:${Fate}`
  | `role:${Role}`
  | `group:${Group}`
  | `level:${Level}`
  | `option:${0 | 1 | 2}`
  | `language:${string}`
  /** `place` and `slot` count from the end below zero. `calendar` is years from now, and `century` is 0 or -1. */
  | `${'number' | 'ordinal' | 'place' | 'slot' | 'points' | 'calendar' | 'century' | 'decade'}:${number}`;

/**
 * Phrases, divided by `|`, and the concepts that each of them means. With none they are harmless filler.
 * In a phrase, `a/b` is either word, `a?` may be left out, and `~` stands for each of the language's endings.
 */
export type Entry = readonly [phrases: string, ...concepts: Concept[]];

/**
 * Puts concepts into the order of an English question, or settles an ambiguous word by its neighbours.
 *
 * The pattern is steps, divided by spaces. A step is concepts divided by `|`, where `"où"` is a word as it was heard,
 * `"ex_aequo"` is a phrase, and `small` is a number that is no year.
 * `a?` is optional, `a*` is any number of them, and `!a` is anything else.
 * `=a` looks at the next concept and `<a` at the one before, and `^` and `$` are the ends: these four take nothing.
 *
 * The result is concepts, and the numbers of the steps that took some. `>1` moves them out of the later rewrites' way.
 * The condition is concepts that the sentence must hold somewhere, or with `!` must not.
 */
export type Rewrite = readonly [pattern: string, result: string, condition?: string];

/** What can be said with no more to it. */
// prettier-ignore
export const CONTROLS = [
  'launch', 'yes', 'no', 'help', 'repeat', 'more', 'stop', 'pause', 'resume', 'next', 'previous', 'restart', 'shuffleOn',
  'shuffleOff', 'loopOn', 'loopOff', 'nowPlaying', 'fact', 'onThisDay', 'forgetMe', 'outOfScope', 'pass', 'quizScore',
  'quizResult', 'quizBest', 'quizHelp', 'quizEnd', 'quizResume', 'onStage', 'upNext', 'recap', 'howToVote',
  'noSpoilers', 'allowSpoilers', 'spoilerSetting',
] as const;

export type Control = (typeof CONTROLS)[number];

export interface Numerals {
  /**
   * The words that numbers are made of, whether they are written apart or run together. Tens, units, hundreds and
   * thousands are added up for you. Any other compound is one part of up to four words: "quatre vingt dix sept".
   */
  readonly parts: Readonly<Record<string, number>>;
  /** Parts that are no number on their own: the "vent" of "ventotto". */
  readonly bound: readonly string[];
  /** "Vierundsiebzig", and not "seventy four". */
  readonly unitsFirst: boolean;
  /** The cardinal within "third", "dreimal" or "seventies". */
  readonly inflected: (word: string) => readonly [stem: string, as: 'ordinal' | 'times' | 'decade'] | undefined;
}

/** Parts of a sentence about spoilers, which are heard wherever they stand in it. So are the three spoiler controls. */
export interface SpoilerClauses {
  /** Asks for no spoilers, whatever else is said. */
  readonly hold: string;
  /** "Don't tell me", which asks for none if a result or a reason goes with it. */
  readonly refusal: string;
  readonly lift: string;
  /** Reasons, which count only where nothing is asked outright. */
  readonly unseen: string;
  readonly seen: string;
  /** The word itself. A sentence that has it and is no clear wish gets the setting, and the words that change it. */
  readonly topic: string;
}

/** The phrases that a language hears. The build compiles them into a dictionary, and shared code composes the concepts. */
export interface Vocabulary {
  readonly entries: readonly Entry[];
  /** Phrases that mean something else at the start of a sentence: "give us the top five", "no, 1965". */
  readonly openings: readonly Entry[];
  /** Whole sentences. */
  readonly controls: Readonly<Record<Exclude<Control, 'launch'>, string>>;
  /** Phrases that ask for an explainer, in a sentence whose other words are all harmless or `asides`. */
  readonly topics: Readonly<Record<Explainer, string>>;
  readonly asides: string;
  readonly spoilerClauses: SpoilerClauses;
  /** Times and questions that are heard only in a sentence about a reminder. */
  readonly reminders: readonly ReminderEntry[];
  /** Applied in turn to a sentence's concepts, before any shared rule. */
  readonly rewrites: readonly Rewrite[];
}

/** How a language's words are read. */
export interface Lexicon {
  /** The name of its folder, and so of its dictionary. */
  readonly language: string;
  readonly party: PartyWords;
  readonly numerals: Numerals;
  readonly and: string;
  readonly endings: readonly string[];
  /** Makes alike the spellings that keyboards and recognisers swap. It is given lower-case text. */
  readonly spelling: (text: string) => string;
  /** The place at which a word with an apostrophe is two: "Sweden's", "l'Italie". */
  readonly contraction: RegExp;
  readonly sounds: Sounds;
  /** "Who gave Sweden" and "who did Sweden give" differ by word order alone. Otherwise case tells them apart. */
  readonly rolesByOrder: boolean;
  /** "Last" may mean "most recently", as in "when was Slovakia last in it". */
  readonly ordinalsAreAdverbs: boolean;
  /** A word that is both "next" and "go on", and that Alexa sends as her "next": "weiter". */
  readonly onward?: string;
}

export function counting(words: string, first: number, step = 1): Record<string, number> {
  return Object.fromEntries(words.split(' ').map((word, index) => [word, first + index * step]));
}

/** Each of the first phrases followed by each of the second. */
export function pairs(firsts: string, seconds: string): string {
  const ends = seconds.split('|');
  return firsts
    .split('|')
    .flatMap((first) => ends.map((end) => `${first} ${end}`))
    .join('|');
}
