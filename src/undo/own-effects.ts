// Works out what an action really did, from what was saved before it and how the repository is now.
import { pathsChangedBetween } from "../git/commit-paths.js";
import { statAt } from "../git/disk.js";
import { emptyTree, type Repo } from "../git/repo.js";
import { read, readLine } from "../git/run.js";
import { namesOfOneFile } from "../git/spelling.js";
import { diffTrees } from "../git/stashes.js";
import { foldedPath, splitNul, unique, type RepoPath } from "../model/path.js";
import { parseRawDiff } from "../model/porcelain.js";
import { isSubmodule, type Edit } from "../model/snapshot.js";
import { capture, operationFiles, type Extent } from "./capture.js";
import { contentsOf, isSameOnDisk } from "./disk-view.js";
import { ownRefs } from "./own-refs.js";
import { differing, namesOf, restrictedTo, type Part, type Pending, type State } from "./record.js";
import { find, readFiles } from "./saved-files.js";
import { overlapping, touchesRefs, touchesStash, type Scope } from "./scope.js";
import { listFolders, type Found } from "./survey.js";

/** File times can be this coarse, so a file written this close to the action may change again unnoticed. */
const CLOCK_TICK_MS = 2000;

export const extentOf = (
  repo: Repo,
  scope: Scope,
  index: readonly RepoPath[],
  gitFiles: readonly RepoPath[],
): Extent => ({
  index,
  gitFiles: unique([
    ...gitFiles,
    ...(scope.history ? operationFiles(repo) : []),
    ...(scope.gitFolders ?? []).flatMap((folder) => [...contentsOf(repo.gitDir, folder)]),
  ]),
  stashes: touchesStash(scope),
  refs: touchesRefs(scope),
  settings: scope.settings === true,
});

/** What differs from the old HEAD, in the new one, in the index and, unless the user may have been editing, on disk. */
async function editsSince(
  repo: Repo,
  oldHead: string,
  newHead: string,
  { scope, mayWait }: Pending,
): Promise<Edit[]> {
  const where = scope.files && !mayWait ? [] : ["--cached"];
  const [current, committed] = await Promise.all([
    read(repo, ["diff-index", ...where, "--raw", "-z", "--no-renames", oldHead, "--"]).then(parseRawDiff),
    oldHead === newHead ? [] : diffTrees(repo, oldHead, newHead),
  ]);
  return [...new Map([...current, ...committed].map((edit) => [edit.path, edit])).values()];
}

/** Adds the paths that were not foreseen. They had no changes, so the old HEAD says how they were. */
function withUnforeseen(
  repo: Repo,
  saved: State,
  { scope, leftOut }: Pending,
  edits: Edit[],
  startedAt: number,
): State {
  if (edits.length === 0) return saved;
  const inIndex = new Set(namesOf(saved, "index"));
  const onDisk = new Set([...namesOf(saved, "files"), ...leftOut]);
  const unforeseen = edits.filter(({ path }) => !inIndex.has(path));
  // Where two names lead to one file, it may have been saved under the other.
  const kept = new Set(saved.files.flatMap(([path, value]) => (value ? path : [])));
  const existed = unforeseen.flatMap(({ path, before }) => (before && !onDisk.has(path) ? path : []));
  for (const names of existed.length > 0 ? namesOfOneFile(repo.top, [...existed, ...kept]) : [])
    if (names.some((name) => kept.has(name))) for (const name of names) onDisk.add(name);
  // A file that is older than the action was not written by it, however its index entry has changed.
  const wasWritten = (edit: Edit): boolean =>
    !isSubmodule(edit) &&
    !onDisk.has(edit.path) &&
    (statAt(repo.top, edit.path)?.ctimeMs ?? Infinity) >= startedAt;
  const files = (scope.files ? unforeseen.filter(wasWritten) : []).map(
    ({ path, before }): State["files"][number] => [path, before ? { clean: true } : null],
  );
  const index = unforeseen.map(({ path, before }): State["index"][number] => [
    path,
    before?.oid ? [{ mode: before.mode, oid: before.oid, stage: 0 }] : null,
  ]);
  return { ...saved, files: [...saved.files, ...files], index: [...saved.index, ...index] };
}

/** The files as they are now. One that has not been touched since it was saved is not read again. */
async function filesNow(
  repo: Repo,
  before: State,
  more: RepoPath[],
  { startedAt, found }: Run,
): Promise<State["files"]> {
  const now = await find(repo.top, [...namesOf(before, "files"), ...more]);
  const untouched = before.files.filter(([path]) => {
    const was = found?.get(path);
    return was && was.changedAt < startedAt - CLOCK_TICK_MS && isSameOnDisk(was, now.get(path));
  });
  for (const [path] of untouched) now.delete(path);
  return [...untouched, ...(await readFiles(repo.top, now))];
}

/** A test for whether writing these could replace a file. Where names ignore case, "KEY" replaces "key". */
function mayOverwrite(edits: Edit[]): (path: RepoPath) => boolean {
  const overlaps = overlapping(edits.map(({ path }) => foldedPath(path)));
  return (path) => overlaps(foldedPath(path));
}

/** What is known about the run itself. After a kill, only when it began. */
export interface Run {
  startedAt: number;
  found?: Found;
  exitCode?: number;
}

/** How `git commit` ends when it has not committed. A signal can come after it has. */
const REFUSALS = [1, 128, 129];

export async function ownEffects(
  repo: Repo,
  saved: State,
  pending: Pending,
  run: Run,
): Promise<{ before: State; after: State }> {
  const { scope } = pending;
  if (scope.commits && REFUSALS.includes(run.exitCode ?? 0)) {
    const nothing = restrictedTo(saved, () => []);
    return { before: nothing, after: nothing };
  }
  const oldHead = pending.head ?? emptyTree(repo);
  const newHead =
    (scope.cleanFiles && scope.history && (await readLine(repo, ["rev-parse", "-q", "--verify", "HEAD"]))) ||
    oldHead;
  const edits = scope.cleanFiles ? await editsSince(repo, oldHead, newHead, pending) : [];
  const before = withUnforeseen(repo, saved, pending, edits, run.startedAt);
  const leftOut = new Set(pending.leftOut);
  const appeared = (await listFolders(repo, scope.folders ?? [])).filter((path) => !leftOut.has(path));
  const after: State = {
    ...(await capture(repo, extentOf(repo, scope, namesOf(before, "index"), namesOf(before, "gitFiles")))),
    files: await filesNow(repo, before, appeared, run),
  };

  const ownFiles = async (changed: RepoPath[]): Promise<RepoPath[]> => {
    const precautions = new Set(scope.precautions);
    // A merge that fails puts the tracked files back by way of a stash and a hard reset.
    if (run.exitCode !== 0) for (const path of namesOf(saved, "index")) precautions.delete(path);
    const isEdited = mayOverwrite(edits);
    const doubtful = new Set(changed.filter((path) => precautions.has(path) && !isEdited(path)));
    if (doubtful.size === 0) return changed;
    const wasReplayed = mayOverwrite(await pathsChangedBetween(repo, [oldHead, newHead]));
    return changed.filter((path) => !doubtful.has(path) || wasReplayed(path));
  };
  const ownEntries = async (changed: RepoPath[]): Promise<RepoPath[]> => {
    if (!scope.commits || changed.length === 0) return changed;
    const staged = new Set(
      splitNul(await read(repo, ["diff-index", "--cached", "--name-only", "-z", newHead, "--"])),
    );
    return changed.filter((path) => !staged.has(path));
  };
  const isOwnStash = (name: string): boolean => {
    const added = new Map(after.stashes).get(name);
    return added
      ? scope.addsStash === true || added.message === "autostash"
      : (scope.dropsStashes ?? []).some((oid) => name.startsWith(oid));
  };
  const changed = (part: Part): string[] => differing(before, after, part);
  const own: Record<Part, string[]> = {
    files: await ownFiles(changed("files")),
    index: await ownEntries(changed("index")),
    stashes: changed("stashes").filter(isOwnStash),
    refs: await ownRefs(repo, scope, before, after),
    gitFiles: changed("gitFiles"),
    settings: changed("settings").filter((key) => scope.otherRefs === "all" || key.startsWith("branch.")),
  };
  return {
    before: restrictedTo(before, (part) => own[part]),
    after: restrictedTo(after, (part) => own[part]),
  };
}
