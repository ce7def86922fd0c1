import { gap, lineWidth, span, type Line, type Span } from "./line.js";
import { cutEnd, cutMiddle, escapeText, headOf, widthOf } from "./display-text.js";
import type { Glyphs, Role } from "./theme.js";

export interface TableCell {
  /** Never cut, such as a status letter. */
  lead?: string;
  text: string;
  /** Used instead if the text does not fit. */
  shorter?: string;
  /** Paths lose their middle; prose loses its end. */
  cut?: "middle" | "end";
  /** Set at the right edge if there is room. */
  trail?: Line;
  roles: Role[];
  /** Drawn in the cell's left margin. */
  pointer?: string;
}

export interface Arrow {
  from: number;
  to: number;
  /** How much of it has grown, from 0 to 1. */
  progress: number;
  dashed?: boolean;
  /** Written on the shaft if there is room. */
  label?: string;
}

/** A stretch of a row. An arrow is drawn over loose ones and passes behind the others. */
export interface Piece extends Span {
  loose?: boolean;
}

export const loose = (piece: Span): Piece => ({ ...piece, loose: true });

/** Each column takes a border and two margins, and the table one more border. */
export const overhead = (columns: number): number => columns * 3 + 1;

export const columnStart = (widths: readonly number[], column: number): number =>
  widths.slice(0, column).reduce((x, width) => x + width + 3, 0);

/** Shares `total` equally, except that a column which needs less gives the rest to the others. */
export function shareWidth(total: number, needs: readonly number[]): number[] {
  const widths = needs.map(() => 0);
  let room = Math.max(0, total - overhead(needs.length));
  const modestFirst = [...needs.keys()].sort((a, b) => (needs[a] ?? 0) - (needs[b] ?? 0));
  modestFirst.forEach((column, placed) => {
    widths[column] = Math.min(needs[column] ?? 0, Math.floor(room / (needs.length - placed)));
    room -= widths[column];
  });
  for (let turn = 0; turn < room; turn++)
    widths[turn % widths.length] = (widths[turn % widths.length] ?? 0) + 1;
  return widths;
}

/** The longest form that fits. Headings are never cut. */
export const fittingForm = (forms: readonly string[], width: number): string =>
  forms.find((form) => widthOf(form) <= width) ?? "";

export function rule(widths: readonly number[], corners: string, glyphs: Glyphs): Line {
  const bars = widths.map((width) => glyphs.horizontal.repeat(width + 2));
  return [span(corners.charAt(0) + bars.join(corners.charAt(1)) + corners.charAt(2), "faint")];
}

export function cellText(
  { lead = "", text: full, shorter = full, cut }: TableCell,
  width: number,
  glyphs: Glyphs,
): string {
  const text = widthOf(lead + full) <= width ? full : shorter;
  const shorten = cut === "end" ? cutEnd : cutMiddle;
  return headOf(lead + shorten(escapeText(text), Math.max(0, width - widthOf(lead)), glyphs.ellipsis), width);
}

/** Draws an arrow over the cells `start` up to `end` of a row. */
export function drawArrow(pieces: Piece[], start: number, end: number, arrow: Arrow, glyphs: Glyphs): Line {
  const length = Math.max(1, Math.ceil((end - start) * arrow.progress));
  const stroke = arrow.dashed ? glyphs.dashed : glyphs.horizontal;
  // One entry a cell: a wide character is followed by an empty one.
  const letters = [...(arrow.label ?? "")].flatMap((letter) =>
    widthOf(letter) > 1 ? [letter, ""] : [letter],
  );
  const shaft = Array<string>(length - 1).fill(stroke);
  if (length >= letters.length + 3)
    shaft.splice(Math.floor((shaft.length - letters.length) / 2), letters.length, ...letters);
  const [first, cells] = arrow.to > arrow.from ? [start, [...shaft, ">"]] : [end - length, ["<", ...shaft]];
  const stretch = (from: number, to: number): string =>
    cells
      .slice(from, to)
      .map((cell, at) =>
        (at === 0 && cell === "") || (from + at === to - 1 && cells[to] === "") ? stroke : cell,
      )
      .join("");
  let x = 0;
  return pieces.flatMap((piece) => {
    const [left, width] = [x, widthOf(piece.text)];
    x += width;
    const [from, to] = [Math.max(first, left), Math.min(first + length, x)];
    if (!piece.loose || from >= to) return piece;
    return [
      { ...piece, text: piece.text.slice(0, from - left) },
      span(stretch(from - first, to - first), "arrow"),
      { ...piece, text: piece.text.slice(to - left) },
    ];
  });
}

/** Room that the cell at an arrow's left end gives up, so that the shortest arrow is "──>". */
const ARROW_ROOM = 2;

export function tableRow(
  widths: readonly number[],
  cells: readonly (TableCell | undefined)[],
  glyphs: Glyphs,
  arrow?: Arrow,
): Line {
  const [left, right] = arrow ? [Math.min(arrow.from, arrow.to), Math.max(arrow.from, arrow.to)] : [-1, -1];
  const border = span(glyphs.vertical, "faint");
  const pieces: Piece[] = [];
  let arrowStart = columnStart(widths, left) + 2;
  widths.forEach((width, column) => {
    const cell = cells[column];
    pieces.push(loose(border));
    if (!cell) return void pieces.push(loose(gap(width + 2)));
    const crossed = column >= left && column < right;
    const text = cellText(cell, crossed ? width - ARROW_ROOM : width, glyphs);
    const spare = width - widthOf(text);
    const trail = !crossed && cell.trail && lineWidth(cell.trail) < spare ? cell.trail : [];
    const fill = cell.roles.includes("selected") && !crossed ? cell.roles : [];
    pieces.push(span(cell.pointer ?? " ", "strong"), span(text, ...cell.roles));
    if (crossed) pieces.push(gap(1), loose(gap(spare)));
    else
      pieces.push(
        gap(spare - lineWidth(trail), ...fill),
        ...trail.map((part) => (fill.length > 0 ? { ...part, roles: fill } : part)),
        gap(1),
      );
    if (column === left) arrowStart += widthOf(text) + 1;
  });
  pieces.push(border);
  return arrow && left < right
    ? drawArrow(pieces, arrowStart, columnStart(widths, right) + 1, arrow, glyphs)
    : pieces;
}
