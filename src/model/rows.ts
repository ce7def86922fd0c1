import type { Move } from "./moves.js";
import { comparePaths, foldersAbove, isFolder, pathText, type RepoPath } from "./path.js";
import type { Change, Place, Snapshot, Stash, StashFile } from "./snapshot.js";
import { listsUntracked } from "./untracked-listing.js";

export const COLUMNS = ["untracked", "unstaged", "staged"] as const;
export type ColumnName = (typeof COLUMNS)[number];

/** Where the cursor can be: in a column, or in the list of stash entries. */
export const LANES = [...COLUMNS, "stash"] as const;
export type Lane = (typeof LANES)[number];

const COLUMN_OF = {
  untracked: "untracked",
  ignored: "untracked",
  unstaged: "unstaged",
  conflicted: "unstaged",
  staged: "staged",
  stash: undefined,
  commit: undefined,
  discarded: undefined,
} as const satisfies Record<Place, ColumnName | undefined>;

/** The column in which a place is drawn, if it is on the board. */
export const columnOf = <Given extends Place>(place: Given): (typeof COLUMN_OF)[Given] => COLUMN_OF[place];

export interface Counts extends Partial<Record<Place, number>> {
  /** Git was not asked for untracked files, so their number is not known. */
  untrackedUnknown?: boolean;
}

export function countPlaces(changes: readonly Change[], snapshot: Snapshot | undefined): Counts {
  const counts: Counts = { stash: snapshot?.stashes.length ?? 0 };
  if (snapshot && !listsUntracked(snapshot)) counts.untrackedUnknown = true;
  for (const { place, kind } of changes) if (kind !== "open-folder") counts[place] = (counts[place] ?? 0) + 1;
  return counts;
}

export interface Cell {
  lane: Lane;
  /** One change, or for a folder of the tree, all that are inside it. */
  changes: Change[];
}

export interface Row {
  /** The path; for a stash row, something that no path can be. */
  key: string;
  path: RepoPath;
  /** The part of the path that the rows above do not already give. */
  label: RepoPath;
  depth: number;
  /** In lane order. A row with none only carries an arrow, and the cursor skips it. */
  cells: Cell[];
  /** Set on a folder of the tree. */
  group?: "open" | "closed";
  stash?: Stash;
  stashFile?: StashFile;
}

export interface BoardOptions {
  filter: string;
  tree: boolean;
  closedGroups: ReadonlySet<RepoPath>;
  openStashes: ReadonlyMap<string, StashFile[]>;
}

export const FLAT_BOARD: BoardOptions = {
  filter: "",
  tree: false,
  closedGroups: new Set(),
  openStashes: new Map(),
};

/** A filter is plain text, and ignores case unless it has a capital. An accent matches however it is encoded. */
function matcher(filter: string): (text: string) => boolean {
  const wanted = filter.normalize();
  return wanted === wanted.toLowerCase()
    ? (text) => text.normalize().toLowerCase().includes(wanted)
    : (text) => text.normalize().includes(wanted);
}

export function filterChanges(all: Change[], filter: string): Change[] {
  const changes = all.filter((change) => !change.hidden && !change.unlisted);
  if (filter === "") return changes;
  const matches = matcher(filter);
  return changes.filter(
    ({ path, from }) => matches(pathText(path)) || (from !== undefined && matches(pathText(from))),
  );
}

function addChange(row: Row, change: Change): void {
  const lane = columnOf(change.place);
  const cell = row.cells.find((existing) => existing.lane === lane);
  if (cell) cell.changes.push(change);
  else {
    row.cells.push({ lane, changes: [change] });
    row.cells.sort((a, b) => LANES.indexOf(a.lane) - LANES.indexOf(b.lane));
  }
}

function rowAt(rows: Map<RepoPath, Row>, path: RepoPath): Row {
  let row = rows.get(path);
  if (!row) rows.set(path, (row = { key: path, path, label: path, depth: 0, cells: [] }));
  return row;
}

/** Adds a row for each folder, except one whose only content is another folder. */
function addGroups(rows: Map<RepoPath, Row>, closed: ReadonlySet<RepoPath>): void {
  const leaves = [...rows.values()].map((row) => ({
    path: row.path,
    changes: row.cells.flatMap((cell) => cell.changes),
  }));
  const children = new Map<RepoPath, Set<RepoPath>>();
  for (const { path } of leaves) {
    foldersAbove(path).forEach((folder, depth, all) => {
      children.set(folder, (children.get(folder) ?? new Set<RepoPath>()).add(all[depth + 1] ?? path));
    });
  }
  const isGroup = (folder: RepoPath): boolean => {
    const inside = children.get(folder) ?? new Set<RepoPath>();
    return inside.size > 1 || !children.has(inside.values().next().value ?? "");
  };
  for (const { path, changes } of leaves) {
    let hidden = false;
    for (const folder of foldersAbove(path).filter(isGroup)) {
      const group = rowAt(rows, folder);
      const listedByGit = group.cells[0]?.changes[0]?.path === folder;
      if (!listedByGit) group.group = closed.has(folder) ? "closed" : "open";
      for (const change of changes)
        if (!listedByGit || change.place !== "untracked") addChange(group, change);
      hidden = group.group === "closed";
      if (hidden) break;
    }
    if (hidden) rows.delete(path);
  }
}

/** Shortens the label of a row that sits under its open folder's row. */
function indent(sorted: Row[]): void {
  const open: Row[] = [];
  for (const row of sorted) {
    while (open.length > 0 && !row.path.startsWith(open.at(-1)?.path ?? "")) open.pop();
    row.depth = open.length;
    row.label = row.path.slice(open.at(-1)?.path.length ?? 0);
    if (row.group === "open" || row.cells[0]?.changes[0]?.kind === "open-folder") open.push(row);
  }
}

export const stashKey = (stash: Stash): string => `\0${stash.oid}`;

function stashRows(stashes: Stash[], options: BoardOptions, leaving: readonly Stash[]): Row[] {
  const matches = matcher(options.filter);
  const cells: Cell[] = [{ lane: "stash", changes: [] }];
  const rowFor = (stash: Stash): Row => ({
    key: stashKey(stash),
    path: "",
    label: "",
    depth: 0,
    cells,
    stash,
  });
  const entries = stashes.filter((stash) => matches(stash.message)).map(rowFor);
  // The same commit can be stored twice.
  entries.forEach(
    (row, at) => void (entries.findIndex(({ key }) => key === row.key) < at && (row.key += ` ${at}`)),
  );
  for (const stash of leaving) {
    if (!stashes.some(({ oid }) => oid === stash.oid))
      entries.splice(stash.position, 0, { ...rowFor(stash), cells: [] });
  }
  return entries.flatMap((row) => {
    const files = (row.cells.length > 0 && options.openStashes.get(row.stash?.oid ?? "")) || [];
    const fileRow = (file: StashFile): Row => ({
      ...row,
      key: `${row.key}\0${file.path}`,
      path: file.path,
      label: file.path,
      depth: 1,
      stashFile: file,
    });
    return [row, ...files.map(fileRow)];
  });
}

/** The key of the row that stands for a path: its own, or that of the closed folder it is in. */
export function keyShowing(path: RepoPath, find: (key: string) => Row | undefined): string | undefined {
  if (find(path)) return path;
  return foldersAbove(path).findLast((folder) => {
    const row = find(folder);
    return row && (row.group === "closed" || row.cells[0]?.changes[0]?.kind === "folder");
  });
}

/** One row per path, then the stash. A path or an entry that has just left keeps a row while its arrow shows. */
export function buildRows(
  snapshot: Snapshot,
  options: BoardOptions,
  flying: readonly Move[] = [],
  popped?: Stash,
): Row[] {
  const rows = new Map<RepoPath, Row>();
  for (const change of filterChanges(snapshot.changes, options.filter))
    addChange(rowAt(rows, change.path), change);
  const matches = matcher(options.filter);
  const hidden = new Set(snapshot.changes.flatMap((change) => (change.hidden ? change.path : [])));
  for (const { path, stash } of flying) {
    if (!stash && !hidden.has(path) && matches(pathText(path)) && !keyShowing(path, (key) => rows.get(key)))
      rowAt(rows, path);
  }
  if (options.tree) addGroups(rows, options.closedGroups);
  const sorted = [...rows.values()].sort((a, b) => comparePaths(a.path, b.path));
  if (sorted.some((row) => isFolder(row.path))) indent(sorted);
  const dropped = flying.flatMap(({ stash, to }) => (stash && to === "discarded" ? stash : []));
  return [
    ...sorted,
    ...stashRows(snapshot.stashes, options, dropped.length > 0 || !popped ? dropped : [popped]),
  ];
}

export function movesByRow(rows: readonly Row[], moves: readonly Move[]): Map<string, Move[]> {
  const byKey = new Map<string, Move[]>();
  if (moves.length === 0) return byKey;
  const index = new Map(rows.map((row) => [row.key, row]));
  for (const move of moves) {
    const key = move.stash ? stashKey(move.stash) : keyShowing(move.path, (wanted) => index.get(wanted));
    if (key === undefined) continue;
    const known = byKey.get(key) ?? [];
    if (!known.some(({ from, to }) => from === move.from && to === move.to)) byKey.set(key, [...known, move]);
  }
  return byKey;
}
