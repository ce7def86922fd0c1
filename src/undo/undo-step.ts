import { remoteWith } from "../git/commits.js";
import { BOOKKEEPING_REFS, rebaseAutostashes } from "../git/marker-refs.js";
import { branchesInOtherWorktrees, symbolicTarget } from "../git/ref-values.js";
import { readReflogs } from "../git/reflogs.js";
import type { Repo } from "../git/repo.js";
import { namesOfOneFile } from "../git/spelling.js";
import { Failure } from "../model/failure.js";
import { pastStopping, type LongWork } from "../model/long-work.js";
import { cellsByPath } from "../model/moves.js";
import { foldersAbove, foldersHolding, isFolder, pathFromText, pathText, unique } from "../model/path.js";
import { shortRef } from "../model/ref-changes.js";
import type { Snapshot } from "../model/snapshot.js";
import { capture, objectsIn } from "./capture.js";
import type { ContentStore } from "./content-store.js";
import { DiskView } from "./disk-view.js";
import { EntryContents } from "./entry-contents.js";
import {
  DamagedEntry,
  isRunning,
  listEntries,
  readRecord,
  readRecordIfWhole,
  setStatus,
  withJournal,
  writeRecord,
  type Entry,
} from "./journal.js";
import {
  buildState,
  differing,
  fingerprint,
  FORMAT_VERSION,
  namesOf,
  PARTS,
  restrictedTo,
  slotsOf,
  type JournalRecord,
  type Part,
  type State,
} from "./record.js";
import { concludeInterrupted } from "./recording.js";
import { wantedStash } from "./restore-stash.js";
import { restore } from "./restore.js";
import { find, readFiles } from "./saved-files.js";
import { withClashingEntries } from "./scope.js";
import { findWithFilesInTheWay, keepOneNameEach } from "./survey.js";

export type Direction = "undo" | "redo";

export interface SlotName {
  part: Part;
  name: string;
}

/** An undo or redo that is ready to run. */
export interface UndoStep {
  direction: Direction;
  entry: Entry;
  record: JournalRecord;
  /** The state to reach, and the one that the repository should be in. */
  target: State;
  origin: State;
  /** The state that it is in. */
  seen: State;
  /** All that it would change. */
  changes: SlotName[];
  /** What has changed since the action, and would be replaced. */
  changedSince: SlotName[];
  /** The user has left the branch that the action ran on. */
  onOtherBranch: boolean;
  /** A remote branch that has been given commits which this would take back. */
  pushedTo?: string;
}

/** A loss that the board saw is undone only by its number. */
const isOurs = (entry: Entry): boolean => !readRecordIfWhole(entry)?.outside;

function chooseEntry(repo: Repo, direction: Direction, id?: number): Entry | undefined {
  const entries = listEntries(repo);
  const candidates = entries.filter(({ status }) => status === (direction === "undo" ? "done" : "undone"));
  if (direction === "undo")
    return candidates.find(
      (entry) => (id === undefined ? isOurs(entry) : entry.id === id) && !isRunning(entry),
    );
  if (id !== undefined) return candidates.find((entry) => entry.id === id);
  // A new action ends the run of redos, except one that is the only way back to replaced work.
  const newest = entries.reduce((highest, entry) => Math.max(highest, entry.id), 0);
  return candidates.find((entry) => entry.turn > newest || readRecord(entry).holdsLaterWork);
}

/** The present state of everything that reaching `target` could overwrite. */
async function captureFor(
  repo: Repo,
  target: State,
  snapshot: Snapshot,
  work: LongWork,
  store?: ContentStore,
): Promise<State> {
  const filled = (part: Part, wanted = true): string[] =>
    target[part].flatMap(([name, value]) => (Boolean(value) === wanted ? name : []));
  const found = new Map([
    ...(await find(repo.top, filled("files", false), work)),
    ...(await findWithFilesInTheWay(repo.top, filled("files"), work)),
  ]);
  const extent = {
    index: unique([...namesOf(target, "index"), ...withClashingEntries(filled("index"), snapshot)]),
    gitFiles: namesOf(target, "gitFiles"),
    stashes: target.stashes.length > 0,
    refs: target.refs.length > 0,
    settings: target.settings.length > 0,
  };
  const state = {
    ...(await capture(repo, extent, store)),
    files: await readFiles(repo.top, keepOneNameEach(repo.top, found), store, work),
  };
  return restrictedTo(state, (part) => namesOf(part === "files" || part === "index" ? state : target, part));
}

/** The slots in which two states differ in a way that matters. */
const differences = (a: State, b: State): SlotName[] =>
  PARTS.flatMap((part) => differing(a, b, part).map((name) => ({ part, name }))).filter(
    ({ part, name }) => !(BOOKKEEPING_REFS.includes(name) && (part === "refs" || part === "gitFiles")),
  );

const isClean = (value: unknown): boolean => typeof value === "object" && value !== null && "clean" in value;

function findChangedSince(
  { seen, origin, target, record }: Pick<UndoStep, "seen" | "origin" | "target" | "record">,
  snapshot: Snapshot,
): SlotName[] {
  const changed = cellsByPath(snapshot.changes);
  const hasChanges = (path: string): boolean =>
    [path, ...foldersAbove(path)].some((name) => changed.has(name));
  const [now, expected] = [seen, origin].map(
    (state) => new Map(PARTS.map((part) => [part, slotsOf(state, part)])),
  );
  return differences(seen, target).filter(({ part, name }) => {
    // A folder holds no work of its own, and the files in it answer for themselves.
    if (part === "files" && isFolder(name)) return false;
    if (record.interrupted) return true;
    const value = expected?.get(part)?.get(name);
    return isClean(value) ? hasChanges(name) : fingerprint(value) !== fingerprint(now?.get(part)?.get(name));
  });
}

/** Moving a branch under another worktree would make its files look changed, and git never shares one between two. */
async function refuseToDisturbOtherWorktrees(
  repo: Repo,
  seen: State,
  target: State,
  { branch }: Snapshot,
): Promise<void> {
  const head = new Map(target.refs).get("HEAD");
  const affected = differing(seen, target, "refs").map((ref) =>
    ref === "HEAD" ? symbolicTarget(head) : ref,
  );
  if (affected.length === 0) return;
  const others = await branchesInOtherWorktrees(
    repo,
    branch.name === null ? undefined : pathFromText(`refs/heads/${branch.name}`),
  );
  const ref = affected.find((name) => name !== undefined && others.has(name));
  if (ref)
    throw new Failure((text) => text.undo.inOtherWorktree(shortRef(pathText(ref)), others.get(ref) ?? ""), 1);
}

/** Undefined if the entry was of an interrupted action that turns out to have done nothing. */
async function openEntry(repo: Repo, entry: Entry): Promise<JournalRecord | undefined> {
  try {
    const record = readRecord(entry);
    return record.after ? record : await concludeInterrupted(repo, entry, record);
  } catch (error) {
    if (error instanceof DamagedEntry) setStatus(repo, entry, "damaged");
    throw error;
  }
}

/** Finds the next step in this direction, or the entry `id`, without changing the repository. */
export async function planStep(
  repo: Repo,
  direction: Direction,
  snapshot: Snapshot,
  work: LongWork,
  id?: number,
): Promise<UndoStep | undefined> {
  if (listEntries(repo).length === 0) return undefined;
  return withJournal(repo, work.signal, async () => {
    for (let entry; (entry = chooseEntry(repo, direction, id));) {
      const record = await openEntry(repo, entry);
      if (!record?.after) continue;
      const [origin, target] =
        direction === "undo" ? [record.after, record.before] : [record.before, record.after];
      const seen = await captureFor(repo, target, snapshot, work);
      await refuseToDisturbOtherWorktrees(repo, seen, target, snapshot);
      const step = { direction, entry, record, origin, target, seen };
      return {
        ...step,
        changes: differences(seen, target),
        changedSince: findChangedSince(step, snapshot),
        // If the action moved HEAD itself, a later switch is among the changes above.
        onOtherBranch:
          record.branch !== undefined &&
          record.branch !== snapshot.branch.name &&
          !namesOf(target, "refs").includes("HEAD"),
        pushedTo: direction === "undo" ? await remoteWith(repo, record.unpushed ?? []) : undefined,
      };
    }
    return undefined;
  });
}

/** What to go back to later: the present, except where an interrupted step has already replaced it. */
function wayBack(current: State, origin: State, target: State): State {
  return buildState((part) => {
    const [earlier, goal] = [slotsOf(origin, part), slotsOf(target, part)];
    return [...slotsOf(current, part)].map(([name, value]) => {
      const old = earlier.get(name);
      const onlyNoted = old && typeof old === "object" && "sha256" in old && !old.saved;
      const alreadyThere = fingerprint(value) === fingerprint(goal.get(name));
      return [name, alreadyThere && old !== undefined && !onlyNoted ? old : value];
    });
  });
}

/** Saves the present in the entry, so that the step can itself be taken back. */
async function saveWayBack(
  repo: Repo,
  step: UndoStep,
  contents: EntryContents,
  snapshot: Snapshot,
  work: LongWork,
): Promise<{ record: JournalRecord; changes: State }> {
  const { direction, record, origin, target } = step;
  const current = await captureFor(repo, target, snapshot, work, contents.incoming);
  if (differences(current, step.seen).length > 0)
    throw new Failure((text) => text.actions.changedWhileAsking, 1);
  const toChange = (part: Part): string[] => differing(current, target, part);
  const [here, there] = [
    wayBack(current, origin, target),
    restrictedTo(target, (part) => namesOf(current, part)),
  ];
  const changes = restrictedTo(there, toChange);
  const objects = [
    ...objectsIn(restrictedTo(current, toChange)),
    ...(changes.gitFiles.length > 0 ? rebaseAutostashes(repo) : []),
  ];
  const deleted = changes.refs.flatMap(([ref, oid]) => (!oid && ref.startsWith("refs/heads/") ? ref : []));
  const rebuildsStash = changes.stashes.length > 0 || record.rebuiltStash;
  const updated: JournalRecord = {
    ...record,
    version: FORMAT_VERSION,
    before: direction === "undo" ? there : here,
    after: direction === "undo" ? here : there,
    interrupted: undefined,
    holdsLaterWork: (direction === "undo" && step.changedSince.length > 0) || undefined,
    packs: unique([...(record.packs ?? []), ...(await contents.saveObjects(objects, [snapshot.branch.oid]))]),
    reflogs: [...new Map([...(record.reflogs ?? []), ...(await readReflogs(repo, deleted))])],
    rebuiltStash: rebuildsStash ? await wantedStash(repo, there.stashes, record.rebuiltStash) : undefined,
  };
  return { record: updated, changes };
}

/** Reads the repository again, and returns whatever is not as it should be. */
async function findNotBack(
  repo: Repo,
  changes: State,
  snapshot: Snapshot,
  work: LongWork,
): Promise<SlotName[]> {
  const [wanted, disk] = [new Map(changes.files), new DiskView(repo.top)];
  // Where names ignore case, "dir/a" is back even if other files have kept its folder under the name "Dir".
  const otherNames = new Set(
    namesOfOneFile(repo.top, wanted.keys()).flatMap((names) =>
      names.some((name) => wanted.get(name)) ? names.filter((name) => !wanted.get(name)) : [],
    ),
  );
  const goal = { ...changes, files: changes.files.filter(([path]) => !otherNames.has(path)) };
  const now = restrictedTo(await captureFor(repo, goal, snapshot, work), (part) => namesOf(goal, part));
  return differences(now, goal).filter(({ part, name }) => {
    if (part !== "files") return true;
    const value = wanted.get(name);
    // A folder stays if it has been filled since.
    return isClean(value) ? !disk.slot(name) : Boolean(value) || !isFolder(name);
  });
}

/** Saves the present, puts the repository in the step's target state, and checks that. Returns what is not back. */
export function applyStep(
  repo: Repo,
  step: UndoStep,
  snapshot: Snapshot,
  work: LongWork,
): Promise<SlotName[]> {
  return withJournal(repo, work.signal, async () => {
    const { direction } = step;
    let { entry } = step;
    if (!listEntries(repo).some(({ folder }) => folder === entry.folder))
      throw new Failure((text) => text.actions.changedWhileAsking, 1);
    const contents = new EntryContents(repo, entry);
    // A killed run may have left bytes that the record needs in the entry's folder, where `discard` would find them.
    if (contents.hasIncoming()) await contents.commit(step.record);
    try {
      const { record, changes } = await saveWayBack(repo, step, contents, snapshot, work);
      const above = foldersHolding(namesOf(changes, "files"));
      const keptFolders =
        direction === "undo" ? record.folders.flatMap(([folder]) => (above.has(folder) ? folder : [])) : [];
      await restore(repo, { record, contents, target: changes, keptFolders }, work, async () => {
        await contents.commit(record);
        // The entry counts as done for as long as anything is in between, so that undo can finish the job.
        if (direction === "redo") entry = setStatus(repo, entry, "done");
      });
      if (record.rebuiltStash) writeRecord(entry, { ...record, rebuiltStash: undefined }, true);
      const notBack = await findNotBack(repo, changes, snapshot, pastStopping(work));
      if (direction === "undo" && notBack.length === 0) setStatus(repo, entry, "undone");
      return notBack;
    } finally {
      contents.discard();
    }
  });
}
