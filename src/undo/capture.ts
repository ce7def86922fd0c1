import { join } from "node:path";
import { filesUnder, statAt } from "../git/disk.js";
import { readIndexEntries, type IndexEntry } from "../git/index-entries.js";
import { OPERATION_FILES } from "../git/operation-state.js";
import { packObjects } from "../git/packs.js";
import { isSymbolic, readRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { readStashes } from "../git/stashes.js";
import { unique, type RepoPath } from "../model/path.js";
import { SUBMODULE_MODE, type Snapshot, type Stash } from "../model/snapshot.js";
import { readFiles, uniqueName } from "./saved-files.js";
import type { Slots, StashValue, State } from "./record.js";
import { indexStampOf } from "../git/status.js";
import { cellsByPath } from "../model/moves.js";

/** Remote-tracking refs are left out: they mirror a remote, which undo cannot change. */
const LOCAL_REFS = ["refs/heads", "refs/tags", "refs/bisect", "refs/rewritten", "refs/notes"];

export interface Extent {
  files: readonly RepoPath[];
  index: readonly RepoPath[];
  gitFiles: readonly RepoPath[];
  stashes: boolean;
  history: boolean;
}

/** The same commit can be stored twice, so a name also counts the older copies of it. */
export function stashSlots(stashes: readonly Stash[]): [string, StashValue][] {
  const copies = new Map<string, number>();
  return stashes.toReversed().map(({ oid, message, date }, height) => {
    const copy = copies.get(oid) ?? 0;
    copies.set(oid, copy + 1);
    return [`${oid}.${copy}`, { oid, message, date, height }];
  });
}

const operationFiles = (repo: Repo): RepoPath[] =>
  OPERATION_FILES.flatMap((name) => {
    const stats = statAt(repo.gitDir, name);
    return !stats ? [] : stats.isDirectory() ? filesUnder(repo.gitDir, name) : [name];
  });

/** An unstaged or untracked file's entry is in the snapshot, which saves starting git before a key can act. */
function entriesKnown(
  repo: Repo,
  paths: readonly RepoPath[],
  snapshot: Snapshot | undefined,
): Map<RepoPath, IndexEntry[]> | undefined {
  if (snapshot?.indexStamp === undefined || snapshot.indexStamp !== indexStampOf(repo)) return undefined;
  const cells = cellsByPath(snapshot.changes);
  const entries = new Map<RepoPath, IndexEntry[]>();
  for (const path of paths) {
    const { unstaged, untracked } = cells.get(path) ?? {};
    const { mode, oid } = (unstaged?.kind === "modified" && unstaged.before) || {};
    if (mode && oid) entries.set(path, [{ mode, oid, stage: 0 }]);
    else if (untracked) entries.set(path, []);
    else return undefined;
  }
  return entries;
}

/** Reads the present state. Given a folder, it copies the files' bytes there as well. */
export async function capture(
  repo: Repo,
  extent: Extent,
  folder?: string,
  snapshot?: Snapshot,
): Promise<State> {
  const [index, stashes, refs] = await Promise.all([
    entriesKnown(repo, extent.index, snapshot) ?? readIndexEntries(repo, extent.index),
    extent.stashes ? readStashes(repo) : [],
    extent.history ? readRefs(repo, LOCAL_REFS) : [],
  ]);
  return {
    files: await readFiles(repo.top, extent.files, folder),
    index: [...index].map(([path, entries]) => [path, entries.length > 0 ? entries : null]),
    stashes: stashSlots(stashes),
    refs: [...refs],
    gitFiles: await readFiles(
      repo.gitDir,
      unique([...extent.gitFiles, ...(extent.history ? operationFiles(repo) : [])]),
      folder,
    ),
  };
}

const present = <Value>(slots: Slots<Value>): Value[] => slots.flatMap(([, value]) => (value ? [value] : []));

/** The git objects that a state refers to. */
export function objectsIn(state: Partial<State>): string[] {
  const entries = present(state.index ?? []).flat();
  return unique([
    ...entries.flatMap(({ mode, oid, intentToAdd }) => (mode === SUBMODULE_MODE || intentToAdd ? [] : oid)),
    ...present(state.stashes ?? []).map((stash) => stash.oid),
    ...present(state.refs ?? []).filter((value) => !isSymbolic(value)),
  ]);
}

/** Keeps objects out of reach of `git gc` without a ref, which would show in logs and be pushed by a mirror. */
export async function saveObjects(
  repo: Repo,
  oids: readonly string[],
  head: string | null,
  folder: string,
): Promise<void> {
  if (oids.length > 0)
    await packObjects(repo, head ? [...oids, `^${head}`] : oids, join(folder, uniqueName("pack")));
}
