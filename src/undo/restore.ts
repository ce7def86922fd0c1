import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isRepositoryAt, removeFiles, statAt } from "../git/disk.js";
import { readIndexEntries, writeIndexEntries } from "../git/index-entries.js";
import { areComplete, unpackObjects } from "../git/packs.js";
import { writeRefs } from "../git/ref-values.js";
import type { Repo } from "../git/repo.js";
import { git, isIndexLocked, orFail, waitForIndex, write } from "../git/run.js";
import { readStashes } from "../git/stashes.js";
import { Failure } from "../model/failure.js";
import { joinNul, pathText, type RepoPath } from "../model/path.js";
import { objectsIn, stashSlots } from "./capture.js";
import { placeFile, statFile, unpackFile } from "./saved-files.js";
import type { Slots, StashValue, State } from "./record.js";

const dropStash = async (repo: Repo, position: number): Promise<void> =>
  void orFail(await git(repo, ["stash", "drop", "--quiet", `stash@{${position}}`]));

async function storeStash(repo: Repo, { oid, message, date }: StashValue): Promise<void> {
  // A reflog needs no configured identity, and keeps the entry's date if it is given one.
  const env = { GIT_COMMITTER_DATE: date };
  orFail(await git(repo, ["stash", "store", "--quiet", `--message=${message}`, oid], { env }));
}

/** Git stores only on top, so newer entries are stored again above it before their old copies go. */
async function insertStashes(repo: Repo, slots: Slots<StashValue>): Promise<void> {
  const missing = slots.flatMap(([, value]) => value ?? []).sort((a, b) => a.height - b.height);
  for (const stash of missing) {
    const newer = stashSlots(await readStashes(repo)).slice(stash.height);
    for (const value of [stash, ...newer.map(([, entry]) => entry)]) await storeStash(repo, value);
    const count = (await readStashes(repo)).length;
    const surplus = Math.min(newer.length, count - stash.height - newer.length - 1);
    for (let dropped = 0; dropped < surplus; dropped++) await dropStash(repo, newer.length + 1);
  }
}

async function removeStashes(repo: Repo, slots: Slots<StashValue>): Promise<void> {
  const unwanted = new Set(slots.flatMap(([name, value]) => (value ? [] : name)));
  if (unwanted.size === 0) return;
  const present = stashSlots(await readStashes(repo));
  // Oldest first, so that the positions of the rest stay as they are.
  for (const [name, { height }] of present)
    if (unwanted.has(name)) await dropStash(repo, present.length - 1 - height);
}

async function unpackFiles(folder: string, slots: State["files"]): Promise<Map<RepoPath, string>> {
  const copies = new Map<RepoPath, string>();
  for (const [path, value] of slots)
    if (value && "sha256" in value) copies.set(path, await unpackFile(folder, path, value));
  return copies;
}

async function bringBackObjects(repo: Repo, folder: string, target: State): Promise<void> {
  const oids = objectsIn(target);
  if (await areComplete(repo, oids)) return;
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".pack"))) {
    // A pack cut short by a kill does no harm; the check below is what counts.
    await unpackObjects(repo, join(folder, name)).catch(() => undefined);
  }
  if (!(await areComplete(repo, oids))) throw new Failure((text) => text.undo.objectsGone, 1);
}

function removeTemporaryCopies(folder: string): void {
  for (const name of readdirSync(folder)) if (/\.tmp(\.link)?$/.test(name)) rmSync(join(folder, name));
}

/**
 * Sets every slot in `target`. Whatever can be checked is checked before the first change, and content is
 * added before any is removed, so an interrupted run can simply be run again.
 */
export async function restore(
  repo: Repo,
  folder: string,
  target: State,
  folders: [RepoPath, number][],
): Promise<void> {
  const blocked = target.files.find(
    ([path, value]) => value && statAt(repo.top, path)?.isDirectory() && isRepositoryAt(repo.top, path),
  );
  if (blocked) throw new Failure((text) => text.undo.repositoryInTheWay(pathText(blocked[0])), 1);
  await waitForIndex(repo);
  if (isIndexLocked(repo)) throw new Failure((text) => text.actions.indexLocked, 1);
  await bringBackObjects(repo, folder, target);
  try {
    const areas = [
      { root: repo.top, slots: target.files, copies: await unpackFiles(folder, target.files) },
      { root: repo.gitDir, slots: target.gitFiles, copies: await unpackFiles(folder, target.gitFiles) },
    ];
    await insertStashes(repo, target.stashes);
    // Git takes a file whose size differs from the one it noted as modified, unread. Writing the entry clears the note.
    const noted = [...(await readIndexEntries(repo, [...(areas[0]?.copies.keys() ?? [])]))].filter(
      ([, entries]) => entries.length === 1 && !entries[0]?.intentToAdd,
    );
    orFail(
      await writeIndexEntries(
        repo,
        new Map([...noted, ...target.index.map(([path, entries]) => [path, entries ?? []] as const)]),
      ),
    );
    await writeRefs(repo, new Map(target.refs), "stages: undo or redo");
    const folderModes = new Map(folders);
    for (const { root, slots, copies } of areas) {
      const unwanted = slots.flatMap(([path, value]) => (!value && statFile(root, path) ? path : []));
      removeFiles(root, unwanted, repo.prefix);
      for (const [path, copy] of copies) placeFile(copy, root, path, folderModes);
    }
    const clean = target.files.flatMap(([path, value]) => (value && "clean" in value ? path : []));
    orFail(
      await write(repo, ["checkout-index", "--force", "--index", "-z", "--stdin"], { input: joinNul(clean) }),
    );
    await removeStashes(repo, target.stashes);
  } finally {
    removeTemporaryCopies(folder);
  }
}
