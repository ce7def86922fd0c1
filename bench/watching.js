import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { firstKeyAnswered, keyTimesDuring, opened, shell } from "./board-driver.js";
import { change, generate, median, medianOf, report, run, show } from "./repos.js";

/** With their folders, these are just under chokidar's bound of 2,000 entries, and just over it. */
const [UNDER_BOUND, OVER_BOUND] = [1880, 1920];

function chokidarAlone(files) {
  const command = [process.execPath, resolve("bench/chokidar-alone.js"), generate(files, 0)];
  const samples = Array.from({ length: 5 }, () => JSON.parse(run(command)));
  const typical = (key) => median(samples.map((sample) => sample[key]));
  report(
    `chokidar alone on ${files} files (${show(typical("ms"))} ms, ${show(typical("megabytes"))} MB): longest stall, ms`,
    typical("stallMs"),
  );
}

async function boardWith(files, watcher) {
  const dir = generate(files, 15);
  const [launches, slowestKeys] = [[], []];
  for (let turn = 0; turn < 5; turn++) {
    const terminal = await firstKeyAnswered(dir);
    launches.push(terminal.launched);
    slowestKeys.push(Math.max(...(await keyTimesDuring(terminal, delay(1000)))));
    await terminal.stop();
  }
  const terminal = await opened(dir);
  const saved = await medianOf(7, async (turn) => {
    await delay(700);
    const savedAt = performance.now();
    change(dir, 15 + turn, 16 + turn);
    return (await terminal.shows(`Unstaged ${16 + turn}`)) - savedAt;
  });
  const label = `${files} files, ${watcher}:`;
  report(`${label} launch to first key answered, ms`, median(launches));
  report(`${label} slowest key of the first second, ms`, median(slowestKeys));
  report(`${label} file saved elsewhere to on screen, ms`, saved);
  report(`${label} resident memory, MB`, terminal.megabytes(), 150);
  await terminal.stop();
}

/** What chokidar's bound rests on: its cost as a tree grows, and the board on either side of the bound. */
export async function watcher() {
  for (const files of [1000, 2000, 5000, 20_000]) chokidarAlone(files);
  await boardWith(UNDER_BOUND, "chokidar");
  await boardWith(OVER_BOUND, "fs.watch");
}

/** The files of every storm sort after the two that the cursor moves between. */
async function reportStorm(terminal, dir, name, script, untracked) {
  const times = await keyTimesDuring(
    terminal,
    shell(script, dir).then(() => delay(2500)),
  );
  const right = new RegExp(`Untracked ${untracked}\\b.*Unstaged 15\\b`, "s").test(terminal.screen());
  report(
    `${name}: slowest key, ms (median ${Math.round(median(times))}; board ${right ? "right" : "WRONG"})`,
    Math.max(...times),
    100,
  );
}

const build = (folders, each) =>
  `for d in ${folders}; do for n in {1..${each}}; do echo built >$d/out$n.js; done; done`;

export async function storms() {
  const dir = generate(5000, 15);
  writeFileSync(join(dir, ".git/info/exclude"), "node_modules\n");
  await shell(
    "git stash -q; git switch -qc other; for f in d0[1-2]*/*; do echo other >>$f; done; git commit -qam other; git switch -q main; git stash pop -q",
    dir,
  );
  const terminal = await opened(dir);
  const cases = [
    ["a build writes 20,000 files", build("d0[0-1]*", 100), 20_000],
    ["they are cleaned away", "git clean -qf", 0],
    ["a switch rewrites 3,000 files", "git switch -q other", 0],
    [
      "20,000 files go into an ignored folder",
      `mkdir -p node_modules/p{1..2000}; ${build("node_modules/*", 10)}`,
      0,
    ],
  ];
  for (const storm of cases) await reportStorm(terminal, dir, ...storm);
  await terminal.stop();

  const small = generate(1000, 15);
  const onChokidar = await opened(small);
  await reportStorm(onChokidar, small, "the same build, starting on chokidar", build("d0*", 400), 20_000);
  await onChokidar.stop();
}
