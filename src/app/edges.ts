import { text } from "../messages/index.js";
import type { Keymap } from "./keymap.js";
import type { AppState } from "./state.js";

/** What an empty board says. */
export function placeholderOf({ snapshot, board, practiceFolder }: AppState, keymap: Keymap): string {
  if (!snapshot) return text.board.loading;
  if (board.filter || snapshot.changes.length > 0) return text.board.noMatch;
  return practiceFolder
    ? text.board.clean
    : `${text.board.clean}\n${text.learn.invitation(keymap.label("lessons"), keymap.label("playground"))}`;
}
