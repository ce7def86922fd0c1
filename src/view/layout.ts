import type { Size } from "../model/keys.js";
import { NARROW_BELOW } from "./board.js";
import { overhead, shareWidth } from "./table-row.js";

/** How many lines each part of the screen gets, from the top. */
export interface Layout {
  lesson: number;
  banner: number;
  /** The board has rules above and below, and under its headings. */
  framed: boolean;
  headings: number;
  rows: number;
  diff: number;
  panel: number;
  footer: number;
  /** The screen lines at which the board's rows and the diff begin. */
  rowsAt: number;
  diffAt: number;
  widths: number[];
}

export interface Demands {
  lesson: number;
  banner: number;
  panel: number;
  /** The panel holds a dialog or an error, which must be read whole. */
  urgent: boolean;
  unframed: boolean;
  diff: "none" | "shown" | "focused";
}

const FRAMED_FROM = 14;
const DIFF_FROM = 20;
/** Kept for a lesson even when it needs fewer, so that the board stays put from step to step. */
const LESSON_LINES = 8;
const LEAST_UNDER_LESSON = 7;

/** The message area keeps one height, so that the board does not jump as messages come and go. */
export const usualPanelHeight = ({ width, height }: Size): number =>
  height < 6 ? 0 : height < 9 ? 1 : width < 70 && height >= 18 ? 3 : 2;

/** The stash's messages can lose their ends more easily than paths their middles. */
function columnWidths(width: number): number[] {
  const stash = Math.max(7, Math.floor((width - overhead(4)) * 0.2));
  return shareWidth(width, [width, width, width, stash]);
}

/** A small pane drops the diff first, then the frame and the extras, and the columns last. */
export function layOut(size: Size, demands: Demands): Layout {
  const { width } = size;
  // A lesson's text comes off the top, and what is left is laid out like a smaller pane.
  const lesson =
    demands.lesson > 0
      ? Math.max(0, Math.min(Math.max(demands.lesson, LESSON_LINES), size.height - LEAST_UNDER_LESSON))
      : 0;
  const height = size.height - lesson;
  let room = height - 1;
  const take = (wanted: number, keep = 0): number => {
    const taken = Math.max(0, Math.min(wanted, room - keep));
    room -= taken;
    return taken;
  };
  const footer = take(1, demands.urgent ? 1 : 2);
  const usual = usualPanelHeight(size);
  const panel = demands.urgent
    ? take(Math.max(demands.panel, usual), height < FRAMED_FROM ? 0 : 2)
    : take(Math.max(demands.panel, usual), 2);
  const banner = take(Math.min(demands.banner, Math.floor(height / 5)), 2);
  const framed =
    !demands.unframed &&
    width >= NARROW_BELOW &&
    height >= (demands.diff === "focused" ? DIFF_FROM : FRAMED_FROM) &&
    room >= 7;
  const onlyDiff = demands.diff === "focused" && height < FRAMED_FROM;
  const headings = onlyDiff ? 0 : take(1, 1);
  if (framed) take(3);

  // Measured as if the panel had its usual height, so that a dialog covers the diff and leaves the rows be.
  const whole = room + panel - usual;
  const share = demands.diff === "focused" ? Math.floor(whole * 0.25) : Math.ceil(whole * 0.45);
  const wantsDiff = demands.diff === "focused" || (demands.diff === "shown" && height >= DIFF_FROM);
  const diff = onlyDiff ? room : wantsDiff && room - share >= 3 ? room - share - 1 : 0;
  const rows = onlyDiff ? 0 : diff > 0 ? share : Math.max(0, room);
  const rowsAt = 1 + lesson + banner + headings + (framed ? 2 : 0);
  return {
    lesson,
    banner,
    framed,
    headings,
    rows,
    diff,
    panel,
    footer,
    rowsAt,
    diffAt: rowsAt + rows + (onlyDiff ? 0 : 1),
    widths: columnWidths(width),
  };
}
