import type { interfaces } from 'ask-sdk-model';
import { readState } from '../dialogue/state.js';
import { talk } from './conversation.js';
import { SILENT, type Exchange, type Handled } from './exchange.js';
import { asText } from './loose.js';

/** Says nothing, and hands the session's attributes back, so that a game goes on. */
function unmoved({ envelope }: Exchange): Handled {
  return { ...SILENT, state: readState(envelope.session?.attributes) };
}

/** APL-4 */
export function touch(exchange: Exchange): Handled | Promise<Handled> {
  const sent: unknown = (exchange.envelope.request as interfaces.alexa.presentation.apl.UserEvent).arguments;
  const [name, token, option] = Array.isArray(sent) ? (sent as unknown[]) : [];
  if (name !== 'quizAnswer' || typeof token !== 'string') return unmoved(exchange);
  return talk(exchange, { kind: 'touch', token, value: asText(option) });
}

/** The speech was complete without the screen (APL-1), so the listener need not hear of this. */
export function screenFault(exchange: Exchange): Handled {
  const { errors } = exchange.envelope.request as interfaces.alexa.presentation.apl.RuntimeErrorEvent;
  const reason: unknown = Array.isArray(errors) ? errors[0]?.reason : undefined;
  return { ...unmoved(exchange), outcome: 'rejected', fault: reason };
}
