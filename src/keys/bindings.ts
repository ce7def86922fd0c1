import type { Action, SelectionContext } from "../actions/action.js";
import {
  amendSelection,
  discardSelection,
  renameSelection,
  restoreSelection,
  stageSelection,
  toggleSelection,
  unstageSelection,
} from "../actions/by-selection.js";
import { commit } from "../actions/commit.js";
import { edit } from "../actions/edit.js";
import { ignore } from "../actions/ignore.js";
import { operationMenu } from "../actions/operation.js";
import { pickBranch } from "../actions/pick-branch.js";
import { pull } from "../actions/pull.js";
import { push } from "../actions/push.js";
import { fetch } from "../actions/remote.js";
import { remove } from "../actions/remove.js";
import { stageAll } from "../actions/stage.js";
import { stashMenu, stashSelection } from "../actions/stash.js";
import { hasAny } from "../actions/targets.js";
import { typedCommand } from "../actions/typed.js";
import { redo, undo } from "../actions/undo.js";
import { unstageAll } from "../actions/unstage.js";
import { popStash } from "../actions/unstash.js";
import type { Catalogue } from "../messages/index.js";
import { splitSelection } from "../model/diff-selection.js";
import type { KeyName } from "../model/keys.js";
import type { AppState } from "../state/app-state.js";
import { cellAtCursor, isCommitOpen, openingOf, undoesLatest } from "../state/selectors.js";

/** The name in `stages.key.<id>`, and of the binding's line in the help. */
export type BindingId = keyof Catalogue["keys"]["help"];
export type HelpGroup = keyof Catalogue["keys"]["groups"];
type Label = keyof Catalogue["keys"]["labels"];

/** What decides which keys the footer offers. */
export interface FooterContext extends SelectionContext {
  state: AppState;
  inLesson: boolean;
  inChallenge: boolean;
  inPractice: boolean;
  /** Some rows are out of view. */
  overflows: boolean;
}

type Labeller = (context: FooterContext) => Label | false | undefined;

export interface Binding {
  id: BindingId;
  keys: KeyName[];
  group: HelpGroup;
  /** What it does to the repository. A binding without one is handled by a hook. */
  action?: Action;
  /** The action is not about the cursor's cell, so the cursor may move before its turn comes. */
  untargeted?: boolean;
  /** What the footer calls it on the board, in the diff and in the commit list. Without a label it is not offered there. */
  onBoard?: Labeller;
  inDiff?: Labeller;
  inCommits?: Labeller;
  /** A user may have given its key to something else before it existed, and that choice stands. */
  yields?: boolean;
}

const always =
  (label: Label): Labeller =>
  () =>
    label;
const anywhere = (labeller: Labeller): Pick<Binding, "onBoard" | "inDiff"> => ({
  onBoard: labeller,
  inDiff: labeller,
});
const inEveryPane = (labeller: Labeller): Pick<Binding, "onBoard" | "inDiff" | "inCommits"> => ({
  ...anywhere(labeller),
  inCommits: labeller,
});
const untargeted = true;

const stageLabel: Labeller = ({ selection }) =>
  selection.stash ? "apply" : selection.changes[0]?.place === "conflicted" ? "markResolved" : "stage";
const discardLabel: Labeller = ({ selection: { stash, changes, lines } }) =>
  stash ? "drop" : !lines && changes.every(({ place }) => place === "untracked") ? "delete" : "discard";
const pickLabel: Labeller = ({
  state: {
    diff: { focus },
  },
}) =>
  Boolean(focus?.hunks.length) &&
  (focus?.line === undefined || focus.anchor !== undefined ? "line" : "range");
const splitLabel: Labeller = ({
  state: {
    diff: { loaded, focus },
  },
}) => loaded && focus && splitSelection(loaded, focus) && "split";
const undoLabel: Labeller = ({ state }) => undoesLatest(state) && "undo";
const backLabel: Labeller = ({ state: { board, diff } }) =>
  board.marks.size > 0 ? "unmark" : board.options.filter !== "" ? "unfilter" : diff.showVersions && "close";

/** The one table behind the keys, the footer, the help and docs/keys.md. The footer keeps this order. */
export const BINDINGS = [
  {
    id: "next",
    keys: ["N"],
    group: "learning",
    ...inEveryPane(({ inLesson, state }) => inLesson && state.lesson.standing.solved && "next"),
  },
  {
    id: "hint",
    keys: ["H"],
    group: "learning",
    ...inEveryPane(
      ({ inLesson, inChallenge, state }) =>
        inLesson && !inChallenge && !state.lesson.standing.solved && "hint",
    ),
  },
  { id: "board", keys: ["["], group: "moving", yields: true, inCommits: always("board") },
  {
    id: "operation",
    keys: ["M"],
    group: "sharing",
    action: operationMenu,
    untargeted,
    onBoard: always("operation"),
  },
  {
    id: "amend",
    keys: ["C"],
    group: "committing",
    action: amendSelection,
    untargeted,
    inCommits: always("fold"),
  },
  { id: "move", keys: ["m"], group: "files", action: renameSelection, inCommits: always("reword") },
  { id: "stage", keys: ["a"], group: "staging", action: stageSelection, ...anywhere(stageLabel) },
  {
    id: "unstage",
    keys: ["u"],
    group: "staging",
    action: unstageSelection,
    ...anywhere(always("unstage")),
    inCommits: always("takeBack"),
  },
  {
    id: "pop",
    keys: ["p"],
    group: "committing",
    action: popStash,
    untargeted,
    ...anywhere(({ selection }) => selection.stash && "pop"),
  },
  {
    id: "discard",
    keys: ["d"],
    group: "undoing",
    action: discardSelection,
    ...anywhere(discardLabel),
    inCommits: always("revert"),
  },
  { id: "commit", keys: ["c"], group: "committing", action: commit, untargeted, onBoard: always("commit") },
  {
    id: "open",
    keys: ["enter"],
    group: "staging",
    onBoard: ({ state: { board } }) => openingOf(cellAtCursor(board)?.row, board),
    inCommits: ({ selection, state }) =>
      !selection.inHistory?.file && isCommitOpen(state) ? "close" : "open",
  },
  { id: "filter", keys: ["/"], group: "moving", onBoard: ({ overflows }) => overflows && "filter" },
  {
    id: "tree",
    keys: ["t"],
    group: "moving",
    onBoard: ({ overflows, state }) => (state.board.options.tree ? "list" : overflows && "tree"),
  },
  {
    id: "stash",
    keys: ["s"],
    group: "committing",
    action: stashSelection,
    onBoard: always("stash"),
    inDiff: splitLabel,
  },
  {
    id: "mark",
    keys: ["v"],
    group: "staging",
    onBoard: ({ state }) => state.board.marks.size > 0 && "mark",
    inDiff: pickLabel,
  },
  { id: "back", keys: ["escape"], group: "moving", onBoard: backLabel, inDiff: always("back") },
  {
    id: "undo",
    keys: ["z"],
    group: "undoing",
    action: undo,
    untargeted,
    ...inEveryPane(undoLabel),
  },
  {
    id: "commits",
    keys: ["]"],
    group: "moving",
    yields: true,
    onBoard: ({ snapshot }) => snapshot.branch.oid !== null && "commits",
  },
  {
    id: "push",
    keys: ["P"],
    group: "sharing",
    action: push,
    untargeted,
    onBoard: ({ snapshot }) => snapshot.branch.ahead > 0 && "push",
  },
  {
    id: "pull",
    keys: ["F"],
    group: "sharing",
    action: pull,
    untargeted,
    onBoard: ({ snapshot }) => snapshot.branch.behind > 0 && "pull",
  },
  {
    id: "branches",
    keys: ["b"],
    group: "sharing",
    action: pickBranch,
    untargeted,
    yields: true,
    onBoard: always("branches"),
    inCommits: always("branches"),
  },
  {
    id: "preview",
    keys: ["n"],
    group: "looking",
    ...anywhere(({ selection }) => selection.changes.length > 0 && "preview"),
  },
  {
    id: "command",
    keys: [":"],
    group: "looking",
    action: typedCommand,
    untargeted,
    onBoard: always("command"),
  },
  { id: "restart", keys: ["T"], group: "learning", ...anywhere(({ inLesson }) => inLesson && "restart") },
  {
    id: "versions",
    keys: ["V"],
    group: "looking",
    yields: true,
    onBoard: ({ selection, state }) =>
      selection.path !== undefined && !selection.stash && !state.diff.showVersions && "versions",
  },
  {
    id: "stageAll",
    keys: ["A"],
    group: "staging",
    action: stageAll,
    untargeted,
    onBoard: always("stageAll"),
  },
  {
    id: "unstageAll",
    keys: ["U"],
    group: "staging",
    action: unstageAll,
    untargeted,
    onBoard: always("unstageAll"),
  },
  {
    id: "stashMenu",
    keys: ["S"],
    group: "committing",
    action: stashMenu,
    untargeted,
    onBoard: always("stashMenu"),
  },
  { id: "edit", keys: ["e"], group: "files", action: edit, ...anywhere(always("edit")) },
  {
    id: "ignore",
    keys: ["i"],
    group: "files",
    action: ignore,
    onBoard: ({ selection }) => hasAny(selection.changes, "untracked") && "ignore",
  },
  {
    id: "lessons",
    keys: ["L"],
    group: "learning",
    ...anywhere(({ state, inPractice }) => (state.board.rows.length === 0 || inPractice) && "lessons"),
  },
  {
    id: "playground",
    keys: ["D"],
    group: "learning",
    onBoard: ({ state, inPractice }) => state.board.rows.length === 0 && !inPractice && "playground",
  },
  { id: "toggle", keys: ["space"], group: "staging", action: toggleSelection },
  { id: "markDown", keys: ["shift-down"], group: "staging" },
  { id: "markUp", keys: ["shift-up"], group: "staging" },
  { id: "restore", keys: ["r"], group: "undoing", action: restoreSelection },
  { id: "redo", keys: ["Z"], group: "undoing", action: redo, untargeted },
  { id: "fetch", keys: ["f"], group: "sharing", action: fetch, untargeted },
  { id: "remove", keys: ["x"], group: "files", action: remove },
  { id: "showIgnored", keys: ["I"], group: "files" },
  { id: "showUntracked", keys: ["."], group: "files", yields: true },
  { id: "down", keys: ["j", "down"], group: "moving" },
  { id: "up", keys: ["k", "up"], group: "moving" },
  { id: "left", keys: ["h", "left"], group: "moving" },
  { id: "right", keys: ["l", "right"], group: "moving" },
  { id: "first", keys: ["g", "home"], group: "moving" },
  { id: "last", keys: ["G", "end"], group: "moving" },
  { id: "pageDown", keys: ["pagedown"], group: "moving" },
  { id: "pageUp", keys: ["pageup"], group: "moving" },
  { id: "diff", keys: ["tab"], group: "looking" },
  { id: "diffDown", keys: ["J"], group: "looking" },
  { id: "diffUp", keys: ["K"], group: "looking" },
  { id: "log", keys: ["o"], group: "looking" },
  { id: "refresh", keys: ["R", "ctrl-l"], group: "looking" },
  { id: "help", keys: ["?"], group: "learning" },
  { id: "quit", keys: ["q"], group: "learning" },
] satisfies Binding[];

/** The bindings that run no action. The type check makes sure that a hook handles each. */
export type ControlId = Exclude<(typeof BINDINGS)[number], { action: Action }>["id"];

export type KeyHandlers<Id extends BindingId> = Record<Id, () => void>;
