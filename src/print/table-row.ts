import { gap, span, type Line, type Span } from "../view/line.js";
import { cutEnd, escapeText, widthOf } from "../view/display-text.js";
import type { Glyphs, Role } from "../view/theme.js";

export interface TableCell {
  /** Never cut, such as a status letter. */
  lead?: string;
  text: string;
  roles: Role[];
}

export interface Arrow {
  from: number;
  to: number;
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

const columnStart = (widths: readonly number[], column: number): number =>
  widths.slice(0, column).reduce((x, width) => x + width + 3, 0);

/** Shares `room` among columns. Each list of needs is met in turn, as evenly as can be, and what is left is spread. */
export function shareWidth(room: number, [least = [], ...wishes]: readonly (readonly number[])[]): number[] {
  const widths = [...least];
  let left = widths.reduce((rest, width) => rest - width, room);
  for (const wish of [...wishes, widths.map(() => Infinity)]) {
    for (; left > 0; left--) {
      const wanting = [...widths.keys()].filter((column) => (widths[column] ?? 0) < (wish[column] ?? 0));
      const [narrowest] = wanting.sort((a, b) => (widths[a] ?? 0) - (widths[b] ?? 0));
      if (narrowest === undefined) break;
      widths[narrowest] = (widths[narrowest] ?? 0) + 1;
    }
  }
  return widths;
}

export function rule(widths: readonly number[], corners: string, glyphs: Glyphs): Line {
  const bars = widths.map((width) => glyphs.horizontal.repeat(width + 2));
  return [span(corners.charAt(0) + bars.join(corners.charAt(1)) + corners.charAt(2), "faint")];
}

const cellText = ({ lead = "", text }: TableCell, width: number, glyphs: Glyphs): string =>
  cutEnd(lead + escapeText(text), width, glyphs.ellipsis);

/** Draws an arrow over the cells `start` up to `end` of a row. */
export function drawArrow(pieces: Piece[], start: number, end: number, arrow: Arrow, glyphs: Glyphs): Line {
  const length = Math.max(1, end - start);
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
export const ARROW_ROOM = 2;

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
    pieces.push(gap(1), span(text, ...cell.roles), gap(1), loose(gap(spare)));
    if (column === left) arrowStart += widthOf(text) + 1;
  });
  pieces.push(border);
  return arrow && left < right
    ? drawArrow(pieces, arrowStart, columnStart(widths, right) + 1, arrow, glyphs)
    : pieces;
}
