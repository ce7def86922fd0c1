import { CONTEXT_LINES } from "../model/diff.js";
import { changedLines, chosenLines, focusLine, type Focus } from "../model/diff-selection.js";
import { isChanged, type DiffCell } from "./diff-rows.js";
import { rowAt, type DiffTable } from "./diff-table.js";

/** Where the user has scrolled to. While `follows` holds, the selection or the first change is kept in view. */
export interface DiffScroll {
  top: number;
  follows: boolean;
}

/** What the diff pane shows now. A summary or a list of files has no table. */
export interface DiffViewport {
  table?: DiffTable;
  /** In screen lines. */
  length: number;
  height: number;
  top: number;
}

const clamp = (value: number, highest: number): number => Math.max(0, Math.min(value, highest));

/** The first and the last screen line of these lines of the diff. */
function extentOf({ rows, starts }: DiffTable, lines: readonly number[]): [number, number] {
  const wanted = new Set(lines);
  const holds = (row: DiffTable["rows"][number]): boolean =>
    "cells" in row && row.cells.some((cell) => cell && wanted.has(cell.line));
  return [starts[rows.findIndex(holds)] ?? 0, (starts[rows.findLastIndex(holds) + 1] ?? 1) - 1];
}

const selectedLines = (focus: Focus): number[] =>
  focus.line === undefined ? chosenLines(focus) : [focus.line];

/** In a line that wraps many times, the change itself may be far below the line's start. */
function firstChangeAt({ rows, starts, sources, codeWidth }: DiffTable): number {
  const index = rows.findIndex((row) => "cells" in row && isChanged(row.cells));
  const row = rows[index];
  const cell = row && "cells" in row ? row.cells.find((each) => each && each.kind !== "context") : undefined;
  const source = cell && sources[cell.source];
  if (!cell || !source) return 0;
  const offset = source.changedWordsAt(cell.line)[0]?.[0] ?? 0;
  return (
    (starts[index] ?? 0) + source.breaksAt(cell.line, codeWidth).findLastIndex((start) => start <= offset)
  );
}

/** The first screen line in view. */
export function diffTop(
  { table, length, height }: Omit<DiffViewport, "top">,
  scroll: DiffScroll,
  focus: Focus | undefined,
): number {
  let { top } = scroll;
  if (table && scroll.follows && focus && focus.hunks.length > 0) {
    const [first, last] = extentOf(table, selectedLines(focus));
    const margin = clamp(Math.floor((height - (last - first + 1)) / 2), CONTEXT_LINES + 1);
    top = Math.min(Math.max(top, last + margin - height + 1), first - margin);
  } else if (table && scroll.follows) top = firstChangeAt(table) < height ? 0 : firstChangeAt(table);
  return clamp(top, length - height);
}

/** A step selects another hunk or line, or else scrolls. A hunk taller than the pane is scrolled through first. */
export function stepInDiff(
  { table, height, top }: DiffViewport,
  focus: Focus,
  by: number,
): { focus: Focus } | { top: number } {
  if (focus.hunks.length === 0) return { top: top + by };
  if (focus.line !== undefined) {
    const lines = changedLines(focus);
    return {
      focus: focusLine(focus, lines[clamp(lines.indexOf(focus.line) + by, lines.length - 1)] ?? focus.line),
    };
  }
  const [first, last] = table ? extentOf(table, chosenLines(focus)) : [top, top];
  const hidden = by > 0 ? last >= top + height : first < top;
  if (hidden && Math.abs(by) === 1) return { top: top + by * Math.ceil(height / 2) };
  const hunk = clamp(focus.hunk + by, focus.hunks.length - 1);
  return hunk === focus.hunk ? { top: top + by } : { focus: { ...focus, hunk } };
}

/** The cell at a point of the pane. */
export function cellAt({ table, top }: DiffViewport, x: number, line: number): DiffCell | undefined {
  const row = table?.rows[rowAt(table, top + line)];
  return table && row && "cells" in row ? row.cells[Math.floor(x / (table.columnWidth + 1))] : undefined;
}

/** The index among the diff's lines of the first change in view. */
export function firstChangeInView({ table, top }: DiffViewport): number | undefined {
  for (const row of table?.rows.slice(Math.max(0, rowAt(table, top))) ?? []) {
    const cell = "cells" in row ? row.cells.find((each) => each && each.kind !== "context") : undefined;
    if (cell) return cell.line;
  }
  return undefined;
}
