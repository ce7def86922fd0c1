// What each git command can change or destroy, given its arguments.
import {
  hasKind,
  hasOption,
  hasOwnStrategy,
  hasUnknownOption,
  isStashPush,
  mayHaveOption,
  optionOfKind,
  type Effects,
  type GitArguments,
} from "../model/git-command.js";
import { listsOptionsOf } from "./option-table.js";

/** Whether an option may be among the arguments, be it abbreviated or bundled with others. */
type Has = (long: string, short?: string) => boolean;

type Row = (has: Has, command: GitArguments) => Effects;

const PRINTS: Effects = { onlyPrints: true };
const ON_PATHS: Effects = { quiet: true, operands: "paths", writesIndex: true };
const CHECKS_OUT: Effects = { checksOut: true, takesFrom: "trees", recurses: true };
const REWRITES: Effects = { writesIndex: true, writesFiles: true, movesRefs: true };
const SWITCHES: Effects = { ...REWRITES, ...CHECKS_OUT, quiet: true, writesSettings: true };
const MERGES: Effects = { ...REWRITES, operands: "refs", merges: true };
const FETCHES: Effects = { usesNetwork: true, movesRefs: true, otherRefs: "fetched" };

/** For a command that is not in the table, or that runs a program of the user's choosing. */
const UNKNOWN: Effects = {
  ...REWRITES,
  unknown: true,
  otherRefs: "all",
  writesSettings: true,
  addsStash: true,
  dropsStashes: true,
};

/** The option is there, and no other can have cancelled it. */
const surely = (command: GitArguments, name: string): boolean =>
  hasOption(command, name) && !hasUnknownOption(command);

const listsRefs = (command: GitArguments): boolean =>
  command.typed.length === 0 || hasOption(command, "list", "show-current");

/** Asking for a status in any format makes a commit a dry run. The formats share one switch, so the last counts. */
function printsStatus(command: GitArguments): boolean {
  const format = command.options.findLast(({ name }) => /^(no-)?(short|long|porcelain)$/.test(name));
  return (
    (hasOption(command, "null") || format?.name.startsWith("no-") === false) &&
    !hasKind(command, "unknown", "interactive")
  );
}

const replacesRemoteRefs = (has: Has, { operands, paths = [] }: GitArguments): boolean =>
  has("force", "f") ||
  has("force-with-lease") ||
  has("delete", "d") ||
  has("mirror") ||
  has("prune") ||
  [...operands, ...paths].some((refspec) => /^(\+|:.)/.test(refspec));

/** For a command that only prints if its first operand is one of these; "" stands for having none. */
const printsWith =
  (...words: string[]): Row =>
  (_has, { operands: [first = ""] }) =>
    words.includes(first) ? PRINTS : UNKNOWN;

function bisectEffects(_has: Has, { operands: [step = ""] }: GitArguments): Effects {
  if (["", "log", "terms", "view", "visualize", "help"].includes(step)) return PRINTS;
  return step === "run" || step === "replay" ? UNKNOWN : { ...REWRITES, takesFrom: "range" };
}

/** Reading a setting takes one of these words, or just its key. */
function configEffects(_has: Has, command: GitArguments): Effects {
  const [first = "", ...rest] = command.operands;
  const isReading =
    command.options.some(({ name }) => /^(l|list|get.*)$/.test(name)) || first === "get" || first === "list";
  const onlyChoosesFile = command.options.every(({ name }) =>
    /^(local|global|system|worktree|show-.*)$/.test(name),
  );
  return isReading || (first.includes(".") && rest.length === 0 && onlyChoosesFile) ? PRINTS : UNKNOWN;
}

function stashEffects(has: Has, command: GitArguments): Effects {
  const { subcommand = "push" } = command;
  if (!listsOptionsOf(command)) return UNKNOWN;
  if (subcommand === "export" && has("to-ref")) return { quiet: true, movesRefs: true };
  // The commits that create and export make are on no ref.
  if (["list", "show", "create", "export"].includes(subcommand)) return PRINTS;
  if (subcommand === "import") return { quiet: true, addsStash: true };
  if (subcommand === "drop" || subcommand === "clear")
    return { quiet: true, destroys: true, dropsStashes: true };
  const all = isStashPush(command) && has("all", "a");
  return {
    quiet: true,
    operands: subcommand === "push" ? "paths" : undefined,
    writesIndex: true,
    writesFiles: true,
    merges: true,
    takesUntracked: all || (isStashPush(command) && has("include-untracked", "u")),
    takesIgnored: all,
    destroys: all,
    dropsStashes: subcommand === "pop" || subcommand === "branch",
    addsStash: isStashPush(command) || subcommand === "store",
    movesRefs: subcommand === "branch",
  };
}

const ONLY_PRINT =
  `annotate blame cat-file check-attr check-ignore check-mailmap check-ref-format cherry count-objects describe
  diff diff-files diff-index diff-tree for-each-ref grep help log ls-files ls-remote ls-tree merge-base name-rev range-diff rev-list
  rev-parse shortlog show show-branch show-ref status var verify-commit verify-tag version whatchanged`.split(
    /\s+/,
  );

/** Some of those can be told to open the files that they find, or to start a program for the other end. */
const printing: Row = (has, { name }) =>
  (name === "grep" && has("open-files-in-pager", "O")) ||
  (name === "ls-remote" && (has("upload-pack") || has("exec")))
    ? UNKNOWN
    : PRINTS;

const picking: Row = () => ({ ...MERGES, checksOut: true, takesFrom: "picks" });

const ROWS: Record<string, Row> = {
  // Git takes --ignore-missing only in its own dry run.
  add: (has, command) =>
    surely(command, "dry-run") && has("ignore-missing")
      ? PRINTS
      : { ...ON_PATHS, takesUntracked: !surely(command, "update"), takesIgnored: has("force", "f") },
  restore(has, command) {
    const onDisk = !surely(command, "staged") || has("worktree", "W");
    return { ...ON_PATHS, ...CHECKS_OUT, writesFiles: onDisk, destroys: onDisk };
  },
  rm: (has, command) => ({
    ...ON_PATHS,
    writesFiles: !surely(command, "cached"),
    destroys: has("force", "f"),
  }),
  mv: (has) => ({
    ...ON_PATHS,
    writesFiles: true,
    takesUntracked: true,
    takesIgnored: true,
    destroys: has("force", "f"),
  }),
  commit: (_has, command) =>
    printsStatus(command) ? PRINTS : { operands: "paths", writesIndex: true, movesRefs: true },
  clean: (has) => ({
    quiet: true,
    operands: "paths",
    destroys: true,
    takesUntracked: true,
    // A pattern can take back an ignore rule.
    takesIgnored: has("x", "x") || has("X", "X") || has("exclude", "e"),
  }),
  stash: stashEffects,
  reset: (has) => ({
    ...ON_PATHS,
    ...CHECKS_OUT,
    movesRefs: true,
    writesFiles: has("hard") || has("merge") || has("keep"),
    destroys: has("hard") || has("merge"),
  }),
  checkout: () => ({ ...SWITCHES, operands: "paths", destroys: true }),
  switch: (has) => ({
    ...SWITCHES,
    operands: "refs",
    destroys: has("force", "f") || has("discard-changes"),
  }),
  branch: (has, command) => ({
    quiet: true,
    operands: "refs",
    movesRefs: true,
    otherRefs: "branches",
    writesSettings: true,
    beyondUndo: has("recurse-submodules") ? "submodules" : undefined,
    onlyPrints: listsRefs(command),
  }),
  tag: (_has, command) => ({ operands: "refs", movesRefs: true, onlyPrints: listsRefs(command) }),
  merge: () => ({ ...MERGES, checksOut: true, takesFrom: "merge" }),
  "cherry-pick": picking,
  revert: picking,
  rebase: (_has, command) =>
    surely(command, "show-current-patch") ? PRINTS : { ...MERGES, takesFrom: "range", otherRefs: "rebased" },
  fetch: (has, command) =>
    surely(command, "negotiate-only")
      ? PRINTS
      : {
          ...FETCHES,
          writesSettings: has("set-upstream") || has("filter"),
        },
  pull: (has) => ({
    ...REWRITES,
    ...FETCHES,
    merges: true,
    takesFrom: "range",
    recurses: true,
    writesSettings: has("set-upstream"),
  }),
  push: (has, command) => ({
    usesNetwork: true,
    beyondUndo: replacesRemoteRefs(has, command) ? "remote" : undefined,
  }),
  am: () => ({ ...REWRITES, takesFrom: "merge" }),
  bisect: bisectEffects,
  config: configEffects,
  notes: printsWith("", "list", "show", "get-ref"),
  reflog: (_has, { operands }) =>
    operands.some((word) => /^(expire|delete|drop|write)$/.test(word)) ? UNKNOWN : PRINTS,
  remote: printsWith("", "show", "get-url"),
  submodule: printsWith("", "status", "summary"),
  worktree: (_has, { operands: [verb] }) =>
    verb === "list" ? PRINTS : { ...UNKNOWN, beyondUndo: verb === "remove" ? "worktree" : undefined },
  ...Object.fromEntries(ONLY_PRINT.map((name) => [name, printing])),
};

const rowOf = (name: string): Row | undefined => (Object.hasOwn(ROWS, name) ? ROWS[name] : undefined);

export const isInTable = (name: string): boolean => rowOf(name) !== undefined;

/** The commands that can be previewed, and whose outcome is always drawn. */
export const DRAWN_COMMANDS = Object.keys(ROWS).filter((name) => listsOptionsOf({ name }));

/** After an option that is not known, `-h` may be its value. A command that could do anything must have no other word. */
function asksForHelp(command: GitArguments, { unknown }: Effects): boolean {
  const [first = ""] = unknown ? command.typed : (optionOfKind(command, "unknown")?.words ?? []);
  return ["-h", "--help"].includes(first) && (!unknown || command.typed.length === 1);
}

export function effectsOf(command: GitArguments): Effects {
  const row = rowOf(command.name);
  if (!row) return UNKNOWN;
  const has: Has = (long, short) => mayHaveOption(command, long, short);
  const usual = row(has, command);
  // Any command that prints commits or diffs can be told to write them over a file.
  const doesAnything =
    hasKind(command, "program") || hasOwnStrategy(command) || (usual.onlyPrints && has("output"));
  const effects = doesAnything ? { ...usual, ...UNKNOWN, onlyPrints: false, quiet: false } : usual;
  const onlyPrints = effects.onlyPrints || asksForHelp(command, effects);
  return { ...(onlyPrints ? PRINTS : effects), previewable: listsOptionsOf(command) };
}
