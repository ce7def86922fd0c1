import type { Catalogue } from "./en/catalogue.js";

type Message = string | readonly string[] | ((...slots: never[]) => string);
type Translated<Part> = Part extends Message ? Part : { [Key in keyof Part]?: Translated<Part[Key]> };

/** A catalogue in another language. It may leave any message out, and English is then shown. */
export type Translation = Translated<Catalogue>;

const isGroup = (part: unknown): part is Record<string, unknown> =>
  typeof part === "object" && part !== null && !Array.isArray(part);

function fillGaps(english: unknown, translated: unknown): unknown {
  if (!isGroup(english) || !isGroup(translated)) return translated ?? english;
  return Object.fromEntries(
    Object.keys(english).map((key) => [key, fillGaps(english[key], translated[key])]),
  );
}

export const withFallback = (english: Catalogue, translation: Translation): Catalogue =>
  fillGaps(english, translation) as Catalogue;

/** The names of the messages that a translation lacks, such as "board.clean". */
export function untranslated(english: unknown, translated: unknown, name = ""): string[] {
  if (!isGroup(english)) return translated === undefined ? [name] : [];
  return Object.keys(english).flatMap((key) =>
    untranslated(
      english[key],
      isGroup(translated) ? translated[key] : undefined,
      name ? `${name}.${key}` : key,
    ),
  );
}
