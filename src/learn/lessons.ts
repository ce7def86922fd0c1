import type { LessonView } from "../model/lesson-view.js";
import type { Guess } from "./guess.js";

/** A statement about the repository. Every field that is given must hold; docs/lessons.md explains each. */
export interface Check {
  places?: Record<string, string>;
  has?: Record<string, string>;
  lacks?: Record<string, string>;
  stashes?: number;
  commits?: number;
  branch?: string;
  state?: string;
  same?: [string, string];
}

/** What is on the screen under the lesson's text. */
export interface Scene {
  /** A step without one has the lesson's. */
  view?: LessonView;
  /** A file on the board, "stash", or "HEAD:<path>" for a file of the last commit. */
  cursor?: string;
}

export interface Step extends Scene {
  /** Shell commands with which the lesson edits files itself, as the step begins. */
  edit?: string;
  say: string;
  guess?: Guess;
  goals: (Check & { text: string })[];
  /** Mistakes that are likely enough to have their own words. Undo cannot take back one that is `final`. */
  wrong?: (Check & { text: string; final?: boolean })[];
  /** Takes the place of the lesson's. */
  work?: string[];
  hints?: string[];
  /** How to solve it on the board, which is the last hint. Without them, the solution is typed. */
  keys?: string[];
  /** Shown once the goals are met. */
  then: string;
  thenView?: LessonView;
  /** One command to a line. */
  solution: string;
}

export interface Lesson {
  /** Set for a challenge, which was generated from it. */
  seed?: number;
  id: string;
  title: string;
  chapter: string;
  /** The commands and options that it introduces. No earlier lesson may use them. */
  teaches?: string[];
  /** The view that it opens with. */
  view: LessonView;
  setup: string;
  /** Lines that only the learner's work has. No step counts as done while one of them is gone. */
  work: string[];
  steps: Step[];
  /** Commands that clear the board by destroying that work. The tests prove that they solve nothing. */
  shortcut: string;
}

/** The solution as a person would type it, without the answers that a script pipes into git. */
export const commandsOf = ({ solution }: Pick<Step, "solution">): string[] =>
  solution
    .trim()
    .split("\n")
    .map((line) => line.replace(/^printf .* \| /, ""));

/** Among a step's keys, a git command stands for typing it at the prompt, previewing it and running it. */
export const keysOf = (step: Step): string[] =>
  (step.keys ?? commandsOf(step)).flatMap((key) =>
    key.startsWith("git ") ? ["{command}", key, "Enter", "Enter"] : key,
  );
