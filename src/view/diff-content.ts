import type { Catalogue } from "../messages/index.js";
import type { LoadedDiff, Versions } from "../model/diff-selection.js";
import type { Size } from "../model/keys.js";
import { diffTable, versionsTable, type DiffTable } from "./diff-table.js";
import { summaryOf, versionNames } from "./diff-summary.js";
import { displayPath } from "./display-text.js";
import { wrapInMargins } from "./line.js";
import type { Glyphs } from "./theme.js";

/** What the diff pane holds: a table of lines, or else a few sentences or a list of files. */
export interface DiffContent {
  table?: DiffTable;
  sentences: string[];
  /** In screen lines. */
  length: number;
  /** The lines of the pane that scroll. Three columns have their names on a line above. */
  height: number;
}

/** Wraps a diff, or the three versions if they are given, to the pane. */
export function diffContent(
  diff: LoadedDiff,
  versions: Versions | undefined,
  size: Size,
  glyphs: Glyphs,
  text: Catalogue,
): DiffContent {
  const { body } = diff;
  const name = displayPath(diff.path);
  const table = versions
    ? versions.texts &&
      versionsTable(
        versions.texts,
        name,
        versionNames(versions, text).map(([longest = ""]) => longest),
        size,
        text,
      )
    : body.kind === "text"
      ? diffTable(body, name, size, text)
      : undefined;
  if (table && table.rows.length > 0)
    return {
      table,
      sentences: [],
      length: table.starts.at(-1) ?? 0,
      height: size.height - (table.columns === 3 ? 1 : 0),
    };
  const words = [
    ...(versions && !versions.texts ? [text.diff.versionsOfTextOnly] : []),
    ...summaryOf(diff, glyphs, text),
  ];
  // A list keeps one file to a line, and may be too long to wrap.
  const isList = (body.kind === "files" || body.kind === "commit") && !versions;
  const sentences = [
    ...(body.kind === "commit" ? [...wrapInMargins(body.message, size.width), ""] : []),
    ...(isList ? words : words.flatMap((each) => wrapInMargins(each, size.width))),
  ];
  return { sentences, length: sentences.length, height: size.height };
}
