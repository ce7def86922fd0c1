import type { Catalogue } from "../messages/index.js";
import type { Conflict, ConflictFile } from "../model/conflict-file.js";
import { sideName } from "../model/conflict-sides.js";
import { decodeLine, type Bytes } from "../model/encoding.js";
import type { Size } from "../model/keys.js";
import type { Snapshot } from "../model/snapshot.js";
import { changedMiddle } from "./diff-text.js";
import { escapeText, headOf, widthOf } from "./display-text.js";
import { cutLine, gap, span, type Line } from "./line.js";
import type { Glyphs, Role } from "./theme.js";

const MOST_CONTEXT = 3;
/** A minified file must not take seconds to wrap. */
const LONGEST_LINE = 2000;
/** The margin, the bar and the space after it. */
const GUTTER = 3;

/** Wraps at the edge and keeps every space, since in code they matter. What differs from `other` stands out. */
function wrapCode(code: string, other: string | undefined, width: number, role: Role): Line[] {
  const [from, to] = (other === undefined ? undefined : changedMiddle(code, other)[0]) ?? [0, 0];
  const lines: Line[] = [];
  let at = 0;
  do {
    const part = headOf(code.slice(at), width) || code.slice(at);
    const [start, end] = [Math.max(0, from - at), Math.max(0, to - at)];
    const pieces: Line = [
      { text: part.slice(0, start), roles: [role] },
      { text: part.slice(start, end), roles: [role, "word"] },
      { text: part.slice(end), roles: [role] },
    ];
    lines.push(pieces.filter(({ text }) => text !== ""));
    at += part.length;
  } while (at < code.length);
  return lines;
}

/** One conflict: each side under its name, then the base, with as many of the lines around them as there is room for. */
export function conflictLines(
  { lines, encoding, conflicts }: ConflictFile,
  conflict: Conflict,
  snapshot: Snapshot,
  { width, height }: Size,
  glyphs: Glyphs,
  text: Catalogue,
): Line[] {
  const words = text.conflicts;
  const shown = (line: Bytes): string => {
    const whole = decodeLine(line, encoding).replaceAll("\t", "    ");
    return escapeText(whole.length > LONGEST_LINE ? whole.slice(0, LONGEST_LINE) + glyphs.ellipsis : whole);
  };
  // Where the sides have as many lines as each other, each is compared with its opposite number.
  const code = (some: Bytes[], bar: string, role: Role, opposite: Bytes[] = []): Line[] => {
    const others = opposite.length === some.length ? opposite.map(shown) : [];
    return some
      .flatMap((line, at) => wrapCode(shown(line), others[at], width - GUTTER, role))
      .map((line) => [span(` ${bar} `, role), ...line]);
  };
  const section = (title: string, some: Bytes[], role: Role, opposite?: Bytes[]): Line[] => {
    const heading = some.length > 0 ? title : `${title} (${words.noLines})`;
    const rule = glyphs.horizontal.repeat(Math.max(0, width - widthOf(escapeText(heading)) - 3));
    return [
      cutLine([gap(1), span(heading, role, "strong"), span(` ${rule}`, "faint")], width, glyphs.ellipsis),
      ...code(some, glyphs.picked, role, opposite),
    ];
  };
  const body = [
    ...section(words.ours(sideName(snapshot, "ours", text)), conflict.ours, "added", conflict.theirs),
    ...section(words.theirs(sideName(snapshot, "theirs", text)), conflict.theirs, "hunk", conflict.ours),
    ...(conflict.base ? section(words.base, conflict.base, "hint") : []),
  ];
  const spare = Math.floor((height - body.length) / 2);
  if (spare <= 0) return body;
  const at = conflicts.indexOf(conflict);
  const [from, to] = [conflicts[at - 1]?.end ?? 0, conflicts[at + 1]?.start ?? lines.length];
  const before = lines.slice(Math.max(from, conflict.start - MOST_CONTEXT), conflict.start);
  const after = lines.slice(conflict.end, Math.min(to, conflict.end + MOST_CONTEXT));
  return [...code(before, " ", "faint").slice(-spare), ...body, ...code(after, " ", "faint").slice(0, spare)];
}
