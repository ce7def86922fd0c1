import type { Catalogue } from "../messages/index.js";
import type { Cell, Row } from "../model/rows.js";
import { baseName, foldersAbove, type RepoPath } from "../model/path.js";
import type { Change, Place, Stash } from "../model/snapshot.js";
import { displayPath, escapeText } from "./display-text.js";
import type { Label } from "./fit-names.js";
import type { Glyphs } from "./theme.js";

const DEEPEST_INDENT = 8;

const LETTERS: Partial<Record<Change["kind"], string>> = {
  modified: "M",
  added: "A",
  deleted: "D",
  renamed: "R",
  copied: "C",
  "type-changed": "T",
};

/** The letter that `git status --short` uses. */
export function letterOf({
  place,
  kind,
  submodule,
}: Pick<Change, "kind" | "submodule"> & { place?: Place }): string {
  if (place === "conflicted") return "U";
  if (place === "ignored") return "!";
  if (kind === "modified" && submodule && !submodule.newCommits) return submodule.modifiedContent ? "m" : "?";
  return LETTERS[kind] ?? "?";
}

/** What stands before a cell's name: its letter, or for a folder whether it is open. */
export function markOf(row: Row, { changes: [change] }: Cell, glyphs: Glyphs): string {
  if (row.stashFile) return row.stashFile.untracked ? "?" : letterOf(row.stashFile);
  if (row.group || !change) return glyphs[row.group ?? "open"];
  return change.kind === "open-folder" ? glyphs.open : letterOf(change);
}

/** A few words for what a letter cannot say. */
export function noteOn({ place, kind, submodule }: Change, text: Catalogue): string | undefined {
  if (place === "conflicted") return text.board.kinds[kind];
  if (kind === "repository") return text.board.kinds.repository;
  if (!submodule || kind !== "modified") return undefined;
  if (submodule.newCommits) return text.board.submodule.newCommits;
  return submodule.modifiedContent
    ? text.board.submodule.modifiedContent
    : text.board.submodule.untrackedContent;
}

/** A rename's old path, without the folders that it shares with the new one. If only the folder changed, just that. */
function oldName(from: RepoPath, to: RepoPath): string {
  const name = baseName(from);
  if (name === baseName(to)) return displayPath(baseName(from.slice(0, -name.length)) || "./");
  return displayPath(from.slice(foldersAbove(to).findLast((folder) => from.startsWith(folder))?.length ?? 0));
}

/** What follows a cell's name: where a rename came from, or the note on its change. */
export function cellNote(row: Row, { changes: [change] }: Cell, glyphs: Glyphs, text: Catalogue): string {
  if (row.group || !change) return "";
  if (change.from !== undefined) return ` ${glyphs.from} ${oldName(change.from, change.path)}`;
  const note = noteOn(change, text);
  return note ? ` (${note})` : "";
}

export const indentOf = (row: Row): number => Math.min(row.depth, DEEPEST_INDENT);

/** A folder of the tree is named by all of its label; anything else by the last part of its path. */
export const nameOf = ({ group, label }: Row): RepoPath => (group ? label : baseName(label));

/** A row's text before it is fitted. `path` is the row's path as it is to be shown. */
export function wholeLabel(row: Row, path: RepoPath, glyphs: Glyphs, text: Catalogue): Label {
  const name = path.endsWith(nameOf(row)) ? nameOf(row) : path;
  return {
    name: displayPath(name),
    note: row.cells.map((cell) => cellNote(row, cell, glyphs, text)).findLast(Boolean) ?? "",
    folder: displayPath(path.slice(0, -name.length)),
  };
}

/** An entry's message without the words that git puts before every one. */
export const stashLabel = (stash: Stash): string =>
  escapeText(stash.message.replace(/^On [^:]+: /, "").replace(/^WIP on [^:]+: [0-9a-f]+ /, "WIP: "));
