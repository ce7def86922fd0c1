import { hunksOf, splitHunk, type DiffBody, type TextDiff } from "./diff.js";
import type { Wording } from "./failure.js";
import type { RepoPath } from "./path.js";
import type { Edit } from "./snapshot.js";

export type DiffSide =
  "commit" | "index" | "disk" | "nothing" | "ours" | "stash" | "stash-base" | "parent" | "selected";

/** What the keys act on while they are in the diff. */
export interface Focus {
  /** The changed lines of each hunk, after any splits. */
  hunks: number[][];
  hunk: number;
  /** Set when single lines are being picked. */
  line?: number;
  /** The other end of a range of lines. */
  anchor?: number;
}

export interface CommitSummary {
  kind: "commit";
  message: string;
  /** Who wrote it, and when. */
  byline: string;
  isMerge: boolean;
  files: { letter: string; path: RepoPath }[];
}

/** What git says about one cell of the board. */
export interface LoadedDiff {
  /** For a stash entry or a commit, its name. */
  path: RepoPath;
  sides?: [DiffSide, DiffSide];
  edit?: Edit;
  /** A nested repository and an ignored folder are not looked into. */
  body: DiffBody | CommitSummary | { kind: "repository" | "ignored" } | { kind: "error"; wording: Wording };
  /** Whether hunks and lines can be moved by themselves. */
  movable: boolean;
}

/** A file in the last commit, the staging area and on disk. */
export interface Versions {
  present: [commit: boolean, index: boolean, disk: boolean];
  /** Undefined unless it is one text file. A diff is missing where its two sides have the same content. */
  texts?: [staged: TextDiff | undefined, unstaged: TextDiff | undefined];
}

/** As in `git add -p`, lines are picked from the file's own text, whatever a converter shows for reading. */
export function withOwnLines(diff: LoadedDiff | undefined): LoadedDiff | undefined {
  const own = diff?.movable && diff.body.kind === "text" && diff.body.unconverted;
  return diff && own ? { ...diff, body: own } : diff;
}

export const converterOf = ({ body }: LoadedDiff): string | undefined =>
  body.kind === "text" ? body.converter : undefined;

/** Selects the first hunk or, with `near`, what is nearest to an earlier selection. */
export function focusOn({ movable, body }: LoadedDiff, near?: Focus): Focus {
  const hunks = movable && body.kind === "text" && !body.converter ? hunksOf(body.lines) : [];
  if (!near) return { hunks, hunk: 0 };
  const position = chosenLines(near)[0] ?? 0;
  const found = hunks.findIndex((lines) => (lines.at(-1) ?? 0) >= position);
  const hunk = found === -1 ? Math.max(0, hunks.length - 1) : found;
  const line =
    near.line === undefined ? undefined : (hunks[hunk]?.find((at) => at >= position) ?? hunks[hunk]?.at(-1));
  return { hunks, hunk, line };
}

export const changedLines = ({ hunks }: Focus): number[] => hunks.flat().sort((a, b) => a - b);

export function chosenLines(focus: Focus): number[] {
  const { hunks, hunk, line, anchor = line } = focus;
  if (line === undefined || anchor === undefined) return hunks[hunk] ?? [];
  if (line === anchor) return [line];
  return changedLines(focus).filter((at) => at >= Math.min(line, anchor) && at <= Math.max(line, anchor));
}

export const focusLine = (focus: Focus, line: number): Focus => ({
  ...focus,
  line,
  hunk: focus.hunks.findIndex((lines) => lines.includes(line)),
});

/** Whole hunks, then one line, then a range from that line, then one line again. */
export function cycleLineMode(focus: Focus): Focus {
  if (focus.line === undefined) return { ...focus, line: focus.hunks[focus.hunk]?.[0] };
  return { ...focus, anchor: focus.anchor === undefined ? focus.line : undefined };
}

/** Undefined if the selected hunk cannot be made smaller. */
export function splitSelection({ body }: LoadedDiff, focus: Focus): Focus | undefined {
  if (body.kind !== "text") return undefined;
  const parts = splitHunk(body.lines, focus.hunks[focus.hunk] ?? []);
  return parts.length > 1
    ? { hunks: focus.hunks.toSpliced(focus.hunk, 1, ...parts), hunk: focus.hunk }
    : undefined;
}

/** The number in the new version of one of a diff's lines or, if that was removed, of the line after it. */
export const newLineNumber = ({ lines }: TextDiff, line: number): number =>
  lines.slice(0, line).filter(({ kind }) => kind !== "removed").length + 1;
