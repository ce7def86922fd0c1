import type { Field } from "./field.js";
import type { Offer } from "./keys.js";
import type { Move } from "./moves.js";
import type { RefChange } from "./ref-changes.js";

export interface Question {
  /** Comes first, since a small pane drops the last lines. */
  warning?: string;
  title: string;
  /** Usually the files that it is about. */
  items?: string[];
  notes?: string[];
  /** What `y` does, as a verb. */
  yes: string;
}

export interface MenuItem {
  key: string;
  label: string;
  command?: string;
  /** Why it cannot be chosen now. */
  refusal?: string;
}

export interface Prompt {
  title: string;
  /** The keys that it takes. */
  offers: Offer[];
  multiline?: boolean;
  /** Shown above the field, such as the output of a hook. */
  output?: string;
  /** Shown below it, such as possible completions. */
  hint?: string;
}

export interface OpenPrompt extends Prompt {
  field: Field;
}

export interface PickerItem {
  label: string;
  /** Shown dim at the right, if there is room. */
  note?: string;
}

/** What a picker lists for the text that has been typed. */
export interface PickerList<Item = PickerItem> {
  items: readonly Item[];
  selected: number;
}

/** A field over a list that follows it. */
export interface Picker extends OpenPrompt, PickerList {
  /** How many lines the list takes. It stays the same while the list changes, so that the field does not jump. */
  lines: number;
  /** About the selected item. */
  remark?: string;
}

export interface Menu {
  title: string;
  items: MenuItem[];
  /** -1 while nothing is selected, so that Enter chooses nothing. */
  selected: number;
  /** Replaces the title after an item that cannot be chosen was picked. */
  complaint?: string;
}

export type Dialog =
  | ({ kind: "question" } & Question)
  | ({ kind: "menu" } & Menu)
  | ({ kind: "picker" } & Picker)
  | { kind: "preview"; notice: Notice }
  | ({ kind: "prompt" } & OpenPrompt);

/** The line under the board. */
export interface Notice {
  /** "outside" and "inferred" report what happened elsewhere. An aside describes what the cursor is on. */
  tone: "done" | "outside" | "inferred" | "preview" | "info" | "error" | "aside";
  command?: string;
  text: string;
  /** What hooks printed while the command ran. */
  printed?: string;
  refs?: RefChange[];
  /** The text only puts the arrows into words, so `stages.explain=false` leaves it out. */
  teaches?: boolean;
  /** The entry of the journal that brings back what was lost. */
  lossEntry?: number;
}

export interface LogEntry extends Notice {
  time: Date;
  /** Tells which entry a later event is about. */
  source: object;
  /** The first few. */
  moves: Move[];
  movesLeftOut: number;
}

/** Whether a command moved a file or a ref, as one that only prints does not. */
export const changedAnything = (moves: readonly Move[] = [], { refs = [] }: Notice): boolean =>
  moves.length + refs.length > 0;
