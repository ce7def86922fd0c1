import { MOST_PATHS_UPDATED, updateAfterCommand, updateSnapshot } from "../git/incremental.js";
import { readRecentCommits } from "../git/recent-commits.js";
import type { Repo } from "../git/repo.js";
import { indexStampOf, readSnapshot, type StatusOptions } from "../git/status.js";
import type { Commit } from "../model/history.js";
import type { RepoPath } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";

export interface Reading {
  snapshot: Snapshot;
  commits: Commit[];
}

/** Remembers which paths have changed since the last read, so that a save does not cost a full status. */
export class SnapshotReader {
  /** How long the last full read took. */
  fullReadMs = 0;
  /** Undefined if anything may have changed. */
  private touched: Set<RepoPath> | undefined;
  private indexSeen: string | undefined;

  constructor(private readonly repo: Repo) {}

  /** With no path, anything may have changed. */
  noteChange(path?: RepoPath): void {
    if (path === undefined || (this.touched?.add(path).size ?? 0) > MOST_PATHS_UPDATED)
      this.touched = undefined;
  }

  /** Whether the index is as it was when it was last read. */
  hasSeenIndex(): boolean {
    return this.indexSeen !== undefined && this.indexSeen === indexStampOf(this.repo);
  }

  async readAll(options: StatusOptions): Promise<Reading> {
    const start = performance.now();
    this.touched = new Set();
    this.indexSeen = indexStampOf(this.repo);
    const [snapshot, commits] = await Promise.all([
      readSnapshot(this.repo, options),
      readRecentCommits(this.repo),
    ]);
    this.fullReadMs = performance.now() - start;
    return { snapshot, commits };
  }

  /** Updates only the paths that changed, and any that a command of ours has `written`. Undefined if that will not do. */
  async readChanged(old: Snapshot, written?: readonly RepoPath[]): Promise<Snapshot | undefined> {
    const { touched } = this;
    if (!touched) return undefined;
    this.touched = new Set();
    if (!written) return updateSnapshot(this.repo, old, [...touched]);
    this.indexSeen = indexStampOf(this.repo);
    return updateAfterCommand(this.repo, old, [...touched, ...written]);
  }
}
