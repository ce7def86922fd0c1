import { statAt } from "../git/disk.js";
import { emptyTree, type Repo } from "../git/repo.js";
import { readLine, read } from "../git/run.js";
import { diffTrees } from "../git/stashes.js";
import { Failure, messageOf } from "../model/failure.js";
import { foldersAbove, unique } from "../model/path.js";
import { parseRawDiff } from "../model/porcelain.js";
import { changesIn, isSubmodule, type Snapshot } from "../model/snapshot.js";
import { capture, objectsIn, saveObjects, type Extent } from "./capture.js";
import { createEntry, removeEntry, setStatus, writeRecord, type Entry } from "./journal.js";
import {
  differing,
  FORMAT_VERSION,
  isEmpty,
  restrictedTo,
  type JournalRecord,
  type Part,
  type State,
} from "./record.js";
import { withClashingEntries, withFilesInTheWay, type Scope } from "./scope.js";

export interface Recorded {
  command: string;
  scope: Scope;
  /** The repository just before the action. */
  snapshot: Snapshot;
}

/** Objects that the action could leave unreachable: staged content and the stash entries it may remove. */
function objectsAtRisk(before: State, { scope, snapshot }: Recorded): string[] {
  const unstagedOnly = new Map(
    changesIn(snapshot.changes, "unstaged").map((change) => [change.path, change.before?.oid]),
  );
  for (const { path } of changesIn(snapshot.changes, "staged")) unstagedOnly.delete(path);
  const index = before.index.filter(([path, entries]) => unstagedOnly.get(path) !== entries?.[0]?.oid);
  return unique([...objectsIn({ index }), ...(scope.stashes ?? []).map((stash) => stash.oid)]);
}

async function begin(repo: Repo, entry: Entry, extent: Extent, action: Recorded): Promise<JournalRecord> {
  const before = await capture(repo, extent, entry.folder, action.snapshot);
  await saveObjects(repo, objectsAtRisk(before, action), action.snapshot.branch.oid, entry.folder);
  const folders = unique(extent.files.flatMap(foldersAbove)).flatMap((folder): JournalRecord["folders"] => {
    const stats = statAt(repo.top, folder);
    return stats?.isDirectory() ? [[folder, stats.mode & 0o7777]] : [];
  });
  const time = new Date().toISOString();
  const listed = { stashes: extent.stashes, history: extent.history };
  const record = {
    version: FORMAT_VERSION,
    time,
    command: action.command,
    before,
    after: null,
    listed,
    folders,
  };
  writeRecord(entry, record);
  return record;
}

/** Files that were clean and that the action rewrote. Their old state is in the old HEAD, so needed no copy. */
async function cleanFilesTouched(
  repo: Repo,
  extent: Extent,
  { branch }: Snapshot,
  startedAt: number,
): Promise<Pick<State, "files" | "index">> {
  const oldHead = branch.oid ?? emptyTree(repo);
  const newHead = (await readLine(repo, ["rev-parse", "-q", "--verify", "HEAD"])) ?? oldHead;
  const known = new Set([...extent.files, ...extent.index]);
  const fromOldHead = ["diff-index", "--raw", "-z", "--no-renames", oldHead, "--"];
  const edits = [
    ...parseRawDiff(await read(repo, fromOldHead)),
    ...(await diffTrees(repo, oldHead, newHead)),
  ];
  const touched = [...new Map(edits.map((edit) => [edit.path, edit])).values()].filter(
    ({ path }) => !known.has(path),
  );
  // A file that is older than the action was not written by it, however its index entry has changed.
  const wasWritten = (path: string): boolean => (statAt(repo.top, path)?.ctimeMs ?? Infinity) >= startedAt;
  return {
    files: touched
      .filter((edit) => !isSubmodule(edit) && wasWritten(edit.path))
      .map(({ path, before }) => [path, before ? { clean: true } : null]),
    index: touched.map(({ path, before }) => [
      path,
      before?.oid ? [{ mode: before.mode, oid: before.oid, stage: 0 }] : null,
    ]),
  };
}

/** Notes the result, and keeps only what the action really changed. */
async function finish(
  repo: Repo,
  entry: Entry,
  record: JournalRecord,
  extent: Extent,
  action: Recorded,
): Promise<void> {
  const extra = action.scope.cleanFiles
    ? await cleanFilesTouched(
        repo,
        extent,
        action.snapshot,
        statAt(entry.folder, "record.json")?.ctimeMs ?? 0,
      )
    : { files: [], index: [] };
  // If it writes no files, any that changed meanwhile were edited by the user, as while a commit message is open.
  const written = action.scope.files ? extra.files : [];
  const wide = {
    ...record.before,
    files: [...record.before.files, ...written],
    index: [...record.before.index, ...extra.index],
  };
  const names = (part: Part): string[] => wide[part].map(([name]) => name);
  const result = await capture(repo, { ...extent, files: names("files"), index: names("index") });
  const changed = (part: Part): string[] => differing(wide, result, part);
  const before = restrictedTo(wide, changed);
  if (isEmpty(before)) return removeEntry(repo, entry);
  writeRecord(entry, { ...record, before, after: restrictedTo(result, changed) });
  if (before.refs.length === 0) return;
  const head = await readLine(repo, ["rev-parse", "-q", "--verify", "HEAD"]);
  await saveObjects(repo, objectsIn({ refs: before.refs }), head ?? null, entry.folder);
}

export interface Recording {
  /** Call this once the action has run. It never throws. */
  finish(): Promise<void>;
}

/** Saves what is in the scope. If this fails, the action must not run. The caller holds the journal's lock. */
export async function startRecording(repo: Repo, action: Recorded): Promise<Recording> {
  const { scope, snapshot } = action;
  let draft: Entry | undefined;
  try {
    const extent: Extent = {
      files: withFilesInTheWay(repo.top, withClashingEntries(scope.files ?? [], snapshot)),
      index: withClashingEntries(scope.index ?? [], snapshot),
      gitFiles: scope.gitFiles ?? [],
      stashes: scope.stashes !== undefined,
      history: scope.history ?? false,
    };
    draft = createEntry(repo);
    const record = await begin(repo, draft, extent, action);
    const entry = setStatus(repo, draft, "done");
    // If this fails the entry stays as an interrupted one, which undo can still take back.
    return { finish: () => finish(repo, entry, record, extent, action).catch(() => undefined) };
  } catch (error) {
    if (draft) removeEntry(repo, draft);
    throw new Failure((text) => text.undo.couldNotSave(messageOf(error, text)), 1);
  }
}
