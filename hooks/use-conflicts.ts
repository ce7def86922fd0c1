import { useEffect, useEffectEvent, useMemo } from "react";
import { actionFrom } from "../src/actions/action.js";
import { planGoOn, planStageResolved } from "../src/actions/finish-conflict.js";
import { planMergeTool, resolveWholeFile } from "../src/actions/resolve.js";
import { planTakeSide } from "../src/actions/take-side.js";
import { readConflicts } from "../src/git/read-conflicts.js";
import type { Repo } from "../src/git/repo.js";
import type { BindingId, KeyHandlers } from "../src/keys/bindings.js";
import type { ConflictKey } from "../src/keys/conflict-keys.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import { stepKeys } from "../src/keys/step-keys.js";
import type { Taken } from "../src/model/conflict-file.js";
import type { RepoPath } from "../src/model/path.js";
import { changesIn } from "../src/model/snapshot.js";
import { said, type Store } from "../src/state/create-store.js";
import { cellAtCursor } from "../src/state/selectors.js";
import { conflictLines } from "../src/view/conflict-lines.js";
import type { Line } from "../src/view/line.js";
import type { Actions } from "./use-actions.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";

interface Options {
  repo: Repo;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  screen: Pick<Screen, "layout">;
  actions: Pick<Actions, "run">;
}

/** What the conflict pane shows. */
export interface ConflictView {
  path: RepoPath;
  index: number;
  count: number;
  lines: Line[];
  top: number;
}

export interface Conflicts {
  view: ConflictView | undefined;
  /** Opens the conflicts of the cursor's file or, if it has none that are marked, the choices for the whole file. */
  enter: () => void;
  scrollBy: (lines: number) => void;
  choose: (key: ConflictKey) => void;
  /** Holds later keys until the file has been read again, after an action that may have changed it. */
  catchUp: () => void;
  /** These take over while the conflicts are open. */
  focusedKeys: Partial<KeyHandlers<BindingId>>;
}

/** A file's conflicts, shown and resolved one at a time. */
export function useConflicts(store: Store, { repo, queries, keyQueue, screen, actions }: Options): Conflicts {
  const { getState, dispatch } = store;
  const { glyphs } = useTheme();
  const text = useMessages();
  const state = useSelector(store, (all) => all.conflict);
  const { snapshot, revision } = useSelector(store, (all) => all.repository);
  const pane = screen.layout.diff;

  async function reload(): Promise<void> {
    const { conflict, repository } = getState();
    if (!conflict) return;
    const file = await readConflicts(repo, conflict.path).catch(() => undefined);
    // Otherwise the file may have changed again while it was read.
    if (getState().repository.revision !== repository.revision) return reload();
    dispatch({ type: "conflictsRead", path: conflict.path, file });
  }
  const reloadLatest = useEffectEvent(reload);
  useEffect(() => void reloadLatest(), [revision]);

  const file = state?.file;
  const shown = file?.conflicts[state?.index ?? 0];
  const lines = useMemo(
    () => (file && shown && snapshot && pane ? conflictLines(file, shown, snapshot, pane, glyphs, text) : []),
    [file, shown, snapshot, pane, glyphs, text],
  );
  const within = (top: number): number => Math.max(0, Math.min(top, lines.length - (pane?.height ?? 0)));

  const enter = (): void =>
    keyQueue.enqueue(async () => {
      const pathAtCursor = (): RepoPath | undefined => cellAtCursor(getState().board)?.row.path;
      const path = pathAtCursor();
      const found = path === undefined ? undefined : await readConflicts(repo, path);
      if (path === undefined || path !== pathAtCursor()) return dispatch(said(text.actions.targetGone));
      if (found?.conflicts.length) dispatch({ type: "conflictsEntered", path, file: found });
      else actions.run(resolveWholeFile);
    });

  /** Offers to stage the file. If it then is, the next file's conflicts open, or git goes on. */
  function finish(path: RepoPath): void {
    let agreed = false;
    actions.run(
      actionFrom((context) => planStageResolved(context, path, () => (agreed = true))),
      true,
    );
    keyQueue.enqueue(async () => {
      const left = changesIn((await queries.current()).changes, "conflicted");
      if (!agreed || left.some((change) => change.path === path)) return;
      dispatch({ type: "conflictsLeft" });
      if (left.length === 0) return actions.run(actionFrom(planGoOn), true);
      dispatch({ type: "conflictsAppeared" });
      // A filter or a closed folder may hide the others.
      if (cellAtCursor(getState().board)?.cell.changes[0]?.place === "conflicted") enter();
    });
  }

  function take(taken: Taken): void {
    const open = getState().conflict;
    const conflict = open?.file.conflicts[open.index];
    if (!open) return;
    if (!conflict) return finish(open.path);
    actions.run(
      actionFrom((context) => planTakeSide(context, open.path, open.file, conflict, taken)),
      true,
    );
    keyQueue.enqueue(async () => {
      await reload();
      if (getState().conflict?.file.conflicts.length === 0) finish(open.path);
    });
  }

  function choose(key: ConflictKey): void {
    const path = getState().conflict?.path;
    if (key === "wholeFile") actions.run(resolveWholeFile);
    else if (key !== "mergeTool") take(key);
    else if (path !== undefined) actions.run(actionFrom((context) => planMergeTool(context, path)));
  }

  function open(): void {
    const { conflict } = getState();
    if (conflict?.file.conflicts.length === 0) finish(conflict.path);
    else dispatch(said(text.conflicts.chooseSide));
  }

  const step = (by: number): void =>
    dispatch({ type: "conflictSelected", index: (getState().conflict?.index ?? 0) + by });
  const scrollBy = (by: number): void =>
    dispatch({ type: "conflictScrolled", top: within((getState().conflict?.top ?? 0) + by) });
  const page = Math.max(1, (pane?.height ?? 0) - 1);
  return {
    view: state && {
      path: state.path,
      index: state.index,
      count: state.file.conflicts.length,
      lines,
      top: within(state.top),
    },
    enter,
    scrollBy,
    choose,
    catchUp: () => keyQueue.enqueue(reload),
    focusedKeys: {
      ...stepKeys(step),
      pageDown: () => scrollBy(page),
      pageUp: () => scrollBy(-page),
      diffDown: () => scrollBy(Math.ceil(page / 2)),
      diffUp: () => scrollBy(-Math.ceil(page / 2)),
      open,
      back: () => dispatch({ type: "conflictsLeft" }),
    },
  };
}
