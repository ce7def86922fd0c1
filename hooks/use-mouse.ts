import { useRef } from "react";
import type { Action } from "../src/actions/action.js";
import { untrack } from "../src/actions/remove.js";
import { stage } from "../src/actions/stage.js";
import { stashSelection } from "../src/actions/stash.js";
import { unstage } from "../src/actions/unstage.js";
import { popStash } from "../src/actions/unstash.js";
import type { Lane } from "../src/model/rows.js";
import { cellIdOf, cursorOn, nearestCursor } from "../src/model/cursor.js";
import { WHEEL_LINES, type MouseInput } from "../src/model/keys.js";
import { said, type Store } from "../src/state/create-store.js";
import { hitTest, type Hit } from "../src/view/hit-test.js";
import type { VisibleEntry } from "../src/view/stash-entries.js";
import type { Actions } from "./use-actions.js";
import type { Conflicts } from "./use-conflicts.js";
import type { Diff } from "./use-diff.js";
import type { History } from "./use-history.js";
import { useMessages } from "./use-messages.js";
import type { Screen } from "./use-screen.js";

interface Options {
  screen: Pick<Screen, "now">;
  stashEntries: readonly VisibleEntry[];
  diff: Pick<Diff, "scrollBy" | "click">;
  history: Pick<History, "step" | "click">;
  conflicts: Pick<Conflicts, "scrollBy">;
  actions: Pick<Actions, "run">;
}

function actionFor(from: Lane, to: Lane): Action | undefined {
  if (from === "stash") return popStash;
  switch (to) {
    case "stash":
      return stashSelection;
    case "staged":
      return stage;
    case "unstaged":
      return from === "staged" ? unstage : undefined;
    case "untracked":
      return from === "staged" ? unstage : untrack;
  }
}

/** A click selects, the wheel scrolls what is under it, and dragging a cell to another place makes that move. */
export function useMouse(
  store: Store,
  { screen, stashEntries, diff, history, conflicts, actions }: Options,
): (input: MouseInput) => void {
  const { getState, dispatch } = store;
  const text = useMessages();
  /** The cell on which the button went down. */
  const grabbed = useRef<{ cellId: string; lane: Lane }>(undefined);

  function scrollRows(by: number): void {
    const { rows, fileCount, cursor: was } = getState().board;
    const { layout, scroll } = screen.now();
    const height = layout.board?.height ?? 1;
    const top = Math.max(0, Math.min(scroll.shown + by, fileCount - height));
    const cursor = nearestCursor(
      rows,
      Math.max(top, Math.min(was?.index ?? 0, top + height - 1)),
      by > 0 ? 1 : -1,
      was?.lane,
    );
    if (cursor) dispatch({ type: "cursorMoved", cursor, top });
  }

  function scrollStash(by: number): void {
    const { rows, fileCount, cursor: was } = getState().board;
    const cursor = nearestCursor(
      rows,
      Math.max(fileCount, was?.lane === "stash" ? was.index + Math.sign(by) : 0),
      1,
    );
    if (cursor?.lane === "stash") dispatch({ type: "cursorMoved", cursor, top: screen.now().scroll.shown });
  }

  function press({ pane, line, lane }: Hit): void {
    const { rows, fileCount } = getState().board;
    const top = screen.now().scroll.shown;
    const fileIndex = line >= 0 && top + line < fileCount ? top + line : -1;
    const cursor = cursorOn(
      rows,
      pane === "stash" ? rows.findIndex(({ key }) => key === stashEntries[line]?.key) : fileIndex,
      lane,
    );
    if (!cursor) return;
    dispatch({ type: "cursorMoved", cursor, top });
    if (getState().diff.focus) dispatch({ type: "diffLeft" });
    if (cursor.lane === lane) grabbed.current = { cellId: cellIdOf(cursor), lane };
  }

  function drag(to: Lane | undefined, released: boolean): void {
    const { marks, cursor } = getState().board;
    const from = grabbed.current?.cellId === cellIdOf(cursor) ? grabbed.current.lane : undefined;
    if (released) grabbed.current = undefined;
    if (!from) return;
    if (!to || to === from) return released ? undefined : dispatch({ type: "noticeDismissed" });
    const action = actionFor(from, to);
    if (!action) return dispatch(said(text.board.noSuchMove));
    if (!released) return dispatch(said(text.board.releaseTo(text.board.places[to][0])));
    // Dragging a marked row takes the other marked rows along; dragging another row takes only itself.
    if (!marks.has(cursor?.key ?? "")) dispatch({ type: "marksCleared" });
    actions.run(action);
  }

  return ({ action, ...point }) => {
    const hit = hitTest(screen.now().layout, point);
    if (action === "drag" || action === "release") return drag(hit?.lane, action === "release");
    if (action === "press") {
      grabbed.current = undefined;
      if (hit?.pane === "diff" && getState().conflict) return;
      if (hit?.pane === "commits") return history.click(hit.line);
      return hit?.pane === "diff" ? diff.click(hit.x, hit.line) : hit && press(hit);
    }
    const scroll = {
      diff: (getState().conflict ? conflicts : diff).scrollBy,
      stash: scrollStash,
      commits: history.step,
      board: scrollRows,
    }[hit?.pane ?? "board"];
    scroll(action === "wheel-up" ? -WHEEL_LINES : WHEEL_LINES);
  };
}
