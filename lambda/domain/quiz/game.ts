import { deal, type Dealt, type Deck, type Stock } from './deal.js';
import { topicOf, type Question } from './question.js';
import { FEWEST_ROUNDS, FULL_ROUNDS, POINTS_FOR_RIGHT_ANSWER } from './rules.js';

/** A first name, or else a number from 1. */
export type Player = string | number;

interface Table extends Deck {
  /** Points, by player. */
  readonly scores: readonly number[];
  /** By player, if any gave one. Empty for a player who did not. */
  readonly names?: readonly string[];
}

export interface Game extends Table {
  /** Questions for each player. */
  readonly rounds: number;
  /** The topics so far, the open question's last. */
  readonly asked: readonly string[];
  readonly question: Question;
}

export interface Start {
  readonly game: Game;
  /** The theme is too narrow to fill the game at its level. */
  readonly mixedLevels: boolean;
}

/** Deals the whole game once, to learn how many rounds the theme can fill. Undefined when that is too few. */
export function startGame(stock: Stock, deck: Deck, players: number): Start | undefined {
  const dealt: Dealt[] = [];
  const topics: string[] = [];
  while (dealt.length < players * FULL_ROUNDS) {
    const next = deal(stock, deck, topics, dealt.at(-1)?.question.kind);
    if (!next) break;
    dealt.push(next);
    topics.push(topicOf(next.question.kind, next.question));
  }
  const rounds = Math.floor(dealt.length / players);
  const [first] = dealt;
  if (!first || rounds < FEWEST_ROUNDS) return undefined;
  const scores = Array.from({ length: players }, () => 0);
  return {
    game: { ...deck, rounds, scores, asked: topics.slice(0, 1), question: first.question },
    mixedLevels: dealt.slice(0, rounds * players).some(({ offLevel }) => offLevel),
  };
}

/** Whose question is open. Players count from 1. */
export function playerOf({ asked, scores }: Game): number {
  return ((asked.length - 1) % scores.length) + 1;
}

export function roundOf({ asked, scores }: Game): number {
  return Math.ceil(asked.length / scores.length);
}

/** Differs between questions and between games, so that a late or second touch is known for what it is. */
export function questionIdOf({ seed, asked }: Game): string {
  return `${seed.toString(36)}-${asked.length}`;
}

export type Verdict = 'right' | 'wrong' | 'passed';

export interface Played {
  readonly verdict: Verdict;
  readonly scores: readonly number[];
  /** Absent when that was the last question. */
  readonly next?: Game;
}

export function play(stock: Stock, game: Game, answer: number | 'pass'): Played {
  const verdict = answer === 'pass' ? 'passed' : answer === game.question.right ? 'right' : 'wrong';
  const won = verdict === 'right' ? POINTS_FOR_RIGHT_ANSWER : 0;
  const scores = game.scores.map((points, index) => (index + 1 === playerOf(game) ? points + won : points));
  const isOver = game.asked.length >= game.rounds * scores.length;
  const question = isOver ? undefined : deal(stock, game, game.asked, game.question.kind)?.question;
  const next = question && { ...game, scores, question, asked: [...game.asked, topicOf(question.kind, question)] };
  return { verdict, scores, next };
}

export function playerAt({ names }: Pick<Table, 'names'>, number: number): Player {
  return names?.[number - 1] || number;
}

export interface Standing {
  readonly player: Player;
  readonly points: number;
}

/** Most points first. */
export function standings(table: Table): Standing[] {
  const rows = table.scores.map((points, index) => ({ player: playerAt(table, index + 1), points }));
  return rows.sort((a, b) => b.points - a.points);
}

/** A game that is over. */
export interface Result extends Table {
  /** Questions, by all players together. */
  readonly answered: number;
}

export function resultOf({ seed, level, decade, country, scores, names }: Game, answered: number): Result {
  return { seed, level, decade, country, scores, names, answered };
}

/** Whether every player had as many questions as the others. */
export function isEven({ answered, scores }: Result): boolean {
  return answered % scores.length === 0;
}

/** Nobody wins a game that ended in the middle of a round. */
export function winnersIn(result: Result): Player[] {
  const top = Math.max(...result.scores);
  return isEven(result) ? standings(result).flatMap(({ player, points }) => (points === top ? player : [])) : [];
}
