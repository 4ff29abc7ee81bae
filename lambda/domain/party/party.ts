import { DAY, HOUR } from '../local-time.js';
import { countMarks, isSameShow, type Scorecard, type ShowId } from './scorecard.js';
import type { Sweepstake } from './sweepstake.js';

/** First names are personal data. */
export const NAMES_KEPT_FOR = 30 * DAY;
/** A week's three shows, and several that are rewatched. */
export const MOST_SCORECARDS = 10;
const ONE_EVENING = 12 * HOUR;

/** All that a household keeps. */
export interface Party {
  /** One a show, the one last changed first. */
  readonly scorecards: readonly Scorecard[];
  readonly sweepstake?: Sweepstake;
}

export function withoutExpired({ scorecards, sweepstake }: Party, now: number): Party {
  const isKept = ({ at }: { at: number }): boolean => now - at < NAMES_KEPT_FOR;
  return {
    scorecards: scorecards.filter(isKept),
    sweepstake: sweepstake && isKept(sweepstake) ? sweepstake : undefined,
  };
}

export function isOfThisEvening({ at }: { readonly at: number }, now: number): boolean {
  return Math.abs(now - at) < ONE_EVENING;
}

export function scorecardFor({ scorecards }: Party, show: ShowId): Scorecard | undefined {
  return scorecards.find((card) => isSameShow(card, show));
}

export function withoutScorecard(party: Party, show: ShowId): Party {
  return { ...party, scorecards: party.scorecards.filter((card) => !isSameShow(card, show)) };
}

/** One too many pushes out the oldest that has no marks, or else the oldest. */
export function pushedOutBy(party: Party, show: ShowId): Scorecard | undefined {
  const others = withoutScorecard(party, show).scorecards;
  if (others.length < MOST_SCORECARDS) return undefined;
  return others.findLast((each) => countMarks(each) === 0) ?? others.at(-1);
}

export function withScorecard(party: Party, card: Scorecard, now: number): Party {
  const [others, spare] = [withoutScorecard(party, card).scorecards, pushedOutBy(party, card)];
  return { ...party, scorecards: [{ ...card, at: now }, ...others.filter((each) => each !== spare)] };
}
