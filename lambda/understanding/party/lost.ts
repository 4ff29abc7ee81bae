import type { Reading } from '../sentence.js';
import { has, is, type Draft } from '../sign.js';
import { holds, isChange, isGivenToUs } from './kinds.js';
import type { Piece } from './pieces.js';
import { asName } from './players.js';
import { LOST, type PartyRequest } from './request.js';
import { isOfResults } from './telltales.js';

/** "Give the goth ones from Denmark seven points". */
function looksLikeMark(pieces: readonly Piece[]): boolean {
  const isWhole = (['gives', 'country', 'number', 'points'] as const).every(
    (kind) => pieces.filter((each) => each.kind === kind).length === 1,
  );
  return isWhole && !holds(pieces, 'ask', 'past', 'we');
}

/** "That was meant for Malta, not Greece", or "change the last one", though Change is a song. */
function looksLikeCorrection(pieces: readonly Piece[]): boolean {
  const isOrder = pieces[0]?.kind === 'undo' || isChange(pieces);
  if (isOrder && holds(pieces, 'bottom', 'scores', 'notWhole')) return true;
  const at = pieces.findIndex(({ kind }) => kind === 'not');
  const isChoice = at > 0 && holds(pieces.slice(0, at), 'country') && holds(pieces.slice(at), 'country');
  return isChoice && pieces.every(({ kind, isYesOrNo }) => kind !== 'ask' || isYesOrNo);
}

/** With one of these, "we" is the home country at a party too. */
const OF_HISTORY =
  'ever|overall|number|calendar|ago|last|latest|earliest|city|name|round|total|than|sing|noun:spokesperson';

/** "Which song did we rate the best" would be answered with the home country's votes. */
function isOfOurMarks(pieces: readonly Piece[], concepts: Draft): boolean {
  if (!has(concepts, 'we|us') || isGivenToUs(pieces)) return false;
  const isOfGiving = has(concepts, 'we') && has(concepts, 'give|vote|friend|favourite');
  return (isOfGiving || holds(pieces, 'scores', 'unscored')) && !has(concepts, OF_HISTORY);
}

/** No act or city gives points or draws a country, so the Ben who does may be a guest, and not half of Ben & Tan. */
function guestIn(concepts: Draft): string | undefined {
  const act = concepts.find((each) => is(each, 'name|city') && !each.words.includes(' '));
  return act && has(concepts, 'give|vote|noun:slot') ? asName(act.words) : undefined;
}

/** A sentence that the party cannot read may still have been said to it. Then it is owned up to, and not answered. */
export function lostAtParty(pieces: readonly Piece[], { concepts, meaning }: Reading): PartyRequest | undefined {
  if (holds(pieces, 'year')) return undefined;
  if (looksLikeMark(pieces) || looksLikeCorrection(pieces)) return LOST;
  if (!isOfResults(meaning)) return undefined;
  if (isOfOurMarks(pieces, concepts)) return LOST;
  const player = has(concepts, 'we') ? undefined : guestIn(concepts);
  return player === undefined ? undefined : { ...LOST, player };
}
