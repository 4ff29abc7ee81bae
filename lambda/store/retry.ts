import { pause } from '../net/clock.js';
import { deadlineIn } from '../net/deadline.js';
import { nameOf, type Send } from './dynamo.js';

/** The refusals that AWS tells its clients to expect now and then, and to retry. */
const PASSING = /^(?:Throttling|ProvisionedThroughputExceeded|RequestLimitExceeded|InternalServer|ServiceUnavailable)/;
const MOST_PAUSE_MS = 50;

/** One more try, in the time that the first left. Every call that the function makes is safe to repeat. */
export function withRetry(send: Send): Send {
  return async (operation, input, timeoutMs) => {
    const deadline = deadlineIn(timeoutMs);
    try {
      return await send(operation, input, timeoutMs);
    } catch (error) {
      if (!PASSING.test(nameOf(error)) || deadline(timeoutMs) < 2 * MOST_PAUSE_MS) throw error;
      // At random, so that containers which were throttled together do not come back together.
      await pause(Math.random() * MOST_PAUSE_MS);
      return send(operation, input, deadline(timeoutMs));
    }
  };
}
