import { isEven, standings, winnersIn, type Result } from '../../domain/quiz/game.js';
import { POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import { sentences, type Speech } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import type { Scene } from '../turn.js';
import { settingsOf } from './setup.js';

/** Says something over a game's scoreboard, and offers another like it. */
export function withResult({ phrases: { quiz } }: Scene, result: Result, speech: Speech): Answer {
  const winners = winnersIn(result);
  const rows = standings(result).map(({ player, points }) => ({
    player: result.scores.length === 1 && !result.names ? quiz.labels.you : quiz.labels.player(player),
    points,
    hasWon: winners.includes(player),
  }));
  return {
    speech,
    ask: { prompt: quiz.offerAnother, onYes: settingsOf(result) },
    subject: { kind: 'quiz', view: { kind: 'scoreboard', heading: quiz.labels.scoreboard, rows } },
    aside: true,
    state: { quiz: undefined, played: result },
  };
}

/** The scoreboard, read from the bottom up as on the night. */
export function announcement({ phrases: { quiz } }: Scene, result: Result): Speech {
  const [rows, winners, top] = [standings(result), winnersIn(result), Math.max(...result.scores)];
  if (rows.length === 1) return quiz.soloResult(top, result.answered * POINTS_FOR_RIGHT_ANSWER);
  return isEven(result)
    ? quiz.scoreboard(rows.slice(winners.length).reverse(), winners, top)
    : sentences(quiz.score(rows), quiz.noWinner);
}

/** For "how did I do", once the game is over. */
export function lookingBack(scene: Scene, result: Result): Answer {
  const { quiz } = scene.phrases;
  const speech =
    result.scores.length === 1
      ? quiz.lastSolo(Math.max(...result.scores), result.answered * POINTS_FOR_RIGHT_ANSWER)
      : sentences(quiz.lastScores(standings(result)), isEven(result) ? quiz.won(winnersIn(result)) : quiz.noWinner);
  return withResult(scene, result, speech);
}
