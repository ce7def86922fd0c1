import type { Selection, SelectionContext } from "../actions/action.js";
import type { Catalogue } from "../messages/index.js";
import type { Cell, Row } from "../model/rows.js";
import { cellIdOf, reveal } from "../model/cursor.js";
import { chosenLines } from "../model/diff-selection.js";
import { commitRowAt, type CommitRow } from "../model/history.js";
import { unique } from "../model/path.js";
import type { RefChange } from "../model/ref-changes.js";
import type { AppState } from "./app-state.js";
import type { BoardState } from "./board-reducer.js";

export function cellAtCursor({ rows, cursor }: BoardState): { row: Row; cell: Cell } | undefined {
  const row = cursor && rows[cursor.index];
  const cell = row?.cells.find(({ lane }) => lane === cursor?.lane);
  return row && cell && { row, cell };
}

export const commitAtCursor = ({ history }: AppState): CommitRow | undefined =>
  history && commitRowAt(history, history.line);

/** Whether the cursor is on a commit whose files are listed, or on one of them. */
export function isCommitOpen(state: AppState): boolean {
  const { history } = state;
  return (
    history?.opened !== undefined && history.commits[history.opened.index] === commitAtCursor(state)?.commit
  );
}

/**
 * Whether undo would take back the last thing that was reported. After a push, a command that failed or a commit
 * made elsewhere, it would take back something older.
 */
export function undoesLatest({ notices: { notice, log } }: AppState): boolean {
  if (notice?.lossEntry !== undefined) return true;
  const { tone, moves = [], refs = [] } = log.at(-1) ?? {};
  if (moves.length > 0) return tone === "done" || tone === "error";
  const isRemote = ({ ref, remote }: RefChange): boolean =>
    remote !== undefined || ref.startsWith("refs/remotes/");
  return tone === "done" && !(refs.length > 0 && refs.every(isRemote));
}

/** What Enter does on a row. */
export function openingOf(
  row: Row | undefined,
  { options }: BoardState,
): "open" | "close" | "resolve" | "diff" | undefined {
  const change = row?.cells[0]?.changes[0];
  if (!row) return undefined;
  if (row.group) return row.group === "open" ? "close" : "open";
  if (row.stash) return row.stashFile ? "diff" : options.openStashes.has(row.stash.oid) ? "close" : "open";
  if (change?.kind === "repository" || (change?.kind === "folder" && change.place === "ignored"))
    return undefined;
  if (change?.kind === "folder" || change?.kind === "open-folder")
    return change.kind === "folder" ? "open" : "close";
  return change?.place === "conflicted" ? "resolve" : "diff";
}

const changesOf = ({ cells }: Row): Selection["changes"] => cells.flatMap(({ changes }) => changes);

function selectionOf(state: AppState): Selection {
  const { board, diff, history } = state;
  if (history) return { changes: [], inHistory: commitAtCursor(state) };
  if (board.marks.size > 0 && !diff.focus)
    return { changes: unique(board.rows.filter(({ key }) => board.marks.has(key)).flatMap(changesOf)) };
  const at = cellAtCursor(board);
  if (!at) return { changes: [] };
  const { focus, loaded } = diff;
  const picksLines = focus && focus.hunks.length > 0 && diff.cellId === cellIdOf(board.cursor);
  return {
    changes: at.cell.changes,
    wholeFolder: at.row.group ? changesOf(at.row) : undefined,
    path: at.row.path || undefined,
    stash: at.row.stash,
    lines:
      picksLines && loaded?.body.kind === "text"
        ? { diff: loaded.body, chosen: new Set(chosenLines(focus)) }
        : undefined,
  };
}

/** What an action would be about, were its key pressed now. Undefined until git first answers. */
export function selectionContextOf(state: AppState, text: Catalogue): SelectionContext | undefined {
  const { snapshot } = state.repository;
  return snapshot && { text, snapshot, shown: state.board.shown, selection: selectionOf(state) };
}

/**
 * The first file in view. `home` keeps the cursor in view. When every arrow would then be out of view, `shown`
 * goes to the first of them; the cursor stays behind, so a key still acts on the file that was meant.
 */
export function boardScroll(board: BoardState, height: number): { home: number; shown: number } {
  const { rows, fileCount, cursor, movesByRow } = board;
  const showing = (index: number, from: number): number =>
    reveal(from, index, Math.max(1, height), fileCount);
  const home = showing(cursor && cursor.lane !== "stash" ? cursor.index : board.top, board.top);
  const hasArrow = ({ key, stash }: Row): boolean => !stash && movesByRow.has(key);
  const first =
    board.visitsArrow && !rows.slice(home, home + height).some(hasArrow) ? rows.findIndex(hasArrow) : -1;
  return { home, shown: first === -1 ? home : showing(first, first - Math.floor(height / 2)) };
}
