import { setImmediate } from "node:timers/promises";

/** Await this between the steps of long synchronous work, so that a key pressed meanwhile is answered. */
export const yieldToInput = (): Promise<void> => setImmediate();
