import { spawn } from "node:child_process";
import type { Readable, Writable } from "node:stream";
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

export type EarlyAnswers = ReadonlyMap<string, Promise<GitResult | undefined>>;

/** A "!" ends each good answer. */
function answerOn(stream: Readable | Writable | null | undefined): Promise<GitResult | undefined> {
  const chunks: Buffer[] = [];
  return new Promise((resolve) => {
    stream
      ?.on("data", (chunk: Buffer) => chunks.push(chunk))
      .on("close", () => {
        const output = Buffer.concat(chunks);
        const good = output.at(-1) === "!".charCodeAt(0);
        resolve(good ? { code: 0, stdout: output.subarray(0, -1), stderr: "" } : undefined);
      });
  });
}

/**
 * Asks, in the current folder, the questions that every start asks. Only answers that succeed are used;
 * for any other, the question is put again in the ordinary way.
 */
export function askEarly(statusFlags: string[]): EarlyAnswers {
  const questions = [
    [...STATUS, ...statusFlags, "--"],
    ["rev-parse", "--path-format=absolute", ...LOCATIONS],
    ["version"],
    CONFIG,
    subjectArguments("HEAD"),
  ];
  // Node pays dearly for each process that it starts, and a shell does not. The quick ones go in turn, beside status.
  const closeAll = questions.map((_, at) => `${at + 3}>&-`).join(" ");
  const [status, ...quick] = questions.map(
    (args, at) => `git ${args.join(" ")} >&${at + 3} ${closeAll} && printf ! >&${at + 3}; exec ${at + 3}>&-`,
  );
  const script = `{ exec 4>&- 5>&- 6>&- 7>&-; ${status}; } & exec 3>&-; ${quick.join("; ")}`;
  const stdio = [...Array<"ignore">(3).fill("ignore"), ...questions.map(() => "pipe" as const)];
  const shell = spawn("sh", ["-c", script], { env: { ...process.env, ...BACKGROUND }, stdio });
  shell.on("error", () => undefined);
  return new Map(questions.map((args, at) => [args.join("\0"), answerOn(shell.stdio[at + 3])]));
}

let started: EarlyAnswers | undefined;

/** The answers are good for the first snapshot only, which then passes undefined. */
export const giveHeadStart = (answers: EarlyAnswers | undefined): void => void (started = answers);

export const takeHeadStart = (args: readonly string[]): Promise<GitResult | undefined> | undefined =>
  started?.get(args.join("\0"));

export const hasHeadStart = (): boolean => started !== undefined;
