import { constants } from "node:os";

const FATAL = ["SIGTERM", "SIGHUP", "SIGINT", "SIGQUIT", "SIGALRM", "SIGXCPU"] as const;
const HUNG_UP = 129;

export interface SignalListener {
  /** Whether Ctrl-C and Ctrl-\ are meant for another program, which has the terminal. */
  interruptIsForChild(): boolean;
  stopRequested(): void;
  continued(): void;
}

/** Ends the process through `process.exit` on a fatal signal, so that the terminal is restored. Returns the undo. */
export function handleSignals(listener: SignalListener): () => void {
  const hangUp = (): never => process.exit(HUNG_UP);
  const exitOn = (signal: (typeof FATAL)[number]) => (): void => {
    if ((signal === "SIGINT" || signal === "SIGQUIT") && listener.interruptIsForChild()) return;
    process.exit(128 + constants.signals[signal]);
  };
  const handlers: [NodeJS.EventEmitter, string, () => void][] = [
    ...FATAL.map((signal): (typeof handlers)[number] => [process, signal, exitOn(signal)]),
    // Ink would make this signal fatal. Ignored, a file size limit is a write error like any other.
    [process, "SIGXFSZ", () => undefined],
    [process, "SIGTSTP", () => listener.stopRequested()],
    [process, "SIGCONT", () => listener.continued()],
    [process.stdin, "end", hangUp],
    [process.stdin, "error", hangUp],
    [process.stdout, "error", hangUp],
  ];
  for (const [source, event, handler] of handlers) source.on(event, handler);
  return () => handlers.forEach(([source, event, handler]) => source.off(event, handler));
}

/** Stops a process, or with 0 the whole job. It returns once continued, or at once if no shell could continue it. */
export function stopProcess(target: number): void {
  const listeners = process.listeners("SIGTSTP");
  process.removeAllListeners("SIGTSTP");
  process.kill(target, "SIGTSTP");
  for (const listener of listeners) process.on("SIGTSTP", listener);
}
