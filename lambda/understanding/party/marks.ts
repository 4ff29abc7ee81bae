import type { Context } from '../meaning.js';
import { has } from '../sign.js';
import { CARD, hasBrokenNumber, holds, isGivenToUs, numbersIn, OF_A_MARK, only, WHO } from './kinds.js';
import type { Piece } from './pieces.js';
import type { Parts } from './request.js';
import { rolesIn } from './roles.js';
import { marksIn } from './several.js';

/** "Give Sweden ten" can be nothing else, and "Sweden gives Norway ten" may be about the contest. */
function isOrder(said: readonly Piece[]): boolean {
  return said.find(({ kind }) => kind === 'country' || kind === 'gives')?.kind === 'gives';
}

function ofSeveral(said: readonly Piece[], text: string, context: Context): Parts | undefined {
  const [first, ...more] = hasBrokenNumber(said, text) ? [] : (marksIn(said, text, context) ?? []);
  const isFollowUp = !holds(said, 'gives') && has(context.last ?? [], 'points|give');
  if (!first || more.length === 0 || isFollowUp) return undefined;
  // "Anna meant eight and Ben meant six" is about their last songs, and not the one on stage.
  const isCorrection = holds(said, 'instead') && !holds(said, 'thisOne') && !first.country && !first.heard;
  return { act: isCorrection ? 'correct' : 'mark', ...first, more, isTentative: isCorrection || !isOrder(said) };
}

export function ofMark(said: readonly Piece[], text: string, context: Context): Parts | undefined {
  const hasVerb = holds(said, 'gives', 'gave');
  if (holds(said, 'ask', 'remove') || !(hasVerb || holds(said, 'number'))) return undefined;
  // "Five songs from Sweden" counts them.
  if (said.some(({ kind }, at) => kind === 'song' && said[at - 1]?.kind === 'number')) return undefined;
  // The "sorry" of "sorry, it was nine" is an opener, and does not arrive.
  const isRestated =
    holds(said, 'past') && !holds(said, 'we', 'year', 'round') && only(said, 'past', 'number', 'points');
  if (isRestated && numbersIn(said).length === 1 && !hasBrokenNumber(said, text))
    return context.last ? undefined : { act: 'correct', points: numbersIn(said)[0], isTentative: true };
  const several = ofSeveral(said, text, context);
  if (several) return several;
  const roles = rolesIn(said, context, true);
  const pieces = roles?.pieces ?? said;
  const isOfAll =
    hasVerb && !holds(pieces, ...WHO) && holds(pieces, 'country', 'thisOne') && pieces.some(({ isAll }) => isAll);
  const rest = isOfAll ? pieces.filter(({ isAll }) => !isAll) : pieces;
  // "That should have been a nine" is in the past.
  const tense =
    holds(pieces, 'instead') && !holds(pieces, 'country')
      ? (['past'] as const)
      : holds(pieces, 'gave')
        ? (['has'] as const)
        : [];
  if (!only(rest, ...OF_A_MARK, ...tense, 'notWhole') || isGivenToUs(pieces)) return undefined;
  const numbers = numbersIn(pieces);
  const isNotWhole = hasBrokenNumber(pieces, text);
  if (!roles || (numbers.length > 1 && !isNotWhole)) return undefined;
  const { player, country, heard, isDoubtful } = roles;
  const [points] = numbers;
  const isOnStage = holds(pieces, 'thisOne');
  if (points === undefined && holds(pieces, 'song')) return undefined;
  // Only its tone makes a question of "Anna has scored Greece".
  if (points === undefined && (!(country || isOnStage) || (player && !holds(pieces, 'gives')))) return undefined;
  if (isOfAll)
    return points === undefined || isNotWhole
      ? undefined
      : { act: 'mark', country, heard, points, isOfAll, isTentative: true };
  // After a question about the contest, "make that two" varies the question.
  if (holds(pieces, 'instead') && !country && !heard && !isOnStage && !isNotWhole)
    return context.last ? undefined : { act: 'correct', player, points, isTentative: true };
  const parts: Parts = { act: 'mark', player, country, heard, ...(isNotWhole ? { flaw: 'notWhole' } : { points }) };
  if (holds(pieces, ...CARD) || isOnStage) return parts;
  // "We gave Sweden twelve" and "give Sweden's points in 2012" may be about the contest.
  if (hasVerb) return { ...parts, isTentative: isDoubtful || holds(pieces, 'gave') || points === undefined };
  const isFollowUp = has(context.last ?? [], 'points|give');
  const isBare = !holds(pieces, 'year', 'round', 'we') && (country !== undefined || holds(pieces, 'points'));
  const isInShowsStyle = holds(pieces, 'points') && holds(pieces, 'to') && country !== undefined;
  return isBare && !isFollowUp ? { ...parts, isTentative: !isInShowsStyle } : undefined;
}

/** Marks that could not be told apart. */
export function ofTooMany(said: readonly Piece[]): Parts | undefined {
  const isOfMarks = numbersIn(said).length > 1 && holds(said, 'gives') && only(said, ...OF_A_MARK);
  return isOfMarks && !isGivenToUs(said) ? { act: 'mark', flaw: 'several', isTentative: !isOrder(said) } : undefined;
}
