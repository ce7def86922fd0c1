import { readTransition } from "../git/evidence.js";
import { headLogStamp, markTraces, tracesBetween, type TraceMark } from "../git/read-traces.js";
import { headOid, type Refs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { isIndexLocked } from "../git/run.js";
import { findRunningGit, runningAs, type RunningGit } from "../git/running-git.js";
import { readStashes } from "../git/stashes.js";
import { indexStampOf } from "../git/status.js";
import type { Interval, OutsideEvent } from "../model/outside-event.js";
import { losesNoChange, type Snapshot } from "../model/snapshot.js";
import { NO_TRACES } from "../model/traces.js";
import { eventOf, mayBeHalfDone, readInterval, type Findings, type TimedSnapshot } from "./read-event.js";

/** How soon to look again at something that may be half done. */
const AGAIN_MS = 60;
/** A lock can be stale and a script can run git for ever, so without a process to wait for, waiting ends here. */
const LONGEST_WAIT_MS = 1000;

export interface Look extends TimedSnapshot {
  /** Only some files were read again, since git had changed nothing of its own. */
  partial: boolean;
}

export interface Verdict extends Findings {
  /** Call this once the event is final. It sets the event's `entry` if something was lost. */
  accept(event: OutsideEvent | undefined, refsBefore: Refs): Promise<void>;
}

/** Knows what the files held, and so can tell what has been lost. */
export interface Witness {
  judge(interval: Interval): Promise<Verdict>;
  /** Everything up to this look has been accounted for. */
  settle(look: Look, isOurDoing: boolean): void;
}

/** Works out what something other than this app has done, once it has finished. */
export class OutsideChanges {
  /** The last look that has been accounted for. */
  private settled: Look | undefined;
  private mark: TraceMark | undefined;
  private waitingSince: number | undefined;
  /** The process whose hook has been reported to have parked edits. */
  private parker: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly repo: Repo,
    private readonly lookAgain: () => void,
    private readonly witness?: Witness,
  ) {}

  /** Takes this look as the starting point: it is the first, or follows a command of our own. */
  async startFrom(look: Look): Promise<void> {
    if (!this.mark || !look.partial) this.mark = await markTraces(this.repo, this.mark);
    this.settle(look, true);
  }

  isWaiting(): boolean {
    return this.waitingSince !== undefined;
  }

  close(): void {
    clearTimeout(this.timer);
  }

  /**
   * What happened since the last look. "soon": it cannot be told yet, and another look will be asked for in a
   * moment. With `isAwaited`, that is done only for git.
   */
  async explain(look: Look, isAwaited = false): Promise<OutsideEvent | "soon" | undefined> {
    const { repo, settled, mark: then } = this;
    if (!settled || !then) return void (await this.startFrom(look));
    const after = look.snapshot;
    const onlyFiles = look.partial && !this.isWaiting() && !this.isGitWriting(after, then);
    const isSave = onlyFiles && losesNoChange(settled.snapshot, after);
    const now = onlyFiles ? then : await markTraces(repo, then);
    if (!isSave) {
      const running = findRunningGit(repo);
      if (running) return this.waitFor(running, settled, after);
      const mayWait = Date.now() - (this.waitingSince ?? Infinity) < LONGEST_WAIT_MS;
      if (mayWait && (await this.isOutOfDate(after, now))) return this.waitAMoment();
    }

    const traces = now === then ? NO_TRACES : await tracesBetween(repo, then, now);
    const interval = await readInterval(repo, settled, look, traces, isSave);
    const verdict = await this.witness?.judge(interval);
    const event = eventOf(interval, verdict, repo.prefix);
    if (!isAwaited && !this.isWaiting() && mayBeHalfDone(repo, interval, event, isSave))
      return this.waitAMoment();
    await verdict?.accept(event, then.refs);
    this.mark = now;
    this.settle(look);
    return event;
  }

  private isGitWriting({ indexStamp }: Snapshot, { stamps }: TraceMark): boolean {
    const { repo } = this;
    return isIndexLocked(repo) || indexStamp !== indexStampOf(repo) || stamps.headLog !== headLogStamp(repo);
  }

  /** Whether git has gone on while the snapshot and the traces were read, so that they may not belong together. */
  private async isOutOfDate(snapshot: Snapshot, mark: TraceMark): Promise<boolean> {
    return (
      this.isGitWriting(snapshot, mark) ||
      (headOid(mark.refs) ?? null) !== snapshot.branch.oid ||
      (await readStashes(this.repo)).length !== snapshot.stashes.length
    );
  }

  private settle(look: Look, isOurDoing = false): undefined {
    this.witness?.settle(look, isOurDoing);
    clearTimeout(this.timer);
    this.settled = look;
    this.waitingSince = this.parker = undefined;
  }

  private waitAMoment(): "soon" {
    this.waitingSince ??= Date.now();
    clearTimeout(this.timer);
    this.timer = setTimeout(this.lookAgain, AGAIN_MS);
    return "soon";
  }

  /** Nothing is named until the process ends. Meanwhile, edits that its hook has parked are shown as that. */
  private async waitFor(
    { pid, verb, inHook }: RunningGit,
    settled: Look,
    after: Snapshot,
  ): Promise<OutsideEvent | "soon" | undefined> {
    const isFirstWait = this.waitingSince === undefined;
    this.waitingSince = Date.now();
    const poll = (): void => {
      this.waitingSince = Date.now();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (runningAs(pid) ? poll() : this.lookAgain()), AGAIN_MS).unref();
    };
    if (isFirstWait) return this.waitAMoment();
    poll();
    if (!inHook || this.parker === pid) return undefined;
    const transition = await readTransition(this.repo, settled.snapshot, after);
    const moves = transition.moves
      .filter(({ to, stash }) => !stash && (to === "stash" || to === "discarded"))
      .map((move) => ({ ...move, to: "stash" as const, parked: true }));
    if (moves.length === 0) return undefined;
    this.parker = pid;
    return { transition: { ...transition, moves }, traces: NO_TRACES, byGit: true, parkedByHookOf: verb };
  }
}
