import { hasMovableLines } from "../actions/lines.js";
import { statAt } from "../git/disk.js";
import { readDiff } from "../git/read-diffs.js";
import type { Repo } from "../git/repo.js";
import { readStashFiles } from "../git/stashes.js";
import { untrackedInside } from "../git/status.js";
import type { Cell, Row } from "../model/rows.js";
import type { DiffSide, LoadedDiff, Versions } from "../model/diff-selection.js";
import type { TextDiff } from "../model/diff.js";
import { isFolder } from "../model/path.js";
import { isIntentToAdd, stashName, SYMLINK_MODE, type Change } from "../model/snapshot.js";
import { letterOf } from "../view/row-label.js";

function sidesOf({ place, before }: Change): [DiffSide, DiffSide] {
  if (place === "staged") return ["commit", "index"];
  if (place === "conflicted") return ["ours", "disk"];
  return [before ? "index" : "nothing", "disk"];
}

/** What the diff pane shows for a cell: its diff or, for a folder or a stash entry, its files. */
export async function readCellDiff(
  repo: Repo,
  row: Row,
  { changes }: Cell,
  signal: AbortSignal,
): Promise<LoadedDiff> {
  const { stash, stashFile, path } = row;
  const listing = (name: string, files: { letter: string; path: string }[]): LoadedDiff => ({
    path: name,
    body: { kind: "files", files },
    movable: false,
  });
  if (stash && stashFile) {
    const body = await readDiff(repo, stashFile, false, signal);
    return {
      path,
      sides: [stashFile.untracked ? "nothing" : "stash-base", "stash"],
      edit: stashFile,
      body,
      movable: false,
    };
  }
  if (stash) {
    const files = await readStashFiles(repo, stash);
    return listing(
      stashName(stash),
      files.map((file) => ({ path: file.path, letter: file.untracked ? "?" : letterOf(file) })),
    );
  }
  const [change] = changes;
  if (row.group || !change)
    return listing(
      path,
      changes.map((each) => ({ path: each.path, letter: letterOf(each) })),
    );
  if (isFolder(change.path)) {
    if (change.kind === "repository") return { path, body: { kind: "repository" }, movable: false };
    if (change.place === "ignored") return { path, body: { kind: "ignored" }, movable: false };
    const inside = await untrackedInside(repo, [change.path]);
    return listing(
      path,
      inside.map((file) => ({ path: file, letter: "?" })),
    );
  }
  const isNewLink =
    !change.after && change.place !== "staged" && statAt(repo.top, change.path)?.isSymbolicLink();
  const edit = isNewLink ? { ...change, after: { mode: SYMLINK_MODE } } : change;
  return {
    path,
    sides: sidesOf(change),
    edit: change.place === "conflicted" ? undefined : edit,
    body: await readDiff(repo, change, change.place !== "staged", signal),
    movable: hasMovableLines(edit),
  };
}

/** A row's file in the last commit, the staging area and on disk. */
export async function readVersions(repo: Repo, row: Row, signal: AbortSignal): Promise<Versions> {
  const changes = row.cells.flatMap((cell) => cell.changes);
  const staged = changes.find(({ place }) => place === "staged");
  const onDisk = changes.find(({ place }) => place !== "staged");
  const inCommit = staged
    ? staged.before !== undefined
    : onDisk?.before !== undefined && !isIntentToAdd(onDisk);
  const inIndex = staged ? staged.after !== undefined : inCommit;
  const present: Versions["present"] = [inCommit, inIndex, onDisk ? onDisk.kind !== "deleted" : inIndex];
  if (row.stash || isFolder(row.path) || onDisk?.place === "conflicted") return { present };
  // A name that `git add -N` recorded has no content in the staging area, whatever file git takes it to come from.
  const unstaged = onDisk && isIntentToAdd(onDisk) ? { path: onDisk.path, after: onDisk.after } : onDisk;
  const bodies = await Promise.all([
    staged && readDiff(repo, staged, false, signal),
    unstaged && readDiff(repo, unstaged, true, signal),
  ]);
  if (bodies.some((body) => body && body.kind !== "text")) return { present };
  // A change of name or mode alone has no lines, and so the same content on both sides.
  const [first, second] = (bodies as (TextDiff | undefined)[]).map((body) =>
    body?.lines.length ? body : undefined,
  );
  return { present, texts: [first, second] };
}
