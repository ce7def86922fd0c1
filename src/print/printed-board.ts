import { text } from "../messages/index.js";
import { buildRows, FLAT_BOARD, LANES, movesByRow, type Lane } from "../model/board.js";
import type { Move } from "../model/moves.js";
import type { Place, Snapshot } from "../model/snapshot.js";
import { operationSummary } from "../view/operation-summary.js";
import {
  boardRow,
  countPlaces,
  headingLine,
  headingWidth,
  NARROW_BELOW,
  offBoardCounts,
  widthsNeeded,
  type BoardFrame,
  type Counts,
} from "../view/board.js";
import type { Naming } from "../view/cells.js";
import { branchLine } from "../view/branch-line.js";
import { paragraph, type Line } from "../view/line.js";
import { rule, shareWidth, tableRow, type TableCell } from "../view/table-row.js";
import { widthOf, wrap } from "../view/display-text.js";

export interface PrintOptions extends Naming {
  width: number;
  spoken: boolean;
  hints: boolean;
  moves?: readonly Move[];
  preview?: boolean;
}

/** Each hint is what it is for, then the command. A column with nothing in it has none. */
function hintsUnder(lane: Lane, snapshot: Snapshot, counts: Counts): string[] {
  const { hints } = text.board;
  if (lane === "unstaged") {
    return [
      ...(counts.conflicted ? [hints.resolve, "git add <file>"] : []),
      ...(counts.unstaged ? [hints.stage, "git add <file>", hints.discard, "git restore <file>"] : []),
    ];
  }
  if (!counts[lane]) return [];
  if (lane === "untracked") return [hints.stage, "git add <file>"];
  if (lane === "stash") return [hints.pop, "git stash pop"];
  // `git restore --staged` needs a commit to restore from.
  return [hints.unstage, snapshot.branch.oid ? "git restore --staged <file>" : "git reset -- <file>"];
}

function hintRows(hints: string[][], frame: BoardFrame): Line[] {
  const wrapped = hints.map((lines, column) =>
    lines.flatMap((line) => wrap(line, frame.widths[column] ?? 1)),
  );
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: height }, (_, at) => {
    const cells = wrapped.map((lines): TableCell => ({ text: lines[at] ?? "", roles: ["hint"] }));
    return tableRow(frame.widths, cells, frame.glyphs);
  });
}

/** The board as it is printed once: every row, with columns as wide as their contents need. */
export function printedBoard(snapshot: Snapshot, options: PrintOptions): Line[] {
  const { width, glyphs, moves = [] } = options;
  const rows = buildRows(snapshot, FLAT_BOARD, moves);
  const offBoard = offBoardCounts(moves);
  const counts = { ...countPlaces(snapshot.changes, snapshot.stashes.length), ...offBoard };
  const columns: Place[] = [...LANES, ...(Object.keys(offBoard) as Place[])];
  const hints = LANES.map((lane) => (options.hints ? hintsUnder(lane, snapshot, counts) : []));
  const frame: BoardFrame = {
    ...options,
    columns,
    widths: [],
    flights: movesByRow(rows, moves),
    progress: 1,
    dashed: options.preview,
  };
  const needs = widthsNeeded(rows, frame).map((need, column) =>
    Math.max(need, headingWidth(columns[column] ?? "stash", counts), ...(hints[column] ?? []).map(widthOf)),
  );
  frame.widths = shareWidth(width, needs);

  const top = [
    branchLine(snapshot, { width, glyphs, text, withCommit: true }),
    ...operationSummary(snapshot, text, (command) => command).flatMap((sentence) =>
      paragraph(sentence.text, width, ...sentence.roles),
    ),
  ];
  const body = rows.map((row) => boardRow(row, frame));
  const clean = rows.length === 0 ? paragraph(text.board.clean, width) : [];
  if (width < NARROW_BELOW || options.spoken) {
    const pairs = hints.flat().flatMap((line, at, all) => (at % 2 === 0 ? `${line} ${all[at + 1]}` : []));
    return [
      ...top,
      headingLine(frame, counts),
      ...body,
      ...clean,
      ...[...new Set(pairs)].flatMap((hint) => paragraph(hint, width, "hint")),
    ];
  }
  const section = (lines: Line[]): Line[] =>
    lines.length > 0 ? [rule(frame.widths, glyphs.middle, glyphs), ...lines] : [];
  return [
    ...top,
    rule(frame.widths, glyphs.top, glyphs),
    headingLine(frame, counts),
    ...section(body),
    ...section(hintRows(hints, frame)),
    rule(frame.widths, glyphs.bottom, glyphs),
    ...clean,
  ];
}
