import type { Selection, SelectionContext } from "../actions/action.js";
import { text } from "../messages/index.js";
import { chosenLines, newLineNumber } from "../model/diff-selection.js";
import { firstChangeInView } from "../view/diff-scroll.js";
import { unique } from "../model/path.js";
import { cellAtCursor } from "./derive.js";
import { cellId, viewportOf } from "./diffs.js";
import type { AppState } from "./state.js";

function selectionOf(state: AppState): Selection {
  const diff = state.diff?.id === cellId(state) ? state.diff : undefined;
  if (state.marks.size > 0 && !diff?.focus) {
    const marked = state.rows.filter(({ key }) => state.marks.has(key));
    return { changes: unique(marked.flatMap(({ cells }) => cells.flatMap(({ changes }) => changes))) };
  }
  const at = cellAtCursor(state);
  if (!at) return { changes: [] };
  const picking =
    diff?.focus && diff.focus.hunks.length > 0 && diff.body.kind === "text"
      ? { diff: diff.body, chosen: new Set(chosenLines(diff.focus)) }
      : undefined;
  return {
    changes: at.cell.changes,
    path: at.row.path || undefined,
    stash: at.row.stash,
    lines: picking,
    lineNumber:
      diff?.body.kind === "text"
        ? newLineNumber(
            diff.body,
            (diff.focus && (diff.focus.line ?? chosenLines(diff.focus)[0])) ??
              firstChangeInView(viewportOf(diff, state)) ??
              0,
          )
        : undefined,
  };
}

/** What an action would be about, were its key pressed now. */
export function situationOf(state: AppState): SelectionContext | undefined {
  return (
    state.snapshot && { text, snapshot: state.snapshot, shown: state.shown, selection: selectionOf(state) }
  );
}
