import type { Country, Voter } from './countries.js';

export const FIRST_YEAR = 1956;

/** An absent field is unknown or does not apply. It never means zero. Dates are `YYYY-MM-DD`. */
export interface Contest {
  readonly year: number;
  readonly status: 'held' | 'cancelled' | 'scheduled';
  readonly city?: string;
  readonly hostCountry?: Country;
  readonly venue?: string;
  readonly finalDate?: string;
  /** The confirmed start, as an ISO time with an offset. */
  readonly finalStart?: string;
  /** Also holds the single semi-final of 2004 to 2007. */
  readonly semi1Date?: string;
  readonly semi2Date?: string;
  readonly slogan?: string;
  readonly presenters: readonly string[];
  /** The operator's word that no more entries will be announced. */
  readonly lineupComplete?: boolean;
}

/** `SF` is the single semi-final of 2004 to 2007. */
export type Semi = '1' | '2' | 'SF';

/** Year and country do not identify an entry: in 1956 each country had two. */
export interface Entry {
  readonly year: number;
  readonly country: Country;
  /** `competed` also covers an act that is announced and has yet to sing. */
  readonly status: 'competed' | 'cancelled' | 'disqualified';
  readonly artist: string;
  /** Absent while only the artist has been announced. */
  readonly song?: string;
  readonly languages: readonly string[];
  readonly writers: readonly string[];
  readonly place?: number;
  readonly points?: number;
  readonly juryPoints?: number;
  readonly publicPoints?: number;
  readonly runningOrder?: number;
  readonly semi?: Semi;
  readonly semiPlace?: number;
  readonly semiPoints?: number;
  /** As announced, which is days before any place is known. `automatic` is a finalist with no semi-final. */
  readonly qualified?: 'yes' | 'no' | 'automatic';
}

/** From 2016 each `total` is also present as its `jury` and `televote` parts. */
export type VoteKind = 'total' | 'jury' | 'televote';

/** Points given in a final. */
export interface Vote {
  readonly from: Voter;
  readonly to: Country;
  readonly kind: VoteKind;
  readonly points: number;
}

/** Points given in a semi-final. */
export interface SemiVote extends Vote {
  readonly semi: Semi;
}

/** What few questions need to know of a country's year. */
export interface EntryDetails {
  readonly country: Country;
  readonly semiRunningOrder?: number;
  /** The people of the act, by their legal names. A name may end in another spelling, in brackets. */
  readonly performers: readonly string[];
  readonly conductor?: string;
  readonly commentators: readonly string[];
  readonly spokesperson?: string;
}

/** Everything known of one year. Each field is read on first use, and a list is empty when unknown. */
export interface Edition {
  readonly contest: Contest;
  readonly entries: readonly Entry[];
  readonly votes: readonly Vote[];
  readonly semiVotes: readonly SemiVote[];
  readonly details: readonly EntryDetails[];
}
