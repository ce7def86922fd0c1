import type { Repo } from "../git/repo.js";
import type { Config } from "../model/config.js";
import type { Transition } from "../model/infer.js";
import type { RefChange } from "../model/ref-changes.js";
import { outcomeJson } from "../model/status-json.js";
import { paragraph } from "../view/line.js";
import { printedBoard } from "../print/printed-board.js";
import { refLines } from "../view/ref-lines.js";
import type { Options } from "./arguments.js";
import { printJson, printLines, printOptions, themeFor } from "./output.js";

export interface Printable {
  transition: Transition;
  refs: RefChange[];
  exitCode: number;
  /** The command, if this is only its preview. */
  previewOf?: string;
  notes: string[];
}

/** The table with its arrows and the refs that moved, or the same as JSON. */
export function printOutcome(
  repo: Repo,
  config: Config,
  options: Options,
  { transition, refs, exitCode, previewOf, notes }: Printable,
): void {
  const { text } = options;
  const preview = previewOf !== undefined;
  if (options.json) return printJson(outcomeJson(transition, { dryRun: preview, exitCode, refs }));
  const theme = themeFor(options, config, false);
  const look = { ...printOptions(repo, config, theme, text), hints: false, moves: transition.moves, preview };
  printLines(
    [
      ...(preview ? paragraph(text.preview.heading(previewOf), look.width, "hint", "strong") : []),
      ...printedBoard(transition.after, look),
      ...refLines(refs, look.width, theme.glyphs, text),
      ...notes.flatMap((note) => paragraph(note, look.width, ...(preview ? ["hint" as const] : []))),
    ],
    theme,
  );
}
