import type { Country } from '../domain/countries.js';
import type { Mark, Total } from '../domain/party/scorecard.js';
import type { Hand } from '../domain/party/sweepstake.js';
import type { Show } from '../domain/schedule.js';
import type { Speech } from './speech.js';

/**
 * The words of scorecards and sweepstakes, as phrases of a lexicon's entry. Their order in a sentence hardly matters.
 * Countries, numbers, rounds, question words, "and" and filler come from the language's other tables, and a word that
 * no table has is a first name. The first phrase of `gives`, `points` and `to` must be a plain one: it is
 * put back between the slots of a typed sample.
 */
export interface PartyWords {
  readonly scorecard: string;
  /** The scorecard, if there is one, and otherwise perhaps the home country's: "our scores". */
  readonly scores: string;
  readonly sweepstake: string;
  /** Asks for its winner without naming it: "who drew the winner". */
  readonly drewWinner: string;
  /** Starts a sweepstake without naming it: "deal out the countries". */
  readonly deal: string;
  readonly start: string;
  /** Starts a scorecard without naming it: "rate the songs". */
  readonly keepScore: string;
  readonly add: string;
  readonly remove: string;
  readonly undo: string;
  /** The present and the imperative. */
  readonly gives: string;
  /** A country does this with a mark, and a player with a country: "bekommen". */
  readonly gets: string;
  /** Alters a mark that stands: "change". */
  readonly change: string;
  /** The same, where the number is a mark only after `to`: "raise it to ten", and not "raise it two". */
  readonly shift: string;
  /** The past, where that is a word of its own. */
  readonly gave: string;
  /** Verbs that say "I give" or "I gave" in one word. */
  readonly iGive: string;
  /** Verbs that hold their own "we". */
  readonly weGive: string;
  readonly weGave: string;
  readonly points: string;
  /** Before the country that gets a mark, and before a list of players. */
  readonly to: string;
  /** Before the player who gives a mark. */
  readonly from: string;
  readonly me: string;
  readonly we: string;
  /** Corrects the last mark: "make that", "no, rather". */
  readonly instead: string;
  /** Before what was wrong, as "not" is in "eight, not seven". */
  readonly insteadOf: string;
  /** The act on stage. */
  readonly thisOne: string;
  /** The country that the sentence has named already, or else the act on stage. */
  readonly them: string;
  readonly alone: string;
  /** Players who are not named: "the family", "three of us". */
  readonly group: string;
  /** All the players. */
  readonly everyone: string;
  /** Asks who is on the scorecard. */
  readonly players: string;
  readonly unscored: string;
  readonly top: string;
  /** The top, in words that no placing has. */
  readonly favourite: string;
  readonly bottom: string;
  /** With "most" or "least", asks for the top or the bottom. */
  readonly likes: string;
  /** Both, where the other tables would take the words for something else. */
  readonly likesLeast: string;
  readonly reveal: string;
  readonly compare: string;
  readonly closest: string;
  /** Holds a country in the sweepstake. Singular forms only. */
  readonly has: string;
  readonly won: string;
  /** Asks how a scorecard or sweepstake works. */
  readonly help: string;
  /** Marks that are said with no number. */
  readonly zero: string;
  readonly one: string;
  readonly twelve: string;
  /** Makes a number no mark: "minus", "and a half". */
  readonly notWhole: string;
  /** Words that change nothing here, though they may in a question about the contest. */
  readonly filler: string;
  /** A sentence with one of these is never about the party: "give us". */
  readonly never: string;
  /** First names that are words of the language too, and double ones, with a space: "Will", "Mary Jane". */
  readonly names: string;
}

/** A player is a first name, or the empty `UNNAMED` for the listener, who is "you". No player's gender is known. */
export interface PartyPhrases {
  readonly help: Speech;
  /** Is followed by the help, or by an example of a mark. */
  readonly unclear: Speech;
  readonly unreadable: Speech;
  /** The write may have got through, so this must not say that it did not. */
  readonly notSaved: Speech;
  readonly noSuchShow: (year: number) => Speech;
  readonly noLineUp: (show: Show) => Speech;
  readonly whichSemi: Speech;
  readonly whoPlays: Speech;
  readonly tooMany: (most: number) => Speech;
  readonly sameName: (player: string) => Speech;
  readonly unknownPlayer: (heard: string, players: readonly string[]) => Speech;

  readonly noScorecard: Speech;
  readonly offerScorecard: Speech;
  readonly offerScorecardWith: (player: string) => Speech;
  /** `players` is empty for a listener alone. */
  readonly started: (show: Show, players: readonly string[]) => Speech;
  readonly howToMark: (player: string, country: Country) => Speech;
  readonly confirmReplace: (show: Show, marks: number) => Speech;
  readonly confirmDelete: (show: Show, marks: number) => Speech;
  /** There is room for `most` scorecards, and that of `show` would go. */
  readonly confirmPushOut: (most: number, show: Show, marks: number) => Speech;
  readonly deleted: Speech;
  readonly offerToAdd: (player: string) => Speech;
  readonly confirmRemove: (player: string) => Speech;
  readonly playing: (show: Show, players: readonly string[]) => Speech;

  /** `before` is the mark that it replaces. As few words as can be: the show is on. */
  readonly marked: (mark: Required<Mark>, before?: number) => Speech;
  /** While the conversation is open, the question that follows a mark. */
  readonly nextMark: Speech;
  readonly undone: Speech;
  readonly nothingToUndo: Speech;
  readonly notAMark: Speech;
  /** Of several marks in one sentence, one is doubtful. Follows the reason, if there is one. */
  readonly oneAtATime: Speech;
  /** A correction names what was wrong, and the last mark is not that. Is followed by the last mark. */
  readonly notCorrected: Speech;
  readonly notInShow: (country: Country, show: Show) => Speech;
  readonly stageUnknown: Speech;
  readonly unknownAct: (heard: string) => Speech;
  readonly whoseMark: Speech;
  readonly whichPlayer: Speech;
  readonly whichCountry: Speech;
  readonly howManyPoints: (country: Country) => Speech;

  /** Or that the player has given it none. */
  readonly gave: (mark: Mark) => Speech;
  /** What each player gave one country, and its place on the scorecard. */
  readonly received: (total: Total, marks: readonly Required<Mark>[]) => Speech;
  /** Of one player, or with none of the whole scorecard. So for the next four. */
  readonly noMarks: (player?: string) => Speech;
  readonly unscored: (countries: readonly Country[], player?: string) => Speech;
  readonly allScored: (player?: string) => Speech;
  /** All of `leaders` have the same points. */
  readonly top: (leaders: readonly Total[], next: readonly Total[], player?: string) => Speech;
  readonly bottom: (last: readonly Total[], player?: string) => Speech;
  readonly ranking: (totals: readonly Total[], of: number, player?: string) => Speech;
  readonly stillToScore: (players: readonly string[]) => Speech;

  /** `shown` countries of `of` will be named. */
  readonly revealOpening: (show: Show, shown: number, of: number) => Speech;
  readonly revealPlace: (place: number, points: number, countries: readonly Country[]) => Speech;
  readonly revealWinners: (points: number, countries: readonly Country[]) => Speech;

  readonly noResult: (show: Show) => Speech;
  readonly resultUnchecked: Speech;
  readonly sameWinner: (countries: readonly Country[]) => Speech;
  /** The scorecard's first, and where it really came, if that is known. */
  readonly favouriteCame: (country: Country, place: number | undefined) => Speech;
  /** The real winner, and its place on the scorecard, if it has one. */
  readonly winnerRanked: (country: Country, place: number | undefined) => Speech;
  /** Of the scorecard's first `of`, so many went through. */
  readonly qualified: (count: number, of: number) => Speech;
  /** The share of pairs of songs in the right order. With no players, of the only one. */
  readonly closest: (players: readonly string[], percent: number) => Speech;
  readonly closestUnknown: Speech;
  readonly tooFewMarks: Speech;

  readonly noSweepstake: Speech;
  readonly offerSweepstake: Speech;
  readonly needsTwo: Speech;
  readonly confirmRedeal: Speech;
  readonly confirmDeleteDeal: Speech;
  readonly dealDeleted: Speech;
  readonly dealOpening: (show: Show) => Speech;
  readonly hand: (hand: Hand) => Speech;
  readonly sweepstakeWon: (player: string, country: Country) => Speech;
  /** Where a country of the sweepstake came, and who holds it, if anyone does. */
  readonly drawnCame: (player: string | undefined, country: Country, place: number | 'last') => Speech;
  readonly bestDrawn: (player: string, country: Country, place: number) => Speech;
  readonly placesUnknown: Speech;
  /** No country has the place that was asked for, or none of the player's has any. */
  readonly noSuchPlace: Speech;
  /** The winner joined the show after the deal. */
  readonly nobodyWon: (country: Country) => Speech;

  readonly screens: {
    readonly you: string;
    readonly scorecard: (year: number) => string;
    readonly sweepstake: (year: number) => string;
    /** Beside a country's name, its place in the real result. Short: about ten letters. */
    readonly realPlace: (place: number) => string;
    /** The heading over the players' percentages. */
    readonly closest: string;
  };
}

export function codesOf(totals: readonly Total[]): Country[] {
  return totals.map(({ country }) => country);
}
