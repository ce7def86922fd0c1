import { COLUMNS, type Lane } from "../model/rows.js";
import type { Point } from "../model/keys.js";
import type { Layout } from "./screen-layout.js";
import { contains, type Rect } from "./panes.js";
import { LANE_PITCH, LANES_WIDTH } from "./visible-rows.js";

/** What the mouse is on. Its line and `x` count from the pane's first; a heading is line -1. */
export interface Hit {
  pane: "board" | "stash" | "commits" | "diff";
  line: number;
  x: number;
  /** Beside the lanes, the names are no column: a drag that begins or ends there moves nothing. */
  lane?: Lane;
}

export function hitTest({ board, columns, stash, commits, diff }: Layout, point: Point): Hit | undefined {
  const withHeading = (rect: Rect | undefined): Rect | undefined =>
    rect && { ...rect, y: rect.y - 1, height: rect.height + 1 };
  const within = (rect: Rect): Pick<Hit, "line" | "x"> => ({ line: point.y - rect.y, x: point.x - rect.x });
  if (diff && contains(diff, point)) return { pane: "diff", ...within(diff) };
  if (commits && contains(commits, point)) return { pane: "commits", ...within(commits) };
  if (stash && contains(withHeading(stash), point)) return { pane: "stash", lane: "stash", ...within(stash) };
  if (!board || !contains(withHeading(board), point)) return undefined;
  const { line, x } = within(board);
  const lane = columns
    ? COLUMNS.findLast((column) => point.x >= columns[column].x)
    : x < LANES_WIDTH
      ? COLUMNS[Math.floor(x / LANE_PITCH)]
      : undefined;
  return { pane: "board", lane, line, x };
}
