import type { Catalogue } from "../messages/index.js";
import type { Cell, Counts, Row } from "../model/rows.js";
import type { Move } from "../model/moves.js";
import { isIntentToAdd, stashName } from "../model/snapshot.js";
import { letterOf, noteOn } from "./row-label.js";
import { displayPath } from "./display-text.js";
import { baseName, unique, type RepoPath } from "../model/path.js";

/** A longer path would push the point of a sentence off its line, and the command or the diff gives the folder. */
const LONGEST_PATH_IN_SENTENCE = 40;

export const nameInSentence = (path: RepoPath): string =>
  displayPath(path.length > LONGEST_PATH_IN_SENTENCE ? baseName(path) : path);

export const destinationsOf = (moves: readonly Move[], text: Catalogue): string =>
  unique(moves.map(({ to }) => text.board.places[to][0])).join(", ");

/** The one file that moved, or how many did. */
export function subjectOf(moves: readonly Pick<Move, "path">[], text: Catalogue): string {
  const [first, ...others] = unique(moves.map(({ path }) => path));
  return first !== undefined && others.length === 0
    ? nameInSentence(first)
    : text.moved.files(others.length + 1);
}

/** One plain sentence on what a set of moves did. */
export function describeMoves(moves: readonly Move[], text: Catalogue): string {
  const [first] = moves;
  const { moved } = text;
  if (!first) return moved.nothing;
  const count = new Set(moves.map((move) => move.path)).size;
  const what = subjectOf(moves, text);
  const parked = moves.filter((move) => move.parked);
  if (parked.length > 0)
    return text.outside[parked[0]?.to === "stash" ? "parked" : "unparked"](subjectOf(parked, text));
  const all = (test: (move: Move) => boolean): boolean => moves.every(test);
  if (all(({ stash }) => stash !== undefined))
    return first.to === "stash"
      ? moved.stashBack(what)
      : moved.dropped(count === 1 ? what : moved.stashes(count));
  if (all(({ from }) => from === "stash")) return moved.unstashed(what);
  if (all(({ from }) => from === "discarded")) return moved.broughtBack(what);
  if (all(({ uncommitted }) => uncommitted === true)) return text.outside.leftCommit(what);
  if (all(({ from, to, uncommitted }) => from === "commit" && to === "untracked" && !uncommitted))
    return moved.untracked(what);
  if (all(({ from }) => from === "commit")) return moved.fromCommit(what);
  if (all(({ from, to }) => from === "conflicted" && to === "staged")) return moved.resolved(what);
  if (all(({ deletion }) => deletion === true)) return moved.stagedDeletion(what);
  if (all(({ to }) => to === "staged") && moves.some(({ deletion }) => deletion))
    return moved.stagedChanges(what);
  if (all(({ to }) => to === "staged")) return first.partial ? moved.stagedPart(what) : moved.staged(what);
  if (all(({ from, to }) => from === "staged" && (to === "unstaged" || to === "untracked"))) {
    return first.partial ? moved.unstagedPart(what) : moved.unstaged(what);
  }
  if (all(({ from, to }) => (from === "untracked" || from === "ignored") && to === "discarded"))
    return moved.deleted(what);
  if (all(({ to }) => to === "discarded"))
    return first.partial ? moved.discardedPart(what) : moved.discarded(what);
  for (const place of ["stash", "commit", "ignored", "conflicted"] as const) {
    if (all(({ to }) => to === place)) return moved.into[place](what);
  }
  return moved.mixed(what, destinationsOf(moves, text));
}

/** What the cell under the cursor is, in words, with its whole name. */
export function describeCell(row: Row, cell: Cell, text: Catalogue): string {
  const { about, kinds } = text.board;
  if (row.stash) {
    return row.stashFile
      ? about.stashFile(displayPath(row.path), stashName(row.stash))
      : `${stashName(row.stash)}: ${row.stash.message}`;
  }
  const [change] = cell.changes;
  const name = nameInSentence(row.path);
  if (row.group || !change) return about.group(name, cell.changes.length);
  if (change.kind === "repository") return about.repository(name);
  if (change.place === "conflicted") return about.conflict(name, kinds[change.kind]);
  if (change.place === "untracked" || change.place === "ignored") return about[change.place](name);
  const note = noteOn(change, text);
  if (note) return about.submodule(name, letterOf(change), note, change.submodule?.newCommits ?? false);
  if (isIntentToAdd(change)) return about.intentToAdd(name);
  const kind =
    change.from === undefined ? kinds[change.kind] : about.from(kinds[change.kind], displayPath(change.from));
  if (change.place === "staged") return about.staged(name, kind);
  return row.cells.some(({ lane }) => lane === "staged")
    ? about.editedAgain(name, kind)
    : about.unstaged(name, kind);
}

/** What a board without rows can truthfully say. */
export const nothingChanged = (counts: Counts, { board }: Catalogue): string =>
  counts.untrackedUnknown ? board.untracked.trackedClean : board.clean;
