import { cellIdOf } from "../model/cursor.js";
import { commitRowAt } from "../model/history.js";
import type { BoardState } from "./board-reducer.js";
import type { HistoryState } from "./history-reducer.js";

/** Names what the cursor is on, be it a cell of the board or a line of the commit list. Empty if it is on nothing. */
export function cursorIdOf({
  board,
  history,
}: {
  board: BoardState;
  history: HistoryState | undefined;
}): string {
  const row = history && commitRowAt(history, history.line);
  return row ? `commit ${row.commit.oid} ${row.file?.path ?? ""}` : cellIdOf(board.cursor);
}
