import { text } from "../messages/index.js";
import { laneOf, LANES, type Row } from "../model/board.js";
import type { Cursor } from "../model/cursor.js";
import type { Move } from "../model/moves.js";
import type { Change, Place } from "../model/snapshot.js";
import { drawCell, ghostCell, letterOf, nameOf, noteOn, type Naming } from "./cells.js";
import { cutLine, gap, lineWidth, span, type Line } from "./line.js";
import {
  cellText,
  drawArrow,
  fittingForm,
  loose,
  tableRow,
  type Arrow,
  type Piece,
  type TableCell,
} from "./table-row.js";
import { widthOf } from "./display-text.js";
import { spokenHeading, spokenRow } from "./spoken.js";

/** Below this width the columns give way to one name a row, with three one-cell lanes beside it. */
export const NARROW_BELOW = 50;
export const LANE_PITCH = 4;

export interface BoardFrame extends Naming {
  width: number;
  /** The place that heads each column. */
  columns: readonly Place[];
  /** Of the columns; unused when narrow. */
  widths: readonly number[];
  /** The moves to draw, by row key. */
  flights: ReadonlyMap<string, Move[]>;
  progress: number;
  dashed?: boolean;
  spoken: boolean;
  cursor?: Cursor;
  marks?: ReadonlySet<string>;
  /** Set at the right of a cell, such as its line counts. */
  trailOf?: (change: Change) => Line | undefined;
}

export type Counts = Partial<Record<Place, number>>;

export function countPlaces(changes: readonly Change[], stashes: number): Counts {
  const counts: Counts = { stash: stashes };
  for (const { place, kind } of changes) if (kind !== "open-folder") counts[place] = (counts[place] ?? 0) + 1;
  return counts;
}

const columnOf = (place: Place, { columns }: BoardFrame): number =>
  columns.includes(place)
    ? columns.indexOf(place)
    : place === "stash"
      ? LANES.length - 1
      : LANES.indexOf(laneOf(place));

function headingForms(place: Place, counts: Counts): string[] {
  const count = counts[place] ?? 0;
  const conflicts = place === "unstaged" ? (counts.conflicted ?? 0) : 0;
  const [long, short] = text.board.places[place];
  const withConflicts =
    conflicts > 0
      ? [
          `${long} ${count}, ${text.board.conflicts(conflicts)}`,
          count > 0
            ? `${short} ${count}, ${text.board.conflicts(conflicts)}`
            : text.board.conflicts(conflicts),
        ]
      : [];
  return [...withConflicts, `${long} ${count + conflicts}`, `${short} ${count + conflicts}`, short];
}

export const headingWidth = (place: Place, counts: Counts): number =>
  widthOf(headingForms(place, counts)[0] ?? "");

export function headingLine(frame: BoardFrame, counts: Counts): Line {
  if (frame.spoken) return [span(spokenHeading(counts))];
  if (frame.width >= NARROW_BELOW) {
    const cell = (place: Place, column: number): TableCell => ({
      text: fittingForm(headingForms(place, counts), frame.widths[column] ?? 0),
      roles: ["heading"],
    });
    return tableRow(frame.widths, frame.columns.map(cell), frame.glyphs);
  }
  const lanes = LANES.slice(0, 3);
  const names = lanes.map((lane) => text.board.places[lane][1]);
  const totals = lanes.map(
    (lane) => (counts[lane] ?? 0) + (lane === "unstaged" ? (counts.conflicted ?? 0) : 0),
  );
  const stash = counts.stash ? `  ${text.board.places.stash[0]} ${counts.stash}` : "";
  const heads = names.map((name) => name + " ".repeat(Math.max(1, LANE_PITCH - widthOf(name)))).join("");
  return cutLine(
    [gap(1), span(heads, "heading"), span(totals.join(frame.glyphs.dot) + stash, "faint")],
    frame.width,
    "",
  );
}

/** One arrow a row: from the farthest of its sources to the farthest of its destinations. */
function arrowFor(moves: Move[], frame: BoardFrame): Arrow | undefined {
  const spans = moves.map((move) => ({
    from: columnOf(move.from, frame),
    to: columnOf(move.to, frame),
    move,
  }));
  const [longest] = spans.sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from));
  if (!longest || longest.from === longest.to) return undefined;
  const label = longest.move.partial ? text.board.part : undefined;
  return { from: longest.from, to: longest.to, progress: frame.progress, dashed: frame.dashed, label };
}

/** A move between two places that share a column, such as a dropped stash, is drawn inside the cell. */
function markWithinCell(cell: TableCell, { from, to }: Move, frame: BoardFrame): void {
  const { horizontal, dashed, gone } = frame.glyphs;
  const shaft = (frame.dashed ? dashed : horizontal).repeat(Math.ceil(2 * frame.progress));
  const mark = (place: Place): string => (place === "discarded" ? gone : place === "ignored" ? "!" : "");
  const lead = mark(to) ? `${mark(to)} <${shaft} ` : `${mark(from)} ${shaft}> `.trimStart();
  cell.lead = lead + (cell.lead ?? "");
}

function cellsOf(row: Row, frame: BoardFrame, moves: Move[]): (TableCell | undefined)[] {
  const cells: (TableCell | undefined)[] = frame.columns.map(() => undefined);
  for (const cell of row.cells) {
    const drawn = drawCell(row, cell, frame);
    const [change] = cell.changes;
    if (change && !row.group) drawn.trail = frame.trailOf?.(change);
    if (row.stash && !frame.columns.includes("stash")) drawn.roles = ["faint"];
    if (frame.marks?.has(row.key)) drawn.pointer = "*";
    if (frame.cursor?.key === row.key && frame.cursor.lane === cell.lane) {
      drawn.pointer ??= frame.glyphs.cursor;
      drawn.roles = [...drawn.roles, "selected"];
    }
    cells[columnOf(cell.lane, frame)] = drawn;
  }
  for (const move of moves) {
    const [from, to] = [columnOf(move.from, frame), columnOf(move.to, frame)];
    const source = (cells[from] ??= ghostCell(row, move.from, false, frame));
    if (from === to) markWithinCell(source, move, frame);
    else cells[to] ??= ghostCell(row, move.to, true, frame);
  }
  return cells;
}

const noteOnRow = (row: Row): string | undefined =>
  row.group ? undefined : row.cells.flatMap(({ changes }) => changes.map(noteOn)).find(Boolean);

function wideRow(row: Row, frame: BoardFrame, moves: Move[]): Line {
  const cells = cellsOf(row, frame, moves);
  const note = moves.length === 0 && noteOnRow(row);
  const beside = cells.findLastIndex(Boolean) + 1;
  if (note && beside < cells.length) cells[beside] = { text: `(${note})`, cut: "end", roles: ["faint"] };
  return tableRow(frame.widths, cells, frame.glyphs, arrowFor(moves, frame));
}

function narrowRow(row: Row, frame: BoardFrame, moves: Move[]): Line {
  const { glyphs, cursor } = frame;
  const cells = cellsOf(row, frame, moves);
  const arrow = arrowFor(moves, frame);
  const pieces: Piece[] = [span(cells.find((cell) => cell?.pointer)?.pointer ?? " ", "strong")];
  LANES.slice(0, 3).forEach((lane, column) => {
    const change = row.cells.find((cell) => cell.lane === lane)?.changes[0];
    const letter = change && (row.group ? glyphs[row.group] : letterOf(change));
    const cell = cells[column];
    pieces.push(
      cell ? span(letter ?? glyphs.dot, ...cell.roles) : loose(span(glyphs.dot, "faint")),
      loose(gap(LANE_PITCH - 1)),
    );
  });
  const outside = moves.flatMap(({ from, to }) => [from, to]).find((place) => laneOf(place) === "stash");
  const prefix = outside && !row.stash ? [span(`${text.board.places[outside][0]} `, outside)] : [];
  const named = row.cells.map((cell) => drawCell(row, cell, frame)).at(-1);
  const name: TableCell = (row.stash && cells.findLast(Boolean)) || {
    lead: " ".repeat(row.depth),
    text: named?.text ?? nameOf(row, frame),
    shorter: named?.shorter,
    roles: cursor?.key === row.key ? ["strong"] : [],
  };
  const room = frame.width - lineWidth([...pieces, ...prefix]);
  const shown = cellText(name, room, glyphs);
  const note = noteOnRow(row);
  pieces.push(...prefix, span(shown, ...name.roles));
  if (note && widthOf(`${shown} (${note})`) <= room) pieces.push(span(` (${note})`, "faint"));
  if (!arrow || row.stash) return cutLine(pieces, frame.width, "");
  const x = (column: number): number => 1 + Math.min(column, 3) * LANE_PITCH;
  const [start, end] = [x(Math.min(arrow.from, arrow.to)) + 1, x(Math.max(arrow.from, arrow.to))];
  return cutLine(drawArrow(pieces, start, end, arrow, glyphs), frame.width, "");
}

export function boardRow(row: Row, frame: BoardFrame): Line {
  if (frame.spoken) return [span(spokenRow(row, frame))];
  const moves = frame.flights.get(row.key) ?? [];
  return frame.width < NARROW_BELOW ? narrowRow(row, frame, moves) : wideRow(row, frame, moves);
}

/** How wide each column must be to show these rows whole. */
export function widthsNeeded(rows: readonly Row[], frame: BoardFrame): number[] {
  const needs = frame.columns.map(() => 0);
  for (const row of rows) {
    const moves = frame.flights.get(row.key) ?? [];
    const cells = cellsOf(row, frame, moves);
    const note = noteOnRow(row);
    if (note) cells[cells.findLastIndex(Boolean) + 1] = { text: `(${note})`, roles: [] };
    needs.forEach((need, column) => {
      const cell = cells[column];
      if (cell)
        needs[column] = Math.max(need, widthOf((cell.lead ?? "") + cell.text) + (moves.length > 0 ? 2 : 0));
    });
  }
  return needs;
}

/** The places off the board that these moves touch, with how many paths each. */
export function offBoardCounts(moves: readonly Move[]): Counts {
  const counts: Counts = {};
  for (const place of ["commit", "discarded"] as const) {
    const paths = new Set(
      moves.filter(({ from, to }) => from === place || to === place).map((move) => move.path),
    );
    if (paths.size > 0) counts[place] = paths.size;
  }
  return counts;
}
