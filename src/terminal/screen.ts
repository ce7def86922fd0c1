import { spawnSync } from "node:child_process";
import { writeSync } from "node:fs";
import { constants } from "node:os";
import type { Size } from "../model/keys.js";
import { dropPendingInput } from "./pending-input.js";

/** Alternate screen, hidden cursor, no wrapping, bracketed paste. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h";
const LEAVE = "\x1b[0m\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l";
const MOUSE_ON = "\x1b[?1002h\x1b[?1006h";
const MOUSE_OFF = "\x1b[?1006l\x1b[?1002l";
const [BEGIN_FRAME, END_FRAME] = ["\x1b[?2026h", "\x1b[?2026l"];
/** On a busy machine we can hear of a program's death before the Ctrl-C that caused it. */
const LATE_SIGNAL_MS = 2000;

/** Owns the real terminal: its modes, what is on it, and giving it back however the process ends. */
export class Screen {
  private active = false;
  private lentOut = false;
  private returnedAt = -Infinity;
  private frame: string[] = [];
  private shown: string[] = [];

  constructor(private readonly mouse: boolean) {}

  get size(): Size {
    return { width: process.stdout.columns || 80, height: process.stdout.rows || 24 };
  }

  open(): void {
    process.on("exit", () => this.leave());
    for (const signal of ["SIGTERM", "SIGHUP", "SIGINT", "SIGQUIT", "SIGALRM", "SIGXCPU"] as const) {
      process.on(signal, () => {
        // While another program has the terminal, Ctrl-C is meant for that program.
        const forBorrower = this.lentOut || performance.now() < this.returnedAt + LATE_SIGNAL_MS;
        if (forBorrower && (signal === "SIGINT" || signal === "SIGQUIT")) return;
        process.exit(128 + constants.signals[signal]);
      });
    }
    // Ink would make this signal fatal; ignored, a file size limit is a write error like any other.
    process.on("SIGXFSZ", () => undefined);
    // The terminal has gone.
    for (const stream of [process.stdin, process.stdout]) stream.on("error", () => process.exit(129));
    process.stdin.on("end", () => process.exit(129));
    process.on("SIGTSTP", () => this.stop(process.pid));
    process.on("SIGCONT", () => this.resume());
    process.stdout.on("resize", () => (this.shown = []));
    this.enter();
  }

  /** Shows a frame, writing only the lines that differ from what is there. */
  draw(frame: string[]): void {
    this.frame = frame;
    if (!this.active) return;
    let output = "";
    for (let row = 0; row < this.size.height; row++) {
      const line = frame[row] ?? "";
      // Erasing comes first: after a full line, it would take the last character too.
      if (line !== this.shown[row]) output += `\x1b[${row + 1};1H\x1b[2K${line}`;
      this.shown[row] = line;
    }
    if (output !== "") process.stdout.write(BEGIN_FRAME + output + END_FRAME);
  }

  repaint(): void {
    this.shown = [];
    this.draw(this.frame);
  }

  /** Ctrl-Z. Raw mode turned off the terminal's own signal, which goes to git and npm above us as well. */
  suspend(): void {
    this.stop(0);
  }

  /** Gives the terminal to an editor, a hook or a prompt, and takes it back afterwards. */
  async lend<T>(work: () => Promise<T>, pause?: string): Promise<T> {
    this.leave();
    this.lentOut = true;
    process.stdin.pause();
    try {
      return await work();
    } finally {
      // A shell reads the line, so that our own listeners never take it for keys.
      if (pause) spawnSync("sh", ["-c", 'printf "\\n%s" "$0"; read -r _', pause], { stdio: "inherit" });
      await dropPendingInput();
      this.lentOut = false;
      this.returnedAt = performance.now();
      this.resume();
    }
  }

  leave(): void {
    if (!this.active) return;
    this.active = false;
    try {
      writeSync(process.stdout.fd, (this.mouse ? MOUSE_OFF : "") + LEAVE);
      process.stdin.setRawMode(false);
    } catch {
      // There is no terminal left to restore.
    }
  }

  private enter(): void {
    // A shell resets the modes while we are stopped, and Node skips setting a mode it believes is set.
    process.stdin.setRawMode(false);
    process.stdin.setRawMode(true);
    if (!this.active) process.stdout.write(ENTER + (this.mouse ? MOUSE_ON : ""));
    this.active = true;
    this.repaint();
  }

  private resume(): void {
    if (this.lentOut) return;
    this.enter();
    // The window may have changed size while its signal went to someone else.
    process.kill(process.pid, "SIGWINCH");
  }

  private stop(target: number): void {
    this.leave();
    const listeners = process.listeners("SIGTSTP");
    process.removeAllListeners("SIGTSTP");
    process.kill(target, "SIGTSTP");
    // We get here once continued, or at once if there is no shell to continue us and the signal was dropped.
    for (const listener of listeners) process.on("SIGTSTP", listener);
    this.resume();
  }
}
