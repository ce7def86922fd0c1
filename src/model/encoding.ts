import { isUtf8 } from "node:buffer";

/** File content, one character per byte, as paths are held. */
export type Bytes = string;

/** "latin1" stands for any text that is not Unicode; it only affects how the text is shown. */
export type Encoding = "utf-8" | "latin1" | "utf-16le" | "utf-16be";

/** Git looks this far for a NUL before it calls a file text. */
const SNIFFED_BYTES = 8000;

const MARKS = { "utf-16le": "\xff\xfe", "utf-16be": "\xfe\xff" };
export const isUtf16 = (encoding: Encoding): encoding is keyof typeof MARKS => encoding in MARKS;

function sniffUtf16(bytes: Bytes): Encoding | undefined {
  const start = bytes.slice(0, SNIFFED_BYTES);
  if (bytes.length % 2 !== 0 || /^(?:[^]{2})*?\0\0/.test(start)) return undefined;
  if (start.startsWith(MARKS["utf-16le"])) return "utf-16le";
  if (start.startsWith(MARKS["utf-16be"])) return "utf-16be";
  // With no byte-order mark, text in a Latin script still gives itself away.
  const share = (unit: RegExp): number =>
    (start.match(/[^]{2}/g) ?? []).filter((pair) => unit.test(pair)).length / (start.length / 2);
  return share(/[\t\n\r -\xff]\0/) > 0.8
    ? "utf-16le"
    : share(/\0[\t\n\r -\xff]/) > 0.8
      ? "utf-16be"
      : undefined;
}

/** Undefined for a binary file. */
export function detectEncoding(bytes: Bytes): Encoding | undefined {
  if (/^(\xff\xfe|\xfe\xff)/.test(bytes) || bytes.slice(0, SNIFFED_BYTES).includes("\0"))
    return sniffUtf16(bytes);
  return isUtf8(Buffer.from(bytes, "latin1")) ? "utf-8" : "latin1";
}

/** A UTF-16 byte-order mark belongs to the file, not to whichever line happens to come first. */
export const markOf = (bytes: Bytes, encoding: Encoding): Bytes =>
  isUtf16(encoding) && bytes.startsWith(MARKS[encoding]) ? MARKS[encoding] : "";

export function encodeAscii(text: string, encoding: Encoding): Bytes {
  return isUtf16(encoding) ? text.replace(/[^]/g, encoding === "utf-16le" ? "$&\0" : "\0$&") : text;
}

/** Splits after each LF. Every byte stays, a CR included. */
export function splitLines(bytes: Bytes, encoding: Encoding): Bytes[] {
  const newline = encodeAscii("\n", encoding);
  const lines: Bytes[] = [];
  let start = markOf(bytes, encoding).length;
  for (let at = bytes.indexOf(newline, start); at !== -1; at = bytes.indexOf(newline, at + 1)) {
    if (at % newline.length !== 0) continue;
    lines.push(bytes.slice(start, at + newline.length));
    start = at + newline.length;
  }
  return start < bytes.length ? [...lines, bytes.slice(start)] : lines;
}

/** The CRLF or LF that a line ends in, or "". */
export const endingOf = (line: Bytes, encoding: Encoding): Bytes =>
  ["\r\n", "\n"].map((ending) => encodeAscii(ending, encoding)).find((ending) => line.endsWith(ending)) ?? "";

/** What Windows puts at 0x80 to 0x9f, where Latin-1 has only controls. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** For display only. In a file of mixed encodings, each line is judged by itself. */
export function decodeLine(line: Bytes, encoding: Encoding): string {
  const content = line.slice(0, line.length - endingOf(line, encoding).length);
  const bytes = Buffer.from(content, "latin1");
  if (isUtf16(encoding)) {
    // One side of a conflict may be in another encoding than the file, and so end in half a character.
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (encoding === "utf-16be" ? units.swap16() : units).toString("utf16le");
  }
  if (isUtf8(bytes)) return bytes.toString().replace(/^\ufeff/, "");
  return content.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
