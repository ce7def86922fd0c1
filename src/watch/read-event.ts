// Turns the time between two looks at the repository into an event.
import { statAt } from "../git/disk.js";
import { readTransition } from "../git/evidence.js";
import type { Repo } from "../git/repo.js";
import { diffTrees } from "../git/stashes.js";
import { correctMoves, type Whereabouts } from "../model/correct-moves.js";
import type { Move } from "../model/moves.js";
import { nameCommand } from "../model/name-command.js";
import { isScratchFile, showsGitAtWork, type Interval, type OutsideEvent } from "../model/outside-event.js";
import { isFolder, type RepoPath } from "../model/path.js";
import { showsSame, type Snapshot } from "../model/snapshot.js";
import { isCommitStep, resetTarget, type Traces } from "../model/traces.js";

const COMMITS_COMPARED = 10;

/** A snapshot, and when the reading of it began. */
export interface TimedSnapshot {
  snapshot: Snapshot;
  at: number;
}

/** What the copies of the files add to git's own account. */
export type Findings = Whereabouts & Required<Pick<OutsideEvent, "lostStaged" | "notKept">>;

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

export async function readInterval(
  repo: Repo,
  from: TimedSnapshot,
  to: TimedSnapshot,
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
export function eventOf(
  interval: Interval,
  verdict: Findings | undefined,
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

/** What is worth one more look, even where no git process is to be seen. */
export function mayBeHalfDone(
  repo: Repo,
  { transition }: Interval,
  event: OutsideEvent | undefined,
  isSave: boolean,
): boolean {
  const { moves } = event?.transition ?? transition;
  const grown = transition.after.stashes.length - transition.before.stashes.length;
  // A stash is stored before its files are taken away, and popped files are back before the entry is dropped.
  if (grown > 0) return !moves.some(({ to }) => to === "stash");
  if (grown === 0 && moves.some(({ from, parked }) => from === "stash" && !parked)) return true;
  // Some editors save by taking the file away and writing it again, and `rm -r` takes a while.
  const isGone = ({ path, to }: Move): boolean =>
    to === "discarded" && (isSave || isFolder(path) || !statAt(repo.top, path));
  return event?.byGit === false && moves.some(isGone);
}
