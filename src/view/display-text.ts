import { isUtf8 } from "node:buffer";
import { graphemes } from "../model/field.js";
import { isUtf8Path, pathBytes, pathText, type RepoPath } from "../model/path.js";

/** Controls, and the invisible characters that reorder or break a line. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const NAMED: Record<string, string> = { "\t": "\\t", "\n": "\\n", "\r": "\\r" };
/** One cell each: ASCII, Latin letters, arrows that are never emoji, and box drawing. */
const NARROW = /^[ -~\u00c0-\u02ff←-↓─-╿…·›▾▸▲▼●×]*$/;

const hexEscape = (code: number): string =>
  code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;

/** Makes text from a repository safe to send to a terminal. */
export const escapeText = (text: string): string =>
  NARROW.test(text)
    ? text
    : text.replace(UNSAFE, (character) => NAMED[character] ?? hexEscape(character.charCodeAt(0)));

function decodeLosslessly(path: RepoPath): string {
  if (isUtf8Path(path)) return pathText(path);
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const escapeBytes = (bytes: string): string => [...pathBytes(bytes)].map(hexEscape).join("");
  return path.replace(sequence, (bytes) => (isUtf8(pathBytes(bytes)) ? pathText(bytes) : escapeBytes(bytes)));
}

/** A path for people. One with hidden characters is quoted, so that no two look alike. */
export function displayPath(path: RepoPath): string {
  const text = pathText(path);
  if (isUtf8Path(path) && escapeText(text) === text && text.trim() === text) return text;
  return `"${escapeText(decodeLosslessly(path.replace(/["\\]/g, "\\$&")))}"`;
}

/** The library takes longer to load than most tables take to draw, so it waits for the first text that needs it. */
export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  return (require("string-width") as { default: (text: string) => number }).default(text);
}

function take(parts: string[], width: number): string[] {
  let used = 0;
  const end = parts.findIndex((part) => (used += widthOf(part)) > width);
  return end === -1 ? parts : parts.slice(0, end);
}

/** As much of the start of a text as fits, in whole graphemes. */
export function headOf(text: string, width: number): string {
  if (width <= 0) return "";
  // Segmenting is slow, and no cell takes more than a few dozen code units.
  return NARROW.test(text)
    ? text.slice(0, width)
    : take(graphemes(text.slice(0, width * 32)), width).join("");
}

function tailOf(text: string, width: number): string {
  return width <= 0 ? "" : take(graphemes(text).reverse(), width).reverse().join("");
}

export function cutEnd(text: string, width: number, ellipsis = "…"): string {
  return widthOf(text) <= width ? text : headOf(headOf(text, width - ellipsis.length) + ellipsis, width);
}

/** Keeps both ends, and more of the last, where a file's name is. */
export function cutMiddle(text: string, width: number, ellipsis = "…"): string {
  if (widthOf(text) <= width) return text;
  const room = width - ellipsis.length;
  if (room < 2) return headOf(text, width);
  const nameWidth = widthOf(text.slice(text.lastIndexOf("/", text.length - 2) + 1));
  const tail = tailOf(
    text,
    nameWidth < room ? Math.max(nameWidth + 1, Math.ceil(room / 2)) : Math.ceil(room / 2),
  );
  return headOf(text, room - widthOf(tail)) + ellipsis + tail;
}

/** Breaks text at spaces and newlines, and inside a word only if it is wider than a line. */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines: string[] = [];
    let rest = escapeText(paragraph.replaceAll("\t", "    "));
    for (let head = headOf(rest, width); head !== rest; head = headOf(rest, width)) {
      const space = rest[head.length] === " " ? head.length : head.lastIndexOf(" ");
      const breaksAtSpace = space > 0 && NARROW.test(head.slice(space));
      const line = breaksAtSpace ? head.slice(0, space) : head || (graphemes(rest)[0] ?? rest);
      lines.push(line);
      rest = rest.slice(line.length).trimStart();
    }
    return rest === "" && lines.length > 0 ? lines : [...lines, rest];
  });
}

/** Programs colour their output even into a pipe; the colours mean nothing here. */
export const withoutColours = (text: string): string => text.replace(/\x1b\[[0-9;]*[mK]/g, "");

export function formatSize(bytes: number): string {
  const step = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** step).toFixed(1))} ${["B", "KB", "MB", "GB"][step]}`;
}
