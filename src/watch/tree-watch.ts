import type { RepoPath } from "../model/path.js";
import { ChokidarWatch } from "./chokidar-watch.js";
import { PerFolderWatch } from "./per-folder-watch.js";
import { RecursiveWatch } from "./recursive-watch.js";
import type { Tree, TreeWatcher } from "./tree.js";

export type LargeTreeWatcher = new (tree: Tree) => TreeWatcher;

/** Watches a tree with chokidar for as long as it suits chokidar, and in a cheaper way from then on. */
export class TreeWatch implements TreeWatcher {
  private watcher: TreeWatcher;
  private handover: Promise<void> | undefined;
  /** The folders that `select` has turned down since the last rescan. */
  private readonly skipped = new Set<RepoPath>();
  private closed = false;

  constructor(
    private readonly tree: Tree,
    ForLargeTrees: LargeTreeWatcher = process.platform === "darwin" ? RecursiveWatch : PerFolderWatch,
  ) {
    const watched: Tree = {
      ...tree,
      select: (folders) => this.select(folders),
      failed: (error) => void (this.closed || tree.failed(error)),
    };
    this.watcher = new ChokidarWatch(watched, () => {
      if (this.closed || this.handover) return;
      this.watcher.close();
      this.watcher = new ForLargeTrees(watched);
      this.handover = this.watcher.rescan();
    });
  }

  get usesChokidar(): boolean {
    return this.watcher instanceof ChokidarWatch;
  }

  async rescan(): Promise<void> {
    this.skipped.clear();
    await this.watcher.rescan();
    await this.handover;
  }

  /** Rescans only if a folder that was skipped is now wanted, which is far cheaper to find out. */
  async reconsiderSkipped(): Promise<void> {
    if ((await this.tree.select([...this.skipped])).length > 0) await this.rescan();
  }

  close(): void {
    this.closed = true;
    this.watcher.close();
  }

  private async select(folders: RepoPath[]): Promise<RepoPath[]> {
    const picked = await this.tree.select(folders);
    for (const folder of folders) this.skipped.add(folder);
    for (const folder of picked) this.skipped.delete(folder);
    return picked;
  }
}
