import { isAbsolute, join } from "node:path";
import type { Catalogue } from "../messages/index.js";
import { Failure, type Wording } from "../model/failure.js";
import type { ColourMode } from "../view/theme.js";

export interface Options {
  text: Catalogue;
  folder: string;
  dryRun: boolean;
  yes: boolean;
  json: boolean;
  colour?: ColourMode;
  ascii?: boolean;
}

export interface Invocation {
  options: Options;
  command?: string;
  /** What follows the command or, for the app, its pathspecs. */
  rest: string[];
}

export const OWN_COMMANDS = ["status", "state", "undo", "redo", "learn", "demo", "shell-init", "completion"];

export const usageError = (problem: Wording): Failure =>
  new Failure((text) => `${problem(text)} ${text.cli.seeHelp}`, 129);

/** Applies `--color[=<when>]` or `--no-color`; false for any other argument. */
export function takeColour(argument: string, options: Options): boolean {
  const [, negated, when = "always"] = /^--(?:(no-)colou?r|colou?r(?:=(.*))?)$/s.exec(argument) ?? [
    undefined,
    undefined,
    "",
  ];
  if (when === "" && !argument.startsWith("--color=")) return false;
  if (when !== "always" && when !== "never" && when !== "auto")
    throw usageError((text) => text.cli.badColour(when));
  options.colour = negated ? "never" : when;
  return true;
}

/** Our own options come before the command; whatever follows it is left alone. */
export function parseArguments(argv: readonly string[], text: Catalogue): Invocation {
  const options: Options = { text, folder: ".", dryRun: false, yes: false, json: false };
  const rest = [...argv];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") break;
    if (argument === "-h" || argument === "--help") return { options, command: "help", rest: [] };
    if (argument === "-v" || argument === "--version") return { options, command: "version", rest: [] };
    if (!argument.startsWith("-")) return { options, command: argument, rest };
    if (argument === "-C") {
      const folder = rest.shift();
      if (folder === undefined) throw usageError((text) => text.cli.needsValue(argument));
      options.folder = isAbsolute(folder) ? folder : join(options.folder, folder);
    } else if (argument === "-n" || argument === "--dry-run") options.dryRun = true;
    else if (argument === "--yes" || argument === "-y") options.yes = true;
    else if (argument === "--json") options.json = true;
    else if (argument === "--ascii") options.ascii = true;
    else if (!takeColour(argument, options)) throw usageError((text) => text.cli.unknownOption(argument));
  }
  return { options, rest };
}
