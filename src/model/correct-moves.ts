import { cellsByPath, cellsOf, type Move } from "./moves.js";
import type { Transition } from "./infer.js";
import { foldersAbove, type RepoPath } from "./path.js";

/** What became of the files' contents, which status does not show. */
export interface Whereabouts {
  /** Their content is now nowhere. */
  lost: RepoPath[];
  renamed: ReadonlyMap<RepoPath, RepoPath>;
  /** Git wrote these anew, with the content that they had. */
  intact: ReadonlySet<RepoPath>;
}

const leavesDisk = ({ from }: Move): boolean =>
  from === "unstaged" || from === "untracked" || from === "conflicted";

/** Makes the moves agree with where the content is: what is lost was discarded, and what is not was not. */
export function correctMoves(
  { before, moves, headChanges }: Transition,
  { lost, renamed, intact }: Whereabouts,
): Move[] {
  if (lost.length + renamed.size + intact.size === 0) return moves;
  const withFolders = (paths: Iterable<RepoPath>): Set<RepoPath> =>
    new Set([...paths].flatMap((path) => [path, ...foldersAbove(path)]));
  const [isLost, holdsLost, holdsRenamed] = [new Set(lost), withFolders(lost), withFolders(renamed.keys())];
  const inHead = new Set(headChanges);
  const kept = moves.flatMap((move): Move[] => {
    const { path, to } = move;
    if (isLost.has(path)) return to === "discarded" || !leavesDisk(move) ? [move] : [];
    if (to !== "discarded" || !leavesDisk(move)) return [move];
    if (holdsRenamed.has(path) && !holdsLost.has(path)) return [];
    return [intact.has(path) && inHead.has(path) ? { ...move, to: "commit" } : move];
  });
  const discarded = new Set(kept.flatMap(({ path, to }) => (to === "discarded" ? path : [])));
  const was = cellsByPath(before.changes);
  const unnoticed = lost.filter((path) => ![path, ...foldersAbove(path)].some((name) => discarded.has(name)));
  const from = (path: RepoPath): Move["from"] => (cellsOf(was, path).untracked ? "untracked" : "unstaged");
  return [...kept, ...unnoticed.map((path): Move => ({ path, from: from(path), to: "discarded" }))];
}
