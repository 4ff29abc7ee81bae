import type { Country } from '../../domain/countries.js';
import type { Round } from '../../domain/query/query.js';

export const SWEEPSTAKE_ACTS = [
  'deal',
  'hands',
  'holder',
  'sweepstakeWinner',
  'sweepstakePlace',
  'deleteDeal',
] as const;

// prettier-ignore
export const PARTY_ACTS = [
  'help', 'unclear', 'start', 'add', 'remove', 'delete', 'players', 'mark', 'correct', 'amend', 'unmark', 'undo', 'marks', 'unscored', 'top', 'bottom',
  'ranking', 'reveal', 'compare', 'closest', ...SWEEPSTAKE_ACTS,
] as const;

export type PartyAct = (typeof PARTY_ACTS)[number];

export const PARTY_PARTS = ['players', 'player', 'country', 'points', 'round'] as const;
export type PartyPart = (typeof PARTY_PARTS)[number];

/** As much of a mark as was said. */
export type MarkSaid = Pick<PartyRequest, 'player' | 'country' | 'heard' | 'points'>;

/** Something asked of the scorecard or the sweepstake. Names are as they were heard. */
export interface PartyRequest {
  readonly kind: 'party';
  readonly act: PartyAct;
  readonly year?: number;
  readonly round?: Round;
  readonly player?: string;
  /** Empty if there are several, who were not named. */
  readonly players?: readonly string[];
  readonly country?: Country;
  /** Words where the country belongs. They may be an artist or a song of the show. */
  readonly heard?: string;
  /** The mark, which may be out of range, or how many of the ranking are wanted, or a place in the result. */
  readonly points?: number;
  /** The sentence's further marks. */
  readonly more?: readonly MarkSaid[];
  /** Every player gives the mark. */
  readonly isOfAll?: boolean;
  /** What was wrong in the last mark: the seven of "eight, not seven". */
  readonly denied?: MarkSaid;
  readonly flaw?: 'notWhole' | 'several';
  /** The listener has agreed to what it would add, replace or delete. */
  readonly isConfirmed?: boolean;
  /** And to the loss of the oldest scorecard, which is asked last. */
  readonly mayPushOut?: boolean;
  /** The words have another meaning, which holds unless the listener's party gives them this one. */
  readonly isTentative?: boolean;
  /** And if that other meaning is lost too, this one is still not believed. */
  readonly isFarFetched?: boolean;
}

/** Is owned up to at a party, and means whatever else it may anywhere else. */
export const LOST: PartyRequest = { kind: 'party', act: 'unclear', isTentative: true, isFarFetched: true };

/** What the words say beside the show. */
export type Parts = Omit<PartyRequest, 'kind' | 'year' | 'round'>;

/** What a bare reply completes. */
export interface AwaitingParty {
  readonly kind: 'party';
  readonly missing: PartyPart;
  readonly request: PartyRequest;
}
