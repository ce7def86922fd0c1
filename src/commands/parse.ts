import {
  argumentsOf,
  hasOption,
  type GitArguments,
  type GitCommand,
  type GitOption,
} from "../model/git-command.js";
import { effectsOf, optionsOf } from "./command-table.js";

const STASH_SUBCOMMANDS = [
  "push",
  "save",
  "pop",
  "apply",
  "drop",
  "clear",
  "branch",
  "list",
  "show",
  "create",
  "store",
];

interface Spec {
  name: string;
  takes: string;
}

function specsOf(command: string): Map<string, Spec> {
  const specs = new Map<string, Spec>();
  for (const entry of `dry-run ${optionsOf(command)}`.trim().split(" ")) {
    const names = entry.replace(/[=?]$/, "").split("|");
    const spec = { name: names.at(-1) ?? "", takes: /[=?]$/.exec(entry)?.[0] ?? "" };
    for (const name of names) specs.set(name.length > 1 ? `--${name}` : `-${name}`, spec);
    if (spec.name.length > 1) specs.set(`--no-${spec.name}`, { name: `no-${spec.name}`, takes: "" });
  }
  return specs;
}

/** Reads one argument's options, and from `rest` the value of the last one if it stands apart. */
function readOptions(argument: string, rest: string[], specs: Map<string, Spec>): GitOption[] {
  const long = argument.startsWith("--");
  const [, flag = "", attached] = (long ? /^([^=]*)(?:=([^]*))?$/ : /^(-[^])([^]+)?$/).exec(argument) ?? [];
  const spec = specs.get(flag);
  if (!spec) return [{ name: long ? flag.slice(2) : argument.slice(1), words: [argument], known: false }];
  const { name, takes } = spec;
  if (!long && !takes && attached)
    return [{ name, words: [flag], known: true }, ...readOptions(`-${attached}`, rest, specs)];
  const apart = takes === "=" && attached === undefined ? rest.splice(0, 1) : [];
  return [{ name, value: attached ?? apart[0], words: [argument, ...apart], known: true }];
}

function parseArguments([name = "", ...typed]: readonly string[]): GitArguments {
  const command: GitArguments = { name, options: [], operands: [], typed };
  const [rest, specs] = [[...typed], specsOf(name)];
  if (name === "stash") {
    // Git has no -n here, so ours may come before the subcommand as well.
    while (rest[0] === "-n" || rest[0] === "--dry-run")
      command.options.push(...readOptions(rest.shift() ?? "", rest, specs));
    command.subcommand = STASH_SUBCOMMANDS.includes(rest[0] ?? "") ? rest.shift() : undefined;
  }
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === "--") return { ...command, paths: rest };
    if (/^-./s.test(argument)) command.options.push(...readOptions(argument, rest, specs));
    else command.operands.push(argument);
  }
  return command;
}

export function parseGitCommand(words: readonly string[]): GitCommand {
  const command = parseArguments(words);
  return { ...command, effects: effectsOf(command) };
}

/** Takes out a dry-run option, if the command has one. What is left is the command that it would run. */
export function withoutDryRun(command: GitCommand): GitCommand | undefined {
  if (!hasOption(command, "dry-run") || command.effects.onlyPrints || !command.effects.previewable)
    return undefined;
  const options = command.options.filter(({ name }) => name !== "dry-run");
  // For clean, -n stands in for -f.
  if (command.name === "clean" && !hasOption(command, "force"))
    options.unshift({ name: "force", words: ["-f"], known: true });
  return parseGitCommand(argumentsOf({ ...command, options }));
}
