import { COLUMNS, type Counts, type Row } from "../model/rows.js";
import { relativeTo, type RepoPath } from "../model/path.js";
import type { Place } from "../model/snapshot.js";
import { displayPath, widthOf } from "../view/display-text.js";
import { fitNames, labelText, LEAST_FOLDER_WIDTH, WHOLE_NAME_WIDTH } from "../view/fit-names.js";
import { headingForms } from "../view/headings.js";
import { lineWidth } from "../view/line.js";
import { noteOn, wholeLabel } from "../view/row-label.js";
import { LANES_WIDTH } from "../view/visible-rows.js";
import { cellsOf, indexOf, offBoardPrefix, type Table } from "./printed-rows.js";
import { ARROW_ROOM, overhead, shareWidth } from "./table-row.js";

const COLUMNS_FROM = 50;
/** A stash entry's message is cut sooner than any name. */
const LEAST_MESSAGE_WIDTH = 8;

export interface TableContent extends Omit<Table, "nameIn" | "widths"> {
  rows: readonly Row[];
  counts: Counts;
  /** Paths are shown relative to this folder. */
  base: RepoPath;
  /** The lines of advice under each place. */
  hints: (place: Place) => string[];
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The whole path, with a rename's old one before it and any note after. */
const wholePaths =
  ({ base, glyphs, text }: TableContent): Table["nameIn"] =>
  (row, place) => {
    const change = row.cells.find(({ lane }) => lane === place)?.changes[0];
    const from =
      change?.from === undefined ? "" : `${displayPath(relativeTo(base, change.from))} ${glyphs.to} `;
    const note = change && noteOn(change, text);
    return from + displayPath(relativeTo(base, row.path)) + (note ? ` (${note})` : "");
  };

/** Each row's cells, with the room that each takes besides its name. */
function overheads(row: Row, table: Table): { column: number; besides: number; text: string }[] {
  const moves = table.movesByRow.get(row.key) ?? [];
  const lastReached = Math.max(
    ...moves.flatMap(({ from, to }) => [indexOf(from, table), indexOf(to, table)]),
  );
  return cellsOf(row, table).flatMap((cell, column) =>
    cell
      ? {
          column,
          besides: widthOf(cell.lead ?? "") + (column < lastReached ? ARROW_ROOM : 0),
          text: cell.text,
        }
      : [],
  );
}

/** How wide each column must be, given the width of what each cell names. */
function needs(
  content: TableContent,
  table: Table,
  nameWidth: (row: Row, whole: string) => number,
): number[] {
  const widths = table.columns.map((place) =>
    widthOf(headingForms(place, content.counts, content.text)[0] ?? ""),
  );
  for (const row of content.rows)
    for (const { column, besides, text } of overheads(row, table))
      if (column < widths.length)
        widths[column] = Math.max(widths[column] ?? 0, besides + nameWidth(row, text));
  return widths;
}

/** Names first and folders after, as on the board. */
function fittedNames(content: TableContent, roomFor: (row: Row) => number): Table["nameIn"] {
  const { base, glyphs, text } = content;
  const files = content.rows.filter(({ stash }) => !stash);
  const requests = files.map((row) => ({
    ...wholeLabel(row, relativeTo(base, row.path), glyphs, text),
    width: roomFor(row),
    reserve: 0,
    folderImplied: false,
  }));
  const labels = fitNames(requests, glyphs.ellipsis);
  const byRow = new Map(
    files.map((row, at) => [row, { label: labels[at], width: requests[at]?.width ?? 0 }]),
  );
  return (row, place) => {
    const { label, width = 0 } = byRow.get(row) ?? {};
    const hasNote = place === row.cells.at(-1)?.lane || row.cells.length === 1;
    return label ? labelText(place && hasNote ? label : { ...label, note: "" }, width) : "";
  };
}

/** The table with these columns, or undefined if ordinary names would not be whole in them. */
function inColumns(content: TableContent, columns: readonly Place[]): Table | undefined {
  const { width, base, glyphs, text } = content;
  const table: Table = { ...content, columns, nameIn: wholePaths(content) };
  const room = width - overhead(columns.length);
  const ofFile = (measure: (row: Row, whole: string) => number): number[] =>
    needs(content, table, (row, whole) =>
      row.stash ? Math.min(widthOf(whole), LEAST_MESSAGE_WIDTH) : measure(row, whole),
    );
  const withHints = needs(content, table, (_, whole) => widthOf(whole)).map((need, column) =>
    Math.max(need, ...content.hints(columns[column] ?? "stash").map(widthOf)),
  );
  const forPaths = ofFile((_, whole) => widthOf(whole));
  if (sum(forPaths) <= room) return { ...table, widths: shareWidth(room, [forPaths, withHints]) };

  const nameOf = (row: Row): string => wholeLabel(row, relativeTo(base, row.path), glyphs, text).name;
  const uses = new Map<string, number>();
  for (const row of content.rows) uses.set(nameOf(row), (uses.get(nameOf(row)) ?? 0) + 1);
  const forNames = (longest: number): number[] =>
    ofFile(
      (row) =>
        Math.min(widthOf(nameOf(row)), longest) + (uses.get(nameOf(row)) === 1 ? 0 : LEAST_FOLDER_WIDTH),
    );
  const least = forNames(WHOLE_NAME_WIDTH);
  if (sum(least) > room) return undefined;
  const widths = shareWidth(room, [least, forNames(Infinity), withHints]);
  const roomFor = (row: Row): number =>
    Math.min(...overheads(row, table).map(({ column, besides }) => (widths[column] ?? 0) - besides));
  return { ...table, widths, nameIn: fittedNames(content, roomFor) };
}

/**
 * Picks the roomiest form in which every name can be read: whole paths in columns, then names first, then the same
 * without the stash's column, and last one name a row with lanes beside it.
 */
export function fitTable(content: TableContent): Table {
  const { columns, width, movesByRow, rows } = content;
  const stashMoved = [...movesByRow.values()]
    .flat()
    .some(({ from, to }) => from === "stash" || to === "stash");
  const withoutStash = columns.filter((place) => place !== "stash");
  const tabled =
    width >= COLUMNS_FROM &&
    (inColumns(content, columns) ??
      (!stashMoved && inColumns({ ...content, rows: rows.filter(({ stash }) => !stash) }, withoutStash)));
  if (tabled) return tabled;
  const table: Table = { ...content, columns: COLUMNS, nameIn: wholePaths(content) };
  const roomFor = (row: Row): number => width - LANES_WIDTH - lineWidth(offBoardPrefix(row, table));
  const fits = (row: Row): boolean => widthOf(table.nameIn(row, row.cells.at(-1)?.lane)) <= roomFor(row);
  return rows.every((row) => row.stash || fits(row))
    ? table
    : { ...table, nameIn: fittedNames(content, roomFor) };
}
