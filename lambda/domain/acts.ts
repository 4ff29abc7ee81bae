import { NAMESAKES, SAME_ARTIST } from './artist-names.js';
import { allEditions, derived, type Catalogue } from './catalogue.js';
import type { Edition, Entry } from './contest.js';
import { isNonEmpty, unique, type NonEmpty } from './lists.js';
import { detailsOf } from './placings.js';
import { fold, idOf } from './text.js';

/** The ways in which a name belongs to an entry. A presenter's entries are all those of the contest. */
export type Credit = 'artist' | 'song' | 'writer' | 'conductor' | 'commentator' | 'spokesperson' | 'presenter';

/** A person's name or a song's title, with every entry that bears it, oldest first. */
export interface Named {
  readonly id: string;
  readonly name: string;
  readonly spellings: readonly string[];
  readonly entries: NonEmpty<Entry>;
}

export function hasWon({ entries }: Named): boolean {
  return entries.some(({ place }) => place === 1);
}

const BETWEEN_NAMES = /, | (?:&|and|feat\.|ft\.|with|x|og) /i;

/** The whole credit, and each performer in a shared one. */
function namesIn(credit: string): string[] {
  return unique([credit, ...credit.split(BETWEEN_NAMES)]);
}

export function creditsOf(edition: Edition, entry: Entry, of: Credit | 'member'): readonly string[] {
  switch (of) {
    case 'artist':
      return namesIn(entry.artist);
    case 'song':
      // A title also goes by its words before and within brackets, as "Nel blu, dipinto di blu (Volare)" does.
      if (entry.song === undefined) return [];
      return entry.song.includes('(') ? [entry.song, ...entry.song.split(/ ?[()] ?/).filter(Boolean)] : [entry.song];
    case 'writer':
      return entry.writers;
    case 'presenter':
      return edition.contest.presenters;
    case 'member':
      return detailsOf(edition, entry)?.performers ?? [];
    case 'commentator':
      return detailsOf(edition, entry)?.commentators ?? [];
    default:
      return [detailsOf(edition, entry)?.[of] ?? []].flat();
  }
}

const named = derived(() => new Map<Credit, ReadonlyMap<string, Named>>());

/** Everyone with such a credit, by id. */
export function namedIn(catalogue: Catalogue, of: Credit): ReadonlyMap<string, Named> {
  const known = named(catalogue).get(of);
  if (known) return known;
  const billed = new Map(of === 'artist' ? SAME_ARTIST.flatMap((all) => all.map((each) => [each, all[0]])) : []);
  const found = new Map<string, { id: string; name: string; spellings: string[]; entries: [Entry, ...Entry[]] }>();
  for (const edition of allEditions(catalogue)) {
    for (const entry of edition.entries) {
      for (const spelling of creditsOf(edition, entry, of)) {
        const name = billed.get(spelling) ?? spelling;
        const id = idOf(name);
        const same = found.get(id);
        if (!same) found.set(id, { id, name, spellings: unique([name, spelling]), entries: [entry] });
        if (same && !same.spellings.includes(spelling)) same.spellings.push(spelling);
        if (same && same.entries.at(-1) !== entry) same.entries.push(entry);
      }
    }
  }
  found.delete('');
  named(catalogue).set(of, found);
  return found;
}

/** Writers are credited by stage name or legal name, with or without middle names, so first and last names decide. */
export function wroteOwnSong(edition: Edition, entry: Entry): boolean {
  const singers = [...creditsOf(edition, entry, 'artist'), ...creditsOf(edition, entry, 'member')].map((name) =>
    fold(name).split(' '),
  );
  return entry.writers.some((writer) => {
    const words = fold(writer).split(' ');
    return singers.some((singer) => singer.includes(words[0] ?? '') && singer.at(-1) === words.at(-1));
  });
}

const namesakes = (): ReadonlyMap<string, readonly (readonly number[])[]> =>
  new Map(Object.entries(NAMESAKES).map(([name, people]) => [idOf(name), people]));

export function isSharedName(id: string): boolean {
  return namesakes().has(id);
}

/** One for each person or group, with the entries that were sung. Namesakes are kept apart. */
export const performersOf = derived((catalogue): readonly Named[] => {
  const shared = namesakes();
  return [...namedIn(catalogue, 'artist').values()].flatMap((artist) => {
    const sung = artist.entries.filter(({ status }) => status !== 'cancelled');
    const careers = shared
      .get(artist.id)
      ?.map((years) => years.flatMap((year) => sung.find((e) => e.year === year) ?? []));
    return (careers ?? [sung]).flatMap((entries) => (isNonEmpty(entries) ? [{ ...artist, entries }] : []));
  });
});
