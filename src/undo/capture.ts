import { statAt } from "../git/disk.js";
import { readIndexEntries, type IndexEntry } from "../git/index-entries.js";
import { readLocalSettings } from "../git/local-settings.js";
import { BOOKKEEPING_REFS, MARKER_REFS, readMarkerRefs } from "../git/marker-refs.js";
import { OPERATION_FILES } from "../git/operation-state.js";
import { isSymbolic, readRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { readStashes } from "../git/stashes.js";
import { indexStampOf } from "../git/status.js";
import { cellsByPath } from "../model/moves.js";
import { isFolder, unique, type RepoPath } from "../model/path.js";
import { SUBMODULE_MODE, type Snapshot } from "../model/snapshot.js";
import type { ContentStore } from "./content-store.js";
import { contentsOf } from "./disk-view.js";
import { valuesIn, type StashValue, type State } from "./record.js";
import { find, readFiles } from "./saved-files.js";

/** What to read, apart from the files of the work tree. The last three are read whole. */
export interface Extent {
  index: readonly RepoPath[];
  gitFiles: readonly RepoPath[];
  stashes: boolean;
  refs: boolean;
  settings: boolean;
}

/** The same commit can be stored twice, so a name also counts the older copies of it. */
export function stashSlots(stashes: readonly Omit<StashValue, "height">[]): [string, StashValue][] {
  const copies = new Map<string, number>();
  return stashes.toReversed().map(({ oid, message, date }, height) => {
    const copy = copies.get(oid) ?? 0;
    copies.set(oid, copy + 1);
    return [`${oid}.${copy}`, { oid, message, date, height }];
  });
}

/** The files of any operation in progress, from the git folder. Its marker refs are read through git. */
export const operationFiles = (repo: Repo): RepoPath[] =>
  OPERATION_FILES.filter((name) => !MARKER_REFS.includes(name)).flatMap((name) => {
    const stats = statAt(repo.gitDir, name);
    return !stats ? [] : stats.isDirectory() ? [...contentsOf(repo.gitDir, `${name}/`)] : [name];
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

/** Reads the present state, but for the work tree. Given a store, it saves the git folder's files there. */
export async function capture(
  repo: Repo,
  extent: Extent,
  store?: ContentStore,
  snapshot?: Snapshot,
): Promise<Omit<State, "files">> {
  const paths = extent.index.filter((path) => !isFolder(path));
  const [index, stashes, refs, markers, settings] = await Promise.all([
    entriesKnown(repo, paths, snapshot) ?? readIndexEntries(repo, paths),
    extent.stashes ? readStashes(repo) : [],
    extent.refs ? readRefs(repo) : [],
    extent.refs ? readMarkerRefs(repo) : [],
    extent.settings ? readLocalSettings(repo) : [],
  ]);
  return {
    index: [...index].map(([path, entries]) => [path, entries.length > 0 ? entries : null]),
    stashes: stashSlots(stashes),
    refs: [...refs, ...markers],
    gitFiles: await readFiles(repo.gitDir, await find(repo.gitDir, extent.gitFiles), store),
    settings: [...settings],
  };
}

/** The git objects that a state cannot do without. */
export function objectsIn({ index = [], stashes = [], refs = [] }: Partial<State>): string[] {
  const entries = valuesIn(index).flat();
  return unique([
    ...entries.flatMap(({ mode, oid, intentToAdd }) => (mode === SUBMODULE_MODE || intentToAdd ? [] : oid)),
    ...valuesIn(stashes).map((stash) => stash.oid),
    ...valuesIn(refs.filter(([name]) => !BOOKKEEPING_REFS.includes(name))).filter(
      (value) => !isSymbolic(value),
    ),
  ]);
}
