import { readdirSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { configBoolean, type Config } from "../model/config.js";
import { readTextIfPresent } from "./disk.js";
import type { Repo } from "./repo.js";
import { readLine, query } from "./run.js";

export async function hasIdentity(repo: Repo): Promise<boolean> {
  const answers = await Promise.all(
    ["AUTHOR", "COMMITTER"].map((role) => readLine(repo, ["var", `GIT_${role}_IDENT`])),
  );
  return answers.every(Boolean);
}

/** One of git's message files, without its comments or the diff below the scissors line. */
export async function messageIn(repo: Repo, name: string, settings?: string[]): Promise<string> {
  const [input = ""] = (readTextIfPresent(join(repo.gitDir, name)) ?? "").split(/^\S+ -{24} >8 -{24}$/m);
  return withoutComments(repo, input, settings);
}

export interface CommentCharacters {
  /** What starts a comment in a message, by the user's settings. */
  usual: string;
  /** The same or, if the message has a line that starts with that, another. */
  safe: string;
}

export async function commentCharacters(repo: Repo, message: string): Promise<CommentCharacters> {
  const usual = (await query(repo, ["stripspace", "--comment-lines"], { input: "\n" })).stdout
    .toString()
    .trim();
  const lines = message.split("\n");
  const safe = [usual, ...";@!$%^&|:"].find((character) => !lines.some((line) => line.startsWith(character)));
  return { usual, safe: safe ?? usual };
}

export const withoutComments = async (repo: Repo, input: string, settings: string[] = []): Promise<string> =>
  (await query(repo, [...settings, "stripspace", "--strip-comments"], { input })).stdout.toString().trim();

export async function commitTemplate(repo: Repo): Promise<string> {
  const file = await readLine(repo, ["config", "--type=path", "commit.template"]);
  return (file && readTextIfPresent(resolve(repo.top, file))) ?? "";
}

/** A remote branch that already has any of these commits, as far as the last fetch knows. */
export async function remoteWith(repo: Repo, commits: readonly string[]): Promise<string | undefined> {
  if (commits.length === 0) return undefined;
  const contains = commits.map((commit) => `--contains=${commit}`);
  const format = "--format=%(if)%(symref)%(then)%(else)%(refname:short)%(end)";
  return (await readLine(repo, ["for-each-ref", ...contains, format, "refs/remotes"]))
    ?.split("\n")
    .find(Boolean);
}

/** The oldest commit that `tip` has, and that neither the `known` commits nor any remote has. */
export async function oldestUnpushed(
  repo: Repo,
  tip: string,
  known: readonly string[],
): Promise<string | undefined> {
  const listed = await readLine(repo, [
    "rev-list",
    "--topo-order",
    tip,
    "--not",
    "--remotes",
    ...known,
    "--",
  ]);
  return listed?.split("\n").at(-1) || undefined;
}

/** Whether committing could start a program that wants to talk to the user. */
export async function commitRunsPrograms(repo: Repo, config: Config): Promise<boolean> {
  const hooks = resolve(repo.top, (await readLine(repo, ["rev-parse", "--git-path", "hooks"])) ?? "");
  const hasHooks =
    existsSync(join(hooks, ".")) &&
    hooks !== "/dev/null" &&
    readdirSync(hooks).some((name) => !name.endsWith(".sample"));
  return (
    hasHooks ||
    configBoolean(config, "commit.gpgSign") === true ||
    [...config.keys()].some((key) => key.startsWith("hook."))
  );
}
