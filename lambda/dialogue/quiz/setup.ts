import { playerAt, startGame, type Game, type Result } from '../../domain/quiz/game.js';
import { MOST_PLAYERS } from '../../domain/quiz/rules.js';
import type { Speech } from '../../locales/speech.js';
import type { QuizSettings } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';
import type { Turn } from '../turn.js';
import { asking } from './asking.js';
import { withSaving } from './saved.js';
import { stockOf } from './stock.js';

/** The request that would start another game like this one. */
export function settingsOf({ scores, names, level, decade, country }: Game | Result): QuizSettings {
  return { kind: 'quiz', players: scores.length, names, level, decade, country };
}

export function askForPlayers({ phrases: { quiz } }: Turn, asked: QuizSettings, speech: Speech): Answer {
  const awaiting = { kind: 'players', settings: { ...asked, players: undefined, names: undefined } } as const;
  return { speech, ask: { prompt: quiz.askPlayers, awaiting }, aside: true, outcome: 'asked' };
}

function offerNoTheme({ phrases }: Turn, { players, names, level }: QuizSettings, speech: Speech): Answer {
  const onYes = { kind: 'quiz', players, names, level } as const;
  return { speech, ask: { prompt: phrases.quiz.offerGeneralQuiz, onYes }, aside: true, outcome: 'asked' };
}

/** Starts at once, with one player at the medium level unless told otherwise. */
export function startQuiz(turn: Turn, asked: QuizSettings): Answer {
  const { seed, state } = turn;
  const { quiz } = turn.phrases;
  const { players = 1, level = 'medium', decade, country } = asked;
  if (players < 1 || players > MOST_PLAYERS) return askForPlayers(turn, asked, quiz.playerLimit);
  if (asked.isThemeLost) return offerNoTheme(turn, asked, quiz.themeNotCaught);

  const deck = { seed, level, decade, country };
  const start = startGame(stockOf(turn), deck, players);
  if (!start) return offerNoTheme(turn, asked, quiz.tooFewQuestions(deck, players));
  const { mixedLevels } = start;
  // A change of the number of players drops the names.
  const names = asked.names?.length === players ? asked.names : undefined;
  const game = { ...start.game, names };
  const called = names?.map((_name, at) => playerAt(game, at + 1));
  const needsHint = !asked.players && !asked.level && !state.quiz;
  const answer = asking(
    turn,
    game,
    quiz.begin(deck, players, game.rounds, called),
    mixedLevels && quiz.mixedLevels,
    needsHint && quiz.setupHint,
  );
  return withSaving(turn, answer);
}
