import type { BindingId } from "../keys/bindings.js";
import type { Keymap } from "../keys/keymap.js";
import { labelsOf, verdictOn } from "../learn/guess.js";
import type { Lesson, Step } from "../learn/lessons.js";
import type { Catalogue } from "../messages/index.js";
import type { LessonState } from "../state/lesson-reducer.js";
import { splitInstruction, type LessonText } from "../view/lesson-text.js";

/** Lessons name keys as {stage}, so that they stay right when the user has changed them. */
export const withKeys = (words: string, keymap: Keymap): string =>
  words.replace(/(?<!@)\{(\w+)\}/g, (_, id: BindingId) => keymap.label(id));

function noteOn(
  lesson: Lesson,
  { step, guessed, hintsAsked, standing }: LessonState,
  text: Catalogue,
): string | undefined {
  const { learn } = text;
  const { hints, guess } = lesson.steps[step] as Step;
  if (standing.solved) return step === lesson.steps.length - 1 ? learn.lessonDone : learn.stepDone;
  if (standing.workLost) return learn.workLost;
  if (hintsAsked > 0) return learn.hint(hints[Math.min(hintsAsked, hints.length) - 1] ?? "");
  return guess && guessed !== undefined ? verdictOn(guess, guessed, text) : undefined;
}

export function describeLesson(
  lesson: Lesson,
  progress: LessonState,
  keymap: Keymap,
  text: Catalogue,
): LessonText {
  const { say, then, goals, guess } = lesson.steps[progress.step] as Step;
  const { solved, met } = progress.standing;
  const note = noteOn(lesson, progress, text);
  const heading = { title: lesson.title, step: progress.step + 1, steps: lesson.steps.length };
  // The instruction and the goals would give the answer away.
  if (guess && progress.choices > 0 && !solved)
    return {
      ...heading,
      instruction: withKeys(guess.question, keymap),
      choices: labelsOf(guess, text),
      goals: [],
      note: withKeys(text.learn.guessFirst, keymap),
    };
  return {
    ...heading,
    ...splitInstruction(withKeys(solved ? then : say, keymap)),
    goals: goals.map((goal, at) => ({ text: goal.text, met: met[at] ?? false })),
    note: note && withKeys(note, keymap),
  };
}
