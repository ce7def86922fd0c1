import { diffWordsWithSpace } from "diff";
import { blocksOf, type TextDiff } from "../model/diff.js";
import { decodeLine, endingOf } from "../model/encoding.js";
import { span, type Line } from "./line.js";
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

function expandTabs(text: string): string {
  return text
    .split("\t")
    .map(escapeText)
    .reduce((done, part) => done + " ".repeat(TAB_STOP - (widthOf(done) % TAB_STOP)) + part);
}

/** The stretches of each line that the other lacks; none if the lines have little in common. */
function changedWords(old: string, current: string): Record<"removed" | "added", [number, number][]> {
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

/** The styled text of a diff's lines, worked out as each comes into view. */
export class DiffText {
  private readonly partners = new Map<number, number>();
  private readonly colouring = new Map<string, Map<number, Token[]>>();
  private readonly drawn = new Map<number, Line>();

  constructor(
    private readonly diff: TextDiff,
    private readonly fileName: string,
    private readonly highlight?: Highlighter,
  ) {
    for (const { removed, added } of blocksOf(diff.lines)) {
      removed
        .slice(0, added.length)
        .forEach((line, at) => this.partners.set(line, added[at] ?? line).set(added[at] ?? line, line));
    }
  }

  lineAt(at: number): Line {
    let line = this.drawn.get(at);
    if (!line) this.drawn.set(at, (line = this.draw(at)));
    return line;
  }

  /** A line ending that would otherwise be an invisible difference. */
  oddEnding(at: number): "none" | "CRLF" | "LF" | undefined {
    const ending = (line: number): string => endingOf(this.diff.lines[line]?.bytes ?? "", this.diff.encoding);
    const [own, other] = [ending(at), ending(this.partners.get(at) ?? at)];
    if (own === "") return this.diff.lines[at]?.kind === "context" ? undefined : "none";
    return other === "" || other === own ? undefined : own.includes("\r") ? "CRLF" : "LF";
  }

  private textAt(at: number): string {
    const bytes = this.diff.lines[at]?.bytes ?? "";
    return expandTabs(
      headOf(decodeLine(bytes.slice(0, LONGEST_LINE_SHOWN * 4), this.diff.encoding), LONGEST_LINE_SHOWN),
    );
  }

  /** Neighbouring lines are coloured together, so that a comment or string can span them. */
  private tokensAt(at: number, text: string): Token[] {
    if (!this.highlight || text.length > LONGEST_LINE_STUDIED) return [{ text }];
    const start = at - (at % LINES_COLOURED_TOGETHER);
    let tokens = this.colouring.get(`${start}`);
    if (!tokens) {
      const lines = this.diff.lines.slice(start, start + LINES_COLOURED_TOGETHER);
      const members = lines.flatMap(({ kind, bytes }, offset) =>
        kind === "removed" || bytes.length > LONGEST_LINE_STUDIED ? [] : start + offset,
      );
      const coloured =
        this.highlight(
          this.fileName,
          members.map((line) => this.textAt(line)),
        ) ?? [];
      this.colouring.set(
        `${start}`,
        (tokens = new Map(coloured.map((line, index) => [members[index] ?? -1, line]))),
      );
    }
    return tokens.get(at) ?? [{ text }];
  }

  private draw(at: number): Line {
    const kind = this.diff.lines[at]?.kind ?? "context";
    const text = this.textAt(at);
    // Removed lines stay red all through, so that they never read as part of the file.
    const tokens = kind === "removed" ? [{ text }] : this.tokensAt(at, text);
    if (kind === "context")
      return tokens.map((token: Token) => span(token.text, ...(token.role ? [token.role] : [])));
    const partner = this.partners.get(at);
    const other = partner === undefined ? undefined : this.textAt(partner);
    const comparable = other !== undefined && Math.max(text.length, other.length) <= LONGEST_LINE_STUDIED;
    const ranges = comparable
      ? (kind === "removed" ? changedWords(text, other) : changedWords(other, text))[kind]
      : [];
    let offset = 0;
    return tokens.flatMap((token: Token) => {
      const [start, end] = [offset, (offset += token.text.length)];
      const cuts = [start, ...ranges.flat().filter((cut) => cut > start && cut < end), end];
      return cuts.slice(1).map((cut, index) => {
        const from = cuts[index] ?? start;
        const changed = ranges.some(([first, last]) => from >= first && from < last);
        const roles: Role[] = changed ? [kind, "word"] : token.role ? [kind, token.role] : [kind];
        return span(text.slice(from, cut), ...roles);
      });
    });
  }
}
