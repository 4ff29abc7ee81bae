import type { RequestEnvelope } from 'ask-sdk-model';
import { asObject, asText } from './loose.js';

const FIRST_INSTANT = Date.UTC(1900, 0);
const LAST_INSTANT = Date.UTC(9000, 0);
/** As seconds this is past the year 5000, and as milliseconds it is in 1973. */
const MOST_SECONDS = 1e11;

function parsed(timestamp: string): number {
  if (/^\d{9,}(?:\.\d+)?$/.test(timestamp)) {
    const count = Number(timestamp);
    return Math.round(count < MOST_SECONDS ? count * 1000 : count);
  }
  if (!/^\d{4}-/.test(timestamp)) return NaN;
  // With no zone it would be read as the machine's own time.
  return Date.parse(/T[\d:.]+$/.test(timestamp) ? `${timestamp}Z` : timestamp);
}

/** An ISO time, or the count since 1970 that Alexa has also sent. The machine's clock is the last resort. */
export function instantOf(timestamp: unknown): number {
  const instant = parsed(asText(timestamp));
  return instant > FIRST_INSTANT && instant < LAST_INSTANT ? instant : Date.now();
}

/** "de_DE" and "en-us" are "de-DE" and "en-US". */
function tagOf(locale: unknown): string {
  const tag = asText(locale);
  if (/^[a-z]{2}-[A-Z]{2}$/.test(tag)) return tag;
  return tag.replace(
    /^([a-z]{2})[-_]([a-z]{2})$/i,
    (_tag, language: string, region: string) => `${language.toLowerCase()}-${region.toUpperCase()}`,
  );
}

/** A device that does not list its interfaces has a player if the request comes from one. */
function deviceOf(system: Record<string, unknown>, type: string): unknown {
  const device = asObject(system.device);
  const isFromPlayer = /^(?:AudioPlayer|PlaybackController)\./.test(type);
  const listed = device.supportedInterfaces ?? (isFromPlayer ? { AudioPlayer: {} } : undefined);
  return { ...device, supportedInterfaces: asObject(listed) };
}

/** Puts each field where and how today's envelopes have it, and fills in what every handler reads without looking. */
export function completed(event: unknown): RequestEnvelope {
  const envelope = asObject(event);
  const request = asObject(envelope.request);
  const context = asObject(envelope.context);
  const system = asObject(context.System);
  const session = envelope.session ? asObject(envelope.session) : undefined;
  const type = asText(request.type);
  // The first envelopes had no context, and named the user and the skill only in the session.
  const either = (field: string): Record<string, unknown> => ({
    ...asObject(session?.[field]),
    ...asObject(system[field]),
  });
  const user = either('user');
  const System = {
    ...system,
    application: either('application'),
    user,
    device: deviceOf(system, type),
    apiAccessToken: system.apiAccessToken ?? asObject(user.permissions).consentToken,
  };
  return {
    ...envelope,
    request: { ...request, type, locale: tagOf(request.locale) },
    session: session && { ...session, attributes: asObject(session.attributes) },
    context: { ...context, System },
  } as unknown as RequestEnvelope;
}
