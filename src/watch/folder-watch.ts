import { watch as watchNatively } from "node:fs";
import { isAbsolute, join } from "node:path";
import { watch as watchWithChokidar } from "chokidar";
import { onDisk } from "../git/disk.js";
import { isUtf8Path, pathFromText, pathText, withoutSlash, type RepoPath } from "../model/path.js";

export interface FolderListener {
  /** Something in the folder changed. The name is missing if the system did not give one. Coming and going is "rename". */
  changed(name: RepoPath | undefined, event: string): void;
  failed(error: unknown): void;
}

export interface FolderWatch {
  ready: Promise<void>;
  /** It lists the folder again on each event. */
  readsFolder?: boolean;
  close(): void;
}

/** Chokidar takes text, and resolves it against the current folder. */
export const suitsChokidar = (root: string, folder: RepoPath): boolean =>
  isAbsolute(root) && isUtf8Path(folder);

/** Watches one folder's own entries. Status is the truth, so chokidar need not track each file: raw events do. */
export function chokidarWatch(root: string, folder: RepoPath, listener: FolderListener): FolderWatch {
  const path = join(root, pathText(withoutSlash(folder)));
  const watcher = watchWithChokidar(path, {
    depth: 0,
    ignored: (entry) => entry.length > path.length,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    followSymlinks: false,
    atomic: false,
  });
  watcher.on("raw", (event, name) =>
    listener.changed(name && !name.includes("\ufffd") ? pathFromText(name) : undefined, event),
  );
  watcher.on("error", (error) => listener.failed(error));
  return {
    ready: new Promise((resolve) => watcher.once("ready", resolve).once("error", () => resolve())),
    readsFolder: true,
    close: () => void watcher.close(),
  };
}

/** A fraction of chokidar's cost for each folder. It throws if the system has no watches left. */
export function nativeWatch(root: string, folder: RepoPath, listener: FolderListener): FolderWatch {
  const watcher = watchNatively(onDisk(root, folder), "latin1", (event, name) =>
    listener.changed(name ?? undefined, event),
  );
  watcher.on("error", (error) => listener.failed(error));
  return { ready: Promise.resolve(), close: () => watcher.close() };
}
