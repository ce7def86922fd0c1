import type { Catalogue } from "../messages/index.js";
import { columnOf, COLUMNS, type ColumnName, type Row } from "../model/rows.js";
import type { Cursor } from "../model/cursor.js";
import { countKey, type LineCount, type LineCounts } from "../model/line-count.js";
import type { Move } from "../model/moves.js";
import type { Place } from "../model/snapshot.js";
import { CELL_LEAD } from "./column-widths.js";
import { widthOf } from "./display-text.js";
import { fitNames, labelText, type Label } from "./fit-names.js";
import type { Layout } from "./screen-layout.js";
import type { Rect } from "./panes.js";
import { cellNote, indentOf, markOf, nameOf, wholeLabel } from "./row-label.js";
import type { Glyphs, Role } from "./theme.js";

/** The distance between two lanes, and the room that the pointer and all three take before the name. */
export const LANE_PITCH = 4;
export const LANES_WIDTH = 1 + 2 * LANE_PITCH + 2;
/** Room for " +1 -1" and a margin, kept free so that a row does not change when its line counts arrive. */
const COUNTS_WIDTH = 7;

export interface VisibleCell {
  /** The status letter, or a folder's triangle. */
  mark: string;
  role: Role;
  label: Label;
  /** It is not really here: it has just left, or a preview would bring it. */
  ghost?: boolean;
  selected?: boolean;
  /** Lines added and removed or, for a folder, its number of changes. */
  counts?: LineCount | number;
}

export interface VisibleRow {
  key: string;
  /** The screen line. */
  y: number;
  indent: number;
  marked: boolean;
  label: Label;
  cells: Partial<Record<ColumnName, VisibleCell>>;
  /** Of the row's moves, the one that goes farthest. */
  move?: Move;
  isGroup: boolean;
}

export interface RowsInView {
  rows: readonly Row[];
  cursor: Cursor | undefined;
  marks: ReadonlySet<string>;
  movesByRow: ReadonlyMap<string, Move[]>;
  preview: boolean;
  lineCounts: LineCounts;
  sharedNames: ReadonlySet<string>;
}

/** The columns at a move's two ends. A file that is ignored shares the first column, so there it counts as off the board. */
export function columnsOf({ from, to }: Move): [from: ColumnName | undefined, to: ColumnName | undefined] {
  const end = (place: Place, other: Place): ColumnName | undefined =>
    place === "ignored" && other === "untracked" ? undefined : columnOf(place);
  return [end(from, to), end(to, from)];
}

function farthest(moves: readonly Move[]): Move | undefined {
  const distance = (move: Move): number => {
    const [from = 0, to = 0] = columnsOf(move).map((column) =>
      column ? COLUMNS.indexOf(column) : COLUMNS.length,
    );
    return Math.abs(to - from);
  };
  return moves.toSorted((a, b) => distance(b) - distance(a))[0];
}

export const countsText = (counts: VisibleCell["counts"]): [added: string, removed: string] =>
  typeof counts === "number"
    ? [` ${counts}`, ""]
    : [counts?.added ? ` +${counts.added}` : "", counts?.removed ? ` -${counts.removed}` : ""];

/** The width that a row's label has in a column, or beside the lanes. */
export const labelRoom = (
  { columns }: Pick<Layout, "columns">,
  board: Rect,
  column: ColumnName,
  indent: number,
): number => Math.max(0, (columns ? columns[column].width - CELL_LEAD : board.width - LANES_WIDTH) - indent);

/** The first and the last screen column of a cell's text: from its pointer to the end of its label. */
export function cellSpan(layout: Layout, board: Rect, row: VisibleRow, column: ColumnName): [number, number] {
  const room = labelRoom(layout, board, column, row.indent);
  const width = widthOf(labelText(row.cells[column]?.label ?? row.label, room));
  if (layout.columns)
    return [layout.columns[column].x, layout.columns[column].x + CELL_LEAD + row.indent + width - 1];
  return [board.x + 1 + COLUMNS.indexOf(column) * LANE_PITCH, board.x + LANES_WIDTH + row.indent + width - 1];
}

/** The rows that are in view, with their names fitted and a ghost at each end of an arrow that needs one. */
export function visibleRows(view: RowsInView, layout: Layout, glyphs: Glyphs, text: Catalogue): VisibleRow[] {
  const { board } = layout;
  if (!board) return [];
  const moves = view.rows.map(({ key }) => farthest(view.movesByRow.get(key) ?? []));
  const countsOf = (row: Row, column: string): VisibleCell["counts"] => {
    const changes = row.cells.find(({ lane }) => lane === column)?.changes ?? [];
    return row.group ? changes.length : changes[0] && view.lineCounts.get(countKey(changes[0]));
  };

  const labels = fitNames(
    view.rows.map((row, at) => {
      const ends: (ColumnName | undefined)[] =
        moves[at] && (view.preview || row.cells.length === 0) ? columnsOf(moves[at]) : [];
      const used = COLUMNS.filter(
        (column) => ends.includes(column) || row.cells.some(({ lane }) => lane === column),
      );
      return {
        ...wholeLabel(row, row.path, glyphs, text),
        width: Math.min(
          ...(used.length > 0 ? used : COLUMNS).map((column) =>
            labelRoom(layout, board, column, indentOf(row)),
          ),
        ),
        reserve: Math.max(
          COUNTS_WIDTH,
          ...used.map((column) => countsText(countsOf(row, column)).join("").length + 1),
        ),
        folderImplied: row.depth > 0,
        hasNamesake: row.depth === 0 && view.sharedNames.has(nameOf(row)),
      };
    }),
    glyphs.ellipsis,
  );

  return view.rows.map((row, at): VisibleRow => {
    const [label = { name: "", note: "", folder: "" }, move] = [labels[at], moves[at]];
    const cells: VisibleRow["cells"] = {};
    for (const cell of row.cells) {
      if (cell.lane === "stash") continue;
      cells[cell.lane] = {
        mark: markOf(row, cell, glyphs),
        role: row.group ? cell.lane : (cell.changes[0]?.place ?? cell.lane),
        label: cellNote(row, cell, glyphs, text) === label.note ? label : { ...label, note: "" },
        selected: view.cursor?.key === row.key && view.cursor.lane === cell.lane,
        counts: countsOf(row, cell.lane),
      };
    }
    const [from, to] = move ? columnsOf(move) : [];
    const ghost: VisibleCell = {
      mark: glyphs.dot,
      role: "faint",
      label: { ...label, note: "" },
      ghost: true,
    };
    // A name that crosses to another column takes its text along. One that leaves the board is still named here.
    if (from && (!to || !layout.columns)) cells[from] ??= ghost;
    if (to) cells[to] ??= ghost;
    return {
      key: row.key,
      y: board.y + at,
      indent: indentOf(row),
      marked: view.marks.has(row.key),
      label,
      cells,
      move,
      isGroup: Boolean(row.group),
    };
  });
}
