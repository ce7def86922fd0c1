import {
  argumentsOf,
  hasKind,
  hasOption,
  ordinaryOption,
  type GitArguments,
  type GitCommand,
} from "../model/git-command.js";
import { effectsOf } from "./command-table.js";
import { listsOptionsOf, optionsOf } from "./option-table.js";
import { readOptions, specsFrom, type Specs } from "./read-options.js";

/** Git has no -n for these, so it is free to mean a preview. */
const TAKE_OUR_SHORT_DRY_RUN = ["restore", "stash", "reset"];

/** Our own `--dry-run` is not among git's options, so that it makes none of their abbreviations ambiguous. */
const isOurDryRun = (command: GitArguments, argument: string | undefined): boolean =>
  argument === "--dry-run" || (argument === "-n" && TAKE_OUR_SHORT_DRY_RUN.includes(command.name));

function specsOf(command: GitArguments): Specs {
  const specs = specsFrom(optionsOf(command));
  if (isOurDryRun(command, "-n")) specs.set("-n", { name: "dry-run", kind: "ordinary", takes: "" });
  return specs;
}

function parseArguments([name = "", ...typed]: readonly string[]): GitArguments {
  const command: GitArguments = { name, options: [], operands: [], typed };
  const rest = [...typed];
  if (name === "stash") {
    for (; isOurDryRun(command, rest[0]); rest.shift()) command.options.push(ordinaryOption("dry-run"));
    // Git takes any first word for a subcommand, so this may be one that only a later git has.
    if (rest[0] !== undefined && !rest[0].startsWith("-")) command.subcommand = rest.shift();
  }
  const specs = specsOf(command);
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") return { ...command, paths: rest };
    // Whatever follows the key of a setting is its value.
    const takesOptions = !command.endsOptions && !(name === "config" && command.operands.length > 0);
    if (!takesOptions || !/^-./s.test(argument)) command.operands.push(argument);
    else if (argument === "--end-of-options") command.endsOptions = true;
    else if (isOurDryRun(command, argument)) command.options.push(ordinaryOption("dry-run"));
    else command.options = command.options.concat(readOptions(argument, rest, specs));
  }
  return command;
}

export function parseGitCommand(words: readonly string[]): GitCommand {
  const command = parseArguments(words);
  return { ...command, effects: effectsOf(command) };
}

/** Takes out a dry-run option, if the command has one. What is left is the command that it would run. */
export function withoutDryRun(command: GitCommand): GitCommand | undefined {
  if (!hasOption(command, "dry-run") || command.effects.onlyPrints || !listsOptionsOf(command))
    return undefined;
  const options = command.options.filter(({ name }) => name !== "dry-run");
  // For clean, -n stands in for -f.
  if (command.name === "clean" && !hasOption(command, "force"))
    options.push({ ...ordinaryOption("force"), words: ["-f"] });
  return parseGitCommand(argumentsOf({ ...command, options }));
}

/** Whether git itself takes this command for a dry run, and runs no program of the user's choosing for it. */
export const isGitsOwnDryRun = (command: GitCommand): boolean =>
  specsFrom(optionsOf(command)).has("--dry-run") &&
  hasOption(command, "dry-run") &&
  !hasKind(command, "unknown", "program", "interactive");
