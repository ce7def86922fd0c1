// Plays the built program in a terminal emulator and writes what it drew to docs/demo.svg.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { home, STAGES } from "../bench/repos.js";
import { launch } from "../bench/timed-terminal.js";
import { animatedSvg, captionLine, readScreen } from "./svg.js";

const SIZE = { cols: 96, rows: 26 };
const project = join(home, "bakery", "practice");

/** Each step is keys for the board or a command run beside it, and what the board must show afterwards. */
const STEPS = [
  { keys: "a", caption: "You press a to stage a file.", shows: "Copied", restMs: 2400 },
  { command: "git add src/cart/coupons.js", shows: "(inferred)", restMs: 2400 },
  { command: "git reset --hard", shows: "z brings back", restMs: 3200 },
  { keys: "z", caption: "You press z, and the lost work comes back.", shows: "Brought back", restMs: 3600 },
  { keys: "c", caption: "You press c to commit.", shows: "Commit message:", restMs: 400 },
  { keys: "Add coupons", shows: "Add coupons", restMs: 800 },
  { keys: "\r", shows: "Recorded", restMs: 2800 },
];

// The recording is of a copy, so that its header does not show a temporary folder's name.
const playground = launch([...STAGES, "demo"], home, { cols: 200, rows: 30 });
await playground.shows("practice: ");
cpSync(dirname(/practice: (\S+)/.exec(playground.screen())[1]), dirname(project), {
  recursive: true,
  verbatimSymlinks: true,
});
await playground.stop();

const terminal = launch(STAGES, project, SIZE);

async function waitFor(text) {
  if ((await terminal.shows(text)) === Infinity)
    throw new Error(`The board never showed "${text}":\n${terminal.screen()}`);
}

await waitFor("totals.js");
terminal.type("jjjj");
await waitFor("Math.max");
await delay(500);

// A viewer sees neither the keyboard nor the other pane, so a line under the screen says what is being done.
let caption = "The board shows each change in its column.";
const frames = [];
function sample() {
  const lines = [...readScreen(terminal.emulator), captionLine(caption, SIZE.cols)];
  frames.push({ at: performance.now(), lines });
}
sample();
terminal.emulator.onWriteParsed(sample);

await delay(1500);
for (const step of STEPS) {
  if (step.command || step.caption) {
    caption = step.caption ?? `In another pane: $ ${step.command}`;
    sample();
    await delay(900);
  }
  if (step.command) execFileSync("sh", ["-c", step.command], { cwd: project });
  else terminal.type(step.keys);
  await waitFor(step.shows);
  await delay(step.restMs);
}
const picture = animatedSvg(frames, performance.now(), { ...SIZE, rows: frames[0].lines.length });
writeFileSync("docs/demo.svg", picture);
await terminal.stop();
