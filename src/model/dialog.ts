import type { Field } from "./field.js";

export interface Question {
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
  offers: (readonly [key: string, label: string])[];
  multiline?: boolean;
  /** Shown above the field, such as the output of a hook. */
  output?: string;
}

export type Dialog =
  | ({ kind: "question" } & Question)
  | { kind: "menu"; title: string; items: MenuItem[]; selected: number; complaint?: string }
  | ({ kind: "prompt"; field: Field } & Prompt);

/** The line under the board. */
export interface Notice {
  tone: "done" | "inferred" | "preview" | "info" | "error";
  command?: string;
  text: string;
}
