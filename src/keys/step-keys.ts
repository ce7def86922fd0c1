type StepKey = "down" | "up" | "markDown" | "markUp" | "first" | "last";

/** The keys that both the board and the diff take, each for its own cursor. */
export type PaneKey = StepKey | "left" | "right" | "pageDown" | "pageUp" | "mark" | "back";

/** The cursor keys of a list that has no marks, where Shift with an arrow key only moves. */
export const stepKeys = (step: (by: number) => void): Record<StepKey, () => void> => ({
  down: () => step(1),
  up: () => step(-1),
  markDown: () => step(1),
  markUp: () => step(-1),
  first: () => step(-Infinity),
  last: () => step(Infinity),
});
