import { TOP_MARK } from '../domain/votes.js';
import { furtherInto, isFollowUp } from './follow-up.js';
import { CONTROL_INTENTS, framed, signsOfSlots } from './frames.js';
import { LONGEST_SENTENCE, type Heard } from './heard.js';
import { NAME_FIRST, openerOf } from './intents.js';
import { interpret, planned } from './interpret.js';
import { control, MISS, type Context, type Meaning, type Offer } from './meaning.js';
import { optionSpelt } from './options.js';
import { quizWithNames } from './quiz-players.js';
import { numeralAt } from './reading/numbers.js';
import { wordsOf } from './reading/words.js';
import { replyToOffer } from './offer-reply.js';
import { saidToPlayer } from './player.js';
import { choiceIn, optionIn } from './replies.js';
import { readSentence, type Reading } from './sentence.js';
import { has, is, isHarmless, without, type Draft } from './sign.js';
import type { Missing } from '../locales/subjects.js';
import { partyAsked } from './party/asked.js';
import { sentenceOfSlots } from './party/typed.js';

const BARE_INTENTS: readonly string[] = ['FollowUpIntent', 'QuizAnswerIntent'];

/** The whole sentence, with the opener put back. Nothing for a typed question. */
function sentenceOf(heard: Heard, { phrases }: Context): string | undefined {
  const { intent, slots } = heard;
  if (intent === 'PartyIntent') return sentenceOfSlots(heard, phrases.lexicon);
  if (intent === NAME_FIRST.intent)
    return [...NAME_FIRST.names, ...NAME_FIRST.parts, 'word' as const, 'year' as const]
      .flatMap((name) => slots[name]?.heard ?? [])
      .join(' ');
  const opener = openerOf(intent);
  return opener === undefined ? undefined : `${opener} ${slots.sentence?.heard ?? ''}`.trim();
}

/** A slot whose words were not understood is asked for again. */
function unheard(concepts: Draft, heard: Heard, context: Context): Meaning | undefined {
  const lost = concepts.find((each) => is(each, 'unknown') && each.id !== undefined);
  if (!lost || heard.intent === 'QuizIntent') return undefined;
  if (BARE_INTENTS.includes(heard.intent) && !context.awaiting) return MISS;
  const draft =
    context.awaiting?.kind === 'part' && BARE_INTENTS.includes(heard.intent)
      ? context.awaiting.draft
      : without(concepts, 'unknown');
  return { kind: 'incomplete', missing: lost.id as Missing, draft, heard: lost.words };
}

/** Where a number is awaited, "two" is one in whichever slot it arrives (TEXT-5). */
function bareNumber({ intent, slots }: Heard, { quiz, awaiting, phrases }: Context): string | undefined {
  const [slot, ...others] = Object.values(slots);
  const isAwaited = quiz !== undefined || awaiting?.kind === 'players';
  if (!isAwaited || !slot || others.length > 0 || ![...BARE_INTENTS, 'QuizIntent'].includes(intent)) return undefined;
  const words = wordsOf(slot.heard, phrases.lexicon);
  const numeral = numeralAt(words, 0, phrases.lexicon);
  return numeral?.length === words.length && !numeral.as && numeral.value < 10 ? slot.heard : undefined;
}

function readTyped(heard: Heard, context: Context): Reading {
  const { intent } = heard;
  const number = bareNumber(heard, context);
  if (number !== undefined) return readSentence(number, context);
  const reading = (meaning: Meaning, concepts: Draft = []): Reading => ({ words: [], concepts, meaning });
  const given = context.quiz || context.awaiting ? signsOfSlots(heard, context) : [];
  // In "who came second", "second" is no answer, but a name counts in whichever intent it arrives (SLOT-11).
  const isReply =
    BARE_INTENTS.includes(intent) || (intent !== 'HomeCountryIntent' && !has(given, 'ordinal|last|number|option'));
  const option = context.quiz && isReply ? optionIn(given, context.quiz, context) : undefined;
  if (option !== undefined) return reading({ kind: 'answer', option }, given);
  const reply = replyToOffer(heard, BARE_INTENTS.includes(intent), context);
  if (reply) return reading(reply);
  if (Object.hasOwn(CONTROL_INTENTS, intent))
    return reading(control(CONTROL_INTENTS[intent as keyof typeof CONTROL_INTENTS]));
  // "When" is a song too, and Alexa cannot know that a question came before it.
  const title = intent === 'FollowUpIntent' && context.last ? heard.slots.song?.heard : undefined;
  const followUp = title === undefined ? undefined : readSentence(title, context);
  if (followUp?.meaning.kind === 'fact' && has(followUp.concepts, 'ask')) return followUp;
  // After "who gave them twelve points", "and ten" is no year.
  const score =
    intent === 'FollowUpIntent' && has(context.last ?? [], 'points') ? Number(heard.slots.year?.heard) : NaN;
  if (score <= TOP_MARK) return readSentence(`${context.phrases.lexicon.and} ${score}`, context);
  const concepts = framed(heard, context);
  if (!concepts) return reading(MISS);
  const chosen =
    BARE_INTENTS.includes(intent) || intent === 'QuizIntent' || intent === 'PlayIntent'
      ? choiceIn(given, context)
      : undefined;
  return reading(
    chosen ??
      unheard(concepts, heard, context) ??
      interpret(concepts, BARE_INTENTS.includes(intent) ? context : { ...context, last: undefined }),
    concepts,
  );
}

function meaningOf(offer: Offer, context: Context): Meaning {
  if (offer.kind !== 'draft') return offer;
  const meaning = planned(offer.draft, context);
  return meaning.kind === 'fact' && offer.page ? { ...meaning, page: offer.page } : meaning;
}

/** "Yes" and "more" mean what was offered, so nothing after this step needs to know of offers. */
function withOfferTaken(meaning: Meaning, context: Context): Meaning {
  const { onYes, more, last, awaiting, quiz } = context;
  if (quiz) return meaning;
  // "All of them", in reply to the offer of a year's joint winners.
  if (
    meaning.kind === 'play' &&
    meaning.mode === 'all' &&
    awaiting?.kind === 'winner' &&
    onYes &&
    !meaning.country &&
    !meaning.decade
  )
    return meaningOf(onYes, context);
  if (meaning.kind !== 'control') return meaning;
  if (meaning.control === 'yes' && onYes) return meaningOf(onYes, context);
  const wantsMore =
    meaning.control === 'more' ||
    (meaning.control === 'next' && (more !== undefined || (last !== undefined && !context.playing)));
  if (!wantsMore) return meaning;
  const further = more ? undefined : furtherInto(last, context);
  return more ? meaningOf(more, context) : further ? planned(further, context) : control('more');
}

/** During a quiz, whatever is neither an option nor a whole question or command was an attempt to answer. */
function duringQuiz({ meaning, concepts }: Reading): Meaning {
  if (meaning.kind === 'answer' || meaning.kind === 'control' || meaning.kind === 'quiz') return meaning;
  const span = concepts.find((each) => is(each, 'decade'));
  if (span && meaning.kind === 'fact' && isFollowUp(concepts)) {
    const decade = meaning.query.filters.flatMap((filter) => (filter.kind === 'span' ? [filter.min] : []))[0];
    return { kind: 'quiz', decade };
  }
  const isOfScore = has(concepts, 'noun:result|noun:points') && !has(concepts, 'country|name|number|years|most');
  if (isOfScore) return control('quizScore');
  return has(concepts, 'ask|play|remind|live|home|topic') ? meaning : { kind: 'answer' };
}

/** Straight after a game, "how did we do" and "who won" are about that game. */
function isOfLastGame({ concepts }: Reading, { isAfterQuiz }: Context): boolean {
  const outcome = 'fare|noun:result|noun:points|place:1|winner';
  const isPlain = concepts.every((each) => isHarmless(each) || is(each, `${outcome}|ask|we|us|quiz|setup`));
  return isAfterQuiz === true && isPlain && has(concepts, outcome) && !has(concepts, 'ever|overall|ask:when|ask:often');
}

/** A name counts in any slot. Beside a letter, the two are read as one: "B, Waterloo", or "A Million Voices". */
function optionNamed({ slots }: Heard, sentence: string | undefined, context: Context): number | undefined {
  const { quiz } = context;
  if (!quiz) return undefined;
  const { option, ...others } = slots;
  const inSlots = Object.values(others).map(({ heard }) => (option ? `${option.heard} ${heard}` : heard));
  const texts = sentence !== undefined ? [sentence] : option && inSlots.length === 0 ? [option.heard] : inSlots;
  return texts.map((text) => optionSpelt(text, quiz, context)).find((each) => each !== undefined);
}

/** How an intent was read. `eurovision ask --explain` shows it. */
export function read(heard: Heard, context: Context): Reading {
  const sentence = sentenceOf(heard, context);
  if (sentence !== undefined && sentence.length > LONGEST_SENTENCE) return { words: [], concepts: [], meaning: MISS };
  const spelt = optionNamed(heard, sentence, context);
  if (spelt !== undefined) return { words: [], concepts: [], meaning: { kind: 'answer', option: spelt } };
  const reading = sentence === undefined ? readTyped(heard, context) : readSentence(sentence, context);
  const isQuestion = reading.concepts.length > 0 && !context.awaiting && !has(reading.concepts, 'quiz|players');
  const named = sentence === undefined || isQuestion ? undefined : quizWithNames(sentence, context);
  if (named) return { words: [], concepts: [], meaning: named };
  if (isOfLastGame(reading, context)) return { ...reading, meaning: control('quizResult') };
  const party = partyAsked(heard, sentence, reading, context);
  const { words, concepts } = reading;
  const meaning = context.quiz ? duringQuiz(reading) : withOfferTaken(saidToPlayer(reading, heard, context), context);
  return party ? { words, concepts: [], meaning: party, withoutParty: meaning } : { words, concepts, meaning };
}

/** What was heard, as one meaning. This folder is the only place that sees slots or words. */
export function understand(heard: Heard, context: Context): Meaning {
  return read(heard, context).meaning;
}
