import type { RepoPath } from "../model/path.js";

/** A tree of folders to watch, and who is told about it. Paths are from its root, and a folder ends in "/". */
export interface Tree {
  root: string;
  /** Picks the folders that are worth entering. It is only asked about folders whose parent was picked. */
  select(folders: RepoPath[]): Promise<RepoPath[]> | RepoPath[];
  /** Whether a name, wherever it is found, is of no interest. */
  ignores?(path: RepoPath): boolean;
  /** A path changed. A folder's path means anything inside it, so "" means anything at all. */
  changed(path: RepoPath): void;
  failed(error: unknown): void;
}

/** One way of watching a tree. It starts at the first `rescan`. */
export interface TreeWatcher {
  /** Asks `select` afresh which folders to watch. Resolves when they are watched, and never rejects. */
  rescan(): Promise<void>;
  close(): void;
}
