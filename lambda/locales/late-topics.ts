import { lazily } from '../domain/remembered.js';
import type { Phrasebook } from './phrasebook.js';

/** A quarter of what a language says, and no part of an answer about the results. The build gives it a file of its own. */
export type LateTopics = Pick<Phrasebook, 'explainers' | 'party' | 'quiz' | 'quizQuestions' | 'reminders'>;

export function withLateTopics(load: () => LateTopics, others: Omit<Phrasebook, keyof LateTopics>): Phrasebook {
  const late = lazily(load);
  return {
    ...others,
    get explainers() {
      return late().explainers;
    },
    get party() {
      return late().party;
    },
    get quiz() {
      return late().quiz;
    },
    get quizQuestions() {
      return late().quizQuestions;
    },
    get reminders() {
      return late().reminders;
    },
  };
}
