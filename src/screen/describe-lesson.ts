import type { BindingId } from "../keys/bindings.js";
import type { Keymap } from "../keys/keymap.js";
import { labelsOf, verdictOn } from "../learn/guess.js";
import { commandsOf, keysOf, type Lesson, type Step } from "../learn/lessons.js";
import type { Catalogue } from "../messages/index.js";
import { changedAnything } from "../model/dialog-content.js";
import type { AppState } from "../state/app-state.js";
import { splitInstruction, type LessonText } from "../view/lesson-text.js";

/** Lessons name keys as {stage}, so that they stay right when the user has changed them. */
export const withKeys = (words: string, keymap: Keymap): string =>
  words.replace(/(?<!@)\{(\w+)\}/g, (_, id: BindingId) => keymap.label(id));

/** Text to type is quoted, to set it apart from the names of keys. */
export const keysHint = (step: Step, { learn }: Catalogue): string =>
  learn.keysAre(
    keysOf(step)
      .map((key) => (/[ .]/.test(key) ? `"${key}"` : key))
      .join("  "),
  );

/** Undo reaches what was run here, and of what was run elsewhere only a loss. */
function wayBack({ seed }: Lesson, { notices, lesson, dialog }: AppState, { learn }: Catalogue): string {
  if (seed !== undefined || lesson.standing.wrongTurn?.final) return learn.restartOnly;
  // An open dialog takes every key, as the question after a file's last conflict does.
  if (dialog) return learn.cancelFirst;
  const last = notices.log.findLast((entry) => changedAnything(entry.moves, entry));
  const ranHere = last?.tone === "done" || last?.tone === "error";
  return ranHere || last?.lossEntry !== undefined ? learn.undoOrRestart : learn.restartOnly;
}

function noteOn(lesson: Lesson, state: AppState, text: Catalogue): string | undefined {
  const { learn } = text;
  const { step, guessed, hintsAsked, showsHint, standing } = state.lesson;
  const current = lesson.steps[step] as Step;
  const { hints = [], guess } = current;
  if (standing.solved && lesson.seed !== undefined) return learn.challenge.done;
  if (standing.solved) return step === lesson.steps.length - 1 ? learn.lessonDone : learn.stepDone;
  if (showsHint) return learn.hint(hints[hintsAsked - 1] ?? keysHint(current, text));
  if (standing.wrongTurn) {
    const { kind, words } = standing.wrongTurn;
    return `${kind === "foreseen" ? words : learn.wrongTurns[kind](words)} ${wayBack(lesson, state, text)}`;
  }
  return guess && guessed !== undefined ? verdictOn(guess, guessed, text) : undefined;
}

export function describeLesson(lesson: Lesson, state: AppState, keymap: Keymap, text: Catalogue): LessonText {
  const progress = state.lesson;
  const step = lesson.steps[progress.step] as Step;
  const { say, goals, guess } = step;
  const { seed, title, steps } = lesson;
  const { challenge } = text.learn;
  const solution = commandsOf(step);
  const { solved, met } = progress.standing;
  const note = noteOn(lesson, state, text);
  const heading = {
    title,
    progress:
      seed === undefined
        ? text.learn.step(progress.step + 1, steps.length)
        : challenge.score(seed, solution.length, progress.commands),
  };
  const then =
    seed === undefined
      ? step.then
      : challenge.result(progress.commands, solution.length, solution.join("; "));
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
