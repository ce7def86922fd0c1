import { COLOUR_NAMES, type Attribute, type Style } from "../view/git-colour.js";
import type { Line } from "../view/line.js";
import { styleOf, type Theme } from "../view/theme.js";

const ATTRIBUTE_CODES: Record<Attribute, [on: number, off: number]> = {
  bold: [1, 22],
  dimColor: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  blink: [5, 25],
  inverse: [7, 27],
  strikethrough: [9, 29],
};

/** `base` is 30 for the text and 40 for the background. */
function colourCode(colour: string, base: number): string {
  if (colour === "default") return `${base + 9}`;
  if (colour.startsWith("#")) return `${base + 8};2;${Buffer.from(colour.slice(1), "hex").join(";")}`;
  if (colour.startsWith("ansi256")) return `${base + 8};5;${colour.slice("ansi256(".length, -1)}`;
  return `${base + COLOUR_NAMES.indexOf(colour.replace("Bright", "")) + (colour.endsWith("Bright") ? 60 : 0)}`;
}

export function escapeSequences({ color, backgroundColor, ...attributes }: Style): string {
  const codes = [
    ...Object.entries(attributes).map(([name, on]) => ATTRIBUTE_CODES[name as Attribute][on ? 0 : 1]),
    ...(color ? [colourCode(color, 30)] : []),
    ...(backgroundColor ? [colourCode(backgroundColor, 40)] : []),
  ];
  return codes.map((code) => `\x1b[${code}m`).join("");
}

/** A line as the bytes that print it. */
export function paint(line: Line, theme: Theme): string {
  let painted = "";
  let active = "";
  for (const { text, roles } of line) {
    if (text === "") continue;
    const codes = escapeSequences(styleOf(roles, theme));
    if (codes !== active) painted += (active === "" ? "" : "\x1b[0m") + codes;
    active = codes;
    painted += text;
  }
  return active === "" ? painted.trimEnd() : `${painted}\x1b[0m`;
}
