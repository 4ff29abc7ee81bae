import { billingsOf } from '../artist-names.js';
import type { Entry } from '../contest.js';
import { idOf } from '../text.js';

/** A track as a music catalogue lists it. */
export interface Track {
  readonly title: string;
  readonly artist: string;
  readonly album: string;
}

const REMARK = /\(([^)]*)\)|\[([^\]]*)\]| - (.*)$/g;
/** The only remarks that still mean the original recording. */
const HARMLESS_WORD =
  /^(?:\d{4}|digital|remaster(?:ed)?|original|single|album|radio|edit|version|mono|stereo|eurovision|song|contest|esc|winner)$/;
const IMITATION =
  /karaoke|tribute|instrumental|playback|backing track|\bcovers?\b|made famous|in the style of|originally performed|re-?record|\blive\b/i;

function isSameTitle(listed: string, song: string, allowed: readonly string[]): boolean {
  if (idOf(listed) === idOf(song)) return true;
  const [title, wanted] = [listed, song].map((text) => idOf(text.replace(REMARK, ' ')));
  const known = [song, ...allowed].flatMap((text) => idOf(text).split('_'));
  const remarks = [...listed.matchAll(REMARK)].flatMap(([remark]) => idOf(remark).split('_'));
  return title === wanted && remarks.every((word) => HARMLESS_WORD.test(word) || known.includes(word));
}

/** Whether a track is the entry itself. A cover, a remix or a karaoke version is worse than silence. */
export function isOriginal({ title, artist, album }: Track, entry: Entry, countryName: string): boolean {
  return (
    entry.song !== undefined &&
    billingsOf(entry.artist).some((billing) => idOf(billing) === idOf(artist)) &&
    isSameTitle(title, entry.song, [countryName]) &&
    (!IMITATION.test(album) || idOf(album) === idOf(entry.song))
  );
}
