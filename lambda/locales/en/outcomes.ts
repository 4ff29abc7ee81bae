import type { Entry } from '../../domain/contest.js';
import type { NonEmpty } from '../../domain/lists.js';
import type { Outcome } from '../../domain/placings.js';
import { say, sentences, words, type Speech } from '../speech.js';
import { act, count, country, list, ordinal, points } from './grammar.js';

/** "won", "came joint second", "came 25th and last" */
export function finished({ place, shared, last }: Extract<Outcome, { kind: 'placed' }>): string {
  if (place === 1) return shared ? 'shared the win' : 'won';
  return `came ${shared ? 'joint ' : ''}${ordinal(place)}${last ? ' and last' : ''}`;
}

/** "third in its semi-final, with 150 points" */
function semiResult({ semiPlace, semiPoints }: Entry): string | undefined {
  return semiPlace === undefined
    ? undefined
    : `${ordinal(semiPlace)} in its semi-final${semiPoints === undefined ? '' : `, with ${points(semiPoints)}`}`;
}

function inFinal({ place }: Entry): Speech | false {
  return place !== undefined && say`It ${place === 1 ? 'won' : `came ${ordinal(place)} in`} the final.`;
}

const ONLY_THE_WINNER = 'Only the winner was announced that year, so no other place is known.';

export const outcomes = {
  outcome(entry: Entry, outcome: Outcome): Speech {
    const who = country(entry.country);
    const semi = semiResult(entry);
    switch (outcome.kind) {
      case 'placed':
        return sentences(
          say`${who} ${finished(outcome)} in ${entry.year}, with ${entry.points !== undefined && `${points(entry.points)} for `}${act(entry)}.`,
          outcome.lostTie && say`It was on equal points with the winner, and lost the tie-break.`,
        );
      case 'eliminated':
        return say`${who} did not qualify for the final in ${entry.year}${semi ? words`: ${act(entry)} came ${semi}` : words`, with ${act(entry)}`}.`;
      case 'disqualified':
        return say`${who} was disqualified in ${entry.year}, with ${act(entry)}.${semi && ` It had come ${semi}.`}`;
      case 'cancelled':
        return say`${who} had chosen ${act(entry)} for ${entry.year}, but the contest was cancelled.`;
      case 'neverPublished':
        return say`${act(entry)} has no known place for ${who} in ${entry.year}. Only the winner was announced that year.`;
      case 'notKnownYet':
        return say`I have no result yet for ${who} in ${entry.year}. Its entry is ${act(entry)}.`;
    }
  },
  twoUnplaced: (entries: NonEmpty<Entry>): Speech =>
    say`${country(entries[0].country)} had ${count(entries.length)} songs in ${entries[0].year}: ${list(entries.map(act))}. ${ONLY_THE_WINNER}`,
  split: ({ juryPoints, publicPoints }: Entry): Speech | undefined =>
    juryPoints === undefined || publicPoints === undefined
      ? undefined
      : say`The juries gave ${juryPoints}, and the public ${publicPoints}.`,
  qualified: (entry: Entry): Speech =>
    sentences(
      say`${country(entry.country)} qualified in ${entry.year}${semiResult(entry) && `, coming ${semiResult(entry)}`}.`,
      inFinal(entry),
    ),
  noSemi: (entry: Entry, othersHadOne: boolean): Speech =>
    sentences(
      othersHadOne
        ? say`${country(entry.country)} qualified automatically in ${entry.year}, with no semi-final.`
        : say`There was no semi-final in ${entry.year}, and ${country(entry.country)} was in the final.`,
      inFinal(entry),
    ),
};
