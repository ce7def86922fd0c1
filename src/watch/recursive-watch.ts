import { watch, type FSWatcher } from "node:fs";
import { errorCode } from "../model/failure.js";
import { foldersAbove, pathFromText, type RepoPath } from "../model/path.js";
import { oneAtATime } from "./pacing.js";
import type { Tree, TreeWatcher } from "./tree.js";

const MOST_FOLDERS_REMEMBERED = 50_000;

/**
 * Watches a large tree with one recursive `fs.watch`. That suits macOS, where the system follows the whole tree by
 * its path, and where adding a watch for each folder would lose events. Ignored folders send events too, so each
 * event is passed on only once its folders are known to matter.
 */
export class RecursiveWatch implements TreeWatcher {
  private watcher: FSWatcher | undefined;
  private selected = new Map<RepoPath, boolean>();
  private readonly waiting = new Set<RepoPath>();
  private closed = false;

  constructor(private readonly tree: Tree) {}

  rescan(): Promise<void> {
    this.selected = new Map();
    return this.start();
  }

  close(): void {
    this.closed = true;
    this.watcher?.close();
  }

  private readonly start = oneAtATime(
    () => {
      if (this.closed) return;
      this.watcher ??= watch(this.tree.root, { recursive: true }, (_event, name) =>
        // A name that is missing or garbled could be anything.
        this.noticed(name === null || name.includes("\ufffd") ? "" : pathFromText(name)),
      ).on("error", (error) => errorCode(error) === "ENOENT" || this.tree.failed(error));
      this.tree.changed("");
    },
    (error) => this.tree.failed(error),
  );

  /** The outermost folder above this path that is not known to matter. */
  private obstacleTo(path: RepoPath): RepoPath | undefined {
    return foldersAbove(path).find((folder) => !this.selected.get(folder));
  }

  private noticed(path: RepoPath): void {
    if (this.closed || this.tree.ignores?.(path)) return;
    const obstacle = this.obstacleTo(path);
    if (obstacle === undefined) this.tree.changed(path);
    else if (!this.selected.has(obstacle)) {
      this.waiting.add(path);
      void this.askAboutFolders();
    }
  }

  private readonly askAboutFolders = oneAtATime(
    async () => {
      if (this.selected.size > MOST_FOLDERS_REMEMBERED) this.selected = new Map();
      // A rescan meanwhile replaces the map, so answers from the old rules never reach the new one.
      const { selected } = this;
      const paths = [...this.waiting];
      this.waiting.clear();
      const folders = [...new Set(paths.flatMap((path) => this.obstacleTo(path) ?? []))];
      const picked = new Set(await this.tree.select(folders));
      for (const folder of folders) selected.set(folder, picked.has(folder));
      for (const path of paths) this.noticed(path);
    },
    (error) => this.tree.failed(error),
  );
}
