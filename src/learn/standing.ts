import type { Repo } from "../git/repo.js";
import type { Snapshot } from "../model/snapshot.js";
import { holds } from "./check.js";
import type { Check, Lesson, Step } from "./lessons.js";
import { whereaboutsOf } from "./whereabouts.js";

/** What has gone amiss. `words` are the lesson's own, a line of the learner's work, or a goal. */
export interface WrongTurn {
  kind: "foreseen" | "lost" | "stranded" | "goalUndone" | "headMoved" | "stashed";
  words: string;
  /** Undo cannot take it back. */
  final?: boolean;
}

interface StepStart {
  snapshot: Snapshot;
  met: boolean[];
}

export interface Standing {
  /** For each goal. */
  met: boolean[];
  solved: boolean;
  wrongTurn?: WrongTurn;
  /** How things stood when the step began. */
  start?: StepStart;
}

const MOVES_HEAD = /\bgit (commit|merge|pull|rebase|reset|revert|switch)\b/;

/** A change that the step's own solution shows to be of no use. */
function detourFrom(start: StepStart, now: StepStart, { goals, solution }: Step): WrongTurn | undefined {
  const [before, after] = [start.snapshot, now.snapshot];
  // Work that is stashed on purpose leaves the disk for a while, and may take a goal with it.
  if (solution.includes("git stash") && MOVES_HEAD.test(solution)) return undefined;
  if (after.stashes.length > before.stashes.length && !solution.includes("git stash"))
    return { kind: "stashed", words: "" };
  const headMoved = after.branch.oid !== before.branch.oid || after.branch.name !== before.branch.name;
  if (headMoved && !MOVES_HEAD.test(solution)) return { kind: "headMoved", words: after.lastCommit };
  const undone = goals.find((_, at) => start.met[at] && !now.met[at]);
  return undone && { kind: "goalUndone", words: undone.text };
}

async function missingWork(repo: Repo, snapshot: Snapshot, work: string[]): Promise<WrongTurn | undefined> {
  const found = await Promise.all(work.map((line) => whereaboutsOf(repo, snapshot, line)));
  const kind = (["lost", "stranded"] as const).find((each) => found.includes(each));
  return kind && { kind, words: work[found.indexOf(kind)] ?? "" };
}

/** Goals ask only what state the repository is in, so it makes no difference how it got there. */
export async function standingIn(
  repo: Repo,
  snapshot: Snapshot,
  lesson: Lesson,
  step: Step,
  before?: Standing,
): Promise<Standing> {
  const judge = (checks: Check[] = []): Promise<boolean[]> =>
    Promise.all(checks.map((check) => holds(repo, snapshot, check)));
  const [met, mistakes, missing] = await Promise.all([
    judge(step.goals),
    judge(step.wrong),
    missingWork(repo, snapshot, step.work ?? lesson.work),
  ]);
  const start = before?.start ?? { snapshot, met };
  if (!missing && met.every(Boolean)) return { met, solved: true, start };
  const foreseen = step.wrong?.[mistakes.indexOf(true)];
  // A challenge may be solved by any route.
  const detour = lesson.seed === undefined ? detourFrom(start, { snapshot, met }, step) : undefined;
  const wrongTurn: WrongTurn | undefined = foreseen
    ? { kind: "foreseen", words: foreseen.text, final: foreseen.final }
    : (missing ?? detour);
  return { met, solved: false, wrongTurn, start };
}
