import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { performance } from "node:perf_hooks";
import { clearTimeout, setTimeout } from "node:timers";
import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";

/** Runs a program in a pseudo-terminal, and times what appears on its emulated screen. */
export function launch([program, ...args], cwd, { cols = 120, rows = 40 } = {}) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const startedAt = performance.now();
  const child = pty.spawn(program, args, { cwd, cols, rows, name: "xterm-256color", env: process.env });
  const waiting = new Set();
  const writes = [];
  const screen = () =>
    Array.from(
      { length: rows },
      (_, at) => emulator.buffer.active.getLine(at)?.translateToString(true) ?? "",
    ).join("\n");
  child.onData((data) => {
    // The time is taken when the bytes arrive, so the emulator's own speed does not count.
    const at = performance.now();
    writes.push({ at, data });
    emulator.write(data, () => waiting.forEach((check) => check(at)));
  });
  emulator.onData((reply) => child.write(reply));
  const exited = new Promise((resolve) => child.onExit(resolve));
  /** Resolves to the time at which the test first held, or to Infinity if it never did. */
  const until = (test, timeout = 30_000) =>
    new Promise((resolve) => {
      const finish = (at) => {
        waiting.delete(check);
        clearTimeout(timer);
        resolve(at);
      };
      const check = (at) => test(screen()) && finish(at);
      const timer = setTimeout(finish, timeout, Infinity);
      waiting.add(check);
    });
  const ticksPerSecond = () => Number(execFileSync("getconf", ["CLK_TCK"]));
  return {
    emulator,
    startedAt,
    writes,
    screen,
    until,
    /** Waits for a text or a pattern. */
    shows(wanted, timeout) {
      const test = (shown) => (typeof wanted === "string" ? shown.includes(wanted) : wanted.test(shown));
      return test(screen()) ? Promise.resolve(performance.now()) : until(test, timeout);
    },
    type: (keys) => child.write(keys),
    /** Milliseconds from a key to the first thing it draws. */
    async echo(key) {
      const [start, drawn] = [performance.now(), until(() => true, 5000)];
      child.write(key);
      return (await drawn) - start;
    },
    /** Its own and its finished children's, in milliseconds. Linux only, like the next. */
    cpu() {
      const fields = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(") ")[1].split(" ");
      return (fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0) * 1000) / ticksPerSecond();
    },
    megabytes: () =>
      Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]) / 1024,
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
