import { statAt } from "../git/disk.js";
import { readTransition } from "../git/evidence.js";
import { headLogStamp, markTraces, tracesBetween, type TraceMark } from "../git/read-traces.js";
import { headOid, type Refs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { isIndexLocked } from "../git/run.js";
import { findRunningGit, runningAs, type RunningGit } from "../git/running-git.js";
import { diffTrees, readStashes } from "../git/stashes.js";
import { indexStampOf } from "../git/status.js";
import { correctMoves, type Whereabouts } from "../model/correct-moves.js";
import type { Move } from "../model/moves.js";
import { nameCommand } from "../model/name-command.js";
import { isScratchFile, showsGitAtWork, type Interval, type OutsideEvent } from "../model/outside-event.js";
import { isFolder, type RepoPath } from "../model/path.js";
import { losesNoChange, showsSame, type Snapshot } from "../model/snapshot.js";
import { isCommitStep, NO_TRACES, resetTarget, type Traces } from "../model/traces.js";

/** How soon to look again at something that may be half done. */
const AGAIN_MS = 60;
/** A lock can be stale and a script can run git for ever, so without a process to wait for, waiting ends here. */
const LONGEST_WAIT_MS = 1000;
const COMMITS_COMPARED = 10;

/** A snapshot, and when the reading of it began. */
export interface Look {
  snapshot: Snapshot;
  at: number;
  /** Only some files were read again, since git had changed nothing of its own. */
  partial: boolean;
}

export interface Verdict extends Whereabouts, Required<Pick<OutsideEvent, "lostStaged" | "notKept">> {
  /** Call this once the event is final. It sets the event's `entry` if something was lost. */
  accept(event: OutsideEvent | undefined, refsBefore: Refs): Promise<void>;
}

/** Knows what the files held, and so can tell what has been lost. */
export interface Witness {
  judge(interval: Interval): Promise<Verdict>;
  /** Everything up to this look has been accounted for. */
  settle(look: Look, isOurDoing: boolean): void;
}

/** The paths that were committed, leaving out commits that a reset then took back. */
async function pathsRecorded(repo: Repo, before: Snapshot, { steps }: Traces): Promise<Set<RepoPath>> {
  const lastReset = steps.findLastIndex((step) => (resetTarget(step) ?? "HEAD") !== "HEAD");
  const pairs = steps.flatMap((step, at) => {
    const parent = steps[at - 1]?.oid ?? before.branch.oid;
    return at > lastReset && isCommitStep(step) ? [parent ? [parent, step.oid] : [step.oid]] : [];
  });
  const edits = await Promise.all(pairs.slice(0, COMMITS_COMPARED).map((pair) => diffTrees(repo, ...pair)));
  return new Set(edits.flat().map(({ path }) => path));
}

async function readInterval(
  repo: Repo,
  from: Look,
  to: Look,
  traces: Traces,
  isSave: boolean,
): Promise<Interval> {
  const [before, after, since] = [from.snapshot, to.snapshot, from.at];
  const { steps, refs } = traces;
  const recorded = await pathsRecorded(repo, before, traces);
  const committed = steps.length > 0 ? steps.some(isCommitStep) : undefined;
  const transition =
    isSave || (steps.length + refs.length === 0 && showsSame(before, after))
      ? { before, after, moves: [] }
      : await readTransition(repo, before, after, { since, recorded, committed });
  return { transition, traces, recorded, since, until: to.at };
}

/** Undefined if there is nothing to say. */
function eventOf(
  interval: Interval,
  verdict: Verdict | undefined,
  folder: RepoPath,
): OutsideEvent | undefined {
  const { traces } = interval;
  const moves = (verdict ? correctMoves(interval.transition, verdict) : interval.transition.moves).filter(
    ({ path, from, to }) => !(from === "untracked" && to === "discarded" && isScratchFile(path)),
  );
  const { renamed, lostStaged, notKept } = verdict ?? {};
  const transition = { ...interval.transition, moves };
  const command = nameCommand(transition, traces, folder);
  if (!command && moves.length + traces.refs.length + (renamed?.size ?? 0) === 0) return undefined;
  const byGit = command !== undefined || showsGitAtWork(transition, traces);
  return { transition, traces, command, byGit, renamed, lostStaged, notKept };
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
    // Some editors save by taking the file away and writing it again, and `rm -r` takes a while.
    const isGone = ({ path, to }: Move): boolean =>
      to === "discarded" && (isSave || isFolder(path) || !statAt(repo.top, path));
    if (!isAwaited && !this.isWaiting() && event && !event.byGit && event.transition.moves.some(isGone))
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
