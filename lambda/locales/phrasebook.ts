import type { Country, Voter } from '../domain/countries.js';
import type { CountryNames } from './country-names.js';
import type { conversation } from './en/conversation.js';
import type { boards } from './en/boards.js';
import type { outcomes } from './en/outcomes.js';
import type { overviews } from './en/overviews.js';
import type { Lexicon } from './lexicon.js';
import type { Answers } from './restating.js';
import type { entries } from './en/entries.js';
import type { season } from './en/season.js';
import type { spoilers } from './en/spoilers.js';
import type { lineup } from './en/lineup.js';
import type { votes } from './en/votes.js';
import type { explainers } from './en/explainers.js';
import type { home } from './en/home.js';
import type { live } from './en/live.js';
import type { playback } from './en/playback.js';
import type { ReminderPhrases } from './en/reminders.js';
import type { quizQuestions } from './en/quiz-questions.js';
import type { quiz } from './en/quiz.js';
import type { SchedulePhrases } from './en/schedule.js';
import type { ScreenPhrases } from './en/screens.js';
import type { winners } from './en/winners.js';
import type { Speech } from './speech.js';
import type { ContestPhrases } from './en/contests.js';
import type { PartyPhrases } from './party.js';

/** What listeners call things. The parser and the interaction model both read it. */
export interface Names {
  readonly countries: CountryNames;
  /** A country's people and adjectives: "the French", "the Swedish jury". */
  readonly demonyms: (code: Country) => readonly string[];
  /** By the city's spelling in the data: its name, then others. */
  readonly cities: Readonly<Record<string, readonly [string, ...string[]]>>;
  /** By the artist's or song's spelling in the data, where the shared forms are not enough. */
  readonly spokenForms: Readonly<Record<string, readonly string[]>>;
  /** By the language's name in the data. */
  readonly languages: Readonly<Record<string, readonly string[]>>;
}

/** Just enough to put names in a list. Sentences are always written whole, by the language. */
export interface Grammar {
  readonly country: (code: Voter) => Speech;
  readonly city: (name: string) => Speech;
  readonly name: (text: string) => Speech;
  readonly list: (items: readonly Speech[]) => Speech;
  readonly options: (items: readonly Speech[]) => Speech;
}

/** English gives each topic its shape, so a phrase that another language lacks fails compilation. */
export interface Phrasebook {
  readonly names: Names;
  readonly grammar: Grammar;
  readonly conversation: typeof conversation;
  readonly winners: typeof winners;
  readonly lexicon: Lexicon;
  readonly answers: Answers;
  readonly boards: typeof boards;
  readonly outcomes: typeof outcomes;
  readonly overviews: typeof overviews;
  readonly entries: typeof entries;
  readonly season: typeof season;
  readonly spoilers: typeof spoilers;
  readonly lineup: typeof lineup;
  readonly votes: typeof votes;
  readonly explainers: typeof explainers;
  readonly schedule: SchedulePhrases;
  readonly screens: ScreenPhrases;
  readonly home: typeof home;
  readonly playback: typeof playback;
  readonly live: typeof live;
  readonly reminders: ReminderPhrases;
  readonly party: PartyPhrases;
  readonly quiz: typeof quiz;
  readonly quizQuestions: typeof quizQuestions;
  readonly contests: ContestPhrases;
}
