import { isCountry } from '../../domain/countries.js';
import { playerOf, questionIdOf, roundOf, type Game, type Verdict } from '../../domain/quiz/game.js';
import { LETTERS, OPTION_TYPES, rightOption, type Question } from '../../domain/quiz/question.js';
import { capitalised, plainText, sentences, type Speech } from '../../locales/speech.js';
import type { Answer } from '../answer.js';
import type { Scene } from '../turn.js';
import type { QuizQuestionView } from './view.js';

function playerNamed(game: Game): number | undefined {
  return game.scores.length > 1 ? playerOf(game) : undefined;
}

function labelOf({ phrases }: Scene, question: Question, option: string): string {
  return plainText(capitalised(phrases.quizQuestions.option(question, option)));
}

function viewOf(scene: Scene, game: Game): QuizQuestionView {
  const { quiz, quizQuestions } = scene.phrases;
  const { question } = game;
  const player = playerNamed(game);
  return {
    kind: 'question',
    questionId: questionIdOf(game),
    heading: quiz.labels.question(roundOf(game), game.rounds),
    player: player === undefined ? undefined : quiz.labels.player(player),
    text: plainText(quizQuestions.text(question)),
    options: question.options.map((value, index) => ({
      letter: LETTERS[index] ?? '',
      label: labelOf(scene, question, value),
      country: OPTION_TYPES[question.kind] === 'country' && isCountry(value) ? value : undefined,
    })),
  };
}

/** Says something, and then asks the game's open question. */
export function asking(scene: Scene, game: Game, ...first: (Speech | false)[]): Answer {
  const { quiz, quizQuestions } = scene.phrases;
  const { question } = game;
  const namesItsOptions = question.kind === 'higherOrLower';
  return {
    speech: sentences(...first, quiz.turn(roundOf(game), playerNamed(game))),
    ask: { prompt: sentences(quizQuestions.text(question), !namesItsOptions && quizQuestions.options(question)) },
    subject: { kind: 'quiz', view: viewOf(scene, game) },
    aside: true,
    state: { quiz: game },
  };
}

/** Asks the next question. A screen also shows how the one before went, for a room too loud to hear it. */
export function askingNext(scene: Scene, next: Game, before: Question, verdict: Verdict, said: Speech): Answer {
  const { labels } = scene.phrases.quiz;
  const answer = labels.answer(labelOf(scene, before, rightOption(before)));
  const last = { isRight: verdict === 'right', verdict: labels.verdicts[verdict], answer };
  return { ...asking(scene, next, said), subject: { kind: 'quiz', view: { ...viewOf(scene, next), last } } };
}

export function offeringQuiz({ phrases }: Scene, speech: Speech): Answer {
  return { speech, ask: { prompt: phrases.quiz.offerQuiz, onYes: { kind: 'quiz' } }, aside: true };
}
