import { span, type Line } from "./line.js";
import type { Role } from "./theme.js";

/** The terminal's codes that git uses by default, and the roles that look the same. */
const ROLES: Record<string, Role> = { 1: "strong", 31: "removed", 32: "added", 33: "commit", 36: "hunk" };

/** Turns the colours in a line of git's output into roles. Any other escape sequence is shown as text. */
export function colouredLine(printed: string): Line {
  const pieces = ["", ...printed.replaceAll("\t", " ".repeat(8)).split(/\x1b\[([\d;]*)m/)];
  return pieces.flatMap((words, at) =>
    at % 2 === 1 && words !== ""
      ? span(words, ...(pieces[at - 1] ?? "").split(";").flatMap((code) => ROLES[code] ?? []))
      : [],
  );
}
