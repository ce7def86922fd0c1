import { either, type Action, type SelectionContext } from "../actions/action.js";
import { amend, commit } from "../actions/commit.js";
import { discard, restoreFile } from "../actions/discard.js";
import { edit } from "../actions/edit.js";
import { ignore } from "../actions/ignore.js";
import { discardLines, stageLines, unstageLines } from "../actions/lines.js";
import { move } from "../actions/move.js";
import { operationMenu } from "../actions/operation.js";
import { remove } from "../actions/remove.js";
import { stage, stageAll } from "../actions/stage.js";
import { stashMenu, stashSelection } from "../actions/stash.js";
import { hasAny } from "../actions/targets.js";
import { redo, undo } from "../actions/undo.js";
import { unstage, unstageAll } from "../actions/unstage.js";
import { applyStash, dropStash, popStash } from "../actions/unstash.js";
import { text } from "../messages/index.js";
import { cycleLineMode, splitSelection } from "../model/diff-selection.js";
import type { KeyName } from "../model/keys.js";
import type { Destination } from "../learn/workspace.js";
import type { App } from "./app.js";
import { cellAtCursor } from "./derive.js";
import * as go from "./navigation.js";
import { runAction, type RunOptions } from "./run-action.js";
import type { AppState } from "./state.js";
import { fetch, pull, push } from "../actions/remote.js";
import { typedCommand } from "../actions/typed.js";
import { openLessonList } from "./lesson-list.js";
import type { LessonRun } from "./lesson.js";

/** The name in `stages.key.<id>`, and of the binding's line in the help. */
export type BindingId = keyof typeof text.keys.help;
type Label = keyof typeof text.keys.labels;

export interface Binding {
  id: BindingId;
  keys: KeyName[];
  /** What the footer calls it here. Without a label it is not offered there. */
  label?(state: AppState, situation: SelectionContext): Label | undefined;
  /** Why it does not apply here. */
  refusal?(state: AppState, situation: SelectionContext): string | undefined;
  run(app: App): void;
}

const inDiff = (state: AppState): boolean => state.diff?.focus !== undefined;
const onBoard =
  (label: Label) =>
  (state: AppState): Label | undefined =>
    inDiff(state) ? undefined : label;

function acts(
  id: BindingId,
  keys: KeyName[],
  action: Action,
  label?: Binding["label"],
  options?: RunOptions,
): Binding {
  // The action checks again when its turn comes, since the keys before it may make it apply.
  return {
    id,
    keys,
    label,
    refusal: (_state, situation) => action.refusal(situation),
    run: (app) => runAction(app, action, options),
  };
}

const anywhere: RunOptions = { untargeted: true };
const onlyStaged = ({ selection }: SelectionContext): boolean =>
  selection.changes.length > 0 && selection.changes.every(({ place }) => place === "staged");

const stageThis = either(({ selection }) =>
  selection.stash ? applyStash : selection.lines ? stageLines : stage,
);
const unstageThis = either(({ selection }) => (selection.lines ? unstageLines : unstage));
const discardThis = either(({ selection }) =>
  selection.stash ? dropStash : selection.lines ? discardLines : discard,
);
const toggleThis = either((situation) =>
  onlyStaged(situation) ? unstageThis : situation.selection.lines ? stageLines : stage,
);
const restoreThis = either((situation) =>
  onlyStaged(situation) ? unstageThis : situation.selection.lines ? discardLines : restoreFile,
);

function markOrPickLines(app: App): void {
  const { store } = app;
  const { diff, marks } = store.state;
  const row = cellAtCursor(store.state)?.row;
  if (diff?.focus) {
    if (diff.focus.hunks.length === 0) return store.say(text.diff.wholeOnly);
    store.update({ diff: { ...diff, focus: cycleLineMode(diff.focus) } });
  } else if (!row || row.stash) store.say(text.actions.noFile);
  else store.update({ marks: go.toggled(marks, row.key), notice: undefined });
}

function stashOrSplit(app: App): void {
  const { store } = app;
  const { diff } = store.state;
  if (!diff?.focus) return runAction(app, stashSelection);
  const focus = splitSelection(diff, diff.focus);
  if (focus) store.update({ diff: { ...diff, focus }, notice: undefined });
  else store.say(diff.focus.hunks.length > 0 ? text.diff.cannotSplit : text.diff.wholeOnly);
}

const openPage =
  (kind: "help" | "log") =>
  ({ store }: App): void =>
    store.update({ page: { kind, top: kind === "log" ? Infinity : 0 } });
const scrollDiffBy =
  (by: number) =>
  (app: App): void =>
    go.changeDiff(app, (pane, { top, height }) => go.scrollDiff(pane, top + by * Math.ceil(height / 2)));

const goTo =
  (destination: Destination) =>
  ({ keys, host }: App): void =>
    keys.enqueue(() => host.open(destination));

function inLesson(
  id: BindingId,
  key: KeyName,
  run: (lesson: LessonRun, app: App) => void,
  label: Binding["label"],
): Binding {
  return {
    id,
    keys: [key],
    label,
    run: (app) => (app.lesson ? run(app.lesson, app) : app.store.say(text.learn.onlyInLessons)),
  };
}

/** The one table behind the dispatcher, the footer, the help and docs/keys.md. The footer keeps this order. */
export const BINDINGS: Binding[] = [
  inLesson(
    "next",
    "N",
    (lesson) => lesson.next(),
    ({ lessonSolved }) => (lessonSolved ? "next" : undefined),
  ),
  inLesson(
    "hint",
    "H",
    (lesson) => lesson.hint(),
    ({ lesson, lessonSolved }) => (lesson && !lessonSolved ? "hint" : undefined),
  ),
  acts("operation", ["M"], operationMenu, onBoard("operation"), anywhere),
  acts("stage", ["a"], stageThis, (_, { selection }) =>
    selection.stash ? "apply" : selection.changes[0]?.place === "conflicted" ? "markResolved" : "stage",
  ),
  acts("unstage", ["u"], unstageThis, () => "unstage"),
  acts("pop", ["p"], popStash, (_, { selection }) => selection.stash && "pop", anywhere),
  acts("discard", ["d"], discardThis, (_, { selection: { stash, changes, lines } }) =>
    stash ? "drop" : !lines && changes.every(({ place }) => place === "untracked") ? "delete" : "discard",
  ),
  acts("commit", ["c"], commit, onBoard("commit"), anywhere),
  {
    id: "open",
    keys: ["enter"],
    label: (state) => (inDiff(state) ? undefined : go.openingOf(cellAtCursor(state)?.row, state)),
    run: (app) =>
      go.openingOf(cellAtCursor(app.store.state)?.row, app.store.state)
        ? go.enter(app)
        : app.store.say(text.board.nothingToOpen),
  },
  {
    id: "stash",
    keys: ["s"],
    label: (state) => (inDiff(state) ? "split" : "stash"),
    refusal: (state, situation) =>
      state.diff?.focus
        ? splitSelection(state.diff, state.diff.focus)
          ? undefined
          : text.diff.cannotSplit
        : stashSelection.refusal(situation),
    run: stashOrSplit,
  },
  {
    id: "mark",
    keys: ["v"],
    label: ({ diff, marks }) =>
      !diff?.focus
        ? marks.size > 0
          ? "mark"
          : undefined
        : diff.focus.hunks.length === 0
          ? undefined
          : diff.focus.line === undefined || diff.focus.anchor !== undefined
            ? "line"
            : "range",
    run: markOrPickLines,
  },
  {
    id: "back",
    keys: ["escape"],
    label: (state) =>
      inDiff(state) ? "back" : state.marks.size > 0 ? "unmark" : state.board.filter ? "unfilter" : undefined,
    run: go.goBack,
  },
  acts(
    "undo",
    ["z"],
    undo,
    ({ log }) => (log.some(({ tone }) => tone === "done") ? "undo" : undefined),
    anywhere,
  ),
  acts(
    "push",
    ["P"],
    push,
    (state, { snapshot }) => (snapshot.branch.ahead > 0 ? onBoard("push")(state) : undefined),
    anywhere,
  ),
  acts(
    "pull",
    ["F"],
    pull,
    (state, { snapshot }) => (snapshot.branch.behind > 0 ? onBoard("pull")(state) : undefined),
    anywhere,
  ),
  {
    id: "preview",
    keys: ["n"],
    label: (_, { selection }) => (selection.changes.length > 0 ? "preview" : undefined),
    run: ({ store }) => store.update({ previewNext: !store.state.previewNext, notice: undefined }),
  },
  acts("command", [":"], typedCommand, onBoard("command"), anywhere),
  acts("fetch", ["f"], fetch, undefined, anywhere),
  inLesson(
    "restart",
    "T",
    (lesson, app) => goTo({ lesson: lesson.lesson.id })(app),
    ({ lesson }) => lesson && "restart",
  ),
  acts("stageAll", ["A"], stageAll, onBoard("stageAll"), anywhere),
  acts("unstageAll", ["U"], unstageAll, onBoard("unstageAll"), anywhere),
  acts("stashMenu", ["S"], stashMenu, onBoard("stashMenu"), anywhere),
  acts("edit", ["e"], edit, () => "edit"),
  acts("toggle", ["space"], toggleThis),
  acts("restore", ["r"], restoreThis),
  acts("redo", ["Z"], redo, undefined, anywhere),
  acts("amend", ["C"], amend, undefined, anywhere),
  acts("move", ["m"], move),
  acts("remove", ["x"], remove),
  acts("ignore", ["i"], ignore, (state, { selection }) =>
    !inDiff(state) && hasAny(selection.changes, "untracked") ? "ignore" : undefined,
  ),
  { id: "showIgnored", keys: ["I"], run: go.toggleIgnored },
  { id: "filter", keys: ["/"], run: go.filterRows },
  {
    id: "tree",
    keys: ["t"],
    run: ({ store }) => store.update({ board: { ...store.state.board, tree: !store.state.board.tree } }),
  },
  { id: "down", keys: ["j", "down"], run: (app) => go.step(app, 1) },
  { id: "up", keys: ["k", "up"], run: (app) => go.step(app, -1) },
  { id: "left", keys: ["h", "left"], run: (app) => go.stepSideways(app, -1) },
  { id: "right", keys: ["l", "right"], run: (app) => go.stepSideways(app, 1) },
  { id: "first", keys: ["g", "home"], run: (app) => go.step(app, -Infinity) },
  { id: "last", keys: ["G", "end"], run: (app) => go.step(app, Infinity) },
  { id: "pageDown", keys: ["pagedown"], run: (app) => go.stepPage(app, 1) },
  { id: "pageUp", keys: ["pageup"], run: (app) => go.stepPage(app, -1) },
  {
    id: "diff",
    keys: ["tab"],
    run: (app) =>
      inDiff(app.store.state)
        ? go.changeDiff(app, (pane) => ({ ...pane, focus: undefined }))
        : go.enterDiff(app),
  },
  { id: "diffDown", keys: ["J"], run: scrollDiffBy(1) },
  { id: "diffUp", keys: ["K"], run: scrollDiffBy(-1) },
  { id: "log", keys: ["o"], run: openPage("log") },
  {
    id: "lessons",
    keys: ["L"],
    label: ({ rows, practiceFolder }) => (rows.length === 0 || practiceFolder ? "lessons" : undefined),
    run: (app) => openLessonList(app),
  },
  {
    id: "playground",
    keys: ["D"],
    label: ({ rows, practiceFolder }) => (rows.length === 0 && !practiceFolder ? "playground" : undefined),
    run: goTo("playground"),
  },
  { id: "refresh", keys: ["R", "ctrl-l"], run: go.refresh },
  { id: "help", keys: ["?"], run: openPage("help") },
  { id: "quit", keys: ["q"], run: goTo("home") },
];
