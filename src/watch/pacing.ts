import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * Wraps work that catches up with events. Runs never overlap, and all the calls that come before a run has
 * started share it. A run starts on a later turn of the event loop, after the events that have already arrived.
 */
export function oneAtATime(
  work: () => Promise<void> | void,
  failed: (error: unknown) => void,
): () => Promise<void> {
  let last = Promise.resolve();
  let isWaiting = false;
  return () => {
    if (isWaiting) return last;
    isWaiting = true;
    last = last
      .then(() => nextTurn())
      .then(() => {
        isWaiting = false;
        return work();
      })
      .catch(failed);
    return last;
  };
}

/** Gives a function that counts its calls, and returns true once there are more than `most` in one period. */
export function rateLimit(most: number, periodMs: number): () => boolean {
  let [calls, periodEnd] = [0, 0];
  return () => {
    const now = performance.now();
    if (now >= periodEnd) [calls, periodEnd] = [0, now + periodMs];
    return ++calls > most;
  };
}
