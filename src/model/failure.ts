import { writeDetails } from "../errors/error-details.js";
import { systemErrorWording } from "../errors/system-error.js";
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

/** The command line and the app each have their own copy of the class, so `instanceof` knows only one. */
export const isFailure = (error: unknown): error is Failure => error instanceof Error && "wording" in error;

/** Any error in our own words. One that nobody foresaw has its details written to a file, which is named. */
export function messageOf(error: unknown, text: Catalogue): string {
  if (isFailure(error)) return error.wording(text);
  if (error instanceof Error && error.name === "AbortError") return text.errors.stopped;
  const expected = systemErrorWording(error);
  if (expected) return expected(text);
  const file = writeDetails(error);
  return file ? text.errors.unexpected(file) : text.errors.unexpectedUnwritten;
}

export const errorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | null)?.code;
