import { execFile } from "node:child_process";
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
  const options = {
    cwd: folder,
    env: { ...process.env, ...BACKGROUND },
    encoding: "buffer",
    maxBuffer: Infinity,
  } as const;
  for (const args of questions) {
    const answer = new Promise<GitResult | undefined>((resolve) => {
      execFile("git", args, options, (error, stdout) =>
        resolve(error ? undefined : { code: 0, stdout, stderr: "" }),
      );
    });
    started.set(
      args.join("\0"),
      answer.catch(() => undefined),
    );
  }
}

export const takeHeadStart = (args: readonly string[]): Promise<GitResult | undefined> | undefined =>
  started.get(args.join("\0"));

export const hasHeadStart = (): boolean => started.size > 0;

/** The answers are good for the first snapshot only. */
export const endHeadStart = (): void => started.clear();
