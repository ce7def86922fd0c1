import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { getSystemErrorName } from "node:util";
import type { SimpleGitOptions } from "simple-git";
import { Failure } from "../model/failure.js";
import { statAt } from "./disk.js";

/** Where git runs. Variables in `env` go on top of the user's own; undefined removes one. */
export interface GitContext {
  top: string;
  env?: NodeJS.ProcessEnv;
  /** The git folder that is meant, once it is known. */
  gitDir?: string;
}

export interface RunOptions {
  input?: Buffer | string;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

export interface GitResult {
  code: number;
  stdout: Buffer;
  stderr: string;
}

export const SUCCESS: GitResult = { code: 0, stdout: Buffer.alloc(0), stderr: "" };

export const gitMessage = ({ stderr, stdout }: GitResult): string =>
  stderr.trim() || stdout.toString().trim();

export function environmentFor(context: GitContext, extra?: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const entries = Object.entries({ ...process.env, ...context.env, ...extra });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Why git cannot run here any more, if it cannot. Without its own folder, git would use a repository further up. */
export function whyGone({ top, gitDir }: GitContext): Failure | undefined {
  if (!existsSync(top)) return new Failure((text) => text.cli.folderGone(top));
  // HEAD may be a symlink to a branch that is no file.
  if (gitDir !== undefined && !statAt(gitDir, "HEAD"))
    return new Failure((text) => text.cli.repositoryGone(gitDir));
  return undefined;
}

export const OLDEST_GIT = [2, 35] as const;

export const gitMissing = (): Failure =>
  new Failure((text) => text.cli.gitMissing(OLDEST_GIT.join(".")), 127);

function whyNotStarted(context: GitContext, code: string): Error {
  if (code === "ENOENT") return whyGone(context) ?? gitMissing();
  return Object.assign(new Error(`spawn git ${code}`), { code, syscall: "spawn", path: "git" });
}

/**
 * simple-git's guards are for servers that run strangers' input. Here the options and settings are the
 * user's own, and the guards would also refuse a commit message that merely mentions `--upload-pack`.
 */
const AS_THE_USER_WOULD: Partial<SimpleGitOptions> = {
  allowConfig: ["*"],
  unsafe: {
    allowAbbreviatedOptions: true,
    allowUnsafeConfigEnvCount: true,
    allowUnsafeConfigPaths: true,
    allowUnsafeExec: true,
    allowUnsafePack: true,
    allowUnsafeTemplateDir: true,
  },
};

const closeOf = (stream: NodeJS.ReadableStream): Promise<unknown> =>
  new Promise((resolve) => stream.once("close", resolve));

/** Runs git and captures its bytes. An exit status other than 0 is a result, not an exception. */
export async function git(
  context: GitContext,
  args: readonly string[],
  options: RunOptions = {},
): Promise<GitResult> {
  // Git would wait for ever on an empty input, and some commands take an empty list to mean everything.
  if (options.input?.length === 0) return SUCCESS;
  const gone = whyGone(context);
  if (gone) throw gone;
  const { simpleGit } = require("simple-git") as typeof import("simple-git");
  const env = environmentFor(context, options.env);
  const output: Buffer[] = [];
  let ended = { code: 0, stdErr: [] as Buffer[] };
  let drained: Promise<unknown> | undefined;
  await simpleGit({
    baseDir: context.top,
    abort: options.signal,
    input: () => options.input,
    // With `false`, simple-git would wait for the output itself, but would leak a promise for every command.
    completion: { onExit: true },
    allowEnvironment: Object.keys(env),
    ...AS_THE_USER_WOULD,
    errors: (_error, { exitCode, stdOut, stdErr }) => {
      // The code is null when a signal ended git.
      ended = { code: exitCode ?? 128, stdErr };
      // simple-git would go on to decode the output, which can be too large for a string.
      stdOut.length = 0;
      return undefined;
    },
  })
    .env(env)
    .outputHandler((_binary, stdout, stderr) => {
      stdout.on("data", (chunk: Buffer) => output.push(chunk));
      drained = Promise.all([closeOf(stdout), closeOf(stderr)]);
      // simple-git sleeps 50 ms after a command that printed nothing; an empty chunk counts as output.
      queueMicrotask(() => stderr.emit("data", Buffer.alloc(0)));
    })
    .raw([...args]);
  await drained;
  options.signal?.throwIfAborted();
  // Git never started. simple-git then gives the system's error number, and a stack trace as git's output.
  if (ended.code < 0) throw whyNotStarted(context, getSystemErrorName(ended.code));
  return { code: ended.code, stdout: Buffer.concat(output), stderr: Buffer.concat(ended.stdErr).toString() };
}

export function orFail(result: GitResult): Buffer {
  if (result.code !== 0) throw new Failure(gitMessage(result) || `git: exit ${result.code}`, result.code);
  return result.stdout;
}

/** The object that a failed command names, as it does one that a partial clone has not downloaded. */
export const objectBlamedBy = ({ code, stderr }: GitResult): string | undefined =>
  code === 0 ? undefined : /\b[0-9a-f]{40,64}\b/.exec(stderr)?.[0];

const BACKGROUND = { GIT_OPTIONAL_LOCKS: "0", GIT_NO_LAZY_FETCH: "1", GIT_DIFF_OPTS: undefined };

/** Runs a command that only reads. It takes no lock and stays offline, so it never disturbs the user's own git. */
export const query = (
  context: GitContext,
  args: readonly string[],
  options: RunOptions = {},
): Promise<GitResult> => git(context, args, { ...options, env: { ...BACKGROUND, ...options.env } });

export const read = async (
  context: GitContext,
  args: readonly string[],
  options?: RunOptions,
): Promise<Buffer> => orFail(await query(context, args, options));

/** The one-line answer to a question, or undefined if git has none. */
export async function readLine(context: GitContext, args: readonly string[]): Promise<string | undefined> {
  const { code, stdout } = await query(context, args);
  return code === 0 ? stdout.toString().replace(/\n$/, "") : undefined;
}

const LOCK_WAIT_MS = 1500;
const LOCK_POLL_MS = 25;

export const isIndexLocked = (repo: { gitDir: string }): boolean =>
  existsSync(join(repo.gitDir, "index.lock"));

/** Waits briefly for another git to release the index. The lock file is never deleted, as its owner may still be at work. */
export async function waitForIndex(
  repo: { gitDir: string },
  deadline = Date.now() + LOCK_WAIT_MS,
): Promise<void> {
  while (isIndexLocked(repo) && Date.now() < deadline) await delay(LOCK_POLL_MS);
}

/** A command that changes the repository. */
export async function write(
  repo: GitContext & { gitDir: string },
  args: readonly string[],
  options?: RunOptions,
): Promise<GitResult> {
  const deadline = Date.now() + LOCK_WAIT_MS;
  for (;;) {
    await waitForIndex(repo, deadline);
    const result = await git(repo, args, options);
    // A stash can meet the lock after it has made its entry, so it is never run twice.
    const lostRace = result.code !== 0 && result.stderr.includes("index.lock") && !args.includes("stash");
    if (!lostRace || Date.now() >= deadline) return result;
    await delay(LOCK_POLL_MS);
  }
}

/** Runs steps in order and stops at the first that fails. */
export async function inSequence(...steps: (() => Promise<GitResult>)[]): Promise<GitResult> {
  let result = SUCCESS;
  for (const step of steps) if (result.code === 0) result = await step();
  return result;
}
