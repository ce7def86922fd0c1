import type { ConflictFile } from "../model/conflict-file.js";
import type { RepoPath } from "../model/path.js";
import type { AppEvent } from "./events.js";

/** The file whose conflicts the keys act on. */
export interface ConflictState {
  /** The cell that it was opened from. */
  cellId: string;
  path: RepoPath;
  file: ConflictFile;
  /** Which of the conflicts that remain is shown, and how far it has been scrolled. */
  index: number;
  top: number;
}

const showing = (state: ConflictState, index: number): ConflictState => ({
  ...state,
  index: Math.max(0, Math.min(index, state.file.conflicts.length - 1)),
  top: 0,
});

/** If the file has changed, it shows the first conflict at or after the change, which after an undo is the one that came back. */
function afterRead(state: ConflictState, file: ConflictFile): ConflictState {
  const { lines } = state.file;
  const changedAt = file.lines.findIndex((line, at) => line !== lines[at]);
  if (changedAt === -1 && lines.length === file.lines.length) return state;
  return showing(
    { ...state, file },
    file.conflicts.findIndex(({ end }) => changedAt !== -1 && end > changedAt),
  );
}

function applyEvent(state: ConflictState, event: AppEvent): ConflictState | undefined {
  switch (event.type) {
    case "conflictsRead":
      return event.path === state.path ? event.file && afterRead(state, event.file) : state;
    case "conflictSelected":
      return showing(state, event.index);
    case "conflictScrolled":
      return { ...state, top: event.top };
    case "conflictsLeft":
    case "diffEntered":
    case "versionsToggled":
    case "viewOpened":
      return undefined;
    default:
      return state;
  }
}

/** `cellId` is the cell under the cursor. The keys leave the conflicts when that is no longer their file's. */
export function conflictReducer(
  state: ConflictState | undefined,
  event: AppEvent,
  cellId: string,
): ConflictState | undefined {
  if (event.type === "conflictsEntered")
    return { cellId, path: event.path, file: event.file, index: 0, top: 0 };
  return state?.cellId === cellId ? applyEvent(state, event) : undefined;
}
