import type { Context } from '../meaning.js';
import { phraseAt } from '../reading/phrases.js';
import { wordsOf } from '../reading/words.js';
import type { Reading } from '../sentence.js';
import { listed, ofPlayers } from './commands.js';
import { countsMarks, ofAmendment, ofLastMark, withShiftResolved } from './corrections.js';
import { hasBrokenNumber, holds, numbersIn, only, WHO, withoutFiller } from './kinds.js';
import { ofMark, ofTooMany } from './marks.js';
import { lostAtParty } from './lost.js';
import { isAlsoName, piecesOf, type Piece } from './pieces.js';
import { asName } from './players.js';
import { ofQuestion } from './questions.js';
import { LOST, type AwaitingParty, type PartyRequest } from './request.js';
import { rolesIn } from './roles.js';

/** The request that waited, with the part that a bare reply gives. */
function completed(
  pieces: readonly Piece[],
  text: string,
  { missing, request }: AwaitingParty,
  context: Context,
): PartyRequest | undefined {
  if (missing === 'players') {
    const players = listed(pieces, text, context)?.players;
    return players && { ...request, players };
  }
  const [points, ...others] = numbersIn(pieces);
  if (missing === 'round') {
    const [which] = pieces.flatMap(({ value }) => value ?? []);
    const round = pieces.find((each) => each.round)?.round ?? ([undefined, 'semi1', 'semi2'] as const)[which ?? 0];
    return round && { ...request, round };
  }
  if (missing === 'points' && hasBrokenNumber(pieces, text)) return { ...request, flaw: 'notWhole' };
  if (missing === 'points')
    return points !== undefined && others.length === 0 && only(pieces, 'number', 'points', 'gives', 'me')
      ? { ...request, points }
      : undefined;
  const roles = rolesIn(pieces, context, missing === 'country');
  if (!roles || !only(roles.pieces, ...WHO, 'country', 'past', 'points')) return undefined;
  const { player, country, heard } = roles;
  if (missing === 'country') return (country ?? heard) && !player ? { ...request, country, heard } : undefined;
  const name = player ?? (country && asName(text));
  return name === undefined || (player !== undefined && country) ? undefined : { ...request, player: name };
}

/** Spanish has one word for "no" and "not". Straight before a mark or a correction, it is the first. */
function withOpeningNo(pieces: readonly Piece[], { phrases }: Context): readonly Piece[] {
  const [first, ...rest] = pieces;
  const isNo =
    first?.kind === 'not' &&
    !first.words.includes(' ') &&
    phraseAt('controls', wordsOf(first.words, phrases.lexicon), 0, phrases.lexicon)?.value === 'no' &&
    holds(withoutFiller(rest).slice(0, 1), 'instead', 'undo', 'number', 'gives', 'name');
  return isNo ? [{ ...first, kind: 'instead' }, ...rest] : pieces;
}

function isOfNoUse(piece: Piece, { phrases }: Context): boolean {
  return piece.kind === 'other' && !isAlsoName(piece, phrases.lexicon);
}

/** What a sentence asks of the party, if anything. */
export function readParty(text: string, reading: Reading, context: Context): PartyRequest | undefined {
  const { awaiting } = context;
  const said = withShiftResolved(withOpeningNo(piecesOf(reading.words, context), context));
  const isNamed = holds(said, 'scorecard', 'sweepstake');
  const pieces = isNamed ? said.filter(({ kind }) => kind !== 'result' && kind !== 'never') : said;
  if (holds(pieces, 'never')) return undefined;
  const reply = awaiting?.kind === 'party' ? completed(pieces, text, awaiting, context) : undefined;
  if (reply) return reply;
  if (countsMarks(pieces)) return LOST;
  if (!isNamed && pieces.some((each) => isOfNoUse(each, context))) return lostAtParty(pieces, reading);
  const [years, rounds] = [pieces.filter(({ kind }) => kind === 'year'), pieces.filter(({ kind }) => kind === 'round')];
  if (new Set(years.map(({ value }) => value)).size > 1 || new Set(rounds.map(({ round }) => round)).size > 1)
    return undefined;
  const parts =
    ofPlayers(pieces, text, context) ??
    ofMark(pieces, text, context) ??
    ofLastMark(pieces, text, context) ??
    ofAmendment(pieces, text, context) ??
    ofTooMany(pieces) ??
    ofQuestion(pieces, context);
  if (!parts) return isNamed ? { kind: 'party', act: 'unclear', isTentative: true } : lostAtParty(pieces, reading);
  return { kind: 'party', ...parts, year: years[0]?.value, round: rounds[0]?.round };
}
