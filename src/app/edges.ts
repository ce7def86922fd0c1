import { text } from "../messages/index.js";
import { footerLine } from "../view/dialogs.js";
import { headerLine } from "../view/branch-line.js";
import { gap, span, type Line } from "../view/line.js";
import { cutEnd } from "../view/display-text.js";
import type { Keymap } from "./keymap.js";
import type { AppState } from "./state.js";

export function headerOf(
  { snapshot, size, theme, board, page, practiceFolder }: AppState,
  keymap: Keymap,
): Line {
  if (page?.kind === "lessons") return [];
  const practice = practiceFolder ? [gap(2), span(text.learn.practiceIn(practiceFolder), "hint")] : [];
  const corner = board.filter
    ? [
        gap(2),
        span(
          cutEnd(text.board.filtered(board.filter), Math.floor(size.width / 2), theme.glyphs.ellipsis),
          "hint",
        ),
        gap(1),
      ]
    : [gap(2), span(keymap.label("help"), "key"), span(` ${text.keys.labels.help} `)];
  return snapshot ? headerLine(snapshot, size.width, theme.glyphs, corner, practice) : [];
}

export const footerOf = (state: AppState, keymap: Keymap): Line =>
  footerLine(...keymap.offers(state), state.size.width);

/** What an empty board says. */
export function placeholderOf({ snapshot, board, practiceFolder }: AppState, keymap: Keymap): string {
  if (!snapshot) return text.board.loading;
  if (board.filter || snapshot.changes.length > 0) return text.board.noMatch;
  return practiceFolder
    ? text.board.clean
    : `${text.board.clean}\n${text.learn.invitation(keymap.label("lessons"), keymap.label("playground"))}`;
}
