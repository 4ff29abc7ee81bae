import * as v from 'valibot';
import { COUNTRIES } from '../../domain/countries.js';
import type { Game, Result } from '../../domain/quiz/game.js';
import { FULL_ROUNDS, MOST_PLAYERS, POINTS_FOR_RIGHT_ANSWER } from '../../domain/quiz/rules.js';
import { LEVELS } from '../../domain/quiz/levels.js';
import { LETTERS } from '../../domain/quiz/question.js';
import { playerNames } from '../../understanding/stored.js';

function whole(least: number, most: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

const name = v.pipe(v.string(), v.maxLength(200));
const year = whole(1900, 9999);
const place = whole(1, 99);
const country = v.picklist(COUNTRIES);

export const quizPoints = whole(0, FULL_ROUNDS * POINTS_FOR_RIGHT_ANSWER);

const common = {
  year,
  country,
  artist: name,
  song: name,
  options: v.pipe(v.array(name), v.minLength(2), v.maxLength(LETTERS.length)),
  right: whole(0, LETTERS.length - 1),
};

const question = v.variant('kind', [
  v.object({ ...common, kind: v.picklist(['winner', 'runnerUp', 'year', 'song', 'artist', 'country', 'language']) }),
  v.object({ ...common, kind: v.picklist(['host', 'hostYear']), city: name }),
  v.object({ ...common, kind: v.literal('higherOrLower'), place, rival: country, rivalPlace: place }),
  v.object({ ...common, kind: v.literal('twelve'), vote: v.picklist(['total', 'jury', 'televote']) }),
]);

const table = {
  seed: whole(0, 2 ** 32 - 1),
  level: v.picklist(LEVELS),
  decade: v.optional(year),
  country: v.optional(country),
  scores: v.pipe(v.array(quizPoints), v.minLength(1), v.maxLength(MOST_PLAYERS)),
  names: v.optional(playerNames),
};

function areReachable(scores: readonly number[], answered: number): boolean {
  return scores.every((points) => points <= Math.ceil(answered / scores.length) * POINTS_FOR_RIGHT_ANSWER);
}

/** A game as it comes back from the session or the table. One that play could not have reached is refused. */
export const storedGame: v.GenericSchema<unknown, Game> = v.pipe(
  v.object({ ...table, rounds: whole(1, FULL_ROUNDS), asked: v.pipe(v.array(name), v.minLength(1)), question }),
  v.check(
    ({ asked, rounds, scores, question: { right, options } }) =>
      right < options.length && asked.length <= rounds * scores.length && areReachable(scores, asked.length - 1),
  ),
);

export const storedResult: v.GenericSchema<unknown, Result> = v.pipe(
  v.object({ ...table, answered: whole(1, FULL_ROUNDS * MOST_PLAYERS) }),
  v.check(({ scores, answered }) => areReachable(scores, answered)),
);
