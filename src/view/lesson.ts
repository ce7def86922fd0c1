import { text } from "../messages/index.js";
import { cutLine, gap, lineWidth, paragraph, span, spread, type Line } from "./line.js";
import { wrap } from "./display-text.js";
import type { Glyphs } from "./theme.js";

/** Where the learner is, with every key already named. */
export interface LessonView {
  title: string;
  step: number;
  steps: number;
  say: string;
  goals: { text: string; met: boolean }[];
  /** Replaces `say` once the step is done. */
  then?: string;
  /** A hint, a warning, or how to go on. */
  note?: string;
}

export function lessonLines(
  { title, step, steps, say, goals, then, note }: LessonView,
  width: number,
  glyphs: Glyphs,
): Line[] {
  const count = [span(` ${text.learn.step(step, steps)} `, "faint")];
  const goalLines = goals.flatMap((goal) =>
    wrap(goal.text, Math.max(1, width - 6)).map((line, at): Line => [
      at > 0 ? gap(5) : goal.met ? span(" [x] ", "staged", "strong") : span(" [ ] ", "strong"),
      span(line),
    ]),
  );
  // A command to type gets a line of its own, so that it is never split.
  const [words = "", command] = (then ?? say).split(/(?<=type:) (?=git )/);
  const heading = [gap(1), span(title, "key")];
  return [
    lineWidth([...heading, ...count]) <= width ? spread(heading, count, width) : heading,
    ...paragraph(words, width),
    ...(command ? paragraph(`  ${command}`, width, "strong") : []),
    ...goalLines,
    ...(note ? paragraph(note, width, "hint") : []),
  ].map((line) => cutLine(line, width, glyphs.ellipsis));
}
