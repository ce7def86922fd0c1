import type { Catalogue } from "../messages/index.js";
import type { LogEntry } from "../model/dialog-content.js";
import { displayPath, withoutColours } from "../view/display-text.js";
import { cutLine, gap, paragraph, span, type Line } from "../view/line.js";
import { refLines } from "../view/ref-lines.js";
import type { Glyphs } from "../view/theme.js";
import type { Block } from "./page-blocks.js";

/** The room that an entry's time takes. */
const TIME_WIDTH = 11;

function entryLines(entry: LogEntry, width: number, glyphs: Glyphs, text: Catalogue): Line[] {
  const { time, command, tone, moves, movesLeftOut, refs = [] } = entry;
  const { places } = text.board;
  const details = [
    ...moves.map(({ path, from, to }) => [
      span(` ${displayPath(path)}  `),
      span(places[from][0], from),
      span(` ${glyphs.to} `, "arrow"),
      span(places[to][0], to),
    ]),
    ...(movesLeftOut > 0 ? [[span(` ${text.board.more(movesLeftOut)}`, "faint")]] : []),
    ...refLines(refs, width - TIME_WIDTH, glyphs, text),
    ...(tone === "error" ? paragraph(withoutColours(entry.text), width - TIME_WIDTH, "error") : []),
  ];
  const heading = [
    span(` ${time.toTimeString().slice(0, 8)} `, "faint"),
    ...(tone === "inferred" ? [span(`(${text.board.inferred}) `, "hint")] : []),
    span(command ? `$ ${command}` : entry.text, "strong"),
  ];
  return [heading, ...details.map((line) => [gap(width < 60 ? 2 : TIME_WIDTH), ...line])].map((line) =>
    cutLine(line, width, glyphs.ellipsis),
  );
}

/** The commands and moves that the board has seen, oldest first. */
export function logBlocks(
  entries: readonly LogEntry[],
  width: number,
  glyphs: Glyphs,
  text: Catalogue,
): Block[] {
  const lines = [
    ...paragraph(text.board.logTitle, width, "heading"),
    ...(entries.length === 0 ? paragraph(text.board.emptyLog, width, "faint") : []),
    ...entries.flatMap((entry) => entryLines(entry, width, glyphs, text)),
  ];
  return lines.map((line) => ({ kind: "line", line }));
}
