import { filesHiddenFromStatus } from "../git/affected-paths.js";
import type { Repo } from "../git/repo.js";
import { read } from "../git/run.js";
import type { Config } from "../model/config.js";
import type { OtherRefs } from "../model/git-command.js";
import {
  foldersAbove,
  foldersHolding,
  splitNul,
  unique,
  withoutSlash,
  type RepoPath,
} from "../model/path.js";
import { changesIn, isSubmodule, pathsOf, type Snapshot } from "../model/snapshot.js";

/** What an action may change, and so what is saved first. Whatever else changes meanwhile is not its doing. */
export interface Scope {
  /** A path that ends in "/" stands for that folder itself, without its contents. */
  files?: readonly RepoPath[];
  /** Files that are saved in case a commit turns out to have them. They count as its doing only if one does. */
  precautions?: readonly RepoPath[];
  /** Folders that it may fill, empty or remove, nested repositories and all. "" is the whole work tree. */
  folders?: readonly RepoPath[];
  index?: readonly RepoPath[];
  /** It may also touch paths that had no changes: their index entries and, if `files` is set, the files. */
  cleanFiles?: boolean;
  /** It makes one commit or does nothing, and leaves nothing newly staged. */
  commits?: boolean;
  /** The stash entries that it may remove, by id. */
  dropsStashes?: readonly string[];
  addsStash?: boolean;
  /** It may move HEAD and its branch, start or end an operation, and leave an autostash. */
  history?: boolean;
  /** Other refs that it may change: those with these full names, and those of this kind. */
  namedRefs?: readonly string[];
  otherRefs?: OtherRefs;
  /** It may change the settings of branches or, if it may change all refs, any of the repository's. */
  settings?: boolean;
  /** Like `files` and `folders`, from the git folder. */
  gitFiles?: readonly RepoPath[];
  gitFolders?: readonly RepoPath[];
}

export const touchesStash = ({ dropsStashes, addsStash, history }: Scope): boolean =>
  Boolean(dropsStashes || addsStash || history);

export const touchesRefs = ({ history, namedRefs, otherRefs }: Scope): boolean =>
  Boolean(history || namedRefs?.length || otherRefs);

/** The paths of a scope that holds nothing but files and index entries. */
export function confinedTo(scope: Scope | undefined): RepoPath[] | undefined {
  if (!scope) return undefined;
  const { files = [], index = [], ...rest } = scope;
  return Object.values(rest).some(Boolean) ? undefined : [...files, ...index];
}

/** A test for whether a path is one of these, or cannot exist beside one, as "a" cannot beside "a/b". */
export function overlapping(paths: readonly RepoPath[]): (path: RepoPath) => boolean {
  const files = new Set(paths);
  const folders = foldersHolding(paths);
  return (path) =>
    files.has(path) ||
    folders.has(`${withoutSlash(path)}/`) ||
    foldersAbove(path).some((above) => files.has(withoutSlash(above)));
}

/** The index cannot hold both "a" and "a/b", so writing one removes the other. */
export function withClashingEntries(paths: readonly RepoPath[], snapshot: Snapshot): RepoPath[] {
  const changed = changesIn(snapshot.changes, "staged", "unstaged", "conflicted").flatMap(pathsOf);
  return unique([...paths, ...(changed.length > 0 ? changed.filter(overlapping(paths)) : [])]);
}

/** The scope of a command that may touch any tracked file that has changes. */
export function everythingTracked(snapshot: Snapshot): Required<Pick<Scope, "files" | "index">> {
  const tracked = changesIn(snapshot.changes, "staged", "unstaged", "conflicted");
  return {
    files: unique(tracked.filter((change) => !isSubmodule(change)).flatMap(pathsOf)),
    index: unique(tracked.flatMap(pathsOf)),
  };
}

/**
 * The same, with the other files that a reset overwrites: those whose edits git has been told not to notice,
 * and those that were touched in a way that status does not count, such as a change of permissions.
 */
export async function everythingResettable(
  repo: Repo,
  config: Config,
  snapshot: Snapshot,
): Promise<Required<Pick<Scope, "files" | "index">>> {
  const { files, index } = everythingTracked(snapshot);
  const [hidden, touched] = await Promise.all([
    filesHiddenFromStatus(repo, config),
    read(repo, ["diff-files", "--name-only", "-z", "--ignore-submodules"]).then(splitNul),
  ]);
  return {
    files: unique([...files, ...hidden, ...touched]),
    index: unique([...index, ...hidden, ...touched]),
  };
}
