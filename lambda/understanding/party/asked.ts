import type { Heard } from '../heard.js';
import type { Context } from '../meaning.js';
import { wordsOf } from '../reading/words.js';
import type { Reading } from '../sentence.js';
import { has } from '../sign.js';
import { readParty } from './read.js';
import { LOST, type PartyRequest } from './request.js';
import { mayBeOfParty } from './telltales.js';
import { bareWords } from './typed.js';

/** No request to the party has a use for these, which spares most questions a second reading. */
const OF_THE_CONTEST = 'ask:when|ask:where|ask:often|since|decade|half|language|sing|host|takePart|fate';

/** A command or a game comes before a request that may not be one, but "what are the scores" may be the scorecard's. */
export function partyAsked(
  heard: Heard,
  sentence: string | undefined,
  { meaning, words, concepts }: Reading,
  context: Context,
): PartyRequest | undefined {
  const isOfContest = meaning.kind === 'fact' && !context.awaiting && has(concepts, OF_THE_CONTEST);
  // Spanish reads a singer into the correction "no, era para Malta".
  if (context.hasNoParty || (isOfContest && heard.intent !== 'NoSentenceIntent')) return undefined;
  // At a party, a sentence that arrives without its words was most likely a mark.
  if (heard.intent === 'AMAZON.FallbackIntent')
    return meaning.kind === 'unsure' && !context.quiz && !context.awaiting && !context.last ? LOST : undefined;
  const text = sentence ?? bareWords(heard, context);
  if (text === undefined) return undefined;
  const isCommand =
    meaning.kind === 'listReminders' ||
    (meaning.kind === 'control' && !['outOfScope', 'quizScore'].includes(meaning.control));
  const said = words.length > 0 ? words : wordsOf(text, context.phrases.lexicon);
  const asIf = isCommand ? { ...context, awaiting: undefined } : context;
  // "A seven from Ben for Austria" has none of the party's words, and means nothing else.
  if (
    meaning.kind !== 'unsure' &&
    heard.intent !== 'PartyIntent' &&
    !mayBeOfParty({ words: said, concepts, meaning }, asIf)
  )
    return undefined;
  const request = readParty(text, said, asIf);
  return request?.isTentative && (isCommand || context.quiz) ? undefined : request;
}
