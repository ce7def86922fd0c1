import type { Catalogue } from "../messages/index.js";
import { LANES, type Counts, type Row } from "../model/rows.js";
import { relativeTo, type RepoPath } from "../model/path.js";
import { stashName, type Place } from "../model/snapshot.js";
import { displayPath, escapeText } from "./display-text.js";
import { noteOn } from "./row-label.js";
import type { RowsInView } from "./visible-rows.js";

export type SpokenRows = Pick<RowsInView, "rows" | "movesByRow" | "preview"> &
  Partial<Pick<RowsInView, "cursor" | "marks">>;

export const spokenHeading = (counts: Counts, text: Catalogue): string =>
  [...LANES, ...(counts.conflicted ? (["conflicted"] as const) : [])]
    .map((place) => {
      const isUnknown = place === "untracked" && counts.untrackedUnknown;
      return `${text.board.places[place][0]} ${isUnknown ? text.board.untracked.hidden : (counts[place] ?? 0)}`;
    })
    .join(", ");

/** A row in words: its path from `base`, each place that it is in, and any move that it has just made. */
export function spokenRow(row: Row, view: SpokenRows, base: RepoPath, text: Catalogue): string {
  const { spoken, kinds } = text.board;
  const placeName = (place: Place): string => text.board.places[place][0];
  const name =
    row.stash && !row.stashFile
      ? `${stashName(row.stash)} ${escapeText(row.stash.message)}`
      : displayPath(relativeTo(base, row.path));
  const cells = row.cells.map(({ lane, changes }) => {
    const [change] = changes;
    const what = row.group
      ? text.moved.files(changes.length)
      : change && (noteOn(change, text) ?? kinds[change.kind]);
    const selected = view.cursor?.key === row.key && view.cursor.lane === lane;
    return [placeName(row.group ? lane : (change?.place ?? lane)), what, selected && spoken.selected]
      .filter(Boolean)
      .join(", ");
  });
  const state = [...cells, ...(view.marks?.has(row.key) ? [spoken.marked] : [])].join("; ");
  const moves = (view.movesByRow.get(row.key) ?? []).map(({ from, to }) =>
    spoken[view.preview ? "wouldMove" : "moved"](placeName(from), placeName(to)),
  );
  return [`${name}:`, state && `${state}.`, ...moves].filter(Boolean).join(" ");
}
