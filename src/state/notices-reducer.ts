import type { LogEntry, Notice } from "../model/dialog-content.js";
import type { AppEvent } from "./events.js";

const LOG_ENTRIES = 300;
const LOG_MOVES = 8;
const LOG_CHARACTERS = 2000;

export interface NoticesState {
  notice?: Notice;
  /** A line about a slow step that is under way, and whether Ctrl-C would still stop it. */
  progress?: string;
  canStop?: boolean;
  /** The next action is to be previewed. */
  previewNext: boolean;
  log: readonly LogEntry[];
  /** How many changed files a limit leaves without a copy. */
  filesNotKept?: number;
}

function logEntry({ notice, flight, time }: Extract<AppEvent, { type: "commandSeen" }>): LogEntry {
  const moves = flight?.moves ?? [];
  return {
    ...notice,
    text: notice.text.slice(0, LOG_CHARACTERS),
    printed: notice.printed?.slice(-LOG_CHARACTERS),
    refs: notice.refs?.slice(0, LOG_MOVES),
    time,
    source: notice,
    moves: moves.slice(0, LOG_MOVES),
    movesLeftOut: Math.max(0, moves.length - LOG_MOVES),
  };
}

export function noticesReducer(state: NoticesState, event: AppEvent, arrowsShow: boolean): NoticesState {
  const dismissed = state.notice ? { ...state, notice: undefined } : state;
  switch (event.type) {
    case "commandSeen":
      return { ...state, notice: event.notice, log: [...state.log.slice(1 - LOG_ENTRIES), logEntry(event)] };
    case "lossRecorded": {
      const { notice, entry: lossEntry } = event;
      return {
        ...state,
        notice: state.notice === notice ? { ...notice, lossEntry } : state.notice,
        log: state.log.map((entry) => (entry.source === notice ? { ...entry, lossEntry } : entry)),
      };
    }
    case "copiesLimited":
      return event.files === (state.filesNotKept ?? 0) ? state : { ...state, filesNotKept: event.files };
    case "noticeShown":
      return { ...state, notice: event.notice };
    case "progressReported":
      return event.line === state.progress && event.canStop === state.canStop
        ? state
        : { ...state, progress: event.line, canStop: event.canStop };
    case "previewToggled":
      return { ...dismissed, previewNext: !state.previewNext };
    case "previewUsed":
      return { ...state, previewNext: false };
    case "cursorMoved":
    case "commitSelected":
      // What a command said stays for as long as its arrow does.
      return arrowsShow ? state : dismissed;
    case "noticeDismissed":
    case "dialogOpened":
    case "markToggled":
    case "marksExtended":
    case "commitsEntered":
    case "commitsLeft":
    case "conflictsEntered":
    case "conflictSelected":
    case "diffEntered":
    case "diffLeft":
    case "versionsToggled":
    case "stepPreparing":
      return dismissed;
    default:
      return state;
  }
}
