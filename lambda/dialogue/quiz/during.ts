import { standings, type Game } from '../../domain/quiz/game.js';
import type { Control } from '../../locales/lexicon.js';
import { sentences } from '../../locales/speech.js';
import type { Meaning, QuizSettings } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import { STOP } from '../playback/audio.js';
import { stop } from '../playback/transport.js';
import { route } from '../routes.js';
import { withoutSpoiler } from '../spoilers/quiz.js';
import type { Turn } from '../turn.js';
import { asking } from './asking.js';
import { bestScores } from './best.js';
import { answerQuestion, endEarly, touched } from './playing.js';
import { save } from './saved.js';
import { settingsOf, startQuiz } from './setup.js';

/** A new game that cannot be dealt leaves the old one running. */
function restart(turn: Turn, game: Game, wanted: QuizSettings): Answer {
  const answer = startQuiz(turn, wanted);
  return answer.state?.quiz ? answer : asking(turn, game, answer.speech);
}

/** Before the first answer nothing can be lost, so "two players" or "hard" changes the game at once. */
function askedToRestart(turn: Turn, game: Game, changes: Partial<QuizSettings> = {}): Answer {
  const wanted = { ...settingsOf(game), ...changes };
  if (game.asked.length === 1 || wanted.isThemeLost) return restart(turn, game, wanted);
  return { speech: [], ask: { prompt: turn.phrases.quiz.confirmRestart, onYes: wanted }, aside: true };
}

async function leave(turn: Turn, game: Game): Promise<Answer> {
  const { quiz, conversation } = turn.phrases;
  const isKept = await save(turn, { game }).then(
    () => true,
    () => false,
  );
  const score = game.asked.length > 1 && sentences(quiz.score(standings(game)), isKept && quiz.howToResume);
  return { ...stop(turn, false), speech: sentences(score, conversation.goodbye), end: true };
}

function notAnOption(turn: Turn, game: Game): Answer {
  return { ...asking(turn, game, turn.phrases.quiz.notUnderstood(game.question.options.length)), miss: true };
}

async function controlled(turn: Turn, game: Game, control: Control): Promise<Answer> {
  const { quiz } = turn.phrases;
  const { onYes } = turn.state;
  switch (control) {
    case 'pass':
    case 'next':
      return answerQuestion(turn, game, 'pass');
    case 'quizScore':
    case 'quizResult':
      return asking(turn, game, quiz.score(standings(game)));
    case 'quizBest':
      return asking(turn, game, await bestScores(turn));
    case 'quizHelp':
    case 'help':
      return asking(turn, game, quiz.help);
    case 'launch':
    case 'more':
    case 'quizResume':
    case 'repeat':
    case 'resume':
    case 'upNext':
      return asking(turn, game);
    case 'pause':
      return { ...asking(turn, game), audio: turn.device.audio ? STOP : undefined };
    case 'restart':
      return askedToRestart(turn, game);
    case 'yes':
      return onYes?.kind === 'quiz' ? restart(turn, game, onYes) : asking(turn, game);
    case 'no':
      return asking(turn, game, onYes !== undefined && quiz.carryOn);
    case 'quizEnd':
      return endEarly(turn, game);
    case 'stop':
      return leave(turn, game);
    case 'forgetMe':
      return route(turn, { kind: 'control', control });
    case 'noSpoilers':
    case 'allowSpoilers':
    case 'spoilerSetting': {
      const { speech, state } = await route({ ...turn, player: undefined }, { kind: 'control', control });
      const again = asking(turn, game, speech);
      return { ...again, state: { ...state, ...again.state } };
    }
    case 'previous':
    case 'shuffleOn':
    case 'shuffleOff':
    case 'loopOn':
    case 'loopOff':
      return notAnOption(turn, game);
    default:
      return asking(turn, game, quiz.notNow);
  }
}

const ENDINGS: readonly Control[] = ['stop', 'quizEnd', 'forgetMe'];

export function during(turn: Turn, game: Game, meaning: Meaning): Answer | Promise<Answer> {
  const fair = turn.heldBack?.isUnsure === false ? withoutSpoiler(turn, game) : game;
  // Whatever was said, the verdict on this question would tell the result.
  if (fair !== game && !(meaning.kind === 'control' && ENDINGS.includes(meaning.control)))
    return fair ? asking(turn, fair, turn.phrases.spoilers.holding) : endEarly(turn, game);
  switch (meaning.kind) {
    case 'touch':
      return touched(turn, game, meaning);
    case 'control':
      return controlled(turn, game, meaning.control);
    case 'quiz':
      return askedToRestart(turn, game, meaning);
    case 'answer':
      return meaning.option === undefined ? notAnOption(turn, game) : answerQuestion(turn, game, meaning.option);
    default:
      return asking(turn, game, turn.phrases.quiz.notNow);
  }
}
