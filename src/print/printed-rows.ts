import type { Catalogue } from "../messages/index.js";
import { columnOf, COLUMNS, type Counts, type Row } from "../model/rows.js";
import type { Move } from "../model/moves.js";
import type { Place } from "../model/snapshot.js";
import { cutEnd, widthOf } from "../view/display-text.js";
import { fittingForm, headingForms, laneCountForms } from "../view/headings.js";
import { cutLine, gap, lineWidth, span, type Line } from "../view/line.js";
import { markOf, stashLabel } from "../view/row-label.js";
import type { Glyphs } from "../view/theme.js";
import { LANE_PITCH, LANES_WIDTH } from "../view/visible-rows.js";
import { drawArrow, loose, tableRow, type Arrow, type Piece, type TableCell } from "./table-row.js";

export interface Table {
  width: number;
  glyphs: Glyphs;
  text: Catalogue;
  /** The place that heads each column. */
  columns: readonly Place[];
  /** Undefined when the table is drawn as lanes. */
  widths?: readonly number[];
  movesByRow: ReadonlyMap<string, Move[]>;
  dashed?: boolean;
  /** What a file is called in one of its cells or, with no place, where it is only the end of an arrow. */
  nameIn: (row: Row, place: Place | undefined) => string;
}

/** In lanes, all that is off the board shares one position, beside the name. */
export const indexOf = (place: Place, { columns }: Pick<Table, "columns">): number => {
  const index = columns.indexOf(columnOf(place) ?? place);
  return index === -1 ? COLUMNS.length : index;
};

export function headingLine(table: Table, counts: Counts): Line {
  const { widths, columns, glyphs, text, width } = table;
  if (widths) {
    const cell = (place: Place, column: number): TableCell => ({
      text: fittingForm(headingForms(place, counts, text), widths[column] ?? 0),
      roles: ["heading"],
    });
    return tableRow(widths, columns.map(cell), glyphs);
  }
  const heads = COLUMNS.map((place) => text.board.places[place][1])
    .map((name) => name + " ".repeat(Math.max(1, LANE_PITCH - widthOf(name))))
    .join("");
  const stash = counts.stash ? `  ${text.board.places.stash[0]} ${counts.stash}` : "";
  const totals = laneCountForms(counts, glyphs, text).map((form) => form + stash);
  const fitting = fittingForm(totals, width - 1 - widthOf(heads)) || (totals.at(-1) ?? "");
  return cutLine([gap(1), span(heads, "heading"), span(fitting, "faint")], width, "");
}

/** One arrow a row: from the farthest of its sources to the farthest of its destinations. */
function arrowFor(moves: Move[], table: Table): Arrow | undefined {
  const spans = moves.map((move) => ({ from: indexOf(move.from, table), to: indexOf(move.to, table), move }));
  const [longest] = spans.sort((a, b) => Math.abs(b.to - b.from) - Math.abs(a.to - a.from));
  if (!longest || longest.from === longest.to) return undefined;
  const label = longest.move.partial ? table.text.board.part : undefined;
  return { from: longest.from, to: longest.to, dashed: table.dashed, label };
}

/** A move between two places that share a column, such as ignoring a file, is drawn inside the cell. */
function markWithinCell(cell: TableCell, { from, to }: Move, { glyphs, dashed }: Table): void {
  const shaft = (dashed ? glyphs.dashed : glyphs.horizontal).repeat(2);
  const mark = (place: Place): string =>
    place === "discarded" ? glyphs.gone : place === "ignored" ? "!" : "";
  const lead = mark(to) ? `${mark(to)} <${shaft} ` : `${mark(from)} ${shaft}> `.trimStart();
  cell.lead = lead + (cell.lead ?? "");
}

/** A row's cells by column. Where an arrow has no cell at one of its ends, a ghost stands in. */
export function cellsOf(row: Row, table: Table): (TableCell | undefined)[] {
  const { glyphs } = table;
  const cellWith = (mark: string, place: Place | undefined, role: Place | "faint"): TableCell =>
    row.stash
      ? { lead: `@${row.stash.position} `, text: stashLabel(row.stash), roles: [role] }
      : { lead: `${mark} `, text: table.nameIn(row, place), roles: [role] };
  const ghost = (place: Place, arriving: boolean): TableCell => {
    const mark = arriving && place === "discarded" ? glyphs.gone : place === "ignored" ? "!" : glyphs.dot;
    return cellWith(mark, undefined, arriving ? place : "faint");
  };
  const cells: (TableCell | undefined)[] = table.columns.map(() => undefined);
  for (const cell of row.cells)
    cells[indexOf(cell.lane, table)] = cellWith(
      markOf(row, cell, glyphs),
      cell.lane,
      cell.changes[0]?.place ?? cell.lane,
    );
  for (const move of table.movesByRow.get(row.key) ?? []) {
    const [from, to] = [indexOf(move.from, table), indexOf(move.to, table)];
    const source = (cells[from] ??= ghost(move.from, false));
    if (from === to) markWithinCell(source, move, table);
    else cells[to] ??= ghost(move.to, true);
  }
  return cells;
}

/** What comes before the name in lanes: the place off the board that the row's move touches. */
export function offBoardPrefix(row: Row, { movesByRow, text }: Table): Line {
  const ends = (movesByRow.get(row.key) ?? []).flatMap(({ from, to }) => [from, to]);
  const outside = ends.find((place) => !columnOf(place));
  return outside && !row.stash ? [gap(2), span(`${text.board.places[outside][0]} `, outside)] : [];
}

function laneRow(row: Row, table: Table, arrow: Arrow | undefined): Line {
  const { glyphs, width } = table;
  const cells = cellsOf(row, table);
  const pieces: Piece[] = [gap(1)];
  COLUMNS.forEach((place, column) => {
    const own = row.cells.find(({ lane }) => lane === place);
    const cell = cells[column];
    pieces.push(
      cell
        ? span(own ? markOf(row, own, glyphs) : glyphs.dot, ...cell.roles)
        : loose(span(glyphs.dot, "faint")),
      loose(gap(column < COLUMNS.length - 1 ? LANE_PITCH - 1 : 1)),
    );
  });
  const [spacer, ...prefix] = offBoardPrefix(row, table);
  pieces.push(...(spacer ? [loose(spacer), ...prefix] : []));
  const entry = row.stash && cells.findLast(Boolean);
  const name = entry ? (entry.lead ?? "") + entry.text : table.nameIn(row, row.cells.at(-1)?.lane);
  pieces.push(span(cutEnd(name, width - lineWidth(pieces), glyphs.ellipsis), ...(entry?.roles ?? [])));
  if (!arrow || row.stash) return cutLine(pieces, width, "");
  const x = (column: number): number => Math.min(1 + column * LANE_PITCH, LANES_WIDTH + 2);
  const [start, end] = [x(Math.min(arrow.from, arrow.to)) + 1, x(Math.max(arrow.from, arrow.to))];
  return cutLine(drawArrow(pieces, start, end, arrow, glyphs), width, "");
}

export function printedRow(row: Row, table: Table): Line {
  const arrow = arrowFor(table.movesByRow.get(row.key) ?? [], table);
  return table.widths
    ? tableRow(table.widths, cellsOf(row, table), table.glyphs, arrow)
    : laneRow(row, table, arrow);
}
