import { isScope, isWholeFinal, type Detail, type Query } from '../../domain/query/query.js';
import { plainText, type Speech } from '../../locales/speech.js';
import type { Meaning } from '../../understanding/meaning.js';
import type { Answer } from '../answer.js';

export interface Answered {
  readonly meaning: Meaning;
  readonly answer: Answer;
}

const OF_THE_ACT: readonly (Detail | undefined)[] = ['act', 'song', 'country', 'year', undefined];

/** The question says no more of an entry than a sentence about its result in the final does. */
function isPlain({ subject, form, filters, board, measure, pick }: Query): boolean {
  const isSaid = filters.every(
    (each) => !each.not && (isScope(each) || (each.kind === 'place' && isWholeFinal(each.board))),
  );
  return subject === 'entries' && form === 'list' && isSaid && isWholeFinal(board) && !measure && !pick;
}

function namesAndNumbers(speech: Speech): string[] {
  return speech.flatMap((part) => (typeof part === 'string' ? (part.match(/\d+/g) ?? []) : part.text));
}

/** Whether one of two answers in a breath says all that the other does. */
export function covers(one: Answered, other: Answered): boolean {
  const [said, { speech, focus }] = [plainText(one.answer.speech), other.answer];
  if (said.includes(plainText(speech))) return true;
  if (one.meaning.kind !== 'fact' || other.meaning.kind !== 'fact' || !isPlain(other.meaning.query)) return false;
  const [own, { detail, filters }] = [one.meaning.query, other.meaning.query];
  const isResultTold = isPlain(own) && (own.detail === 'result' || own.detail === 'points');
  const isAsMuch = OF_THE_ACT.includes(detail)
    ? isResultTold || filters.every(isScope)
    : isResultTold && detail === 'result';
  const isSameEntry = focus?.song !== undefined && JSON.stringify(focus) === JSON.stringify(one.answer.focus);
  return isAsMuch && isSameEntry && namesAndNumbers(speech).every((each) => said.includes(each));
}
