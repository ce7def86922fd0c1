import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileAt, generate, home, median, report, run, STAGES, timed } from "./repos.js";
import { launch } from "./timed-terminal.js";

const FILES = 50_000;

/** Like a folder of dependencies: ignored, with about a kilobyte in each file and no two alike. */
function fillIgnoredFolder(dir) {
  for (let number = 0; number < FILES; number++) {
    const file = join(dir, "deps", fileAt(number));
    mkdirSync(join(file, ".."), { recursive: true });
    writeFileSync(file, `module ${number}\n`.repeat(80));
  }
  run(["sync"], dir);
}

/** Runs our program, and returns its time and the most memory that it held. */
function measured(args, dir) {
  const [probe, result] = [join(home, "peak.cjs"), join(home, "peak")];
  const note = `require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${note});`);
  const [node, program] = STAGES;
  const time = timed(() => run([node, "-r", probe, program, ...args], dir));
  return { time, megabytes: Number(readFileSync(result, "utf8")) / 1024 };
}

export async function cleanWithSave() {
  const dir = generate(100, 0);
  writeFileSync(join(dir, ".git/info/exclude"), "deps/\n");
  const [plain, ours] = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    fillIgnoredFolder(dir);
    plain.push(timed(() => run(["git", "clean", "-fdx"], dir)));
    fillIgnoredFolder(dir);
    // Content that is already in the store would be quicker to keep.
    run([...STAGES, "undo", "--clear"], dir);
    ours.push(measured(["clean", "-fdx"], dir));
  }
  const [git, time] = [median(plain), median(ours.map((sample) => sample.time))];
  report(
    `clean -fdx of ${FILES} files with its save (${Math.round(time)} ms), in plain gits (${Math.round(git)} ms)`,
    time / git,
    5,
  );
  report("its peak memory, MB", Math.max(...ours.map(({ megabytes }) => megabytes)), 200);

  const undo = measured(["undo"], dir);
  const back = readdirSync(join(dir, "deps"), { recursive: true }).filter((name) => name.endsWith(".txt"));
  report(
    `files that undo brings back (${Math.round(undo.time)} ms, ${Math.round(undo.megabytes)} MB)`,
    back.length,
    FILES,
    ">=",
  );

  const terminal = launch([...STAGES, "clean", "-fdx"], dir);
  report(
    "on a terminal, until it first shows progress, ms",
    (await terminal.shows(/\w/)) - terminal.startedAt,
    500,
  );
  report("on a terminal, until it asks, ms", (await terminal.shows("[y/N]", 120_000)) - terminal.startedAt);
  await terminal.stop();
}
