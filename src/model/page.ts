import type { FilePatch, JournalItem } from "./timeline.js";

/** One line of the list of lessons. */
export interface ListedLesson {
  id: string;
  title: string;
  chapter: string;
  /** The git commands that it introduces. */
  commands: string[];
  done: boolean;
}

export interface LessonList {
  lessons: ListedLesson[];
  selected: number;
  /** Why progress could not be read. */
  problem?: string;
  /** There is no board behind it, so closing it leaves. */
  isStart: boolean;
}

/** What can take the board's place. `top` is the first block in view; Infinity stays at the end as the page grows. */
export type Page =
  | { kind: "help"; top: number; query: string }
  | { kind: "log"; journal: JournalItem[]; selected?: number; patches: FilePatch[]; openedAt: Date }
  | ({ kind: "lessons" } & LessonList);
