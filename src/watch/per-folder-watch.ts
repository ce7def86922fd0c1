import { watch, type FSWatcher } from "node:fs";
import { onDisk } from "../git/disk.js";
import { foldersAmong, readFolder } from "../git/folders.js";
import { errorCode, Failure } from "../model/failure.js";
import { foldersAbove, type RepoPath } from "../model/path.js";
import { oneAtATime } from "./pacing.js";
import type { Tree, TreeWatcher } from "./tree.js";

/** The system drops events, without a word, once about this many are waiting. */
const EVENTS_BEFORE_RESCAN = 16_000;
const BURST_GAP_MS = 1000;
const MOST_FOLDERS = 50_000;
const READ_AT_ONCE = 64;
const MISSING_ROOT_RETRY_MS = 1000;

/** Watches a large tree with one `fs.watch` for each folder. It keeps nothing for each file, which is why it is cheap. */
export class PerFolderWatch implements TreeWatcher {
  private readonly watches = new Map<RepoPath, FSWatcher>();
  /** Names that came or went, each of which may be a new or replaced folder. */
  private readonly renamed = new Set<RepoPath>();
  private readonly burst = { events: 0, lastAt: 0 };
  private rescanWanted = false;
  private retryTimer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly tree: Tree) {}

  rescan(): Promise<void> {
    this.rescanWanted = true;
    return this.catchUp();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.retryTimer);
    this.unwatch(() => true);
  }

  private readonly catchUp = oneAtATime(
    async () => {
      const renamed = [...this.renamed];
      this.renamed.clear();
      // A folder that was deleted and made again may have the same inode, but its watch is dead.
      const replaced = new Set(renamed.filter((folder) => this.watches.has(folder)));
      if (replaced.size > 0)
        this.unwatch((folder) => ["", ...foldersAbove(folder), folder].some((part) => replaced.has(part)));
      if (this.closed) return;
      if (this.rescanWanted) return this.watchEverything();
      const folders = await this.tree.select(await foldersAmong(this.tree.root, renamed));
      await this.watchFrom(folders);
      // Files may have been written there before the watch began.
      if (!this.closed) for (const folder of folders) this.tree.changed(folder);
    },
    (error) => this.tree.failed(error),
  );

  private async watchEverything(): Promise<void> {
    this.rescanWanted = false;
    const wanted = await this.watchFrom([""]);
    if (this.closed) return;
    this.unwatch((folder) => !wanted.has(folder));
    this.tree.changed("");
    // Nothing above the root is watched, so no event will tell of its return.
    clearTimeout(this.retryTimer);
    if (!this.watches.has("")) this.retryTimer = setTimeout(() => void this.rescan(), MISSING_ROOT_RETRY_MS);
  }

  private async watchFrom(start: RepoPath[]): Promise<Set<RepoPath>> {
    const visited = new Set<RepoPath>();
    for (let level = start; level.length > 0 && !this.closed;) {
      const next: RepoPath[][] = [];
      for (let at = 0; at < level.length; at += READ_AT_ONCE) {
        const batch = level.slice(at, at + READ_AT_ONCE);
        next.push(...(await Promise.all(batch.map((folder) => this.watchFolder(folder)))));
      }
      for (const folder of level) visited.add(folder);
      level = await this.tree.select(next.flat());
    }
    return visited;
  }

  /** Returns its subfolders, listed after the watch began so that none can slip between the two. */
  private async watchFolder(folder: RepoPath): Promise<RepoPath[]> {
    if (!this.watches.has(folder) && !this.closed) this.startWatch(folder);
    return (await readFolder(this.tree.root, folder)).subfolders;
  }

  private startWatch(folder: RepoPath): void {
    if (this.watches.size >= MOST_FOLDERS)
      throw new Failure((text) => text.board.tooManyFolders(MOST_FOLDERS));
    try {
      const watcher = watch(onDisk(this.tree.root, folder), "latin1", (event, name) =>
        this.noticed(folder, name, event === "rename"),
      );
      this.watches.set(
        folder,
        watcher.on("error", (error) => this.tree.failed(error)),
      );
    } catch (error) {
      if (!["ENOENT", "ENOTDIR", "EACCES"].includes(errorCode(error) ?? "")) throw error;
    }
  }

  private noticed(folder: RepoPath, name: RepoPath | null, cameOrWent: boolean): void {
    const now = performance.now();
    if (now - this.burst.lastAt > BURST_GAP_MS) this.burst.events = 0;
    this.burst.lastAt = now;
    if (!name || ++this.burst.events % EVENTS_BEFORE_RESCAN === 0) void this.rescan();
    // An event with no name is about the folder itself, which may have been removed or replaced.
    if (!name) return void this.renamed.add(folder);
    if (this.tree.ignores?.(folder + name)) return;
    this.tree.changed(folder + name);
    if (!cameOrWent) return;
    this.renamed.add(`${folder}${name}/`);
    void this.catchUp();
  }

  private unwatch(matches: (folder: RepoPath) => boolean): void {
    for (const [folder, watcher] of this.watches) {
      if (!matches(folder)) continue;
      watcher.close();
      this.watches.delete(folder);
    }
  }
}
