import { creditsOf, namedIn, performersOf, type Named } from '../acts.js';
import { derived, type Catalogue } from '../catalogue.js';
import type { Entry } from '../contest.js';
import { REST_OF_WORLD } from '../countries.js';
import { groupBy } from '../lists.js';
import { positionOf } from './boards.js';
import { CAREER } from './group-keys.js';
import type { Dimension, Query } from './query.js';
import { entryOf, type Row } from './rows.js';

function byEntry(people: readonly Named[], keyOf: (named: Named) => string): ReadonlyMap<Entry, string[]> {
  const pairs = people.flatMap((named) => named.entries.map((entry) => ({ entry, key: keyOf(named) })));
  return new Map([...groupBy(pairs, ({ entry }) => entry)].map(([entry, all]) => [entry, all.map(({ key }) => key)]));
}

const performersByEntry = derived((catalogue) =>
  byEntry(performersOf(catalogue), ({ name, entries }) => name + CAREER + entries[0].year + entries[0].country),
);

const writersByEntry = derived((catalogue) => byEntry([...namedIn(catalogue, 'writer').values()], ({ name }) => name));

/** The groups that a row belongs to: several for a song with two writers, and none where that is not known. */
export function keysOf(catalogue: Catalogue, { board }: Query, by: Dimension, row: Row): readonly string[] {
  const { edition, year, country, vote } = row;
  switch (by) {
    case 'country':
      return country ? [country] : [];
    case 'giver':
      return vote ? [vote.from] : [];
    case 'pair':
      return vote && vote.from !== REST_OF_WORLD
        ? [vote.from < vote.to ? `${vote.from} ${vote.to}` : `${vote.to} ${vote.from}`]
        : [];
    case 'entry':
      return [`${country} ${year}`];
    case 'year':
      return [String(year)];
    case 'decade':
      return [String(year - (year % 10))];
    case 'city':
      return edition.contest.city ? [edition.contest.city] : [];
    case 'presenter':
      return edition.contest.presenters;
    default:
  }
  const entry = entryOf(row);
  if (!entry) return [];
  switch (by) {
    case 'language':
      return entry.languages.filter((language) => language !== 'others');
    case 'slot': {
      const slot = positionOf('slot', edition, entry, board);
      return typeof slot === 'object' ? [String(slot.place)] : [];
    }
    case 'artist':
      return performersByEntry(catalogue).get(entry) ?? [];
    case 'writer':
      return writersByEntry(catalogue).get(entry) ?? [];
    default:
      return creditsOf(edition, entry, by);
  }
}
