const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const ATTRIBUTES: Record<string, [on: number, off: number]> = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  ul: [4, 24],
  blink: [5, 25],
  reverse: [7, 27],
  strike: [9, 29],
};

/** `base` is 30 for the text and 40 for the background. "" leaves the colour as it is. */
function colourCode(word: string, base: number): string | undefined {
  if (word === "normal" || word === "-1") return "";
  if (word === "default") return `${base + 9}`;
  const named = COLOURS.indexOf(word.replace(/^bright/, ""));
  if (named !== -1) return `${base + named + (word.startsWith("bright") ? 60 : 0)}`;
  if (/^\d+$/.test(word) && Number(word) < 256) {
    const number = Number(word);
    return number < 16 ? `${base + (number % 8) + (number < 8 ? 0 : 60)}` : `${base + 8};5;${number}`;
  }
  if (!/^#([0-9a-f]{3}){1,2}$/.test(word)) return undefined;
  const digits = word.length === 4 ? word.slice(1).replace(/./g, "$&$&") : word.slice(1);
  return `${base + 8};2;${[...Buffer.from(digits, "hex")].join(";")}`;
}

/** Turns a colour as git spells it, such as "bold red", into escape sequences; undefined if it is not one. */
export function parseGitColour(value: string): string | undefined {
  const codes: string[] = [];
  const bases = [30, 40];
  for (const word of value.toLowerCase().split(/\s+/)) {
    if (word === "" || word === "reset") continue;
    const name = word.replace(/^no-?/, "");
    const attribute = Object.hasOwn(ATTRIBUTES, name) ? ATTRIBUTES[name] : undefined;
    const base = attribute ? undefined : bases.shift();
    const code = attribute ? `${attribute[name === word ? 0 : 1]}` : base && colourCode(word, base);
    if (typeof code !== "string") return undefined;
    if (code !== "") codes.push(code);
  }
  return codes.map((code) => `\x1b[${code}m`).join("");
}
