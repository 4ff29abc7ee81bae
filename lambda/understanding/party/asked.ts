import type { Heard } from '../heard.js';
import type { Context } from '../meaning.js';
import { wordsOf } from '../reading/words.js';
import type { Reading } from '../sentence.js';
import { has } from '../sign.js';
import { readParty } from './read.js';
import { LOST, type PartyRequest } from './request.js';
import { isOfResults, mayBeOfParty } from './telltales.js';
import { bareWords } from './typed.js';

/** No request to the party has a use for these, which spares most questions a second reading. */
const OF_THE_CONTEST = 'ask:when|ask:often|since|decade|half|language|host';

function isOfContest({ intent }: Heard, { meaning, concepts }: Reading): boolean {
  if (!isOfResults(meaning)) return false;
  // Nor for a singer, but a question reads one into the correction "it was for Malta, not Greece".
  const mayCorrect = intent === 'NoSentenceIntent' || has(concepts, 'not');
  return has(concepts, OF_THE_CONTEST) || (meaning.kind === 'fact' && !mayCorrect && has(concepts, 'sing'));
}

/** A command or a game comes before a request that may not be one, but "what are the scores" may be the scorecard's. */
export function partyAsked(
  heard: Heard,
  sentence: string | undefined,
  reading: Reading,
  context: Context,
): PartyRequest | undefined {
  const { meaning, words, concepts } = reading;
  if (context.hasNoParty || (!context.awaiting && isOfContest(heard, reading))) return undefined;
  // At a party, a sentence that arrives without its words was most likely a mark.
  if (heard.intent === 'AMAZON.FallbackIntent')
    return meaning.kind === 'unsure' && !context.quiz && !context.awaiting && !context.last ? LOST : undefined;
  const text = sentence ?? bareWords(heard, context);
  if (text === undefined) return undefined;
  const isCommand =
    meaning.kind === 'listReminders' ||
    (meaning.kind === 'control' && !['outOfScope', 'quizScore'].includes(meaning.control));
  const said = { words: words.length > 0 ? words : wordsOf(text, context.phrases.lexicon), concepts, meaning };
  const asIf = isCommand ? { ...context, awaiting: undefined } : context;
  // "A seven from Ben for Austria" has none of the party's words, and means nothing else.
  if (meaning.kind !== 'unsure' && heard.intent !== 'PartyIntent' && !mayBeOfParty(said, asIf)) return undefined;
  const request = readParty(text, said, asIf);
  return request?.isTentative && (isCommand || context.quiz) ? undefined : request;
}
