import { execFile } from "node:child_process";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { nameOf, STAGES } from "./repos.js";
import { launch } from "./timed-terminal.js";

export const shell = (script, cwd) => promisify(execFile)("bash", ["-c", script], { cwd });

/** Matches a screen with the cursor on this file, whatever else its row shows. */
export const cursorOn = (number) => new RegExp(`›[^│\\n]*${nameOf(number)}`);

/** Starts the board and presses a key as soon as the changes show. `launched` is the time until it is answered. */
export async function firstKeyAnswered(dir) {
  const terminal = launch(STAGES, dir);
  await terminal.shows(nameOf(0));
  terminal.type("j");
  const launched = (await terminal.shows(cursorOn(1))) - terminal.startedAt;
  terminal.type("k");
  await terminal.shows(cursorOn(0));
  return { ...terminal, launched };
}

/** The board, once it has nothing left to start. */
export async function opened(dir) {
  const terminal = await firstKeyAnswered(dir);
  await delay(3000);
  return terminal;
}

/** Moves between the first two files until `work` is done, and gives each key's time. */
export async function keyTimesDuring(terminal, work) {
  let done = false;
  const finished = work.finally(() => (done = true));
  const times = [];
  for (let turn = 0; !done || turn % 2; turn++) {
    const pressed = performance.now();
    terminal.type(turn % 2 ? "k" : "j");
    // A refresh draws too, so it is the cursor itself that is waited for.
    times.push((await terminal.shows(cursorOn(turn % 2 ? 0 : 1))) - pressed);
    await delay(40);
  }
  await finished;
  return times;
}
