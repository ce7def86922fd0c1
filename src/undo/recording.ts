import { oldestUnpushed } from "../git/commits.js";
import { statAt } from "../git/disk.js";
import { rebaseAutostashes } from "../git/marker-refs.js";
import { readReflogs } from "../git/reflogs.js";
import type { Repo } from "../git/repo.js";
import { readLine } from "../git/run.js";
import { namesOfOneFile } from "../git/spelling.js";
import { Failure, messageOf } from "../model/failure.js";
import type { LongWork } from "../model/long-work.js";
import { foldersAbove, foldersHolding, isFolder, unique, type RepoPath } from "../model/path.js";
import { changesIn, pathsOf, type Snapshot } from "../model/snapshot.js";
import { capture, objectsIn } from "./capture.js";
import type { ContentStore } from "./content-store.js";
import { isSameOnDisk } from "./disk-view.js";
import { EntryContents } from "./entry-contents.js";
import { addToJournalSize, sizeOfFolder } from "./journal-size.js";
import {
  createEntry,
  markRunning,
  moveToFront,
  readRecord,
  removeEntry,
  setStatus,
  writeRecord,
  type Entry,
} from "./journal.js";
import { extentOf, ownEffects, type Run } from "./own-effects.js";
import {
  contentsIn,
  FORMAT_VERSION,
  isEmpty,
  namesOf,
  valuesIn,
  type JournalRecord,
  type Pending,
  type State,
} from "./record.js";
import { readFiles, type FileSlots } from "./saved-files.js";
import { withClashingEntries, type Scope } from "./scope.js";
import type { Found, Survey } from "./survey.js";
import { asPending } from "./version-1.js";

/** If saving the files takes longer than this, they are looked at again for what changed meanwhile. */
const LOOK_AGAIN_AFTER_MS = 300;
/** A pack smaller than this is not worth making again without the objects that turned out to be safe. */
const SMALL_PACK_BYTES = 64 * 1024;

export interface Surveyed {
  scope: Scope;
  survey: Survey;
}

export interface Recorded extends Surveyed {
  command: string;
  /** The repository just before the action. */
  snapshot: Snapshot;
  mayWait: boolean;
  hasGaps: boolean;
  lookAgain(): Promise<Surveyed>;
}

async function saveFiles(
  repo: Repo,
  action: Recorded,
  store: ContentStore,
  work: LongWork,
): Promise<Surveyed & { files: FileSlots }> {
  const start = performance.now();
  const files = await readFiles(repo.top, action.survey.files, store, work);
  if (performance.now() - start < LOOK_AGAIN_AFTER_MS)
    return { scope: action.scope, survey: action.survey, files };
  const { scope, survey } = await action.lookAgain();
  const first = action.survey.files;
  const stale: Found = new Map();
  for (const [path, there] of survey.files)
    if (!first.has(path) || !isSameOnDisk(first.get(path), there)) stale.set(path, there);
  const current = files.filter(([path]) => survey.files.has(path) && !stale.has(path));
  return { scope, survey, files: [...current, ...(await readFiles(repo.top, stale, store, work))] };
}

/** Objects that the action could leave unreachable: staged content, and stash entries that it may remove. */
function objectsAtRisk(before: State, scope: Scope, { changes }: Snapshot): string[] {
  const staged = new Set(changesIn(changes, "staged", "conflicted").flatMap(pathsOf));
  const unstaged = new Map(changesIn(changes, "unstaged").map((change) => [change.path, change.before?.oid]));
  const isInHead = ([path, entries]: State["index"][number]): boolean =>
    !staged.has(path) &&
    (unstaged.has(path) ? unstaged.get(path) === entries?.[0]?.oid : scope.cleanFiles === true);
  // Only a command that is not known could both delete a ref and prune its commits.
  const refs =
    scope.otherRefs === "all" ? before.refs.filter(([ref]) => !ref.startsWith("refs/remotes/")) : [];
  return unique([
    ...objectsIn({ index: before.index.filter((slot) => !isInHead(slot)), refs }),
    ...(scope.dropsStashes ?? []),
  ]);
}

function modesOfFolders(repo: Repo, paths: readonly RepoPath[]): JournalRecord["folders"] {
  const folders = foldersHolding(paths);
  for (const [, ...otherNames] of namesOfOneFile(repo.top, folders))
    for (const name of otherNames) folders.delete(name);
  return [...folders].flatMap((folder): JournalRecord["folders"] => {
    const stats = statAt(repo.top, folder);
    return stats?.isDirectory() ? [[folder, stats.mode & 0o7777]] : [];
  });
}

async function save(repo: Repo, entry: Entry, action: Recorded, work: LongWork): Promise<Saved> {
  const { command, snapshot, mayWait } = action;
  const contents = new EntryContents(repo, entry);
  const { scope, survey, files } = await saveFiles(repo, action, contents.incoming, work);
  const extent = extentOf(
    repo,
    scope,
    withClashingEntries(scope.index ?? [], snapshot),
    scope.gitFiles ?? [],
  );
  const before: State = { files, ...(await capture(repo, extent, contents.incoming, snapshot)) };
  const packed = objectsAtRisk(before, scope, snapshot);
  const onRemotes =
    scope.otherRefs === "all" ? valuesIn(before.refs.filter(([ref]) => ref.startsWith("refs/remotes/"))) : [];
  const deletesBranches = scope.otherRefs === "all" || scope.otherRefs === "branches";
  const record: Saved["record"] = {
    version: FORMAT_VERSION,
    time: new Date().toISOString(),
    command,
    branch: snapshot.branch.name,
    hasGaps: action.hasGaps || undefined,
    before,
    after: null,
    pending: {
      scope: { ...scope, files: scope.files && [], index: undefined },
      head: snapshot.branch.oid,
      mayWait,
      leftOut: [...survey.tooLarge.keys(), ...survey.unreadable.keys()],
      autostashes: scope.history ? rebaseAutostashes(repo) : [],
    },
    folders: modesOfFolders(repo, namesOf(before, "files")),
    packs: await contents.saveObjects(packed, [snapshot.branch.oid, ...onRemotes]),
    reflogs: deletesBranches
      ? await readReflogs(
          repo,
          namesOf(before, "refs").filter((ref) => ref.startsWith("refs/heads/")),
        )
      : [],
  };
  work.signal.throwIfAborted();
  const holdsContent = contentsIn(record).size > 0;
  writeRecord(entry, record, holdsContent);
  if (holdsContent) addToJournalSize(repo, sizeOfFolder(entry.folder));
  return { record, found: survey.files, packed };
}

interface Saved {
  record: JournalRecord & { pending: Pending };
  found?: Found;
  /** The objects that the record's packs were made for. */
  packed?: string[];
}

async function packsStillNeeded(
  contents: EntryContents,
  { record, packed }: Saved,
  before: State,
): Promise<string[]> {
  const { packs = [], pending } = record;
  if (!packed) return packs;
  const used = new Set(objectsIn(before));
  const needed = packed.filter((oid) => used.has(oid));
  if (needed.length === 0) return [];
  if (
    needed.length === packed.length ||
    packs.every((pack) => (contents.locate(pack)?.size ?? 0) < SMALL_PACK_BYTES)
  )
    return packs;
  // This fails if the action has pruned the objects, and then the first pack is the only copy.
  return contents.saveObjects(needed, [pending.head]).catch(() => packs);
}

/** For each branch that the action added commits to, the oldest of them that no remote has. */
async function unpushedCommits(
  repo: Repo,
  before: State,
  after: State,
  { scope, head }: Pending,
): Promise<string[]> {
  const was = new Map(before.refs);
  const oldest: (string | undefined)[] = [];
  for (const [ref, tip] of scope.history ? after.refs : [])
    if (tip && ref.startsWith("refs/heads/"))
      oldest.push(await oldestUnpushed(repo, tip, [was.get(ref) ?? [], head ?? []].flat()));
  return oldest.filter((oid) => oid !== undefined);
}

/** The folders above these paths that were there before the action, even if it was not foreseen to write in them. */
function foldersBefore(
  repo: Repo,
  record: JournalRecord,
  paths: RepoPath[],
  startedAt: number,
): JournalRecord["folders"] {
  const above = foldersHolding(paths);
  // The record knows which of these were there. Their age would mislead, as a folder keeps it when it is renamed.
  const lookedAt = foldersHolding(namesOf(record.before, "files"));
  const existed = new Set(record.folders.map(([folder]) => folder));
  const isInNewFolder = (folder: RepoPath): boolean =>
    foldersAbove(folder).some((outer) => lookedAt.has(outer) && !existed.has(outer));
  const isOlder = ([folder]: [RepoPath, number]): boolean =>
    !lookedAt.has(folder) &&
    !isInNewFolder(folder) &&
    (statAt(repo.top, folder)?.birthtimeMs || Infinity) < startedAt;
  return [
    ...new Map([
      ...modesOfFolders(repo, paths).filter(isOlder),
      ...record.folders.filter(([folder]) => above.has(folder)),
    ]),
  ];
}

/** Git also removes a folder whose files the user had already deleted, and no file that comes back would make it again. */
function emptyFoldersGone(repo: Repo, { folders }: JournalRecord, before: State): JournalRecord["folders"] {
  const names = namesOf(before, "files");
  const covered = new Set([...names.filter(isFolder), ...foldersHolding(names)]);
  return folders.filter(([folder]) => !covered.has(folder) && !statAt(repo.top, folder));
}

/** The record is written just before the action begins, and not again until it has ended. */
const startOf = (entry: Entry): number => statAt(entry.folder, "record.json")?.ctimeMs ?? 0;

/** Cuts an entry down to what its action really changed. Undefined if that is nothing, and the entry is then gone. */
async function conclude(
  repo: Repo,
  entry: Entry,
  saved: Saved,
  exitCode?: number,
): Promise<JournalRecord | undefined> {
  const { record, found } = saved;
  const { pending } = record;
  const run: Run = { startedAt: startOf(entry), found, exitCode };
  const { before, after } = await ownEffects(repo, record.before, pending, run);
  for (const [folder, mode] of emptyFoldersGone(repo, record, before)) {
    before.files.push([folder, { folder: true, mode }]);
    after.files.push([folder, null]);
  }
  if (isEmpty(before)) return void removeEntry(repo, entry);

  const contents = new EntryContents(repo, entry);
  const now = new Map(after.refs);
  const unreachable = [
    ...objectsIn({ refs: before.refs }),
    ...(before.gitFiles.length > 0 ? pending.autostashes : []),
  ];
  const head =
    unreachable.length > 0 ? await readLine(repo, ["rev-parse", "-q", "--verify", "HEAD"]) : undefined;
  const concluded: JournalRecord = {
    ...record,
    version: FORMAT_VERSION,
    before,
    after,
    pending: undefined,
    interrupted: exitCode === undefined || undefined,
    folders: foldersBefore(repo, record, namesOf(before, "files"), run.startedAt),
    packs: [
      ...(await packsStillNeeded(contents, saved, before)),
      ...(await contents.saveObjects(unreachable, [head]).catch(() => [])),
    ],
    reflogs: record.reflogs?.filter(([ref]) => now.get(ref) === null),
    unpushed: await unpushedCommits(repo, before, after, pending),
  };
  await contents.commit(concluded);
  return concluded;
}

/** The same for an action that was killed before it could be concluded. */
export const concludeInterrupted = async (
  repo: Repo,
  entry: Entry,
  record: JournalRecord,
): Promise<JournalRecord | undefined> =>
  conclude(repo, entry, {
    record: record.pending ? { ...record, pending: record.pending } : await asPending(repo, record),
  });

export interface Recording {
  /** The files that were saved, and those that could not be. */
  survey: Survey;
  /** By the clock that gives files their times. */
  startedAt: number;
  /** Call this under the lock once the action has run. If it fails, undo treats the action as interrupted. */
  finish(exitCode: number): Promise<void>;
  /** Call this in any case, to say that the action is no longer running. */
  end(): void;
  /** Notes what went without having been saved, so that undo does not claim to have brought it back. */
  noteLost(names: string[]): void;
}

/** Saves what is in the scope. If this fails, the action must not run. The caller holds the journal's lock. */
export async function startRecording(repo: Repo, action: Recorded, work: LongWork): Promise<Recording> {
  let entry: Entry | undefined;
  let saved: Saved;
  try {
    entry = createEntry(repo);
    saved = await save(repo, entry, action, work);
    if (action.mayWait) markRunning(entry, true);
    entry = setStatus(repo, entry, "done");
  } catch (error) {
    if (entry) removeEntry(repo, entry);
    throw new Failure((text) => text.undo.couldNotSave(messageOf(error, text)), 1);
  }
  return {
    survey: { ...action.survey, files: saved.found ?? action.survey.files },
    startedAt: startOf(entry),
    async finish(exitCode) {
      const isKept = entry && (await conclude(repo, entry, saved, exitCode));
      // Other actions may have come and gone while it waited, and this one is now the latest.
      entry = entry && isKept ? (action.mayWait ? moveToFront(repo, entry) : entry) : undefined;
    },
    end: () => void (entry && action.mayWait && markRunning(entry, false)),
    noteLost: (lost) => void (entry && writeRecord(entry, { ...readRecord(entry), lost }, true)),
  };
}
