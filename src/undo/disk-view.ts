import { readdirSync, type Dirent, type Stats } from "node:fs";
import { onDisk, statAt } from "../git/disk.js";
import { errorCode } from "../model/failure.js";
import { isFolder, parentOf, withoutSlash, type RepoPath } from "../model/path.js";

/** What is at a path. */
export interface OnDisk {
  kind: "file" | "symlink" | "folder";
  /** Permission bits. */
  mode: number;
  size: number;
  owner: number;
  /** When it was last written, replaced or given another mode. */
  changedAt: number;
  inode: number;
}

export const isSameOnDisk = (a: OnDisk | undefined, b: OnDisk | undefined): boolean =>
  a?.changedAt === b?.changedAt && a?.inode === b?.inode && a?.size === b?.size;

function describe(stats: Stats | undefined): OnDisk | undefined {
  const kind = stats?.isFile()
    ? "file"
    : stats?.isSymbolicLink()
      ? "symlink"
      : stats?.isDirectory() && "folder";
  if (!stats || !kind) return undefined;
  return {
    kind,
    mode: stats.mode & 0o7777,
    size: stats.size,
    owner: stats.uid,
    changedAt: stats.ctimeMs,
    inode: stats.ino,
  };
}

/** One look at many paths, which never goes through a linked folder. It remembers folders, so it must not be kept. */
export class DiskView {
  /** For each folder: true if it is one, false if it is missing, or the file that stands in its way. */
  private readonly folders = new Map<RepoPath, boolean | RepoPath>([["", true]]);

  constructor(private readonly root: string) {}

  at(path: RepoPath): OnDisk | undefined {
    return this.folderState(parentOf(path)) === true ? describe(statAt(this.root, path)) : undefined;
  }

  /** What undo keeps under this name: a folder if it ends in "/", and otherwise a file or a symlink. */
  slot(path: RepoPath): OnDisk | undefined {
    const found = this.at(path);
    return isFolder(path) === (found?.kind === "folder") ? found : undefined;
  }

  /** The file or symlink that stands where one of this path's folders should be. */
  blocker(path: RepoPath): RepoPath | undefined {
    const state = this.folderState(parentOf(path));
    return typeof state === "string" ? state : undefined;
  }

  private folderState(folder: RepoPath): boolean | RepoPath {
    let state = this.folders.get(folder);
    if (state !== undefined) return state;
    state = this.folderState(parentOf(folder));
    if (state === true) {
      const stats = statAt(this.root, folder);
      state = stats !== undefined && (stats.isDirectory() || withoutSlash(folder));
    }
    this.folders.set(folder, state);
    return state;
  }
}

function entriesOf(root: string, folder: RepoPath): Dirent[] | undefined {
  try {
    return readdirSync(onDisk(root, folder), { withFileTypes: true, encoding: "buffer" as BufferEncoding });
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EACCES"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

/** Every file and symlink under a folder, ignored ones too, and every empty folder, which ends in "/". */
export function* contentsOf(
  root: string,
  folder: RepoPath,
  skips?: (path: RepoPath) => boolean,
): Generator<RepoPath> {
  const entries = entriesOf(root, folder);
  if (entries?.length === 0 && folder !== "") yield folder;
  for (const entry of entries ?? []) {
    const path =
      folder + (entry.name as unknown as Buffer).toString("latin1") + (entry.isDirectory() ? "/" : "");
    if (skips?.(path)) continue;
    if (entry.isDirectory()) yield* contentsOf(root, path, skips);
    else yield path;
  }
}
