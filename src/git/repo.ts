import { isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { shellText } from "../model/command-line.js";
import { parseConfig, type Config } from "../model/config.js";
import { Failure } from "../model/failure.js";
import { pathText, type RepoPath } from "../model/path.js";
import type { Stash, StashFile } from "../model/snapshot.js";
import {
  OLDEST_GIT,
  gitMissing,
  readLine,
  gitMessage,
  query,
  read,
  type GitResult,
  type GitContext,
} from "./run.js";
import { statAt } from "./disk.js";
import { createHash } from "./hash.js";
import { giveOwnFolderBack } from "./own-folder.js";
import { isRootAsGuestIn } from "./ownership.js";

export interface CommitSubject {
  oid: string;
  subject: string;
}

/** Starting git is most of the cost of a refresh, so these answers are kept. Each is filed under what it depends on. */
interface RepoCache {
  lastSubject?: CommitSubject;
  stashList?: { reflog: string; stashes: Stash[] };
  /** By the entry's object id. */
  stashFiles: Map<string, StashFile[]>;
}

export interface Repo extends GitContext {
  /** This worktree's own git folder: its index, HEAD and operation in progress. */
  gitDir: string;
  /** The folder that all worktrees share: objects, refs, stash, config. */
  commonDir: string;
  /** The folder the user started in, from the top level. */
  startedIn: RepoPath;
  /** The folder that typed and shown paths are relative to: `startedIn` while it exists, and else the top level. */
  readonly prefix: RepoPath;
  /** The hash that names its objects: sha1 or sha256. */
  hash: string;
  cache: RepoCache;
}

const LOCATIONS = [
  "--show-toplevel",
  "--git-dir",
  "--git-common-dir",
  "--show-prefix",
  "--show-object-format",
];

export async function gitVersion(context: GitContext): Promise<[major: number, minor: number]> {
  const found = /(\d+)\.(\d+)/.exec((await readLine(context, ["version"])) ?? "");
  if (!found) throw gitMissing();
  return [Number(found[1]), Number(found[2])];
}

async function requireRecentGit(context: GitContext): Promise<void> {
  const [major, minor] = await gitVersion(context);
  if (major < OLDEST_GIT[0] || (major === OLDEST_GIT[0] && minor < OLDEST_GIT[1])) {
    throw new Failure((text) => text.cli.gitTooOld(`${major}.${minor}`, OLDEST_GIT.join(".")));
  }
}

async function whyNoWorkTree(context: GitContext, result: GitResult): Promise<Failure> {
  const unsafe = /(?:dubious ownership in repository at|unsafe repository \()\s*'(.*)'/.exec(result.stderr);
  if (unsafe) return new Failure((text) => text.cli.dubiousOwnership(shellText(unsafe[1] ?? "")));
  if (result.stderr.includes("not a git repository (or any")) {
    return new Failure((text) => text.cli.notARepository(resolve(context.top)));
  }
  // Git lists some causes, such as extensions that it is too old for, indented under its first line.
  if (!result.stderr.includes("work tree"))
    return new Failure(gitMessage(result).replaceAll("\n\t", " ").split("\n")[0] ?? "");
  const bare = (await readLine(context, ["rev-parse", "--is-bare-repository"])) === "true";
  return new Failure((text) => (bare ? text.cli.bareRepository : text.cli.insideGitFolder));
}

export function requireFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure((text) => text.cli.noSuchFolder(folder));
}

/** Finds the repository that `folder` belongs to, or fails with a line that says what to do. */
export async function findRepo(folder: string, env?: NodeJS.ProcessEnv): Promise<Repo> {
  requireFolder(folder);
  const context = { top: folder, env };
  const locate = (format: string, flags: string[]): Promise<GitResult> =>
    query(context, ["rev-parse", `--path-format=${format}`, ...flags], { env: { LC_ALL: "C" } });
  const [result] = await Promise.all([locate("absolute", LOCATIONS), requireRecentGit(context)]);
  if (result.code !== 0) throw await whyNoWorkTree(context, result);

  let answers = result.stdout.toString("latin1").split("\n").slice(0, -1);
  // A folder's name may hold a newline, or bytes that Node can only reach by a relative path.
  const format = isUtf8(result.stdout) ? "absolute" : "relative";
  if (answers.length !== LOCATIONS.length || format === "relative") {
    const each = await Promise.all(LOCATIONS.map((flag) => locate(format, [flag])));
    answers = each.map(({ stdout }) => stdout.toString("latin1").slice(0, -1));
  }
  const [top = "", gitDir = "", commonDir = ""] = answers.map((answer) =>
    format === "relative" ? join(folder, pathText(answer)) : pathText(answer),
  );
  const startedIn = answers[3] ?? "";
  // These variables are relative to the folder the user started in, and git will run in another.
  const { GIT_DIR, GIT_WORK_TREE } = { ...process.env, ...env };
  const pinned = GIT_DIR || GIT_WORK_TREE ? { GIT_DIR: gitDir, GIT_WORK_TREE: top } : {};
  if (isRootAsGuestIn(gitDir)) process.on("exit", () => giveOwnFolderBack({ gitDir }));
  return {
    top,
    gitDir,
    commonDir,
    startedIn,
    get prefix() {
      return startedIn && statAt(top, startedIn)?.isDirectory() ? startedIn : "";
    },
    hash: answers[4] ?? "sha1",
    env: { ...env, ...pinned },
    cache: { stashFiles: new Map() },
  };
}

/** The repository as seen from the folder the user started in, where their pathspecs make sense. */
export const startFolder = (repo: Repo): GitContext => ({
  ...repo,
  top: join(repo.top, pathText(repo.prefix)),
});

export const readConfig = async (context: GitContext): Promise<Config> =>
  parseConfig(await read(context, ["config", "--list", "-z"]));

export const emptyObject = ({ hash }: Repo, type: "blob" | "tree"): string =>
  createHash(hash).update(`${type} 0\0`).digest("hex");

export const emptyTree = (repo: Repo): string => emptyObject(repo, "tree");

export const noId = (repo: Repo): string => "0".repeat(emptyTree(repo).length);
