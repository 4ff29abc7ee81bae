import type { Vocabulary } from '../../lexicon.js';
import { ROMANCE_ORDER } from '../../romance/word-order.js';
import { COMMANDS, CONTROLS } from './commands.js';
import { CONTESTS } from './contests.js';
import { MEASURES } from './measures.js';
import { ROUND_YEARS } from './numerals.js';
import { OPENINGS, QUESTIONS } from './questions.js';
import { REMINDERS } from './reminders.js';
import { RESULTS } from './results.js';
import { FIRST_REWRITES, LAST_REWRITES } from './rewrites.js';
import { SPOILER_CLAUSES } from './spoilers.js';
import { TIME } from './time.js';
import { ASIDES, TOPICS } from './topics.js';

export const vocabulary: Vocabulary = {
  entries: [...QUESTIONS, ...TIME, ...ROUND_YEARS, ...CONTESTS, ...RESULTS, ...MEASURES, ...COMMANDS],
  openings: OPENINGS,
  controls: CONTROLS,
  topics: TOPICS,
  asides: ASIDES,
  reminders: REMINDERS,
  spoilerClauses: SPOILER_CLAUSES,
  rewrites: [...FIRST_REWRITES, ...ROMANCE_ORDER, ...LAST_REWRITES],
};
