import type { Meaning } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import { route } from '../routes.js';
import type { Turn } from '../turn.js';
import { takeUp } from './between.js';
import { during } from './during.js';
import { savedGame } from './saved.js';
import { askForPlayers } from './setup.js';

/** With nothing of ours in the player, a bare "continue" or "weiter" after a launch may mean a game that was cut off. */
function mayMeanResume({ state, player }: Turn, meaning: Meaning): boolean {
  const isOnward = meaning.kind === 'control' && (meaning.control === 'resume' || meaning.control === 'next');
  return isOnward && state.open === true && !state.last && !player;
}

/** While a game is on it takes every meaning, so that none loses it or gives away the answer (SLOT-11). */
export async function routeAroundQuiz(turn: Turn, meaning: Meaning): Promise<Answer> {
  const { quiz: game, awaiting } = turn.state;
  if (game) return during(turn, game, meaning);
  // "Four" can arrive as the "all four" that plays the winners of 1969.
  const isNoNumber = meaning.kind === 'unsure' || (meaning.kind === 'play' && meaning.mode === 'all');
  if (awaiting?.kind === 'players' && isNoNumber)
    return askForPlayers(turn, awaiting.settings, turn.phrases.quiz.playersNotCaught);
  const cutOff = mayMeanResume(turn, meaning) && (await savedGame(turn));
  return cutOff ? takeUp(turn, cutOff) : route(turn, meaning);
}
