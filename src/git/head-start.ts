import { spawn } from "node:child_process";
import { statSync } from "node:fs";
import type { GitResult } from "./run.js";

/** Takes no lock and stays offline. */
export const BACKGROUND = { GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1", GIT_DIFF_OPTS: undefined };

export const LOCATIONS = [
  "--show-toplevel",
  "--git-dir",
  "--git-common-dir",
  "--show-prefix",
  "--show-object-format",
];
export const STATUS = ["status", "--porcelain=v2", "--branch", "-z"];
export const CONFIG = ["config", "--list", "-z"];
/** Keeps the user's `log.*` settings out of output that is parsed. */
export const PLAIN_LOG = ["log", "--no-show-signature", "--no-color", "--encoding=UTF-8"];
export const subjectArguments = (commit: string): string[] => [
  ...PLAIN_LOG,
  "-1",
  "--format=%H%n%s",
  commit,
  "--",
];

const started = new Map<string, Promise<GitResult | undefined>>();

/**
 * Asks the questions that every start asks, before the rest of the program has loaded. Only answers that
 * succeed are used; for any other, the question is put again in the ordinary way.
 */
export function giveHeadStart(folder: string, statusFlags: string[]): void {
  const questions = [
    [...STATUS, ...statusFlags, "--"],
    ["rev-parse", "--path-format=absolute", ...LOCATIONS],
    CONFIG,
    ["version"],
    subjectArguments("HEAD"),
  ];
  // Node pays dearly for each process that it starts, and a shell does not. A "!" ends each good answer.
  const closeAll = questions.map((_, at) => `${at + 3}>&-`).join(" ");
  const script = questions
    .map((args, at) => `{ git ${args.join(" ")} && printf !; } >&${at + 3} ${closeAll} &`)
    .join(" ");
  const stdio = [...Array<"ignore">(3).fill("ignore"), ...questions.map(() => "pipe" as const)];
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  const shell = spawn("sh", ["-c", script], { cwd: folder, env: { ...process.env, ...BACKGROUND }, stdio });
  shell.on("error", () => undefined);
  questions.forEach((args, at) => {
    const chunks: Buffer[] = [];
    const answer = new Promise<GitResult | undefined>((resolve) => {
      shell.stdio[at + 3]
        ?.on("data", (chunk: Buffer) => chunks.push(chunk))
        .on("close", () => {
          const output = Buffer.concat(chunks);
          resolve(
            output.at(-1) === "!".charCodeAt(0)
              ? { code: 0, stdout: output.subarray(0, -1), stderr: "" }
              : undefined,
          );
        });
    });
    started.set(args.join("\0"), answer);
  });
}

export const takeHeadStart = (args: readonly string[]): Promise<GitResult | undefined> | undefined =>
  started.get(args.join("\0"));

export const hasHeadStart = (): boolean => started.size > 0;

/** The answers are good for the first snapshot only. */
export const endHeadStart = (): void => started.clear();
