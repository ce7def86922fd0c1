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
  /** How many commands changed something before the step was solved. */
  commands: number;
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
  commands: 0,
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
      if (state.standing.solved || !changedAnything(event.flight?.moves, event.notice)) return state;
      // A learner who goes ahead without guessing has seen the answer.
      return { ...state, commands: state.commands + 1, choices: 0, guessed: undefined };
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
