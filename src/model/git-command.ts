import { shellText } from "./command-line.js";
import { GIT_OPTIONS } from "../commands/command-table.js";

export interface GitOption {
  /** Its long name if it has one, without dashes. */
  name: string;
  value?: string;
  /** The arguments that give this one option to git. */
  words: string[];
  known: boolean;
}

/** A git command as typed, taken apart just far enough to preview it and to know what it could destroy. */
export interface GitCommand {
  name: string;
  /** For stash: push, pop and so on. */
  subcommand?: string;
  options: GitOption[];
  /** Revisions or paths, before any "--". */
  operands: string[];
  /** After "--"; undefined if there was none. */
  paths?: string[];
  /** Everything after the name, untouched. */
  typed: string[];
}

export const DRAWN_COMMANDS = Object.keys(GIT_OPTIONS);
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
  for (const entry of `dry-run ${DRAWN_COMMANDS.includes(command) ? GIT_OPTIONS[command] : ""}`
    .trim()
    .split(" ")) {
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

export function parseGitCommand([name = "", ...typed]: readonly string[]): GitCommand {
  const command: GitCommand = { name, options: [], operands: [], typed };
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

export const argumentsOf = ({ name, subcommand, options, operands, paths }: GitCommand): string[] => [
  name,
  ...(subcommand ? [subcommand] : []),
  ...options.flatMap(({ words }) => words),
  ...operands,
  ...(paths ? ["--", ...paths] : []),
];

export const displayCommand = ({ name, typed }: GitCommand): string =>
  ["git", name, ...typed].map(shellText).join(" ");

export const hasOption = ({ options }: GitCommand, ...names: string[]): boolean =>
  options.some(({ name }) => names.includes(name));

/** Errs towards yes: git takes any unambiguous abbreviation, and a bundle may hide a letter. */
export function mayHaveOption(command: GitCommand, long: string, short = ""): boolean {
  const matches = ({ name, known, words }: GitOption): boolean =>
    !known && (words[0]?.startsWith("--") ? long.startsWith(name) : short !== "" && name.includes(short));
  return hasOption(command, long, short) || command.options.some(matches);
}

export const isStashPush = ({ name, subcommand = "push" }: GitCommand): boolean =>
  name === "stash" && (subcommand === "push" || subcommand === "save");

/** It only prints, so there is nothing to save or draw. */
export const isListing = (command: GitCommand): boolean =>
  hasOption(command, "h", "help") ||
  command.subcommand === "list" ||
  command.subcommand === "show" ||
  (["branch", "tag"].includes(command.name) &&
    (command.typed.length === 0 || hasOption(command, "list", "show-current")));

export const usesNetwork = ({ name }: GitCommand): boolean => ["fetch", "pull", "push"].includes(name);

export const isInteractive = (command: GitCommand): boolean =>
  command.options.some(
    ({ name, known, words }) =>
      !known &&
      (words[0]?.startsWith("--") ? ["patch", "interactive", "edit"].includes(name) : /^[pie]/.test(name)),
  );

/** Whether it can throw away work that is in no commit. */
export function mayDestroy(command: GitCommand): boolean {
  const has = (long: string, short?: string): boolean => mayHaveOption(command, long, short);
  switch (command.name) {
    case "restore":
      return !has("staged", "S") || has("worktree", "W");
    case "clean":
    case "checkout":
      return true;
    case "switch":
      return has("force", "f") || has("discard-changes");
    case "reset":
      return has("hard") || has("merge");
    case "rm":
    case "mv":
      return has("force", "f");
    case "stash":
      return (
        command.subcommand === "drop" ||
        command.subcommand === "clear" ||
        (isStashPush(command) && has("all", "a"))
      );
    default:
      return false;
  }
}

/** Takes out a dry-run option, if the command has one. What is left is the command that it would run. */
export function withoutDryRun(command: GitCommand): GitCommand | undefined {
  if (!hasOption(command, "dry-run") || isListing(command) || !DRAWN_COMMANDS.includes(command.name))
    return undefined;
  const options = command.options.filter(({ name }) => name !== "dry-run");
  // For clean, -n stands in for -f.
  if (command.name === "clean" && !hasOption(command, "force"))
    options.unshift({ name: "force", words: ["-f"], known: true });
  return parseGitCommand(argumentsOf({ ...command, options }));
}
