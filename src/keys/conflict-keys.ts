import type { KeyName } from "../model/keys.js";

/** While a file's conflicts are open these come before the bindings, as the letters of a menu do. */
export const CONFLICT_KEYS = {
  ours: "o",
  theirs: "t",
  both: "b",
  wholeFile: "w",
  mergeTool: "m",
} satisfies Record<string, KeyName>;

export type ConflictKey = keyof typeof CONFLICT_KEYS;

export const conflictKeyFor = (key: KeyName): ConflictKey | undefined =>
  (Object.keys(CONFLICT_KEYS) as ConflictKey[]).find((id) => CONFLICT_KEYS[id] === key);
