import type { Stats } from "node:fs";
import { relative } from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { foldersAbove, pathFromText, type RepoPath } from "../model/path.js";
import { oneAtATime, rateLimit } from "./pacing.js";
import { StormAlarm } from "./storm-alarm.js";
import { chokidarCanName, MOST_ENTRIES, surveyTree, type Survey } from "./tree-survey.js";
import type { Tree, TreeWatcher } from "./tree.js";

/** Chokidar looks at a path about three times for each event, and at a whole folder for a file that came and went. */
const MOST_LOOKS_A_SECOND = 3000;
const MOST_RESTARTS_IN_FIVE_SECONDS = 4;

/**
 * Watches a small tree with one recursive chokidar watcher. It calls `giveUp` when the tree is too large or
 * too busy for that, or holds a name that chokidar cannot spell.
 */
export class ChokidarWatch implements TreeWatcher {
  private watcher: FSWatcher | undefined;
  private survey: Survey = { entered: new Set(), skipped: new Set() };
  /** `ignored` must answer at once and git cannot, so a new folder stays shut until the next survey. */
  private readonly newFolders = new Set<RepoPath>();
  private readonly entries = new Map<RepoPath, Partial<Pick<Stats, "mtimeMs" | "ctimeMs">>>();
  private readonly looksTooOften = rateLimit(MOST_LOOKS_A_SECOND, 1000);
  private readonly restartsTooOften = rateLimit(MOST_RESTARTS_IN_FIVE_SECONDS, 5000);
  private readonly alarm = new StormAlarm(() => this.giveUp());
  /** Set while chokidar makes its first scan, whose events tell of no change. */
  private endScan: (() => void) | undefined;
  private closed = false;

  constructor(
    private readonly tree: Tree,
    private readonly giveUp: () => void,
  ) {}

  readonly rescan = oneAtATime(
    async () => {
      const survey = this.closed ? undefined : await surveyTree(this.tree);
      if (!survey || this.closed) return this.giveUp();
      const hasNewFolder = [...survey.entered].some((folder) => !this.survey.entered.has(folder));
      this.survey = survey;
      // Chokidar does not go back to what it has ignored, so opening a folder takes a new watcher.
      if (hasNewFolder) await (this.restartsTooOften() ? this.giveUp() : this.restart());
    },
    () => this.giveUp(),
  );

  close(): void {
    this.closed = true;
    this.endScan?.();
    this.alarm.clear();
    void this.watcher?.close();
  }

  private async restart(): Promise<void> {
    await this.watcher?.close();
    if (this.closed) return;
    this.newFolders.clear();
    this.entries.clear();
    this.alarm.clear();
    await new Promise<void>((resolve) => {
      this.endScan = resolve;
      this.watcher = watch(this.tree.root, {
        ignored: (path, stats) => this.isIgnored(path, stats),
        followSymlinks: false,
        ignorePermissionErrors: true,
        // This would hold back deletions, and hide editors' backup files although git lists them.
        atomic: false,
      })
        .on("add", (path, stats) => this.written(this.fromRoot(path), stats))
        .on("change", (path, stats) => this.written(this.fromRoot(path), stats))
        .on("unlink", (path) => this.removed(this.fromRoot(path)))
        .on("addDir", (path) => this.folderAdded(this.fromRoot(path)))
        .on("unlinkDir", (path) => this.removed(this.fromRoot(path)))
        .on("addDir", (path) => this.alarm.add(path))
        .on("unlinkDir", (path) => this.alarm.remove(path))
        .on("error", this.giveUp)
        .on("ready", resolve);
    });
    this.endScan = undefined;
    // Anything may have changed while nothing was watching.
    this.report("");
  }

  private fromRoot(path: string): RepoPath {
    return pathFromText(relative(this.tree.root, path));
  }

  private isIgnored(fullPath: string, stats?: Stats): boolean {
    const path = this.fromRoot(fullPath);
    const { skipped } = this.survey;
    // The ".git" that makes a folder a repository is not entered, but its coming and going matters.
    if (stats?.isDirectory() && skipped.has(`${path}/`)) return !/(^|\/)\.git$/.test(path);
    const isShut = (folder: RepoPath): boolean => skipped.has(folder) || this.newFolders.has(folder);
    if (path.startsWith("../") || foldersAbove(path).some(isShut) || this.tree.ignores?.(path)) return true;
    if (!this.endScan) this.noticeWhatHasNoEvent(fullPath, path, stats);
    return false;
  }

  /** Chokidar asks `ignored` about every path that it looks at, including these, for which it emits nothing. */
  private noticeWhatHasNoEvent(fullPath: string, path: RepoPath, stats?: Stats): void {
    // A name that is not UTF-8 arrives garbled, so chokidar finds no such file. It is closed once this call is over.
    if (fullPath.includes("\ufffd") || this.looksTooOften()) return queueMicrotask(this.giveUp);
    // Chokidar can take a file for unchanged if its size and modification time are, as after a chmod.
    const known = this.entries.get(path);
    if (stats && known?.mtimeMs === stats.mtimeMs && known.ctimeMs !== stats.ctimeMs)
      this.written(path, stats);
  }

  private written(path: RepoPath, stats?: Stats): void {
    this.entries.set(path, { mtimeMs: stats?.mtimeMs, ctimeMs: stats?.ctimeMs });
    if (this.entries.size > MOST_ENTRIES || !chokidarCanName(path)) queueMicrotask(this.giveUp);
    this.report(path);
  }

  private folderAdded(path: RepoPath): void {
    const folder = path && `${path}/`;
    if (!this.survey.entered.has(folder) && !this.survey.skipped.has(folder)) {
      this.newFolders.add(folder);
      void this.rescan();
    }
    this.written(path);
  }

  private removed(path: RepoPath): void {
    this.entries.delete(path);
    this.report(path);
  }

  private report(path: RepoPath): void {
    if (!this.endScan && !this.closed) this.tree.changed(path);
  }
}
