import { text } from "../messages/index.js";
import { LANES, type Row } from "../model/board.js";
import type { Cursor } from "../model/cursor.js";
import type { Size } from "../model/keys.js";
import type { Move } from "../model/moves.js";
import type { Change, Place } from "../model/snapshot.js";
import { boardRow, headingLine, NARROW_BELOW, type BoardFrame, type Counts } from "./board.js";
import type { Layout } from "./layout.js";
import { cutLine, fitLine, gap, lineWidth, paragraph, span, type Line } from "./line.js";
import { rule, tableRow } from "./table-row.js";
import { widthOf } from "./display-text.js";
import type { Glyphs, Theme } from "./theme.js";

export interface LiveBoard {
  size: Size;
  theme: Theme;
  layout: Layout;
  rows: readonly Row[];
  top: number;
  counts: Counts;
  cursor?: Cursor;
  marks: ReadonlySet<string>;
  offBoard: Counts;
  flights: ReadonlyMap<string, Move[]>;
  progress: number;
  dashed?: boolean;
  /** Shown when there are no rows. */
  placeholder: string;
  countsOf(change: Change): { added: number; removed: number } | undefined;
}

const boxed = (line: Line, width: number, glyphs: Glyphs): Line => [
  span(glyphs.vertical, "faint"),
  ...fitLine(line, width - 2, glyphs.ellipsis),
  span(glyphs.vertical, "faint"),
];

function countsLine(counts: ReturnType<LiveBoard["countsOf"]>): Line | undefined {
  if (!counts) return undefined;
  return [
    ...(counts.added > 0 ? [span(` +${counts.added}`, "added")] : []),
    ...(counts.removed > 0 ? [span(` -${counts.removed}`, "removed")] : []),
  ];
}

/** Writes the scroll position over the end of a line. */
function withPosition(line: Line, { rows, layout, cursor, size }: LiveBoard): Line {
  if (rows.length <= layout.rows) return line;
  const label = ` ${text.board.position((cursor?.index ?? 0) + 1, rows.length)} `;
  const end = layout.framed ? (line.at(-1)?.text.slice(-2) ?? "") : "";
  const room = size.width - widthOf(label + end);
  if (!layout.framed)
    return lineWidth(line) <= room ? [...line, gap(room - lineWidth(line)), span(label, "faint")] : line;
  return [...cutLine(line, room, ""), span(label), span(end, "faint")];
}

/** The visible rows of the board, with its headings and the rule below them. */
export function liveBoard(board: LiveBoard): Line[] {
  const {
    size: { width },
    theme: { glyphs, spoken },
    layout,
    rows,
    top,
    offBoard,
  } = board;
  if (layout.rows + layout.headings === 0) return [];
  // Commit and Discarded borrow the last column, so that the other three never move.
  const columns: Place[] = [...LANES.slice(0, 3), (Object.keys(offBoard)[0] as Place | undefined) ?? "stash"];
  const { widths, framed } = layout;
  const frame: BoardFrame = {
    ...board,
    width,
    glyphs,
    spoken,
    base: "",
    columns,
    widths,
    trailOf: (change) => countsLine(board.countsOf(change)),
  };
  const narrow = width < NARROW_BELOW || spoken;

  const empty = rows.length === 0;
  const body = empty
    ? paragraph(board.placeholder, width - 2, "faint")
    : rows.slice(top, top + layout.rows).map((row) => boardRow(row, frame));
  const padded = Array.from({ length: layout.rows }, (_, at): Line => {
    if (narrow) return cutLine(body[at] ?? [], width, "");
    return empty ? boxed(body[at] ?? [], width, glyphs) : (body[at] ?? tableRow(widths, [], glyphs));
  });
  const headings = layout.headings > 0 ? [headingLine(frame, { ...board.counts, ...offBoard })] : [];
  if (!framed)
    return [
      ...headings.map((line) => withPosition(line, board)),
      ...padded,
      ...(layout.diff > 0 ? [[span(spoken ? "" : glyphs.horizontal.repeat(width), "faint")]] : []),
    ];
  const closing = rule(empty ? [width - 4] : widths, layout.diff > 0 ? glyphs.join : glyphs.bottom, glyphs);
  return [
    rule(widths, glyphs.top, glyphs),
    ...headings,
    rule(widths, empty ? glyphs.join : glyphs.middle, glyphs),
    ...padded,
    withPosition(closing, board),
  ];
}

/** The diff pane's lines, padded to its height and set in the frame that the board above it began. */
export function framedDiff(lines: readonly Line[], layout: Layout, width: number, glyphs: Glyphs): Line[] {
  const padded = Array.from({ length: layout.diff }, (_, at) => lines[at] ?? []);
  return layout.framed && layout.diff > 0
    ? [...padded.map((line) => boxed(line, width, glyphs)), rule([width - 4], glyphs.bottom, glyphs)]
    : padded;
}
