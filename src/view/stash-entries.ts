import type { Catalogue } from "../messages/index.js";
import { stashKey } from "../model/rows.js";
import { reveal } from "../model/cursor.js";
import type { Move } from "../model/moves.js";
import type { Stash } from "../model/snapshot.js";
import type { Extent } from "./arrow-routes.js";
import { cutEnd, widthOf } from "./display-text.js";
import { fitNames, type Label } from "./fit-names.js";
import type { Rect } from "./panes.js";
import { indentOf, markOf, stashLabel, wholeLabel } from "./row-label.js";
import type { Glyphs } from "./theme.js";
import type { RowsInView, VisibleCell } from "./visible-rows.js";

/** A stash entry, or one of its files. */
export interface VisibleEntry extends VisibleCell {
  key: string;
  y: number;
  indent: number;
  extent: Extent;
  /** Set if the whole entry was dropped or put back. */
  move?: Move;
}

export interface StashView {
  entries: VisibleEntry[];
  /** How many entries are out of view. */
  above: number;
  below: number;
}

/** The part of the stash list that shows the cursor or, without it, the entry that an arrow is for. */
export function stashView(
  { rows, cursor, movesByRow }: Pick<RowsInView, "rows" | "cursor" | "movesByRow">,
  inFlight: Stash | undefined,
  pane: Rect | undefined,
  glyphs: Glyphs,
  text: Catalogue,
): StashView {
  if (!pane) return { entries: [], above: 0, below: 0 };
  const wanted = [
    rows.findIndex(({ key }) => movesByRow.has(key) || (inFlight && key === stashKey(inFlight))),
    rows.findIndex(({ key }) => key === cursor?.key),
  ];
  const top = wanted.reduce(
    (from, index) => (index === -1 ? from : reveal(from, index, pane.height, rows.length)),
    0,
  );
  const shown = rows.slice(top, top + pane.height);
  const files = shown.filter(({ stashFile }) => stashFile);
  const fileLabels = fitNames(
    files.map((row) => ({
      ...wholeLabel(row, row.path, glyphs, text),
      width: pane.width - 3 - indentOf(row),
      reserve: 0,
      folderImplied: false,
    })),
    glyphs.ellipsis,
  );

  const entries = shown.map((row, at): VisibleEntry => {
    const [cell] = row.cells;
    const mark = !cell ? glyphs.dot : row.stashFile ? markOf(row, cell, glyphs) : `@${row.stash?.position}`;
    const message = row.stash
      ? cutEnd(stashLabel(row.stash), pane.width - mark.length - 3, glyphs.ellipsis)
      : "";
    const label: Label = fileLabels[files.indexOf(row)] ?? { name: message, note: "", folder: "" };
    return {
      key: row.key,
      y: pane.y + at,
      indent: indentOf(row),
      mark,
      role: cell ? "stash" : "faint",
      ghost: !cell,
      label,
      selected: row.key === cursor?.key,
      extent: [pane.x, pane.x + widthOf(`${mark} ${label.name}`)],
      move: movesByRow.get(row.key)?.[0],
    };
  });
  const countEntries = (some: typeof rows): number =>
    some.filter((row) => !row.stashFile && row.cells.length > 0).length;
  return {
    entries,
    above: countEntries(rows.slice(0, top)),
    below: countEntries(rows.slice(top + pane.height)),
  };
}
