import type { Semi, SemiVote, Vote, VoteKind } from '../domain/contest.js';
import { COUNTRIES, REST_OF_WORLD, type Country, type Voter } from '../domain/countries.js';

// Votes as bytes, which are read in half the time of JSON. Only the snapshot uses them, and it is built with this code.
const WORDS = [...COUNTRIES, REST_OF_WORLD, 'total', 'jury', 'televote', '1', '2', 'SF', undefined] as const;
/** A byte each for giver, receiver, kind and semi-final, and two for the points. */
const SIZE = 6;

export function packVotes(votes: readonly (Vote & Partial<SemiVote>)[]): Uint8Array {
  return Uint8Array.from(
    votes.flatMap(({ from, to, kind, semi, points }) => [
      ...[from, to, kind, semi].map((word) => WORDS.indexOf(word)),
      points & 0xff,
      points >> 8,
    ]),
  );
}

/** Gives a `SemiVote` for each vote that was packed with its semi-final. */
export function unpackVotes(bytes: Uint8Array): Vote[] {
  const votes = new Array<Vote | SemiVote>(bytes.length / SIZE);
  for (let index = 0, at = 0; index < votes.length; index++, at += SIZE) {
    const from = WORDS[bytes[at] ?? 0] as Voter;
    const to = WORDS[bytes[at + 1] ?? 0] as Country;
    const kind = WORDS[bytes[at + 2] ?? 0] as VoteKind;
    const semi = WORDS[bytes[at + 3] ?? 0] as Semi | undefined;
    const points = (bytes[at + 4] ?? 0) | ((bytes[at + 5] ?? 0) << 8);
    votes[index] = semi ? { from, to, kind, points, semi } : { from, to, kind, points };
  }
  return votes;
}
