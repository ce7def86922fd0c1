import { text } from "../messages/index.js";
import type { Notice } from "../model/dialog.js";
import type { Move } from "../model/moves.js";
import { cutLine, gap, paragraph, span, type Line } from "./line.js";
import { displayPath, withoutColours } from "./display-text.js";
import type { Glyphs } from "./theme.js";
import { refLines } from "./ref-lines.js";

export interface LogEntry extends Notice {
  time: Date;
  /** The first few. */
  moves: Move[];
  movesLeftOut: number;
}

export function logLines(entries: readonly LogEntry[], width: number, glyphs: Glyphs): Line[] {
  if (entries.length === 0) return paragraph(text.board.emptyLog, width, "faint");
  const indented = (line: Line): Line => cutLine([gap(width < 60 ? 2 : 11), ...line], width, glyphs.ellipsis);
  return entries.flatMap(({ time, command, tone, text: words, moves, movesLeftOut, refs = [] }) => [
    cutLine(
      [
        span(` ${time.toTimeString().slice(0, 8)} `, "faint"),
        ...(tone === "inferred" ? [span(`(${text.board.inferred}) `, "hint")] : []),
        span(command ? `$ ${command}` : words, "strong"),
      ],
      width,
      glyphs.ellipsis,
    ),
    ...moves.map(({ path, from, to }) =>
      indented([
        span(` ${displayPath(path)}  `),
        span(text.board.places[from][0], from),
        span(` ${glyphs.to} `, "arrow"),
        span(text.board.places[to][0], to),
      ]),
    ),
    ...(movesLeftOut > 0 ? [indented([span(` ${text.board.more(movesLeftOut)}`, "faint")])] : []),
    ...refLines(refs, width - 11, glyphs, text).map(indented),
    ...(tone === "error" ? paragraph(withoutColours(words), width - 11, "error").map(indented) : []),
  ]);
}
