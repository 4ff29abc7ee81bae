import { fold } from '../../domain/text.js';
import { sentences } from '../../locales/speech.js';
import type { Meaning } from '../../understanding/meaning.js';
import type { Draft } from '../../understanding/sign.js';
import type { Answer } from '../answer.js';
import type { Turn } from '../turn.js';
import { tell } from './tell.js';

function partIn(draft: Draft = [], { phrases }: Turn): string | undefined {
  const named = draft.filter(({ list }) => list?.includes('GB'));
  if (named.length === 0) return undefined;
  const heard = named.map(({ words }) => fold(words)).join();
  return Object.entries(phrases.overviews.partsOfUk).find(([word]) => heard.includes(fold(word)))?.[1];
}

/** "Scotland" is answered as the United Kingdom, and that is said, unless the last question had the same name. */
export function withPartOfUk(turn: Turn, meaning: Meaning, answer: Answer): Answer {
  const part = 'draft' in meaning && !answer.aside ? partIn(meaning.draft, turn) : undefined;
  if (!part || part === partIn(turn.state.last, turn)) return answer;
  const remark = turn.phrases.overviews.partOfUk(part);
  // The United Kingdom's contests were not Wales's, so they are listed with no yes before them.
  if (meaning.kind === 'fact' && meaning.query.subject === 'contests' && meaning.query.form === 'exists') {
    const hosted = tell(turn, { ...meaning.query, form: 'list' });
    return { ...hosted, speech: sentences(remark, hosted.speech) };
  }
  // Any other yes or no comes first.
  const isVerdict = meaning.kind === 'fact' && (meaning.query.form === 'exists' || meaning.query.claim !== undefined);
  return { ...answer, speech: isVerdict ? sentences(answer.speech, remark) : sentences(remark, answer.speech) };
}
