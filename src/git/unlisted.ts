// A status that leaves untracked files out cannot tell such a file from one that is gone, so these ask by name.
import { foldersAbove, isFolder, joinNul, splitNul, unique, type RepoPath } from "../model/path.js";
import { untrackedChange } from "../model/porcelain.js";
import { changesIn, type Change, type Snapshot } from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { blockerAbove, isRepositoryAt, statAt } from "./disk.js";
import { inGitFolder } from "./git-folders.js";
import { readIndexEntries } from "./index-entries.js";
import type { Repo } from "./repo.js";
import { query } from "./run.js";

export const unlistedChange = (path: RepoPath, place?: "untracked" | "ignored"): Change => ({
  ...untrackedChange(path, place),
  ...(isFolder(path) && { kind: "repository" }),
  unlisted: true,
});

/** Those of these files and nested repositories that are on disk and not in the index. No folder is searched. */
async function findUnlisted(repo: Repo, paths: readonly RepoPath[]): Promise<Change[]> {
  const isGits = inGitFolder(repo);
  const isThere = (path: RepoPath): boolean =>
    isFolder(path) ? isRepositoryAt(repo.top, path) : statAt(repo.top, path)?.isDirectory() === false;
  const isOurs = (path: RepoPath): boolean =>
    !isGits(path) &&
    !blockerAbove(repo.top, path) &&
    !foldersAbove(path).some((folder) => isRepositoryAt(repo.top, folder));
  const entries = await readIndexEntries(repo, paths.filter(isThere).filter(isOurs));
  const others = [...entries].flatMap(([path, found]) => (found.length === 0 ? path : []));
  // "./" stops a name that starts with ":" from being read as pathspec magic.
  const input = joinNul(others.map((path) => `./${path}`));
  const { stdout } = await query(repo, ["check-ignore", "--no-index", "-z", "--stdin"], { input });
  const ignored = new Set(splitNul(stdout));
  return others.map((path) => unlistedChange(path, ignored.has(`./${path}`) ? "ignored" : "untracked"));
}

/** The snapshot, knowing which of these paths are untracked even if its status did not look for any. */
export async function withUnlisted(
  repo: Repo,
  snapshot: Snapshot,
  paths: readonly RepoPath[],
  ignoredToo = false,
): Promise<Snapshot> {
  if (listsUntracked(snapshot)) return snapshot;
  const known = new Set(changesIn(snapshot.changes, "untracked", "ignored").map(({ path }) => path));
  const asked = unique(paths).filter((path) => !known.has(path));
  const found = (await findUnlisted(repo, asked)).filter(({ place }) => ignoredToo || place !== "ignored");
  return found.length > 0 ? { ...snapshot, changes: [...snapshot.changes, ...found] } : snapshot;
}

/** The paths that the next commit removes. Their files may still be on disk, as after `git rm --cached`. */
export const stagedRemovals = ({ changes }: Snapshot): RepoPath[] =>
  changesIn(changes, "staged").flatMap(({ kind, path, from }) =>
    kind === "deleted" ? path : kind === "renamed" && from ? from : [],
  );
