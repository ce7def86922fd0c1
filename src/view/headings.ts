import type { Catalogue } from "../messages/index.js";
import { COLUMNS, type ColumnName, type Counts } from "../model/rows.js";
import type { Place } from "../model/snapshot.js";
import { widthOf } from "./display-text.js";
import type { Glyphs } from "./theme.js";

/** How many rows are out of view. */
export interface Hidden {
  above: number;
  below: number;
}

/** A place's heading, from its longest form to its shortest. */
export function headingForms(place: Place, counts: Counts, text: Catalogue): string[] {
  const count = counts[place] ?? 0;
  const conflicts = place === "unstaged" ? (counts.conflicted ?? 0) : 0;
  const [long, short] = text.board.places[place];
  if (place === "untracked" && counts.untrackedUnknown)
    return [...[long, short].map((name) => `${name} ${text.board.untracked.hidden}`), short];
  const inConflict = text.board.conflicts(conflicts);
  const withConflicts =
    conflicts > 0
      ? [`${long} ${count}, ${inConflict}`, count > 0 ? `${short} ${count}, ${inConflict}` : inConflict]
      : [];
  return [...withConflicts, `${long} ${count + conflicts}`, `${short} ${count + conflicts}`, short];
}

/** The count of rows out of view, in words and then in signs. Empty if there are none. */
export function hiddenForms({ above, below }: Hidden, glyphs: Glyphs, text: Catalogue): string[] {
  const join = (up: string, down: string, between: string): string =>
    [above > 0 && up, below > 0 && down].filter(Boolean).join(between);
  if (above + below === 0) return [];
  return [
    join(text.board.above(above), text.board.below(below), ", "),
    join(glyphs.above + above, glyphs.below + below, " "),
  ];
}

/** The longest form that fits; "" if none does. Headings are never cut. */
export const fittingForm = (forms: readonly string[], width: number): string =>
  forms.find((form) => widthOf(form) <= width) ?? "";

/** A heading and the note at the other end of its rule. The note's shortest form outlasts the heading's longest. */
export function fitHeading(
  titles: readonly string[],
  notes: readonly string[],
  width: number,
): [string, string] {
  const least = notes.length > 0 ? widthOf(notes.at(-1) ?? "") + 2 : 0;
  const title = fittingForm(titles, width - 2 - least) || fittingForm(titles, width - 2);
  return [title, fittingForm(notes, width - widthOf(title) - 4)];
}

/** How many files a batch brought. Undefined for a single file, which its arrow already tells. */
export const batchForms = (
  files: number | undefined,
  glyphs: Glyphs,
  text: Catalogue,
): string[] | undefined =>
  files !== undefined && files > 1 ? [`${glyphs.from} ${text.moved.files(files)}`, `+${files}`] : undefined;

/** The three columns' counts, for a board that has lanes in their place. */
export function laneCountForms(counts: Counts, glyphs: Glyphs, text: Catalogue): string[] {
  const total = (place: ColumnName): number | string =>
    place === "untracked" && counts.untrackedUnknown
      ? text.board.untracked.hidden
      : (counts[place] ?? 0) + (place === "unstaged" ? (counts.conflicted ?? 0) : 0);
  const named = COLUMNS.map((place) => `${text.board.places[place][0]} ${total(place)}`);
  return [named.join(", "), COLUMNS.map(total).join(glyphs.dot)];
}
