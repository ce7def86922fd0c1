import { catalogue as english, type Catalogue } from "../messages/en/catalogue.js";

/** Something to say, left for whoever shows it to put into the user's language. */
export type Wording = (text: Catalogue) => string;

/** Something that the user can understand and put right. It is shown as it is, with no stack trace. */
export class Failure extends Error {
  readonly wording: Wording;

  /** A plain string is for words that are already final, such as git's own. */
  constructor(
    words: string | Wording,
    readonly exitCode: number = 128,
  ) {
    const wording = typeof words === "string" ? (): string => words : words;
    super(wording(english));
    this.wording = wording;
  }
}

export function messageOf(error: unknown, text: Catalogue): string {
  if (error instanceof Failure) return error.wording(text);
  return error instanceof Error ? error.message : String(error);
}

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | null)?.code;
