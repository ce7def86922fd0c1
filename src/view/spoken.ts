import { text } from "../messages/index.js";
import { LANES, type Row } from "../model/board.js";
import type { Place } from "../model/snapshot.js";
import type { BoardFrame, Counts } from "./board.js";
import { nameOf, noteOn } from "./cells.js";
import { displayPath } from "./display-text.js";

const placeName = (place: Place): string => text.board.places[place][0];

export const spokenHeading = (counts: Counts): string =>
  [...LANES, ...(counts.conflicted ? (["conflicted"] as const) : [])]
    .map((place) => `${placeName(place)} ${counts[place] ?? 0}`)
    .join(", ");

/** A row in words: its name, each place that it is in, and any move that it has just made. */
export function spokenRow(row: Row, frame: BoardFrame): string {
  const { spoken, kinds } = text.board;
  const name =
    row.stash && !row.stashFile
      ? `stash@{${row.stash.position}} ${row.stash.message}`
      : row.depth > 0
        ? displayPath(row.path)
        : nameOf(row, frame);
  const cells = row.cells.map(({ lane, changes }) => {
    const [change] = changes;
    const what = row.group
      ? text.moved.files(changes.length)
      : change && (noteOn(change) ?? kinds[change.kind]);
    const selected = frame.cursor?.key === row.key && frame.cursor.lane === lane;
    return [placeName(row.group ? lane : (change?.place ?? lane)), what, selected && spoken.selected]
      .filter(Boolean)
      .join(", ");
  });
  const state = [...cells, ...(frame.marks?.has(row.key) ? [spoken.marked] : [])].join("; ");
  const moves = (frame.flights.get(row.key) ?? []).map(({ from, to }) =>
    spoken[frame.dashed ? "wouldMove" : "moved"](placeName(from), placeName(to)),
  );
  return [`${name}:`, state && `${state}.`, ...moves].filter(Boolean).join(" ");
}
