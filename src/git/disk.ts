import { lstatSync, readdirSync, readFileSync, rmdirSync, unlinkSync, type Stats } from "node:fs";
import { errorCode } from "../model/failure.js";
import { foldersAbove, pathBytes, withoutSlash, type RepoPath } from "../model/path.js";

export const onDisk = (root: string, path: RepoPath): Buffer =>
  Buffer.concat([Buffer.from(`${root}/`), pathBytes(withoutSlash(path))]);

export function statAt(root: string, path: RepoPath): Stats | undefined {
  try {
    return lstatSync(onDisk(root, path), { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === "ENOTDIR" || errorCode(error) === "EACCES") return undefined;
    throw error;
  }
}

/** Changes whenever the file is written, replaced or has its mode changed. */
export function stampOf(root: string, path: RepoPath): string | undefined {
  const stats = statAt(root, path);
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

export const isRepositoryAt = (root: string, folder: RepoPath): boolean =>
  statAt(root, `${withoutSlash(folder)}/.git`) !== undefined;

/** The file or symlink that stands where one of this path's folders should be, if any. */
export function blockerAbove(root: string, path: RepoPath): RepoPath | undefined {
  for (const folder of foldersAbove(path)) {
    const stats = statAt(root, folder);
    if (!stats) return undefined;
    if (!stats.isDirectory()) return withoutSlash(folder);
  }
  return undefined;
}

/** Every file and symlink under a folder, ignored ones too. */
export function filesUnder(root: string, folder: RepoPath): RepoPath[] {
  return readdirSync(onDisk(root, folder), { encoding: "latin1" }).flatMap((name) => {
    const path = `${withoutSlash(folder)}/${name}`;
    return statAt(root, path)?.isDirectory() ? filesUnder(root, path) : [path];
  });
}

/** Deletes these files and the folders that this leaves empty. Like git, it spares the current folder. */
export function removeFiles(root: string, paths: readonly RepoPath[], spared: RepoPath): void {
  for (const path of paths) unlinkSync(onDisk(root, path));
  for (const folder of [...new Set(paths.flatMap(foldersAbove))].sort().reverse()) {
    try {
      if (folder !== spared) rmdirSync(onDisk(root, folder));
    } catch {
      // It still holds something.
    }
  }
}

export function readTextIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}
