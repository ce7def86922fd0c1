import { execFileSync } from "node:child_process";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { firstKeyAnswered, opened } from "./board-driver.js";
import { generate, git, median, medianOf, report, show } from "./repos.js";

const COMMITS = 100_000;
const BRANCHES = 5000;
const LAUNCHES = 9;

/** Puts a long history under the same files, with half of the branches on a remote. The last three commits are not pushed. */
function lengthen(dir) {
  const start = git(dir, "rev-parse", "HEAD").trim();
  const stream = [];
  for (let number = 1; number <= COMMITS; number++) {
    const message = `Change ${number}\n`;
    const header = `commit refs/heads/main\nmark :${number}\ncommitter Bench <bench@example.com> ${2e9 + number} +0000\n`;
    stream.push(`${header}data ${message.length}\n${message}${number === 1 ? `from ${start}\n` : ""}\n`);
  }
  for (let number = 1; number <= BRANCHES; number++) {
    const kind = number % 2 ? "heads" : "remotes/origin";
    stream.push(`reset refs/${kind}/topic-${number}\nfrom :${number * (COMMITS / BRANCHES) - 10}\n\n`);
  }
  stream.push(`reset refs/remotes/origin/main\nfrom :${COMMITS - 3}\n\n`);
  execFileSync("git", ["fast-import", "--quiet"], { cwd: dir, input: stream.join("") });
  // A clone's refs are packed. It has no commit graph until its first gc, so none is written here.
  git(dir, "pack-refs", "--all");
  return dir;
}

async function untilShown(terminal, key, wanted) {
  const pressed = performance.now();
  terminal.type(key);
  return (await terminal.shows(wanted)) - pressed;
}

const cursorKeyTime = (terminal) =>
  medianOf(21, (turn) => delay(150).then(() => terminal.echo(turn % 2 ? "k" : "j")));

async function keyTimes(dir) {
  const terminal = await opened(dir);
  const cursor = await cursorKeyTime(terminal);
  const staging = await medianOf(10, (turn) =>
    delay(2200).then(() => untilShown(terminal, turn % 2 ? "u" : "a", turn % 2 ? "Staged 0" : "Staged 1")),
  );
  return { terminal, cursor, staging };
}

export async function longHistory() {
  const dirs = [generate(5000, 15), lengthen(generate(5000, 15))];
  const launches = [[], []];
  for (let turn = 0; turn < 2 * LAUNCHES; turn++) {
    const terminal = await firstKeyAnswered(dirs[turn % 2]);
    launches[turn % 2].push(terminal.launched);
    await terminal.stop();
  }
  const short = await keyTimes(dirs[0]);
  await short.terminal.stop();
  const { terminal, ...long } = await keyTimes(dirs[1]);

  const size = `${COMMITS} commits, ${BRANCHES} branches`;
  const compare = (name, before, after) =>
    report(`${size}: ${name}, ${show(after)} ms over ${show(before)}`, after / before, 1.2);
  compare("launch", ...launches.map(median));
  compare("a cursor key", short.cursor, long.cursor);
  compare("staging", short.staging, long.staging);
  report(`${size}: ] to the cursor on a commit, ms`, await untilShown(terminal, "]", /›↑/));
  report(`${size}: a cursor key among the commits, ms`, await cursorKeyTime(terminal));
  report(`${size}: b to the list of branches, ms`, await untilShown(terminal, "b", /› topic-/));
  report(`${size}: filtering that list, ms`, await untilShown(terminal, "1235", "› topic-1235"));
  await terminal.stop();
}
