import { commitRowAt, lineOf, rowCount, type Commit, type CommitListing } from "../model/history.js";
import type { AppEvent } from "./events.js";

/** The commit list, while the keys are in it. */
export interface HistoryState extends CommitListing {
  /** The cursor's line, and the first line that was in view when it last moved. */
  line: number;
  top: number;
  /** The latest commits as they were when this list was read. If they have been read since, so must the list be. */
  recent: readonly Commit[];
}

const onLine = (state: HistoryState, line: number): HistoryState => ({
  ...state,
  line: Math.max(0, Math.min(line, rowCount(state) - 1)),
});

/** The cursor stays on its commit or, if that was rewritten, on the one that is now in its place. */
function relisted(state: HistoryState, commits: readonly Commit[], recent: readonly Commit[]): HistoryState {
  const indexOf = (commit: Commit | undefined): number => commits.findIndex(({ oid }) => oid === commit?.oid);
  const openIndex = state.opened ? indexOf(state.commits[state.opened.index]) : -1;
  const opened = state.opened && openIndex !== -1 ? { ...state.opened, index: openIndex } : undefined;
  const next = { ...state, commits, recent, opened };
  const commit = commitRowAt(state, state.line)?.commit;
  const [was, now] = [commit ? state.commits.indexOf(commit) : 0, indexOf(commit)];
  return onLine(next, now === -1 ? lineOf(next, was) : lineOf(next, now) + state.line - lineOf(state, was));
}

function applyEvent(
  state: HistoryState,
  event: AppEvent,
  recent: readonly Commit[],
): HistoryState | undefined {
  switch (event.type) {
    case "commitsLeft":
    case "cursorMoved":
    case "filterChanged":
    case "conflictsAppeared":
    case "viewOpened":
      return undefined;
    case "commitSelected":
      return onLine({ ...state, top: event.top }, event.line);
    case "commitOpened": {
      const index = state.commits.findIndex(({ oid }) => oid === event.oid);
      return index === -1 ? state : { ...state, opened: { index, files: event.files }, line: index };
    }
    case "commitClosed":
      return { ...state, opened: undefined, line: state.opened?.index ?? state.line };
    case "historyRead":
      return event.recent === recent ? relisted(state, event.commits, recent) : state;
    default:
      // A list that has been scrolled past the latest commits stays as it is until it has been read again.
      return recent !== state.recent && state.commits === state.recent
        ? relisted(state, recent, recent)
        : state;
  }
}

export function historyReducer(
  state: HistoryState | undefined,
  event: AppEvent,
  recent: readonly Commit[],
): HistoryState | undefined {
  if (recent.length === 0) return undefined;
  if (event.type !== "commitsEntered") return state && applyEvent(state, event, recent);
  const line = recent.findIndex(({ oid }) => oid === event.oid);
  return onLine({ commits: recent, recent, line: 0, top: 0 }, line);
}
