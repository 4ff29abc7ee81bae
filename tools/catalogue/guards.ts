import type { Catalogue } from '../../lambda/domain/catalogue.js';

export interface Forceable {
  readonly force?: boolean;
}

/** Refuses what is almost surely a slip. When forced, gives the same doubts as warnings. */
export function unlessForced(doubts: readonly (string | undefined)[], { force }: Forceable): string[] {
  const raised = doubts.filter((doubt) => doubt !== undefined);
  if (force || raised.length === 0) return raised;
  throw new Error([...raised, 'Nothing was changed. If you do mean it, add --force.'].join('\n  '));
}

export function doubtOfYear(year: number, { years }: Catalogue): string | undefined {
  const last = years.at(-1) ?? year;
  return year > last + 1 ? `${year} is ${year - last} years after the last known contest, ${last}.` : undefined;
}
