import { finalOnAir } from '../../domain/playback/live.js';
import { inYear, queryOf, WON } from '../../domain/query/query.js';
import { questionIdOf } from '../../domain/quiz/game.js';
import { isUndecided, seasonAt } from '../../domain/season.js';
import type { Event } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import { repeat } from '../conversation.js';
import { tell } from '../facts/tell.js';
import { leaders } from '../season/standings.js';
import type { Turn } from '../turn.js';
import { offeringQuiz } from './asking.js';
import { bestScores } from './best.js';
import { touched } from './playing.js';
import { clearSetAside, gameSetAside } from './set-aside.js';

export function noQuiz({ phrases }: Turn): Answer {
  return { speech: phrases.quiz.noGame, aside: true };
}

export async function quizBest(turn: Turn): Promise<Answer> {
  return offeringQuiz(turn, await bestScores(turn));
}

/** With no game on, "who's winning" during the final is about the final. */
export function strayScore(turn: Turn): Answer | Promise<Answer> {
  const season = seasonAt(turn.catalogue, turn.now);
  if (isUndecided(season)) return leaders(turn, season);
  const final = finalOnAir(turn.catalogue, turn.now);
  return final ? tell(turn, queryOf([inYear(final.contest.year), WON])) : quizBest(turn);
}

export function quizRules(turn: Turn): Answer {
  return offeringQuiz(turn, turn.phrases.quiz.rules);
}

/** The screen outlasts the session, so a touch may belong to a game that was set aside, or to one that has ended. */
export async function strayTouch(turn: Turn, touch: Event): Promise<Answer> {
  if (turn.state.said) return repeat(turn);
  const game = await gameSetAside(turn).catch(() => undefined);
  if (!game || questionIdOf(game) !== touch.token) return offeringQuiz(turn, turn.phrases.quiz.noGame);
  await clearSetAside(turn);
  return touched(turn, game, touch);
}
