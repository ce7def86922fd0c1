import type { Point } from "../model/keys.js";
import { COLUMNS } from "../model/rows.js";
import { nameAt, type Extent } from "./arrow-routes.js";
import { widthOf } from "./display-text.js";
import type { PlannedArrow, Scene } from "./plan-arrows.js";
import { cellSpan, LANES_WIDTH } from "./visible-rows.js";

export interface Stretch extends Point {
  width: number;
}

type Surroundings = Pick<Scene, "layout" | "rows" | "entries">;

/** Where a line of the screen has the text of a cell or of a stash entry. */
function textOn(y: number, { layout, rows, entries }: Surroundings): Extent[] {
  const { board, columns, stash } = layout;
  const found: Extent[] = [];
  if (stash && entries.some((entry) => entry.y === y)) found.push([stash.x, stash.x + stash.width - 1]);
  const row = rows.find((each) => each.y === y);
  if (!row || !board) return found;
  if (!columns) return [...found, [board.x + LANES_WIDTH, board.x + board.width - 1]];
  for (const column of COLUMNS.filter((each) => row.cells[each])) {
    const { x, width } = columns[column];
    // A row without an arrow also has its line counts, at the column's far end.
    found.push(row.move ? cellSpan(layout, board, row, column) : [x, x + width - 1]);
  }
  return found;
}

/** The text that travelling names touch. It is blanked whole, as what stuck out would read as part of the name. */
export function coveredText(
  arrows: readonly (PlannedArrow & { progress: number })[],
  surroundings: Surroundings,
): Stretch[] {
  return arrows.flatMap(({ route, progress, cargo }) => {
    const at = nameAt(route, progress);
    if (!at || cargo.name === "") return [];
    const end = at.x + widthOf(` ${cargo.mark} ${cargo.name}`);
    return textOn(at.y, surroundings)
      .filter(([first, last]) => first <= end && last >= at.x)
      .map(([first, last]) => ({ x: first, y: at.y, width: last - first + 1 }));
  });
}
