import { spawn, type StdioOptions } from "node:child_process";
import { constants } from "node:os";
import { Failure } from "../model/failure.js";
import type { RepoPath } from "../model/path.js";
import { readLine, environmentFor, SUCCESS, whyGone, type GitResult, type GitContext } from "./run.js";

const KEPT_OUTPUT = 64 * 1024;
/** A hook may leave a background job holding its output open. */
const OUTPUT_GRACE_MS = 200;

interface SpawnOptions {
  /** Whether errors that `stdio` pipes are also shown. They are always kept. */
  echo?: boolean;
  /** Written to the program, if `stdio` pipes its input. */
  input?: string;
}

/** Starts a program on the terminal or on open files, which simple-git cannot do: it always uses pipes. */
export function spawnProgram(
  context: GitContext,
  program: string,
  args: readonly string[],
  stdio: StdioOptions,
  { echo = true, input }: SpawnOptions = {},
): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const gone = whyGone(context);
    if (gone) return reject(gone);
    const child = spawn(program, args, { cwd: context.top, env: environmentFor(context), stdio });
    // A program that stops reading has failed, and its exit status says so.
    child.stdin?.on("error", () => undefined).end(input);
    let stderr = "";
    child.stderr?.setEncoding("utf8").on("data", (chunk: string) => {
      if (echo) process.stderr.write(chunk);
      stderr = (stderr + chunk).slice(-KEPT_OUTPUT);
    });
    child.on("error", reject);
    child.on("exit", () => setTimeout(() => child.stderr?.destroy(), OUTPUT_GRACE_MS).unref());
    child.on("close", (code, signal) => {
      // Of a line that was rewritten in place, as progress is, only the last version counts.
      const settled = stderr.replace(/[^\n]*\r(?!\n)/g, "");
      resolve({ ...SUCCESS, code: code ?? 128 + (signal ? constants.signals[signal] : 0), stderr: settled });
    });
  });
}

const ERRORS_KEPT: StdioOptions = ["inherit", "inherit", "pipe"];

export const gitOnTerminal = (context: GitContext, args: readonly string[]): Promise<GitResult> =>
  spawnProgram(context, "git", args, ERRORS_KEPT);

/**
 * Runs `command`, which is shell code of ours or the user's own, with these arguments added. Node passes
 * only UTF-8, so they travel as octal escapes that the shell turns back into bytes and never reads as code.
 */
export function commandWithBytes(
  context: GitContext,
  command: string,
  args: readonly RepoPath[],
  onTerminal: boolean,
): Promise<GitResult> {
  const decode = `for a do a=$(printf '%bx' "$a"); shift; set -- "$@" "\${a%x}"; done`;
  const encoded = args.map((bytes) =>
    bytes.replace(/[^\w./]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8).padStart(3, "0")}`),
  );
  const stdio: StdioOptions = onTerminal ? ERRORS_KEPT : ["ignore", "ignore", "pipe"];
  return spawnProgram(context, "sh", ["-c", `${decode}; ${command} "$@"`, "sh", ...encoded], stdio, {
    echo: onTerminal,
  });
}

export async function editorCommand(context: GitContext): Promise<string> {
  const editor = await readLine(context, ["var", "GIT_EDITOR"]);
  if (!editor) throw new Failure((text) => text.actions.noEditor);
  return editor;
}
