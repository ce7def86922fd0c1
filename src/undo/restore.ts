import { chmodSync, mkdirSync, rmdirSync, rmSync } from "node:fs";
import { isRepositoryAt, onDisk, removeFiles } from "../git/disk.js";
import { readIndexEntries, writeIndexEntries } from "../git/index-entries.js";
import { writeLocalSetting } from "../git/local-settings.js";
import { BOOKKEEPING_REFS, REBASE_AUTOSTASH_FILES } from "../git/marker-refs.js";
import { ownPath } from "../git/own-folder.js";
import { areComplete } from "../git/packs.js";
import { writeRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { isIndexLocked, orFail, waitForIndex, write } from "../git/run.js";
import { Failure } from "../model/failure.js";
import { pastStopping, type LongWork } from "../model/long-work.js";
import { foldersHolding, isFolder, joinNul, pathText, type RepoPath } from "../model/path.js";
import { objectsIn } from "./capture.js";
import { DiskView } from "./disk-view.js";
import type { EntryContents } from "./entry-contents.js";
import type { JournalRecord, State } from "./record.js";
import { addToStash, trimStash } from "./restore-stash.js";
import { makeFolders, placeFile, unpackFile } from "./saved-files.js";

const REASON = "stages: undo or redo";

export interface Restoration {
  record: JournalRecord;
  contents: EntryContents;
  /** The slots to set. */
  target: State;
  /** Folders that were there in the target state, so that emptying them must not remove them. */
  keptFolders: readonly RepoPath[];
}

/** Saved files, ready to be moved into the work tree or the git folder. */
interface Unpacked {
  root: string;
  slots: State["files"];
  copies: Map<RepoPath, string>;
}

function refuseIfRepositoryInTheWay(repo: Repo, { files }: State): void {
  const [disk, names] = [new DiskView(repo.top), files.map(([path]) => path)];
  const isRemovedToo = (path: RepoPath): boolean =>
    names.some((name) => name === `${path}/.git` || name.startsWith(`${path}/.git/`));
  const [blocked] =
    files.find(
      ([path, value]) =>
        value &&
        !isFolder(path) &&
        disk.slot(`${path}/`) &&
        isRepositoryAt(repo.top, path) &&
        !isRemovedToo(path),
    ) ?? [];
  if (blocked) throw new Failure((text) => text.undo.repositoryInTheWay(pathText(blocked)), 1);
}

async function bringBackObjects(repo: Repo, { record, contents, target }: Restoration): Promise<void> {
  const oids = [...objectsIn(target), ...(record.rebuiltStash ?? []).map(({ oid }) => oid)];
  const hasAutostash = target.gitFiles.some(
    ([path, value]) => value && REBASE_AUTOSTASH_FILES.includes(path),
  );
  if (!hasAutostash && (await areComplete(repo, oids))) return;
  await contents.unpackObjects(record);
  if (!(await areComplete(repo, oids))) throw new Failure((text) => text.undo.objectsGone, 1);
}

async function unpack(
  root: string,
  slots: State["files"],
  into: string,
  contents: EntryContents,
  work: LongWork,
): Promise<Unpacked> {
  const copies = new Map<RepoPath, string>();
  for (const [at, [path, value]] of slots.entries()) {
    if (value && "sha256" in value)
      copies.set(path, await unpackFile(into, path, value, contents.locateFile(value)));
    await work.advance(at + 1, slots.length);
  }
  return { root, slots, copies };
}

async function restoreIndex(repo: Repo, { index }: State, rewritten: RepoPath[]): Promise<void> {
  // Git takes a file whose size differs from the one it noted as modified, unread. Writing the entry clears the note.
  const noted = [...(await readIndexEntries(repo, rewritten))].filter(
    ([, entries]) => entries.length === 1 && !entries[0]?.intentToAdd,
  );
  orFail(
    await writeIndexEntries(
      repo,
      new Map([...noted, ...index.map(([path, entries]) => [path, entries ?? []] as const)]),
    ),
  );
}

async function restoreRefs(repo: Repo, { target, record }: Restoration): Promise<void> {
  const isBookkeeping = ([name]: State["refs"][number]): boolean => BOOKKEEPING_REFS.includes(name);
  await writeRefs(repo, new Map(target.refs.filter((slot) => !isBookkeeping(slot))), REASON, record.reflogs);
  // What these point to is not saved, and may have been pruned.
  await writeRefs(repo, new Map(target.refs.filter(isBookkeeping)), REASON).catch(() => undefined);
}

function removeUnwanted(repo: Repo, { root, slots }: Unpacked): void {
  const disk = new DiskView(root);
  const unwanted = slots.flatMap(([path, value]) => (!value && disk.slot(path) ? path : []));
  removeFiles(
    root,
    unwanted.filter((path) => !isFolder(path)),
    repo.prefix,
  );
  const folders = unwanted.filter(isFolder);
  for (const folder of [...folders, ...foldersHolding(folders)].sort().reverse()) {
    try {
      if (folder !== repo.prefix) rmdirSync(onDisk(root, folder));
    } catch {
      // It still holds something.
    }
  }
}

async function placeFiles(
  { root, slots, copies }: Unpacked,
  kept: readonly RepoPath[],
  modes: JournalRecord["folders"],
  work: LongWork,
): Promise<void> {
  const empty = slots.flatMap(([path, value]): JournalRecord["folders"] =>
    value && "folder" in value ? [[path, value.mode]] : [],
  );
  const names = empty.map(([folder]) => folder);
  const made = new Set(
    makeFolders(root, [...foldersHolding([...copies.keys(), ...names, ...kept]), ...names, ...kept]),
  );
  for (const [at, [path, copy]] of [...copies].entries()) {
    placeFile(copy, root, path);
    await work.advance(at + 1, copies.size);
  }
  // Last and innermost first, since a folder may be read-only.
  for (const [folder, mode] of [...modes.filter(([path]) => made.has(path)), ...empty].sort().reverse())
    chmodSync(onDisk(root, folder), mode);
}

/**
 * Sets every slot in the target. Whatever can be checked is checked before `beforeFirstChange` is called, and
 * content is added before any is removed, so an interrupted run can simply be run again.
 */
export async function restore(
  repo: Repo,
  restoration: Restoration,
  work: LongWork,
  beforeFirstChange: () => Promise<void>,
): Promise<void> {
  const { record, contents, target, keptFolders } = restoration;
  refuseIfRepositoryInTheWay(repo, target);
  await waitForIndex(repo);
  if (isIndexLocked(repo)) throw new Failure((text) => text.actions.indexLocked, 1);
  await bringBackObjects(repo, restoration);
  const unpacked = ownPath(repo, "unpacked");
  mkdirSync(unpacked, { recursive: true, mode: 0o700 });
  try {
    const workTree = await unpack(repo.top, target.files, unpacked, contents, work);
    const gitFolder = await unpack(repo.gitDir, target.gitFiles, unpacked, contents, work);
    work.signal.throwIfAborted();
    await beforeFirstChange();
    if (record.rebuiltStash) await addToStash(repo, record.rebuiltStash);
    await restoreIndex(repo, target, [...workTree.copies.keys()]);
    await restoreRefs(repo, restoration);
    for (const [key, values] of target.settings) await writeLocalSetting(repo, key, values ?? []);
    for (const area of [workTree, gitFolder]) removeUnwanted(repo, area);
    await placeFiles(workTree, keptFolders, record.folders, pastStopping(work));
    await placeFiles(gitFolder, [], [], pastStopping(work));
    const clean = target.files.flatMap(([path, value]) => (value && "clean" in value ? path : []));
    orFail(
      await write(repo, ["checkout-index", "--force", "--index", "-z", "--stdin"], { input: joinNul(clean) }),
    );
    if (record.rebuiltStash) await trimStash(repo, record.rebuiltStash);
  } finally {
    rmSync(unpacked, { recursive: true, force: true });
  }
}
