import { CONTEXT_LINES, hunksOf, splitHunk, type DiffBody, type TextDiff } from "./diff.js";
import type { Edit } from "./snapshot.js";

/** A hunk's heading, or one of the diff's lines with its number on each side. */
export type DiffRow = { heading: string } | { line: number; oldNumber: number; newNumber: number };

export type DiffSide = "commit" | "index" | "disk" | "nothing" | "ours" | "stash" | "stash-base";

export interface Focus {
  /** The changed lines of each hunk, after any splits. */
  hunks: number[][];
  hunk: number;
  /** Set when single lines are being picked. */
  line?: number;
  /** The other end of a range of lines. */
  anchor?: number;
}

export interface DiffPane {
  /** Names the cell that this is the diff of. */
  id: string;
  title: string;
  sides?: [DiffSide, DiffSide];
  edit?: Edit;
  body: DiffBody | { kind: "error"; message: string };
  /** Whether hunks and lines can be moved by themselves. */
  movable: boolean;
  rows: DiffRow[];
  top: number;
  left: number;
  /** Set while the keys act on the diff. */
  focus?: Focus;
}

export function rowsOf({ lines }: TextDiff): DiffRow[] {
  let [oldNumber, newNumber] = [0, 0];
  const numbered = lines.map(({ kind }, line) => ({
    line,
    oldNumber: kind === "added" ? oldNumber : ++oldNumber,
    newNumber: kind === "removed" ? newNumber : ++newNumber,
  }));
  return hunksOf(lines).flatMap((hunk): DiffRow[] => {
    const shown = numbered.slice(
      Math.max(0, (hunk[0] ?? 0) - CONTEXT_LINES),
      (hunk.at(-1) ?? 0) + CONTEXT_LINES + 1,
    );
    const range = (absent: string, side: "oldNumber" | "newNumber"): string => {
      const present = shown.filter(({ line }) => lines[line]?.kind !== absent);
      return `${present[0]?.[side] ?? 0},${present.length}`;
    };
    return [{ heading: `@@ -${range("added", "oldNumber")} +${range("removed", "newNumber")} @@` }, ...shown];
  });
}

export function focusOn(pane: DiffPane, near?: Focus): Focus {
  const hunks = pane.movable && pane.body.kind === "text" ? hunksOf(pane.body.lines) : [];
  if (!near) return { hunks, hunk: 0 };
  const position = chosenLines(near)[0] ?? 0;
  const found = hunks.findIndex((lines) => (lines.at(-1) ?? 0) >= position);
  const hunk = found === -1 ? Math.max(0, hunks.length - 1) : found;
  const line =
    near.line === undefined ? undefined : (hunks[hunk]?.find((at) => at >= position) ?? hunks[hunk]?.at(-1));
  return { hunks, hunk, line };
}

const changedLines = ({ hunks }: Focus): number[] => hunks.flat().sort((a, b) => a - b);

export function chosenLines(focus: Focus): number[] {
  const { hunks, hunk, line, anchor = line } = focus;
  if (line === undefined || anchor === undefined) return hunks[hunk] ?? [];
  if (line === anchor) return [line];
  return changedLines(focus).filter((at) => at >= Math.min(line, anchor) && at <= Math.max(line, anchor));
}

export const focusLine = (focus: Focus, line: number): Focus => ({
  ...focus,
  line,
  hunk: focus.hunks.findIndex((lines) => lines.includes(line)),
});

const clamp = (value: number, highest: number): number => Math.max(0, Math.min(value, highest));

export const scrollDiff = (pane: DiffPane, by: number, height: number): DiffPane => ({
  ...pane,
  top: clamp(pane.top + by, pane.rows.length - height),
});

/** The first and last rows of the selection, with a hunk's heading and context. */
function selectedRows({ rows, focus }: DiffPane): [number, number] {
  const lines = !focus ? [] : focus.line === undefined ? chosenLines(focus) : [focus.line];
  const rowOf = (line: number | undefined): number =>
    rows.findIndex((row) => "line" in row && row.line === line);
  return [rowOf(lines[0]), rowOf(lines.at(-1))];
}

export function revealSelection(pane: DiffPane, height: number): DiffPane {
  const [first, last] = selectedRows(pane);
  if (first === -1) return pane;
  const margin = clamp(Math.floor((height - (last - first + 1)) / 2), CONTEXT_LINES + 1);
  const top = Math.min(Math.max(pane.top, last + margin - height + 1), first - margin);
  return scrollDiff({ ...pane, top }, 0, height);
}

/** Steps to another hunk or line. A hunk taller than the pane is scrolled through first. */
export function stepSelection(pane: DiffPane, by: number, height: number): DiffPane {
  const { focus } = pane;
  if (!focus || focus.hunks.length === 0) return scrollDiff(pane, by, height);
  if (focus.line !== undefined) {
    const lines = changedLines(focus);
    const line = lines[clamp(lines.indexOf(focus.line) + by, lines.length - 1)] ?? focus.line;
    return revealSelection({ ...pane, focus: focusLine(focus, line) }, height);
  }
  const [first, last] = selectedRows(pane);
  const hidden = by > 0 ? last >= pane.top + height : first < pane.top;
  if (hidden && Math.abs(by) === 1) return scrollDiff(pane, by * Math.ceil(height / 2), height);
  const hunk = clamp(focus.hunk + by, focus.hunks.length - 1);
  return hunk === focus.hunk
    ? scrollDiff(pane, by, height)
    : revealSelection({ ...pane, focus: { ...focus, hunk } }, height);
}

/** Whole hunks, then one line, then a range from that line, then one line again. */
export function cycleLineMode(focus: Focus): Focus {
  if (focus.line === undefined) return { ...focus, line: focus.hunks[focus.hunk]?.[0] };
  return { ...focus, anchor: focus.anchor === undefined ? focus.line : undefined };
}

/** Undefined if the selected hunk cannot be made smaller. */
export function splitSelection({ body, focus }: DiffPane): Focus | undefined {
  if (!focus || body.kind !== "text") return undefined;
  const parts = splitHunk(body.lines, focus.hunks[focus.hunk] ?? []);
  return parts.length > 1
    ? { hunks: focus.hunks.toSpliced(focus.hunk, 1, ...parts), hunk: focus.hunk }
    : undefined;
}

/** The line of the new version at the selection, or else at the first change in view. */
export function lineNumberIn({ body, rows, top, focus }: DiffPane): number | undefined {
  if (body.kind !== "text") return undefined;
  const wanted = focus && (focus.line ?? chosenLines(focus)[0]);
  for (const row of rows.slice(wanted === undefined ? top : 0)) {
    const kind = "line" in row && body.lines[row.line]?.kind;
    if ("line" in row && (wanted === undefined ? kind !== "context" : row.line === wanted))
      return row.newNumber + (kind === "removed" ? 1 : 0);
  }
  return undefined;
}
