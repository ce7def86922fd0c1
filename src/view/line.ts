import { cutEnd, escapeText, widthOf, wrap } from "./display-text.js";
import type { Role } from "./theme.js";

export interface Span {
  text: string;
  roles: readonly Role[];
}

export type Line = Span[];

/** Text of one style that is yet to be escaped and wrapped. */
export interface Sentence {
  text: string;
  roles: Role[];
}

/** Every piece of text reaches the screen through here, so none can carry an escape sequence. */
export const span = (text: string, ...roles: Role[]): Span => ({ text: escapeText(text), roles });
export const gap = (width: number, ...roles: Role[]): Span => ({
  text: " ".repeat(Math.max(0, width)),
  roles,
});

export const lineWidth = (line: Line): number => line.reduce((sum, { text }) => sum + widthOf(text), 0);

export function cutLine(line: Line, width: number, ellipsis = "…"): Line {
  if (lineWidth(line) <= width) return line;
  const kept: Line = [];
  let room = width;
  for (const piece of line) {
    if (widthOf(piece.text) >= room)
      return [...kept, { ...piece, text: cutEnd(`${piece.text} `, room, ellipsis) }];
    kept.push(piece);
    room -= widthOf(piece.text);
  }
  return kept;
}

export function fitLine(line: Line, width: number, ellipsis?: string): Line {
  const cut = cutLine(line, width, ellipsis);
  return [...cut, gap(width - lineWidth(cut))];
}

/** `left` at the start and `right` at the end; `left` gives way. */
export const spread = (left: Line, right: Line, width: number, ellipsis?: string): Line => [
  ...fitLine(left, Math.max(0, width - lineWidth(right)), ellipsis),
  ...right,
];

/** Wraps text to leave a one-cell margin on each side. No text takes no lines. */
export const wrapInMargins = (text: string | undefined, width: number): string[] =>
  text ? wrap(text, Math.max(1, width - 2)) : [];

export const paragraph = (text: string, width: number, ...roles: Role[]): Line[] =>
  wrapInMargins(text, width).map((line) => [gap(1), span(line, ...roles)]);

export const paragraphHeight = (width: number, ...texts: (string | undefined)[]): number =>
  texts.reduce((sum, text) => sum + wrapInMargins(text, width).length, 0);
