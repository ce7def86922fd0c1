// Plays the built program in a terminal emulator and writes what it drew to docs/demo.svg.
import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { home, STAGES } from "../bench/repos.js";
import { launch } from "../bench/timed-terminal.js";
import { animatedSvg, readScreen } from "./svg.js";

const SIZE = { cols: 96, rows: 30 };
const project = join(home, "bakery", "practice");
const sh = (script) => execFileSync("sh", ["-c", script], { cwd: project });

// The recording is of a copy, so that its header does not show a temporary folder's name.
const playground = launch([...STAGES, "demo"], home, { cols: 200, rows: 30 });
await playground.shows("practice: ");
cpSync(dirname(/practice: (\S+)/.exec(playground.screen())[1]), dirname(project), {
  recursive: true,
  verbatimSymlinks: true,
});
await playground.stop();

const terminal = launch(STAGES, project, SIZE);
await terminal.shows("totals.js");
terminal.type("jjjj");
await terminal.shows("Math.max");
await delay(500);
const frames = [];
const sample = () => frames.push({ at: performance.now(), lines: readScreen(terminal.emulator) });
sample();
terminal.emulator.onWriteParsed(sample);

const SCRIPT = [
  ["a", 2400],
  ["k", 700],
  ["d", 1400],
  ["y", 2400],
  ["z", 2400],
  ["s", 2400],
  [() => sh("git add src/cart/coupons.js"), 2400],
  ["c", 600],
  ["Ignore negative quantities", 1000],
  ["\r", 2800],
];
await delay(1200);
for (const [step, pauseMs] of SCRIPT) {
  if (typeof step === "string") terminal.type(step);
  else step();
  await delay(pauseMs);
}
writeFileSync("docs/demo.svg", animatedSvg(frames, performance.now(), SIZE));
await terminal.stop();
