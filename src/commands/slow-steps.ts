import type { Catalogue } from "../messages/index.js";
import { Failure } from "../model/failure.js";
import type { LongWork } from "../model/long-work.js";
import { yieldToInput } from "../model/yield-to-input.js";
import type { FrontEnd } from "./front-end.js";

/** Most steps end sooner than this, and a line that flashed by would only distract. */
const SHOWN_AFTER_MS = 250;
const REFRESH_MS = 100;
const BUSY_MS = 10;
const INTERRUPTED = 130;

/** Steps that follow one another within this time feel like one wait. */
const SAME_WAIT_MS = 50;

/** How long the user has been waiting, over several steps. */
export interface Pace {
  waitingSince: number;
  lastEnded: number;
}

export const newPace = (): Pace => ({ waitingSince: 0, lastEnded: -Infinity });

export interface StepContext {
  text: Catalogue;
  frontEnd: Pick<FrontEnd, "signal" | "progress">;
  pace?: Pace;
}

export type Step = Exclude<keyof Catalogue["undo"]["steps"], "count">;

/**
 * Runs a step, and shows its progress once it proves slow. A step with no name shows none, as when git has
 * the terminal. If the user stops it, it throws a Failure that says so.
 */
export async function runStep<T>(
  { frontEnd, text, pace = newPace() }: StepContext,
  step: Step | undefined,
  body: (work: LongWork) => Promise<T>,
): Promise<T> {
  const { signal } = frontEnd;
  let count: [done: number, total?: number] | undefined;
  let shown = false;
  let canStop = true;
  const show = (name: Step): void => {
    const { steps } = text.undo;
    shown = true;
    frontEnd.progress(
      count
        ? steps.count(steps[name], count.filter((number) => number !== undefined).join("/"))
        : `${steps[name]}...`,
      canStop,
    );
    timer = setTimeout(show, REFRESH_MS, name);
  };
  const now = performance.now();
  if (now - pace.lastEnded > SAME_WAIT_MS) pace.waitingSince = now;
  let timer =
    step && setTimeout(show, Math.max(SAME_WAIT_MS, pace.waitingSince + SHOWN_AFTER_MS - now), step);
  let busySince = now;
  const advance = async (done: number, total?: number, stoppable = true): Promise<void> => {
    count = [done, total];
    canStop &&= stoppable;
    if (performance.now() - busySince < BUSY_MS) return;
    await yieldToInput();
    busySince = performance.now();
    signal.throwIfAborted();
  };
  try {
    signal.throwIfAborted();
    return await body({ advance, signal });
  } catch (error) {
    // Ctrl-C also ends any git that we have started. Once the command runs, it may have done something by then.
    const didNothing =
      (step && step !== "running") || (error instanceof Error && error.name === "AbortError");
    throw signal.aborted && didNothing ? stopped() : error;
  } finally {
    clearTimeout(timer);
    pace.lastEnded = step ? performance.now() : -Infinity;
    if (shown) frontEnd.progress(undefined);
  }
}

export const stopped = (): Failure => new Failure((text) => text.undo.stopped, INTERRUPTED);
