import type { Party } from '../../domain/party/party.js';
import type { PartyAct, PartyRequest } from '../../understanding/party/request.js';
import { EarlyAnswer, type Answer } from '../answer.js';
import type { Turn } from '../turn.js';
import { compare } from './comparing.js';
import { amend, unclear, undo, unmark } from './marking.js';
import { add, deleteScorecard, remove, start, whoPlays } from './players.js';
import { withSavedParty, type Outcome } from './saved.js';
import { markAll } from './several.js';
import { scorecardAsked } from './shows.js';
import { bottom, marks, ranking, reveal, top, unscored } from './standings.js';
import { deal, deleteDeal, hands, holder, sweepstakePlace, sweepstakeWinner } from './sweepstake.js';

type Decide = (turn: Turn, party: Party, request: PartyRequest) => Outcome;

// prettier-ignore
const ACTS: Readonly<Record<Exclude<PartyAct, 'help'>, Decide>> = {
  start, add, remove, delete: deleteScorecard, mark: markAll, correct: markAll, amend, unclear, unmark, undo, marks, unscored, top, bottom, ranking, reveal,
  compare, closest: compare, deal, hands, holder, sweepstakeWinner, sweepstakePlace, deleteDeal,
  players: (turn, party, request) => whoPlays(turn, scorecardAsked(turn, party, request)),
};

/** Every answer is an aside, so that no first name reaches a card, which the Alexa app would keep. */
export async function hostParty(turn: Turn, request: PartyRequest): Promise<Answer> {
  const { act } = request;
  if (act === 'help') return { speech: turn.phrases.party.help, aside: true };
  const answer = await withSavedParty(turn, (party) => {
    try {
      return ACTS[act](turn, party, request);
    } catch (error) {
      if (error instanceof EarlyAnswer) return error.answer;
      throw error;
    }
  });
  // What was asked before the party took its turn is no longer under discussion.
  return {
    ...answer,
    aside: true,
    state: { last: undefined, more: undefined, ...(answer.focus && { focus: answer.focus }) },
  };
}
