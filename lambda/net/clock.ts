// All waiting goes through this file, so that tests can put a clock of their own in its place.

/** Milliseconds on a clock that is never set. `performance.now` would load a module at a cold start. */
export function elapsedMs(): number {
  const [seconds, nanoseconds] = process.hrtime();
  return seconds * 1e3 + nanoseconds / 1e6;
}

/** Gives the function that calls it off. */
export function after(ms: number, run: () => void): () => void {
  const timer = setTimeout(run, ms);
  return () => clearTimeout(timer);
}

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => after(ms, resolve));
}
