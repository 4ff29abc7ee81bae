import { UNNAMED } from '../../domain/party/scorecard.js';
import type { Context } from '../meaning.js';
import { CARD, holds, numbersIn, only } from './kinds.js';
import type { Piece, PieceKind } from './pieces.js';
import { playersIn } from './players.js';
import type { Parts, PartyAct } from './request.js';

/** The players of a list, if nothing else is in the sentence but `kinds`. Empty for some who were not named. */
export function listed(
  pieces: readonly Piece[],
  text: string,
  context: Context,
  ...kinds: PieceKind[]
): Pick<Parts, 'players'> | undefined {
  const { names, rest } = playersIn(pieces, text, context.phrases.lexicon);
  if (!only(rest, 'me', 'alone', 'group', 'players', 'number', ...kinds)) return undefined;
  const [count] = numbersIn(rest);
  if (count !== undefined && count !== names.length)
    return { players: count === 1 && names.length === 0 ? [UNNAMED] : [] };
  if (names.length > 0) return { players: names };
  return holds(rest, 'alone') ? { players: [UNNAMED] } : holds(rest, 'group') ? { players: [] } : {};
}

/** Starts a scorecard or a sweepstake, or adds to its players. */
export function ofPlayers(pieces: readonly Piece[], text: string, context: Context): Parts | undefined {
  const as = (act: PartyAct, ...kinds: PieceKind[]): Parts | undefined => {
    const list = listed(pieces, text, context, ...kinds);
    return list && { act, ...list };
  };
  const isOpening =
    holds(pieces, 'start', 'deal') || (holds(pieces, 'to') && holds(pieces, 'name', 'group') && !holds(pieces, 'ask'));
  if (holds(pieces, 'sweepstake', 'deal'))
    return isOpening ? as('deal', 'sweepstake', 'deal', 'start', 'ask') : undefined;
  // Names alone may be the players of a scorecard that has just been started.
  const bare =
    holds(pieces, 'name') && holds(pieces, 'and') && !holds(pieces, 'to', 'number') ? as('start') : undefined;
  if (bare?.players?.length) return { ...bare, isTentative: true, isFarFetched: true };
  if (holds(pieces, 'add')) {
    const parts = as('add', 'add', ...CARD);
    return (
      parts && (holds(pieces, ...CARD, 'players', 'group') ? parts : parts.players && { ...parts, isTentative: true })
    );
  }
  if (
    holds(pieces, 'start') &&
    holds(pieces, 'gives') &&
    holds(pieces, 'round', 'year') &&
    !holds(pieces, 'number', ...CARD)
  )
    return as('start', 'start', 'gives', 'points');
  return isOpening && holds(pieces, 'scorecard', ...(holds(pieces, 'start') ? CARD : []))
    ? as('start', 'start', 'ask', 'past', ...CARD)
    : undefined;
}
