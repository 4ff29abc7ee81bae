import type { Vocabulary } from '../../lexicon.js';
import { COMMANDS, CONTROLS } from './commands.js';
import { MEASURES } from './measures.js';
import { OPENINGS, QUESTIONS } from './questions.js';
import { REMINDERS } from './reminders.js';
import { RESULTS } from './results.js';
import { SPOILER_CLAUSES } from './spoilers.js';
import { TIME } from './time.js';
import { ASIDES, TOPICS } from './topics.js';

export const vocabulary: Vocabulary = {
  entries: [...QUESTIONS, ...TIME, ...RESULTS, ...MEASURES, ...COMMANDS],
  openings: OPENINGS,
  controls: CONTROLS,
  topics: TOPICS,
  asides: ASIDES,
  spoilerClauses: SPOILER_CLAUSES,
  reminders: REMINDERS,
  // "Der Dritte" is a place, where "als Dritter" is a slot.
  rewrites: [
    // "Ja" would be said of any year.
    ['^ is takePart the? country|we still takePart|with $', 'ask:when did 4 latest takePart'],
    ['"hätte"|"hätten"|"wäre"', 'unkept', 'without'],
    ['<sing dative ordinal|last =number|calendar|from', '1 2 noun:place'],
    // "Vor Finnland gesungen" is the running order, where "bevor Finnland sang" is a time.
    ['"vor"|"nach" the|dative? country sing', 'perform 1 2 3'],
    ['takePart number? earlier|later "auf"', 'perform 2 3'],
    ['"höher" =place:1', 'more:size margin'],
  ],
};
