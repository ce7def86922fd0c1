// What each git command is: the options that a preview understands, and what it can change or destroy.
import {
  hasOption,
  hasOwnStrategy,
  hasUnknownOption,
  isStashPush,
  mayHaveOption,
  type Effects,
  type GitArguments,
} from "../model/git-command.js";

/** Whether an option may be among the arguments, be it abbreviated or bundled with others. */
type Has = (long: string, short?: string) => boolean;

interface Row {
  /**
   * The options that a preview understands; without any, the command is never previewed. One that is not
   * here, an abbreviation included, is still run as typed. "x=" takes a value; "x?" takes one only if it is
   * attached. "--no-x" goes with any "--x". A short option is written with its long name: "f|force".
   */
  options?: string;
  effects(has: Has, command: GitArguments): Effects;
}

const SIGN = "S|gpg-sign?";
const STRATEGY = `s|strategy= X|strategy-option= rerere-autoupdate signoff ${SIGN}`;
const TALK = "q|quiet v|verbose progress";
const SEQUENCE = "continue skip abort quit";
const PICK = `${SIGN} ${SEQUENCE} strategy= X|strategy-option= rerere-autoupdate s|signoff e|edit cleanup= m|mainline= n|no-commit commit`;
const SWITCH = `${TALK} f|force m|merge conflict= d|detach t|track? guess orphan= overwrite-ignore ignore-other-worktrees`;
const MERGE = `${STRATEGY} ${TALK} commit e|edit cleanup= ff ff-only log? stat n squash verify autostash allow-unrelated-histories`;
const FETCH =
  "all a|append depth= deepen= unshallow shallow-since= f|force p|prune t|tags k|keep set-upstream refmap= 4|ipv4 6|ipv6 j|jobs=";
const LISTING = "l|list contains? merged? points-at= sort= format= column? i|ignore-case color?";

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
  hasOption(command, name) && !hasOption(command, `no-${name}`) && !hasUnknownOption(command);

const listsRefs = (command: GitArguments): boolean =>
  command.typed.length === 0 || hasOption(command, "list", "show-current");

/** Any other strategy is a program called git-merge-<name>. */
const unlessOwnStrategy = (command: GitArguments, effects: Effects): Effects =>
  hasOwnStrategy(command) ? { ...effects, ...UNKNOWN } : effects;

const replacesRemoteRefs = (has: Has, { operands, paths = [] }: GitArguments): boolean =>
  has("force", "f") ||
  has("force-with-lease") ||
  has("delete", "d") ||
  has("mirror") ||
  has("prune") ||
  [...operands, ...paths].some((refspec) => /^(\+|:.)/.test(refspec));

/** For a command that only prints if its first operand is one of these; "" stands for having none. */
const printsWith = (...words: string[]): Row => ({
  effects: (_has, { operands: [first = ""] }) => (words.includes(first) ? PRINTS : UNKNOWN),
});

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
  if (subcommand === "list" || subcommand === "show") return PRINTS;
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

/** Some of those can be told to write a file, or to open the files that they find. */
const printing: Row = {
  effects: (has, { name }) =>
    has("output") || (name === "grep" && has("open-files-in-pager", "O")) ? UNKNOWN : PRINTS,
};

const ROWS: Record<string, Row> = {
  add: {
    options:
      "n|dry-run v|verbose f|force sparse u|update A|all ignore-removal N|intent-to-add refresh ignore-errors renormalize chmod= warn-embedded-repo",
    effects: (has) => ({ ...ON_PATHS, takesUntracked: !has("update", "u"), takesIgnored: has("force", "f") }),
  },
  restore: {
    options:
      "n|dry-run s|source= W|worktree S|staged q|quiet progress 2|ours 3|theirs m|merge conflict= ignore-unmerged overlay",
    effects: (has) => {
      const onDisk = !has("staged", "S") || has("worktree", "W");
      return { ...ON_PATHS, ...CHECKS_OUT, writesFiles: onDisk, destroys: onDisk };
    },
  },
  rm: {
    options: "n|dry-run f|force r cached ignore-unmatch sparse q|quiet",
    effects: (has, command) => ({
      ...ON_PATHS,
      writesFiles: !surely(command, "cached"),
      destroys: has("force", "f"),
    }),
  },
  mv: {
    options: "n|dry-run f|force k v|verbose",
    effects: (has) => ({
      ...ON_PATHS,
      writesFiles: true,
      takesUntracked: true,
      takesIgnored: true,
      destroys: has("force", "f"),
    }),
  },
  commit: {
    options: `${SIGN} a|all C|reuse-message= c|reedit-message= fixup= squash= reset-author F|file= author= date= m|message= s|signoff trailer= n|no-verify verify allow-empty allow-empty-message cleanup= e|edit amend post-rewrite i|include o|only u|untracked-files? v|verbose q|quiet status`,
    effects: () => ({ operands: "paths", writesIndex: true, movesRefs: true }),
  },
  clean: {
    options: "n|dry-run d f|force q|quiet e|exclude= x X",
    effects: (has) => ({
      quiet: true,
      operands: "paths",
      destroys: true,
      takesUntracked: true,
      // A pattern can take back an ignore rule.
      takesIgnored: has("x", "x") || has("X", "X") || has("exclude", "e"),
    }),
  },
  stash: {
    options: "n|dry-run k|keep-index u|include-untracked a|all q|quiet m|message= S|staged index",
    effects: stashEffects,
  },
  reset: {
    options: "n|dry-run soft mixed hard merge keep q|quiet refresh N|intent-to-add",
    effects: (has) => ({
      ...ON_PATHS,
      ...CHECKS_OUT,
      movesRefs: true,
      writesFiles: has("hard") || has("merge") || has("keep"),
      destroys: has("hard") || has("merge"),
    }),
  },
  checkout: {
    options: `${SWITCH} b= B= l 2|ours 3|theirs overlay`,
    effects: () => ({ ...SWITCHES, operands: "paths", destroys: true }),
  },
  switch: {
    options: `${SWITCH} c|create= C|force-create= discard-changes`,
    effects: (has) => ({
      ...SWITCHES,
      operands: "refs",
      destroys: has("force", "f") || has("discard-changes"),
    }),
  },
  branch: {
    options: `${LISTING} d|delete D f|force m|move M c|copy C r|remotes a|all v|verbose q|quiet t|track? u|set-upstream-to= unset-upstream show-current create-reflog`,
    effects: (_has, command) => ({
      quiet: true,
      operands: "refs",
      movesRefs: true,
      otherRefs: "branches",
      writesSettings: true,
      onlyPrints: listsRefs(command),
    }),
  },
  tag: {
    options: `${LISTING} a|annotate s|sign u|local-user= f|force d|delete n? m|message= F|file= e|edit cleanup= create-reflog`,
    effects: (_has, command) => ({ operands: "refs", movesRefs: true, onlyPrints: listsRefs(command) }),
  },
  merge: {
    options: `${MERGE} m|message= F|file= into-name= overwrite-ignore continue abort quit`,
    effects: (_has, command) =>
      unlessOwnStrategy(command, { ...MERGES, checksOut: true, takesFrom: "merge" }),
  },
  "cherry-pick": {
    options: `${PICK} x ff allow-empty allow-empty-message keep-redundant-commits`,
    effects: (_has, command) =>
      unlessOwnStrategy(command, { ...MERGES, checksOut: true, takesFrom: "picks" }),
  },
  revert: {
    options: `${PICK} reference`,
    effects: (_has, command) =>
      unlessOwnStrategy(command, { ...MERGES, checksOut: true, takesFrom: "picks" }),
  },
  rebase: {
    options: `${STRATEGY} ${SEQUENCE} q|quiet v|verbose onto= keep-base apply m|merge empty= keep-empty reapply-cherry-picks stat n verify f|force-rebase ff fork-point ignore-whitespace committer-date-is-author-date reset-author-date r|rebase-merges? root autostash update-refs`,
    effects: (has, command) =>
      has("exec", "x")
        ? UNKNOWN
        : unlessOwnStrategy(command, { ...MERGES, takesFrom: "range", otherRefs: "rebased" }),
  },
  fetch: {
    options: `${TALK} ${FETCH} m|multiple atomic P|prune-tags n u|update-head-ok write-fetch-head show-forced-updates porcelain`,
    effects: (has) => ({ ...FETCHES, writesSettings: has("set-upstream") }),
  },
  pull: {
    options: `${MERGE} ${FETCH} r|rebase?`,
    effects: (has, command) =>
      unlessOwnStrategy(command, {
        ...REWRITES,
        ...FETCHES,
        merges: true,
        takesFrom: "range",
        recurses: true,
        writesSettings: has("set-upstream"),
      }),
  },
  push: {
    options: `${TALK} n|dry-run all mirror prune d|delete tags follow-tags atomic f|force force-with-lease? force-if-includes u|set-upstream thin verify porcelain 4|ipv4 6|ipv6`,
    effects: (has, command) => ({
      usesNetwork: true,
      beyondUndo: replacesRemoteRefs(has, command) ? "remote" : undefined,
    }),
  },
  am: { effects: () => ({ ...REWRITES, takesFrom: "merge" }) },
  bisect: { effects: bisectEffects },
  config: { effects: configEffects },
  notes: printsWith("", "list", "show", "get-ref"),
  reflog: {
    effects: (_has, { operands }) =>
      operands.some((word) => /^(expire|delete|drop|write)$/.test(word)) ? UNKNOWN : PRINTS,
  },
  remote: printsWith("", "show", "get-url"),
  submodule: printsWith("", "status", "summary"),
  worktree: {
    effects: (_has, { operands: [verb] }) =>
      verb === "list" ? PRINTS : { ...UNKNOWN, beyondUndo: verb === "remove" ? "worktree" : undefined },
  },
  ...Object.fromEntries(ONLY_PRINT.map((name) => [name, printing])),
};

const rowOf = (name: string): Row | undefined => (Object.hasOwn(ROWS, name) ? ROWS[name] : undefined);

export const isInTable = (name: string): boolean => rowOf(name) !== undefined;

/** The commands that can be previewed, and whose outcome is always drawn. */
export const DRAWN_COMMANDS = Object.keys(ROWS).filter((name) => ROWS[name]?.options);

export const optionsOf = (name: string): string => rowOf(name)?.options ?? "";

const isHelp = (typed: string[]): boolean => typed.length === 1 && ["-h", "--help"].includes(typed[0] ?? "");

export function effectsOf(command: GitArguments): Effects {
  const row = rowOf(command.name);
  if (!row) return UNKNOWN;
  const effects = row.effects((long, short) => mayHaveOption(command, long, short), command);
  const onlyPrints =
    effects.onlyPrints || (effects.unknown ? isHelp(command.typed) : hasOption(command, "h", "help"));
  return { ...(onlyPrints ? PRINTS : effects), previewable: row.options !== undefined };
}
