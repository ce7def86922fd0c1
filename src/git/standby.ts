import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import type { GitResult, GitContext } from "./run.js";

/** Takes one argument a line, as data, and becomes git at an empty line. If we die first, it runs nothing. */
const BECOME_GIT = `while IFS= read -r word || exit; [ -n "$word" ]; do set -- "$@" "$word"; done; exec git "$@"`;

const waiting = new Map<GitContext, ChildProcessWithoutNullStreams>();

/** Starts the process for this context's next command now, since that takes Node as long as `git add` runs. */
export function keepStandby(context: GitContext, env: NodeJS.ProcessEnv): void {
  if (waiting.has(context)) return;
  const shell = spawn("sh", ["-c", BECOME_GIT], { env });
  const forget = (): void => void (waiting.get(context) === shell && waiting.delete(context));
  shell.on("error", forget).on("exit", forget);
  // With no descriptors left there are no streams, and the error event follows.
  if (!shell.pid) return;
  shell.stdin.on("error", forget);
  waiting.set(context, shell);
}

export function dismissStandby(context: GitContext): void {
  waiting.get(context)?.stdin.end();
  waiting.delete(context);
}

/** Undefined if no process is waiting, or an argument does not fit on a line. */
export function runOnStandby(context: GitContext, args: readonly string[]): Promise<GitResult> | undefined {
  const words = ["-C", context.top, ...args];
  const shell = waiting.get(context);
  if (!shell || words.some((word) => !/^[^\n\0]+$/.test(word))) return undefined;
  waiting.delete(context);
  shell.stdin.end(`${words.join("\n")}\n\n`);
  const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
  shell.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
  shell.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
  return new Promise((resolve) =>
    shell.on("close", (code) =>
      resolve({ code: code ?? 128, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() }),
    ),
  );
}
