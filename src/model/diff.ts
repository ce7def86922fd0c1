import { diffArrays } from "diff";
import { detectEncoding, isUtf16, markOf, splitLines, type Bytes, type Encoding } from "./encoding.js";
import type { RepoPath } from "./path.js";

export interface DiffLine {
  kind: "context" | "added" | "removed";
  /** With its line ending, if it has one. */
  bytes: Bytes;
}

/** Both versions of a file, whole, as one list of lines. */
export interface TextDiff {
  kind: "text";
  lines: DiffLine[];
  encoding: Encoding;
  /** What comes before the first line. */
  mark: Bytes;
  /** The diff driver whose `textconv` command printed these lines. They are then not the file's own. */
  converter?: string;
  /** Beside converted lines, the file's own, if those are text too. */
  unconverted?: TextDiff;
}

export type DiffBody =
  | TextDiff
  | { kind: "binary" | "lfs"; sizes: [before: number | undefined, after: number | undefined] }
  | { kind: "too-large"; size: number }
  | { kind: "submodule"; commits: [before: string | undefined, after: string | undefined]; log: string[] }
  | { kind: "files"; files: { letter: string; path: RepoPath }[] };

/** Parses one file's patch. It was made with enough context to cover the whole file. */
export function parsePatch(patch: Bytes): DiffLine[] {
  const lines: DiffLine[] = [];
  const body = patch.split("\n").slice(0, -1);
  const start = body.findIndex((line) => line.startsWith("@@"));
  for (const line of start === -1 ? [] : body.slice(start + 1)) {
    const previous = lines.at(-1);
    if (line.startsWith("\\") && previous) previous.bytes = previous.bytes.slice(0, -1);
    else
      lines.push({
        kind: line[0] === "+" ? "added" : line[0] === "-" ? "removed" : "context",
        bytes: `${line.slice(1)}\n`,
      });
  }
  return lines;
}

export const wholeFile = (bytes: Bytes, kind: "added" | "removed"): DiffLine[] =>
  splitLines(bytes, "latin1").map((line) => ({ kind, bytes: line }));

export const sideOf = (lines: readonly DiffLine[], side: "before" | "after"): Bytes[] =>
  lines.flatMap(({ kind, bytes }) => (kind === (side === "before" ? "added" : "removed") ? [] : bytes));

const MOST_UTF16_EDITS = 1000;

/** Git splits at every byte 0x0a, which in UTF-16 is the middle of a character. */
function compareUtf16(before: Bytes, after: Bytes, encoding: Encoding): DiffLine[] {
  const [old, current] = [splitLines(before, encoding), splitLines(after, encoding)];
  const parts = diffArrays(old, current, { maxEditLength: MOST_UTF16_EDITS }) ?? [
    { value: old, added: false, removed: true },
    { value: current, added: true, removed: false },
  ];
  return parts.flatMap(({ value, added, removed }) =>
    value.map((bytes): DiffLine => ({ kind: added ? "added" : removed ? "removed" : "context", bytes })),
  );
}

export const lfsSize = (bytes: Bytes): number | undefined => {
  const size = /^version https:\/\/git-lfs\S+\n(?:.*\n)*?size (\d+)\n/.exec(bytes.slice(0, 1024))?.[1];
  return size === undefined ? undefined : Number(size);
};

/** Decides whether git's byte-level lines are text, and in which encoding. */
export function classify(lines: DiffLine[]): DiffBody {
  const [before, after] = [sideOf(lines, "before").join(""), sideOf(lines, "after").join("")];
  const sides = [before, after].filter((side) => side !== "");
  if (sides.some((side) => lfsSize(side) !== undefined))
    return { kind: "lfs", sizes: [lfsSize(before), lfsSize(after)] };
  const encodings = sides.map(detectEncoding);
  const encoding = encodings.find((found) => found !== "utf-8") ?? "utf-8";
  const marks = sides.map((side) => markOf(side, encoding));
  const alike =
    !isUtf16(encoding) || (encodings.every((found) => found === encoding) && new Set(marks).size === 1);
  const mixesWidths = encodings.some((found) => found && isUtf16(found) !== isUtf16(encoding));
  if (encodings.includes(undefined) || !alike || mixesWidths) {
    return { kind: "binary", sizes: [before.length || undefined, after.length || undefined] };
  }
  return {
    kind: "text",
    encoding,
    mark: marks[0] ?? "",
    lines: isUtf16(encoding) ? compareUtf16(before, after, encoding) : lines,
  };
}

/** A run of removed lines and the added lines that follow it, as indexes into the diff's lines. */
export interface Block {
  removed: number[];
  added: number[];
}

export function blocksOf(lines: readonly DiffLine[]): Block[] {
  const blocks: Block[] = [];
  lines.forEach(({ kind }, at) => {
    if (kind === "context") return;
    const previous = lines[at - 1]?.kind ?? "context";
    if (previous === "context" || (previous === "added" && kind === "removed"))
      blocks.push({ removed: [], added: [] });
    blocks.at(-1)?.[kind].push(at);
  });
  return blocks;
}

/** As many lines out as in: each is taken to replace its opposite number. */
export const pairsOf = ({ removed, added }: Block): [number, number][] =>
  removed.length === added.length ? removed.map((line, at) => [line, added[at] ?? line]) : [];

export const CONTEXT_LINES = 3;

/** The changed lines of each hunk. Blocks whose context would touch share one, as in git. */
export function hunksOf(lines: readonly DiffLine[]): number[][] {
  const hunks: number[][] = [];
  lines.forEach(({ kind }, at) => {
    if (kind === "context") return;
    const last = hunks.at(-1);
    if (last && at - (last.at(-1) ?? 0) - 1 <= 2 * CONTEXT_LINES) last.push(at);
    else hunks.push([at]);
  });
  return hunks;
}

/** Cuts a hunk at its unchanged lines or, if it has none, into pairs of old and new. */
export function splitHunk(lines: readonly DiffLine[], hunk: readonly number[]): number[][] {
  const members = new Set(hunk);
  const blocks = blocksOf(lines).filter(({ removed, added }) =>
    [...removed, ...added].every((line) => members.has(line)),
  );
  const [only] = blocks;
  const parts =
    only && blocks.length === 1 ? pairsOf(only) : blocks.map(({ removed, added }) => [...removed, ...added]);
  return parts.length > 1 ? parts : [[...hunk]];
}
