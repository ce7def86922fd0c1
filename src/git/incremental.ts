import { foldersAbove, isFolder, isUtf8Path, withoutSlash, type RepoPath } from "../model/path.js";
import { parseStatus } from "../model/porcelain.js";
import { changesIn, isIntentToAdd, type Change, type Snapshot } from "../model/snapshot.js";
import { blockerAbove, isRepositoryAt } from "./disk.js";
import { STATUS } from "./head-start.js";
import { narrowedTo } from "./pathspecs.js";
import type { Repo } from "./repo.js";
import { query } from "./run.js";
import { finishChanges, indexStampOf } from "./status.js";

/** Past this many, one look at everything is no slower. */
export const MOST_PATHS_UPDATED = 40;

/** These change how git sees other files. */
const RULES = /(^|\/)\.(gitignore|gitattributes|gitmodules|git)(\/|$)/;

const isAtOrBelow = (path: RepoPath, roots: ReadonlySet<RepoPath>): boolean =>
  [...foldersAbove(path), path].some((part) => roots.has(withoutSlash(part)));

/** Asked about a path inside an untracked folder, git lists that path and not the folder. */
function outermost(paths: readonly RepoPath[]): Set<RepoPath> {
  const all = new Set(paths);
  return new Set(paths.filter((path) => !foldersAbove(path).some((folder) => all.has(withoutSlash(folder)))));
}

/**
 * The snapshot after only these work-tree paths changed, from a status of just those paths.
 * Undefined wherever the answer could differ from a full status, which the caller then runs.
 */
export async function updateSnapshot(
  repo: Repo,
  old: Snapshot,
  paths: readonly RepoPath[],
): Promise<Snapshot | undefined> {
  const { flags, openFolders } = old.listing;
  const isSameIndex = (): boolean => old.indexStamp !== undefined && old.indexStamp === indexStampOf(repo);
  // An intent-to-add file can pair up as a rename with a deletion anywhere.
  const tangled = old.changes.some(
    (change) => change.hidden || change.kind === "open-folder" || isIntentToAdd(change),
  );
  const awkward = paths.some((path) => path === "" || RULES.test(path) || !isUtf8Path(path));
  if (tangled || awkward || !isSameIndex() || flags.some((flag) => flag.startsWith("--ignored")))
    return undefined;

  const untracked = new Set(changesIn(old.changes, "untracked").map(({ path }) => path));
  const deleted = new Set(changesIn(old.changes, "unstaged", "conflicted").map(({ path }) => path));
  // Git lists an untracked folder, a nested repository or a submodule as a whole, so it is asked about as one.
  const rootOf = (path: RepoPath): RepoPath =>
    blockerAbove(repo.top, path) ??
    withoutSlash(
      foldersAbove(path).find(
        (folder) =>
          untracked.has(folder) || deleted.has(withoutSlash(folder)) || isRepositoryAt(repo.top, folder),
      ) ?? path,
    );
  for (let roots = outermost(paths.map(rootOf)); ;) {
    const { code, stdout } = await query(repo, [...STATUS, ...flags, ...narrowedTo([...roots])]);
    const found = parseStatus(stdout).changes.filter(({ place }) => place !== "staged");
    const names = new Set(found.map(({ path }) => path));
    const replacesFile = ({ path }: Change): boolean =>
      foldersAbove(isFolder(path) ? `${path}.` : path).some((folder) => names.has(withoutSlash(folder)));
    if (code !== 0 || found.some((change) => isIntentToAdd(change) || replacesFile(change)) || !isSameIndex())
      return undefined;
    // A new untracked entry may be the only thing in its folder, in which case git would list the folder.
    const parents = changesIn(found, "untracked").flatMap(({ path }) => {
      const parent = foldersAbove(path).at(-1);
      return parent && !untracked.has(path) && !isAtOrBelow(parent, roots) ? withoutSlash(parent) : [];
    });
    if (parents.length === 0) {
      const kept = old.changes.filter(({ place, path }) => place === "staged" || !isAtOrBelow(path, roots));
      return {
        ...old,
        changes: finishChanges(
          repo,
          [...kept, ...found.filter(({ path }) => isAtOrBelow(path, roots))],
          openFolders,
        ),
      };
    }
    roots = outermost([...roots, ...parents]);
  }
}
