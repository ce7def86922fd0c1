import type { Prompter } from "../src/actions/action.js";
import type { Repo } from "../src/git/repo.js";
import { git } from "../src/git/run.js";
import { readStashFiles } from "../src/git/stashes.js";
import type { ControlId, KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { PaneKey } from "../src/keys/step-keys.js";
import { LANES, stashKey, type Row } from "../src/model/rows.js";
import { cursorOn, nearestCursor, type Cursor } from "../src/model/cursor.js";
import { foldersAbove } from "../src/model/path.js";
import type { BoardState } from "../src/state/board-reducer.js";
import { said, type Store } from "../src/state/create-store.js";
import { cellAtCursor, openingOf } from "../src/state/selectors.js";
import type { Conflicts } from "./use-conflicts.js";
import type { Diff } from "./use-diff.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";
import type { Terminal } from "./use-terminal.js";

interface Options {
  repo: Repo;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  screen: Pick<Screen, "now">;
  ask: Prompter;
  conflicts: Pick<Conflicts, "enter">;
  diff: Pick<Diff, "enter">;
  terminal: Pick<Terminal, "repaint">;
}

type BoardKey = Extract<
  ControlId,
  PaneKey | "open" | "filter" | "tree" | "showIgnored" | "showUntracked" | "preview" | "refresh"
>;

/** The rows, the cursor, the marks and the filter, with the keys that change them. */
export function useBoard(store: Store, options: Options): BoardState & { keys: KeyHandlers<BoardKey> } {
  const { repo, queries, keyQueue, screen, ask } = options;
  const { dispatch } = store;
  const text = useMessages();
  const boardNow = (): BoardState => store.getState().board;

  /** After a visit to an arrow the board scrolls back, unless the cursor has moved to a row that is in view there. */
  function topFor({ index }: Cursor): number {
    const { scroll, layout } = screen.now();
    return index >= scroll.shown && index < scroll.shown + (layout.board?.height ?? 0)
      ? scroll.shown
      : scroll.home;
  }

  function rowBy(by: number): Cursor | undefined {
    const { rows, cursor, preferredLane } = boardNow();
    return nearestCursor(rows, (cursor?.index ?? 0) + by, by > 0 ? 1 : -1, preferredLane);
  }

  const moveTo = (cursor: Cursor | undefined): void =>
    cursor && dispatch({ type: "cursorMoved", cursor, top: topFor(cursor) });
  const stepPage = (direction: 1 | -1): void =>
    moveTo(rowBy(direction * Math.max(1, screen.now().layout.board?.height ?? 0)));

  function stepSideways(direction: 1 | -1): void {
    const board = boardNow();
    const at = cellAtCursor(board);
    const lane = at?.row.cells[at.row.cells.indexOf(at.cell) + direction]?.lane;
    const cursor = lane && cursorOn(board.rows, board.cursor?.index ?? -1, lane);
    if (!cursor) return dispatch(said(text.board.noCellThere));
    dispatch({
      type: "cursorMoved",
      cursor,
      top: topFor(cursor),
      preferredLane: direction === 1 ? lane : LANES[0],
    });
  }

  function mark(): void {
    const row = cellAtCursor(boardNow())?.row;
    dispatch(!row || row.stash ? said(text.actions.noFile) : { type: "markToggled", key: row.key });
  }

  function extendMarks(by: 1 | -1): void {
    const [from, to] = [boardNow().cursor, rowBy(by)];
    // Stash entries cannot be marked, so among them this only moves, and the last file is where marking ends.
    if (!from || !to || from.lane === "stash") return moveTo(to);
    const cursor = to.lane === "stash" ? from : to;
    dispatch({ type: "marksExtended", cursor, top: topFor(cursor) });
  }

  async function openOrClose({ group, stash, path }: Row): Promise<void> {
    if (group) return dispatch({ type: "groupToggled", path });
    if (stash && boardNow().options.openStashes.has(stash.oid))
      return dispatch({ type: "stashClosed", oid: stash.oid });
    if (stash)
      return dispatch({ type: "stashOpened", oid: stash.oid, files: await readStashFiles(repo, stash) });
    dispatch({ type: "folderToggled", path });
    await queries.reread();
  }

  function open(): void {
    const row = cellAtCursor(boardNow())?.row;
    const opening = openingOf(row, boardNow());
    if (!row || !opening) dispatch(said(text.board.nothingToOpen));
    else if (opening === "resolve") options.conflicts.enter();
    else if (opening === "diff") options.diff.enter();
    else keyQueue.enqueue(() => openOrClose(row));
  }

  /** Steps out of the innermost thing that the user is in. */
  function back(): void {
    const { board, diff } = store.getState();
    if (board.marks.size > 0) return dispatch({ type: "marksCleared" });
    if (board.options.filter !== "") return dispatch({ type: "filterChanged", filter: "" });
    if (diff.showVersions) return dispatch({ type: "versionsToggled" });
    dispatch({ type: "noticeDismissed" });
    const row = cellAtCursor(board)?.row;
    const around = row ? (row.stash ? [stashKey(row.stash)] : [...foldersAbove(row.path), row.path]) : [];
    const index = board.rows.findLastIndex(
      (each) => around.includes(each.key) && openingOf(each, board) === "close",
    );
    if (index === -1) return;
    moveTo(cursorOn(board.rows, index));
    open();
  }

  async function filter(): Promise<void> {
    const onChange = (typed: string): void => dispatch({ type: "filterChanged", filter: typed });
    const initial = boardNow().options.filter;
    if (
      !(await ask.write({
        title: text.board.filterTitle,
        initial,
        offers: [["Enter", text.keys.keepFilter]],
        onChange,
      }))
    )
      onChange("");
  }

  async function toggleIgnored(): Promise<void> {
    dispatch({ type: "ignoredToggled" });
    await queries.reread();
    dispatch(said(boardNow().showIgnored ? text.board.ignoredShown : text.board.ignoredHidden));
  }

  async function toggleUntracked(): Promise<void> {
    const shown = boardNow().counts.untrackedUnknown === true;
    dispatch({ type: "untrackedChosen", shown });
    await queries.reread();
    dispatch(shown ? said(text.board.untracked.shown) : { type: "noticeDismissed" });
  }

  async function refresh(): Promise<void> {
    // Background reads never write the index, so this is where its cached file times and folder lists catch up.
    await git(repo, ["status", "--porcelain"]);
    dispatch(said(text.board.refreshed));
    await queries.rescan();
    options.terminal.repaint();
  }

  return {
    ...useSelector(store, (state) => state.board),
    keys: {
      down: () => moveTo(rowBy(1)),
      up: () => moveTo(rowBy(-1)),
      first: () => moveTo(rowBy(-Infinity)),
      last: () => moveTo(rowBy(Infinity)),
      pageDown: () => stepPage(1),
      pageUp: () => stepPage(-1),
      left: () => stepSideways(-1),
      right: () => stepSideways(1),
      mark,
      markDown: () => extendMarks(1),
      markUp: () => extendMarks(-1),
      open,
      back,
      filter: () => keyQueue.enqueue(filter),
      tree: () => dispatch({ type: "treeToggled" }),
      showIgnored: () => keyQueue.enqueue(toggleIgnored),
      showUntracked: () => keyQueue.enqueue(toggleUntracked),
      preview: () => dispatch({ type: "previewToggled" }),
      refresh: () => keyQueue.enqueue(refresh),
    },
  };
}
