import { creditsOf, namedIn, wroteOwnSong } from '../acts.js';
import { winnersOf, type Catalogue } from '../catalogue.js';
import type { Edition, Entry } from '../contest.js';
import type { Country } from '../countries.js';
import { hasQualified, isEliminated, semisIn } from '../placings.js';
import { hasFullFinal } from '../results.js';
import { fold } from '../text.js';
import { entriesOf, winsOf } from '../winners.js';
import { isDecided, isInRound, marginOf, positionOf, rankingBy, type Lack } from './boards.js';
import { FINAL, within, type Fate, type Filter, type FilterOf, type Role } from './query.js';
import { entryOf, type Row } from './rows.js';

/** Yes, no, or what the data would need to say. */
export type Verdict = boolean | Lack;
export type Test = (row: Row) => Verdict;

function heldBefore(catalogue: Catalogue, year: number): Edition | undefined {
  const earlier = catalogue.years.findLast((each) => {
    const edition = each < year ? catalogue.edition(each) : undefined;
    return edition !== undefined && isDecided(edition);
  });
  return earlier === undefined ? undefined : catalogue.edition(earlier);
}

function hasRole(catalogue: Catalogue, role: Role, { edition, year }: Row, country: Country): boolean {
  const isAmong = (entries: readonly Entry[] = []): boolean => entries.some((entry) => entry.country === country);
  const debut = (): number => entriesOf(catalogue, country)[0]?.year ?? year;
  switch (role) {
    case 'host':
      return edition.contest.hostCountry === country;
    case 'holder': {
      const previous = heldBefore(catalogue, year);
      return isAmong(previous && winnersOf(previous));
    }
    case 'debutant':
      return debut() === year;
    case 'returning':
      return debut() < year && !isAmong(heldBefore(catalogue, year)?.entries);
    case 'withdrawn':
      return isAmong(heldBefore(catalogue, year)?.entries);
    case 'newWinner':
      return winsOf(catalogue, country)[0]?.year === year;
  }
}

function hasFate(fate: Fate, edition: Edition, entry: Entry): Verdict {
  if (fate === 'disqualified') return entry.status === 'disqualified';
  if (fate === 'eliminated' && isEliminated(edition, entry)) return true;
  const isThrough = hasQualified(entry);
  // Whoever has a semi-final to sing in is no automatic finalist.
  if (!isThrough && fate === 'automatic' && entry.semi) return false;
  if (!isThrough) return hasFullFinal(edition) || isEliminated(edition, entry) ? false : 'field';
  if (fate === 'final') return entry.status === 'competed';
  if (fate === 'qualified') return entry.semi !== undefined;
  return fate === 'automatic' && entry.semi === undefined && semisIn(edition).length > 0;
}

function stands(by: 'place' | 'slot', filter: FilterOf<'place' | 'slot'>, edition: Edition, entry: Entry): Verdict {
  const board = filter.kind === 'place' ? filter.board : { round: filter.round };
  const position = positionOf(by, edition, entry, board);
  if (position === undefined) return false;
  if (typeof position === 'object') {
    const place = filter.fromEnd ? position.fromEnd : position.place;
    return place === undefined ? (rankingBy(by, edition, board).lack ?? false) : within(filter, place);
  }
  // With the top of a scoreboard known, the others are known not to be there.
  const known = [...rankingBy(by, edition, board).positions.values()];
  const taken = known.filter(({ place }) => place <= (filter.max ?? 0)).length;
  return !filter.fromEnd && taken >= (filter.max ?? Infinity) ? false : position;
}

function isBeside({ country, by, side, board, nearest }: FilterOf<'rival'>, edition: Edition, entry: Entry): Verdict {
  const other = edition.entries.find((each) => each.country === country);
  const [own, rival] = [entry, other].map((each) => each && positionOf(by, edition, each, board));
  if (!own || !rival || (board.round !== 'final' && entry.semi !== other?.semi)) return false;
  if (typeof own === 'string') return own;
  if (typeof rival === 'string') return rival;
  const [low, high] = side === 'before' ? [own.place, rival.place] : [rival.place, own.place];
  if (low >= high || !nearest) return low < high;
  const { positions, lack } = rankingBy(by, edition, board);
  const isBetween = [...positions.values()].some(
    (each) => each.place > low && each.place < high && (board.round === 'final' || each.entry.semi === entry.semi),
  );
  return !isBetween && (high - low === 1 || (lack ?? true));
}

function measured(range: FilterOf<'points' | 'margin'>, value: number | Lack | undefined): Verdict {
  return typeof value === 'number' ? within(range, value) : (value ?? false);
}

export function pointsOn(edition: Edition, entry: Entry, board = FINAL): number | Lack | undefined {
  const position = positionOf('place', edition, entry, board);
  return typeof position === 'object' ? (position.points ?? 'scoreboard') : position;
}

function nameTest(catalogue: Catalogue, { of, names }: FilterOf<'name'>): Test {
  const known = namedIn(catalogue, of);
  const entries = new Set(names.flatMap(({ id }) => known.get(id)?.entries ?? []));
  return (row) => {
    const entry = entryOf(row);
    return entry !== undefined && entries.has(entry);
  };
}

function ofEntry(test: (edition: Edition, entry: Entry) => Verdict): Test {
  return (row) => {
    const entry = entryOf(row);
    return entry ? test(row.edition, entry) : false;
  };
}

function positiveTest(catalogue: Catalogue, filter: Exclude<Filter, { kind: 'ever' }>): Test {
  switch (filter.kind) {
    case 'years':
      return ({ year }) => filter.years.includes(year);
    case 'span':
      return ({ year }) => within(filter, year);
    case 'country':
      return ({ country }) => country !== undefined && filter.countries.includes(country);
    case 'giver':
      return ({ vote }) => vote !== undefined && filter.countries.includes(vote.from);
    case 'score':
      return ({ vote }) => vote !== undefined && within(filter, vote.points);
    case 'role':
      return (row) => row.country !== undefined && hasRole(catalogue, filter.role, row, row.country);
    case 'city': {
      const cities = filter.cities.map(fold);
      return ({ edition }) => cities.includes(fold(edition.contest.city ?? ''));
    }
    case 'heldIn':
      return ({ edition: { contest } }) => !!contest.hostCountry && filter.countries.includes(contest.hostCountry);
    case 'name':
      return nameTest(catalogue, filter);
    case 'language':
      return ofEntry((_edition, { languages }) => {
        const sung = languages.filter((language) => filter.languages.includes(language));
        return languages.length === 0 ? 'language' : sung.length >= (filter.wholly ? languages.length : 1);
      });
    case 'multilingual':
      return ofEntry((_edition, { languages }) => (languages.length === 0 ? 'language' : languages.length > 1));
    case 'ownSong':
      return ofEntry((edition, entry) =>
        creditsOf(edition, entry, 'writer').length === 0 ? 'people' : wroteOwnSong(edition, entry),
      );
    case 'place':
    case 'slot':
      return ofEntry((edition, entry) => stands(filter.kind, filter, edition, entry));
    case 'points':
      return ofEntry((edition, entry) => measured(filter, pointsOn(edition, entry, filter.board)));
    case 'margin':
      return ofEntry((edition, entry) => measured(filter, marginOf(edition, entry, FINAL)));
    case 'fate':
      return ofEntry((edition, entry) => hasFate(filter.fate, edition, entry));
    case 'semi':
      return ofEntry((_edition, { semi }) => isInRound(semi, filter.round));
    case 'favoured':
      return ofEntry((edition, entry) => {
        const [jury, viewers] = halvesOf(edition, entry);
        if (typeof jury !== 'number' || typeof viewers !== 'number') return typeof jury === 'string' && jury;
        return filter.half === 'jury' ? jury > viewers : viewers > jury;
      });
    case 'rival':
      return ofEntry((edition, entry) => isBeside(filter, edition, entry));
  }
}

export function halvesOf(edition: Edition, entry: Entry): (number | Lack | undefined)[] {
  return (['jury', 'televote'] as const).map((half) => pointsOn(edition, entry, { round: 'final', half }));
}

/** What is unknown stays unknown when it is negated. */
export function testFor(catalogue: Catalogue, filter: Exclude<Filter, { kind: 'ever' }>): Test {
  const test = positiveTest(catalogue, filter);
  if (!filter.not) return test;
  return (row) => {
    const verdict = test(row);
    return typeof verdict === 'boolean' ? !verdict : verdict;
  };
}
