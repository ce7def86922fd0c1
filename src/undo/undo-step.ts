import type { Repo } from "../git/repo.js";
import { Failure } from "../model/failure.js";
import { cellsByPath } from "../model/moves.js";
import { foldersAbove, unique } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import { capture, objectsIn, saveObjects } from "./capture.js";
import {
  DamagedEntry,
  listEntries,
  readRecord,
  removeEntry,
  setStatus,
  withJournal,
  writeRecord,
  type Entry,
} from "./journal.js";
import {
  buildState,
  differing,
  fingerprint,
  isEmpty,
  PARTS,
  restrictedTo,
  slotsOf,
  type JournalRecord,
  type Part,
  type State,
} from "./record.js";
import { restore } from "./restore.js";
import { withClashingEntries, withFilesInTheWay } from "./scope.js";

export type Direction = "undo" | "redo";

/** An undo or redo that is ready to run. */
export interface UndoStep {
  direction: Direction;
  entry: Entry;
  record: JournalRecord;
  /** What has changed since the action, and would be replaced. */
  changedSince: { part: Part; name: string }[];
  /** The state that `changedSince` was worked out from. */
  seen: State;
}

function chooseEntry(repo: Repo, direction: Direction, id?: number): Entry | undefined {
  const entries = listEntries(repo);
  const candidates = entries.filter(({ status }) => status === (direction === "undo" ? "done" : "undone"));
  if (id !== undefined) return candidates.find((entry) => entry.id === id);
  if (direction === "undo") return candidates[0];
  // A new action ends the run of redos, except one that is the only way back to replaced work.
  const newest = entries.reduce((highest, entry) => Math.max(highest, entry.id), 0);
  return candidates.find((entry) => entry.turn > newest || readRecord(entry).holdsLaterWork);
}

const ends = (record: JournalRecord, direction: Direction): { origin: State | null; target: State } =>
  direction === "undo"
    ? { origin: record.after, target: record.before }
    : { origin: record.before, target: record.after ?? record.before };

/** The present state of everything that reaching `target` could overwrite. */
async function captureFor(
  repo: Repo,
  record: JournalRecord,
  target: State,
  snapshot: Snapshot,
  folder?: string,
): Promise<State> {
  const named = (part: Part): string[] => target[part].map(([name]) => name);
  const filled = (part: Part): string[] => target[part].flatMap(([name, value]) => (value ? name : []));
  const files = unique([...named("files"), ...withFilesInTheWay(repo.top, filled("files"))]);
  const index = unique([...named("index"), ...withClashingEntries(filled("index"), snapshot)]);
  const state = await capture(repo, { files, index, gitFiles: named("gitFiles"), ...record.listed }, folder);
  // An interrupted action never noted what it added, so anything new may be its doing.
  const takesAll = (part: Part): boolean => !record.after || part === "files" || part === "index";
  return restrictedTo(state, (part) =>
    unique([...named(part), ...(takesAll(part) ? state[part].map(([name]) => name) : [])]),
  );
}

function findChangedSince(
  current: State,
  origin: State | null,
  target: State,
  snapshot: Snapshot,
): UndoStep["changedSince"] {
  const changed = cellsByPath(snapshot.changes);
  const isClean = (path: string): boolean => ![path, ...foldersAbove(path)].some((name) => changed.has(name));
  return PARTS.flatMap((part) => {
    const [now, expected] = [slotsOf(current, part), origin ? slotsOf(origin, part) : undefined];
    return differing(current, target, part)
      .filter((name) => {
        const value = expected?.get(name);
        if (value && typeof value === "object" && "clean" in value) return !isClean(name);
        // Git rewrites these on many occasions, and they hold no work.
        const isBookkeeping = part === "gitFiles" && ["ORIG_HEAD", "AUTO_MERGE"].includes(name);
        return !isBookkeeping && (!expected || fingerprint(value) !== fingerprint(now.get(name)));
      })
      .map((name) => ({ part, name }));
  });
}

/** Finds the next step in this direction, or the entry `id`, without changing the repository. */
export async function planStep(
  repo: Repo,
  direction: Direction,
  snapshot: Snapshot,
  id?: number,
): Promise<UndoStep | undefined> {
  if (listEntries(repo).length === 0) return undefined;
  return withJournal(repo, async () => {
    for (let entry = chooseEntry(repo, direction, id); entry; entry = chooseEntry(repo, direction, id)) {
      let record: JournalRecord;
      try {
        record = readRecord(entry);
      } catch (error) {
        if (error instanceof DamagedEntry) setStatus(repo, entry, "damaged");
        throw error;
      }
      const { origin, target } = ends(record, direction);
      const seen = await captureFor(repo, record, target, snapshot);
      const neverBegan =
        !record.after && isEmpty(restrictedTo(seen, (part) => differing(seen, target, part)));
      if (!neverBegan)
        return {
          direction,
          entry,
          record,
          seen,
          changedSince: findChangedSince(seen, origin, target, snapshot),
        };
      removeEntry(repo, entry);
    }
    return undefined;
  });
}

/** What to go back to later: the present, except where an interrupted step has already replaced it. */
function wayBack(current: State, origin: State | null, target: State): State {
  return buildState((part) => {
    const [earlier, goal] = [origin ? slotsOf(origin, part) : undefined, slotsOf(target, part)];
    return [...slotsOf(current, part)].map(([name, value]) => {
      const old = earlier?.get(name);
      const onlyNoted = old && typeof old === "object" && "sha256" in old && !old.saved;
      const alreadyThere = fingerprint(value) === fingerprint(goal.get(name));
      return [name, alreadyThere && old !== undefined && !onlyNoted ? old : value];
    });
  });
}

/** Saves the present, then puts the repository in the step's target state. */
export function applyStep(repo: Repo, step: UndoStep, snapshot: Snapshot): Promise<void> {
  return withJournal(repo, async () => {
    const { direction, record } = step;
    let entry = listEntries(repo).find(({ folder }) => folder === step.entry.folder);
    const { origin, target } = ends(record, direction);
    const current = entry && (await captureFor(repo, record, target, snapshot, entry.folder));
    if (!entry || !current || PARTS.some((part) => differing(current, step.seen, part).length > 0)) {
      throw new Failure((text) => text.actions.changedWhileAsking, 1);
    }
    const toChange = (part: Part): string[] => differing(current, target, part);
    await saveObjects(repo, objectsIn(restrictedTo(current, toChange)), snapshot.branch.oid, entry.folder);
    const here = wayBack(current, origin, target);
    const there = restrictedTo(target, (part) => current[part].map(([name]) => name));
    const holdsLaterWork = (direction === "undo" && step.changedSince.length > 0) || undefined;
    const [before, after] = direction === "undo" ? [there, here] : [here, there];
    writeRecord(entry, { ...record, before, after, holdsLaterWork });
    // The entry counts as done for as long as anything is in between, so that undo can finish the job.
    if (direction === "redo") entry = setStatus(repo, entry, "done");
    await restore(repo, entry.folder, restrictedTo(there, toChange), record.folders);
    if (direction === "undo") setStatus(repo, entry, "undone");
  });
}
