// Every option of the drawn commands in git 2.39 to 2.55. A test holds this against the running git's own lists.
//
// "x=" takes a value; "x?" takes one only if it is attached. "--no-x" goes with any "--x", and the other way round.
// A short option is written with its long name: "f|force".
import type { OptionKind } from "../model/git-command.js";

export type OptionLists = Partial<Record<Exclude<OptionKind, "unknown">, string>>;

const SIGN = "S|gpg-sign?";
const TALK = "q|quiet v|verbose progress";
const FROM_FILE = "pathspec-from-file= pathspec-file-nul";
/** These only shape the hunks of `--patch`. */
const HUNKS = "U|unified= inter-hunk-context=";
const PATCH = "p|patch";
const RECURSE = "recurse-submodules?";
const SEQUENCE = "continue skip abort quit";
/** The last three belong to rev-list, which gets whatever these commands do not know. */
const PICK = `${SIGN} ${SEQUENCE} strategy= X|strategy-option= rerere-autoupdate s|signoff e|edit cleanup= m|mainline=
  n|no-commit r no-merges first-parent reverse`;
const SWITCH = `q|quiet progress f|force m|merge conflict= d|detach t|track? guess orphan= overwrite-ignore
  ignore-other-worktrees`;
const STRATEGY = `s|strategy= X|strategy-option= ${SIGN}`;
const MERGE = `${STRATEGY} ${TALK} commit cleanup= ff ff-only log? n stat summary compact-summary squash verify
  verify-signatures autostash allow-unrelated-histories`;
const FETCH = `dry-run all a|append depth= deepen= unshallow shallow-since= shallow-exclude= update-shallow f|force p|prune
  t|tags k|keep set-upstream refmap= 4|ipv4 6|ipv6 o|server-option= negotiation-tip= negotiation-restrict=
  negotiation-include= show-forced-updates`;
const LISTING = `l|list contains= no-contains= with= without= merged= no-merged= points-at= sort= format= column? color?
  i|ignore-case omit-empty`;
const STASH = `k|keep-index S|staged q|quiet u|include-untracked a|all m|message= ${HUNKS} auto-advance`;

const OPTIONS: Record<string, OptionLists> = {
  add: {
    ordinary: `n|dry-run v|verbose f|force sparse u|update A|all ignore-removal N|intent-to-add refresh ignore-errors
      ignore-missing renormalize chmod= warn-embedded-repo ${FROM_FILE} ${HUNKS} auto-advance`,
    interactive: `${PATCH} i|interactive e|edit`,
  },
  restore: {
    ordinary: `s|source= W|worktree S|staged q|quiet progress 2|ours 3|theirs m|merge conflict= ignore-unmerged overlay
      ${FROM_FILE} ${HUNKS}`,
    interactive: PATCH,
    submodules: RECURSE,
    skipWorktree: "ignore-skip-worktree-bits",
  },
  rm: { ordinary: `n|dry-run f|force r cached ignore-unmatch sparse q|quiet ${FROM_FILE}` },
  mv: { ordinary: "n|dry-run f|force k v|verbose sparse" },
  commit: {
    ordinary: `${SIGN} a|all C|reuse-message= c|reedit-message= fixup= squash= reset-author F|file= t|template= author=
      date= m|message= s|signoff trailer= n|no-verify allow-empty allow-empty-message cleanup= e|edit amend post-rewrite
      i|include o|only u|untracked-files? v|verbose q|quiet status dry-run short long porcelain z|null branch
      ahead-behind ${FROM_FILE} ${HUNKS}`,
    interactive: `${PATCH} interactive`,
  },
  clean: { ordinary: "n|dry-run d f|force q|quiet e|exclude= x X", interactive: "i|interactive" },
  "stash push": { ordinary: `${STASH} ${FROM_FILE}`, interactive: PATCH },
  "stash save": { ordinary: STASH, interactive: PATCH },
  "stash pop": { ordinary: "q|quiet index" },
  "stash apply": { ordinary: "q|quiet index label-ours= label-theirs= label-base=" },
  "stash drop": { ordinary: "q|quiet" },
  "stash store": { ordinary: "q|quiet m|message=" },
  "stash export": { ordinary: "print to-ref=" },
  "stash import": {},
  "stash branch": {},
  "stash clear": {},
  "stash create": {},
  "stash list": {},
  "stash show": { ordinary: "u|include-untracked only-untracked" },
  reset: {
    ordinary: `soft mixed hard merge keep q|quiet refresh N|intent-to-add ${FROM_FILE} ${HUNKS} auto-advance`,
    interactive: PATCH,
    submodules: RECURSE,
  },
  checkout: {
    ordinary: `${SWITCH} b= B= l 2|ours 3|theirs overlay ${FROM_FILE} ${HUNKS} auto-advance`,
    interactive: PATCH,
    submodules: RECURSE,
    skipWorktree: "ignore-skip-worktree-bits",
  },
  switch: { ordinary: `${SWITCH} c|create= C|force-create= discard-changes`, submodules: RECURSE },
  branch: {
    ordinary: `${LISTING} d|delete D f|force m|move M c|copy C r|remotes a|all v|verbose q|quiet t|track? abbrev?
      set-upstream u|set-upstream-to= unset-upstream show-current create-reflog`,
    interactive: "edit-description",
    submodules: "recurse-submodules",
  },
  tag: {
    ordinary: `${LISTING} a|annotate s|sign u|local-user= f|force d|delete v|verify n? m|message= F|file= trailer= e|edit
      cleanup= create-reflog`,
  },
  merge: {
    ordinary: `${MERGE} e|edit signoff rerere-autoupdate m|message= F|file= into-name= overwrite-ignore continue abort quit`,
  },
  "cherry-pick": { ordinary: `${PICK} x ff allow-empty allow-empty-message keep-redundant-commits empty=` },
  revert: { ordinary: `${PICK} reference` },
  rebase: {
    ordinary: `${STRATEGY} ${SEQUENCE} q|quiet v|verbose onto= keep-base apply m|merge empty= k|keep-empty signoff trailer=
      rerere-autoupdate reapply-cherry-picks n|no-stat verify f|force-rebase ff fork-point ignore-whitespace whitespace= C=
      committer-date-is-author-date reset-author-date ignore-date r|rebase-merges? p|preserve-merges root autostash
      autosquash update-refs allow-empty-message reschedule-failed-exec show-current-patch`,
    interactive: "i|interactive edit-todo",
    program: "x|exec=",
  },
  fetch: {
    ordinary: `${TALK} ${FETCH} j|jobs= m|multiple atomic P|prune-tags n u|update-head-ok write-fetch-head porcelain
      prefetch refetch filter= negotiate-only auto-maintenance auto-gc write-commit-graph submodule-prefix=`,
    interactive: "stdin",
    program: "upload-pack=",
    submodules: `${RECURSE} recurse-submodules-default=`,
  },
  pull: {
    ordinary: `${MERGE} ${FETCH} edit signoff? j|jobs? r|rebase?`,
    program: "upload-pack=",
    submodules: RECURSE,
  },
  push: {
    ordinary: `${TALK} n|dry-run repo= all branches mirror prune d|delete tags follow-tags atomic f|force force-with-lease?
      force-if-includes u|set-upstream thin verify signed? o|push-option= porcelain 4|ipv4 6|ipv6`,
    program: "receive-pack= exec=",
    submodules: "recurse-submodules=",
  },
};

/** These commands are not drawn, but their first operand decides what they do, so no value may be taken for it. */
const WITH_VALUES: Record<string, OptionLists> = {
  config: { ordinary: "f|file= blob= t|type= default= comment=" },
  notes: { ordinary: "ref=" },
};

interface Named {
  name: string;
  subcommand?: string;
}

/** Without a subcommand, a stash is a push. */
const keyOf = ({ name, subcommand = "push" }: Named): string =>
  name === "stash" ? `stash ${subcommand}` : name;

/** Whether the table has all of this command's options. Only such a command can be previewed. */
export const listsOptionsOf = (command: Named): boolean => Object.hasOwn(OPTIONS, keyOf(command));

export const optionsOf = (command: Named): OptionLists =>
  [OPTIONS, WITH_VALUES].find((table) => Object.hasOwn(table, keyOf(command)))?.[keyOf(command)] ?? {};
