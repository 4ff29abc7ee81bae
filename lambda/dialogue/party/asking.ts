import { sentences, type Speech } from '../../locales/speech.js';
import type { PartyPart, PartyRequest } from '../../understanding/party/request.js';
import { EarlyAnswer, type Answer } from '../answer.js';
import type { Turn } from '../turn.js';

function kept(request: PartyRequest): PartyRequest {
  return {
    ...request,
    heard: undefined,
    flaw: undefined,
    isTentative: undefined,
    isConfirmed: undefined,
    mayPushOut: undefined,
  };
}

/** Asks for one part of a request. Nothing is stored until it is whole. */
export function askFor(request: PartyRequest, missing: PartyPart, prompt: Speech, speech: Speech = []): EarlyAnswer {
  const awaiting = { kind: 'party', missing, request: kept({ ...request, [missing]: undefined }) } as const;
  return new EarlyAnswer({ speech, ask: { prompt, awaiting }, outcome: 'asked' });
}

/** Offers a guess at one part. "Yes" takes it, and a bare reply gives another. */
export function askWhether(request: PartyRequest, guessed: PartyPart, prompt: Speech, speech: Speech): EarlyAnswer {
  const { answer } = askFor(request, guessed, prompt, speech);
  return new EarlyAnswer({ ...answer, ask: { ...answer.ask, prompt, onYes: kept(request) } });
}

/** "Yes" is the same request, confirmed. With `orElse`, a bare reply gives that part instead. */
export function askLeave(request: PartyRequest, prompt: Speech, speech: Speech = [], orElse?: PartyPart): EarlyAnswer {
  const awaiting = orElse && askFor(request, orElse, prompt).answer.ask?.awaiting;
  const onYes = { ...kept(request), isConfirmed: true };
  return new EarlyAnswer({ speech, ask: { prompt, onYes, awaiting }, outcome: 'asked' });
}

/** The last question before a new scorecard is stored, so a yes stands for the earlier ones too. */
export function askToPushOut(request: PartyRequest, prompt: Speech): EarlyAnswer {
  const onYes = { ...kept(request), isConfirmed: true, mayPushOut: true };
  return new EarlyAnswer({ speech: [], ask: { prompt, onYes }, outcome: 'asked' });
}

/** For a request that a reply could not complete: a question is not put, and its reason is followed by `instead`. */
export function withoutAsking<T>(decide: () => T, instead: Speech): T {
  try {
    return decide();
  } catch (error) {
    if (error instanceof EarlyAnswer && error.answer.ask) throw declining(sentences(error.answer.speech, instead));
    throw error;
  }
}

export function declining(speech: Speech, more?: Partial<Answer>): EarlyAnswer {
  return new EarlyAnswer({ speech, outcome: 'declined', ...more });
}

/** There is no scorecard or sweepstake to answer from, so one is offered. */
export function noneYet({ phrases }: Turn, { year, round }: PartyRequest, act: 'start' | 'deal'): EarlyAnswer {
  const { noScorecard, offerScorecard, noSweepstake, offerSweepstake } = phrases.party;
  const [speech, prompt] = act === 'start' ? [noScorecard, offerScorecard] : [noSweepstake, offerSweepstake];
  return declining(speech, { ask: { prompt, onYes: { kind: 'party', act, year, round } } });
}
