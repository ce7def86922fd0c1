/**
 * The options of each command that a preview understands. One that is not here, an abbreviation included,
 * is still run as typed but is never previewed. "x=" takes a value; "x?" takes one only if it is attached.
 * "--no-x" goes with any "--x". A short option is written with its long name: "f|force".
 */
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

export const GIT_OPTIONS: Record<string, string> = {
  add: "n|dry-run v|verbose f|force sparse u|update A|all ignore-removal N|intent-to-add refresh ignore-errors renormalize chmod= warn-embedded-repo",
  restore:
    "n|dry-run s|source= W|worktree S|staged q|quiet progress 2|ours 3|theirs m|merge conflict= ignore-unmerged overlay",
  rm: "n|dry-run f|force r cached ignore-unmatch sparse q|quiet",
  mv: "n|dry-run f|force k v|verbose",
  commit: `${SIGN} a|all C|reuse-message= c|reedit-message= fixup= squash= reset-author F|file= author= date= m|message= s|signoff trailer= n|no-verify verify allow-empty allow-empty-message cleanup= e|edit amend post-rewrite i|include o|only u|untracked-files? v|verbose q|quiet status`,
  clean: "n|dry-run d f|force q|quiet e|exclude= x X",
  stash: "n|dry-run k|keep-index u|include-untracked a|all q|quiet m|message= S|staged index",
  reset: "n|dry-run soft mixed hard merge keep q|quiet refresh N|intent-to-add",
  checkout: `${SWITCH} b= B= l 2|ours 3|theirs overlay`,
  switch: `${SWITCH} c|create= C|force-create= discard-changes`,
  branch: `${LISTING} d|delete D f|force m|move M c|copy C r|remotes a|all v|verbose q|quiet t|track? u|set-upstream-to= unset-upstream show-current create-reflog`,
  tag: `${LISTING} a|annotate s|sign u|local-user= f|force d|delete n? m|message= F|file= e|edit cleanup= create-reflog`,
  merge: `${MERGE} m|message= F|file= into-name= overwrite-ignore continue abort quit`,
  "cherry-pick": `${PICK} x ff allow-empty allow-empty-message keep-redundant-commits`,
  revert: `${PICK} reference`,
  rebase: `${STRATEGY} ${SEQUENCE} q|quiet v|verbose onto= keep-base apply m|merge empty= keep-empty reapply-cherry-picks stat n verify f|force-rebase ff fork-point ignore-whitespace committer-date-is-author-date reset-author-date r|rebase-merges? root autostash update-refs`,
  fetch: `${TALK} ${FETCH} m|multiple atomic P|prune-tags n u|update-head-ok write-fetch-head show-forced-updates porcelain`,
  pull: `${MERGE} ${FETCH} r|rebase?`,
  push: `${TALK} n|dry-run all mirror prune d|delete tags follow-tags atomic f|force force-with-lease? force-if-includes u|set-upstream thin verify porcelain 4|ipv4 6|ipv6`,
};
