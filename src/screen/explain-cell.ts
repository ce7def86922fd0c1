import type { BindingId } from "../keys/bindings.js";
import type { Keymap } from "../keys/keymap.js";
import type { Catalogue } from "../messages/index.js";
import type { Cell, Row } from "../model/rows.js";
import { isIntentToAdd, type Change, type Place } from "../model/snapshot.js";
import type { AppState } from "../state/app-state.js";
import { cellAtCursor, selectionContextOf } from "../state/selectors.js";
import { describeCell } from "../view/sentences.js";

export interface CellExplanation {
  why: string;
  versions: [where: string, holds: string][];
  keys: [key: string, destination: string][];
}

/** The file in the last commit, the staging area and on disk. */
function versionsOf(row: Row, text: Catalogue): [string, string][] {
  const words = text.learn.versions;
  const at = (place: Place): Change | undefined =>
    row.cells.flatMap(({ changes }) => changes).find((change) => change.place === place);
  const [staged, unstaged, untracked, conflict] = [
    at("staged"),
    at("unstaged"),
    at("untracked") ?? at("ignored"),
    at("conflicted"),
  ];
  const inCommit = (staged ?? unstaged ?? conflict)?.before !== undefined;
  const inIndex = staged ? staged.after !== undefined : inCommit;
  const index = conflict
    ? words.sides
    : unstaged && isIntentToAdd(unstaged)
      ? words.nameOnly
      : !inIndex
        ? words.none
        : staged
          ? inCommit
            ? words.newer
            : words.first
          : words.sameAsCommit;
  const disk = conflict
    ? words.merged
    : untracked
      ? words.only
      : unstaged
        ? !unstaged.after
          ? words.none
          : inIndex
            ? words.newest
            : words.only
        : inIndex
          ? words.sameAsIndex
          : words.none;
  const { sides } = text.diff;
  return [
    [sides.commit, inCommit ? words.committed : words.none],
    [sides.index, index],
    [sides.disk, disk],
  ];
}

function destinationsOf(row: Row, { changes: [change] }: Cell): Partial<Record<BindingId, Place>> {
  if (!change) return { pop: "unstaged", stage: "unstaged", discard: "discarded" };
  const back = change.before === undefined || change.from !== undefined ? "untracked" : "unstaged";
  const shared = { discard: "discarded", stash: "stash" } as const;
  if (change.place === "staged") return { unstage: back, restore: back, commit: "commit", ...shared };
  return {
    stage: "staged",
    unstage: "untracked",
    restore: "discarded",
    ...shared,
    ...(row.cells.length === 1 && change.place === "untracked" ? { ignore: "ignored" } : {}),
  };
}

/** Why the cell under the cursor is where it is, which versions of it exist, and where each key would send it. */
export function explainCell(state: AppState, keymap: Keymap, text: Catalogue): CellExplanation | undefined {
  const at = state.history ? undefined : cellAtCursor(state.board);
  const context = selectionContextOf({ ...state, board: { ...state.board, marks: new Set() } }, text);
  if (!at || !context) return undefined;
  const { row, cell } = at;
  const keys = Object.entries(destinationsOf(row, cell)).flatMap(([id, place]): [string, string][] => {
    const binding = keymap.bindings.find((each) => each.id === id);
    return binding && !binding.action?.refusal(context) && !(id === "stash" && state.diff.focus)
      ? [[keymap.label(binding.id), text.board.places[place][0]]]
      : [];
  });
  const why = `${describeCell(row, cell, text)} ${text.learn.why[cell.changes[0]?.place ?? "stash"]}`;
  return { why, versions: row.stash || row.group ? [] : versionsOf(row, text), keys };
}

const CHEAT_SHEET: [from: Place, to: Place, command: string][] = [
  ["untracked", "staged", "git add <file>"],
  ["untracked", "stash", "git stash -u"],
  ["untracked", "discarded", "git clean -f <file>"],
  ["unstaged", "staged", "git add <file>"],
  ["unstaged", "stash", "git stash"],
  ["unstaged", "discarded", "git restore <file>"],
  ["staged", "commit", "git commit"],
  ["staged", "unstaged", "git restore --staged <file>"],
  ["staged", "stash", "git stash --staged"],
  ["staged", "discarded", "git restore --staged --worktree <file>"],
  ["conflicted", "staged", "git add <file>"],
  ["stash", "unstaged", "git stash pop"],
  ["stash", "discarded", "git stash drop"],
  ["commit", "staged", "git reset --soft HEAD~"],
  ["commit", "unstaged", "git reset HEAD~"],
  ["commit", "untracked", "git rm --cached <file>"],
];

/** Git's command for each move, as from, to and command. */
export const cheatSheet = ({ board: { places } }: Catalogue): string[][] =>
  CHEAT_SHEET.map(([from, to, command]) => [places[from][0], places[to][0], command]);
