import { shellText } from "./command-line.js";

/**
 * - ordinary: a preview reproduces it, and the table of commands knows what it can destroy.
 * - interactive: git asks, or reads its input.
 * - program: it names a program for git to run, which could do anything.
 * - submodules: git also works inside them.
 * - skipWorktree: it overrides the marks that keep files out of a scratch repository.
 */
export type OptionKind = "ordinary" | "interactive" | "program" | "submodules" | "skipWorktree" | "unknown";

export interface GitOption {
  /** Its long name in full if it has one, without dashes. */
  name: string;
  value?: string;
  /** The arguments that give this one option to git. */
  words: string[];
  kind: OptionKind;
  /** It takes a value, and was the last word. */
  lacksValue?: boolean;
}

/** A git command as typed, taken apart just far enough to look it up in the table of commands. */
export interface GitArguments {
  name: string;
  /** For stash: push, pop and so on. */
  subcommand?: string;
  options: GitOption[];
  /** `--end-of-options` was given, so an operand may start with a dash. */
  endsOptions?: boolean;
  /** Revisions or paths, before any "--". */
  operands: string[];
  /** After "--"; undefined if there was none. */
  paths?: string[];
  /** Everything after the name, untouched. */
  typed: string[];
}

/** Which refs a command may change, apart from HEAD, its branch and any that the command spells out. */
export type OtherRefs = "branches" | "fetched" | "rebased" | "all";

/** What a command may do, given its arguments. Whatever is left out, it does not do. */
export interface Effects {
  /** It can be run in a scratch repository, as long as its options are known. */
  previewable?: boolean;
  /** It only prints, so there is nothing to save or draw. */
  onlyPrints?: boolean;
  /** It starts no editor and asks nothing, so the board can stay on the screen. */
  quiet?: boolean;
  usesNetwork?: boolean;
  /** What its operands can be, apart from revisions. */
  operands?: "paths" | "refs";
  /** It can throw away work that is in no commit. */
  destroys?: boolean;
  writesIndex?: boolean;
  /** It can rewrite or delete tracked files. */
  writesFiles?: boolean;
  takesUntracked?: boolean;
  takesIgnored?: boolean;
  /** It writes files as a commit has them. */
  checksOut?: boolean;
  /** It can run a merge driver. */
  merges?: boolean;
  /** With `submodule.recurse`, it also works inside submodules. */
  recurses?: boolean;
  /** Where its files come from: the trees that it names, a merge with them, those commits, or all between. */
  takesFrom?: "trees" | "merge" | "picks" | "range";
  movesRefs?: boolean;
  otherRefs?: OtherRefs;
  writesSettings?: boolean;
  addsStash?: boolean;
  dropsStashes?: boolean;
  /** It destroys something here, where undo does not reach. */
  beyondUndo?: "remote" | "worktree" | "submodules";
  /** The table does not know what it does, so it is assumed to do anything. */
  unknown?: boolean;
}

export interface GitCommand extends GitArguments {
  effects: Effects;
}

export function argumentsOf({
  name,
  subcommand,
  options,
  endsOptions,
  operands,
  paths,
}: GitArguments): string[] {
  return [
    name,
    ...(subcommand === undefined ? [] : [subcommand]),
    ...options.flatMap(({ words, lacksValue }) => (lacksValue ? [] : words)),
    ...(endsOptions ? ["--end-of-options"] : []),
    ...operands,
    ...(paths ? ["--", ...paths] : []),
    // Anywhere else, it would take the next word for its value.
    ...options.flatMap(({ words, lacksValue }) => (lacksValue ? words : [])),
  ];
}

export const ordinaryOption = (name: string, value?: string): GitOption => ({
  name,
  value,
  kind: "ordinary",
  words: [value === undefined ? `--${name}` : `--${name}=${value}`],
});

export const displayCommand = ({ name, typed }: GitArguments): string =>
  ["git", name, ...typed].map(shellText).join(" ");

export const oppositeOf = (name: string): string => (name.startsWith("no-") ? name.slice(3) : `no-${name}`);

/** The last use of an option, unless its opposite comes later and cancels it. */
export function optionIn({ options }: GitArguments, name: string): GitOption | undefined {
  const last = options.findLast((option) => option.name === name || option.name === oppositeOf(name));
  return last?.name === name ? last : undefined;
}

export const hasOption = (command: GitArguments, ...names: string[]): boolean =>
  names.some((name) => optionIn(command, name));

/** The first option of one of these kinds that is in force. */
export const optionOfKind = (command: GitArguments, ...kinds: OptionKind[]): GitOption | undefined =>
  command.options.find(
    ({ name, kind }) => kinds.includes(kind) && (kind === "unknown" || hasOption(command, name)),
  );

export const hasKind = (command: GitArguments, ...kinds: OptionKind[]): boolean =>
  optionOfKind(command, ...kinds) !== undefined;

/** Errs towards yes: an option that is not known may be an abbreviation, or a bundle that hides a letter. */
export function mayHaveOption(command: GitArguments, long: string, short = ""): boolean {
  const matches = ({ name, kind, words }: GitOption): boolean =>
    kind === "unknown" &&
    (words[0]?.startsWith("--") ? long.startsWith(name) : short !== "" && name.includes(short));
  return hasOption(command, long, short) || command.options.some(matches);
}

export const isStashPush = ({ name, subcommand = "push" }: GitArguments): boolean =>
  name === "stash" && (subcommand === "push" || subcommand === "save");

export const isInteractive = (command: GitArguments): boolean => hasKind(command, "interactive");

/** Any strategy but these is a program called git-merge-<name>. */
export const hasOwnStrategy = ({ options }: GitArguments): boolean =>
  options.some(
    ({ name, value = "" }) =>
      name === "strategy" && !/^(ort|recursive|resolve|octopus|ours|subtree)$/.test(value),
  );

export const hasUnknownOption = (command: GitArguments): boolean => hasKind(command, "unknown");

/** Its operands do not tell which paths it takes: those are in a file, or one may be an unknown option's value. */
export const hidesPaths = (command: GitArguments): boolean =>
  hasUnknownOption(command) || hasOption(command, "pathspec-from-file");

/** The arguments that could be paths. Some may be revisions, which then simply match nothing. */
export const pathspecsOf = ({ effects, operands, paths = [] }: GitCommand): string[] =>
  effects.operands === "paths" ? [...operands, ...paths].filter((spec) => spec !== "") : [];
