import type { Deck } from '../../domain/quiz/deal.js';
import type { Player, Standing, Verdict } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import type { Level } from '../../domain/quiz/levels.js';
import type { Theme } from '../../domain/quiz/pool.js';
import { joined, say, sentences, words, type Speech } from '../speech.js';
import { count, counted, country, decade, list, points } from './grammar.js';

const NUL_POINTS: Speech = [{ text: 'nul points', lang: 'fr-FR' }];
const DOUZE_POINTS: Speech = [{ text: 'Douze points', lang: 'fr-FR' }];

const score = (n: number): Speech => (n === 0 ? NUL_POINTS : [points(n)]);
const player = (who: Player): Speech => (typeof who === 'string' ? [{ text: who }] : words`player ${who}`);

function forWhom(players: number, names?: readonly Player[]): Speech | false {
  return names ? words` for ${list(names.map(player))}` : players > 1 && words` for ${count(players)} players`;
}

function about(theme: Theme): Speech {
  const parts = [theme.country && country(theme.country), theme.decade !== undefined && decade(theme.decade)];
  return theme.country || theme.decade !== undefined ? words` about ${joined(parts, ' in ')}` : [];
}

export const quiz = {
  begin: (deck: Deck, players: number, rounds: number, names?: readonly Player[]): Speech =>
    say`Here's ${deck.level === 'easy' ? 'an' : 'a'} ${deck.level} quiz${about(deck)}${forWhom(players, names)}: ${counted(rounds, 'question')}${players > 1 && ' each'}, and ${count(POINTS_FOR_RIGHT_ANSWER)} points for a right answer.`,
  setupHint: say`To change it, say two players, easy or hard.`,
  mixedLevels: say`I'm short of questions at that level, so I've mixed in others.`,
  tooFewQuestions: (theme: Theme, players: number): Speech =>
    say`I don't have enough questions${about(theme)} for a quiz${players > 1 && ` with ${count(players)} players`}.`,
  offerGeneralQuiz: say`Shall we play one about the whole contest?`,
  playerLimit: say`The quiz is for one to ${count(MOST_PLAYERS)} players.`,
  playersNotCaught: say`I didn't catch the number. Say for example: four players.`,
  askPlayers: say`How many are playing?`,
  themeNotCaught: say`I didn't catch the theme. It can be a decade or a country.`,

  /** Said before a question. `who` is absent when one person plays without a name. */
  turn: (round: number, who?: Player): Speech =>
    who === undefined ? say`Question ${round}.` : say`${player(who)}, question ${round}.`,
  verdict: (verdict: Verdict, variant: number): Speech => {
    if (verdict === 'right')
      return variant % 2 === 0 ? say`Correct! ${DOUZE_POINTS}!` : say`That's right, twelve points!`;
    return verdict === 'wrong' ? say`Sorry, that's wrong.` : say`Okay, passed.`;
  },
  notUnderstood: (options: number): Speech =>
    say`I didn't catch one of the options, so that costs you nothing. You can say ${options === 2 ? 'higher, lower' : 'A, B, C'} or pass.`,
  notNow: say`That will have to wait until after the quiz. To leave it, say end the quiz.`,
  help: say`Answer with the name, the letter or the number of an option. A right answer gets twelve points. You can also say repeat, pass, score, end the quiz, or stop. If we get cut off, open me again and say continue the quiz. For another game, say for example: start a hard quiz for three players about the eighties.`,
  rules: say`One to ${count(MOST_PLAYERS)} players take turns, with ${count(FULL_ROUNDS)} questions each and ${count(POINTS_FOR_RIGHT_ANSWER)} points for a right answer. It can be easy, medium or hard, and keep to a decade or a country, and you can give me the players' first names. Say for example: start a hard quiz for three players about the eighties.`,
  howToResume: say`To finish the game later, open me and say continue the quiz.`,
  confirmRestart: say`We're in the middle of a quiz. Do you want to give it up and start a new one?`,
  carryOn: say`Let's carry on.`,
  noGame: say`There's no quiz running.`,
  gameUnavailable: say`I can't look up your last game just now.`,
  offerQuiz: say`Would you like to start a quiz?`,
  offerAnother: say`Would you like to play again?`,

  score: (rows: readonly Standing[]): Speech =>
    rows.length === 1
      ? say`You have ${points(rows[0]?.points ?? 0)}.`
      : say`${list(rows.map((row) => words`${player(row.player)} has ${points(row.points)}`))}.`,
  endedEarly: say`We'll end the quiz there.`,
  soloResult: (total: number, possible: number): Speech =>
    say`Good evening, Europe! The votes are in, and you receive ${score(total)}, out of a possible ${possible}.`,
  /** `others` come from the bottom of the scoreboard up. */
  scoreboard: (others: readonly Standing[], winners: readonly Player[], top: number): Speech =>
    sentences(
      say`Good evening, Europe! Here are the results.`,
      ...others.map((row) => say`${player(row.player)}: ${score(row.points)}.`),
      winners.length === 1
        ? say`And the winner, with ${score(top)}, is ${list(winners.map(player))}!`
        : say`It's a tie, just like 1969! ${list(winners.map(player))} share the win, with ${score(top)} each.`,
    ),
  noWinner: say`Not everyone had the same number of questions, so there's no winner.`,
  /** These three look back on a game that is over. */
  lastSolo: (total: number, possible: number): Speech =>
    say`In that quiz you got ${score(total)}, out of a possible ${possible}.`,
  lastScores: (rows: readonly Standing[]): Speech =>
    say`In that quiz, ${list(rows.map((row) => words`${player(row.player)} got ${score(row.points)}`))}.`,
  won: (winners: readonly Player[]): Speech =>
    say`${list(winners.map(player))} ${winners.length === 1 ? 'won' : 'shared the win'}.`,
  newBest: (level: Level): Speech => say`That's a new best score at the ${level} level.`,
  bestStands: (level: Level, best: number): Speech => say`Your best score at the ${level} level is ${points(best)}.`,
  bestNotSaved: say`I couldn't save the score this time.`,
  bests: (bests: readonly (readonly [Level, number])[]): Speech =>
    say`Your best score is ${list(bests.map(([level, best]) => `${points(best)} at the ${level} level`))}.`,
  noBest: say`You have no best score yet.`,
  bestUnavailable: say`I can't look up your best score just now.`,

  labels: {
    question: (round: number, rounds: number): string => `Question ${round} of ${rounds}`,
    player: (who: Player): string => (typeof who === 'string' ? who : `Player ${who}`),
    verdicts: { right: `${POINTS_FOR_RIGHT_ANSWER} points`, wrong: 'Wrong', passed: 'Passed' },
    answer: (label: string): string => `Last answer: ${label}`,
    you: 'You',
    scoreboard: 'Scoreboard',
  },
};
