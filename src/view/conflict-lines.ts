import type { Catalogue } from "../messages/index.js";
import type { Conflict, ConflictFile } from "../model/conflict-file.js";
import { sideName } from "../model/conflict-sides.js";
import { decodeLine, type Bytes } from "../model/encoding.js";
import type { Size } from "../model/keys.js";
import type { Snapshot } from "../model/snapshot.js";
import { escapeText, headOf, widthOf } from "./display-text.js";
import { cutLine, gap, span, type Line } from "./line.js";
import type { Glyphs, Role } from "./theme.js";

const MOST_CONTEXT = 3;
/** A minified file must not take seconds to wrap. */
const LONGEST_LINE = 2000;
/** The margin, the bar and the space after it. */
const GUTTER = 3;

/** Wraps at the edge and keeps every space, since in code they matter. */
function wrapCode(code: string, width: number, ellipsis: string): string[] {
  const kept = code.length > LONGEST_LINE ? code.slice(0, LONGEST_LINE) + ellipsis : code;
  let rest = escapeText(kept.replaceAll("\t", "    "));
  const parts: string[] = [];
  for (let head = headOf(rest, width); head !== "" && head !== rest; head = headOf(rest, width)) {
    parts.push(head);
    rest = rest.slice(head.length);
  }
  return [...parts, rest];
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
  const code = (some: Bytes[], bar: string, role: Role): Line[] =>
    some
      .flatMap((line) => wrapCode(decodeLine(line, encoding), width - GUTTER, glyphs.ellipsis))
      .map((part) => [span(` ${bar} `, role), span(part, role)]);
  const section = (title: string, some: Bytes[], role: Role): Line[] => {
    const heading = some.length > 0 ? title : `${title} (${words.noLines})`;
    const rule = glyphs.horizontal.repeat(Math.max(0, width - widthOf(escapeText(heading)) - 3));
    return [
      cutLine([gap(1), span(heading, role, "strong"), span(` ${rule}`, "faint")], width, glyphs.ellipsis),
      ...code(some, glyphs.picked, role),
    ];
  };
  const body = [
    ...section(words.ours(sideName(snapshot, "ours", text)), conflict.ours, "added"),
    ...section(words.theirs(sideName(snapshot, "theirs", text)), conflict.theirs, "hunk"),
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
