import { execFile } from "node:child_process";
import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { promisify } from "node:util";
import { change, fileAt, generate, git, median, medianOf, report, run, STAGES, timed } from "./repos.js";
import { launch } from "./timed-terminal.js";

const shell = (script, cwd) => promisify(execFile)("bash", ["-c", script], { cwd });

async function opened(dir, size) {
  const terminal = launch(STAGES, dir, size);
  const launched = (await terminal.shows("file00000")) - terminal.startedAt;
  await delay(3000);
  return { ...terminal, launched };
}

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

export async function animation() {
  const terminal = await opened(generate(100, 100), { cols: 200, rows: 60 });
  const rates = [];
  for (const key of "AUAUA") {
    const from = terminal.writes.length;
    terminal.type(key);
    await delay(2500);
    const frames = terminal.writes
      .slice(from)
      .filter(({ data }) => /─>|<─/.test(data) && data.includes("\x1b[?2026h"));
    const growing = frames.filter(({ at }) => at - frames[0].at <= 300);
    rates.push((growing.at(-1).at - growing[0].at) / (growing.length - 1));
  }
  report("animation at 200x60, every row moving: ms a frame", median(rates), 33);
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

export async function storms() {
  const dir = generate(5000, 15);
  writeFileSync(join(dir, ".git/info/exclude"), "node_modules\n");
  await shell(
    "git stash -q; git switch -qc other; for f in d0[1-2]*/*; do echo other >>$f; done; git commit -qam other; git switch -q main; git stash pop -q",
    dir,
  );
  const terminal = await opened(dir);
  const cases = [
    [
      "a build writes 20,000 files",
      "for d in d0[0-1]*; do for n in {1..100}; do echo built >$d/out$n.js; done; done",
      20_000,
    ],
    ["they are cleaned away", "git clean -qf", 0],
    ["a switch rewrites 3,000 files", "git switch -q other", 0],
    [
      "20,000 files go into an ignored folder",
      "mkdir -p node_modules/p{1..2000}; for d in node_modules/*; do for n in {1..10}; do echo x >$d/$n.js; done; done",
      0,
    ],
  ];
  for (const [name, script, untracked] of cases) {
    let endedAt = Infinity;
    const storm = shell(script, dir).then(() => (endedAt = performance.now()));
    const times = [];
    // Waiting for the cursor itself, since a refresh also draws. The storms' files sort after these two.
    for (let turn = 0; performance.now() < endedAt + 2500 || turn % 2; turn++) {
      const pressed = performance.now();
      terminal.type(turn % 2 ? "k" : "j");
      times.push((await terminal.shows(`›M ${fileAt(turn % 2 ? 0 : 1)}`)) - pressed);
      await delay(40);
    }
    await storm;
    const right = new RegExp(`Untracked ${untracked} .*Unstaged 15 `).test(terminal.screen());
    report(
      `${name}: slowest key, ms (median ${Math.round(median(times))}; board ${right ? "right" : "WRONG"})`,
      Math.max(...times),
      100,
    );
  }
  await terminal.stop();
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
    `${steps} actions and edits: growth from ${Math.round(tenth(2))} MB after warm-up (peak ${Math.round(Math.max(...samples))}), %`,
    (tenth(9) / tenth(2) - 1) * 100,
    10,
  );
  await terminal.stop();
}
