import type { KeyName } from "./keys.js";

/** A text field's content, split at the caret. */
export interface Field {
  before: string;
  after: string;
  /** What Ctrl-Y puts back. */
  killed?: string;
}

export const fieldWith = (text: string): Field => ({ before: text, after: "" });
export const fieldText = ({ before, after }: Field): string => before + after;

export const graphemes = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** No grapheme is longer than this in practice, and it keeps a key cheap in a long message. */
const LOOKAROUND = 64;
const lengthOf = (pattern: RegExp, text: string): number => pattern.exec(text)?.[0].length ?? 0;
const lineBefore = (text: string): string => text.slice(text.lastIndexOf("\n") + 1);

/** How far each motion goes; backwards is negative. */
const DISTANCES = {
  left: ({ before }: Field) => -(graphemes(before.slice(-LOOKAROUND)).at(-1)?.length ?? 0),
  right: ({ after }: Field) => graphemes(after.slice(0, LOOKAROUND))[0]?.length ?? 0,
  wordLeft: ({ before }: Field) => -lengthOf(/[\p{L}\p{N}]*[^\p{L}\p{N}]*$/u, before.slice(-4 * LOOKAROUND)),
  wordRight: ({ after }: Field) => lengthOf(/^[^\p{L}\p{N}]*[\p{L}\p{N}]*/u, after),
  spaceLeft: ({ before }: Field) => -lengthOf(/\S*\s*$/, before.slice(-4 * LOOKAROUND)),
  lineStart: ({ before }: Field) => -lineBefore(before).length,
  lineEnd: ({ after }: Field) => lengthOf(/^[^\n]*/, after),
  up: ({ before }: Field) => {
    const column = lineBefore(before);
    if (column === before) return 0;
    const above = graphemes(lineBefore(before.slice(0, -column.length - 1)));
    return -(column.length + 1 + above.slice(graphemes(column).length).join("").length);
  },
  down: ({ before, after }: Field) => {
    const [rest = "", below] = after.split("\n", 2);
    if (below === undefined) return 0;
    return (
      rest.length +
      1 +
      graphemes(below)
        .slice(0, graphemes(lineBefore(before)).length)
        .join("").length
    );
  },
};
type Motion = keyof typeof DISTANCES;

const MOVES: Record<KeyName, Motion> = {
  ...{ left: "left", "ctrl-b": "left", right: "right", "ctrl-f": "right", up: "up", down: "down" },
  ...{ "alt-b": "wordLeft", "ctrl-left": "wordLeft", "alt-f": "wordRight", "ctrl-right": "wordRight" },
  ...{ home: "lineStart", "ctrl-a": "lineStart", end: "lineEnd", "ctrl-e": "lineEnd" },
};
const DELETES: Record<KeyName, Motion> = {
  ...{ backspace: "left", delete: "right", "ctrl-d": "right" },
  ...{ "ctrl-w": "spaceLeft", "alt-backspace": "wordLeft", "alt-d": "wordRight" },
  ...{ "ctrl-u": "lineStart", "ctrl-k": "lineEnd" },
};

export const insertText = (field: Field, text: string): Field => ({ ...field, before: field.before + text });

/** Applies one of the usual readline keys, or types a character. */
export function editField(field: Field, key: KeyName): Field {
  const motion = MOVES[key] ?? DELETES[key];
  if (!motion) {
    if (key === "ctrl-y") return insertText(field, field.killed ?? "");
    return key === "space" ? insertText(field, " ") : [...key].length === 1 ? insertText(field, key) : field;
  }
  const [text, caret] = [fieldText(field), field.before.length];
  const to = caret + DISTANCES[motion](field);
  if (MOVES[key]) return { ...field, before: text.slice(0, to), after: text.slice(to) };
  const [start, end] = [Math.min(caret, to), Math.max(caret, to)];
  const killed = motion === "left" || motion === "right" ? field.killed : text.slice(start, end);
  return { before: text.slice(0, start), after: text.slice(end), killed };
}
