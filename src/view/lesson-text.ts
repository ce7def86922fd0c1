import { widthOf, wrap } from "./display-text.js";
import { paragraphHeight } from "./line.js";

/** The room that a goal's check box takes. */
export const GOAL_INDENT = 5;

/** What the lesson's panel says, with every key already named. */
export interface LessonText {
  title: string;
  /** Which step this is, or a challenge's score. */
  progress: string;
  instruction: string;
  /** A command to type gets a line of its own, so that it is never split. */
  command?: string;
  /** The answers to pick from, while the instruction is a question. */
  choices?: string[];
  goals: { text: string; met: boolean }[];
  /** A hint, a warning, or how to go on. */
  note?: string;
}

export function splitInstruction(words: string): Pick<LessonText, "instruction" | "command"> {
  const [instruction = "", command] = words.split(/(?<=type:) (?=git )/);
  return { instruction, command: command && `  ${command}` };
}

export const wrapGoal = (goal: string, width: number): string[] =>
  wrap(goal, Math.max(1, width - GOAL_INDENT - 1));

export const CHOICE_GAP = 2;

/** The answers on each line, by their places in the list. None is split over two lines. */
export function choiceLines(choices: readonly string[], width: number): number[][] {
  const lines: number[][] = [];
  let room = 0;
  choices.forEach((choice, at) => {
    const needed = widthOf(`1 ${choice}`) + CHOICE_GAP;
    if (needed > room) {
      lines.push([]);
      room = width;
    }
    lines.at(-1)?.push(at);
    room -= needed;
  });
  return lines;
}

export const lessonHeight = (
  { instruction, command, choices, goals, note }: LessonText,
  width: number,
): number =>
  1 +
  choiceLines(choices ?? [], width).length +
  paragraphHeight(width, instruction, command, note) +
  goals.flatMap(({ text }) => wrapGoal(text, width)).length;
