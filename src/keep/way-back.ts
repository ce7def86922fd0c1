// Describes a loss as the two states of a journal entry, so that undo can take it back like any action.
import type { IndexEntry } from "../git/index-entries.js";
import { MARKER_REFS } from "../git/marker-refs.js";
import type { Refs } from "../git/ref-values.js";
import { emptyObject, emptyTree, type Repo } from "../git/repo.js";
import { diffTrees } from "../git/stashes.js";
import { cellsByPath, cellsOf, type Cells } from "../model/moves.js";
import type { Interval } from "../model/outside-event.js";
import { isFolder, pathFromText, unique, type RepoPath } from "../model/path.js";
import type { RefChange } from "../model/ref-changes.js";
import { isSubmodule, type Edit, type Version } from "../model/snapshot.js";
import { checkoutTarget, mixesInCommits, rebaseStep, resetTarget } from "../model/traces.js";
import { capture, stashSlots } from "../undo/capture.js";
import { differing, namesOf, restrictedTo, type FileValue, type State } from "../undo/record.js";
import { find, readFiles } from "../undo/saved-files.js";

/** The files, marker refs and conflicts of a merge or the like, as they were last seen. */
export type OperationState = Pick<State, "index" | "refs" | "gitFiles">;

export interface WayBack {
  before: State;
  after: State;
}

/** Branches that were deleted, or reset so that commits left them. A commit or a rebase that replaces commits loses none. */
export function lostTips({ traces: { refs, steps, reasons } }: Interval): RefChange[] {
  const wasRenamed = ({ ref }: RefChange): boolean =>
    [...reasons.values()].some((reason) => reason.startsWith(`Branch: renamed ${ref} to `));
  const resets =
    steps.some((step) => (resetTarget(step) ?? "HEAD") !== "HEAD") && !steps.some(mixesInCommits);
  return refs.filter((change) => {
    const { ref, flag, branches, lost } = change;
    if (ref === "HEAD") return resets && lost !== undefined && branches?.every((name) => name === null);
    if (!ref.startsWith("refs/heads/")) return false;
    return flag === "-"
      ? !wasRenamed(change)
      : flag === "+" && /^(reset: |branch: Reset)/.test(reasons.get(ref) ?? "");
  });
}

/** Staged versions that are now in neither the index nor the file. */
export function lostStaged({ transition: { before, moves }, traces }: Interval): RepoPath[] {
  const was = cellsByPath(before.changes);
  return moves.flatMap(({ path, from, to, partial }) => {
    const { staged, unstaged } = was.get(path) ?? {};
    if (from !== "staged" || !staged?.after || isSubmodule(staged)) return [];
    const wasUnstaged =
      (to === "unstaged" || to === "untracked") && unstaged && !partial && !traces.steps.some(mixesInCommits);
    return to === "discarded" || wasUnstaged ? path : [];
  });
}

const entriesOf = (version: Version | undefined): IndexEntry[] | null =>
  version?.oid ? [{ mode: version.mode, oid: version.oid, stage: 0 }] : null;

/** Undefined where the snapshot does not tell. */
function indexBefore(repo: Repo, cells: Cells, inHead: Edit | undefined): IndexEntry[] | null | undefined {
  const { staged, unstaged, untracked, conflicted } = cells;
  if (conflicted) return undefined;
  if (staged) return entriesOf(staged.after);
  if (unstaged?.after && (!unstaged.before || unstaged.from !== undefined))
    return [{ mode: unstaged.after.mode, oid: emptyObject(repo, "blob"), stage: 0, intentToAdd: true }];
  if (unstaged) return entriesOf(unstaged.before);
  return untracked ? null : inHead && entriesOf(inHead.before);
}

/** A reset, a forced switch or an abort is taken back whole. Among other commands, only what was lost comes back. */
function isRewound({ transition: { before }, traces: { steps } }: Interval): boolean {
  const onlyMoves = steps.every(
    (step) => resetTarget(step) ?? checkoutTarget(step) ?? rebaseStep(step) === "abort",
  );
  return steps.length > 0 && onlyMoves && !before.state.operations.some(({ autostash }) => autostash);
}

export async function findWayBack(
  repo: Repo,
  interval: Interval,
  files: ReadonlyMap<RepoPath, FileValue>,
  refsBefore: Refs,
  operation: OperationState | undefined,
): Promise<WayBack> {
  const { transition, traces } = interval;
  const { before: then, after: now, moves } = transition;
  const [was, is] = [cellsByPath(then.changes), cellsByPath(now.changes)];
  const rewound = isRewound(interval);
  const [oldHead, newHead] = [then, now].map(({ branch }) => branch.oid ?? emptyTree(repo));
  const edits = rewound && oldHead !== newHead ? await diffTrees(repo, oldHead ?? "", newHead ?? "") : [];
  const inHead = new Map(edits.map((edit) => [edit.path, edit]));
  const staysInHead = new Set(rewound ? [] : transition.headChanges);
  const resumed = rewound || traces.steps.length === 0 ? operation : undefined;
  const conflicts = new Map(resumed?.index);
  const touched = moves.filter(
    ({ to, stash }) => !stash && (to === "discarded" || (rewound && to !== "stash")),
  );
  const paths = unique([
    ...files.keys(),
    ...lostStaged(interval),
    ...touched.map(({ path }) => path),
    ...inHead.keys(),
  ]);

  const stashes = new Set(moves.flatMap(({ stash, to }) => (to === "discarded" && stash?.oid) || []));
  const moved = traces.refs.filter(({ ref }) => rewound && ref === "HEAD");
  const current = traces.refs.filter(({ ref }) => rewound && ref === `refs/heads/${then.branch.name}`);
  const tips = [...lostTips(interval), ...moved, ...current].map(({ ref }) => pathFromText(ref));
  const before: State = {
    files: [],
    index: [],
    stashes: stashSlots(then.stashes).filter(([, { oid }]) => stashes.has(oid)),
    refs: [
      ...unique(tips).map((ref): State["refs"][number] => [ref, refsBefore.get(ref) ?? null]),
      ...(resumed?.refs ?? []).filter(([ref]) => MARKER_REFS.includes(ref)),
    ],
    gitFiles: resumed?.gitFiles ?? [],
    settings: [],
  };
  const untouched = new Set<RepoPath>();
  for (const path of paths.filter((name) => !isFolder(name))) {
    const [old, fresh, edit] = [cellsOf(was, path), cellsOf(is, path), inHead.get(path)];
    const entries = conflicts.get(path) ?? indexBefore(repo, old, edit);
    if (entries !== undefined && (!staysInHead.has(path) || old.staged)) before.index.push([path, entries]);
    const matchesIndex = !fresh.unstaged && !fresh.untracked && !fresh.conflicted;
    const copy = files.get(path);
    if (copy) before.files.push([path, copy]);
    else if (
      !matchesIndex ||
      staysInHead.has(path) ||
      isSubmodule(old.staged ?? old.unstaged ?? edit ?? { path })
    )
      continue;
    else if (old.unstaged?.kind === "deleted") before.files.push([path, null]);
    // The file held just what the index did, so git can write it again.
    else if (
      entries !== undefined &&
      !old.unstaged &&
      !old.untracked &&
      !old.conflicted &&
      !(fresh.staged && edit)
    )
      before.files.push([path, entries && { clean: true }]);
    if (!copy && !fresh.staged && edit?.after && matchesIndex) untouched.add(path);
  }

  const extent = {
    index: namesOf(before, "index"),
    gitFiles: namesOf(before, "gitFiles"),
    stashes: stashes.size > 0,
    refs: before.refs.length > 0,
    settings: false,
  };
  const [clean, others] = [true, false].map((wanted) =>
    namesOf(before, "files").filter((path) => untouched.has(path) === wanted),
  );
  const present: State = {
    ...(await capture(repo, extent)),
    files: [
      ...(clean ?? []).map((path): State["files"][number] => [path, { clean: true }]),
      ...(await readFiles(repo.top, await find(repo.top, others ?? []))),
    ],
  };
  const after = restrictedTo(present, (part) => namesOf(before, part));
  // Two clean files look alike, yet hold what two different indexes do.
  const changed = (part: keyof State): string[] =>
    part === "files" ? namesOf(before, part) : differing(before, after, part);
  return { before: restrictedTo(before, changed), after: restrictedTo(after, changed) };
}
