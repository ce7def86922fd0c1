/** How text looks, in the words of Ink's `Text`. False is git's "no" prefix, which turns an attribute off. */
export interface Style extends Partial<Record<Attribute, boolean>> {
  /** A name such as "red" or "redBright", "ansi256(208)", "#102030" or "default". */
  color?: string;
  backgroundColor?: string;
}

export const COLOUR_NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

const ATTRIBUTES = {
  bold: "bold",
  dim: "dimColor",
  italic: "italic",
  ul: "underline",
  blink: "blink",
  reverse: "inverse",
  strike: "strikethrough",
} as const;

export type Attribute = (typeof ATTRIBUTES)[keyof typeof ATTRIBUTES];

/** "" leaves the colour as it is; undefined means that the word is no colour. */
function colourNamed(word: string): string | undefined {
  if (word === "normal" || word === "-1") return "";
  if (word === "default") return word;
  const name = word.replace(/^bright/, "");
  if (COLOUR_NAMES.includes(name)) return name === word ? name : `${name}Bright`;
  if (/^\d+$/.test(word) && Number(word) < 256) {
    const number = Number(word);
    return number < 16 ? `${COLOUR_NAMES[number % 8]}${number < 8 ? "" : "Bright"}` : `ansi256(${number})`;
  }
  if (!/^#([0-9a-f]{3}){1,2}$/.test(word)) return undefined;
  return word.length === 4 ? word.replace(/\w/g, "$&$&") : word;
}

/** Reads a colour as git spells it, such as "bold red"; undefined if it is not one. */
export function parseGitColour(value: string): Style | undefined {
  const style: Style = {};
  const slots: ("color" | "backgroundColor")[] = ["color", "backgroundColor"];
  for (const word of value.toLowerCase().split(/\s+/)) {
    if (word === "" || word === "reset") continue;
    const name = word.replace(/^no-?/, "");
    if (Object.hasOwn(ATTRIBUTES, name)) {
      style[ATTRIBUTES[name as keyof typeof ATTRIBUTES]] = name === word;
      continue;
    }
    const [slot, colour] = [slots.shift(), colourNamed(word)];
    if (!slot || colour === undefined) return undefined;
    if (colour !== "") style[slot] = colour;
  }
  return style;
}
