import { spawnSync } from "node:child_process";
import { watch } from "node:fs";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as delay } from "node:timers/promises";
import { cursorOn } from "./board-driver.js";
import { change, fileAt, git, medianOf, nameOf, report, show, STAGES } from "./repos.js";
import { launch } from "./timed-terminal.js";

/**
 * `toFile` puts the cursor on the first changed file. `first` is a key to press at launch, and the screen that
 * answers it. `saves` is how often a save is waited for.
 */
const PROGRAMS = [
  { name: "git stages", command: STAGES, first: ["j", cursorOn(1)], toFile: "g", stage: "a", saves: 7 },
  { name: "lazygit", command: ["lazygit"], first: ["j", "2 of 16"], toFile: "<j", stage: " ", saves: 3 },
  {
    name: "tig",
    command: ["tig", "status"],
    first: [":5\r", "to stage"],
    toFile: ":5\r",
    stage: "u",
    saves: 1,
  },
].filter(({ command: [program] }) => !spawnSync(program, ["--version"]).error);

/** The count that ours or lazygit's list of files shows; tig has room to name them all. */
const count = (screen) =>
  Number(/(?:Unstaged|\d of) (\d+)/.exec(screen)?.[1] ?? screen.split("file0").length);

function indexWritten(dir) {
  return new Promise((resolve) => {
    const watcher = watch(join(dir, ".git"), (_event, name) => {
      if (name !== "index") return;
      watcher.close();
      resolve(performance.now());
    });
  });
}

async function measure({ command, first: [firstKey, answer], toFile, stage, saves }, dir, files) {
  const settleMs = files > 10_000 ? 3000 : 1000;
  const start = async () => {
    const terminal = launch(command, dir);
    await terminal.shows(nameOf(0));
    return terminal;
  };
  const launched = await medianOf(7, async () => {
    const terminal = await start();
    terminal.type(firstKey);
    const answeredAt = await terminal.shows(answer);
    await terminal.stop();
    await delay(settleMs / 4);
    return answeredAt - terminal.startedAt;
  });
  const staged = await medianOf(5, async () => {
    const terminal = await start();
    terminal.type(toFile);
    await delay(settleMs);
    const [written, pressed] = [indexWritten(dir), performance.now()];
    terminal.type(stage);
    const taken = (await Promise.race([written, delay(5000, Infinity)])) - pressed;
    await delay(settleMs / 2);
    await terminal.stop();
    git(dir, "reset", "-q");
    return taken;
  });

  const terminal = await start();
  await delay(2 * settleMs);
  const cursor = await medianOf(21, (turn) => delay(150).then(() => terminal.echo(turn % 2 ? "k" : "j")));
  const saved = await medianOf(saves, async (turn) => {
    // Saves fall at different points of a peer's polling interval.
    await delay(settleMs + turn * 330);
    const [counted, savedAt] = [count(terminal.screen()), performance.now()];
    change(dir, 15 + turn, 16 + turn);
    return (await terminal.until((screen) => count(screen) > counted, 15_000)) - savedAt;
  });
  const memory = terminal.megabytes();
  await terminal.stop();
  git(dir, "restore", ...Array.from({ length: saves }, (_, turn) => fileAt(15 + turn)));
  return { launched, saved, staged, cursor, memory };
}

/** All sit idle together, for long enough to take in one of our safety polls. */
async function idleShares(dir, files) {
  const windowMs = files > 10_000 ? 100_000 : 31_000;
  const terminals = PROGRAMS.map(({ command }) => launch(command, dir));
  await delay(8000);
  const before = terminals.map((terminal) => terminal.cpu());
  await delay(windowMs);
  const shares = terminals.map((terminal, at) => ((terminal.cpu() - before[at]) / windowMs) * 100);
  await Promise.all(terminals.map((terminal) => terminal.stop()));
  return shares;
}

export async function besidePeers(dir, files) {
  const results = [];
  for (const program of PROGRAMS) results.push(await measure(program, dir, files));
  (await idleShares(dir, files)).forEach((idle, at) => Object.assign(results[at], { idle }));
  const large = files > 10_000;
  const rows = [
    ["launched", "launch to first key answered, ms", large ? 1 : 1.4],
    ["saved", "file saved elsewhere to on screen, ms", large ? 0.02 : 0.01],
    ["staged", "stage key to index written, ms", large ? 1 : 1.5],
    ["cursor", "cursor key to screen, ms", 4],
    ["idle", "idle CPU with children, %", large ? 0.25 : undefined],
    ["memory", "resident memory, MB"],
  ];
  console.log(
    `\n${files} files, 15 changed: ${PROGRAMS.map(({ name }) => name).join(" / ")}, and the ratio to lazygit`,
  );
  const lazygit = results[PROGRAMS.findIndex(({ name }) => name === "lazygit")];
  for (const [key, label, target] of rows) {
    const line = `${label.padEnd(40)}${results.map((result) => show(result[key])).join(" / ")}`;
    if (key === "memory") report(line, results[0].memory, 150);
    else report(line, lazygit && results[0][key] / lazygit[key], lazygit && target);
  }
}
