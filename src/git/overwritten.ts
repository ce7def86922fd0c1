import type { Cells } from "../model/moves.js";
import { isFolder, type RepoPath } from "../model/path.js";
import { isSubmodule } from "../model/snapshot.js";
import { yieldToInput } from "../model/yield-to-input.js";
import { statAt } from "./disk.js";
import type { Repo } from "./repo.js";

type ByPath = ReadonlyMap<RepoPath, Cells>;

/** Files get their times from a clock that lags by up to this much. */
export const FILE_CLOCK_LAG_MS = 10;

/**
 * Whether a file was written from this object, and not the other way round. `git add` writes the object after
 * the file, or renews its time if it is already there. An object that is packed is older still.
 */
export function isNewerThanObject(repo: Repo, writtenAt: number, oid: string): boolean {
  const loose = statAt(repo.commonDir, `objects/${oid.slice(0, 2)}/${oid.slice(2)}`);
  return !loose || loose.mtimeMs < writtenAt;
}

/**
 * The files that git has removed, or replaced with a version that it already had, since this time. Status cannot
 * tell those from files that were staged or committed, since either way they now match the index.
 */
export async function findOverwritten(
  repo: Repo,
  was: ByPath,
  now: ByPath,
  headChanges: ReadonlyMap<RepoPath, string | undefined>,
  since: number,
): Promise<Set<RepoPath>> {
  const overwritten = new Set<RepoPath>();
  const renamed = new Set(
    [...now.values()].flatMap(({ staged }) => (staged?.from ? [staged.from, staged.path] : [])),
  );
  const restaged = [...now].filter(([path, { staged }]) => {
    const old = was.get(path)?.staged;
    return staged && (!old || old.after?.oid !== staged.after?.oid);
  });
  for (const path of new Set([...restaged.map(([path]) => path), ...headChanges.keys()])) {
    const { staged, unstaged, untracked, conflicted } = now.get(path) ?? {};
    const old = was.get(path)?.unstaged ?? was.get(path)?.staged;
    if (unstaged || untracked || conflicted || renamed.has(path) || isFolder(path)) continue;
    if (
      (!staged && !old && headChanges.has(path) && !was.has(path)) ||
      isSubmodule(staged ?? old ?? { path })
    )
      continue;
    const oid = staged ? staged.after?.oid : headChanges.get(path);
    const writtenAt = statAt(repo.top, path)?.mtimeMs;
    const isGitsWork =
      writtenAt === undefined
        ? old !== undefined && old.kind !== "deleted"
        : oid !== undefined &&
          writtenAt >= since - FILE_CLOCK_LAG_MS &&
          isNewerThanObject(repo, writtenAt, oid);
    if (isGitsWork) overwritten.add(path);
    await yieldToInput();
  }
  return overwritten;
}
