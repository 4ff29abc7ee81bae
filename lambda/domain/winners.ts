import { allEntries, allWinners, derived, type Catalogue } from './catalogue.js';
import type { Entry } from './contest.js';
import type { Country } from './countries.js';
import { groupBy } from './lists.js';

/** Each country's entries, oldest first. The songs chosen for a cancelled contest do not count. */
const entriesByCountry = derived((catalogue) =>
  groupBy(
    allEntries(catalogue).filter((entry) => entry.status !== 'cancelled'),
    (entry) => entry.country,
  ),
);

export function entriesOf(catalogue: Catalogue, country: Country): readonly Entry[] {
  return entriesByCountry(catalogue).get(country) ?? [];
}

export function winsOf(catalogue: Catalogue, country: Country): readonly Entry[] {
  return allWinners(catalogue).filter((entry) => entry.country === country);
}

/** `decade` is its first year. */
export function inDecade(decade: number | undefined): (dated: { readonly year: number }) => boolean {
  return ({ year }) => decade === undefined || (year >= decade && year < decade + 10);
}
