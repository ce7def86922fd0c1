import type { Catalogue } from "../messages/index.js";
import { Failure } from "../model/failure.js";
import type { LongWork } from "../model/long-work.js";
import { yieldToInput } from "../model/yield-to-input.js";
import type { FrontEnd } from "./front-end.js";

/** Most steps end sooner than this, and a line that flashed by would only distract. */
const SHOWN_AFTER_MS = 250;
const REFRESH_MS = 100;
const INTERRUPTED = 130;

export type Step = Exclude<keyof Catalogue["undo"]["steps"], "count">;

/**
 * Runs a step, and shows its progress once it proves slow. A step with no name shows none, as when git has
 * the terminal. If the user stops it, it throws a Failure that says so.
 */
export async function runStep<T>(
  { frontEnd, text }: { frontEnd: FrontEnd; text: Catalogue },
  step: Step | undefined,
  body: (work: LongWork) => Promise<T>,
): Promise<T> {
  const { signal } = frontEnd;
  let count: [done: number, total: number] | undefined;
  let shown = false;
  const show = (name: Step): void => {
    const { steps } = text.undo;
    shown = true;
    frontEnd.progress(count ? steps.count(steps[name], ...count) : `${steps[name]}...`);
    timer = setTimeout(show, REFRESH_MS, name);
  };
  let timer = step && setTimeout(show, SHOWN_AFTER_MS, step);
  const advance = async (done: number, total: number): Promise<void> => {
    count = [done, total];
    await yieldToInput();
    signal.throwIfAborted();
  };
  try {
    signal.throwIfAborted();
    return await body({ advance, signal });
  } catch (error) {
    throw signal.aborted ? stopped() : error;
  } finally {
    clearTimeout(timer);
    if (shown) frontEnd.progress(undefined);
  }
}

export const stopped = (): Failure => new Failure((text) => text.undo.stopped, INTERRUPTED);
