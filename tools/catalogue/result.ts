import type { Catalogue } from '../../lambda/domain/catalogue.js';
import type { Entry } from '../../lambda/domain/contest.js';
import type { Country } from '../../lambda/domain/countries.js';
import { fold } from '../../lambda/domain/text.js';
import { fittingDetails } from '../../lambda/store/fitting.js';
import { editOfYear, type Edit } from './edit.js';
import { emptyEdition } from './editions.js';
import { doubtOfYear, unlessForced, type Forceable } from './guards.js';
import { countryName } from './names.js';
import { whyNotIn } from './rounds.js';

export interface Announcement extends Forceable {
  readonly year: number;
  readonly country: Country;
  /** These two may be left to a line-up that is already published. */
  readonly artist?: string;
  readonly song?: string;
  readonly points?: number;
}

const isSameAct = (a: Entry, b: Entry): boolean => fold(`${a.artist} ${a.song}`) === fold(`${b.artist} ${b.song}`);

/** Names a year's winner, or corrects one named in this way, and keeps the rest of the line-up. */
export function editFromResult(announcement: Announcement, base: Catalogue): Edit {
  const { year, country } = announcement;
  const edition = base.edition(year) ?? emptyEdition(year);
  const absence = whyNotIn('final', edition, country);
  const warnings = unlessForced([doubtOfYear(year, base), absence], announcement);
  const listed = edition.entries.find((entry) => entry.country === country);
  const { artist = listed?.artist, song = listed?.song, points = listed?.points } = announcement;
  if (!artist || !song) {
    const flags = artist ? '--song' : song ? '--artist' : '--artist and --song';
    throw new Error(`The ${year} line-up does not have the act of ${countryName(country)}, so give ${flags}.`);
  }
  const winner: Entry = {
    year,
    country,
    languages: [],
    writers: [],
    ...listed,
    status: 'competed',
    qualified: listed?.qualified === 'no' ? 'yes' : listed?.qualified,
    artist,
    song,
    points,
    place: 1,
  };

  const others = edition.entries.filter((entry) => entry !== listed);
  const isCorrection = listed?.place !== 1 && others.some(({ place }) => place === 1);
  if (isCorrection && edition.entries.filter(({ place }) => place).length > 1) {
    throw new Error(`${year} already has a scoreboard with another winner. Correct it with "eurovision data publish".`);
  }
  const rest = others.flatMap((entry): Entry[] => {
    if (!isCorrection || entry.place !== 1) return [entry];
    // The same act under another country was a slip of the finger, not an entry.
    return isSameAct(entry, winner) ? [] : [{ ...entry, place: undefined, points: undefined }];
  });

  const entries = [winner, ...rest];
  if (!absence && !listed?.runningOrder && rest.some(({ runningOrder }) => runningOrder)) {
    warnings.push(`${countryName(country)} is not in the published running order of ${year}.`);
  }
  return editOfYear({ ...edition, entries, details: fittingDetails(edition, entries) }, warnings);
}
