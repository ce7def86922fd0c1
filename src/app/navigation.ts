import { resolveConflict } from "../actions/resolve.js";
import { git } from "../git/run.js";
import { readStashFiles } from "../git/stashes.js";
import { text } from "../messages/index.js";
import { LANES, stashKey, type Row } from "../model/board.js";
import { cursorOn, nearestCursor, type Cursor } from "../model/cursor.js";
import { focusOn } from "../model/diff-selection.js";
import { stepInDiff, type DiffViewport } from "../view/diff-scroll.js";
import { foldersAbove } from "../model/path.js";
import type { App } from "./app.js";
import { cellAtCursor } from "./derive.js";
import { viewportOf } from "./diffs.js";
import { runAction } from "./run-action.js";
import type { AppState, DiffPane } from "./state.js";

export const scrollDiff = (pane: DiffPane, top: number): DiffPane => ({ ...pane, top, follows: false });

export function toggled<Item>(set: ReadonlySet<Item>, item: Item): Set<Item> {
  const copy = new Set(set);
  if (!copy.delete(item)) copy.add(item);
  return copy;
}

export function moveCursorTo({ store }: App, cursor: Cursor | undefined): void {
  // What an action said stays while its arrow does.
  if (cursor) store.update({ cursor, notice: store.state.flight && store.state.notice });
}

export function changeDiff({ store }: App, change: (pane: DiffPane, view: DiffViewport) => DiffPane): void {
  const { diff } = store.state;
  if (diff) store.update({ diff: change(diff, viewportOf(diff, store.state)) });
}

export function step(app: App, by: number): void {
  const { rows, cursor, preferredLane, diff } = app.store.state;
  const focus = diff?.focus;
  if (focus)
    return changeDiff(app, (pane, view) => {
      const next = stepInDiff(view, focus, by);
      return "top" in next ? scrollDiff(pane, next.top) : { ...pane, ...next, top: view.top, follows: true };
    });
  moveCursorTo(app, nearestCursor(rows, (cursor?.index ?? 0) + by, by > 0 ? 1 : -1, preferredLane));
}

export function stepPage(app: App, direction: 1 | -1): void {
  const { diff, layout } = app.store.state;
  if (diff?.focus && diff.focus.line === undefined)
    changeDiff(app, (pane, { top, height }) => scrollDiff(pane, top + direction * height));
  else step(app, direction * Math.max(1, (diff?.focus ? layout.diff : layout.board)?.height ?? 0));
}

export function stepSideways(app: App, direction: 1 | -1): void {
  const { rows, cursor, diff } = app.store.state;
  if (diff?.focus) return app.store.say(text.diff.wraps);
  const lanes = cellAtCursor(app.store.state)?.row.cells.map(({ lane }) => lane) ?? [];
  const lane = cursor && lanes[lanes.indexOf(cursor.lane) + direction];
  if (!cursor || !lane) return;
  app.store.update({ preferredLane: direction === 1 ? lane : LANES[0] });
  moveCursorTo(app, cursorOn(rows, cursor.index, lane));
}

/** What Enter does on a row. */
export function openingOf(
  row: Row | undefined,
  { board }: AppState,
): "open" | "close" | "resolve" | "diff" | undefined {
  const change = row?.cells[0]?.changes[0];
  if (!row) return undefined;
  if (row.group) return row.group === "open" ? "close" : "open";
  if (row.stash) return row.stashFile ? "diff" : board.openStashes.has(row.stash.oid) ? "close" : "open";
  if (change?.kind === "repository" || (change?.kind === "folder" && change.place === "ignored"))
    return undefined;
  if (change?.kind === "folder" || change?.kind === "open-folder")
    return change.kind === "folder" ? "open" : "close";
  return change?.place === "conflicted" ? "resolve" : "diff";
}

async function toggleRow({ store, live, repo }: App, row: Row): Promise<void> {
  const { board, openFolders } = store.state;
  if (row.group)
    return store.update({ board: { ...board, closedGroups: toggled(board.closedGroups, row.path) } });
  if (row.stash) {
    const openStashes = new Map(board.openStashes);
    if (!openStashes.delete(row.stash.oid))
      openStashes.set(row.stash.oid, await readStashFiles(repo, row.stash));
    return store.update({ board: { ...board, openStashes } });
  }
  store.update({ openFolders: toggled(openFolders, row.path) });
  await live.reread();
}

export function enterDiff(app: App): void {
  app.keys.enqueue(async () => {
    const { store } = app;
    // A refresh may start another load, which cancels this one.
    while (store.state.cursor && !(await app.diffs.load()));
    const pane = store.state.diff;
    if (!pane || !store.state.cursor) return;
    store.update({ diff: { ...pane, focus: focusOn(pane), follows: true }, notice: undefined });
  });
}

export function enter(app: App): void {
  const row = cellAtCursor(app.store.state)?.row;
  const opening = openingOf(row, app.store.state);
  if (opening === "resolve") runAction(app, resolveConflict);
  else if (opening === "diff") enterDiff(app);
  else if (row) app.keys.enqueue(() => toggleRow(app, row));
}

/** Steps out of the innermost thing that the user is in. */
export function goBack(app: App): void {
  const { store } = app;
  const { diff, marks, board, rows } = store.state;
  const focus = diff?.focus;
  if (store.state.previewNext) return store.update({ previewNext: false });
  if (diff && focus) {
    const wider = focus.line === undefined ? undefined : { hunks: focus.hunks, hunk: focus.hunk };
    return store.update({ diff: { ...diff, focus: wider }, notice: undefined });
  }
  if (marks.size > 0) return store.update({ marks: new Set() });
  if (board.filter !== "") return store.update({ board: { ...board, filter: "" } });
  const row = cellAtCursor(store.state)?.row;
  const around = row ? (row.stash ? [stashKey(row.stash)] : [...foldersAbove(row.path), row.path]) : [];
  const index = rows.findLastIndex(
    (each) => around.includes(each.key) && openingOf(each, store.state) === "close",
  );
  store.update({ notice: undefined });
  if (index === -1) return;
  moveCursorTo(app, cursorOn(rows, index));
  enter(app);
}

export function filterRows({ store, keys, dialogs }: App): void {
  const setFilter = (filter: string): void => store.update({ board: { ...store.state.board, filter } });
  keys.enqueue(async () => {
    const offers = [["Enter", text.keys.keepFilter] as const];
    const answer = await dialogs.write({
      title: text.board.filterTitle,
      initial: store.state.board.filter,
      offers,
      onChange: setFilter,
    });
    if (!answer) setFilter("");
  });
}

export function toggleIgnored({ store, keys, live }: App): void {
  keys.enqueue(async () => {
    store.update({ showIgnored: !store.state.showIgnored });
    await live.reread();
    store.say(store.state.showIgnored ? text.board.ignoredShown : text.board.ignoredHidden);
  });
}

export function refresh({ store, keys, live, repo, host }: App): void {
  keys.enqueue(async () => {
    // Background reads never write the index, so this is where its cached file times and folder lists catch up.
    await git(repo, ["status", "--porcelain"]);
    store.say(text.board.refreshed);
    await live.rescan();
    host.repaint();
  });
}
