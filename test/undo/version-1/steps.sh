# The journal in this folder was written by release 0.1.0, with `stages` standing for `git stages`.
# The test takes the same steps with plain git. The clock is stopped, so both make the same commits.
umask 022
export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'

start() {
  git init -q w && cd w
  seq 20 >f && git add f && git commit -qm first
  git checkout -qb o && echo o >f && git commit -qam theirs
  git checkout -q main && echo m >f && git commit -qam ours
  git checkout -qb gone && git commit -q --allow-empty -m unmerged && git checkout -q main
  for n in 1 2; do echo $n >>f && git stash -qm "entry $n"; done
  echo staged >>f && git add f && echo unstaged >>f
  mkdir -m 700 d && printf 'caf\351' >d/u && chmod 600 d/u && ln -s nowhere link
}

act() {
  stages clean -fdq
  stages reset -q --hard
  stages stash drop -q 'stash@{1}'
  stages branch -qD gone
  stages cherry-pick o
  stages cherry-pick --abort
  # This one was killed in its hook.
  stages commit -q --allow-empty -m interrupted
}
