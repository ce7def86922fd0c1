import type { ColumnName, Row } from "../model/rows.js";
import type { RepoPath } from "../model/path.js";
import { displayPath, widthOf } from "./display-text.js";
import { LEAST_FOLDER_WIDTH, WHOLE_NAME_WIDTH } from "./fit-names.js";
import { indentOf, nameOf } from "./row-label.js";

/** The cursor's mark, the letter and a space. */
export const CELL_LEAD = 3;
/** Narrower than this, a column's heading would not fit. */
const NARROWEST = { untracked: 14, tracked: 16 };
/** The share of the width that Unstaged and Staged each get when the names leave a choice. */
const USUAL_SHARE = 0.355;

interface Need {
  /** Enough for names of ordinary length, and to tell namesakes apart. */
  least: number;
  /** Enough for every name. */
  whole: number;
}

/** How wide the names make each column. Any name may be staged, so `tracked` covers the untracked ones too. */
export interface NameWidths extends Record<"untracked" | "tracked", Need> {
  /** The names that more than one row has. */
  shared: ReadonlySet<RepoPath>;
}

export function measureNames(rows: readonly Row[]): NameWidths {
  const widths = { untracked: { least: 0, whole: 0 }, tracked: { least: 0, whole: 0 } };
  const names = rows.map(nameOf);
  const seen = new Set<RepoPath>();
  const shared = new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
  rows.forEach((row, at) => {
    const name = names[at] ?? "";
    const width = widthOf(displayPath(name));
    const besides = CELL_LEAD + indentOf(row) + (shared.has(name) ? LEAST_FOLDER_WIDTH : 0);
    for (const need of row.cells[0]?.lane === "untracked" ? Object.values(widths) : [widths.tracked]) {
      need.least = Math.max(need.least, besides + Math.min(width, WHOLE_NAME_WIDTH));
      need.whole = Math.max(need.whole, besides + width);
    }
  });
  return { ...widths, shared };
}

/** While arrows show, the columns keep their widths unless a name could then not be read. */
export function holdWidths(held: NameWidths, now: NameWidths): NameWidths {
  const hold = (column: "untracked" | "tracked"): Need => ({
    least: Math.max(held[column].least, now[column].least),
    whole: Math.max(held[column].whole, now[column].least),
  });
  return { untracked: hold("untracked"), tracked: hold("tracked"), shared: now.shared };
}

/** Shares out the room between the borders. Undefined if the names do not fit in three columns. */
export function columnWidths(
  room: number,
  { untracked, tracked }: NameWidths,
): Record<ColumnName, number> | undefined {
  const leastUntracked = Math.max(NARROWEST.untracked, untracked.least);
  const leastTracked = Math.max(NARROWEST.tracked, tracked.least);
  if (leastUntracked + 2 * leastTracked > room) return undefined;
  const leaving = (width: number): number => Math.floor((room - width) / 2);
  const needed = Math.min(Math.max(leastTracked, tracked.whole), leaving(leastUntracked));
  const usual = Math.min(Math.round(room * USUAL_SHARE), leaving(Math.max(leastUntracked, untracked.whole)));
  const each = Math.max(needed, usual);
  return { untracked: room - 2 * each, unstaged: each, staged: each };
}
