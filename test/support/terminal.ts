import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { PROGRAM } from "./repo.js";

const REPEAT_AFTER_MS = 3000;

/** Runs a program in a real pseudo-terminal, and reads its screen through a terminal emulator. */
export function inTerminal(
  repository,
  { command = [process.execPath, PROGRAM], args = [], cols = 80, rows = 24, env = {} } = {},
) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const [program, ...rest] = command;
  const child = pty.spawn(program, [...rest, ...args], {
    cwd: repository.dir,
    cols,
    rows,
    env: { ...process.env, ...env },
  });
  let written = "";
  let ended;
  child.onData((data) => {
    written += data;
    emulator.write(data);
  });
  emulator.onData((reply) => child.write(reply));
  const exited = new Promise((resolve) =>
    child.onExit((exit) => emulator.write("", () => resolve((ended = exit)))),
  );
  onTestFinished(async () => {
    if (!ended) child.kill("SIGKILL");
    await exited;
  });
  const linesOf = (buffer, from, count) =>
    Array.from(
      { length: count },
      (_, at) =>
        buffer
          .getLine(from + at)
          ?.translateToString(true, 0, emulator.cols)
          .trimEnd() ?? "",
    );
  const screen = () =>
    linesOf(emulator.buffer.active, emulator.buffer.active.baseY, emulator.rows).join("\n");
  return {
    pid: child.pid,
    emulator,
    exited,
    screen,
    written: () => written,
    /** The ordinary screen and all its scrollback. */
    history: () => linesOf(emulator.buffer.normal, 0, emulator.buffer.normal.length).join("\n"),
    type: (keys) => child.write(keys),
    shows: (pattern) => expect.poll(screen).toMatch(pattern),
    /**
     * The app drops a key that comes in the instant in which its question is drawn, so it is repeated while the
     * question stays. One too many would replace the notice that the test is waiting for.
     */
    async confirm(question, key = "y") {
      await expect.poll(screen).toMatch(question);
      let typedAt = -Infinity;
      await expect
        .poll(() => {
          if (screen().match(question) && Date.now() - typedAt > REPEAT_AFTER_MS) {
            typedAt = Date.now();
            child.write(key);
          }
          return screen();
        })
        .not.toMatch(question);
    },
    resize(width, height) {
      emulator.resize(width, height);
      child.resize(width, height);
    },
  };
}

/** An interactive bash in which `stages` is the built program. */
export async function inShell(repository, options = {}) {
  const terminal = inTerminal(repository, {
    ...options,
    command: ["bash", "--norc", "--noprofile", "-i"],
    env: { PS1: "ready> ", ...options.env },
  });
  await terminal.shows("ready>");
  terminal.type(`alias stages='${process.execPath} ${PROGRAM}'; clear\r`);
  await terminal.shows(/^ready> *\n/);
  return terminal;
}
