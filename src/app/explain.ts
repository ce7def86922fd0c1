import { text } from "../messages/index.js";
import type { Cell, Row } from "../model/board.js";
import { isIntentToAdd, type Change, type Place } from "../model/snapshot.js";
import type { BindingId } from "./bindings.js";
import { cellAtCursor } from "./derive.js";
import type { Keymap } from "./keymap.js";
import { situationOf } from "./situation.js";
import type { AppState } from "./state.js";
import { describeCell } from "../view/sentences.js";

/** The file in the last commit, the staging area and on disk. */
function versionsOf(row: Row): [string, string][] {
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
export function explainCell(
  state: AppState,
  keymap: Keymap,
): { why: string; versions: [string, string][]; keys: [string, string][] } | undefined {
  const at = cellAtCursor(state);
  const situation = situationOf({ ...state, marks: new Set() });
  if (!at || !situation) return undefined;
  const { row, cell } = at;
  const keys = Object.entries(destinationsOf(row, cell)).flatMap(([id, place]): [string, string][] => {
    const binding = keymap.bindings.find((each) => each.id === id);
    return binding && !binding.refusal?.(state, situation)
      ? [[keymap.label(binding.id), `${state.theme.glyphs.to} ${text.board.places[place][0]}`]]
      : [];
  });
  const why = `${describeCell(row, cell, text)} ${text.learn.why[cell.changes[0]?.place ?? "stash"]}`;
  return { why, versions: row.stash || row.group ? [] : versionsOf(row), keys };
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

export const cheatSheet = (arrow: string): [string, string][] =>
  CHEAT_SHEET.map(([from, to, command]) => [
    `${text.board.places[from][0]} ${arrow} ${text.board.places[to][0]}`,
    command,
  ]);
