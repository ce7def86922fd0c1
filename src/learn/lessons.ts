import { readdirSync, readFileSync } from "node:fs";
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
  /** Mistakes that are likely enough to have their own words. */
  wrong?: (Check & { text: string })[];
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
  id: string;
  title: string;
  chapter: string;
  /** The view that it opens with. */
  view: LessonView;
  setup: string;
  /** Lines that only the learner's work has. No step counts as done while one of them is gone. */
  work: string[];
  steps: Step[];
  /** Commands that clear the board by destroying that work. The tests prove that they solve nothing. */
  shortcut: string;
}

export const commandsOf = ({ solution }: Step): string[] => solution.trim().split("\n");

/** Among a step's keys, a git command stands for typing it at the prompt, previewing it and running it. */
export const keysOf = (step: Step): string[] =>
  (step.keys ?? commandsOf(step)).flatMap((key) =>
    key.startsWith("git ") ? ["{command}", key, "Enter", "Enter"] : key,
  );

/** The build copies this folder beside the bundle. */
const FOLDER = new URL("./lessons/", import.meta.url);

const files = (): string[] =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(".yaml"))
    .sort();

/** A file's number sets the order, and the rest of its name is the lesson's id. */
const idOf = (file: string): string => file.replace(/^\d+-|\.yaml$/g, "");

export const lessonIds = (): string[] => files().map(idOf);

function readFile(file: string): Lesson {
  // The parser is loaded only now, so that the board does not wait for it.
  const { parse } = require("yaml") as { parse: (source: string) => Lesson };
  return { ...parse(readFileSync(new URL(file, FOLDER), "utf8")), id: idOf(file) };
}

export function readLesson(id: string): Lesson | undefined {
  const file = files().find((name) => idOf(name) === id);
  return file === undefined ? undefined : readFile(file);
}

/** Parses every lesson, which takes longer than a frame, so a caller keeps the list. */
export const readLessons = (): Lesson[] => files().map(readFile);
