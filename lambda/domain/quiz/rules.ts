import { DAY } from '../local-time.js';

export const MOST_PLAYERS = 6;
export const FULL_ROUNDS = 5;
export const FEWEST_ROUNDS = 3;
export const POINTS_FOR_RIGHT_ANSWER = 12;
/** After its last move. */
export const GAME_KEPT_FOR = DAY;
