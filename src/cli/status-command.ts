import { openRepo } from "../git/open-repo.js";
import { statusJson } from "../model/status-json.js";
import { printedBoard } from "../print/printed-board.js";
import { tidyJournal } from "../undo/prune.js";
import { takeColour, usageError, type Options } from "./arguments.js";
import { printJson, printLines, printOptions, themeFor } from "./output.js";

/** The options of `git status` that change what it reports and not how. */
const GIT_FLAGS =
  /^(-u(no|normal|all)?|--untracked-files(=(no|normal|all))?|--ignored(=(traditional|matching|no))?|--ignore-submodules(=(none|untracked|dirty|all))?|--(no-)?renames|(-M|--find-renames=?)([\d.]+%?)?)$/;

/** Whether these arguments of `git status` leave its format alone. */
export const isDrawnStatus = (args: readonly string[]): boolean =>
  args
    .slice(0, args.includes("--") ? args.indexOf("--") : undefined)
    .every((argument) => !argument.startsWith("-") || GIT_FLAGS.test(argument));

export async function status(args: readonly string[], options: Options): Promise<number> {
  const dashes = args.includes("--") ? args.indexOf("--") : args.length;
  const flags: string[] = [];
  const pathspecs: string[] = [];
  for (const argument of args.slice(0, dashes)) {
    if (!argument.startsWith("-")) pathspecs.push(argument);
    else if (argument === "--json") options.json = true;
    else if (GIT_FLAGS.test(argument)) flags.push(argument);
    else if (!takeColour(argument, options)) throw usageError((text) => text.cli.unknownOption(argument));
  }
  const { repo, config, firstSnapshot } = await openRepo(options.folder, {
    flags,
    pathspecs: [...pathspecs, ...args.slice(dashes + 1)],
  });
  const snapshot = await firstSnapshot;
  if (options.json) printJson(statusJson(snapshot));
  else {
    const theme = themeFor(options, config, false);
    printLines(printedBoard(snapshot, printOptions(repo, config, theme, options.text)), theme);
  }
  await tidyJournal(repo, config);
  return 0;
}
