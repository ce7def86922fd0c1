import { spawnSync } from "node:child_process";
import { useApp, useStdout } from "ink";
import { useEffect, useMemo, useRef } from "react";
import { pendingInputRead, releaseTerminal, takeTerminal } from "../src/terminal/modes.js";
import { handleSignals, stopProcess } from "../src/terminal/signals.js";

/** On a busy machine we can hear of a program's death before the Ctrl-C that caused it. */
const LATE_SIGNAL_MS = 2000;

export interface Terminal {
  /** Gives the terminal to an editor, a hook or a prompt. With `pause`, it then shows that line and waits for Enter. */
  lend: <Result>(work: () => Promise<Result>, pause?: string) => Promise<Result>;
  /** While this holds, input was typed for the other program and must be dropped. */
  isLent: () => boolean;
  repaint: () => void;
  /** Ctrl-Z. */
  suspend: () => void;
}

/** Owns the real terminal's modes and signals, and gives it back however the process ends. */
export function useTerminal(mouse: boolean): Terminal {
  const { suspendTerminal } = useApp();
  const { write } = useStdout();
  const loan = useRef({ active: false, endedAt: -Infinity });

  const terminal = useMemo(() => {
    const retake = (): void => {
      takeTerminal(mouse);
      // The window may have changed size while its signal went to someone else.
      process.kill(process.pid, "SIGWINCH");
    };
    // Ink erases its frame around any write, and then draws it whole.
    const repaint = (): void => write("");

    async function lend<Result>(work: () => Promise<Result>, pause?: string): Promise<Result> {
      loan.current.active = true;
      const suspension = await suspendTerminal();
      releaseTerminal(mouse);
      try {
        return await work();
      } finally {
        // A shell reads the line, so that our own listeners never take it for keys.
        if (pause) spawnSync("sh", ["-c", 'printf "\\n%s" "$0"; read -r _', pause], { stdio: "inherit" });
        retake();
        await pendingInputRead();
        loan.current = { active: false, endedAt: performance.now() };
        await suspension.resume();
      }
    }

    function stop(target: number): void {
      if (loan.current.active) return stopProcess(target);
      void suspendTerminal(() => {
        releaseTerminal(mouse);
        stopProcess(target);
        retake();
      });
    }

    const continued = (): void => {
      if (loan.current.active) return;
      retake();
      repaint();
    };
    // Raw mode turned off the terminal's own Ctrl-Z, which also reaches the git and npm that started us.
    return { lend, isLent: () => loan.current.active, repaint, suspend: () => stop(0), stop, continued };
  }, [mouse, suspendTerminal, write]);

  useEffect(() => {
    takeTerminal(mouse);
    const restoreSignals = handleSignals({
      interruptIsForChild: () =>
        loan.current.active || performance.now() < loan.current.endedAt + LATE_SIGNAL_MS,
      stopRequested: () => terminal.stop(process.pid),
      continued: terminal.continued,
    });
    return () => {
      releaseTerminal(mouse);
      restoreSignals();
    };
  }, [mouse, terminal]);

  return terminal;
}
