import { COLUMNS, type ColumnName } from "../model/rows.js";
import type { Size } from "../model/keys.js";
import { columnWidths, type NameWidths } from "./column-widths.js";
import { placePanes, type PaneDemands, type Panes, type Rect } from "./panes.js";

/** Where everything is on the screen. The numbers are heights, from the top of the screen down. */
export interface Layout extends Panes {
  /** The help, the log or the list of lessons, which take the place of all but the dialog. */
  page: number;
  lesson: number;
  banner: number;
  panel: number;
  footer: number;
  /** Undefined when the names do not fit in columns. The board then has one name a row, with lanes beside it. */
  columns?: Record<ColumnName, Rect>;
}

export interface Demands extends PaneDemands {
  lesson: number;
  banner: number;
  /** The lines that the dialog or notice would like, given the most that it may have. */
  panel: (room: number) => number;
  /** A dialog or an error must be read whole. An aside may be left out. */
  panelPriority: "urgent" | "notice" | "aside";
  hasDialog: boolean;
  hasPage: boolean;
  names: NameWidths;
}

/** Kept for a lesson even when it needs fewer, so that the board stays put from step to step. */
const LESSON_LINES = 8;
const LEAST_UNDER_LESSON = 7;
/** In a pane shorter than this, a notice takes the footer's line. */
const OWN_NOTICE_LINE_FROM = 9;

/** The panel keeps one height, so that the board does not jump as notices come and go. */
function usualPanelHeight({ width, height }: Size): number {
  if (height < OWN_NOTICE_LINE_FROM) return 0;
  if (height < 12 || (height < 20 && width >= 120)) return 1;
  return width < 70 && height >= 18 ? 3 : 2;
}

function placeColumns(board: Rect, names: NameWidths): Layout["columns"] {
  const widths = columnWidths(board.width - (COLUMNS.length - 1), names);
  if (!widths) return undefined;
  const untracked = { ...board, width: widths.untracked };
  const unstaged = { ...board, x: untracked.x + untracked.width + 1, width: widths.unstaged };
  return {
    untracked,
    unstaged,
    staged: { ...board, x: unstaged.x + unstaged.width + 1, width: widths.staged },
  };
}

export function layOut(size: Size, demands: Demands): Layout {
  const { panelPriority, hasDialog } = demands;
  // A lesson's text comes off the top, and what is left is laid out like a smaller pane.
  const lesson =
    demands.lesson > 0
      ? Math.max(0, Math.min(Math.max(demands.lesson, LESSON_LINES), size.height - LEAST_UNDER_LESSON))
      : 0;
  const height = size.height - lesson;
  const usual = usualPanelHeight({ ...size, height });
  const mostPanel = {
    urgent: Math.max(Math.min(height - 2, 8), Math.floor(height * 0.6)),
    notice: Math.max(1, usual + (height >= 12 ? 2 : 0)),
    aside: usual,
  }[panelPriority];
  const wantedPanel = Math.max(usual, Math.min(demands.panel(mostPanel), mostPanel));

  let room = height - 1;
  const take = (wanted: number, keep: number): number => {
    const taken = Math.max(0, Math.min(wanted, room - keep));
    room -= taken;
    return taken;
  };
  if (demands.hasPage) {
    const [footer, panel] = [
      take(1, 0),
      hasDialog ? take(Math.min(demands.panel(mostPanel), mostPanel), 0) : 0,
    ];
    return { page: Math.max(0, room), lesson, banner: 0, panel, footer, closed: false };
  }
  const sharesLine = usual === 0 && wantedPanel > 0 && !hasDialog;
  const footer = take(sharesLine ? 0 : 1, panelPriority === "urgent" ? 1 : 2);
  const panel = take(wantedPanel, panelPriority === "urgent" && height < 14 ? 0 : 2);
  const banner = take(Math.min(demands.banner, Math.floor(height / 5)), 2);

  const area = { x: 0, y: 1 + lesson + banner, width: size.width, height: room };
  const panes = placePanes(area, Math.max(0, panel + footer - usual - 1), size.height, demands);
  return {
    ...panes,
    page: 0,
    lesson,
    banner,
    panel,
    footer,
    columns: panes.board && placeColumns(panes.board, demands.names),
  };
}
