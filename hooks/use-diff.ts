import memoizeOne from "memoize-one";
import { useEffect, useEffectEvent, useMemo, useRef } from "react";
import type { Repo } from "../src/git/repo.js";
import type { KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import type { PaneKey } from "../src/keys/step-keys.js";
import { cellIdOf } from "../src/model/cursor.js";
import {
  chosenLines,
  converterOf,
  cycleLineMode,
  focusLine,
  focusOn,
  newLineNumber,
  splitSelection,
  type Focus,
  type LoadedDiff,
  type Versions,
} from "../src/model/diff-selection.js";
import { messageOf } from "../src/model/failure.js";
import { readCellDiff, readVersions } from "../src/screen/read-cell-diff.js";
import { readCommitDiff } from "../src/screen/read-commit-diff.js";
import { said, type Store } from "../src/state/create-store.js";
import type { DiffState } from "../src/state/diff-reducer.js";
import { cursorIdOf } from "../src/state/cursor-id.js";
import { cellAtCursor, commitAtCursor } from "../src/state/selectors.js";
import { diffContent, type DiffContent } from "../src/view/diff-content.js";
import { cellAt, diffTop, firstChangeInView, stepInDiff } from "../src/view/diff-scroll.js";
import type { Layout } from "../src/view/screen-layout.js";
import { useMessages } from "./use-messages.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";

/** A held-down key passes over a row faster than this, and starts no git for it. */
const SETTLE_MS = 40;

/** What the diff pane shows. */
export interface DiffView extends DiffContent {
  diff: LoadedDiff;
  versions?: Versions;
  focus?: Focus;
  top: number;
}

export interface Diff {
  view: DiffView | undefined;
  /** Reads the diff now, whether or not there is room to show it. False if a later read took over. */
  load: () => Promise<boolean>;
  enter: () => void;
  scrollBy: (lines: number) => void;
  /** Selects the hunk or line at a point of the pane. */
  click: (x: number, line: number) => void;
  /** The line of the file that is selected or in view. */
  lineNumber: () => number | undefined;
  keys: KeyHandlers<"diff" | "diffDown" | "diffUp" | "versions">;
  /** These take over while the keys are in the diff. */
  focusedKeys: KeyHandlers<PaneKey | "stash" | "diff">;
}

/** Keeps the diff pane showing the cell under the cursor, and moves the selection within it. */
export function useDiff(
  store: Store,
  repo: Repo,
  screen: Pick<Screen, "layout" | "now">,
  keyQueue: KeyQueue,
): Diff {
  const { getState, dispatch } = store;
  const { glyphs } = useTheme();
  const text = useMessages();
  const state = useSelector(store, (all) => all.diff);
  const wanted = useSelector(store, cursorIdOf);
  const revision = useSelector(store, ({ repository }) => repository.revision);
  const reading = useRef<AbortController>(undefined);

  async function load(): Promise<boolean> {
    reading.current?.abort();
    const { signal } = (reading.current = new AbortController());
    const now = getState();
    const { repository, diff: shown } = now;
    const inHistory = commitAtCursor(now);
    const at = inHistory ? undefined : cellAtCursor(now.board);
    const failed = (error: unknown): LoadedDiff => ({
      path: (at?.row ?? inHistory?.file)?.path ?? "",
      body: { kind: "error", wording: (words) => messageOf(error, words) },
      movable: false,
    });
    const [diff, versions] = await Promise.all([
      (inHistory
        ? readCommitDiff(repo, inHistory, signal)
        : at && readCellDiff(repo, at.row, at.cell, signal)
      )?.catch(failed),
      at && shown.showVersions ? readVersions(repo, at.row, signal).catch(() => undefined) : undefined,
    ]);
    // The versions may have been asked for while the diff alone was being read.
    if (!signal.aborted && getState().diff.showVersions !== shown.showVersions) return load();
    if (!signal.aborted)
      dispatch({
        type: "diffRead",
        cellId: cursorIdOf(now),
        revision: repository.revision,
        diff,
        versions,
      });
    return !signal.aborted;
  }

  const stale = screen.layout.diff !== undefined && (state.cellId !== wanted || state.revision !== revision);
  const loadLatest = useEffectEvent(load);
  useEffect(() => {
    const timer = stale ? setTimeout(() => void loadLatest(), SETTLE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [stale, wanted, revision, state.showVersions]);
  useEffect(() => () => reading.current?.abort(), []);

  // Wrapping a long diff is slow, and both the pane and the keys need the result.
  const wrap = useMemo(
    () =>
      memoizeOne((diff: LoadedDiff, versions: Versions | undefined, width: number, height: number) =>
        diffContent(diff, versions, { width, height }, glyphs, text),
      ),
    [glyphs, text],
  );
  function viewOf({ loaded, focus, ...rest }: DiffState, { diff: pane }: Layout): DiffView | undefined {
    if (!loaded || !pane) return undefined;
    const versions = focus ? undefined : rest.versions;
    const content = wrap(loaded, versions, pane.width, pane.height);
    return { ...content, diff: loaded, versions, focus, top: diffTop(content, rest, focus) };
  }
  const viewNow = (): DiffView | undefined => viewOf(getState().diff, screen.now().layout);

  const scrollBy = (lines: number): void =>
    dispatch({ type: "diffScrolled", top: (viewNow()?.top ?? 0) + lines });
  const scrollPages = (pages: number): void =>
    scrollBy(Math.sign(pages) * Math.ceil(Math.abs(pages) * (viewNow()?.height ?? 1)));
  const select = (focus: Focus): void => dispatch({ type: "diffSelected", focus, top: viewNow()?.top ?? 0 });

  function step(by: number): void {
    const { focus } = getState().diff;
    if (!focus) return;
    const next = stepInDiff(viewNow() ?? { length: 0, height: 1, top: 0 }, focus, by);
    if ("focus" in next) select(next.focus);
    else dispatch({ type: "diffScrolled", top: next.top });
  }

  function stepPage(direction: 1 | -1): void {
    if (getState().diff.focus?.line === undefined) scrollPages(direction);
    else step(direction * (viewNow()?.height ?? 1));
  }

  /** Changes the selection, or says why this diff has none. */
  function changeSelection(change: (focus: Focus, diff: LoadedDiff) => Focus | undefined): void {
    const { focus, loaded } = getState().diff;
    const converter = loaded && converterOf(loaded);
    if (converter) return dispatch(said(text.diff.converted.noLines(`diff.${converter}.textconv`)));
    if (!focus?.hunks.length || !loaded) return dispatch(said(text.diff.wholeOnly));
    const changed = change(focus, loaded);
    if (!changed) return dispatch(said(text.diff.cannotSplit));
    dispatch({ type: "noticeDismissed" });
    select(changed);
  }

  function extendRange(by: 1 | -1): void {
    const { focus } = getState().diff;
    if (focus?.line !== undefined) select({ ...focus, anchor: focus.anchor ?? focus.line });
    step(by);
  }

  function back(): void {
    const { focus } = getState().diff;
    if (focus?.line === undefined) dispatch({ type: "diffLeft" });
    else changeSelection(({ hunks, hunk }) => ({ hunks, hunk }));
  }

  const enter = (): void =>
    keyQueue.enqueue(async () => {
      // A refresh may start another read, which cancels this one.
      while (!(await load()));
      dispatch({ type: "diffEntered" });
    });

  function click(x: number, line: number): void {
    const view = viewNow();
    const cell = view && !view.versions ? cellAt(view, x, line) : undefined;
    const focus = view && (view.focus ?? focusOn(view.diff));
    if (!cell || !focus?.hunks.flat().includes(cell.line)) return;
    select({ ...focusLine(focus, cell.line), ...(focus.line === undefined ? { line: undefined } : {}) });
  }

  function lineNumber(): number | undefined {
    const { diff, board, conflict } = getState();
    if (conflict) return (conflict.file.conflicts[conflict.index]?.start ?? 0) + 1;
    const { focus, loaded } = diff;
    if (loaded?.body.kind !== "text" || diff.cellId !== cellIdOf(board.cursor)) return undefined;
    if (converterOf(loaded)) return undefined;
    const view = viewNow();
    const selected = focus && (focus.line ?? chosenLines(focus)[0]);
    const inView = view && !view.versions ? firstChangeInView(view) : undefined;
    const line = selected ?? inView ?? loaded.body.lines.findIndex(({ kind }) => kind !== "context");
    return line === -1 ? undefined : newLineNumber(loaded.body, line);
  }

  const saysThatLinesWrap = (): void => dispatch(said(text.diff.wraps));
  return {
    view: viewOf(state, screen.layout),
    load,
    enter,
    scrollBy,
    click,
    lineNumber,
    keys: {
      diff: () => (cursorIdOf(getState()) ? enter() : dispatch(said(text.actions.noFile))),
      diffDown: () => scrollPages(0.5),
      diffUp: () => scrollPages(-0.5),
      versions: () =>
        dispatch(
          getState().board.cursor && !getState().history
            ? { type: "versionsToggled" }
            : said(text.actions.noFile),
        ),
    },
    focusedKeys: {
      down: () => step(1),
      up: () => step(-1),
      left: saysThatLinesWrap,
      right: saysThatLinesWrap,
      first: () => step(-Infinity),
      last: () => step(Infinity),
      pageDown: () => stepPage(1),
      pageUp: () => stepPage(-1),
      markDown: () => extendRange(1),
      markUp: () => extendRange(-1),
      mark: () => changeSelection(cycleLineMode),
      stash: () => changeSelection((focus, diff) => splitSelection(diff, focus)),
      back,
      diff: () => dispatch({ type: "diffLeft" }),
    },
  };
}
