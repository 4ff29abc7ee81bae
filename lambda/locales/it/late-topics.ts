import type { LateTopics } from '../late-topics.js';
import { explainers } from './explainers.js';
import { party } from './party.js';
import { quizQuestions } from './quiz-questions.js';
import { quiz } from './quiz.js';
import { reminders } from './reminders.js';

export function lateTopics(): LateTopics {
  return { explainers, party, quiz, quizQuestions, reminders };
}
