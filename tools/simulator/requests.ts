import type { Request, RequestEnvelope, ResponseEnvelope } from 'ask-sdk-model';
import { shownText } from './spoken-text.js';

/** A request without the fields that every request has. */
export type RequestBody = {
  [Type in Request['type']]: Omit<Extract<Request, { type: Type }>, 'requestId' | 'timestamp'>;
}[Request['type']];

/** One request to the skill and its response. */
export interface Said {
  /** The intent's name, or else the request's type. */
  readonly intent: string;
  readonly slots: Readonly<Record<string, string>>;
  readonly text: string;
  /** `asked` needs something more from the listener. `declined` was not understood, or the data cannot say. */
  readonly outcome: 'answered' | 'asked' | 'declined';
  readonly request: RequestEnvelope;
  readonly response: ResponseEnvelope;
}

export function saidIn(request: RequestEnvelope, response: ResponseEnvelope): Said {
  const intent = request.request.type === 'IntentRequest' ? request.request.intent : undefined;
  const slots = Object.values(intent?.slots ?? {}).flatMap(({ name, value }): [string, string][] =>
    value === undefined ? [] : [[name, value]],
  );
  return {
    intent: intent?.name ?? request.request.type,
    slots: Object.fromEntries(slots),
    text: shownText(response.response.outputSpeech),
    outcome: (response.sessionAttributes?.outcome as Said['outcome'] | undefined) ?? 'answered',
    request,
    response,
  };
}
