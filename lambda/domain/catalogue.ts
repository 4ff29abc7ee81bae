import type { Contest, Edition, Entry } from './contest.js';
import type { Country } from './countries.js';

export interface Recording {
  readonly year: number;
  readonly country: Country;
  readonly url: string;
  readonly artUrl?: string;
}

export interface Stream {
  /** ISO country code of the listeners who may hear it. */
  readonly territory: string;
  readonly name: string;
  readonly url: string;
  /** Lowest first. */
  readonly priority: number;
}

/** The operator's override of the broadcast window. `auto` follows the schedule. */
export type LiveMode = 'auto' | 'on' | 'off';

/** The operator's word on what is on stage. It does not expire by itself: `at` tells how old it is. */
export interface StageMark {
  readonly year: number;
  readonly show: 'final' | 'semi1' | 'semi2';
  /** Milliseconds since 1970. */
  readonly at: number;
  /** Absent while the voting is on. */
  readonly country?: Country;
}

/** One unchanging view of everything published. A publish yields a new object. */
export interface Catalogue {
  /** Ascending. */
  readonly years: readonly number[];
  edition(year: number): Edition | undefined;
  readonly recordings: readonly Recording[];
  readonly streams: readonly Stream[];
  readonly liveMode: LiveMode;
  readonly onStage?: StageMark;
}

/** Computes something once for each catalogue, edition or contest, on first use. */
export function derived<T, Source extends Catalogue | Edition | Contest = Catalogue>(
  compute: (source: Source) => T,
): (source: Source) => T {
  const results = new WeakMap<Source, { value: T }>();
  return (source) => {
    let result = results.get(source);
    if (!result) results.set(source, (result = { value: compute(source) }));
    return result.value;
  };
}

export const allEditions = derived((catalogue): readonly Edition[] =>
  catalogue.years.flatMap((year) => catalogue.edition(year) ?? []),
);

export const allContests = derived((catalogue): readonly Contest[] =>
  allEditions(catalogue).map((edition) => edition.contest),
);

/** Oldest first, cancelled and merely announced entries included. */
export const allEntries = derived((catalogue): readonly Entry[] =>
  allEditions(catalogue).flatMap((edition) => edition.entries),
);

/** Joint winners in their running order. */
export const winnersOf = derived((edition: Edition): readonly Entry[] =>
  edition.entries.filter((entry) => entry.place === 1).sort((a, b) => (a.runningOrder ?? 0) - (b.runningOrder ?? 0)),
);

/** Oldest first. */
export const allWinners = derived((catalogue): readonly Entry[] => allEditions(catalogue).flatMap(winnersOf));
