import type { Lesson } from "../learn/lessons.js";
import type { BoardOptions, Counts, Lane, Row } from "../model/board.js";
import type { Config } from "../model/config.js";
import type { Cursor } from "../model/cursor.js";
import type { Dialog, Notice } from "../model/dialog.js";
import type { Focus, LoadedDiff } from "../model/diff-selection.js";
import type { Flight } from "../model/flight.js";
import type { Commit } from "../model/history.js";
import type { Size } from "../model/keys.js";
import type { Move } from "../model/moves.js";
import type { RepoPath } from "../model/path.js";
import type { Settings } from "../model/settings.js";
import type { Change, Snapshot } from "../model/snapshot.js";
import type { NameWidths } from "../view/column-widths.js";
import type { Layout } from "../view/screen-layout.js";
import type { Sentence } from "../view/line.js";
import type { LogEntry } from "../view/log.js";
import type { Theme } from "../view/theme.js";
import type { LessonText } from "../view/lesson-text.js";

export type DiffPane = LoadedDiff & { id: string; top: number; follows: boolean; focus?: Focus };

export interface LessonList {
  lessons: Lesson[];
  selected: number;
  done: string[];
  problem?: string;
  /** There is no board behind it, so closing it leaves. */
  isStart: boolean;
}

export interface Facts {
  size: Size;
  theme: Theme;
  config: Config;
  settings: Settings;
  /** Undefined until git first answers. */
  snapshot?: Snapshot;
  commits?: Commit[];
  /** Rises with every refresh, since a file's content can change while its status does not. */
  revision: number;
  /** Why the board may be out of date. */
  readError?: string;
  /** Why the repository is polled and not watched. */
  pollingReason?: string;
  board: BoardOptions;
  openFolders: ReadonlySet<RepoPath>;
  showIgnored: boolean;
  cursor?: Cursor;
  /** The lane that the user last stepped to. */
  preferredLane?: Lane;
  /** How often the cursor's file has left the board, putting the cursor on another. */
  cursorLosses: number;
  top: number;
  /** Where the board scrolls back to after showing an arrow that was out of view. */
  homeTop?: number;
  marks: ReadonlySet<string>;
  flight?: Flight;
  previewNext?: boolean;
  diff?: DiffPane;
  notice?: Notice;
  dialog?: Dialog;
  page?: { kind: "help" | "log" | "lessons"; top: number; list?: LessonList };
  /** Set in a throwaway repository. */
  practiceFolder?: string;
  lesson?: LessonText;
  lessonSolved?: boolean;
  log: readonly LogEntry[];
}

/** Worked out from the facts on every change. */
export interface Derived {
  rows: Row[];
  shown: Change[];
  counts: Counts;
  fileCount: number;
  names: NameWidths;
  flights: ReadonlyMap<string, Move[]>;
  banner: Sentence[];
  layout: Layout;
}

export type AppState = Facts & Derived;
