import { useEffect, useMemo } from "react";
import { blameStaged } from "../src/git/blame-staged.js";
import { readCommitFiles } from "../src/git/commit-contents.js";
import { readRecentCommits, RECENT_COMMITS } from "../src/git/recent-commits.js";
import type { Repo } from "../src/git/repo.js";
import type { BindingId, KeyHandlers } from "../src/keys/bindings.js";
import type { KeyQueue } from "../src/keys/key-queue.js";
import { stepKeys } from "../src/keys/step-keys.js";
import { reveal } from "../src/model/cursor.js";
import { commitRowAt, rowCount, type CommitRow } from "../src/model/history.js";
import { changesIn, shortOid } from "../src/model/snapshot.js";
import { said, type Store } from "../src/state/create-store.js";
import type { HistoryState } from "../src/state/history-reducer.js";
import { commitAtCursor, isCommitOpen } from "../src/state/selectors.js";
import type { Diff } from "./use-diff.js";
import { useMessages } from "./use-messages.js";
import type { RepositoryQueries } from "./repository-queries.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";

interface Options {
  repo: Repo;
  queries: RepositoryQueries;
  keyQueue: KeyQueue;
  screen: Pick<Screen, "layout" | "now">;
  diff: Pick<Diff, "enter">;
}

export interface History {
  /** The lines of the commit list that are in view, and which of them has the cursor. */
  rows: CommitRow[];
  selected: number | undefined;
  step: (lines: number) => void;
  /** Puts the cursor on a line of the pane. */
  click: (line: number) => void;
  keys: KeyHandlers<"commits" | "board">;
  /** These take over while the keys are in the list. */
  focusedKeys: Partial<KeyHandlers<BindingId>>;
}

const topOf = (history: HistoryState | undefined, height: number): number =>
  history ? reveal(history.top, history.line, Math.max(1, height), rowCount(history)) : 0;

/** How many commits the list should hold: it doubles as the cursor nears its end, until history runs out. */
function countWanted(history: HistoryState, height: number): number {
  const { commits, line } = history;
  const goesOn =
    commits.length >= RECENT_COMMITS && Number.isInteger(Math.log2(commits.length / RECENT_COMMITS));
  return goesOn && line + height >= rowCount(history) - 1 ? commits.length * 2 : commits.length;
}

/** The commit list: what is in view, its cursor, and older commits as they are needed. */
export function useHistory(store: Store, { repo, queries, keyQueue, screen, diff }: Options): History {
  const { getState, dispatch } = store;
  const text = useMessages();
  const history = useSelector(store, (state) => state.history);
  const recent = useSelector(store, (state) => state.repository.commits);
  const height = screen.layout.commits?.height ?? 0;

  const wanted = history ? countWanted(history, height) : 0;
  const stale = history !== undefined && (history.recent !== recent || wanted > history.commits.length);
  useEffect(() => {
    if (!stale) return;
    const count = RECENT_COMMITS * 2 ** Math.max(1, Math.ceil(Math.log2(wanted / RECENT_COMMITS)));
    // If the repository cannot be read, the banner says so.
    readRecentCommits(repo, count).then(
      (commits) => commits.length > 0 && dispatch({ type: "historyRead", commits, recent }),
      () => undefined,
    );
  }, [stale, wanted, recent, repo, dispatch]);

  const top = topOf(history, height);
  const rows = useMemo(() => {
    const listing = history ?? { commits: recent };
    return Array.from({ length: height }, (_, at) => commitRowAt(listing, top + at) ?? []).flat();
  }, [history, recent, top, height]);

  const heightNow = (): number => screen.now().layout.commits?.height ?? 1;
  const topNow = (): number => topOf(getState().history, heightNow());
  const select = (line: number): void => dispatch({ type: "commitSelected", line, top: topNow() });

  function step(lines: number): void {
    const line = getState().history?.line;
    if (line === undefined) dispatch({ type: "commitsEntered" });
    else select(line + lines);
  }

  function click(line: number): void {
    const clicked = topNow() + line;
    if (!getState().history) dispatch({ type: "commitsEntered" });
    select(clicked);
  }

  async function enter(): Promise<void> {
    const staged = changesIn((await queries.current()).changes, "staged");
    const { repository, history: already } = getState();
    if (already) return dispatch({ type: "diffLeft" });
    if (repository.commits.length === 0) return dispatch(said(text.board.unborn));
    const blamed = await blameStaged(repo, staged, repository.commits).catch(() => undefined);
    dispatch({ type: "commitsEntered", oid: blamed?.oid });
    if (blamed) dispatch(said(text.history.blamed[blamed.touched](shortOid(blamed.oid))));
  }

  function open(): void {
    const row = commitAtCursor(getState());
    if (!row) return;
    if (row.file) return diff.enter();
    if (isCommitOpen(getState())) return dispatch({ type: "commitClosed" });
    const { commit } = row;
    keyQueue.enqueue(async () =>
      dispatch({ type: "commitOpened", oid: commit.oid, files: await readCommitFiles(repo, commit) }),
    );
  }

  const onlyOnBoard = (): void => dispatch(said(text.history.onlyOnBoard));
  return {
    rows,
    selected: history && history.line - top,
    step,
    click,
    keys: {
      commits: () => keyQueue.enqueue(enter),
      board: () => dispatch(getState().history ? { type: "commitsLeft" } : said(text.history.alreadyOnBoard)),
    },
    focusedKeys: {
      ...stepKeys(step),
      pageDown: () => step(heightNow()),
      pageUp: () => step(-heightNow()),
      left: onlyOnBoard,
      right: onlyOnBoard,
      mark: onlyOnBoard,
      open,
      back: () => dispatch({ type: isCommitOpen(getState()) ? "commitClosed" : "commitsLeft" }),
    },
  };
}
