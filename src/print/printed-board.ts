import type { Catalogue } from "../messages/index.js";
import {
  buildRows,
  countPlaces,
  filterChanges,
  FLAT_BOARD,
  LANES,
  movesByRow,
  type Counts,
} from "../model/rows.js";
import type { Move } from "../model/moves.js";
import type { RepoPath } from "../model/path.js";
import type { Place, Snapshot } from "../model/snapshot.js";
import { branchLine } from "../view/branch-line.js";
import { wrap } from "../view/display-text.js";
import { cutLine, gap, paragraph, span, type Line } from "../view/line.js";
import { operationSummary } from "../view/operation-summary.js";
import { stashLabel } from "../view/row-label.js";
import { nothingChanged } from "../view/sentences.js";
import { spokenHeading, spokenRow } from "../view/spoken-rows.js";
import type { Glyphs } from "../view/theme.js";
import { fitTable } from "./fit-table.js";
import { headingLine, printedRow } from "./printed-rows.js";
import { rule, tableRow, type TableCell } from "./table-row.js";

export interface PrintOptions {
  text: Catalogue;
  glyphs: Glyphs;
  /** Paths are shown relative to this folder. */
  base: RepoPath;
  width: number;
  spoken: boolean;
  hints: boolean;
  moves?: readonly Move[];
  preview?: boolean;
}

/** Each hint is what it is for, then the command. A column with nothing in it has none. */
function hintsUnder(place: Place, snapshot: Snapshot, counts: Counts, text: Catalogue): string[] {
  const { hints } = text.board;
  const ifAny = (...lines: string[]): string[] => (counts[place] ? lines : []);
  switch (place) {
    case "untracked":
      return ifAny(hints.stage, "git add <file>");
    case "unstaged":
      return [
        ...(counts.conflicted ? [hints.resolve, "git add <file>"] : []),
        ...ifAny(hints.stage, "git add <file>", hints.discard, "git restore <file>"),
      ];
    case "staged":
      // `git restore --staged` needs a commit to restore from.
      return ifAny(
        hints.unstage,
        snapshot.branch.oid ? "git restore --staged <file>" : "git reset -- <file>",
      );
    case "stash":
      return ifAny(hints.pop, "git stash pop");
    case "conflicted":
    case "ignored":
    case "commit":
    case "discarded":
      return [];
  }
}

function hintRows(hints: string[][], widths: readonly number[], glyphs: Glyphs): Line[] {
  const wrapped = hints.map((lines, column) => lines.flatMap((line) => wrap(line, widths[column] ?? 1)));
  const height = Math.max(...wrapped.map((lines) => lines.length));
  return Array.from({ length: height }, (_, at) => {
    const cells = wrapped.map((lines): TableCell => ({ text: lines[at] ?? "", roles: ["hint"] }));
    return tableRow(widths, cells, glyphs);
  });
}

/** The places off the board that these moves touch, with how many paths each. Each gets a column. */
function offBoardCounts(moves: readonly Move[]): Counts {
  const counts: Counts = {};
  for (const place of ["commit", "discarded"] as const) {
    const touching = moves.filter(({ from, to }) => from === place || to === place);
    if (touching.length > 0) counts[place] = new Set(touching.map(({ path }) => path)).size;
  }
  return counts;
}

/** The board as it is printed once: every row, with columns as wide as their contents need. */
export function printedBoard(snapshot: Snapshot, options: PrintOptions): Line[] {
  const { width, glyphs, text, base, moves = [], preview = false } = options;
  const rows = buildRows(snapshot, FLAT_BOARD, moves);
  const offBoard = offBoardCounts(moves);
  const counts = { ...countPlaces(filterChanges(snapshot.changes, ""), snapshot), ...offBoard };
  const hints = (place: Place): string[] => (options.hints ? hintsUnder(place, snapshot, counts, text) : []);
  const view = { rows, movesByRow: movesByRow(rows, moves), preview };

  const top = [
    branchLine(snapshot, { width, glyphs, text, withCommit: true }),
    ...operationSummary(snapshot, text, (command) => command).flatMap((each) =>
      paragraph(each.text, width, ...each.roles),
    ),
    ...(counts.untrackedUnknown && options.hints
      ? paragraph(text.board.untracked.notListed("git stages status -unormal"), width, "hint")
      : []),
  ];
  const clean = rows.length === 0 ? paragraph(nothingChanged(counts, text), width) : [];
  const hintSentences = (places: readonly Place[]): Line[] => {
    const pairs = places
      .flatMap(hints)
      .flatMap((line, at, all) => (at % 2 === 0 ? `${line} ${all[at + 1]}` : []));
    return [...new Set(pairs)].flatMap((hint) => paragraph(hint, width, "hint"));
  };
  if (options.spoken) {
    const sentences = [spokenHeading(counts, text), ...rows.map((row) => spokenRow(row, view, base, text))];
    return [...top, ...sentences.map((sentence) => [span(sentence)]), ...clean, ...hintSentences(LANES)];
  }

  const columns = [...LANES, ...(Object.keys(offBoard) as Place[])];
  const table = fitTable({ ...options, ...view, columns, counts, hints, dashed: preview });
  const { widths } = table;
  const body = (some: typeof rows): Line[] => some.map((row) => printedRow(row, table));
  if (!widths) return [...top, headingLine(table, counts), ...body(rows), ...clean, ...hintSentences(LANES)];

  const section = (lines: Line[]): Line[] =>
    lines.length > 0 ? [rule(widths, glyphs.middle, glyphs), ...lines] : [];
  const stashBelow = !table.columns.includes("stash");
  const entries = (stashBelow ? snapshot.stashes : []).map((stash): Line => [
    gap(1),
    span(`${text.board.places.stash[0]} @${stash.position} ${stashLabel(stash)}`, "stash"),
  ]);
  return [
    ...top,
    rule(widths, glyphs.top, glyphs),
    headingLine(table, counts),
    ...section(body(rows.filter(({ stash }) => !(stash && stashBelow)))),
    ...section(hintRows(table.columns.map(hints), widths, glyphs)),
    rule(widths, glyphs.bottom, glyphs),
    ...entries.map((line) => cutLine(line, width, glyphs.ellipsis)),
    ...hintSentences(stashBelow ? ["stash"] : []),
    ...clean,
  ];
}
