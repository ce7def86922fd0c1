import type { Action } from "../actions/action.js";
import { untrack } from "../actions/remove.js";
import { stage } from "../actions/stage.js";
import { stashSelection } from "../actions/stash.js";
import { unstage } from "../actions/unstage.js";
import { popStash } from "../actions/unstash.js";
import { text } from "../messages/index.js";
import { type Lane } from "../model/board.js";
import { cursorOn, nearestCursor } from "../model/cursor.js";
import { focusLine, focusOn } from "../model/diff-selection.js";
import type { MouseInput } from "../model/keys.js";
import { cellAt } from "../view/diff-scroll.js";
import { hitTest } from "../view/hit-test.js";
import type { App } from "./app.js";
import { cellId } from "./diffs.js";
import { changeDiff, moveCursorTo, scrollDiff } from "./navigation.js";
import { runAction } from "./run-action.js";

export const WHEEL_LINES = 3;

function actionFor(from: Lane, to: Lane): Action | undefined {
  if (from === "stash") return popStash;
  if (to === "stash") return stashSelection;
  if (to === "staged") return stage;
  if (from === "staged") return unstage;
  return to === "untracked" ? untrack : undefined;
}

export class Mouse {
  /** The cell on which the button went down. */
  private grabbed: { id: string; lane: Lane } | undefined;

  constructor(private readonly app: App) {}

  handle({ action, x, y }: MouseInput): void {
    const hit = hitTest(this.app.store.state.layout, { x, y });
    const inDiff = hit?.pane === "diff";
    if (action === "wheel-up" || action === "wheel-down") {
      const by = action === "wheel-up" ? -WHEEL_LINES : WHEEL_LINES;
      if (inDiff) changeDiff(this.app, (pane, { top }) => scrollDiff(pane, top + by));
      else this.scrollRows(by);
    } else if (action !== "press") this.drag(hit?.lane, action === "release");
    else if (inDiff) this.pressInDiff(hit.x, hit.line);
    else if (hit) this.pressOnBoard(hit.lane, hit.line);
  }

  private scrollRows(by: number): void {
    const { store } = this.app;
    const { rows, layout, cursor } = store.state;
    const height = layout.board?.height ?? 0;
    const top = Math.max(0, Math.min(store.state.top + by, rows.length - height));
    const index = Math.max(top, Math.min(cursor?.index ?? 0, top + height - 1));
    store.update({ top, cursor: nearestCursor(rows, index, by > 0 ? 1 : -1, cursor?.lane) });
  }

  private pressOnBoard(lane: Lane | undefined, line: number): void {
    const { store } = this.app;
    const { rows, top, fileCount } = store.state;
    const index = line + (lane === "stash" ? fileCount : top);
    const cursor =
      line >= 0 && (lane === "stash" || index < fileCount) ? cursorOn(rows, index, lane) : undefined;
    moveCursorTo(this.app, cursor);
    if (cursor) changeDiff(this.app, (pane) => ({ ...pane, focus: undefined }));
    this.grabbed = cursor && cursor.lane === lane ? { id: cellId(store.state), lane } : undefined;
  }

  private pressInDiff(x: number, line: number): void {
    this.grabbed = undefined;
    changeDiff(this.app, (pane, view) => {
      const row = cellAt(view, x, line);
      const focus = pane.focus ?? focusOn(pane);
      if (!row || !focus.hunks.flat().includes(row.line)) return pane;
      const picked = focusLine(focus, row.line);
      return { ...pane, focus: focus.line === undefined ? { ...picked, line: undefined } : picked };
    });
  }

  private drag(to: Lane | undefined, released: boolean): void {
    const { store } = this.app;
    const { marks, cursor } = store.state;
    const from = this.grabbed?.id === cellId(store.state) ? this.grabbed.lane : undefined;
    if (released) this.grabbed = undefined;
    if (!from) return;
    if (!to || to === from) return void (released || store.update({ notice: undefined }));
    const action = actionFor(from, to);
    if (!action) return store.say(text.board.noSuchMove);
    if (!released) return store.say(text.board.releaseTo(text.board.places[to][0]));
    // Dragging a marked row takes the other marked rows along; dragging another row takes only itself.
    if (!marks.has(cursor?.key ?? "")) store.update({ marks: new Set() });
    runAction(this.app, action);
  }
}
