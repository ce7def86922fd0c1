import { expect, test } from "vitest";
import { readTransition } from "../../src/git/evidence.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { repo } from "../support/repo.js";

test.each([
  ["echo n >n", "git add n", ["n untracked>staged"]],
  ["echo n >n", "git add -N n", ["n untracked>unstaged"]],
  ["echo n >n; git add n", "git reset -q", ["n staged>untracked"]],
  ["echo n >n; git add -N n", "git reset -q", ["n unstaged>untracked"]],
  ["echo n >n; git add n; echo n >.git/info/exclude", "git reset -q", ["n staged>ignored"]],
  ["echo n >n; git add n", "git rm -qf n", ["n staged>discarded"]],
  ["true", "git rm -q --cached f", ["f commit>untracked"]],
  ["git rm --cached f", "git add f", ["f untracked>staged"]],
  ["echo n >n; ci", "git reset -q HEAD~", ["n commit>untracked"]],
  ["echo n >n", "git stash -qu", ["n untracked>stash"]],
  ["echo n >n; git stash -u", "git stash pop -q", ["n stash>untracked"]],
  ["echo n >n; git stash -u", "git stash drop -q", ["stash@{0} stash>discarded"]],
])(
  "with untracked files listed or not, `%s` then `%s` makes the same moves",
  async (recipe, command, moves) => {
    const project = repo(`base; ${recipe}`);
    const found = await findRepo(project.dir);
    const read = () =>
      Promise.all(
        ["normal", "no"].map((mode) => readSnapshot(found, { flags: [`--untracked-files=${mode}`] })),
      );
    const before = await read();
    project.sh(command);
    for (const [at, after] of (await read()).entries()) {
      const transition = await readTransition(found, before[at], after);
      expect(transition.moves.map(({ path, from, to }) => `${path} ${from}>${to}`)).toEqual(moves);
    }
  },
);
