import { writeSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";

/**
 * Bracketed paste on, and wrapping off: with it on, one emoji that the terminal draws wider than expected
 * would shift the whole screen.
 */
const [MODES_ON, MODES_OFF] = ["\x1b[?7l\x1b[?2004h", "\x1b[?2004l\x1b[?7h"];
const [MOUSE_ON, MOUSE_OFF] = ["\x1b[?1002h\x1b[?1006h", "\x1b[?1006l\x1b[?1002l"];
const [ORDINARY_SCREEN, SHOW_CURSOR] = ["\x1b[?1049l", "\x1b[?25h"];

/** Sets the modes that Ink does not manage, and starts reading keys. */
export function takeTerminal(mouse: boolean): void {
  // A shell resets the modes while we are stopped, and Node skips setting a mode that it believes is set.
  process.stdin.setRawMode(false);
  process.stdin.setRawMode(true);
  process.stdin.resume();
  process.stdout.write(MODES_ON + (mouse ? MOUSE_ON : ""));
}

export function releaseTerminal(mouse: boolean): void {
  try {
    process.stdin.pause();
    // Written at once, as the process may be about to end.
    writeSync(process.stdout.fd, (mouse ? MOUSE_OFF : "") + MODES_OFF);
    process.stdin.setRawMode(false);
  } catch {
    // There is no terminal left to restore.
  }
}

/** Undoes Ink's modes as well as ours, for when Ink cannot. */
export function abandonScreen(): void {
  releaseTerminal(true);
  process.stdout.write(ORDINARY_SCREEN + SHOW_CURSOR);
}

/** Resolves once all that has been typed so far has been read. */
export async function pendingInputRead(): Promise<void> {
  // The second turn of the event loop is the first that is sure to have polled for input.
  await nextTurn();
  await nextTurn();
}
