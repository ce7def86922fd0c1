import {
  cellsByPath,
  moves,
  stashesOnlyIn,
  type Cells,
  type Evidence,
  type Move,
  type OwnWrites,
} from "../model/moves.js";
import type { Transition } from "../model/infer.js";
import { foldersAbove, pathBytes, type RepoPath } from "../model/path.js";
import { isIntentToAdd, type Snapshot, type Stash, type StashFile, type Version } from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { stampOf, statAt } from "./disk.js";
import { FILE_CLOCK_LAG_MS, findOverwritten } from "./overwritten.js";
import { emptyTree, type Repo } from "./repo.js";
import { readLine, query } from "./run.js";
import { namesOfOneFile } from "./spelling.js";
import { diffTrees, readStashFiles } from "./stashes.js";
import { unlistedChange, withUnlisted } from "./unlisted.js";
import { yieldToInput } from "../model/yield-to-input.js";

type ByPath = Map<RepoPath, Cells>;

/** Bounds on the work spent telling two look-alike moves apart. */
const STASHES_COMPARED = 5;
const BYTES_COMPARED = 4 << 20;
const PARTIAL_MOVES_COMPARED = 20;

async function pathsInStashes(repo: Repo, stashes: Stash[]): Promise<Set<RepoPath>> {
  const paths = new Set<RepoPath>();
  for (const stash of stashes) for (const { path } of await readStashFiles(repo, stash)) paths.add(path);
  return paths;
}

async function isOnDiskAsStashed(repo: Repo, { path, after }: StashFile): Promise<boolean> {
  const stats = statAt(repo.top, path);
  if (!after || !stats?.isFile()) return !after && !stats;
  if (stats.size > BYTES_COMPARED || /^"|[\r\n]/.test(path)) return false;
  const { stdout } = await query(repo, ["hash-object", "--stdin-paths"], { input: pathBytes(`${path}\n`) });
  return stdout.toString().trim() === after.oid;
}

/** `git stash apply` leaves no trace but the files, so look for an entry that holds just what appeared. */
async function findAppliedStash(repo: Repo, stashes: Stash[], was: ByPath, now: ByPath): Promise<Stash[]> {
  if (![...now.keys()].some((path) => !was.has(path))) return [];
  const listed = (byPath: ByPath, path: RepoPath): boolean =>
    byPath.has(path) || foldersAbove(path).some((folder) => byPath.has(folder));
  for (const stash of stashes.slice(0, STASHES_COMPARED)) {
    const files = await readStashFiles(repo, stash);
    const appeared = files.find(({ path }) => !listed(was, path));
    const allThere = files.every(({ path }) => listed(now, path));
    if (appeared && allThere && (await isOnDiskAsStashed(repo, appeared))) return [stash];
  }
  return [];
}

async function headEvidence(
  repo: Repo,
  from: string | null,
  to: string | null,
): Promise<Pick<Evidence, "headChanges" | "committed">> {
  if (from === to) return { headChanges: new Map(), committed: false };
  const parentsOf = async (oid: string | null): Promise<string> =>
    (oid && (await readLine(repo, ["rev-parse", `${oid}^@`]))) ?? "";
  const [edits, oldParents, newParents] = await Promise.all([
    diffTrees(repo, from ?? emptyTree(repo), to ?? emptyTree(repo)),
    parentsOf(from),
    parentsOf(to),
  ]);
  return {
    headChanges: new Map(edits.map((edit) => [edit.path, edit.after?.oid])),
    committed: to !== null && (newParents === oldParents || (from !== null && newParents.startsWith(from))),
  };
}

async function linesChanged(repo: Repo, from?: Version, to?: Version): Promise<number> {
  if (!from?.oid || !to?.oid) {
    const size = Number(await readLine(repo, ["cat-file", "-s", from?.oid ?? to?.oid ?? ""]));
    return size || 0;
  }
  const counts = await readLine(repo, [
    "diff",
    "--numstat",
    "--no-ext-diff",
    "--no-textconv",
    from.oid,
    to.oid,
  ]);
  const [added = 0, removed = 0] = (counts ?? "").split("\t").map(Number);
  return added + removed || 0;
}

async function findShrunk(repo: Repo, was: ByPath, now: ByPath): Promise<Set<RepoPath>> {
  const shrunk = new Set<RepoPath>();
  let compared = 0;
  for (const [path, { staged: old, unstaged }] of was) {
    const current = unstaged && now.get(path)?.unstaged && now.get(path)?.staged;
    if (!old || !current || old.after?.oid === current.after?.oid) continue;
    if (++compared > PARTIAL_MOVES_COMPARED) break;
    const [then, since] = await Promise.all(
      [old, current].map((edit) => linesChanged(repo, edit.before, edit.after)),
    );
    if ((since ?? 0) < (then ?? 0)) shrunk.add(path);
  }
  return shrunk;
}

/** What a caller knows that the repository does not record. */
export interface Origin extends OwnWrites {
  applied?: Stash;
  /** When the first snapshot was read. With it, the files' times tell which ones git has overwritten. */
  since?: number;
  /** From the reflog, which knows better than the shape of the history. */
  committed?: boolean;
  recorded?: ReadonlySet<RepoPath>;
}

/** The paths held by an autostash that the first snapshot has and the second has not. */
async function pathsParked(repo: Repo, snapshot: Snapshot, other: Snapshot): Promise<Set<RepoPath>> {
  const autostashOf = ({ state }: Snapshot): string | undefined =>
    state.operations.find(({ autostash }) => /^[0-9a-f]+$/.test(autostash ?? ""))?.autostash;
  const oid = autostashOf(snapshot);
  const edits = oid && oid !== autostashOf(other) ? await diffTrees(repo, `${oid}^`, oid) : [];
  return new Set(edits.map(({ path }) => path));
}

/** `git stash -p` takes some changes off the disk and leaves the rest. `git stash store` takes none. */
async function findStashedInPart(
  repo: Repo,
  [stash]: Stash[],
  now: ByPath,
  since: number,
): Promise<Set<RepoPath>> {
  const files = stash ? await readStashFiles(repo, stash) : [];
  const paths = new Set<RepoPath>();
  for (const file of files.filter(({ path }) => now.get(path)?.unstaged).slice(0, PARTIAL_MOVES_COMPARED)) {
    const wasWritten = (statAt(repo.top, file.path)?.mtimeMs ?? 0) >= since - FILE_CLOCK_LAG_MS;
    if (wasWritten && !(await isOnDiskAsStashed(repo, file))) paths.add(file.path);
  }
  return paths;
}

async function readMoves(
  repo: Repo,
  before: Snapshot,
  after: Snapshot,
  { applied, since, committed: logged, ...writes }: Origin,
): Promise<Omit<Transition, "before" | "after">> {
  const [was, now] = [cellsByPath(before.changes), cellsByPath(after.changes)];
  const gone = applied ? [applied] : stashesOnlyIn(before, after);
  const stamps = new Map<RepoPath, string>();
  for (const path of was.keys()) {
    if (now.has(path)) continue;
    const stamp = stampOf(repo.top, path);
    if (stamp) stamps.set(path, stamp);
    await yieldToInput();
  }
  // Where names ignore case, a file that is now listed as "Notes" is still found under "notes".
  const newlyListed = stamps.size > 0 ? [...now.keys()].filter((path) => !was.has(path)) : [];
  for (const path of namesOfOneFile(repo.top, [...stamps.keys(), ...newlyListed]).flat()) stamps.delete(path);
  // Applying a stash writes the index. Without that, an edit merely happens to equal an entry.
  const mayBeApplied =
    since === undefined || before.indexStamp === undefined || before.indexStamp !== after.indexStamp;
  const opened =
    gone.length > 0 || !mayBeApplied ? gone : await findAppliedStash(repo, after.stashes, was, now);
  const [stashed, unstashed, parked, unparked, head, stagedShrank] = await Promise.all([
    pathsInStashes(repo, stashesOnlyIn(after, before)),
    pathsInStashes(repo, opened),
    pathsParked(repo, after, before),
    pathsParked(repo, before, after),
    headEvidence(repo, before.branch.oid, after.branch.oid),
    findShrunk(repo, was, now),
  ]);
  await yieldToInput();
  const { headChanges } = head;
  const overwritten =
    since === undefined ? undefined : await findOverwritten(repo, was, now, headChanges, since);
  for (const path of writes.recorded ?? []) overwritten?.delete(path);
  const committed =
    logged ?? (head.committed && ![...(overwritten ?? [])].some((path) => headChanges.has(path)));
  const evidence = {
    ...{ headChanges, committed, stamps, stagedShrank, overwritten, ...writes },
    stashed: new Set([...stashed, ...parked]),
    unstashed: new Set([...unstashed, ...unparked]),
    stashedInPart:
      since === undefined
        ? undefined
        : await findStashedInPart(repo, stashesOnlyIn(after, before), now, since),
  };
  const isParked = ({ path, from, to }: Move): boolean =>
    (to === "stash" && parked.has(path)) || (from === "stash" && unparked.has(path));
  return {
    moves: moves(before, after, evidence, [was, now]).map((move) =>
      isParked(move) ? { ...move, parked: true } : move,
    ),
    unstashed: opened[0],
    committed,
    headChanges: [...headChanges.keys()],
    overwritten,
  };
}

async function hasLostCommitsOf(repo: Repo, { branch, stashes }: Snapshot): Promise<boolean> {
  const input = [branch, ...stashes].map(({ oid }) => (oid ? `${oid}\n` : "")).join("");
  return (await query(repo, ["cat-file", "--batch-check"], { input })).stdout.includes(" missing");
}

/**
 * Where untracked files are not listed, adds those that a move could be about to both snapshots. The earlier one
 * cannot be asked any more, but a new stash entry tells which it took, and a name from `git add -N` had a file.
 */
async function withUntrackedInvolved(
  repo: Repo,
  before: Snapshot,
  after: Snapshot,
  { applied, restored = new Set() }: Origin,
): Promise<[before: Snapshot, after: Snapshot]> {
  if (listsUntracked(after)) return [before, after];
  // Files that were on show until the user hid them have not gone anywhere.
  const known = before.changes.filter(
    ({ place, unlisted }) => unlisted || (place !== "untracked" && place !== "ignored"),
  );
  const was = cellsByPath(known);
  const filesOf = async (stashes: Stash[]): Promise<StashFile[]> =>
    (await Promise.all(stashes.map((stash) => readStashFiles(repo, stash)))).flat();
  const [from, to] = [before.branch.oid, after.branch.oid];
  const [stashed, unstashed, inHead] = await Promise.all([
    filesOf(stashesOnlyIn(after, before)),
    filesOf(applied ? [applied] : stashesOnlyIn(before, after)),
    from === to ? [] : diffTrees(repo, from ?? emptyTree(repo), to ?? emptyTree(repo)),
  ]);
  const wereUntracked = [
    ...stashed.filter(({ untracked }) => untracked),
    ...after.changes.filter(isIntentToAdd),
  ].flatMap(({ path }) => (was.has(path) ? [] : unlistedChange(path)));
  const named = [...wereUntracked, ...unstashed, ...inHead].map(({ path }) => path);
  return [
    { ...before, changes: [...known, ...wereUntracked] },
    await withUnlisted(repo, after, [...was.keys(), ...named, ...restored]),
  ];
}

/** Works out what moved between two snapshots. */
export async function readTransition(
  repo: Repo,
  before: Snapshot,
  after: Snapshot,
  origin: Origin = {},
): Promise<Transition> {
  try {
    const [was, now] = await withUntrackedInvolved(repo, before, after, origin);
    return { before: was, after: now, ...(await readMoves(repo, was, now, origin)) };
  } catch (error) {
    // The repository was replaced or pruned, so there is nothing left to compare with and no move can be claimed.
    if (await hasLostCommitsOf(repo, before)) return { before, after, moves: [] };
    throw error;
  }
}
