import { diffWordsWithSpace } from "diff";
import type { Catalogue } from "../messages/index.js";
import { blocksOf, type DiffLine, type TextDiff } from "../model/diff.js";
import { decodeLine, endingOf } from "../model/encoding.js";
import type { Line, Span } from "./line.js";
import { escapeText, headOf, widthOf } from "./display-text.js";
import type { Role } from "./theme.js";

export interface Token {
  text: string;
  role?: Role;
}

/** Tokens for each line, or undefined for a language it does not know. */
export type Highlighter = (fileName: string, lines: string[]) => Token[][] | undefined;

const LONGEST_LINE_SHOWN = 2000;
/** Colouring and comparing words take time that grows faster than the line does. */
const LONGEST_LINE_STUDIED = 400;
const LINES_COLOURED_TOGETHER = 100;
const TAB_STOP = 4;
/** A line wraps after a space, or else after punctuation, only if that leaves it this full. */
const EARLIEST_WORD_BREAK = 0.5;

type Range = [start: number, end: number];

function expandTabs(text: string): string {
  return text
    .split("\t")
    .map(escapeText)
    .reduce((done, part) => done + " ".repeat(TAB_STOP - (widthOf(done) % TAB_STOP)) + part);
}

/** The stretches of each line that the other lacks; none if the lines have little in common. */
function changedWords(old: string, current: string): Record<"removed" | "added", Range[]> {
  const ranges: ReturnType<typeof changedWords> = { removed: [], added: [] };
  const at = { removed: 0, added: 0 };
  let shared = 0;
  for (const { value, added, removed } of diffWordsWithSpace(old, current)) {
    if (!added && !removed) shared += value.trim().length;
    for (const side of added
      ? (["added"] as const)
      : removed
        ? (["removed"] as const)
        : (["added", "removed"] as const)) {
      if (added || removed) ranges[side].push([at[side], at[side] + value.length]);
      at[side] += value.length;
    }
  }
  return shared * 3 < Math.min(old.trim().length, current.trim().length)
    ? { removed: [], added: [] }
    : ranges;
}

/** The stretch between the start and the end that two lines share. */
export function changedMiddle(own: string, other: string): Range[] {
  const most = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && own[start] === other[start]) start++;
  while (end < most - start && own.at(-1 - end) === other.at(-1 - end)) end++;
  // The two halves of a surrogate pair stay together.
  if (/[\ud800-\udbff]/.test(own[start - 1] ?? "")) start--;
  if (/[\udc00-\udfff]/.test(own[own.length - end] ?? "")) end--;
  return start + end === 0 ? [] : [[start, own.length - end]];
}

/** Cuts tokens at these offsets into the line, and gives each piece its roles. */
function cutTokens(
  tokens: readonly Token[],
  cuts: readonly number[],
  rolesOf: (token: Token, offset: number) => Role[],
): [number, Span][] {
  let end = 0;
  return tokens.flatMap((token) => {
    const start = end;
    end += token.text.length;
    const offsets = [...new Set([start, ...cuts.filter((cut) => cut > start && cut < end)])].sort(
      (a, b) => a - b,
    );
    return offsets.map((from, at): [number, Span] => [
      from,
      { text: token.text.slice(from - start, (offsets[at + 1] ?? end) - start), roles: rolesOf(token, from) },
    ]);
  });
}

/** The text of a diff's lines, wrapped and styled as each comes into view. */
export class DiffText {
  /** For each changed line, the one that it replaces or is replaced by. */
  private readonly partners = new Map<number, number>();
  private readonly colouring = new Map<number, Map<number, Token[]>>();
  /** A new file has nothing to stand out from, so it keeps its syntax colours. */
  private readonly isAllNew: boolean;

  constructor(
    readonly diff: TextDiff,
    readonly fileName: string,
    private readonly text: Catalogue,
  ) {
    for (const { removed, added } of blocksOf(diff.lines)) {
      removed
        .slice(0, added.length)
        .forEach((line, at) => this.partners.set(line, added[at] ?? line).set(added[at] ?? line, line));
    }
    this.isAllNew = diff.lines.every(({ kind }) => kind === "added");
  }

  textAt(at: number): string {
    const bytes = this.diff.lines[at]?.bytes ?? "";
    return expandTabs(
      headOf(decodeLine(bytes.slice(0, LONGEST_LINE_SHOWN * 4), this.diff.encoding), LONGEST_LINE_SHOWN),
    );
  }

  /** The offset at which each of a line's screen lines begins. */
  breaksAt(at: number, width: number): number[] {
    const bytes = this.diff.lines[at]?.bytes ?? "";
    // Most lines are short and plain, and a long file has to be measured whole.
    if (bytes.length <= width && /^[ -~]*\n$/.test(bytes) && !this.partners.has(at)) return [0];
    const breaks = [0];
    let rest = this.textAt(at) + this.remarkAt(at);
    for (let head = headOf(rest, width); head !== rest && head !== ""; head = headOf(rest, width)) {
      const points = [head.lastIndexOf(" "), head.search(/[.,(/][^.,(/]*$/)].map((at) => at + 1);
      const length = points.find((point) => point > head.length * EARLIEST_WORD_BREAK) ?? head.length;
      breaks.push((breaks.at(-1) ?? 0) + length);
      rest = rest.slice(length);
    }
    return breaks;
  }

  changedWordsAt(at: number): Range[] {
    const partner = this.partners.get(at);
    if (partner === undefined) return [];
    const [own, other] = [this.textAt(at), this.textAt(partner)];
    if (Math.max(own.length, other.length) > LONGEST_LINE_STUDIED) return changedMiddle(own, other);
    return at < partner ? changedWords(own, other).removed : changedWords(other, own).added;
  }

  /** A line's screen lines. A changed line is all in its sign's colour, and only the others show their syntax. */
  wrappedAt(
    { line: at, kind }: { line: number; kind: DiffLine["kind"] },
    width: number,
    highlight?: Highlighter,
  ): Line[] {
    const text = this.textAt(at);
    const showsSyntax = kind === "context" || this.isAllNew;
    const tokens = (showsSyntax && highlight && this.tokensAt(at, highlight)) || [{ text }];
    const ranges = kind === "context" ? [] : this.changedWordsAt(at);
    const rolesOf = ({ role }: Token, offset: number): Role[] => {
      if (offset >= text.length) return ["faint"];
      if (showsSyntax) return role ? [role] : [];
      return ranges.some(([first, last]) => offset >= first && offset < last) ? [kind, "word"] : [kind];
    };
    const breaks = this.breaksAt(at, width);
    const pieces = cutTokens(
      [...tokens, { text: this.remarkAt(at) }],
      [...ranges.flat(), ...breaks],
      rolesOf,
    );
    return breaks.map((start, part) =>
      pieces.flatMap(([offset, piece]) =>
        offset >= start && offset < (breaks[part + 1] ?? Infinity) && piece.text ? piece : [],
      ),
    );
  }

  /** Says what would otherwise be an invisible difference: a line's ending, or that its end is not shown. */
  private remarkAt(at: number): string {
    const { lines, encoding } = this.diff;
    const bytes = lines[at]?.bytes ?? "";
    if (
      bytes.length > LONGEST_LINE_SHOWN &&
      widthOf(decodeLine(bytes.slice(0, LONGEST_LINE_SHOWN * 8), encoding)) > LONGEST_LINE_SHOWN
    )
      return `  (${this.text.diff.lineGoesOn})`;
    const [own, other] = [
      endingOf(bytes, encoding),
      endingOf(lines[this.partners.get(at) ?? at]?.bytes ?? "", encoding),
    ];
    if (own === "") return lines[at]?.kind === "context" ? "" : `  (${this.text.diff.noNewline})`;
    return other === "" || other === own ? "" : `  (${own.includes("\r") ? "CRLF" : "LF"})`;
  }

  /** Neighbouring lines are coloured together, so that a comment or string can span them. */
  private tokensAt(at: number, highlight: Highlighter): Token[] | undefined {
    const start = at - (at % LINES_COLOURED_TOGETHER);
    let tokens = this.colouring.get(start);
    if (!tokens) {
      const members = this.diff.lines
        .slice(start, start + LINES_COLOURED_TOGETHER)
        .flatMap(({ kind, bytes }, offset) =>
          kind === "removed" || bytes.length > LONGEST_LINE_STUDIED ? [] : start + offset,
        );
      const coloured =
        highlight(
          this.fileName,
          members.map((line) => this.textAt(line)),
        ) ?? [];
      tokens = new Map(coloured.map((line, index) => [members[index] ?? -1, line]));
      this.colouring.set(start, tokens);
    }
    return tokens.get(at);
  }
}
