// Undo takes back its own command and nothing else, and knows where that ran.
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROGRAM, repo } from "../support/repo.js";

/** An editor during which this script runs, as if in another pane. */
function editorDuring(project, script) {
  const unset = "unset $(git rev-parse --local-env-vars) GIT_EDITOR";
  writeFileSync(`${project.dir}/../editor`, `set -e; ${unset}; (${script}) >/dev/null; echo message >"$1"`);
  return { GIT_EDITOR: `sh '${project.dir}/../editor'` };
}

test.each([
  ["commit", "echo x >>f; git add f"],
  ["merge --no-ff --edit o", "true"],
  ["revert --edit HEAD", "true"],
  ["tag -a v1 wt", "true"],
  ["pull --no-rebase --no-ff --edit", "upstream 'touch theirs; ci'"],
])("what others do while %s has its editor open is no part of its entry", (command, setup) => {
  const project = repo(`cloned; touch g; ci; git branch o $(git commit-tree -p HEAD -m o HEAD^{tree})
    echo x >>f; ci; git worktree add -q ../wt; ${setup}; echo log >.git/info/exclude; echo 1 >log`);
  const own = () => project.sh("git rev-parse main; git ls-files -s; git tag -l v1");
  const before = own();
  const elsewhere =
    "echo 2 >log; echo edit >g; cd ../wt; git commit --allow-empty -m theirs; echo s >>f; git stash; git tag theirs";
  expect(project.stages(command.split(" "), editorDuring(project, elsewhere)).code).toBe(0);
  expect(own()).not.toBe(before);
  expect(project.stages(["undo"]).code).toBe(0);
  expect(own()).toBe(before);
  expect(project.sh("git log -1 --format=%s wt; git tag; git stash list | grep -c .; cat log g")).toBe(
    "theirs\ntheirs\n1\n2\nedit\n",
  );
});

test("an open editor holds nobody up, and each command is undone by itself, the last to end first", () => {
  const project = repo("base; echo x >>f; git add f; touch u v");
  const stages = `'${process.execPath}' '${PROGRAM}'`;
  expect(
    project.stages(["commit"], editorDuring(project, `${stages} add u; ${stages} add v; ${stages} undo`))
      .code,
  ).toBe(0);
  expect(project.status()).toBe("A  u\n?? v\n");
  expect(project.stages(["undo"]).stdout).toContain("Undid: git commit");
  expect(project.status()).toBe("M  f\nA  u\n?? v\n");
  expect(project.stages(["undo"]).stdout).toContain("Undid: git add u");
});

test("a commit that is given up leaves no entry, whatever was committed meanwhile", () => {
  const project = repo("base; echo x >>f; git add f");
  project.stages(["commit"], editorDuring(project, "git commit -m theirs; exit 1"));
  expect(project.stages(["undo"]).stderr).toContain("nothing to undo");
  expect(project.git("log -1 --format=%s")).toBe("theirs\n");
});

test.each([
  ["git switch -q o", "That was done on main, and you are now on o."],
  ["git push -q", "Those commits have been pushed to origin/main"],
])("after %s, undoing a commit asks first, and then draws the branch that it moves", (since, concern) => {
  const project = repo("cloned; git branch o; echo x >>f");
  project.stages(["commit", "-am", "mine"]);
  project.sh(since);
  const { code, stderr } = project.stages(["undo"]);
  expect([code, project.git("log -1 --format=%s main")]).toEqual([1, "mine\n"]);
  expect(stderr).toContain(concern);
  expect(stderr).toContain("branch main");
  expect(project.stages(["--yes", "undo"]).stdout).toMatch(/main {2}\w{7} → \w{7}[^]*mine[^]*Undid/);
  expect(project.git("log -1 --format=%s main")).toBe("c\n");
});

test("undoing a pull does not ask, though the remote has its commits", () => {
  const project = repo("cloned; upstream 'touch a; ci'");
  project.stages(["pull"]);
  expect(JSON.parse(project.stages(["--json", "undo"]).stdout).refs).toMatchObject([
    { ref: "refs/heads/main" },
  ]);
});

test.each([
  ["commit -am mine", "git switch -q o; git worktree add -q ../wt main"],
  ["switch o", "git worktree add -q ../wt main"],
])("after %s, a branch that another worktree has taken is left alone", (command, since) => {
  const project = repo("base; git branch o; echo x >>f");
  project.stages(command.split(" "));
  project.sh(since);
  const before = project.everything();
  expect(project.stages(["--yes", "undo"]).stderr).toMatch(
    /The branch main is checked out in .*\/wt, so nothing was changed/,
  );
  expect(project.everything()).toEqual(before);
});

test.each([
  "branch -D o",
  "branch -m o renamed",
  "branch -m renamed",
  "branch --unset-upstream o",
  "switch -c new origin/main",
  "branch -dr origin/main",
])("undoing %s brings back reflogs and settings", (command) => {
  const project = repo(
    "cloned; git checkout -qb o origin/main; touch a; ci; git checkout -q main; git config branch.o.description $'two\\nlines'",
  );
  const state = () =>
    project.sh(
      "git for-each-ref; git branch; git config --local --list | sort; git log -g --date=raw --format='%gd %H %gn %gs' main o",
    );
  const before = state();
  expect(project.stages(command.split(" ")).code).toBe(0);
  expect(project.stages(["undo"]).code).toBe(0);
  expect(state()).toBe(before);
});

test.each(["merge t", "pull"])("undo finishes taking back %s when that was killed in its hook", (command) => {
  const project =
    repo(`cloned; git checkout -qb t; echo t >>f; touch new; ci; git push -q origin t:main; git checkout -q main
    git update-ref refs/remotes/origin/main main; hook 'kill -9 $(cat ../pid)' post-merge`);
  const before = project.everything();
  project.sh(
    `sh -c 'echo $$ >../pid; exec "$@"' sh '${process.execPath}' '${PROGRAM}' ${command} 2>&1 | cat; git tag later`,
  );
  expect(project.stages(["undo"]).stderr).toContain("was interrupted");
  expect(project.stages(["--yes", "undo"]).code).toBe(0);
  project.git("tag -d later");
  expect(project.everything()).toEqual(before);
});

/** Kills the process at its nth change to the disk or start of git, counted from when it takes the journal's lock. */
const KILLER = `
const fs = require("fs"), child = require("child_process");
let left = Number(process.env.KILL_AT), armed = false;
const wrap = (module, name) => { const real = module[name]; module[name] = (...args) => {
  armed ||= String(args[0]).includes("stages/lock");
  if (armed && --left < 0) process.kill(process.pid, "SIGKILL");
  return real(...args);
}; };
for (const name of ["writeFileSync", "renameSync", "unlinkSync", "mkdirSync"]) wrap(fs, name);
wrap(child, "spawn");
require("module").syncBuiltinESMExports();`;

test.each([
  ["an action", "", "reset --hard"],
  ["an undo", "stash -u", "undo"],
  ["the undo of a drop from deep in the stash", "stash drop stash@{2}", "undo"],
])(
  "kill -9 at any step of %s leaves the old state, or one that undo recovers",
  { timeout: 600_000 },
  (_name, first, killed) => {
    const template = repo(
      "base; for n in 1 2 3; do echo $n >f; git stash -q; done; echo 1 >>f; git add f; echo 2 >>f; echo u >u",
    );
    const before = template.everything();
    if (first) template.stages(first.split(" "));
    writeFileSync(`${template.dir}/../killer.cjs`, KILLER);
    let kills = 0;
    // Every step with CASES set; a spread of them otherwise.
    for (let step = 0; ; step += process.env.CASES ? 1 : 7) {
      const project = repo(`cp -a ${template.dir} w; cd w`);
      const { code } = project.stages(killed.split(" "), {
        KILL_AT: `${step}`,
        NODE_OPTIONS: `-r ${template.dir}/../killer.cjs`,
      });
      project.stages(["--yes", "undo"]);
      expect(project.everything(), `killed at step ${step}`).toEqual(before);
      if (code !== null) break;
      kills++;
    }
    expect(kills).toBeGreaterThan(3);
  },
);

test.each(["moved", "o/moved"])(
  "undoing the move of nested folders to %s leaves none of them there",
  (to) => {
    const project = repo("new; mkdir -p d/e/deep o; touch d/c d/e/f d/e/deep/g o/h; ci");
    const tree = () => project.sh("find . -name .git -prune -o -print | sort; git status --short");
    const before = tree();
    project.stages(["mv", "d", to]);
    const moved = tree();
    expect([project.stages(["undo"]).code, tree()]).toEqual([0, before]);
    expect([project.stages(["redo"]).code, tree()]).toEqual([0, moved]);
  },
);
