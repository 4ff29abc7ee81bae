import { derived } from './catalogue.js';
import type { Edition, Entry, EntryDetails, Semi } from './contest.js';
import { highest } from './lists.js';
import { hasFullFinal, hasFullScoreboard, isFinalist } from './results.js';

/** The bottom of the final, which can be shared. Nobody while the scoreboard is incomplete. */
const lastPlaced = derived((edition: Edition): readonly Entry[] => {
  return hasFullScoreboard(edition) ? highest(edition.entries.filter(isFinalist), ({ place }) => place ?? 0) : [];
});

/** Qualifying is not "top ten": juries had wildcards. So an entry is out only when the final is known without it. */
export function isEliminated(edition: Edition, entry: Entry): boolean {
  if (entry.status !== 'competed' || entry.semi === undefined || hasQualified(entry)) return false;
  return entry.qualified === 'no' || hasFullFinal(edition);
}

/** It earned its place in the final, or had one by right. The song that was disqualified in 2024 had earned it. */
export function hasQualified(entry: Entry): boolean {
  return isFinalist(entry) || entry.status === 'disqualified' || (entry.qualified ?? 'no') !== 'no';
}

export function detailsOf({ details }: Edition, { country }: Entry): EntryDetails | undefined {
  return details.find((each) => each.country === country);
}

/** What became of an entry. */
export type Outcome =
  | {
      readonly kind: 'placed';
      readonly place: number;
      /** Of how many finalists, if all are known. */
      readonly of?: number;
      readonly shared: boolean;
      readonly last: boolean;
      /** It had as many points as the winner, and lost the tie-break. */
      readonly lostTie: boolean;
    }
  | { readonly kind: 'cancelled' | 'disqualified' | 'eliminated' | 'neverPublished' | 'notKnownYet' };

export function outcomeOf(edition: Edition, entry: Entry): Outcome {
  const { place, points, status } = entry;
  if (status !== 'competed') return { kind: status };
  if (place === undefined) {
    if (isEliminated(edition, entry)) return { kind: 'eliminated' };
    return { kind: isUnscored(edition) ? 'neverPublished' : 'notKnownYet' };
  }
  const others = edition.entries.filter((other) => other !== entry);
  return {
    kind: 'placed',
    place,
    of: hasFullScoreboard(edition) ? edition.entries.filter(isFinalist).length : undefined,
    shared: others.some((other) => other.place === place),
    last: lastPlaced(edition).includes(entry),
    lostTie: place > 1 && points !== undefined && others.some((other) => other.place === 1 && other.points === points),
  };
}

/** The first contest named a winner and published nothing else. */
export function isUnscored({ contest }: Edition): boolean {
  return contest.year === 1956;
}

/** Which scoreboard of a year: the final's, one of its two halves, or a semi-final's. */
export type Scoreboard = 'final' | 'jury' | 'televote' | Semi;

export interface Standing {
  readonly entry: Entry;
  readonly place: number;
  readonly points?: number;
}

/** Best first. Equal points share a place, as the tie-breaks of each half are not in the data. */
export function ranked(entries: readonly Entry[], pointsOf: (entry: Entry) => number): Standing[] {
  const scored = entries.map((entry) => ({ entry, points: pointsOf(entry) })).sort((a, b) => b.points - a.points);
  return scored.map(({ entry, points }) => ({
    entry,
    points,
    place: 1 + scored.findIndex((other) => other.points === points),
  }));
}

function halfStandings(edition: Edition, half: 'juryPoints' | 'publicPoints'): Standing[] {
  const finalists = edition.entries.filter(isFinalist);
  if (!hasFullScoreboard(edition) || finalists.some((entry) => entry[half] === undefined)) return [];
  return ranked(finalists, (entry) => entry[half] ?? 0);
}

/** Best first. Empty if that scoreboard is not known. */
export function standingsOf(edition: Edition, board: Scoreboard): Standing[] {
  const standings =
    board === 'jury' || board === 'televote'
      ? halfStandings(edition, board === 'jury' ? 'juryPoints' : 'publicPoints')
      : edition.entries.flatMap((entry) => {
          const [place, points] = board === 'final' ? [entry.place, entry.points] : [entry.semiPlace, entry.semiPoints];
          return place !== undefined && (board === 'final' || entry.semi === board) ? [{ entry, place, points }] : [];
        });
  return standings.sort((a, b) => a.place - b.place);
}

export const semisIn = derived(({ entries }: Edition): readonly Semi[] =>
  (['SF', '1', '2'] as const).filter((semi) => entries.some((entry) => entry.semi === semi)),
);
