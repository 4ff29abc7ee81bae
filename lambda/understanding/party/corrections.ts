import type { Context } from '../meaning.js';
import { hasBrokenNumber, holds, numbersIn, OF_A_MARK, only, WHO, withoutFiller } from './kinds.js';
import { ofPartyWord, type Piece } from './pieces.js';
import type { MarkSaid, Parts } from './request.js';
import { rolesIn } from './roles.js';

/** "Raise it to ten" changes a mark. "Raise it two" is left with a word that nothing can use. */
export function withShiftResolved(pieces: readonly Piece[]): readonly Piece[] {
  if (!holds(pieces, 'shift')) return pieces;
  const words = withoutFiller(pieces);
  if (words[words.findLastIndex(({ kind }) => kind === 'number') - 1]?.kind !== 'to') return pieces;
  return pieces.flatMap((each) => (each.kind === 'shift' ? ofPartyWord('change', each.words) : each));
}

/** The two of "change the last two scores" is no mark. */
export function countsMarks(pieces: readonly Piece[]): boolean {
  if (!holds(pieces, 'instead', 'undo')) return false;
  const words = withoutFiller(pieces);
  return words.some((each, at) => {
    if (each.kind !== 'number') return false;
    const [before, after] = [pieces[pieces.indexOf(each) - 1], words.slice(at + 1)];
    // "Votes" and "notes" are verbs too.
    const isOfMarks = holds(after.slice(0, 1), 'scores', 'bottom') || (after.length === 1 && holds(after, 'gives'));
    return isOfMarks || before?.kind === 'bottom' || before?.kind === 'undo';
  });
}

/** "Change the last mark to eight". */
export function ofLastMark(said: readonly Piece[], text: string, context: Context): Parts | undefined {
  const [points, ...others] = numbersIn(said);
  const isOfLast = holds(said, 'undo') || (holds(said, 'bottom') && holds(said, 'instead'));
  if (!isOfLast || points === undefined || others.length > 0 || hasBrokenNumber(said, text)) return undefined;
  const roles = holds(said, 'gives', 'instead') ? rolesIn(said, context, false) : undefined;
  return roles &&
    !roles.heard &&
    only(roles.pieces, 'undo', 'bottom', 'gives', 'points', 'scores', 'number', 'past', ...WHO)
    ? { act: 'correct', player: roles.player, points, isTentative: true }
    : undefined;
}

/** "Change the seven to a five" says what "not seven, five" does. */
function withOldMarkDenied(pieces: readonly Piece[]): readonly Piece[] {
  const isSwap = holds(pieces, 'instead') && !holds(pieces, 'not', 'and') && numbersIn(pieces).length === 2;
  const at = pieces.findIndex(({ kind }) => kind === 'number');
  return isSwap ? pieces.toSpliced(at, 0, { kind: 'not', words: '' }) : pieces;
}

/** "Eight, not seven", "that was Ben, not Anna" and "not Greece, Malta" name what was wrong in the last mark. */
export function ofAmendment(spoken: readonly Piece[], text: string, context: Context): Parts | undefined {
  const said = withOldMarkDenied(spoken);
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
