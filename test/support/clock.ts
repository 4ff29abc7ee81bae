import type { ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';

// Takes the place of lambda/net/clock.ts. It stands still while work is done, so the machine's speed has no say.

const STEP_MS = 10;
const timers = new Set<{ at: number; run: () => void }>();
let now = 0;

export const elapsedMs = () => now;

export function after(ms: number, run: () => void) {
  const timer = { at: now + ms, run };
  timers.add(timer);
  return () => void timers.delete(timer);
}

export function advance(ms: number) {
  now += ms;
  for (const timer of timers) if (timer.at <= now && timers.delete(timer)) timer.run();
}

export const pause = async (ms: number) => advance(ms);

/** For a server that will never finish its reply: time passes until the caller hangs up. */
export async function waitOut(response: ServerResponse) {
  while (!response.destroyed) {
    if (timers.size > 0) advance(STEP_MS);
    await nextTurn();
  }
}
