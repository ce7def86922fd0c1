import type { Commit } from "./history.js";
import type { Transition } from "./infer.js";
import { cellsByPath, cellsOf, stashesOnlyIn, type Move } from "./moves.js";
import type { RepoPath } from "./path.js";
import type { Stash } from "./snapshot.js";

/** How the commit list has changed. */
export interface CommitChanges {
  /** By id. A rewritten commit has the subject of one that is gone. */
  marks: ReadonlyMap<string, "arrived" | "rewritten">;
  left: Commit[];
}

/** Undefined if the list holds the same commits. */
export function commitChanges(
  before: readonly Commit[],
  after: readonly Commit[],
): CommitChanges | undefined {
  // Both lists are cut short, so what is only in one of them counts only above the oldest commit that they share.
  const onlyIn = (list: readonly Commit[], other: readonly Commit[]): Commit[] => {
    const isShared = ({ oid }: Commit): boolean => other.some((commit) => commit.oid === oid);
    const end = list.findLastIndex(isShared);
    return list.slice(0, end < 0 ? undefined : end).filter((commit) => !isShared(commit));
  };
  const [came, went] = [onlyIn(after, before), onlyIn(before, after)];
  const isIn = (list: Commit[], { subject }: Commit): boolean => list.some((one) => one.subject === subject);
  if (came.length + went.length === 0) return undefined;
  return {
    marks: new Map(came.map((commit) => [commit.oid, isIn(went, commit) ? "rewritten" : "arrived"])),
    left: went.filter((commit) => !isIn(came, commit)),
  };
}

/** The moves whose arrows are on the screen. */
export interface Flight {
  moves: Move[];
  /** They have not happened. They are drawn dashed and still, and stay until the user decides. */
  preview: boolean;
  /** Paths whose destination already held a change, which therefore stays in view while the name travels. */
  joining: ReadonlySet<RepoPath>;
  /** The stash entry that files went into or came out of. */
  stash?: Stash;
  /** The commit that files went into. */
  commit?: string;
  commits?: CommitChanges;
}

/** Undefined if nothing moved. */
export function flightOf(
  transition: Transition,
  preview = false,
  commits?: CommitChanges,
): Flight | undefined {
  const { before, after, moves, unstashed, committed } = transition;
  if (moves.length === 0 && !commits) return undefined;
  const destinations = new Set(moves.map(({ to }) => to));
  const was = cellsByPath(before.changes.filter(({ place }) => destinations.has(place)));
  const joining = moves.flatMap(({ path, to }) => (to in cellsOf(was, path) ? path : []));
  const stashed = moves.some(({ to }) => to === "stash");
  return {
    moves,
    preview,
    commits,
    joining: new Set(joining),
    stash: stashed
      ? stashesOnlyIn(after, before)[0]
      : moves.some(({ from }) => from === "stash")
        ? unstashed
        : undefined,
    commit: transition.receivedBy ?? (committed ? (after.branch.oid ?? undefined) : undefined),
  };
}
