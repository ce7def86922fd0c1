import type { Config } from "../model/config.js";
import type { Dialog } from "../model/dialog-content.js";
import type { Flight } from "../model/flight.js";
import type { Page } from "../model/page.js";
import { boardReducer, emptyBoard, type BoardState } from "./board-reducer.js";
import { conflictReducer, type ConflictState } from "./conflict-reducer.js";
import { cursorIdOf } from "./cursor-id.js";
import { dialogReducer } from "./dialog-reducer.js";
import { diffReducer, NO_DIFF, type DiffState } from "./diff-reducer.js";
import type { AppEvent } from "./events.js";
import { flightReducer } from "./flight-reducer.js";
import { historyReducer, type HistoryState } from "./history-reducer.js";
import { LESSON_START, lessonReducer, type LessonState } from "./lesson-reducer.js";
import { noticesReducer, type NoticesState } from "./notices-reducer.js";
import { pageReducer } from "./page-reducer.js";
import { repositoryReducer, type RepositoryState } from "./repository-reducer.js";

export interface AppState {
  repository: RepositoryState;
  flight: Flight | undefined;
  board: BoardState;
  history: HistoryState | undefined;
  diff: DiffState;
  conflict: ConflictState | undefined;
  notices: NoticesState;
  dialog: Dialog | undefined;
  page: Page | undefined;
  lesson: LessonState;
}

export const initialState = (config: Config): AppState => ({
  repository: { config, commits: [], revision: 0 },
  flight: undefined,
  board: emptyBoard(),
  history: undefined,
  diff: NO_DIFF,
  conflict: undefined,
  notices: { previewNext: false, log: [] },
  dialog: undefined,
  page: undefined,
  lesson: LESSON_START,
});

/** Runs the reducers in the order in which they depend on each other, so that one event changes them all at once. */
export function appReducer(state: AppState, event: AppEvent): AppState {
  const repository = repositoryReducer(state.repository, event);
  const flight = flightReducer(state.flight, event);
  const before = { snapshot: state.repository.snapshot, flight: state.flight };
  const board = boardReducer(state.board, event, { snapshot: repository.snapshot, flight }, before);
  const history = historyReducer(state.history, event, repository.commits);
  const cursorId = cursorIdOf({ board, history });
  return {
    repository,
    flight,
    board,
    history,
    diff: diffReducer(state.diff, event, cursorId),
    conflict: conflictReducer(state.conflict, event, cursorId),
    notices: noticesReducer(state.notices, event, flight !== undefined),
    dialog: dialogReducer(state.dialog, event),
    page: pageReducer(state.page, event),
    lesson: lessonReducer(state.lesson, event),
  };
}
