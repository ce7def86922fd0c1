import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { performance } from "node:perf_hooks";

const FILES_PER_FOLDER = 20;
export const STAGES = [process.execPath, resolve("dist/git-stages.js")];

/** Every program gets its default settings, less lazygit's welcome box. */
export const home = mkdtempSync(join(tmpdir(), "stages-bench-"));
process.on("exit", () => rmSync(home, { recursive: true, force: true }));
Object.assign(process.env, {
  HOME: home,
  XDG_CONFIG_HOME: home,
  XDG_STATE_HOME: home,
  GIT_CONFIG_NOSYSTEM: "1",
  LANG: "C.UTF-8",
});
// With either, Node does extra work before any program's first line.
for (const name of ["NODE_OPTIONS", "NODE_EXTRA_CA_CERTS"]) delete process.env[name];
writeFileSync(join(home, ".gitconfig"), "[user]\nname = Bench\nemail = bench@example.com\n[gc]\nauto = 0\n");
mkdirSync(join(home, "lazygit"));
writeFileSync(join(home, "lazygit/config.yml"), "disableStartupPopups: true\n");

export const run = ([program, ...args], cwd) =>
  execFileSync(program, args, { cwd, maxBuffer: 1 << 30, stdio: ["ignore", "pipe", "ignore"] }).toString();
export const git = (cwd, ...args) => run(["git", ...args], cwd);

export const fileAt = (number) =>
  `d${`${Math.floor(number / FILES_PER_FOLDER)}`.padStart(4, "0")}/file${`${number}`.padStart(5, "0")}.txt`;

export const nameOf = (number) => fileAt(number).split("/")[1];

export function change(dir, from, to) {
  for (let number = from; number < to; number++) appendFileSync(join(dir, fileAt(number)), "changed\n");
}

export function generate(files, changed) {
  const dir = mkdtempSync(join(home, "repo-"));
  for (let number = 0; number < files; number++) {
    if (number % FILES_PER_FOLDER === 0) mkdirSync(join(dir, fileAt(number), ".."));
    writeFileSync(join(dir, fileAt(number)), `file ${number}\n`);
    // Git reads a file again on every status while it is as new as the index.
    utimesSync(join(dir, fileAt(number)), 1e9, 1e9);
  }
  git(dir, "init", "-q", "-b", "main");
  git(dir, "-c", "core.bigFileThreshold=1", "add", "-A");
  git(dir, "commit", "-qm", "Start");
  // A clone's objects are packed.
  git(dir, "repack", "-qd");
  change(dir, 0, changed);
  return dir;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export async function medianOf(times, measure) {
  const values = [];
  for (let turn = 0; turn < times; turn++) values.push(await measure(turn));
  return median(values);
}

export function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const show = (value) =>
  Number.isFinite(value) ? `${Number(value.toPrecision(3))}` : value === undefined ? "-" : "never";

export function report(name, value, target, relation = "<=") {
  const meets = relation === "<=" ? value <= target : value >= target;
  const verdict = target === undefined ? "" : `   ${meets ? "meets" : "MISSES"} ${relation} ${target}`;
  console.log(`${name.padEnd(72)} ${show(value).padStart(8)}${verdict}`);
}
