import {
  buildRows,
  countPlaces,
  filterChanges,
  movesByRow,
  type BoardOptions,
  type Counts,
  type Row,
} from "../model/rows.js";
import type { Flight } from "../model/flight.js";
import type { Move } from "../model/moves.js";
import type { Change, Snapshot } from "../model/snapshot.js";
import { holdWidths, measureNames, type NameWidths } from "../view/column-widths.js";

/** Rows kept only to carry an arrow. Far more than fit a screen, and few enough to cost nothing. */
const MOST_GHOST_ROWS = 500;

/** All that follows from the snapshot, the arrows in flight and how the user has chosen to list them. */
export interface BoardRows {
  /** The files, then the stash. */
  rows: Row[];
  fileCount: number;
  /** The changes that pass the filter. */
  shown: Change[];
  counts: Counts;
  movesByRow: ReadonlyMap<string, Move[]>;
  names: NameWidths;
}

export function boardRows(
  snapshot: Snapshot | undefined,
  flight: Flight | undefined,
  options: BoardOptions,
  held?: NameWidths,
): BoardRows {
  const moves = flight?.moves ?? [];
  const rows = snapshot ? buildRows(snapshot, options, moves.slice(0, MOST_GHOST_ROWS), flight?.stash) : [];
  const files = rows.filter(({ stash }) => !stash);
  const shown = filterChanges(snapshot?.changes ?? [], options.filter);
  return {
    rows,
    fileCount: files.length,
    shown,
    counts: countPlaces(shown, snapshot),
    movesByRow: movesByRow(rows, moves),
    names: flight && held ? holdWidths(held, measureNames(files)) : measureNames(files),
  };
}
