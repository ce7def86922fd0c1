import { footerOffers, type Offers } from "../keys/footer-offers.js";
import type { Keymap } from "../keys/keymap.js";
import type { Workspace } from "../learn/workspace.js";
import type { Catalogue } from "../messages/index.js";
import type { Notice } from "../model/dialog-content.js";
import { rowCount } from "../model/history.js";
import type { Size } from "../model/keys.js";
import type { CommandOutput } from "../model/lesson-view.js";
import type { Settings } from "../model/settings.js";
import { listsUntracked } from "../model/untracked-listing.js";
import type { AppState } from "../state/app-state.js";
import { boardScroll, cellAtCursor } from "../state/selectors.js";
import { lessonHeight, type LessonText } from "../view/lesson-text.js";
import { paragraphHeight, type Sentence } from "../view/line.js";
import { operationSummary } from "../view/operation-summary.js";
import { dialogHeight, noticeHeight } from "../view/panel-content.js";
import { layOut, type Layout } from "../view/screen-layout.js";
import { describeCell, nothingChanged } from "../view/sentences.js";
import type { Glyphs } from "../view/theme.js";
import { linesFeatured, outputsInView } from "./lesson-panes.js";
import { describeLesson } from "./describe-lesson.js";

const ROOM_FOR_BANNER = 20;

/** What stays the same while the state changes. */
export interface ScreenSetup extends Pick<Workspace, "lesson" | "practice"> {
  size: Size;
  settings: Settings;
  keymap: Keymap;
  glyphs: Glyphs;
  text: Catalogue;
}

/** Where each part of the screen goes, with the words whose length decided that. */
export interface ScreenPlan {
  layout: Layout;
  scroll: ReturnType<typeof boardScroll>;
  lesson?: LessonText;
  /** Set while a lesson shows these in the diff's place. */
  outputs?: CommandOutput[];
  banner: Sentence[];
  notice: Notice;
}

function bannerOf({ repository }: AppState, { keymap, text }: ScreenSetup): Sentence[] {
  const { snapshot, readError, pollingReason } = repository;
  const sentences: Sentence[] = [];
  if (readError) sentences.push({ text: text.board.cannotRead(readError), roles: ["error"] });
  if (snapshot)
    sentences.push(
      ...operationSummary(snapshot, text, (command) => `${keymap.label("operation")} (${command})`),
    );
  if (snapshot && !listsUntracked(snapshot))
    sentences.push({ text: text.board.untracked.notShown(keymap.label("showUntracked")), roles: ["hint"] });
  if (pollingReason) sentences.push({ text: text.board.polling(pollingReason), roles: ["hint"] });
  return sentences;
}

/** With nothing to report, the panel describes what the next key would act on. */
function noticeOf(
  { notices, board, history, conflict }: AppState,
  { settings, keymap, text }: ScreenSetup,
): Notice {
  const { progress, notice, previewNext } = notices;
  if (progress !== undefined) return { tone: "info", text: progress };
  if (notice?.lossEntry !== undefined)
    return { ...notice, text: `${notice.text} ${text.outside.offer(keymap.label("undo"))}`.trim() };
  if (notice) {
    const onlyTeaches = !settings.explain && notice.command !== undefined && notice.teaches === true;
    return onlyTeaches ? { ...notice, text: "" } : notice;
  }
  if (previewNext) return { tone: "info", text: text.preview.armed };
  if (history || conflict) return { tone: "aside", text: "" };
  if (board.marks.size > 0) return { tone: "aside", text: text.board.marked(board.marks.size) };
  const at = settings.explain && cellAtCursor(board);
  return { tone: "aside", text: at ? describeCell(at.row, at.cell, text) : "" };
}

/** A pure function of the state, so that a key typed ahead can ask it about a screen that is not drawn yet. */
export function describeScreen(state: AppState, setup: ScreenSetup): ScreenPlan {
  const { size, glyphs, text, keymap } = setup;
  const { width } = size;
  const { board, dialog, diff, history, page } = state;
  const lesson = setup.lesson && describeLesson(setup.lesson, state, keymap, text);
  const outputs = outputsInView(state);
  const [banner, notice] = [bannerOf(state, setup), noticeOf(state, setup)];
  // Refs that moved elsewhere were not asked for, so they do not crowd out the board.
  const showsRefs = notice.tone === "done" && Boolean(notice.refs?.length);
  const urgent = dialog !== undefined || notice.tone === "error" || notice.tone === "info" || showsRefs;
  const layout = layOut(size, {
    lesson: lesson && !page ? lessonHeight(lesson, width) : 0,
    // In a short pane, an open conflict needs the lines more than the banner that led to it.
    banner:
      page || (state.conflict && size.height < ROOM_FOR_BANNER)
        ? 0
        : paragraphHeight(width, ...banner.map((sentence) => sentence.text)),
    panel: (height) =>
      dialog
        ? dialogHeight(dialog, { width, height }, glyphs, text)
        : noticeHeight(notice, width, glyphs, text),
    panelPriority: urgent ? "urgent" : notice.tone === "aside" ? "aside" : "notice",
    hasDialog: dialog !== undefined,
    hasPage: page !== undefined,
    names: board.names,
    files: board.fileCount,
    stashRows: board.rows.length - board.fileCount,
    commits: rowCount(history ?? state.repository),
    cursorInStash: !history && board.cursor?.lane === "stash",
    cursorInCommits: history !== undefined,
    stashIsOpen: board.rows.slice(board.fileCount).some(({ stashFile }) => stashFile),
    featured: linesFeatured(state),
    diff:
      !board.cursor && !history && !outputs
        ? "none"
        : diff.focus || state.conflict || (diff.showVersions && !history)
          ? "enlarged"
          : "shown",
  });
  return { layout, scroll: boardScroll(board, layout.board?.height ?? 0), lesson, outputs, banner, notice };
}

export function offersOn(
  state: AppState,
  { layout }: ScreenPlan,
  { keymap, lesson, practice, text }: ScreenSetup,
): Offers {
  const overflows = state.board.fileCount > (layout.board?.height ?? Infinity);
  return footerOffers(
    state,
    keymap,
    {
      inLesson: lesson !== undefined,
      inChallenge: lesson?.seed !== undefined,
      inPractice: practice !== undefined,
      overflows,
    },
    text,
  );
}

/** What a board with no files says. */
export function placeholderOf(
  { repository: { snapshot }, board }: AppState,
  { keymap, practice, text }: ScreenSetup,
): string {
  if (!snapshot) return text.board.loading;
  if (board.options.filter || snapshot.changes.length > 0) return text.board.noMatch;
  const clean = nothingChanged(board.counts, text);
  const invitation = text.learn.invitation(keymap.label("lessons"), keymap.label("playground"));
  return practice ? clean : `${clean}\n${invitation}`;
}
