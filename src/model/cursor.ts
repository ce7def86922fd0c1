import { columnOf, keyShowing, LANES, type Cell, type Lane, type Row } from "./rows.js";
import type { Move } from "./moves.js";
import { isInside } from "./path.js";

/** Names a cell by what it shows, so that it means the same after the rows have changed. */
export interface Cursor {
  key: string;
  lane: Lane;
  /** Where that row is now. */
  index: number;
}

export const cellIdOf = (cursor: Cursor | undefined): string =>
  cursor ? `${cursor.lane} ${cursor.key}` : "";

export function cursorOn(rows: readonly Row[], index: number, near: Lane = "untracked"): Cursor | undefined {
  const row = rows[index];
  const distance = (cell: Cell): number => Math.abs(LANES.indexOf(cell.lane) - LANES.indexOf(near));
  const cell = row?.cells.toSorted((a, b) => distance(a) - distance(b))[0];
  return row && cell && { key: row.key, lane: cell.lane, index };
}

/** The first row at or beyond `index`, going in `direction`, that the cursor can stand on; else the other way. */
export function nearestCursor(
  rows: readonly Row[],
  index: number,
  direction: 1 | -1,
  near?: Lane,
): Cursor | undefined {
  const start = Math.max(0, Math.min(rows.length - 1, index));
  for (const step of [direction, -direction]) {
    for (let at = start; at >= 0 && at < rows.length; at += step) {
      const cursor = cursorOn(rows, at, near);
      if (cursor) return cursor;
    }
  }
  return undefined;
}

/** Where the cursor's file is among new rows; undefined if it has left the board. */
export function followCursor(
  cursor: Cursor,
  rows: readonly Row[],
  moves: readonly Move[],
): Cursor | undefined {
  const { key } = cursor;
  const find = (test: (row: Row) => boolean): number =>
    rows.findIndex((row) => row.cells.length > 0 && test(row));
  const movedOut = moves.find(({ path }) => isInside(path, key))?.path;
  const ways = [
    (): number => find((row) => row.key === key),
    (): number => find((row) => row.cells.some(({ changes }) => !row.group && changes[0]?.from === key)),
    (): number => find((row) => row.key === movedOut),
    (): number => find((row) => isInside(row.key, key)),
    (): number => {
      const gone = moves.some(({ path, to }) => path === key && !columnOf(to));
      const folder = gone ? undefined : keyShowing(key, (wanted) => rows[find((row) => row.key === wanted)]);
      return find((row) => row.key === folder);
    },
  ];
  for (const way of ways) {
    const index = way();
    if (index === -1) continue;
    const move = moves.find(
      ({ path, from, partial }) =>
        !partial && columnOf(from) === cursor.lane && (path === key || isInside(path, key)),
    );
    return cursorOn(rows, index, move ? (columnOf(move.to) ?? "stash") : cursor.lane);
  }
  return undefined;
}

/** The scroll position nearest to `top` at which `index` is among the `height` visible rows. */
export function reveal(top: number, index: number, height: number, count: number): number {
  const clamped = Math.min(Math.max(top, index - height + 1), index);
  return Math.max(0, Math.min(clamped, count - height));
}
