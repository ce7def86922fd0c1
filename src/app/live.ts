import type { ObservedRun, Outcome } from "../commands/front-end.js";
import { readTransition } from "../git/evidence.js";
import { readConfig, type Repo } from "../git/repo.js";
import { indexStampOf, readSnapshot } from "../git/status.js";
import { text } from "../messages/index.js";
import type { Notice } from "../model/dialog.js";
import { messageOf } from "../model/failure.js";
import { flightOf } from "../model/flight.js";
import type { Commit } from "../model/history.js";
import { readRecentCommits } from "../git/recent-commits.js";
import { inferCommand } from "../model/infer.js";
import { showsSame, type Snapshot } from "../model/snapshot.js";
import { describeMoves } from "../view/sentences.js";
import { RefreshQueue } from "../watch/refresh-queue.js";
import type { RepoWatch } from "../watch/repo-watch.js";
import type { Store } from "./store.js";
import { MOST_PATHS_UPDATED, updateAfterCommand, updateSnapshot } from "../git/incremental.js";
import { configBoolean } from "../model/config.js";
import type { RepoPath } from "../model/path.js";
import { yieldToInput } from "../model/yield-to-input.js";

/** A save is one burst of events. A git command takes several steps, and the ones in between mislead. */
const QUIET_MS = { file: 10, git: 50 };
/** A stash and the files it takes or gives are written apart; seen this close together, they are one command. */
const SAME_COMMAND_MS = 600;
/** The shortest time between polls, and how many times its own duration a slow refresh waits. */
const POLLING = { everyMs: 1000, times: 5 };
const SLOW_MS = 1000;
/** The first may only be a cold cache. */
const SLOW_READS_BEFORE_ADVICE = 2;
const SAFETY_NET = { everyMs: 30_000, times: 300 };

/** Keeps the store's snapshot true, and turns each difference into moves. */
export class LiveRepository {
  private readonly queue = new RefreshQueue(() => this.refresh());
  private watch: RepoWatch | undefined;
  private pollTimer: NodeJS.Timeout | undefined;
  private lastOutside: { before: Snapshot; at: number } | undefined;
  /** The paths that changed since the last look; undefined if anything may have. */
  private touched: Set<RepoPath> | undefined;
  private indexSeen: string | undefined;
  private commits: Commit[] = [];
  private fullReadMs = 0;
  private slowReads = 0;
  private configChanged = false;
  private acting = false;
  private closed = false;

  constructor(
    private readonly repo: Repo,
    private readonly store: Store,
    private readonly pathspecs: readonly string[],
  ) {}

  /** Resolves once changes are being watched for. */
  async watchForChanges(): Promise<void> {
    const { watchRepo } = await import("../watch/repo-watch.js");
    if (this.closed) return;
    this.schedulePoll();
    if (!this.store.state.settings.watch) return;
    this.watch = watchRepo(this.repo, {
      fileChanged: (path) => {
        if (this.touched && this.touched.add(path).size > MOST_PATHS_UPDATED) this.touched = undefined;
        this.queue.hint(QUIET_MS.file);
      },
      gitChanged: (path) => {
        if (path === "index" && this.accountsForIndex()) return;
        this.configChanged ||= path === "config";
        this.lookAtEverything(QUIET_MS.git);
      },
      failed: (error) => this.fallBackToPolling(messageOf(error, text)),
    });
    await this.watch.ready;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.pollTimer);
    this.watch?.close();
    await this.queue.close();
  }

  /** The snapshot, after any refresh that is owed. */
  async current(): Promise<Snapshot> {
    await this.queue.flush();
    const { snapshot, readError } = this.store.state;
    if (!snapshot || readError) throw new Error(text.board.cannotRead(readError ?? ""));
    return snapshot;
  }

  /** The snapshot, read afresh. */
  reread(): Promise<Snapshot> {
    this.lookAtEverything(0);
    return this.current();
  }

  /** Looks again at everything, including what is watched. */
  rescan(): Promise<Snapshot> {
    this.configChanged = true;
    this.watch?.rescan();
    return this.reread();
  }

  /** Runs a command of our own, and announces whatever then turns out to have moved. */
  async act(observed: ObservedRun): Promise<Outcome> {
    const { origin, only } = observed;
    const known = await this.current();
    return this.queue.exclusively(async () => {
      const before = this.store.state.snapshot ?? known;
      const confined = before.indexStamp === indexStampOf(this.repo) ? only : undefined;
      this.acting = true;
      await observed.run().finally(() => (this.acting = false));
      this.queue.forgetHints();
      const after = await (confined ? this.readTouched(before, confined) : this.read());
      const outcome = observed.describe(await readTransition(this.repo, before, after, origin));
      this.lastOutside = undefined;
      this.store.announce(outcome.notice, flightOf(outcome.transition), this.patchFor(after));
      return outcome;
    });
  }

  /** The index has been read as it is now, or will be when our own command ends. */
  private accountsForIndex(): boolean {
    return this.acting || (this.indexSeen !== undefined && this.indexSeen === indexStampOf(this.repo));
  }

  private lookAtEverything(quietMs: number): void {
    this.touched = undefined;
    this.queue.hint(quietMs);
  }

  private async readTouched(old: Snapshot | undefined, written?: readonly RepoPath[]): Promise<Snapshot> {
    const { touched } = this;
    const { config, readError } = this.store.state;
    if (!touched || !old || readError || this.pathspecs.length > 0) return this.read();
    this.touched = new Set();
    if (written) this.indexSeen = indexStampOf(this.repo);
    const updated = await (written
      ? updateAfterCommand(this.repo, old, [...touched, ...written])
      : updateSnapshot(this.repo, old, [...touched]));
    // Where names ignore case, an event may spell a path otherwise than git does.
    if (updated && configBoolean(config, "core.ignoreCase")) this.lookAtEverything(QUIET_MS.git);
    return updated ?? this.read();
  }

  private async read(): Promise<Snapshot> {
    const start = performance.now();
    this.touched = new Set();
    this.indexSeen = indexStampOf(this.repo);
    const { openFolders, showIgnored, config } = this.store.state;
    // The board's first column is the untracked files, so "no" is not followed here.
    const untracked = config.get("status.showuntrackedfiles") === "all" ? "all" : "normal";
    const commits = readRecentCommits(this.repo).catch(() => []);
    const snapshot = await readSnapshot(this.repo, {
      openFolders,
      showOnly: this.pathspecs,
      flags: [`--untracked-files=${untracked}`, ...(showIgnored ? ["--ignored=matching"] : [])],
    });
    this.commits = await commits;
    this.fullReadMs = performance.now() - start;
    if (this.pollTimer) this.schedulePoll();
    if (this.fullReadMs > SLOW_MS && ++this.slowReads >= SLOW_READS_BEFORE_ADVICE) this.adviseOnSpeed();
    return snapshot;
  }

  private adviseOnSpeed(): void {
    const { config, dialog, notice } = this.store.state;
    if (dialog || notice) return;
    // It is said once, and never over something else.
    this.slowReads = -Infinity;
    const unused = ["core.untrackedCache", "core.fsmonitor", "core.sparseCheckout"].filter(
      (key) => !config.has(key.toLowerCase()),
    );
    if (unused.length > 0)
      this.store.say(text.board.slow((this.fullReadMs / 1000).toFixed(1), unused.join(", ")));
  }

  private patchFor(snapshot: Snapshot): Parameters<Store["update"]>[0] {
    return { snapshot, commits: this.commits, revision: this.store.state.revision + 1, readError: undefined };
  }

  private async refresh(): Promise<void> {
    try {
      if (this.configChanged) {
        this.configChanged = false;
        this.store.update({ config: await readConfig(this.repo) });
      }
      const before = this.store.state.snapshot;
      const after = await this.readTouched(before);
      if (!before) this.store.update(this.patchFor(after));
      // Keeping the list keeps the rows that were built from it.
      else if (showsSame(before, after))
        this.store.update(this.patchFor({ ...after, changes: before.changes, stashes: before.stashes }));
      else await this.showOutsideChange(before, after);
    } catch (error) {
      this.store.update({ readError: messageOf(error, text).split("\n")[0] });
    }
  }

  private async showOutsideChange(shown: Snapshot, after: Snapshot): Promise<void> {
    await yieldToInput();
    const earlier =
      this.lastOutside && performance.now() - this.lastOutside.at < SAME_COMMAND_MS
        ? this.lastOutside.before
        : undefined;
    const joined =
      earlier &&
      earlier.stashes.length !== after.stashes.length &&
      (await readTransition(this.repo, earlier, after));
    const transition =
      joined && joined.moves.length > 0 ? joined : await readTransition(this.repo, shown, after);
    const { moves } = transition;
    await yieldToInput();
    // Once files have visibly gone to or from the stash, what follows is another command.
    const complete = moves.some(({ from, to, stash }) =>
      stash
        ? false
        : from === "stash"
          ? after.stashes.length < shown.stashes.length
          : to === "stash" || to === "staged",
    );
    this.lastOutside = complete ? undefined : { before: shown, at: performance.now() };
    if (moves.length === 0) return this.store.update(this.patchFor(after));
    const notice: Notice = {
      tone: "inferred",
      command: inferCommand(transition, this.repo.prefix),
      text: describeMoves(moves, text),
    };
    await yieldToInput();
    this.store.announce(notice, flightOf(transition), this.patchFor(after));
  }

  private fallBackToPolling(reason: string): void {
    if (!this.watch || this.closed) return;
    this.watch.close();
    this.watch = undefined;
    this.store.update({ pollingReason: reason });
    this.lookAtEverything(0);
    this.schedulePoll();
  }

  /** Even a working watcher can miss events, as on a network drive. */
  private schedulePoll(): void {
    clearTimeout(this.pollTimer);
    if (this.closed) return;
    const { settings, pollingReason } = this.store.state;
    const { everyMs, times } = settings.watch && !pollingReason ? SAFETY_NET : POLLING;
    this.pollTimer = setTimeout(
      () => {
        this.lookAtEverything(0);
        void this.queue.flush().then(() => this.schedulePoll());
      },
      Math.max(everyMs, times * this.fullReadMs),
    );
  }
}
