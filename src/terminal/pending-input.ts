import { setImmediate as nextTurn } from "node:timers/promises";

/** Reads what was typed while another program had the terminal, and throws it away. */
export async function dropPendingInput(): Promise<void> {
  const { stdin } = process;
  const listeners = stdin.listeners("data") as ((chunk: Buffer) => void)[];
  stdin.removeAllListeners("data");
  // Until raw mode is on, the terminal holds back a line that Enter has not ended.
  stdin.setRawMode(true);
  stdin.resume();
  // The second turn of the event loop is the first that is sure to have polled for input.
  await nextTurn();
  await nextTurn();
  for (const listener of listeners) stdin.on("data", listener);
}
