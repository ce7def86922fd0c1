import { isDeepStrictEqual } from "node:util";
import type { Standing } from "../learn/standing.js";
import { changedAnything } from "../model/dialog-content.js";
import type { CommandOutput, LessonView } from "../model/lesson-view.js";
import type { AppEvent } from "./events.js";

/** How far the learner is in the open lesson. */
export interface LessonState {
  step: number;
  /** The lesson is editing files itself, which must not count for or against the learner. */
  preparing: boolean;
  /** How many answers the step's guess offers, while it is still to be made. */
  choices: number;
  guessed?: number;
  hintsAsked: number;
  /** A hint and a wrong turn share one line, which shows whichever came last. */
  showsHint: boolean;
  standing: Standing;
  view?: LessonView;
  /** What the view's commands print, if it has any. */
  outputs?: CommandOutput[];
}

export const LESSON_START: LessonState = {
  step: 0,
  preparing: true,
  choices: 0,
  guessed: undefined,
  hintsAsked: 0,
  showsHint: false,
  standing: { met: [], solved: false },
};

export function lessonReducer(state: LessonState, event: AppEvent): LessonState {
  switch (event.type) {
    case "stepPreparing":
      return { ...state, preparing: true };
    case "stepBegun":
      return { ...state, ...LESSON_START, step: event.step, choices: event.choices, preparing: false };
    case "guessMade":
      return { ...state, choices: 0, guessed: event.choice };
    case "commandSeen":
      // A learner who goes ahead without guessing has seen the answer.
      return changedAnything(event.flight?.moves, event.notice)
        ? { ...state, choices: 0, guessed: undefined }
        : state;
    case "stepChecked": {
      const { standing } = event;
      // A step that has been solved stays solved.
      if (event.step !== state.step || state.standing.solved) return state;
      const isNews = standing.wrongTurn && !isDeepStrictEqual(standing.wrongTurn, state.standing.wrongTurn);
      return { ...state, standing, showsHint: state.showsHint && !isNews };
    }
    case "viewOpened":
      return event.view === state.view ? state : { ...state, view: event.view, outputs: undefined };
    case "outputsRead":
      return { ...state, outputs: event.outputs };
    case "hintAsked":
      return { ...state, hintsAsked: state.hintsAsked + 1, showsHint: true };
    default:
      return state;
  }
}
