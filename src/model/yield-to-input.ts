import { setImmediate } from "node:timers/promises";

const BUSY_MS = 10;
let busySince = 0;

/** Call between the steps of long work. Synchronous calls are several times faster, but keys must get a turn. */
export async function yieldToInput(): Promise<void> {
  if (performance.now() - busySince < BUSY_MS) return;
  await setImmediate();
  busySince = performance.now();
}
