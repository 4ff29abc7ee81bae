import { bearerOf } from './access-token.js';
import { listenOnLoopback, readJson, Refusal, sendJson, type Listening } from './loopback.js';
import type { VirtualEcho } from './virtual-echo.js';

/** A stand-in for the services behind `context.System.apiEndpoint`. */
export function startAlexaServices(echoes: ReadonlyMap<string, VirtualEcho>): Promise<Listening> {
  return listenOnLoopback(0, async (request, response) => {
    const bearer = bearerOf(request.headers.authorization);
    const echo = bearer && echoes.get(bearer.user);
    if (!echo) throw new Refusal(401, 'The access token is not one that the simulator gave out.');
    const { url: path = '', method = '' } = request;
    if (/^\/v2\/devices\/[^/]+\/settings\/System\.timeZone$/.test(path)) return sendJson(response, 200, echo.timeZone);

    const [isReminders, id] = /^\/v1\/alerts\/reminders\/?([\w-]+)?$/.exec(path) ?? [];
    if (!isReminders) throw new Refusal(404, `There is no service at ${path}.`);
    const body = method === 'POST' ? await readJson(request) : undefined;
    const [status, reply] = echo.reminders.serve({
      method,
      id,
      body,
      inSession: bearer.inSession,
      now: echo.now,
      timeZone: echo.timeZone,
    });
    sendJson(response, status, reply);
  });
}
