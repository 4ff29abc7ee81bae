import type { HandlerInput } from 'ask-sdk-core';
// The package's index would add half as much again, which a cold start parses and never uses.
import { ResponseFactory } from 'ask-sdk-core/dist/response/ResponseFactory.js';
import { CustomSkillFactory } from 'ask-sdk-core/dist/skill/factory/CustomSkillFactory.js';
import type { RequestEnvelope, Response, ResponseEnvelope } from 'ask-sdk-model';
import { localeFor } from '../locales/index.js';
import { elapsedMs } from '../net/clock.js';
import { completed } from './envelope.js';
import { openExchange, SILENT, type Container, type Handled } from './exchange.js';
import type { Logged } from './log.js';
import { handlerFor } from './requests.js';
import { ssmlOf } from './ssml.js';

export type LambdaHandler = (event: unknown, context?: unknown) => Promise<ResponseEnvelope>;

export interface SkillOptions {
  /** When set, a request for any other skill is refused (DEP-2). */
  readonly skillId?: string;
  readonly log: (logged: Logged) => void;
}

/** Speech is allowed only in answer to the listener's own words (AUD-4). */
function apology({ request }: RequestEnvelope, fault: unknown): Handled {
  if (request.type !== 'LaunchRequest' && request.type !== 'IntentRequest')
    return { ...SILENT, outcome: 'error', fault };
  const { phrases } = localeFor(request.locale);
  const builder = ResponseFactory.init().speak(ssmlOf(phrases.conversation.fault));
  return {
    response: builder.withShouldEndSession(true).getResponse(),
    state: { outcome: 'declined' },
    outcome: 'error',
    fault,
  };
}

export function createSkill(container: Container, { skillId, log }: SkillOptions): LambdaHandler {
  async function handle({ requestEnvelope: envelope, attributesManager }: HandlerInput): Promise<Response> {
    const began = elapsedMs();
    let handled: Handled, catalogueFault: unknown;
    try {
      const exchange = await openExchange(container, envelope);
      catalogueFault = exchange.catalogueFault;
      handled = await handlerFor(envelope.request.type)(exchange);
    } catch (fault) {
      handled = apology(envelope, fault);
    }
    if (envelope.session) attributesManager.setSessionAttributes(handled.state ?? {});
    const durationMs = Math.round((elapsedMs() - began) * 100) / 100;
    log({ request: envelope.request, handled, catalogueFault, durationMs });
    return handled.response;
  }

  const builder = CustomSkillFactory.init().addRequestHandlers({ canHandle: () => true, handle });
  const skill = (skillId ? builder.withSkillId(skillId) : builder).create();
  // The SDK's own `lambda()` takes a callback, which Node 24 refuses (DEP-10).
  return (event, context) => skill.invoke(completed(event), context);
}
