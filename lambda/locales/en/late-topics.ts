import type { LateTopics } from '../late-topics.js';
import type { Region } from './calendar.js';
import { explainers } from './explainers.js';
import { party } from './party.js';
import { quizQuestions } from './quiz-questions.js';
import { quiz } from './quiz.js';
import { reminders } from './reminders.js';

export function lateTopics(region: Region): LateTopics {
  return { explainers, party, quiz, quizQuestions, reminders: reminders(region) };
}
