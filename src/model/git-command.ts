import { shellText } from "./command-line.js";

export interface GitOption {
  /** Its long name if it has one, without dashes. */
  name: string;
  value?: string;
  /** The arguments that give this one option to git. */
  words: string[];
  known: boolean;
}

/** A git command as typed, taken apart just far enough to look it up in the table of commands. */
export interface GitArguments {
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
  beyondUndo?: "remote" | "worktree";
  /** The table does not know what it does, so it is assumed to do anything. */
  unknown?: boolean;
}

export interface GitCommand extends GitArguments {
  effects: Effects;
}

export const argumentsOf = ({ name, subcommand, options, operands, paths }: GitArguments): string[] => [
  name,
  ...(subcommand ? [subcommand] : []),
  ...options.flatMap(({ words }) => words),
  ...operands,
  ...(paths ? ["--", ...paths] : []),
];

export const displayCommand = ({ name, typed }: GitArguments): string =>
  ["git", name, ...typed].map(shellText).join(" ");

export const hasOption = ({ options }: GitArguments, ...names: string[]): boolean =>
  options.some(({ name }) => names.includes(name));

/** Errs towards yes: git takes any unambiguous abbreviation, and a bundle may hide a letter. */
export function mayHaveOption(command: GitArguments, long: string, short = ""): boolean {
  const matches = ({ name, known, words }: GitOption): boolean =>
    !known && (words[0]?.startsWith("--") ? long.startsWith(name) : short !== "" && name.includes(short));
  return hasOption(command, long, short) || command.options.some(matches);
}

export const isStashPush = ({ name, subcommand = "push" }: GitArguments): boolean =>
  name === "stash" && (subcommand === "push" || subcommand === "save");

export const isInteractive = (command: GitArguments): boolean =>
  command.options.some(
    ({ name, known, words }) =>
      !known &&
      (words[0]?.startsWith("--") ? ["patch", "interactive", "edit"].includes(name) : /^[pie]/.test(name)),
  );

export const hasOwnStrategy = ({ options }: GitArguments): boolean =>
  options.some(
    ({ name, value = "" }) =>
      name === "strategy" && !/^(ort|recursive|resolve|octopus|ours|subtree)$/.test(value),
  );

export const hasUnknownOption = ({ options }: GitArguments): boolean => options.some(({ known }) => !known);

/** The arguments that could be paths. Some may be revisions, which then simply match nothing. */
export const pathspecsOf = ({ effects, operands, paths = [] }: GitCommand): string[] =>
  effects.operands === "paths" ? [...operands, ...paths].filter((spec) => spec !== "") : [];
