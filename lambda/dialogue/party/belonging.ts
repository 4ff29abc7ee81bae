import { MINUTE } from '../../domain/local-time.js';
import { isOfThisEvening } from '../../domain/party/party.js';
import { countMarks, namesOn } from '../../domain/party/scorecard.js';
import { SWEEPSTAKE_ACTS, type PartyRequest } from '../../understanding/party/request.js';
import type { Turn } from '../turn.js';
import { findPlayer } from './players.js';
import { savedParty } from './saved.js';
import { findScorecard } from './shows.js';

const STILL_CORRECTING = 5 * MINUTE;

/** Whether this household's party gives the words of a tentative request a meaning. */
export async function isOfThisParty(turn: Turn, request: PartyRequest): Promise<boolean> {
  const party = await savedParty(turn);
  if (!party) return false;
  const { act, player } = request;
  if (SWEEPSTAKE_ACTS.some((each) => each === act)) {
    const players = party.sweepstake?.hands.map((hand) => hand.player);
    return players !== undefined && (!player || findPlayer(turn, player, players) !== undefined);
  }
  const card = findScorecard(turn, party, request);
  if (!card) return false;
  const isFresh = turn.now - card.at < STILL_CORRECTING;
  if (act === 'start') return isFresh && countMarks(card) === 0;
  if (act === 'correct' && !isFresh) return false;
  if (act === 'amend') return isOfThisEvening(card, turn.now);
  // "What did we give Malta" is about the home country again once the party is over.
  const isAnyDay = act === 'closest' || (player !== undefined && act !== 'unclear');
  const isInTime = isAnyDay || isOfThisEvening(card, turn.now);
  return isInTime && (!player || findPlayer(turn, player, namesOn(card)) !== undefined);
}
