import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { filesIn, repo } from "../support/repo.js";
import { gitIsAtLeast } from "../undo/git-version.js";

const STORES = [
  ["files", "export GIT_DEFAULT_REF_FORMAT=files"],
  ["symlinks", `export GIT_DEFAULT_REF_FORMAT=files GIT_CONFIG_PARAMETERS="'core.preferSymlinkRefs=true'"`],
  ...(gitIsAtLeast(45) ? [["reftable", "export GIT_DEFAULT_REF_FORMAT=reftable"]] : []),
];
const LINKED = "diverge; git worktree add -q ../l o";
const HISTORY = "for n in 1 2 3; do echo $n >n; ci; done";

describe.each(STORES)("with HEAD kept in %s", (_store, setting) => {
  test.each([
    ["is checked out elsewhere", LINKED, "branch -D o", false],
    ["is checked out elsewhere, and packed", `${LINKED}; git pack-refs --all`, "switch o", false],
    ["is checked out here", "base", "branch -f main HEAD", false],
    ["is checked out in the main worktree", `${LINKED}; cd ../l`, "switch main", false],
    ["is being rebased", `${LINKED}; git -C ../l rebase main`, "branch -D o", false],
    ["is being rebased by patches", `${LINKED}; git -C ../l rebase --apply main`, "branch -f o main", false],
    ["is being rebased in the main worktree", `${LINKED}; git rebase o; cd ../l`, "branch -D main", false],
    [
      "will be moved by a rebase",
      `${LINKED}; (cd ../l; git branch part; ${HISTORY}; git rebase --update-refs main)`,
      "branch -f part main",
      false,
    ],
    ["is being bisected", `${LINKED}; (cd ../l; ${HISTORY}; git bisect start o o~3)`, "branch -D o", false],
    ["was left for a detached HEAD", `${LINKED}; git -C ../l switch -d`, "branch -D o", true],
    ["is this linked worktree's own", `${LINKED}; cd ../l`, "commit --allow-empty -m c", true],
    [
      "is only a bare repository's HEAD",
      "diverge; git clone -q --bare . ../b.git; git -C ../b.git worktree add -q ../l o; cd ../l",
      "switch main",
      true,
    ],
  ])("a preview does as git does with a branch that %s", (_case, recipe, line, succeeds) => {
    const project = repo(`${setting}; ${recipe}`);
    const untouched = filesIn(`${project.dir}/..`, /^$/);
    const preview = project.stages(["--json", "-n", ...line.split(" ")]);
    expect(filesIn(`${project.dir}/..`, /^$/)).toEqual(untouched);
    const real = spawnSync("git", line.split(" "), { cwd: project.dir, encoding: "utf8" });
    expect(real.status === 0).toBe(succeeds);
    expect(preview.code).toBe(real.status);
    expect(JSON.parse(preview.stdout).after.branch.name).toBe(project.git("branch --show-current").trim());
    if (!succeeds) expect(preview.stderr).toBe(real.stderr);
  });
});
