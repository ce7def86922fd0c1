type StepKey = "down" | "up" | "markDown" | "markUp" | "first" | "last";

/** The cursor keys of a list that has no marks, where Shift with an arrow key only moves. */
export const stepKeys = (step: (by: number) => void): Record<StepKey, () => void> => ({
  down: () => step(1),
  up: () => step(-1),
  markDown: () => step(1),
  markUp: () => step(-1),
  first: () => step(-Infinity),
  last: () => step(Infinity),
});
