import { text } from "../messages/index.js";
import { buildRows, countPlaces, filterChanges, movesByRow, type Cell, type Row } from "../model/board.js";
import { cursorOn, followCursor, nearestCursor } from "../model/cursor.js";
import type { Notice } from "../model/dialog.js";
import { operationSummary } from "../view/operation-summary.js";
import { holdWidths, measureNames } from "../view/column-widths.js";
import { dialogHeight, noticeHeight } from "../view/panel-content.js";
import { layOut } from "../view/screen-layout.js";
import { paragraphHeight, type Sentence } from "../view/line.js";
import { describeCell } from "../view/sentences.js";
import { scrollOf } from "./scrolling.js";
import type { AppState, Derived, Facts } from "./state.js";
import { lessonHeight } from "../view/lesson-text.js";

/** Rows kept only to carry an arrow. Far more than fit a screen, and few enough to cost nothing. */
const MOST_GHOST_ROWS = 500;

type BoardParts = Pick<Derived, "rows" | "shown" | "counts" | "fileCount" | "names" | "flights"> &
  Pick<Facts, "cursor" | "cursorLosses" | "marks">;

export function cellAtCursor({
  rows,
  cursor,
}: Pick<AppState, "rows" | "cursor">): { row: Row; cell: Cell } | undefined {
  const row = cursor && rows[cursor.index];
  const cell = row?.cells.find(({ lane }) => lane === cursor?.lane);
  return row && cell && { row, cell };
}

function deriveBoard(facts: Facts, previous: AppState | undefined): BoardParts {
  const { snapshot, board, flight, cursor: was } = facts;
  const moves = flight?.moves ?? [];
  const rows = snapshot ? buildRows(snapshot, board, moves.slice(0, MOST_GHOST_ROWS), flight?.stash) : [];
  const files = rows.filter(({ stash }) => !stash);
  const shown = filterChanges(snapshot?.changes ?? [], board.filter);
  const flights = movesByRow(rows, moves);
  const followed =
    was && followCursor(was, rows, flight === previous?.flight || flight?.preview ? [] : moves);
  // From a stash entry that was popped, the files that came out of it are the natural next stop.
  const unpacked =
    was?.lane === "stash" ? rows.findIndex(({ key }) => flights.get(key)?.[0]?.from === "stash") : -1;
  const near = was?.index ?? 0;
  const nearby = (): Facts["cursor"] => {
    const cursor = nearestCursor(rows, near, 1);
    // Stay among the files while there are any: the same keys mean other things on a stash entry.
    return cursor?.lane === "stash" && was?.lane !== "stash" ? nearestCursor(rows, near - 1, -1) : cursor;
  };
  const keys =
    facts.marks.size > 0
      ? new Set(rows.flatMap(({ key, cells }) => (cells.length > 0 ? key : [])))
      : undefined;
  return {
    rows,
    shown,
    flights,
    fileCount: files.length,
    names: flight && previous ? holdWidths(previous.names, measureNames(files)) : measureNames(files),
    counts: countPlaces(shown, snapshot?.stashes.length ?? 0),
    cursor: followed ?? cursorOn(rows, unpacked) ?? nearby(),
    cursorLosses: facts.cursorLosses + (was && !followed ? 1 : 0),
    marks: keys ? new Set([...facts.marks].filter((key) => keys.has(key))) : facts.marks,
  };
}

export function noticeShown(state: Facts & BoardParts): Notice {
  if (state.notice) return state.notice;
  if (state.previewNext) return { tone: "aside", text: text.preview.armed };
  if (state.marks.size > 0) return { tone: "aside", text: text.board.marked(state.marks.size) };
  const at = state.settings.explain && cellAtCursor(state);
  return { tone: "aside", text: at ? describeCell(at.row, at.cell, text) : "" };
}

function bannerOf({ snapshot, readError, pollingReason }: Facts, operationKey: string): Sentence[] {
  return [
    ...(readError ? [{ text: text.board.cannotRead(readError), roles: ["error" as const] }] : []),
    ...(snapshot ? operationSummary(snapshot, text, (command) => `${operationKey} (${command})`) : []),
    ...(pollingReason ? [{ text: text.board.polling(pollingReason), roles: ["hint" as const] }] : []),
  ];
}

export function derive(facts: Facts, previous: AppState | undefined, operationKey: string): AppState {
  const sameBoard =
    previous &&
    facts.board === previous.board &&
    facts.flight === previous.flight &&
    (["changes", "stashes"] as const).every((key) => facts.snapshot?.[key] === previous.snapshot?.[key]);
  const state = sameBoard ? { ...previous, ...facts } : { ...facts, ...deriveBoard(facts, previous) };
  const { rows, notice } = state;
  const urgent =
    facts.dialog !== undefined ||
    notice?.tone === "error" ||
    notice?.tone === "info" ||
    Boolean(notice?.refs?.length);
  const {
    dialog,
    size: { width },
    theme: { glyphs },
  } = facts;
  const banner = bannerOf(facts, operationKey);
  const layout = layOut(facts.size, {
    lesson: facts.lesson ? lessonHeight(facts.lesson, width) : 0,
    banner: paragraphHeight(width, ...banner.map((each) => each.text)),
    panel: (height) =>
      dialog
        ? dialogHeight(dialog, { width, height }, glyphs, text)
        : noticeHeight(noticeShown(state), width, glyphs, text),
    panelPriority: urgent ? "urgent" : notice ? "notice" : "aside",
    hasDialog: dialog !== undefined,
    hasPage: false,
    names: state.names,
    files: state.fileCount,
    stashRows: rows.length - state.fileCount,
    commits: facts.commits?.length ?? 0,
    cursorInStash: state.cursor?.lane === "stash",
    stashIsOpen: rows.at(-1)?.stashFile !== undefined,
    diff: facts.diff?.focus ? "enlarged" : state.cursor ? "shown" : "none",
  });
  const laidOut = { ...state, banner, layout };
  return { ...laidOut, ...scrollOf(laidOut, previous) };
}
