import type { Transition } from "./infer.js";
import { cellsByPath, cellsOf, stashesOnlyIn, type Move } from "./moves.js";
import type { RepoPath } from "./path.js";
import type { Stash } from "./snapshot.js";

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
}

/** Undefined if nothing moved. */
export function flightOf(transition: Transition, preview = false): Flight | undefined {
  const { before, after, moves, unstashed, committed } = transition;
  if (moves.length === 0) return undefined;
  const destinations = new Set(moves.map(({ to }) => to));
  const was = cellsByPath(before.changes.filter(({ place }) => destinations.has(place)));
  const joining = moves.flatMap(({ path, to }) => (to in cellsOf(was, path) ? path : []));
  const stashed = moves.some(({ to }) => to === "stash");
  return {
    moves,
    preview,
    joining: new Set(joining),
    stash: stashed
      ? stashesOnlyIn(after, before)[0]
      : moves.some(({ from }) => from === "stash")
        ? unstashed
        : undefined,
    commit: committed ? (after.branch.oid ?? undefined) : undefined,
  };
}
