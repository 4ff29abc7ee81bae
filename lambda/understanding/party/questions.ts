import type { Context } from '../meaning.js';
import { ASKING, CARD, holds, isChange, isGivenToUs, numbersIn, only, WHO } from './kinds.js';
import type { Piece, PieceKind } from './pieces.js';
import type { Parts, PartyAct } from './request.js';
import { rolesIn, type Roles } from './roles.js';

function asksWho(pieces: readonly Piece[]): boolean {
  return pieces.some(({ isOfPerson }) => isOfPerson);
}

function isGiver(pieces: readonly Piece[], kind: PieceKind): boolean {
  return pieces.some((each, at) => each.kind === kind && pieces[at - 1]?.kind === 'from');
}

interface Question {
  readonly act: PartyAct;
  /** The word that asks it, and the others that it can use. */
  readonly word: PieceKind;
  readonly others: readonly PieceKind[];
  /** Whether it is surely, or perhaps, about a scorecard that the sentence does not name. */
  readonly isSure?: (pieces: readonly Piece[]) => boolean;
  readonly isLikely?: (pieces: readonly Piece[]) => boolean;
}

const always = (): boolean => true;
const isOfScores = (pieces: readonly Piece[]): boolean => holds(pieces, 'scores');
const isOfUs = (pieces: readonly Piece[]): boolean => holds(pieces, 'we', ...WHO);
/** "Who is our favourite" may be, and "when were we last" is not. */
const isOfOurPick = (pieces: readonly Piece[]): boolean =>
  holds(pieces, ...WHO) ||
  (isGiver(pieces, 'we') && !holds(pieces, 'past')) ||
  (holds(pieces, 'we') && holds(pieces, 'likes', 'gives', 'gave')) ||
  (holds(pieces, 'we') && (asksWho(pieces) || holds(pieces, 'number', 'song')) && !holds(pieces, 'past'));
const OF_MARKS = [...ASKING, ...WHO, 'points', 'song'] as const;
const OF_A_PICK = [...OF_MARKS, 'likes', 'gives', 'gave'] as const;
const isOfLiking = (pieces: readonly Piece[]): boolean => isOfUs(pieces) && holds(pieces, 'likes', 'gives', 'gave');

// prettier-ignore
const QUESTIONS: readonly Question[] = [
  { act: 'undo', word: 'undo', others: [...WHO, 'points', 'remove', 'bottom'], isSure: always },
  { act: 'unscored', word: 'unscored', others: [...OF_MARKS, 'country', 'gives', 'gave', 'not'], isSure: always },
  { act: 'unscored', word: 'not', others: [...OF_MARKS, 'country', 'gives', 'gave'], isLikely: (pieces) => (isOfUs(pieces) || !holds(pieces, 'points', 'past')) && holds(pieces, 'gives', 'gave') },
  { act: 'closest', word: 'closest', others: [...ASKING, 'compare', 'players', 'group', 'points', 'won'], isSure: isOfScores, isLikely: always },
  { act: 'compare', word: 'compare', others: [...ASKING, 'me', 'points', 'top', 'won', 'result'], isSure: isOfScores, isLikely: isOfUs },
  { act: 'reveal', word: 'reveal', others: ['ask', 'me', 'points', 'top', 'won', 'gives'], isSure: isOfScores, isLikely: always },
  { act: 'bottom', word: 'bottom', others: OF_A_PICK, isLikely: isOfOurPick },
  { act: 'top', word: 'top', others: [...OF_A_PICK, 'number', 'won'], isLikely: isOfOurPick },
  { act: 'bottom', word: 'least', others: OF_A_PICK, isLikely: isOfLiking },
  { act: 'top', word: 'most', others: OF_A_PICK, isLikely: isOfLiking },
  { act: 'top', word: 'won', others: [...ASKING, 'me', 'song'] },
  { act: 'players', word: 'players', others: ['ask', 'me'], isLikely: always },
];

function ofScorecard({ player, country, pieces }: Roles): Parts | undefined {
  const question = QUESTIONS.find(({ word, others }) => holds(pieces, word) && only(pieces, word, ...CARD, ...others));
  const isSure = holds(pieces, 'scorecard') || question?.isSure?.(pieces) === true;
  if (!question || !(isSure || isOfScores(pieces) || question.isLikely?.(pieces))) return undefined;
  const [points] = numbersIn(pieces);
  return { act: points === undefined ? question.act : 'ranking', player, country, points, isTentative: !isSure };
}

function ofRemoval({ player, country, pieces }: Roles): Parts | undefined {
  // "Delete the last" takes back a mark.
  if (holds(pieces, 'bottom') && only(pieces, 'remove', 'bottom', 'points', ...WHO))
    return { act: 'undo', player, isTentative: true, isFarFetched: true };
  const whatWasGiven = country && holds(pieces, 'gave') ? ([...ASKING, 'gave'] as const) : [];
  const [points, ...others] = numbersIn(pieces);
  const usable = ['remove', 'undo', 'country', 'song', 'points', 'gives', 'players', 'number'] as const;
  if (!only(pieces, ...usable, ...whatWasGiven, ...CARD, ...WHO) || others.length > 0) return undefined;
  const isTentative = !holds(pieces, 'scorecard');
  if (country)
    return { act: 'unmark', player, country, isTentative, ...(points !== undefined && { denied: { points } }) };
  if (points !== undefined) return undefined;
  if (holds(pieces, 'undo')) return undefined;
  // "Remove Ben from the scores" is not "remove Ben's scores".
  const isOfTheirMarks = pieces.some(({ kind }, at) => kind === 'scores' && !holds(pieces.slice(0, at), 'from'));
  if (player)
    return isOfTheirMarks || holds(pieces, 'points', 'gives', 'song')
      ? undefined
      : { act: 'remove', player, isTentative };
  return holds(pieces, ...CARD) && !holds(pieces, 'song') ? { act: 'delete', isTentative } : undefined;
}

function ofMarks({ player, country, heard, pieces }: Roles): Parts | undefined {
  const isOfOne = country !== undefined || heard !== undefined || holds(pieces, 'thisOne');
  const isOfParty = holds(pieces, ...CARD) || player !== undefined || (isOfOne && holds(pieces, 'we', 'group'));
  // The answer has the country's place.
  const place =
    country && holds(pieces, ...CARD) && !holds(pieces, 'song') ? (['result', 'top', 'bottom'] as const) : [];
  return isOfParty && only(pieces, 'gives', 'gave', 'group', 'country', 'thisOne', ...place, ...OF_MARKS, ...CARD)
    ? { act: isOfOne ? 'marks' : 'ranking', player, country, heard, isTentative: !holds(pieces, 'scorecard') }
    : undefined;
}

function ofSweepstake({ player, country, pieces }: Roles): Parts | undefined {
  const isNamed = holds(pieces, 'sweepstake');
  if (isNamed && holds(pieces, 'remove'))
    return only(pieces, 'sweepstake', 'remove', 'me') ? { act: 'deleteDeal' } : undefined;
  if (isNamed && holds(pieces, 'won', 'top'))
    return only(pieces, 'sweepstake', 'won', 'top', 'gives', 'song', 'group', ...ASKING, ...WHO)
      ? { act: 'sweepstakeWinner' }
      : undefined;
  const place = pieces.find(({ kind, value }) => kind === 'other' && value !== undefined);
  if (isNamed && (place || holds(pieces, 'bottom')))
    return only(
      pieces.filter((each) => each !== place),
      'sweepstake',
      'song',
      ...(place ? [] : ['bottom' as const]),
      ...ASKING,
    )
      ? { act: 'sweepstakePlace', points: place?.value }
      : undefined;
  if (isNamed && player !== undefined && pieces.some(({ isOfManner }) => isOfManner))
    return only(pieces, 'sweepstake', ...ASKING, ...WHO) ? { act: 'sweepstakePlace', player } : undefined;
  if (!only(pieces, 'sweepstake', 'country', 'players', 'reveal', ...ASKING, ...WHO)) return undefined;
  const act = country ? 'holder' : 'hands';
  if (isNamed) return { act, player, country };
  if (holds(pieces, 'year', 'round', 'we')) return undefined;
  // "Read out Ben's countries" has no question word.
  if (player && !country && holds(pieces, 'has') && !holds(pieces, 'ask'))
    return { act, player, isTentative: true, isFarFetched: true };
  const isAsked = holds(pieces, 'ask') && holds(pieces, 'has', 'me');
  return isAsked && (country !== undefined) !== (player !== undefined)
    ? { act, player, country, isTentative: !(country && asksWho(pieces)) }
    : undefined;
}

/** Whatever is asked of a scorecard or a sweepstake that is there already. */
export function ofQuestion(said: readonly Piece[], context: Context): Parts | undefined {
  const roles = rolesIn(said, context, false);
  if (!roles || isGivenToUs(said) || isChange(said)) return undefined;
  const { pieces } = roles;
  if (holds(pieces, 'help')) {
    const isOfParty = holds(pieces, 'scorecard', 'sweepstake');
    return isOfParty && only(pieces, 'help', 'sweepstake', 'start', 'me', ...CARD, ...ASKING)
      ? { act: 'help' }
      : undefined;
  }
  // All that a player can get is countries.
  const isOfHand =
    roles.player && !roles.country && !holds(pieces, 'from') && pieces.some(({ isGetting }) => isGetting);
  if (isOfHand || holds(pieces, 'sweepstake'))
    return ofSweepstake({ ...roles, pieces: pieces.map((each) => (each.isGetting ? { ...each, kind: 'has' } : each)) });
  const asked = ofScorecard(roles);
  if (asked) return asked;
  if (holds(pieces, 'remove', 'undo')) return ofRemoval(roles);
  // "What has Sweden got from us" and "what did Anna have for Sweden" need no verb of giving.
  const isOfMark =
    roles.country &&
    holds(pieces, 'ask') &&
    (isGiver(pieces, 'we') || isGiver(pieces, 'me') || (roles.player && holds(pieces, 'has') && holds(pieces, 'to')));
  if (isOfMark || holds(pieces, ...CARD, 'gives', 'gave')) return ofMarks(roles);
  // Beside a player and a country, "what" and "how many" can ask for nothing else.
  const isOpen = holds(pieces, 'points') || pieces.some(({ kind, isYesOrNo }) => kind === 'ask' && !isYesOrNo);
  const mark = roles.player && roles.country && isOpen && !holds(pieces, 'song', 'year') ? ofMarks(roles) : undefined;
  return mark ? { ...mark, isFarFetched: true } : ofSweepstake(roles);
}
