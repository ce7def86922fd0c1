import type { ObservedRun, Outcome } from "../src/commands/front-end.js";
import { readTransition } from "../src/git/evidence.js";
import { readConfig } from "../src/git/repo.js";
import { whyGone } from "../src/git/run.js";
import { indexStampOf } from "../src/git/status.js";
import type { Keeper } from "../src/keep/keeper.js";
import type { Workspace } from "../src/learn/workspace.js";
import type { Catalogue } from "../src/messages/index.js";
import { configBoolean } from "../src/model/config.js";
import type { Notice } from "../src/model/dialog-content.js";
import { Failure, messageOf } from "../src/model/failure.js";
import { commitChanges, flightOf } from "../src/model/flight.js";
import type { Transition } from "../src/model/infer.js";
import type { RepoPath } from "../src/model/path.js";
import { readSettings } from "../src/model/settings.js";
import { losesNoChange, showsSame, type Snapshot } from "../src/model/snapshot.js";
import type { Store } from "../src/state/create-store.js";
import { outsideNotice } from "../src/view/outside-notice.js";
import { describeMoves } from "../src/view/sentences.js";
import { boardStatusFlags } from "../src/watch/board-listing.js";
import type { Look, OutsideChanges } from "../src/watch/outside-changes.js";
import { RefreshQueue } from "../src/watch/refresh-queue.js";
import { SnapshotReader, type Reading } from "../src/watch/snapshot-reader.js";

/** A save is one burst of events. A git command takes several steps, and the ones in between mislead. */
const QUIET_MS = { file: 10, git: 50 };

export interface RepositoryQueries {
  /** The snapshot, after any refresh that is owed. */
  current: () => Promise<Snapshot>;
  /** The snapshot, read afresh. */
  reread: () => Promise<Snapshot>;
  /** Reads everything again, including the settings and which folders to watch. */
  rescan: () => Promise<Snapshot>;
  /** Begins to follow what happens elsewhere, unless that has begun. */
  followOutside: () => Promise<void>;
  /** Resolves when every loss that has been announced is in the journal. */
  lossesRecorded: () => Promise<void>;
  /** Runs a command of our own, and announces whatever then turns out to have moved. */
  observe: (command: ObservedRun) => Promise<Outcome>;
}

/** What the hook itself needs besides. */
interface OwnedQueries extends Omit<RepositoryQueries, "rescan"> {
  gitChanged: (path: RepoPath) => void;
  fileChanged: (path: RepoPath) => void;
  fullReadMs: () => number;
  close: () => void;
}

/** The git queries behind `useRepository`. They run one at a time, and each answer becomes an event. */
export function createQueries(
  store: Store,
  { repo, pathspecs = [], firstReading }: Workspace,
  text: Catalogue,
): OwnedQueries {
  const reader = new SnapshotReader(repo);
  const queue = new RefreshQueue(refresh);
  let outside: OutsideChanges | undefined;
  let keeper: Keeper | undefined;
  let commitsAccountedFor: Reading["commits"] = [];
  let hasKeepingFailed = false;
  let waiters = 0;
  let configChanged = false;
  let ownCommandRuns = false;

  /** With no path, anything may have changed. */
  function changed(quietMs: number, path?: RepoPath): void {
    reader.noteChange(path);
    queue.hint(quietMs);
  }

  async function read(written?: readonly RepoPath[] | "anything"): Promise<Reading & Look> {
    const at = Date.now();
    const { repository, board } = store.getState();
    const { snapshot: old, commits, config, readError } = repository;
    const first = !old && !readError && (await firstReading);
    if (first) return { ...first, at, partial: false };
    const snapshot =
      old &&
      !readError &&
      pathspecs.length === 0 &&
      written !== "anything" &&
      (await reader.readChanged(old, written));
    if (!snapshot) {
      const flags = boardStatusFlags(config, board);
      const all = await reader.readAll({ openFolders: board.openFolders, showOnly: pathspecs, flags });
      return { ...all, at, partial: false };
    }
    // Where names ignore case, an event may spell a path otherwise than git does.
    if (configBoolean(config, "core.ignoreCase")) changed(QUIET_MS.git);
    return { snapshot, commits, at, partial: true };
  }

  function announce({ snapshot, commits }: Reading, transition: Transition, notice: Notice): void {
    const flight = flightOf(transition, false, commitChanges(commitsAccountedFor, commits));
    commitsAccountedFor = commits;
    store.dispatch({ type: "commandSeen", snapshot, commits, flight, notice, time: new Date() });
  }

  function show({ snapshot, commits }: Reading): void {
    const before = store.getState().repository.snapshot;
    // Keeping the lists keeps the rows that were built from them.
    const same = before &&
      showsSame(before, snapshot) && { ...snapshot, changes: before.changes, stashes: before.stashes };
    store.dispatch({ type: "repositoryRead", snapshot: same || snapshot, commits });
  }

  /** A full disk fails at every save, and is reported once. */
  function reportKeepingFailed(error: unknown): void {
    const words = text.outside.cannotKeep(messageOf(error, text));
    if (!hasKeepingFailed && !whyGone(repo))
      store.dispatch({ type: "noticeShown", notice: { tone: "info", text: words } });
    hasKeepingFailed = true;
  }

  /** Its code is loaded only now, so that the first frame does not wait for it. */
  function followOutside(): Promise<void> {
    return queue.exclusively(async () => {
      const { snapshot, commits, config } = store.getState().repository;
      if (outside || !snapshot) return;
      commitsAccountedFor = commits;
      const { OutsideChanges } = await import("../src/watch/outside-changes.js");
      if (readSettings(config).keep) {
        const { Keeper } = await import("../src/keep/keeper.js");
        keeper = new Keeper(repo, config, {
          overLimit: (files) => store.dispatch({ type: "copiesLimited", files }),
          failed: reportKeepingFailed,
        });
      }
      outside = new OutsideChanges(repo, () => changed(0), keeper);
      // If this fails, the next read reports why and becomes the starting point.
      await outside.startFrom({ snapshot, at: Date.now(), partial: false }).catch(() => undefined);
      store.dispatch({ type: "followingBegun" });
    });
  }

  async function refresh(): Promise<void> {
    try {
      if (configChanged) {
        configChanged = false;
        store.dispatch({ type: "configRead", config: await readConfig(repo) });
      }
      const before = store.getState().repository.snapshot;
      const look = await read();
      // A save is shown before anything else is worked out.
      const isSave = before !== undefined && look.partial && losesNoChange(before, look.snapshot);
      if (isSave) show(look);
      const event = await outside?.explain(look, waiters > 0);
      if (typeof event === "object") {
        const { transition, byGit } = event;
        // An edit that was taken back in the editor has not gone anywhere, so it gets no arrow.
        const moves = transition.moves.filter(
          ({ from, to }) => byGit || from !== "unstaged" || to !== "discarded",
        );
        const notice = outsideNotice(event, text);
        announce(look, { ...transition, moves }, notice);
        void event.entry?.then((entry) => entry && store.dispatch({ type: "lossRecorded", notice, entry }));
      } else if (!isSave && (event !== "soon" || waiters > 0)) show(look);
    } catch (error) {
      store.dispatch({ type: "readFailed", reason: messageOf(error, text).split("\n")[0] ?? "" });
    }
  }

  async function current(): Promise<Snapshot> {
    // Whoever asks is about to act, so they get the repository as it is, even in the middle of someone's command.
    waiters++;
    if (outside?.isWaiting()) changed(0);
    await queue.flush().finally(() => waiters--);
    const { snapshot, readError = "" } = store.getState().repository;
    if (!snapshot || readError) throw new Failure(text.board.cannotRead(readError));
    return snapshot;
  }

  function reread(): Promise<Snapshot> {
    changed(0);
    return current();
  }

  async function observe(command: ObservedRun): Promise<Outcome> {
    const known = await current();
    return queue.exclusively(async () => {
      const before = store.getState().repository.snapshot ?? known;
      const written = (before.indexStamp === indexStampOf(repo) && command.only) || "anything";
      ownCommandRuns = true;
      await command.run().finally(() => (ownCommandRuns = false));
      queue.forgetHints();
      const reading = await read(written);
      const outcome = command.describe(await readTransition(repo, before, reading.snapshot, command.origin));
      const { transition, notice } = outcome;
      const teaches = transition.moves.length > 0 && notice.text === describeMoves(transition.moves, text);
      announce(reading, transition, { ...notice, teaches });
      await outside?.startFrom(reading).catch(() => undefined);
      return outcome;
    });
  }

  function gitChanged(path: RepoPath): void {
    // The index has been read as it is now, or will be when our own command ends.
    if (path === "index" && (ownCommandRuns || reader.hasSeenIndex())) return;
    configChanged ||= path === "config";
    changed(QUIET_MS.git);
  }

  return {
    current,
    reread,
    observe,
    followOutside,
    gitChanged,
    fileChanged(this: void, path: RepoPath): void {
      keeper?.noteSave(path);
      changed(QUIET_MS.file, path);
    },
    lossesRecorded: async () => void (await keeper?.recorded()),
    fullReadMs: () => reader.fullReadMs,
    close: () =>
      void queue.close().then(async () => {
        outside?.close();
        await keeper?.recorded();
        keeper?.close();
      }),
  };
}
