import type { Standing } from "../learn/standing.js";
import type { Lane } from "../model/rows.js";
import type { Config } from "../model/config.js";
import type { ConflictFile } from "../model/conflict-file.js";
import type { Cursor } from "../model/cursor.js";
import type { Dialog, Notice, PickerItem, PickerList } from "../model/dialog-content.js";
import type { Focus, LoadedDiff, Versions } from "../model/diff-selection.js";
import type { Field } from "../model/field.js";
import type { Flight } from "../model/flight.js";
import type { Commit, CommitFile } from "../model/history.js";
import type { CommandOutput, LessonView } from "../model/lesson-view.js";
import type { Page } from "../model/page.js";
import type { RepoPath } from "../model/path.js";
import type { Snapshot, StashFile } from "../model/snapshot.js";
import type { FilePatch, JournalItem } from "../model/timeline.js";

type RepositoryEvent =
  | { type: "repositoryRead"; snapshot: Snapshot; commits: Commit[] }
  /** A command has run, here or elsewhere. It has no flight if no file moved. */
  | {
      type: "commandSeen";
      snapshot: Snapshot;
      commits: Commit[];
      flight?: Flight;
      notice: Notice;
      time: Date;
    }
  | { type: "followingBegun" }
  | { type: "readFailed"; reason: string }
  | { type: "configRead"; config: Config }
  | { type: "watchFailed"; reason: string };

type ArrowEvent = { type: "previewShown"; flight?: Flight } | { type: "flightEnded"; flight?: Flight };

/** `top` is the first row that was in view, so that the board scrolls no more than it must. */
type BoardEvent =
  | { type: "cursorMoved"; cursor: Cursor; top: number; preferredLane?: Lane }
  | { type: "marksExtended"; cursor: Cursor; top: number }
  | { type: "markToggled"; key: string }
  | { type: "marksCleared" }
  | { type: "conflictsAppeared" }
  | { type: "filterChanged"; filter: string }
  | { type: "treeToggled" }
  | { type: "ignoredToggled" }
  | { type: "untrackedChosen"; shown: boolean }
  | { type: "groupToggled"; path: RepoPath }
  | { type: "folderToggled"; path: RepoPath }
  | { type: "stashOpened"; oid: string; files: StashFile[] }
  | { type: "stashClosed"; oid: string };

type HistoryEvent =
  /** Without a commit to start on, the cursor goes to the newest. */
  | { type: "commitsEntered"; oid?: string }
  | { type: "commitsLeft" }
  | { type: "commitSelected"; line: number; top: number }
  | { type: "commitOpened"; oid: string; files: CommitFile[] }
  | { type: "commitClosed" }
  /** More of the history, read while `recent` were the latest commits. */
  | { type: "historyRead"; commits: Commit[]; recent: readonly Commit[] };

type ConflictEvent =
  | { type: "conflictsEntered"; path: RepoPath; file: ConflictFile }
  /** There is no file once git counts it as merged. */
  | { type: "conflictsRead"; path: RepoPath; file?: ConflictFile }
  | { type: "conflictSelected"; index: number }
  | { type: "conflictScrolled"; top: number }
  | { type: "conflictsLeft" };

type DiffEvent =
  | { type: "diffRead"; cellId: string; revision: number; diff?: LoadedDiff; versions?: Versions }
  | { type: "diffEntered" }
  | { type: "diffLeft" }
  | { type: "diffSelected"; focus: Focus; top: number }
  | { type: "diffScrolled"; top: number }
  | { type: "versionsToggled" };

type NoticeEvent =
  | { type: "noticeShown"; notice: Notice }
  /** What this notice reported as lost is now in the journal. */
  | { type: "lossRecorded"; notice: Notice; entry: number }
  | { type: "copiesLimited"; files: number }
  | { type: "noticeDismissed" }
  | { type: "progressReported"; line: string | undefined; canStop?: boolean }
  | { type: "previewToggled" }
  | { type: "previewUsed" };

type DialogEvent =
  | { type: "dialogOpened"; dialog: Dialog }
  | { type: "dialogClosed" }
  | { type: "menuStepped"; by: number }
  | { type: "menuItemRefused"; index: number }
  | { type: "pickerFiltered"; field: Field; list: PickerList }
  | { type: "pickerStepped"; by: number }
  | { type: "pickerItemDescribed"; item: PickerItem; remark: string }
  | { type: "fieldEdited"; field: Field; hint?: string };

type PageEvent =
  | { type: "pageOpened"; page: Page }
  | { type: "pageClosed" }
  | { type: "pageScrolled"; top: number }
  | { type: "journalRead"; journal: JournalItem[] }
  | { type: "logStepped"; selected: number }
  | { type: "patchesRead"; patches: FilePatch[] }
  | { type: "helpSearched"; query: string }
  | { type: "lessonListStepped"; by: number };

type LessonEvent =
  | { type: "stepPreparing" }
  | { type: "stepBegun"; step: number; choices: number }
  /** Without a choice, the guess was skipped. */
  | { type: "guessMade"; choice?: number }
  | { type: "stepChecked"; step: number; standing: Standing }
  | { type: "viewOpened"; view: LessonView }
  | { type: "outputsRead"; outputs: CommandOutput[] }
  | { type: "hintAsked" };

/** Everything that can change the state. Every reducer sees every event. */
export type AppEvent =
  | RepositoryEvent
  | ArrowEvent
  | BoardEvent
  | HistoryEvent
  | ConflictEvent
  | DiffEvent
  | NoticeEvent
  | DialogEvent
  | PageEvent
  | LessonEvent;
