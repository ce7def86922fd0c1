import { appendFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { opened, shell } from "./board-driver.js";
import { change, fileAt, generate, git, median, medianOf, report, run, STAGES, timed } from "./repos.js";

const keyTime = (terminal) =>
  medianOf(21, (turn) => delay(150).then(() => terminal.echo(turn % 2 ? "k" : "j")));

export async function printing(dir, files) {
  const time = (...command) => timed(() => run(command, dir));
  const samples = Array.from({ length: 11 }, () => [
    time(process.execPath, "-e", "0"),
    time("git", "status"),
    time(...STAGES, "status"),
  ]);
  const [node, status, ours] = [0, 1, 2].map((column) => median(samples.map((sample) => sample[column])));
  report(
    `${files} files: status (${Math.round(ours)}) beyond Node (${Math.round(node)}) and git status (${Math.round(status)}), ms`,
    ours - node - status,
    60,
  );
  if (files < 10_000) return;
  change(dir, 15, 20);
  for (const words of ["add -A", "stash -u", "restore .", "reset --hard", "commit -am m", "clean -fd"]) {
    const taken = await medianOf(5, () => time(...STAGES, "-n", ...words.split(" ")));
    report(
      `${files} files: preview of ${words} (${Math.round(taken)} ms) less start-up, in git statuses`,
      (taken - node) / status,
      4,
    );
  }
  git(dir, "restore", ...[15, 16, 17, 18, 19].map(fileAt));
}

/** Each frame is wrapped in the terminal's codes for a synchronised update, and this one opens it. */
const FRAME_START = "\x1b[?2026h";

export async function animation() {
  const terminal = await opened(generate(100, 100));
  const rates = [];
  for (const key of "AUAUA") {
    const from = terminal.writes.length;
    terminal.type(key);
    await delay(2500);
    const frames = [];
    for (const { at, data } of terminal.writes.slice(from)) {
      const [rest, ...started] = data.split(FRAME_START);
      if (frames.length > 0) frames.at(-1).data += rest;
      frames.push(...started.map((data) => ({ at, data })));
    }
    const withArrows = frames.filter(({ data }) => /─>|<─/.test(data));
    // After this long the arrows have arrived, and only stay on the screen.
    const moving = withArrows.filter(({ at }) => at - withArrows[0].at <= 300);
    rates.push(moving.length > 1 ? ((moving.length - 1) * 1000) / (moving.at(-1).at - moving[0].at) : 0);
  }
  report("animation at 120x40, every row moving: frames a second", median(rates), 30, ">=");
  await terminal.stop();
}

export async function manyChanges() {
  const results = [];
  for (const changed of [15, 5000, 50_000]) {
    const dir = generate(Math.max(changed, 5000), changed);
    const terminal = await opened(dir);
    const [key, memory] = [await keyTime(terminal), terminal.megabytes()];
    const pressed = performance.now();
    terminal.type("A");
    const addAll = (await terminal.shows(`Staged ${changed}`, 300_000)) - pressed;
    await terminal.stop();
    git(dir, "reset", "-q");
    change(dir, 0, changed);
    results.push({
      key,
      memory,
      addAll,
      launched: terminal.launched,
      plain: timed(() => git(dir, "add", "-A")),
    });
    rmSync(dir, { recursive: true });
  }
  const [few, some, many] = results;
  report(`50,000 changes: a key (${many.key.toFixed(1)} ms), against 15 changes`, many.key / few.key, 2);
  report(
    `50,000 changes: add all (${Math.round(many.addAll)} ms), against git add -A`,
    many.addAll / many.plain,
    2,
  );
  report(
    `ten times the changes: launch (${Math.round(many.launched)} ms)`,
    many.launched / some.launched,
    10,
  );
  report(`ten times the changes: memory (${Math.round(many.memory)} MB)`, many.memory / some.memory, 10);
}

export async function locks() {
  const dir = generate(5000, 15);
  const terminal = await opened(dir);
  const commands =
    "failed=0; for n in {1..500}; do git add d0000 || failed=$((failed + 1)); git reset -q || failed=$((failed + 1)); done; echo $failed";
  report("of 1,000 git commands beside the app, failed", Number((await shell(commands, dir)).stdout), 0);
  await terminal.stop();
}

export async function soak() {
  const steps = Number(process.env.SOAK_STEPS ?? 20_000);
  const dir = generate(100, 15);
  const terminal = await opened(dir);
  const samples = [];
  // Each round is two actions and two edits.
  for (let step = 0; step < steps; step += 4) {
    for (const [key, staged] of [
      ["a", 1],
      ["u", 0],
    ]) {
      appendFileSync(join(dir, fileAt(1 + (step % 14))), `${step}\n`);
      terminal.type(key);
      await terminal.shows(`Staged ${staged} `);
    }
    terminal.writes.length = 0;
    if (step % 40 === 0) samples.push(terminal.megabytes());
  }
  const acted = readdirSync(join(dir, ".git/stages/undo")).length;
  if (acted < steps / 2) throw new Error(`Only ${acted} of the ${steps / 2} actions ran.`);
  const tenth = (which) =>
    median(samples.slice((samples.length * which) / 10, (samples.length * (which + 1)) / 10));
  report(
    `${steps} actions and edits: growth from ${Math.round(tenth(2))} MB after warm-up, %`,
    (tenth(9) / tenth(2) - 1) * 100,
    10,
  );
  report(`${steps} actions and edits: peak resident memory, MB`, Math.max(...samples), 150);
  await terminal.stop();
}
