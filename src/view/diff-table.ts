import type { Catalogue } from "../messages/index.js";
import { CONTEXT_LINES, type TextDiff } from "../model/diff.js";
import type { Size } from "../model/keys.js";
import {
  isChanged,
  sideBySideRows,
  threeVersionRows,
  unifiedRows,
  type CellRow,
  type DiffCell,
} from "./diff-rows.js";
import { DiffText } from "./diff-text.js";
import { enclosingFunction } from "./enclosing-function.js";

/** From this width, a unified diff has room for both of a line's numbers. */
const BOTH_NUMBERS_FROM = 90;
/** Side by side needs this much code on each side, or the smaller amount if no changed line would wrap. */
const SIDE_WIDTH = { any: 62, unwrapped: 48 };

/** Narrower than this, three columns would hold a word or two each, so the versions go one under another. */
const THREE_COLUMNS_FROM = 66;

export type TableRow = { heading: string } | { version: string } | { cells: CellRow };

/** A text diff, or three versions of a file, wrapped to a width. */
export interface DiffTable {
  rows: TableRow[];
  /** The screen line at which each row begins, and after the last, how many there are in all. */
  starts: number[];
  columns: number;
  /** A column's whole width, and that of the code in it. */
  columnWidth: number;
  codeWidth: number;
  digits: number;
  /** How many line numbers each cell shows. */
  numbers: 1 | 2;
  sources: (DiffText | undefined)[];
}

/** The indexes of its first and last changed rows. */
type Hunk = [first: number, last: number];

type Shape = Omit<DiffTable, "rows" | "starts">;

/** A margin, the numbers, then a sign between two spaces. */
export const gutterWidth = ({ digits, numbers }: Pick<DiffTable, "digits" | "numbers">): number =>
  numbers * (digits + 1) + 3;

function shapeOf(sources: Shape["sources"], columns: number, width: number): Shape {
  const digits = `${Math.max(...sources.map((source) => source?.diff.lines.length ?? 0))}`.length;
  const numbers = columns === 1 && width >= BOTH_NUMBERS_FROM ? 2 : 1;
  const columnWidth = Math.floor((width - (columns - 1)) / columns);
  return {
    sources,
    columns,
    columnWidth,
    digits,
    numbers,
    codeWidth: Math.max(2, columnWidth - gutterWidth({ digits, numbers })),
  };
}

const heightOf = (cells: CellRow, { sources, codeWidth }: Shape): number =>
  Math.max(
    1,
    ...cells.map((cell) => (cell && sources[cell.source]?.breaksAt(cell.line, codeWidth).length) ?? 0),
  );

/** As much context as leaves the first change in view: both sides of its first line or, of three versions, all of it. */
function contextThatFits(all: readonly CellRow[], [first, last]: Hunk, shape: Shape, height: number): number {
  const hunk = all.slice(first, last + 1);
  const replacement = hunk.find(([cell]) => shape.columns > 1 || cell?.kind !== "removed");
  const change =
    shape.columns === 3
      ? hunk.slice(0, height)
      : [...new Set([hunk[0] ?? [], replacement ?? []])].filter(isChanged);
  const fits = (context: number): boolean =>
    [...all.slice(Math.max(0, first - context), first), ...change].reduce(
      (sum, cells) => sum + heightOf(cells, shape),
      1,
    ) <= height;
  return [CONTEXT_LINES, 2, 1].find(fits) ?? 0;
}

/** The most context with which every hunk is in view at once, if there is any such amount. */
function contextForAll(
  all: readonly CellRow[],
  hunks: readonly Hunk[],
  shape: Shape,
  height: number,
): number | undefined {
  // No row is less than a line tall, so a long diff is ruled out without wrapping it.
  if (hunks.reduce((sum, [first, last]) => sum + last - first + 2, 0) > height) return undefined;
  const fits = (context: number): boolean =>
    hunks
      .flatMap(([first, last]) => all.slice(Math.max(0, first - context), last + context + 1))
      .reduce((sum, cells) => sum + heightOf(cells, shape), hunks.length) <= height;
  return [CONTEXT_LINES, 2, 1].find(fits);
}

function headingFor(cells: CellRow, { sources }: Shape, text: Catalogue): string {
  const cell = cells.findLast((each) => each && each.kind !== "context") as DiffCell;
  const source = sources[cell.source];
  const otherSide = cell.kind === "added" ? "removed" : "added";
  const lineAt = (at: number): string | undefined =>
    source?.diff.lines[at]?.kind === otherSide ? undefined : source?.textAt(at);
  const name = enclosingFunction(lineAt, cell.line, source?.fileName ?? "");
  return `@@ ${name ?? text.diff.line(cell.numbers.findLast(Boolean) ?? 1)}`;
}

/** Keeps the changed rows with their context, grouped into hunks as git groups them. */
function tabulate(
  all: readonly CellRow[],
  shape: Shape,
  height: number,
  text: Catalogue,
  arrange = (hunk: CellRow[]): TableRow[] => hunk.map((cells) => ({ cells })),
): DiffTable {
  const hunks: Hunk[] = [];
  all.forEach((cells, at) => {
    if (!isChanged(cells)) return;
    const hunk = hunks.at(-1);
    if (hunk && at - hunk[1] - 1 <= 2 * CONTEXT_LINES) hunk[1] = at;
    else hunks.push([at, at]);
  });
  const context =
    (hunks.length > 1 ? contextForAll(all, hunks, shape, height) : undefined) ??
    (hunks[0] ? contextThatFits(all, hunks[0], shape, height) : 0);
  const rows = hunks.flatMap(([first, last]): TableRow[] => {
    let heading: string | undefined;
    return [
      // Finding a function reads far up the file, so it waits until the heading is drawn.
      {
        get heading() {
          return (heading ??= headingFor(all[first] ?? [], shape, text));
        },
      },
      ...arrange(all.slice(Math.max(0, first - context), last + context + 1)),
    ];
  });
  const starts = [0];
  for (const row of rows)
    starts.push((starts.at(-1) ?? 0) + ("cells" in row ? heightOf(row.cells, shape) : 1));
  return { ...shape, rows, starts };
}

/** Side by side if there is room for both sides and the file has two; otherwise unified. */
export function diffTable(
  diff: TextDiff,
  fileName: string,
  { width, height }: Size,
  text: Catalogue,
): DiffTable {
  const source = new DiffText(diff, fileName, text);
  const halves = shapeOf([source], 2, width);
  const hasBothSides = ["added", "removed"].every((only) => diff.lines.some(({ kind }) => kind !== only));
  const fitsUnwrapped = (): boolean =>
    diff.lines.every(
      ({ kind }, at) => kind === "context" || source.breaksAt(at, halves.codeWidth).length === 1,
    );
  const hasRoom =
    halves.codeWidth >= SIDE_WIDTH.any || (halves.codeWidth >= SIDE_WIDTH.unwrapped && fitsUnwrapped());
  return hasBothSides && hasRoom
    ? tabulate(sideBySideRows(diff), halves, height, text)
    : tabulate(unifiedRows(diff), shapeOf([source], 1, width), height, text);
}

/** `names` are the three versions' headings, for a pane so narrow that each goes above its own lines. */
export function versionsTable(
  diffs: [staged: TextDiff | undefined, unstaged: TextDiff | undefined],
  fileName: string,
  names: readonly string[],
  { width, height }: Size,
  text: Catalogue,
): DiffTable {
  const sources = diffs.map((diff) => diff && new DiffText(diff, fileName, text));
  const all = threeVersionRows(...diffs);
  if (width >= THREE_COLUMNS_FROM) return tabulate(all, shapeOf(sources, 3, width), height - 1, text);
  const stacked = (hunk: CellRow[]): TableRow[] =>
    names.flatMap((version, at) => [
      { version },
      ...hunk.flatMap((cells) => (cells[at] ? { cells: [cells[at]] } : [])),
    ]);
  return tabulate(all, shapeOf(sources, 1, width), 0, text, stacked);
}

/** The index of the row that a screen line belongs to. */
export const rowAt = ({ starts, rows }: DiffTable, line: number): number => {
  const index = starts.findLastIndex((start) => start <= line);
  return index < rows.length ? index : -1;
};
