import { isUnderWay } from '../domain/playback/cursor.js';
import { sentences } from '../locales/speech.js';
import type { Heard } from '../understanding/heard.js';
import { interpret, resolved } from '../understanding/interpret.js';
import type { Context, Meaning, Offer } from '../understanding/meaning.js';
import { understand } from '../understanding/understand.js';
import { EarlyAnswer, type Answer, type Ask, type Reply } from './answer.js';
import { withPartOfUk } from './facts/parts-of-uk.js';
import { covers, type Answered } from './facts/two-answers.js';
import { homeCountry } from './home.js';
import { settledByParty } from './party/tentative.js';
import { isListeningLive } from './playback/live.js';
import { soundOf, withPlayerSettled, withSoundSeenTo } from './playback/stops.js';
import { routeAroundQuiz } from './quiz/around.js';
import { withBearing, withSpoilerNote } from './spoilers/caveats.js';
import { isStraightAfterQuiz, type State } from './state.js';
import type { Turn } from './turn.js';

function contextOf(turn: Turn): Context {
  const { catalogue, now, phrases, state, player } = turn;
  const { focus, last, onYes, awaiting, more, home, quiz } = state;
  // Play ends the session, so with nothing else under discussion, "it" and "they" are the song that is playing.
  const playing =
    isUnderWay(player) && player.cursor.kind === 'song'
      ? { year: player.cursor.year, country: player.cursor.country }
      : undefined;
  return {
    catalogue,
    now,
    phrases,
    focus,
    last,
    onYes,
    awaiting,
    more,
    home,
    quiz: quiz?.question,
    isAfterQuiz: isStraightAfterQuiz(state),
    playing,
    sound: soundOf(turn),
  };
}

async function answerTo(turn: Turn, meaning: Meaning): Promise<Answer> {
  try {
    return withBearing(turn, meaning, withPartOfUk(turn, meaning, await routeAroundQuiz(turn, meaning)));
  } catch (error) {
    if (error instanceof EarlyAnswer) return withBearing(turn, meaning, error.answer);
    throw error;
  }
}

/** Answers a meaning, and then the question that came with it or waited for it. */
async function answerAll(turn: Turn, meaning: Meaning): Promise<Answered> {
  const next = meaning.kind === 'fact' || meaning.kind === 'home' ? meaning.next : undefined;
  // A hint would stand between the two answers.
  const answer = await answerTo(next ? { ...turn, state: { ...turn.state, musicHintGiven: true } } : turn, meaning);
  if (!next || turn.state.quiz) return { meaning, answer };
  const state = {
    ...turn.state,
    ...answer.state,
    focus: answer.focus ?? turn.state.focus,
    awaiting: undefined,
    last: meaning.kind === 'fact' ? meaning.draft : undefined,
  };
  const context = contextOf({ ...turn, state });
  const second = meaning.kind === 'home' ? interpret(next, context) : resolved(next, context);
  const then = await answerTo({ ...turn, state }, second);
  const [one, other] = [
    { meaning, answer },
    { meaning: second, answer: then },
  ];
  const whole = covers(one, other) ? answer : covers(other, one) ? then : undefined;
  return {
    meaning: second,
    answer: {
      ...then,
      speech: whole?.speech ?? sentences(answer.speech, then.speech),
      // One answer's picture would leave out the other.
      subject: whole ? whole.subject : meaning.kind === 'home' ? then.subject : undefined,
      state: { ...answer.state, ...then.state },
      touchesResult: answer.touchesResult ?? then.touchesResult,
    },
  };
}

/** The listener's country costs two calls, so it is looked up only for a sentence that says "we". */
async function answerHeard(turn: Turn, heard: Heard): Promise<Answered> {
  const context = contextOf(turn);
  const meaning = await settledByParty(turn, heard, context);
  if (meaning.kind !== 'needsHome' || turn.state.quiz) return answerAll(turn, meaning);
  const home = await homeCountry(turn, meaning.draft);
  return typeof home === 'string'
    ? answerAll(turn, understand(heard, { ...context, home, hasNoParty: true }))
    : { meaning, answer: home };
}

/** A listener who replies to a one-shot's question with a question of their own has begun a conversation. */
function isOpen({ state }: Turn, answer: Answer, isReply: boolean): boolean {
  return answer.state?.open ?? (state.open === true || (state.turns !== undefined && !isReply));
}

function conclude(turn: Turn, { meaning, answer }: Answered, isReply: boolean): Reply {
  const { state, phrases } = turn;
  if (answer.end) return { answer, state: {} };

  const last =
    meaning.kind !== 'incomplete' && meaning.kind !== 'unsure' && 'draft' in meaning ? meaning.draft : undefined;
  const nextPage: Offer | undefined =
    answer.more && meaning.kind === 'fact'
      ? { kind: 'draft', draft: meaning.draft, page: (meaning.page ?? 0) + 1 }
      : undefined;
  // A listener who has the show on wants it back, and not another prompt.
  const open = isOpen(turn, answer, isReply) && !isListeningLive(turn);
  const turns = (state.turns ?? 0) % 1000;
  const { prompts } = phrases.conversation;
  const ask: Ask | undefined =
    answer.ask ??
    (nextPage && { prompt: phrases.conversation.more, onYes: nextPage }) ??
    (open ? { prompt: sentences(prompts[turns % prompts.length]) } : undefined);
  if (!ask) return { answer, state: {} };

  const next: State = {
    ...state,
    ...(!answer.aside && { last, more: nextPage ?? answer.further, focus: answer.focus ?? state.focus }),
    open,
    turns: turns + 1,
    onYes: ask.onYes,
    awaiting: ask.awaiting,
    withheld: undefined,
    said: { speech: answer.speech, prompt: ask.prompt },
    ...answer.state,
  };
  return { answer, prompt: ask.prompt, state: next };
}

const REPLIES: readonly string[] = ['AMAZON.YesIntent', 'AMAZON.NoIntent', 'MoreIntent'];

/** One turn: what to say, whether to listen, and what to remember. A launch or a touch is a meaning already. */
export async function converse(arrived: Turn, input: Heard | Meaning): Promise<Reply> {
  const turn = await withPlayerSettled(arrived);
  const { awaiting, onYes } = turn.state;
  const answered = await ('kind' in input ? answerAll(turn, input) : answerHeard(turn, input));
  const isNextPage = answered.meaning.kind === 'fact' && answered.meaning.page !== undefined;
  const isReply =
    isNextPage ||
    ('intent' in input &&
      (REPLIES.includes(input.intent) || (input.intent === 'FollowUpIntent' && awaiting !== undefined && !onYes))) ||
    (answered.meaning.kind === 'party' && awaiting?.kind === 'party');
  const reply = conclude(turn, { ...answered, answer: withSpoilerNote(turn, input, answered.answer) }, isReply);
  return withSoundSeenTo(turn, reply);
}
