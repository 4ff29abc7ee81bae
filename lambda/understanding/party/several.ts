import type { Context } from '../meaning.js';
import { holds, numbersIn, OF_A_MARK, only, WHO } from './kinds.js';
import { isAlsoName, type Piece } from './pieces.js';
import { playersIn } from './players.js';
import type { MarkSaid } from './request.js';
import { rolesIn } from './roles.js';

interface Clause extends Omit<MarkSaid, 'player'> {
  readonly players: readonly string[];
  /** It says "this one". */
  readonly isOnStage: boolean;
}

/** The Sara of "Sara e Luca danno nove" must not be passed over as the verb "sarà". */
function withNamesFound(pieces: readonly Piece[], { phrases }: Context): Piece[] {
  return pieces.map((each, at) => {
    const isListed = holds(pieces.slice(at + 1, at + 2), 'and', 'number') || pieces[at - 1]?.kind === 'and';
    const isName = isListed && holds([each], 'filler', 'other', 'past') && isAlsoName(each, phrases.lexicon);
    return isName ? { kind: 'name', words: each.words } : each;
  });
}

/** Parted at "and", and where a comma was not heard: "Anna eight Ben six". */
function runsIn(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const [at, each] of pieces.entries()) {
    const run = runs.at(-1) ?? [];
    const isNextPlayer =
      each.kind === 'name' &&
      holds(run, ...WHO) &&
      holds(run, 'number') &&
      holds(pieces.slice(at), 'number') &&
      run.at(-1)?.kind !== 'to';
    if (each.kind === 'and') runs.push([]);
    else if (isNextPlayer) runs.push([each]);
    else run.push(each);
  }
  return runs.filter((run) => !only(run) || holds(run, 'we'));
}

function clauseOf(run: readonly Piece[], others: readonly string[], context: Context): Clause | undefined {
  const roles = rolesIn(run, context, true);
  const [points, ...more] = numbersIn(roles?.pieces ?? []);
  if (!roles || points === undefined || more.length > 0 || !only(roles.pieces, ...OF_A_MARK)) return undefined;
  const { player, country, heard, pieces } = roles;
  // "And Mark Norway eight" must not pass for the last player's.
  const mayHidePlayer = pieces.some((each) => each.kind === 'gives' && isAlsoName(each, context.phrases.lexicon));
  if (player === undefined && (others.length > 0 || mayHidePlayer || holds(pieces, 'we'))) return undefined;
  const isOnStage = pieces.some(({ kind, isObject }) => kind === 'thisOne' && !isObject);
  return { players: player === undefined ? [] : [...others, player], country, heard, points, isOnStage };
}

function clausesIn(pieces: readonly Piece[], text: string, context: Context): Clause[] | undefined {
  const clauses: Clause[] = [];
  let waiting: string[] = [];
  for (const run of runsIn(withNamesFound(pieces, context))) {
    if (holds(run, 'number')) {
      const clause = clauseOf(run, waiting, context);
      if (!clause) return undefined;
      clauses.push(clause);
      waiting = [];
    } else {
      const { names, rest } = playersIn(run, text, context.phrases.lexicon);
      if (names.length === 0 || !only(rest)) return undefined;
      waiting.push(...names);
    }
  }
  return waiting.length > 0 ? undefined : clauses;
}

const hasTarget = ({ country, heard, isOnStage }: Clause): boolean => isOnStage || (country ?? heard) !== undefined;

/** The marks of a sentence. One that names no player or no song has those of the one before. Nothing if in doubt. */
export function marksIn(pieces: readonly Piece[], text: string, context: Context): MarkSaid[] | undefined {
  const clauses = clausesIn(pieces, text, context) ?? [];
  const [first] = clauses;
  const targets = clauses.filter(hasTarget);
  if (!first || (!hasTarget(first) && targets.length > 1)) return undefined;
  if (first.players.length === 0 && clauses.some(({ players }) => players.length > 0)) return undefined;
  const marks = clauses.flatMap(({ points }, at) => {
    const soFar = clauses.slice(0, at + 1);
    // "Anna ten and Ben eight for Sweden" names its song last.
    const { country, heard } = soFar.findLast(hasTarget) ?? targets[0] ?? first;
    const players = soFar.findLast((each) => each.players.length > 0)?.players ?? [undefined];
    return players.map((player) => ({ player, country, heard, points }));
  });
  const distinct = new Set(marks.map(({ player, country, heard }) => [player, country, heard].join('|')));
  return distinct.size === marks.length ? marks : undefined;
}
