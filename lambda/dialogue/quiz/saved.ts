import * as v from 'valibot';
import type { Game, Result } from '../../domain/quiz/game.js';
import { GAME_KEPT_FOR } from '../../domain/quiz/rules.js';
import { playerNames } from '../../understanding/stored.js';
import type { Answer } from '../answer.js';
import { withoutSpoiler } from '../spoilers/quiz.js';
import type { Scene } from '../turn.js';
import { storedGame, storedResult } from './stored-game.js';

/** Holds the game under way, in format 1, or the result of the last one, in format 2. */
const FIELD = 'quizGame';

export interface Saved {
  readonly at: number;
  readonly game?: Game;
  readonly result?: Result;
}

/** With neither a game nor a result, what was saved is cleared. Throws if it was not written. */
export async function save({ ports, now }: Scene, { game, result }: Omit<Saved, 'at'>): Promise<void> {
  const { seed, names } = game ?? result ?? {};
  const about = { at: now, isNamed: names && true };
  // The listener's item is kept for too long to hold names.
  const value = game
    ? { format: 1, ...about, game: { ...game, names: undefined } }
    : result && { format: 2, ...about, result: { ...result, names: undefined } };
  await Promise.all([
    ports.listener.write(FIELD, value ?? null),
    names && ports.quizNames.write(FIELD, { seed, names }).catch(() => undefined),
  ]);
}

/** Where the names cannot be had, the players go on by number. */
async function namesOf({ ports }: Scene, { seed }: Game | Result): Promise<readonly string[] | undefined> {
  const stored = await ports.quizNames.read().catch(() => undefined);
  const parsed = v.safeParse(v.object({ seed: v.literal(seed), names: playerNames }), stored?.[FIELD]);
  return parsed.success ? parsed.output.names : undefined;
}

/**
 * Saves the game as this answer leaves it, since a screen may close a session without a word (NET-2). Each turn
 * writes the whole game, so one write that fails is made good by the next.
 */
export function withSaving(scene: Scene, answer: Answer): Answer {
  const { quiz: game, played: result } = answer.state ?? {};
  return { ...answer, saving: save(scene, { game, result }).catch(() => undefined) };
}

/** Throws if the table cannot be read. */
export async function readSaved(scene: Scene): Promise<Saved | undefined> {
  const about = { at: v.number(), isNamed: v.optional(v.boolean()) };
  const schema = v.variant('format', [
    v.object({ format: v.literal(1), ...about, game: storedGame }),
    v.object({ format: v.literal(2), ...about, result: storedResult }),
  ]);
  const parsed = v.safeParse(schema, (await scene.ports.listener.read())[FIELD]);
  if (!parsed.success || scene.now - parsed.output.at >= GAME_KEPT_FOR) return undefined;
  const saved = parsed.output;
  const names = saved.isNamed ? await namesOf(scene, saved.format === 1 ? saved.game : saved.result) : undefined;
  return saved.format === 1
    ? { at: saved.at, game: withoutSpoiler(scene, { ...saved.game, names }) }
    : { at: saved.at, result: { ...saved.result, names } };
}

/** Nothing, too, if the table cannot be read. */
export function savedGame(scene: Scene): Promise<Game | undefined> {
  return readSaved(scene).then(
    (saved) => saved?.game,
    () => undefined,
  );
}
