import { text } from "../messages/index.js";
import type { Cell, Row } from "../model/board.js";
import { foldersAbove, relativeTo, type RepoPath } from "../model/path.js";
import type { Change, Place, Stash } from "../model/snapshot.js";
import { span } from "./line.js";
import type { TableCell } from "./table-row.js";
import { displayPath } from "./display-text.js";
import type { Glyphs, Role } from "./theme.js";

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

/** A few words for what a letter cannot say. */
export function noteOn({ place, kind, submodule }: Change): string | undefined {
  if (place === "conflicted") return text.board.kinds[kind];
  if (kind === "repository") return text.board.kinds.repository;
  if (!submodule || kind !== "modified") return undefined;
  if (submodule.newCommits) return text.board.submodule.newCommits;
  return submodule.modifiedContent
    ? text.board.submodule.modifiedContent
    : text.board.submodule.untrackedContent;
}

export interface Naming {
  glyphs: Glyphs;
  /** Paths are shown relative to this folder. */
  base: RepoPath;
}

export const nameOf = (row: Row, { base }: Naming): string =>
  displayPath(row.depth > 0 ? row.label : relativeTo(base, row.label));

const stashLabel = (stash: Stash): string =>
  stash.message.replace(/^On [^:]+: /, "").replace(/^WIP on [^:]+: [0-9a-f]+ /, "WIP: ");

function stashCell(row: Row, stash: Stash, naming: Naming): TableCell {
  const { stashFile } = row;
  if (!stashFile)
    return { lead: `@${stash.position} `, text: stashLabel(stash), cut: "end", roles: ["stash"] };
  const letter = stashFile.untracked ? "?" : letterOf(stashFile);
  return { lead: `  ${letter} `, text: nameOf(row, naming), roles: ["stash"] };
}

/** Just the parts of the two paths that differ, ending with the new name. */
function shortRename(from: RepoPath, to: RepoPath, glyphs: Glyphs): string {
  const shared = foldersAbove(to).findLast((folder) => from.startsWith(folder))?.length ?? 0;
  return `${displayPath(from.slice(shared))} ${glyphs.to} ${displayPath(to.slice(shared))}`;
}

/** How one cell of the board reads. */
export function drawCell(row: Row, cell: Cell, naming: Naming): TableCell {
  if (row.stash) return stashCell(row, row.stash, naming);
  const [change] = cell.changes;
  const { glyphs, base } = naming;
  const margin = " ".repeat(Math.min(row.depth, 8));
  const name = nameOf(row, naming);
  if (row.group || !change) {
    const trail = [span(`${cell.changes.length}`, "faint")];
    return { lead: `${margin}${glyphs[row.group ?? "open"]} `, text: name, trail, roles: [cell.lane] };
  }
  const from = change.from === undefined ? "" : `${displayPath(relativeTo(base, change.from))} ${glyphs.to} `;
  const letter = change.kind === "open-folder" ? glyphs.open : letterOf(change);
  const shorter = change.from === undefined ? undefined : shortRename(change.from, change.path, glyphs);
  return { lead: `${margin}${letter} `, text: from + name, shorter, roles: [change.place] };
}

/** Stands at an end of an arrow where the board has no cell: the place it left, or one that is off the board. */
export function ghostCell(row: Row, place: Place, arriving: boolean, naming: Naming): TableCell {
  const roles: Role[] = arriving ? [place] : ["faint"];
  if (row.stash) return { ...stashCell(row, row.stash, naming), roles };
  const lead =
    arriving && place === "discarded" ? naming.glyphs.gone : place === "ignored" ? "!" : naming.glyphs.dot;
  return { lead: `${" ".repeat(Math.min(row.depth, 8))}${lead} `, text: nameOf(row, naming), roles };
}
