import type { Edition, Entry, EntryDetails, SemiVote } from '../domain/contest.js';
import { groupBy } from '../domain/lists.js';
import { fold } from '../domain/text.js';

/** The votes of each semi-final whose field and points are the same in these other entries. */
export function fittingSemiVotes({ semiVotes }: Edition, entries: readonly Entry[]): SemiVote[] {
  return [...groupBy(semiVotes, ({ semi }) => semi)].flatMap(([semi, votes]) => {
    const field = entries.filter((entry) => entry.semi === semi);
    const totals = votes.filter(({ kind }) => kind === 'total');
    const addsUp = ({ country, semiPoints = 0 }: Entry): boolean =>
      totals.reduce((sum, { to, points }) => (to === country ? sum + points : sum), 0) === semiPoints;
    return field.every(addsUp) && votes.every(({ to }) => field.some(({ country }) => country === to)) ? votes : [];
  });
}

export function saysAnything(details: EntryDetails): boolean {
  const { semiRunningOrder, performers, conductor, commentators, spokesperson } = details;
  return Boolean(semiRunningOrder ?? conductor ?? spokesperson ?? performers[0] ?? commentators[0]);
}

/** "Teya & Salena" are "Teya and Salena". */
const plain = (name = ''): string => fold(name).replace(/ (and|und)(?= )/g, '');

/** The details that stay true of these other entries: a new act has other performers, but the same commentators. */
export function fittingDetails(source: Edition, entries: readonly Entry[]): EntryDetails[] {
  return source.details
    .flatMap((details): EntryDetails | [] => {
      const isOwn = ({ country }: Entry): boolean => country === details.country;
      const [before, now] = [source.entries.filter(isOwn), entries.filter(isOwn)];
      if (now.length === 0) return [];
      const keeps = (field: 'artist' | 'song' | 'semi'): boolean =>
        now.some((entry) => before.some((old) => plain(old[field]) === plain(entry[field])));
      return {
        ...details,
        ...(!keeps('semi') && { semiRunningOrder: undefined }),
        ...(!keeps('artist') && { performers: [], ...(!keeps('song') && { conductor: undefined }) }),
      };
    })
    .filter(saysAnything);
}
