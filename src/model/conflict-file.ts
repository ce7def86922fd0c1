// Finds the conflicts in a file that git has written markers into, and resolves them one at a time.
import {
  decodeLine,
  detectEncoding,
  encodeAscii,
  endingOf,
  markOf,
  splitLines,
  type Bytes,
  type Encoding,
} from "./encoding.js";

export type Taken = "ours" | "theirs" | "both";

/** Each side is a list of lines with their endings. */
export interface Conflict {
  /** The lines of the file that it takes up, markers included. `end` is the first line after it. */
  start: number;
  end: number;
  ours: Bytes[];
  theirs: Bytes[];
  /** What both sides began from, if that is known. */
  base?: Bytes[];
}

/** The whole file as each side has it, in the form that it takes on disk. */
export type SideFiles = Record<"ours" | "theirs", Bytes>;

export interface ConflictFile {
  encoding: Encoding;
  /** What comes before the first line. */
  mark: Bytes;
  lines: Bytes[];
  conflicts: Conflict[];
  /** The last line of each side, if it has no ending. Git gives it one so that a marker can follow. */
  unfinished: Partial<SideFiles>;
}

/** Each row of "=" inside a conflict is tried against both sides, which for thousands would take minutes. */
const MOST_RULES_TRIED = 200;

interface Marker {
  sign: string;
  size: number;
}

function markerIn(line: string): Marker | undefined {
  const [, run] = /^(<+|\|+|>+)(?: |$)/.exec(line) ?? /^(=+)$/.exec(line) ?? [];
  return run ? { sign: run.charAt(0), size: run.length } : undefined;
}

/** Whether `part` is a run of consecutive lines in `whole`. */
export const isRunOf = (part: readonly string[], whole: readonly string[]): boolean =>
  part.length === 0 || whole.some((_, from) => part.every((line, at) => whole[from + at] === line));

/**
 * Undefined for a binary file. A line that looks like a marker is taken for content if a side has it too, and the
 * markers' size is read from the file, since the attribute that sets it may itself have changed in the merge.
 */
export function parseConflicts(bytes: Bytes, sides: SideFiles): ConflictFile | undefined {
  const encoding = detectEncoding(bytes);
  if (!encoding) return undefined;
  const lines = splitLines(bytes, encoding);
  const decode = (some: Bytes[]): string[] => some.map((line) => decodeLine(line, encoding));
  const [ourLines, theirLines] = [splitLines(sides.ours, encoding), splitLines(sides.theirs, encoding)];
  const [texts, ours, theirs] = [decode(lines), decode(ourLines), decode(theirLines)];
  const content = new Set([...ours, ...theirs]);
  const markers = texts.map((line) => {
    const marker = markerIn(line);
    return marker && (marker.sign === "=" || !content.has(line)) ? marker : undefined;
  });

  function conflictBetween(start: number, last: number): Conflict | undefined {
    const placesOf = (sign: string): number[] =>
      markers
        .slice(start, last)
        .flatMap((marker, at) =>
          marker?.sign === sign && marker.size === markers[start]?.size ? start + at : [],
        );
    const [bar] = placesOf("|");
    const rules = placesOf("=").filter((at) => at > (bar ?? start));
    // A row of "=" also underlines a heading. The real one leaves each side with lines that it really has.
    const fits = (rule: number): boolean =>
      isRunOf(texts.slice(start + 1, bar ?? rule), ours) && isRunOf(texts.slice(rule + 1, last), theirs);
    if (rules.length > MOST_RULES_TRIED) return undefined;
    const [rule, rival] = rules.length > 1 ? rules.filter(fits) : rules;
    if (rule === undefined || rival !== undefined) return undefined;
    return {
      start,
      end: last + 1,
      ours: lines.slice(start + 1, bar ?? rule),
      base: bar === undefined ? undefined : lines.slice(bar + 1, rule),
      theirs: lines.slice(rule + 1, last),
    };
  }

  const conflicts: Conflict[] = [];
  const starts = new Map<number, number>();
  markers.forEach((marker, at) => {
    if (marker?.sign === "<" && !starts.has(marker.size)) starts.set(marker.size, at);
    const start = marker?.sign === ">" ? starts.get(marker.size) : undefined;
    if (!marker || start === undefined) return;
    starts.delete(marker.size);
    const conflict = conflictBetween(start, at);
    if (!conflict) return;
    // Markers inside a conflict belong to one of its sides, as when the base was itself merged.
    while ((conflicts.at(-1)?.end ?? 0) > start) conflicts.pop();
    conflicts.push(conflict);
  });
  const unfinished = (side: Bytes[]): Bytes | undefined =>
    side.slice(-1).find((line) => endingOf(line, encoding) === "");
  return {
    encoding,
    mark: markOf(bytes, encoding),
    lines,
    conflicts,
    unfinished: { ours: unfinished(ourLines), theirs: unfinished(theirLines) },
  };
}

export const contentOf = ({ mark, lines }: ConflictFile): Bytes => mark + lines.join("");

/** The file with one conflict replaced by what is taken. Every other byte stays. */
export function withConflictResolved(file: ConflictFile, conflict: Conflict, taken: Taken): Bytes {
  const { lines, encoding } = file;
  const kept = taken === "both" ? [...conflict.ours, ...conflict.theirs] : [...conflict[taken]];
  const lastSide = taken === "ours" ? "ours" : "theirs";
  const bare = conflict.end === lines.length ? file.unfinished[lastSide] : undefined;
  const gotEnding = (ending: string): boolean =>
    conflict[lastSide].at(-1) === bare + encodeAscii(ending, encoding);
  if (bare !== undefined && ["\n", "\r\n"].some(gotEnding)) kept.splice(-1, 1, bare);
  return contentOf({
    ...file,
    lines: [...lines.slice(0, conflict.start), ...kept, ...lines.slice(conflict.end)],
  });
}
