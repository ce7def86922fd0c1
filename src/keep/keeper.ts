import { rmSync } from "node:fs";
import { join } from "node:path";
import { isRepositoryAt } from "../git/disk.js";
import { operationFiles, capture } from "../undo/capture.js";
import { giveOwnFolderBack, ownPath } from "../git/own-folder.js";
import type { Refs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { asGitSpells } from "../git/spelling.js";
import { indexStampOf, untrackedInside } from "../git/status.js";
import type { Config } from "../model/config.js";
import { cellsByPath, cellsOf } from "../model/moves.js";
import { isScratchFile, type Interval, type OutsideEvent } from "../model/outside-event.js";
import { foldersAbove, isFolder, pathFromText, unique, type RepoPath } from "../model/path.js";
import { readSettings } from "../model/settings.js";
import { changesIn, isSubmodule, type Change, type Snapshot } from "../model/snapshot.js";
import { hidesUntracked } from "../model/untracked-listing.js";
import { yieldToInput } from "../model/yield-to-input.js";
import { ContentStore, hashOf, namesIn, uniqueName } from "../undo/content-store.js";
import { isAlive } from "../undo/lock.js";
import { FORMAT_VERSION, type FileValue, type Part } from "../undo/record.js";
import type { Look, Verdict, Witness } from "../watch/outside-changes.js";
import { oneAtATime } from "../watch/pacing.js";
import { Copies, factsOf, requireRepository } from "./copies.js";
import { findLostFiles, type FileFates } from "./lost-files.js";
import { recordLoss } from "./record-loss.js";
import { findWayBack, lostStaged, lostTips, type OperationState } from "./way-back.js";

/** About a screenful. The rest are copied in the background. */
const READ_AT_ONCE = 40;

export interface KeeperListener {
  /** How many files a limit leaves without a copy. */
  overLimit(files: number): void;
  failed(error: unknown): void;
}

/** Keeps copies of the work in progress while the board is open, and puts whatever is lost in the journal. */
export class Keeper implements Witness {
  /** Named after the process, so that the folder of one that was killed can be told. */
  private readonly folder: string;
  private readonly copies: Copies;
  private readonly stop = new AbortController();
  private readonly catchUp: () => Promise<void>;
  private caughtUp: Promise<void> = Promise.resolve();
  private recording: Promise<unknown> = Promise.resolve();
  private look: Look | undefined;
  /** The files in the untracked folders, which git lists only by their names. Undefined if that must be asked again. */
  private inFolders: RepoPath[] | undefined;
  private operation: { state: OperationState; store: ContentStore } | undefined;

  constructor(
    private readonly repo: Repo,
    private readonly config: Config,
    private readonly listener: KeeperListener,
  ) {
    const all = ownPath(repo, "copies");
    this.folder = join(all, `${process.pid}-${uniqueName("board")}`);
    this.copies = new Copies(
      repo,
      new ContentStore(join(this.folder, "files")),
      readSettings(config).keepLimits,
    );
    this.catchUp = oneAtATime(
      () => this.copyWork(),
      (error) => this.stop.signal.aborted || listener.failed(error),
    );
    process.on("exit", this.close);
    try {
      for (const name of namesIn(all))
        if (!isAlive(parseInt(name))) rmSync(join(all, name), { recursive: true, force: true });
    } catch {
      // The repository is read-only, which the first copy will report.
    }
  }

  /** The copies are of no use once nobody watches. What was lost is in the journal by then. */
  readonly close = (): void => {
    this.stop.abort();
    process.off("exit", this.close);
    try {
      rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // The next board removes it.
    }
  };

  noteSave(heard: RepoPath): void {
    // An event spells a name as the disk does, and the copies are filed under git's spelling.
    const path = this.copies.knownAs(asGitSpells(this.config, heard));
    if (!this.copies.versions.has(path)) this.inFolders = undefined;
    if (!isScratchFile(path) || this.copies.versions.has(path)) this.copies.noteSave(path);
  }

  /** Resolves when every loss that has been announced is in the journal. */
  recorded(): Promise<unknown> {
    return this.recording;
  }

  /** Resolves when the copies are up to date. */
  copied(): Promise<void> {
    return this.caughtUp;
  }

  settle(look: Look, isOurDoing: boolean): void {
    if (isOurDoing)
      for (const path of this.copies.versions.keys())
        if (!factsOf(this.repo.top, path)) this.copies.versions.delete(path);
    if (!look.partial || isOurDoing) this.inFolders = undefined;
    // What the board is about to show must count as seen, even if no event told of it.
    for (const { path, place } of this.worthKeeping(look.snapshot).slice(0, READ_AT_ONCE))
      if (place !== "ignored" && !isFolder(path) && !isScratchFile(path)) this.copies.noteSave(path);
    this.look = look;
    this.caughtUp = this.catchUp();
  }

  async judge(interval: Interval): Promise<Verdict> {
    const fates = await findLostFiles(this.repo, this.copies, interval);
    const { lost, renamed, intact, gone } = fates;
    const { overLimit } = this.copies;
    const discarded = new Set(
      interval.transition.moves.flatMap(({ path, from, to }) =>
        to === "discarded" && from !== "staged" ? path : [],
      ),
    );
    const notKept =
      discarded.size === 0
        ? []
        : [...overLimit].filter((path) => [path, ...foldersAbove(path)].some((name) => discarded.has(name)));
    return {
      lost: [...lost.keys()],
      lostStaged: lostStaged(interval),
      renamed,
      intact,
      notKept,
      accept: async (event, refsBefore) => {
        try {
          if (event) await this.keep({ ...interval, transition: event.transition }, event, fates, refsBefore);
        } catch (error) {
          this.listener.failed(error);
        }
        for (const path of [...lost.keys(), ...gone]) this.copies.forgetEarlier(path);
      },
    };
  }

  /** Notes the repository as the loss left it. The journal's lock is waited for apart, since an action of ours may hold it. */
  private async keep(
    interval: Interval,
    event: OutsideEvent,
    { lost, onlyStaged }: FileFates,
    refsBefore: Refs,
  ): Promise<void> {
    const { repo } = this;
    const { before, after, moves } = interval.transition;
    const dropped = moves.some(({ stash, to }) => stash && to === "discarded");
    const [staged, tips] = [lostStaged(interval), lostTips(interval)];
    if (lost.size + staged.length + tips.length === 0 && !dropped) return;

    requireRepository(repo);
    const store = this.newStore();
    const files = new Map<RepoPath, FileValue>();
    await store.addSmall(lost.size + onlyStaged.size, async (add) => {
      for (const [path, copy] of [...lost, ...onlyStaged]) {
        const bytes = this.copies.bytesOf(copy);
        const value: FileValue = {
          symlink: copy.symlink,
          mode: copy.mode,
          size: bytes.length,
          sha256: hashOf(bytes),
          saved: true,
        };
        add(value.sha256, bytes);
        files.set(path, value);
        await yieldToInput();
      }
    });
    const isAborted = before.state.subState !== undefined && after.state.subState === undefined;
    const operation = isAborted ? this.operation : undefined;
    if (operation) {
      this.operation = undefined;
      await store.takeFrom(
        operation.store,
        new Set(
          operation.state.gitFiles.flatMap(([, value]) => (value && "sha256" in value ? value.sha256 : [])),
        ),
      );
    }
    const states = await findWayBack(repo, interval, files, refsBefore, operation?.state);
    const slots = (part: Part, names: string[]): [Part, string][] => names.map((name) => [part, name]);
    const loss = {
      store,
      since: interval.since,
      head: after.branch.oid,
      essential: [
        ...slots("files", [...lost.keys()]),
        ...slots("index", staged),
        ...slots(
          "refs",
          tips.map(({ ref }) => pathFromText(ref)),
        ),
        ...slots(
          "stashes",
          states.before.stashes.map(([name]) => name),
        ),
      ],
      record: {
        version: FORMAT_VERSION,
        time: new Date().toISOString(),
        command: event.command?.line ?? "",
        outside: { byGit: event.byGit, inferred: event.command?.inferred ?? false },
        // A stash entry or another branch can come back wherever the user is.
        branch: states.before.files.length + states.before.index.length > 0 ? after.branch.name : undefined,
        folders: [],
        lost: event.notKept?.length ? event.notKept : undefined,
        ...states,
      },
    };
    event.entry = this.recording
      .then(() => requireRepository(repo))
      .then(() => recordLoss(repo, this.config, loss))
      .catch((error: unknown) => void this.listener.failed(error))
      .finally(() => rmSync(store.folder, { recursive: true, force: true }));
    this.recording = event.entry;
  }

  private newStore(): ContentStore {
    return new ContentStore(join(this.folder, uniqueName("store")));
  }

  /** Where git is set to leave untracked files out, they may be a whole home folder, even while the user looks at them. */
  private worthKeeping({ changes }: Snapshot): Change[] {
    return hidesUntracked(this.config) ? changesIn(changes, "conflicted", "unstaged", "staged") : changes;
  }

  /** Tracked files come first, so that a large untracked folder cannot use up the limits before them. */
  private async workFiles(snapshot: Snapshot): Promise<RepoPath[]> {
    const changes = this.worthKeeping(snapshot);
    const tracked = changesIn(changes, "conflicted", "unstaged", "staged").filter(
      (change) => !isSubmodule(change),
    );
    const untracked = changesIn(changes, "untracked").map(({ path }) => path);
    const folders = untracked.filter((path) => isFolder(path) && !isRepositoryAt(this.repo.top, path));
    const listed = cellsByPath(changesIn(changes, "untracked"));
    // A save that comes while git is being asked makes the answer out of date again.
    const known = this.inFolders;
    this.inFolders ??= [];
    const inFolders = known ?? (await untrackedInside(this.repo, folders));
    this.inFolders &&= inFolders;
    const others = [...untracked, ...inFolders.filter((path) => cellsOf(listed, path).untracked)];
    return unique([
      ...tracked.map(({ path }) => path),
      ...others.filter((path) => !isFolder(path) && !isScratchFile(path)),
    ]);
  }

  private async copyWork(): Promise<void> {
    const { look, stop } = this;
    if (!look || stop.signal.aborted) return;
    await this.copies.keepOnly(await this.workFiles(look.snapshot), look.at, stop.signal);
    this.listener.overLimit(this.copies.overLimit.size);
    if (!look.partial || !this.operation) await this.copyOperation(look.snapshot);
    giveOwnFolderBack(this.repo);
  }

  private async copyOperation({ state, changes, indexStamp }: Snapshot): Promise<void> {
    const { repo } = this;
    if (state.subState === undefined) return;
    const store = this.newStore();
    const index = changesIn(changes, "conflicted").map(({ path }) => path);
    const extent = { index, gitFiles: operationFiles(repo), refs: true, stashes: false, settings: false };
    const copy = { store, state: await capture(repo, extent, store) };
    // If git has gone on meanwhile, this is no longer the state that the snapshot shows.
    const isCurrent = indexStamp === indexStampOf(repo) && !this.stop.signal.aborted;
    const unwanted = isCurrent ? this.operation : copy;
    if (isCurrent) this.operation = copy;
    if (unwanted) rmSync(unwanted.store.folder, { recursive: true, force: true });
  }
}
