import type { Context } from '../meaning.js';
import { has } from '../sign.js';
import { CARD, hasBrokenNumber, holds, isGivenToUs, numbersIn, OF_A_MARK, only, WHO } from './kinds.js';
import type { Piece } from './pieces.js';
import type { MarkSaid, Parts } from './request.js';
import { rolesIn } from './roles.js';
import { marksIn } from './several.js';

function ofSeveral(said: readonly Piece[], text: string, context: Context): Parts | undefined {
  const [first, ...more] = hasBrokenNumber(said, text) ? [] : (marksIn(said, text, context) ?? []);
  const isOrder = said.find(({ kind }) => kind === 'country' || kind === 'gives')?.kind === 'gives';
  const isFollowUp = !holds(said, 'gives') && has(context.last ?? [], 'points|give');
  return first && more.length > 0 && !isFollowUp ? { act: 'mark', ...first, more, isTentative: !isOrder } : undefined;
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
  const isSeveral = numbersIn(said).length > 1;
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
  if (!roles || (numbers.length > 1 && !isNotWhole))
    return isSeveral && holds(said, 'gives')
      ? {
          act: 'mark',
          flaw: 'several',
          isTentative: said.find(({ kind }) => kind === 'country' || kind === 'gives')?.kind !== 'gives',
        }
      : undefined;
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

/** "Eight, not seven", "that was Ben, not Anna" and "not Greece, Malta" name what was wrong in the last mark. */
export function ofAmendment(said: readonly Piece[], text: string, context: Context): Parts | undefined {
  if (!holds(said, 'not') || context.last || hasBrokenNumber(said, text)) return undefined;
  const isPart = ({ kind }: Piece): boolean => kind === 'name' || kind === 'country' || kind === 'number';
  // Of two, the first is the Spanish "no".
  const pieces = said[0]?.kind === 'not' && holds(said.slice(1), 'not') ? said.slice(1) : said;
  const at = pieces.findIndex(({ kind }) => kind === 'not');
  const wrong = pieces.slice(at).find(isPart);
  const rest = pieces.filter((each, index) => each !== wrong && index !== at);
  if (!wrong || !holds(rest, wrong.kind) || !only(rest, ...OF_A_MARK, 'past', 'has') || holds(rest, 'thisOne', 'year'))
    return undefined;
  const [right, denied] = [rest, [wrong]].map((part): MarkSaid | undefined => {
    const [roles, [points, ...others]] = [rolesIn(part, context, false), numbersIn(part)];
    return roles && !roles.heard && others.length === 0
      ? { player: roles.player, country: roles.country, points }
      : undefined;
  });
  return right && denied && { act: 'amend', ...right, denied, isTentative: true, isFarFetched: true };
}

/** At a party, "give the goth ones from Denmark seven points" is a mark that was not understood, and no question. */
export function looksLikeMark(pieces: readonly Piece[]): boolean {
  const isWhole = (['gives', 'country', 'number', 'points'] as const).every(
    (kind) => pieces.filter((each) => each.kind === kind).length === 1,
  );
  return isWhole && !holds(pieces, 'ask', 'year', 'past', 'we');
}
