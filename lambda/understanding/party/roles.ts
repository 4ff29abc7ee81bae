import { isCountry } from '../../domain/countries.js';
import { UNNAMED } from '../../domain/party/scorecard.js';
import type { Context } from '../meaning.js';
import { SURE } from '../reading/certainty.js';
import { guessName } from '../reading/names.js';
import { holds } from './kinds.js';
import { isAlsoName, type Piece, type PieceKind } from './pieces.js';
import { asName } from './players.js';
import type { PartyRequest } from './request.js';

/** Neighbouring names are one: "Mary Jane", or an artist's two. */
function withRuns(pieces: readonly Piece[]): Piece[] {
  return pieces.reduce<Piece[]>((all, each) => {
    const last = all.at(-1);
    const isRun = each.kind === 'name' && last?.kind === 'name';
    return isRun ? [...all.slice(0, -1), { ...last, words: `${last.words} ${each.words}` }] : [...all, each];
  }, []);
}

/** "Will gives" and "what did Mark give" name a player, and "I will give" does not. */
function withHiddenPlayer(pieces: readonly Piece[], { phrases }: Context): readonly Piece[] {
  const countries = pieces.filter(({ kind }) => kind === 'country').length;
  const needsCountry = holds(pieces, 'gives', 'gave', 'points') || countries > 1 || !holds(pieces, 'has');
  const mayBeName = (each: Piece): boolean =>
    isAlsoName(each, phrases.lexicon) &&
    (each.kind !== 'country' || (needsCountry && (countries > 1 || holds(pieces, 'thisOne')))) &&
    (!['gives', 'has', 'points', 'number'].includes(each.kind) ||
      pieces.some((other) => other !== each && isLike(other, each)));
  const hidden = holds(pieces, 'name', 'me', 'we') ? undefined : pieces.find(mayBeName);
  return pieces.map((each) => (each === hidden ? { kind: 'name', words: each.words } : each));
}

/** "Mark" is a name only beside another verb, and "Otto" only beside another number. */
function isLike(other: Piece, each: Piece): boolean {
  return each.kind === 'number' ? other.kind === 'number' : ['gives', 'gave', 'has'].includes(other.kind);
}

function countryLike({ words }: Piece, context: Context): PartyRequest['country'] {
  const { signs, likeness } = guessName(words, { credits: [], years: [], countries: [] }, context, false);
  const [code] = signs.length === 1 && likeness >= SURE ? (signs[0]?.list ?? []) : [];
  return isCountry(code) ? code : undefined;
}

export interface Roles extends Pick<PartyRequest, 'player' | 'country' | 'heard'> {
  /** The player's name is a country's too. */
  readonly isDoubtful: boolean;
  /** With the names found. */
  readonly pieces: readonly Piece[];
}

/** Who a sentence is about and which country. Nothing if it names more than one of either. */
export function rolesIn(said: readonly Piece[], context: Context, isMark: boolean): Roles | undefined {
  const pieces = withRuns(withHiddenPlayer(said, context));
  const names = pieces.filter(({ kind }) => kind === 'name');
  const countries = pieces.filter(({ kind }) => kind === 'country');
  const isAfter = (each: Piece, kind: PieceKind): boolean =>
    pieces.findLast((other, at) => at < pieces.indexOf(each) && other.kind !== 'filler')?.kind === kind;
  const verb = pieces.findIndex(({ kind }) => kind === 'gives' || kind === 'number');
  const isTargetKnown = countries.length > 0 || holds(pieces, 'thisOne');
  const mayBePlayer = (each: Piece): boolean => !isMark || isTargetKnown || pieces.indexOf(each) < verb;
  const player = names.find((each) => isAfter(each, 'from')) ?? names.find(mayBePlayer);
  const [target, ...more] = [...countries, ...names.filter((each) => each !== player)];
  if (more.length > 0 || (target && holds(pieces, 'thisOne'))) return undefined;
  const country = target && (target.country ?? countryLike(target, context));
  return {
    player: player ? asName(player.words) : holds(pieces, 'me') ? UNNAMED : undefined,
    country,
    heard: country ? undefined : target?.words,
    isDoubtful: said.some((each) => each.kind === 'country' && each.words === player?.words),
    pieces,
  };
}
