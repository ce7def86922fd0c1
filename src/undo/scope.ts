import { blockerAbove, filesUnder, isRepositoryAt, stampOf, statAt } from "../git/disk.js";
import { readIndexEntries } from "../git/index-entries.js";
import type { Repo } from "../git/repo.js";
import { foldersAbove, unique, withoutSlash, type RepoPath } from "../model/path.js";
import { changesIn, isSubmodule, pathsOf, type Snapshot, type Stash } from "../model/snapshot.js";
import { statFile } from "./saved-files.js";
import { filesHiddenFromStatus } from "../git/affected-paths.js";
import type { Config } from "../model/config.js";

/** The most that one action saves, counting the files on disk that it could overwrite. */
export const SIZE_LIMIT = 2 * 1024 ** 3;

/** What an action may change, and so what is saved first. */
export interface Scope {
  files?: readonly RepoPath[];
  index?: readonly RepoPath[];
  /** It may add stash entries, and remove these. */
  stashes?: readonly Stash[];
  /** It may move branches and HEAD, or start or end an operation. */
  history?: boolean;
  /** Other files that it may write, from the git folder. */
  gitFiles?: readonly RepoPath[];
  /** It may also touch paths that had no changes: their index entries and, if `files` is set, the files. */
  cleanFiles?: boolean;
}

/** The paths of a scope that holds nothing but files and index entries. */
export function confinedTo(scope: Scope | undefined): RepoPath[] | undefined {
  if (!scope || scope.stashes || scope.history || scope.gitFiles || scope.cleanFiles) return undefined;
  return [...(scope.files ?? []), ...(scope.index ?? [])];
}

/** Adds whatever must make way for these files: a file where a folder belongs, or the reverse. */
export function withFilesInTheWay(root: string, paths: readonly RepoPath[]): RepoPath[] {
  return unique(
    paths.flatMap((path) => {
      const blocker = blockerAbove(root, path);
      if (blocker) return [path, blocker];
      const isPlainFolder = statAt(root, path)?.isDirectory() && !isRepositoryAt(root, path);
      return isPlainFolder ? [path, ...filesUnder(root, path)] : [path];
    }),
  );
}

/** The index cannot hold both "a" and "a/b", so writing one removes the other. */
export function withClashingEntries(paths: readonly RepoPath[], snapshot: Snapshot): RepoPath[] {
  const files = new Set(paths);
  const folders = new Set(paths.flatMap(foldersAbove));
  const clashing = changesIn(snapshot.changes, "staged", "unstaged", "conflicted")
    .flatMap(pathsOf)
    .filter(
      (path) => folders.has(`${path}/`) || foldersAbove(path).some((above) => files.has(withoutSlash(above))),
    );
  return unique([...paths, ...clashing]);
}

export const bytesToSave = (repo: Repo, scope: Scope): number =>
  withFilesInTheWay(repo.top, scope.files ?? []).reduce(
    (sum, path) => sum + (statFile(repo.top, path)?.size ?? 0),
    0,
  );

/** Differs if a file or index entry in the scope has been touched. A question checks this before acting. */
export async function fingerprintScope(repo: Repo, scope: Scope): Promise<string> {
  const stamps = withFilesInTheWay(repo.top, scope.files ?? []).map((path) => stampOf(repo.top, path));
  return JSON.stringify([stamps, [...(await readIndexEntries(repo, scope.index ?? []))]]);
}

/** The scope of a command that may touch any tracked file. */
export function everythingTracked(snapshot: Snapshot): Required<Pick<Scope, "files" | "index">> {
  const tracked = changesIn(snapshot.changes, "staged", "unstaged", "conflicted");
  return {
    files: unique(tracked.filter((change) => !isSubmodule(change)).flatMap(pathsOf)),
    index: unique(tracked.flatMap(pathsOf)),
  };
}

/** The same, with the files whose edits git has been told not to notice, and which a reset overwrites all the same. */
export async function everythingResettable(
  repo: Repo,
  config: Config,
  snapshot: Snapshot,
): Promise<Required<Pick<Scope, "files" | "index">>> {
  const { files, index } = everythingTracked(snapshot);
  const hidden = await filesHiddenFromStatus(repo, config);
  return { files: [...files, ...hidden], index: [...index, ...hidden] };
}
