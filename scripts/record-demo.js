// Plays the built program in a terminal emulator and writes what it drew to docs/demo.svg.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { home, STAGES } from "../bench/repos.js";
import { launch } from "../bench/timed-terminal.js";
import { animatedSvg, readScreen } from "./svg.js";

const SIZE = { cols: 96, rows: 22 };
const sh = (script, cwd = join(home, "greeter")) => execFileSync("sh", ["-c", script], { cwd });

sh(
  `git init -q -b main greeter; cd greeter; mkdir src
  printf 'import { greet } from "./greet.js";\\n\\nconst width = 80;\\nconsole.log(greet("world", width));\\n' >src/app.js
  echo 'export const greet = (name) => "Hello " + name;' >src/greet.js; echo 'export const twice = (n) => n * 2;' >src/util.js
  git add .; git commit -qm 'Start the greeter'
  sed 's/80/terminalWidth()/' src/app.js >../edited; mv ../edited src/app.js
  echo '// Try other languages.' >>src/greet.js; git mv src/util.js src/maths.js; echo '- shout' >todo.md`,
  home,
);

const terminal = launch(STAGES, join(home, "greeter"), SIZE);
await terminal.shows("terminalWidth");
await delay(500);
const frames = [];
const sample = () => frames.push({ at: performance.now(), lines: readScreen(terminal.emulator) });
sample();
terminal.emulator.onWriteParsed(sample);

const SCRIPT = [
  ["a", 2200],
  ["j", 700],
  ["d", 1400],
  ["y", 2200],
  ["z", 2200],
  ["s", 2200],
  [() => sh("git add todo.md"), 2400],
  ["c", 600],
  ["Fit the terminal", 1000],
  ["\r", 2200],
];
await delay(1200);
for (const [step, pauseMs] of SCRIPT) {
  if (typeof step === "string") terminal.type(step);
  else step();
  await delay(pauseMs);
}
writeFileSync("docs/demo.svg", animatedSvg(frames, performance.now(), SIZE));
await terminal.stop();
