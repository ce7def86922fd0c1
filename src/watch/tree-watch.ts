import { setImmediate as nextTurn } from "node:timers/promises";
import { foldersAmong, readFolder } from "../git/folders.js";
import { text } from "../messages/index.js";
import { errorCode } from "../model/failure.js";
import { foldersAbove, type RepoPath } from "../model/path.js";
import { chokidarWatch, nativeWatch, suitsChokidar, type FolderWatch } from "./folder-watch.js";

/** Chokidar reads each folder that it watches, so it gets the first ones and only if they are small. */
const CHOKIDAR_FOLDERS = 64;
const CHOKIDAR_ENTRIES = 500;
/** The system drops events, without a word, once about this many are waiting. */
const EVENTS_BEFORE_RESCAN = 16_000;
const STORM_EVENTS = 500;
const BURST_GAP_MS = 1000;
const MOST_FOLDERS = 50_000;
const READ_AT_ONCE = 64;

export interface TreeOptions {
  root: string;
  /** Picks the folders worth watching. */
  select(folders: RepoPath[]): Promise<RepoPath[]> | RepoPath[];
  /** A path from the root changed; a folder's own path means anything inside it. */
  changed(path: RepoPath): void;
  failed(error: unknown): void;
}

/** Watches a tree one folder at a time, which is what lets it skip ignored ones and never follow links. */
export class TreeWatch {
  private readonly watches = new Map<RepoPath, FolderWatch>();
  private readonly suspects = new Set<RepoPath>();
  private readonly burst = { events: 0, lastAt: 0 };
  private stormy = false;
  private rescanWanted = false;
  private working: Promise<void> | undefined;
  private closed = false;

  constructor(private readonly options: TreeOptions) {}

  get folders(): RepoPath[] {
    return [...this.watches.keys()];
  }

  /** Works out again which folders to watch. Resolves when they are watched. */
  rescan(): Promise<void> {
    this.rescanWanted = true;
    return this.work();
  }

  close(): void {
    this.closed = true;
    this.unwatch(() => true);
  }

  private work(): Promise<void> {
    this.working ??= this.catchUp()
      .catch((error: unknown) => void (this.closed || this.options.failed(error)))
      .finally(() => {
        this.working = undefined;
        if (!this.closed && (this.rescanWanted || this.suspects.size > 0)) void this.work();
      });
    return this.working;
  }

  private async catchUp(): Promise<void> {
    // The rest of the events that have already arrived are gathered first.
    await nextTurn();
    const suspects = [...this.suspects];
    this.suspects.clear();
    // A folder that was deleted and made again may have the same inode, but its watch is dead.
    const replaced = new Set(suspects.filter((folder) => this.watches.has(folder)));
    if (replaced.size > 0)
      this.unwatch((folder) => [...foldersAbove(folder), folder].some((part) => replaced.has(part)));
    if (this.rescanWanted) {
      this.rescanWanted = false;
      const wanted = await this.watchFrom([""]);
      this.unwatch((folder) => !wanted.has(folder));
      this.options.changed("");
    } else {
      const folders = await this.options.select(await foldersAmong(this.options.root, suspects));
      await this.watchFrom(folders);
      // Files may have been written there before the watch began.
      for (const folder of folders) this.options.changed(folder);
    }
  }

  private async watchFrom(start: RepoPath[]): Promise<Set<RepoPath>> {
    const visited = new Set<RepoPath>();
    for (let level = start; level.length > 0 && !this.closed;) {
      const next: RepoPath[][] = [];
      for (let at = 0; at < level.length; at += READ_AT_ONCE) {
        next.push(
          ...(await Promise.all(level.slice(at, at + READ_AT_ONCE).map((path) => this.watchFolder(path)))),
        );
      }
      for (const path of level) visited.add(path);
      level = await this.options.select(next.flat());
    }
    return visited;
  }

  /** Returns its subfolders, listed after the watch began so that none can slip between the two. */
  private async watchFolder(path: RepoPath): Promise<RepoPath[]> {
    const { root } = this.options;
    if (!this.watches.has(path)) {
      if (this.watches.size >= MOST_FOLDERS) throw new Error(text.board.tooManyFolders(MOST_FOLDERS));
      const hasRoom = (): boolean =>
        this.watches.size < CHOKIDAR_FOLDERS && suitsChokidar(root, path) && !this.stormy;
      const small = hasRoom() && (await readFolder(root, path)).entries <= CHOKIDAR_ENTRIES;
      if (this.closed) return [];
      await this.start(small && hasRoom() ? chokidarWatch : nativeWatch, path);
    }
    return (await readFolder(root, path)).subfolders;
  }

  /** Any watch that the folder had is closed only afterwards, so that no event is missed. */
  private async start(watcher: typeof nativeWatch, path: RepoPath): Promise<void> {
    try {
      const watch = watcher(this.options.root, path, {
        changed: (name, event) => this.noticed(path, name, event === "rename"),
        failed: (error) => this.options.failed(error),
      });
      this.watches.get(path)?.close();
      this.watches.set(path, watch);
      await watch.ready;
    } catch (error) {
      if (!["ENOENT", "ENOTDIR", "EACCES"].includes(errorCode(error) ?? "")) throw error;
    }
  }

  private noticed(folder: RepoPath, name: RepoPath | undefined, mayBeFolder: boolean): void {
    const now = performance.now();
    if (now - this.burst.lastAt > BURST_GAP_MS) this.burst.events = 0;
    this.burst.lastAt = now;
    const events = ++this.burst.events;
    // Chokidar lists a folder again on each event, which in a storm would hold up the keys.
    if (events === STORM_EVENTS && !this.stormy) {
      this.stormy = true;
      for (const [path, { readsFolder }] of this.watches)
        if (readsFolder) this.start(nativeWatch, path).catch((error: unknown) => this.options.failed(error));
    }
    if (name === undefined || events % EVENTS_BEFORE_RESCAN === 0) void this.rescan();
    if (name === undefined) return;
    this.options.changed(folder + name);
    if (!mayBeFolder) return;
    this.suspects.add(`${folder}${name}/`);
    void this.work();
  }

  private unwatch(matches: (folder: RepoPath) => boolean): void {
    for (const [folder, watch] of this.watches) {
      if (!matches(folder)) continue;
      watch.close();
      this.watches.delete(folder);
    }
  }
}
