import { expect, test } from "vitest";
import { readTransition } from "../../src/git/evidence.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { moves, NO_EVIDENCE } from "../../src/model/moves.js";
import { repo } from "../support/repo.js";

const BOTH = "base; rewrite 1d f; git add f; echo x >>f";

test.each([
  ["base", "echo x >>f", []],
  ["base; echo x >>f", "echo y >>f", []],
  ["base; touch u", "git add u", ["u untracked>staged"]],
  ["base; touch u", "git add -N u", ["u untracked>unstaged"]],
  ["base; mkdir d; touch d/a d/b", "git add d/a", ["d/a untracked>staged"]],
  ["base; mkdir d; touch d/a; git add d", "git reset -q", ["d/a staged>untracked"]],
  ["base; mkdir d; touch d/a", "rm -r d", ["d/ untracked>discarded"]],
  ["base; mkdir d; touch d/a", "git stash -qu", ["d/a untracked>stash"]],
  ["base; mkdir d; touch d/a; git stash -qu", "git stash pop -q", ["d/a stash>untracked"]],
  ["base; touch u", "echo u >.git/info/exclude", ["u untracked>ignored"]],
  ["base; mv f g", "git add -A", ["f unstaged>staged", "g untracked>staged"]],
  ["base; echo x >>f", "git rm -q --cached f", ["f commit>untracked"]],
  ["base; echo x >>f; git add f", "git rm -q --cached f", ["f commit>untracked"]],
  [BOTH, "git add f", ["f unstaged>staged"]],
  [BOTH, "git restore f", ["f unstaged>discarded"]],
  [BOTH, "git reset -q", ["f staged>unstaged"]],
  [BOTH, "git reset -q --hard", ["f unstaged>discarded", "f staged>discarded"]],
  [BOTH, "git commit -qm c", ["f staged>commit"]],
  [BOTH, "git commit -qam c", ["f unstaged>commit", "f staged>commit"]],
  [BOTH, "git stash -qk", ["f unstaged>stash"]],
  ["base; rewrite '1d;$d' f", "printf 'y\\nn\\n' | git add -p", ["f unstaged>staged part"]],
  [
    "base; rewrite '1d;10d' f; git add f; echo x >>f",
    "printf 'y\\nn\\n' | git reset -p",
    ["f staged>unstaged part"],
  ],
  ["base; echo x >>f; ci", "git reset -q HEAD~", ["f commit>unstaged"]],
  ["base; echo x >>f; ci; echo y >>f", "git reset -q --hard HEAD~", ["f unstaged>discarded"]],
  ["base; echo x >>f; git add f", "git commit -q --amend -m c", ["f staged>commit"]],
  ["base; git checkout -qb o; touch n; ci; echo x >>f", "git checkout -q main", []],
  ["conflict", "git add f", ["f conflicted>staged"]],
  ["conflict", "git checkout -q --ours f; git add f", ["f conflicted>staged"]],
  ["conflict", "git merge --abort", ["f conflicted>discarded"]],
  ["submodule; echo 2 >s/x", "git add s", []],
])("%s, then %s", async (recipe, command, expected) => {
  const project = repo(recipe);
  const found = await findRepo(project.dir);
  const before = await readSnapshot(found);
  project.sh(command);
  const transition = await readTransition(found, before, await readSnapshot(found));
  expect(
    transition.moves.map(({ path, from, to, partial }) => `${path} ${from}>${to}${partial ? " part" : ""}`),
  ).toEqual(expected);
  expect(moves(before, before, NO_EVIDENCE)).toEqual([]);
});
