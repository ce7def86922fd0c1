import { comparePaths, foldersAbove, isFolder, type RepoPath } from "./path.js";
import type { Change, Place, Snapshot, Stash, StatusPlace } from "./snapshot.js";

export interface Move {
  /** For a dropped stash entry, which is no file, its name. */
  path: RepoPath;
  from: Place;
  to: Place;
  /** Some of the change stayed where it was. */
  partial?: boolean;
  /** What was staged is that the file is gone, so there is nothing that was copied. */
  deletion?: boolean;
  /** Set when a whole stash entry moved. */
  stash?: Stash;
  /** It went into or came out of an autostash or a hook's keeping, and not an entry of the stash. */
  parked?: boolean;
  /** The commit that held the file is no longer HEAD. */
  uncommitted?: boolean;
}

/** Writes to the disk that only their maker can tell from ordinary edits. */
export interface OwnWrites {
  /** Files that undo wrote back or removed. */
  restored?: ReadonlySet<RepoPath>;
  /** Changes that appear were taken from a commit. */
  checkedOut?: boolean;
  /** A file that had some of its changed lines discarded. */
  trimmed?: RepoPath;
  /** A file or folder that was given another name, and so was not deleted. */
  renamed?: RepoPath;
}

/** What two statuses cannot tell by themselves. `git/evidence.ts` reads it from the repository. */
export interface Evidence extends OwnWrites {
  /** The paths held by stash entries that appeared. */
  stashed: ReadonlySet<RepoPath>;
  /** The paths held by stash entries that went, or that were applied and kept. */
  unstashed: ReadonlySet<RepoPath>;
  /** The paths that differ between the old HEAD and the new, with their new object ids. */
  headChanges: ReadonlyMap<RepoPath, string | undefined>;
  /** The new HEAD was committed on top of the old one, or amends it. */
  committed: boolean;
  /** Of the paths that git no longer lists, how each is on disk now. Absent: it is gone. */
  stamps: ReadonlyMap<RepoPath, string>;
  /** Files that stayed both staged and unstaged while their staged part got smaller. */
  stagedShrank: ReadonlySet<RepoPath>;
  /** Files that were removed, or replaced with a version that git already had. Undefined if that is not known. */
  overwritten?: ReadonlySet<RepoPath>;
  /** The paths held by commits that were made meanwhile, wherever HEAD went afterwards. */
  recorded?: ReadonlySet<RepoPath>;
  /** Files that had only some of their changes stashed. */
  stashedInPart?: ReadonlySet<RepoPath>;
}

export const NO_EVIDENCE: Evidence = {
  stashed: new Set(),
  unstashed: new Set(),
  headChanges: new Map(),
  committed: false,
  stamps: new Map(),
  stagedShrank: new Set(),
};

export type Cells = Partial<Record<StatusPlace, Change>>;

/** Each path's changes by place. A rename also counts as the deletion of its old path. */
export function cellsByPath(changes: readonly Change[]): Map<RepoPath, Cells> {
  const byPath = new Map<RepoPath, Cells>();
  const put = (change: Change): void => {
    const cells = byPath.get(change.path);
    if (cells) cells[change.place] = change;
    else byPath.set(change.path, { [change.place]: change });
  };
  for (const change of changes) {
    if (change.kind === "renamed" && change.from !== undefined) {
      put({ path: change.from, place: change.place, kind: "deleted", before: change.before });
    }
    put(change);
  }
  return byPath;
}

/** A file in an untracked folder is untracked too, though git lists only the folder. */
export function cellsOf(byPath: Map<RepoPath, Cells>, path: RepoPath): Cells {
  const own = byPath.get(path);
  // A nested repository is "a" in the index, and "a/" while it is untracked.
  const nested = byPath.get(`${path}/`)?.untracked;
  if (nested?.kind === "repository") return { untracked: nested, ...own };
  if (own) return own;
  for (const folder of foldersAbove(path)) {
    const { untracked, ignored } = byPath.get(folder) ?? {};
    if (ignored) return { ignored };
    if (untracked?.kind === "folder") return { untracked };
  }
  return {};
}

const sameStaged = (a?: Change, b?: Change): boolean =>
  !a === !b && a?.after?.oid === b?.after?.oid && a?.after?.mode === b?.after?.mode;

const diskPlace = (cells: Cells): "unstaged" | "untracked" | undefined =>
  cells.unstaged ? "unstaged" : cells.untracked ? "untracked" : undefined;

const PLACES = ["ignored", "untracked", "unstaged", "staged"] as const;
const isInSamePlaces = (was: Cells, now: Cells = {}): boolean =>
  sameStaged(was.staged, now.staged) &&
  !was.conflicted === !now.conflicted &&
  PLACES.every((place) => !was[place] === !now[place]);

type Step = [from: Place, to: Place, partial?: boolean];

interface Context extends Evidence {
  /** A merge, rebase or the like is under way afterwards, or was before. */
  operating: { before: boolean; after: boolean };
}

function conflictSteps(was: Cells, now: Cells, { committed, operating }: Context): Step[] {
  if (now.conflicted) return was.staged && operating.before ? [["staged", "conflicted"]] : [];
  if (now.staged) return [["conflicted", "staged"]];
  if (committed) return [["conflicted", "commit"]];
  if (diskPlace(now)) return [["conflicted", diskPlace(now) ?? "unstaged"]];
  // Taking our side stages a file that equals HEAD, which status then has no reason to list.
  return [["conflicted", operating.after ? "staged" : "discarded"]];
}

function overwrittenSteps(path: RepoPath, was: Cells, now: Cells, context: Context): Step[] {
  const isInHead = context.headChanges.has(path) && was.staged?.after?.oid === context.headChanges.get(path);
  const steps: Step[] = [];
  const disk = diskPlace(was);
  if (disk) steps.push([disk, "discarded"]);
  if (was.staged && !sameStaged(was.staged, now.staged))
    steps.push(["staged", isInHead || context.recorded?.has(path) ? "commit" : "discarded"]);
  return steps.length === 0 && !was.staged && now.staged ? [["commit", "staged"]] : steps;
}

/** Steps explained by the stash or by HEAD moving, if any. */
function outerSteps(path: RepoPath, was: Cells, now: Cells, context: Context): Step[] {
  const left = PLACES.filter((place) => was[place] && !now[place]);
  const arrived = PLACES.filter((place) => now[place] && !was[place]);
  if (context.stashed.has(path) && left.length > 0) return left.map((place) => [place, "stash"]);
  if (context.unstashed.has(path) && arrived.length > 0) return arrived.map((place) => ["stash", place]);
  if (context.stashedInPart?.has(path) && was.unstaged) return [["unstaged", "stash", true]];
  if (context.overwritten?.has(path)) return overwrittenSteps(path, was, now, context);
  if (context.recorded?.has(path) && left.length > 0) return left.map((place) => [place, "commit"]);
  if (!context.headChanges.has(path)) {
    if (context.checkedOut && Object.keys(was).length === 0) return arrived.map((place) => ["commit", place]);
    const cameBack = context.restored?.has(path) && left.length === 0 && !was.conflicted;
    if (!cameBack) return [];
    // With no change on disk before or after, a new staged version cannot have come from another column.
    const isRestaged =
      was.staged && !sameStaged(was.staged, now.staged) && !diskPlace(was) && !diskPlace(now);
    return isRestaged ? [["discarded", "staged"]] : arrived.map((place) => ["discarded", place]);
  }
  const stagedIsInHead = was.staged && was.staged.after?.oid === context.headChanges.get(path);
  // A file that was left alone and now has no changes holds just what the new HEAD does.
  const isInHead = context.overwritten !== undefined && Object.keys(now).length === 0;
  const committed =
    context.committed || isInHead ? left : left.filter((place) => place === "staged" && stagedIsInHead);
  if (committed.length > 0) return committed.map((place) => [place, "commit"]);
  return arrived
    .filter((place) => !context.committed || place === "staged")
    .map((place) => ["commit", place]);
}

function indexSteps(path: RepoPath, was: Cells, now: Cells, context: Context): Step[] {
  const [diskWas, diskNow] = [diskPlace(was), diskPlace(now)];
  // Git has stopped tracking the file. Whatever changes it had are still on disk, and none of them was staged.
  if (now.untracked && !was.untracked && now.staged?.kind === "deleted") return [["commit", "untracked"]];
  if (!was.staged) {
    if (diskWas) return [[diskWas, "staged", diskNow !== undefined]];
    if (now.untracked) return [["commit", "untracked"]];
    if (context.operating.after && !context.operating.before) return [["commit", "staged"]];
    return [[now.staged?.before && now.staged.from === undefined ? "unstaged" : "untracked", "staged"]];
  }
  if (!now.staged) {
    if (diskNow) return [["staged", diskNow]];
    const stamp = was.unstaged?.stamp;
    // The file had been edited back to what HEAD holds, and the disk was not touched: the two cancelled out.
    if (stamp !== undefined && stamp === context.stamps.get(path)) return [["staged", "unstaged"]];
    if (was.untracked && was.staged.kind === "deleted") return [["untracked", "staged"]];
    if (!was.staged.before && context.stamps.has(path)) return [["staged", "ignored"]];
    return PLACES.filter((place) => was[place]).map((place) => [place, "discarded"]);
  }
  if (!diskNow) return [[diskWas ?? "unstaged", "staged"]];
  if (!diskWas || context.stagedShrank.has(path)) return [["staged", diskNow, true]];
  return [[diskWas, "staged", true]];
}

function steps(path: RepoPath, was: Cells, now: Cells, context: Context): Step[] {
  if (was.conflicted && now.conflicted) return [];
  if (was.conflicted || now.conflicted) return conflictSteps(was, now, context);
  const outer = outerSteps(path, was, now, context);
  if (outer.length > 0) return outer;
  if (was.ignored && (now.untracked || now.staged)) return [["ignored", now.staged ? "staged" : "untracked"]];
  if (was.ignored && !now.ignored && !context.stamps.has(path)) return [["ignored", "discarded"]];
  if (!sameStaged(was.staged, now.staged)) return indexSteps(path, was, now, context);
  const [diskWas, diskNow] = [diskPlace(was), diskPlace(now)];
  if (diskWas && diskWas === diskNow && path === context.trimmed) return [[diskWas, "discarded", true]];
  const renamed = context.renamed !== undefined && `${path}/`.startsWith(`${context.renamed}/`);
  if (!diskWas || diskWas === diskNow || renamed) return [];
  if (diskNow) return [[diskWas, diskNow]];
  const nowIgnored = diskWas === "untracked" && !context.headChanges.has(path) && context.stamps.has(path);
  return [[diskWas, nowIgnored ? "ignored" : "discarded"]];
}

export const stashesOnlyIn = (snapshot: Snapshot, other: Snapshot): Stash[] =>
  snapshot.stashes.filter((stash) => !other.stashes.some(({ oid }) => oid === stash.oid));

/** Every change that went from one place to another between two snapshots. An edit in place is no move. */
export function moves(
  before: Snapshot,
  after: Snapshot,
  evidence: Evidence,
  [was, now] = [cellsByPath(before.changes), cellsByPath(after.changes)],
): Move[] {
  const operating = { before: before.state.operations.length > 0, after: after.state.operations.length > 0 };
  const context = { ...evidence, operating };
  const { stashed, unstashed, headChanges, restored = [], overwritten = [] } = evidence;
  // Most paths of a long list have only been edited, or not at all, so those are passed over early.
  const paths = new Set([...stashed, ...unstashed, ...headChanges.keys(), ...restored, ...overwritten]);
  for (const [path, cells] of was)
    if (path === evidence.trimmed || !isInSamePlaces(cells, now.get(path))) paths.add(path);
  for (const [path, cells] of now)
    if (
      !was.has(path) &&
      (cells.staged || evidence.checkedOut || foldersAbove(path).some((folder) => was.has(folder)))
    )
      paths.add(path);

  const found: Move[] = [];
  const add = (path: RepoPath): void => {
    for (const [from, to, partial] of steps(path, cellsOf(was, path), cellsOf(now, path), context)) {
      const uncommitted = from === "commit" && to === "untracked" && headChanges.has(path);
      const deletion = to === "staged" && now.get(path)?.staged?.kind === "deleted";
      found.push({
        path,
        from,
        to,
        ...(partial && { partial }),
        ...(uncommitted && { uncommitted }),
        ...(deletion && { deletion }),
      });
    }
  };
  for (const path of paths) if (!isFolder(path)) add(path);

  // A folder moves as a whole only if none of its files has been accounted for.
  const folders = [...paths].filter(isFolder);
  const accountedFor = new Set(
    folders.length > 0 ? [...found.map((move) => move.path), ...now.keys()].flatMap(foldersAbove) : [],
  );
  for (const { path } of found)
    if (was.get(`${path}/`)?.untracked?.kind === "repository") accountedFor.add(`${path}/`);
  for (const path of folders) if (!accountedFor.has(path)) add(path);
  found.sort((a, b) => comparePaths(a.path, b.path));

  const wholeStash = (stash: Stash, from: Place, to: Place): void =>
    void found.push({ path: `stash@{${stash.position}}`, from, to, stash });
  if (!found.some((move) => move.from === "stash")) {
    for (const stash of stashesOnlyIn(before, after)) wholeStash(stash, "stash", "discarded");
  }
  if (evidence.restored && !found.some((move) => move.to === "stash")) {
    for (const stash of stashesOnlyIn(after, before)) wholeStash(stash, "discarded", "stash");
  }
  return found;
}
