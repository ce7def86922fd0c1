import {
  foldersAbove,
  isFolder,
  isUtf8Path,
  splitNul,
  unique,
  withoutSlash,
  type RepoPath,
} from "../model/path.js";
import { parseStatus } from "../model/porcelain.js";
import {
  changesIn,
  isIntentToAdd,
  pathsOf,
  type Branch,
  type Change,
  type Snapshot,
} from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { blockerAbove, isRepositoryAt } from "./disk.js";
import { narrowedTo } from "./pathspecs.js";
import type { Repo } from "./repo.js";
import { query } from "./run.js";
import { finishChanges, indexStampOf, STATUS, withoutGitFolder } from "./status.js";
import { stagedRemovals } from "./unlisted.js";

/** Past this many paths, a full status is no slower than one that names them. */
export const MOST_PATHS_UPDATED = 40;

/** A change to one of these files changes how git sees others, so it calls for a full status. */
const RULES = /(^|\/)\.(gitignore|gitattributes|gitmodules|git)(\/|$)/;

const isAtOrBelow = (path: RepoPath, roots: ReadonlySet<RepoPath>): boolean =>
  [...foldersAbove(path), path].some((part) => roots.has(withoutSlash(part)));

/** Asked about a path inside an untracked folder, git lists that path and not the folder. */
function outermost(paths: readonly RepoPath[]): Set<RepoPath> {
  const all = new Set(paths);
  return new Set(paths.filter((path) => !foldersAbove(path).some((folder) => all.has(withoutSlash(folder)))));
}

/** What a status of some paths says, and the files and folders that it speaks for. */
interface PartialStatus {
  branch: Branch;
  found: Change[];
  roots: Set<RepoPath>;
}

/** Undefined wherever the answer could differ from that part of a full status. */
async function statusOf(
  repo: Repo,
  old: Snapshot,
  paths: readonly RepoPath[],
): Promise<PartialStatus | undefined> {
  const { flags } = old.listing;
  // An intent-to-add file can pair up as a rename with a deletion anywhere.
  const tangled = old.changes.some(
    (change) => change.hidden || change.kind === "open-folder" || isIntentToAdd(change),
  );
  const awkward = paths.some((path) => path === "" || RULES.test(path) || !isUtf8Path(path));
  if (tangled || awkward || flags.some((flag) => flag.startsWith("--ignored"))) return undefined;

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
    const { branch, changes: listed } = parseStatus(stdout);
    const changes = await withoutGitFolder(repo, listed);
    const onDisk = changes.filter(({ place }) => place !== "staged");
    const names = new Set(onDisk.map(({ path }) => path));
    const replacesFile = ({ path }: Change): boolean =>
      foldersAbove(isFolder(path) ? `${path}.` : path).some((folder) => names.has(withoutSlash(folder)));
    if (code !== 0 || onDisk.some((change) => isIntentToAdd(change) || replacesFile(change)))
      return undefined;
    // A new untracked entry may be the only thing in its folder, in which case git would list the folder.
    const parents = changesIn(onDisk, "untracked").flatMap(({ path }) => {
      const parent = foldersAbove(path).at(-1);
      return parent && !untracked.has(path) && !isAtOrBelow(parent, roots) ? withoutSlash(parent) : [];
    });
    if (parents.length === 0)
      return { branch, roots, found: changes.filter(({ path }) => isAtOrBelow(path, roots)) };
    roots = outermost([...roots, ...parents]);
  }
}

/** Without untracked files, only a full read asks whether a file whose removal is staged is still on disk. */
const ifComplete = (snapshot: Snapshot): Snapshot | undefined =>
  listsUntracked(snapshot) || stagedRemovals(snapshot).length === 0 ? snapshot : undefined;

/** The snapshot after only these work-tree paths changed, or undefined if that takes a full status. */
export async function updateSnapshot(
  repo: Repo,
  old: Snapshot,
  paths: readonly RepoPath[],
): Promise<Snapshot | undefined> {
  const isSameIndex = (): boolean => old.indexStamp !== undefined && old.indexStamp === indexStampOf(repo);
  const part = isSameIndex() && (await statusOf(repo, old, paths));
  if (!part || !isSameIndex()) return undefined;
  // The staged changes are kept as they were: given only one of its two paths, git would report a rename as an addition or a deletion.
  const changes = [
    ...old.changes.filter(({ place, path }) => place === "staged" || !isAtOrBelow(path, part.roots)),
    ...part.found.filter(({ place }) => place !== "staged"),
  ];
  return ifComplete({ ...old, changes: finishChanges(repo, changes, old.listing.openFolders) });
}

/** The same, where the index entries of these paths may have changed as well. */
export async function updateAfterCommand(
  repo: Repo,
  old: Snapshot,
  paths: readonly RepoPath[],
): Promise<Snapshot | undefined> {
  const [indexStamp, head] = [indexStampOf(repo), old.branch.oid];
  const busy = old.state.operations.length > 0 || old.state.subState !== undefined;
  if (!indexStamp || !head || busy || paths.length > MOST_PATHS_UPDATED) return undefined;
  // Any two staged paths may pair up as a rename.
  const staged = changesIn(old.changes, "staged").flatMap(pathsOf);
  // A folder that loses its last tracked file is listed in place of the untracked ones in it.
  const above = new Set(paths.flatMap(foldersAbove));
  const shared = changesIn(old.changes, "untracked").flatMap(({ path }) => {
    const parent = foldersAbove(path).at(-1);
    return parent && above.has(parent) ? withoutSlash(parent) : [];
  });
  const asked = unique([...paths, ...staged, ...shared]);
  if (asked.length > MOST_PATHS_UPDATED) return undefined;

  // Another git may have written the index at the same moment, so all that is staged must be accounted for.
  const listStaged = ["diff-index", "--cached", "--name-only", "-z", "--ignore-submodules=none", head, "--"];
  const [part, nowStaged] = await Promise.all([statusOf(repo, old, asked), query(repo, listStaged)]);
  const trusted =
    part?.branch.oid === head &&
    nowStaged.code === 0 &&
    splitNul(nowStaged.stdout).every((path) => isAtOrBelow(path, part.roots)) &&
    changesIn(part.found, "conflicted").length === 0 &&
    indexStamp === indexStampOf(repo);
  if (!trusted) return undefined;
  const changes = [...old.changes.filter(({ path }) => !isAtOrBelow(path, part.roots)), ...part.found];
  return ifComplete({
    ...old,
    indexStamp,
    branch: part.branch,
    changes: finishChanges(repo, changes, old.listing.openFolders),
  });
}
