import type { Directive, RequestEnvelope, Response } from 'ask-sdk-model';
import type { Reply } from '../dialogue/answer.js';
import { viewOf } from '../dialogue/screens/view-of.js';
import { renderDocument } from './apl/render.js';
import type { Exchange } from './exchange.js';
import { asText } from './loose.js';

/** A device that says it is older than our documents would show nothing (APL-2). */
function isTooOld({ context }: RequestEnvelope): boolean {
  const newest = context.System.device?.supportedInterfaces['Alexa.Presentation.APL']?.runtime?.maxVersion;
  return /^1\.[0-3](?:\.|$)/.test(asText(newest));
}

/** The player's screen or a request for permission would replace ours (APL-5). */
function takesScreen({ type }: Directive): boolean {
  return type === 'AudioPlayer.Play' || type === 'Connections.SendRequest';
}

/** Adds the reply's picture, for a device that can show it (APL-1). */
export function withScreen(exchange: Exchange, reply: Reply, response: Response): Response {
  const { scene, envelope, container } = exchange;
  const { directives = [] } = response;
  if (!scene.device.screen || isTooOld(envelope) || directives.some(takesScreen)) return response;
  const view = viewOf(scene, reply);
  if (!view) return response;
  return { ...response, directives: [...directives, renderDocument(view, container.artworkUrl)] };
}
