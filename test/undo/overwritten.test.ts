// Whatever a command overwrites is saved first, as it is on disk.
import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";
import { gitIsAtLeast } from "./git-version.js";
import { headless } from "./headless.js";

const SECRET = "echo .env >.git/info/exclude; echo key >.env";
const TRACK = "echo theirs >.env; git add -f .env; ci track";
const STRIPPED = `git config filter.strip.clean 'sed /local/d'; echo 'n filter=strip' >.git/info/attributes; echo local >>n; git add n; chmod 600 n`;
const SUBMODULE = "git init -q lib; (cd lib; echo 1 >x; ci); base; git submodule -q add ../lib lib; ci";

function expectUndoneAndRedone(project, command, state = project.everything) {
  const before = state();
  expect(project.stages(command.split(" ")).stderr).not.toContain("cannot be undone");
  const after = state();
  expect(after).not.toEqual(before);
  expect(project.stages(["undo"])).toMatchObject({ code: 0, stderr: "" });
  expect(state()).toEqual(before);
  expect(project.stages(["redo"])).toMatchObject({ code: 0, stderr: "" });
  expect(state()).toEqual(after);
}

test.each([
  ["pull", `cloned; upstream '${TRACK}'`],
  ["pull --rebase", `cloned; upstream 'touch a; ci'; ${TRACK}; git rm -q .env; ci`],
  ["rebase -f HEAD~2", `base; ${TRACK}; git rm -q .env; ci`],
  ["cherry-pick main..o", `base; git checkout -qb o; ${TRACK}; git rm -q .env; ci; git checkout -q main`],
  ["revert --no-edit HEAD", `base; ${TRACK}; git rm -q .env; ci`],
  [
    "switch topic",
    `cloned; git remote rename origin fork; upstream '${TRACK}; git push -q origin main:topic'; git fetch -q`,
  ],
  ["bisect start HEAD HEAD~2", `base; ${TRACK}; git rm -q .env; ci`],
])("an ignored file that %s overwrites comes back", (command, recipe) => {
  const project = repo(`${recipe}; ${SECRET}`);
  expectUndoneAndRedone(project, command);
  expect(project.sh("cat .env 2>&- || true")).not.toBe("key\n");
});

test("a pull contacts the remote once, unless there is too much to save without knowing what it brings", () => {
  const contacts = (extra) => {
    const project = repo(`cloned; upstream '${TRACK}'; ${SECRET}; echo big >>.git/info/exclude; ${extra}
      git config remote.origin.uploadpack "echo >>$PWD/../contacts; git upload-pack"`);
    expect(project.stages(["pull"]).stdout).toMatch(/origin\/main .* forward by 1 commit/);
    project.stages(["undo"]);
    expect([project.read(".env"), project.git("log --format=%s")]).toEqual(["key\n", "c\n"]);
    return project.read("../contacts").length;
  };
  expect([contacts(""), contacts("hollow 100 big")]).toEqual([1, 2]);
});

test.each([
  ["reset --hard HEAD~", "base; echo 1 >n; ci; echo 2 >>n; ci"],
  ["reset --hard", "base; echo 1 >n; ci; echo x >>f"],
  ["cherry-pick o", "base; git checkout -qb o; echo o >>f; ci; git checkout -q main; git mv f n; ci"],
  [
    "am ../patch",
    "base; echo 1 >n; ci; echo 2 >>n; ci; git format-patch -1 --stdout >../patch; git reset -q --hard HEAD~",
  ],
  ["stash pop", "base; echo s >>f; git stash -q; git mv f n; ci; echo untracked >f"],
  ["rm -q n", "base; echo 1 >n; ci"],
  ["merge o", "base; echo 1 >n; ci; git checkout -qb o; echo 2 >>n; ci; git checkout -q main"],
  ["pull", "cloned; echo 1 >n; ci; git push -q; upstream 'git pull -q; echo 2 >>n; ci'"],
])("after %s, what a filter strips and a file's permissions come back", (command, recipe) => {
  expectUndoneAndRedone(repo(`${recipe}; ${STRIPPED}`), command);
});

test.each([
  ["rm -f lib", `${SUBMODULE}; echo mine >lib/notes`],
  ["mv lib vendor", `${SUBMODULE}; echo mine >lib/notes`],
  ["rm -f s", "submodule"],
])("%s is undone whole, and leaves the submodule working", (command, recipe) => {
  const project = repo(recipe);
  const submodules =
    "git submodule status; git submodule -q foreach 'git rev-parse --show-toplevel; git --no-optional-locks status --short'";
  expectUndoneAndRedone(project, command, () => [project.everything(), project.sh(submodules)]);
  project.stages(["undo"]);
  expect(project.stages(command.split(" ")).code).toBe(0);
});

test.each([
  ["clean -ffd", "base"],
  ["reset --hard o", "base; git checkout -qb o; touch in; ci; git checkout -q main"],
])("a nested repository that %s deletes comes back as a repository", (command, recipe) => {
  const project = repo(`${recipe}; git init -q in; (cd in; echo 1 >x; ci inner; git gc -q)`);
  expectUndoneAndRedone(project, command);
  project.stages(["undo"]);
  expect(project.sh("cd in; git log --format=%s; git fsck")).toBe("inner\n");
});

test("a merge that is refused still rewrites edited files, and they come back", () => {
  const project = repo(
    "diverge; mkdir d; touch g s d/x; ci; rm d/x; git config core.autocrlf true; echo 1 >g; echo 1 >s; git add s",
  );
  const before = project.everything();
  expect(project.stages(["merge", "o"]).code).not.toBe(0);
  project.stages(["undo"]);
  expect([project.everything(), project.sh("ls")]).toEqual([before, "d\nf\ng\ns\n"]);
});

test("a folder that the user had emptied comes back", () => {
  const project = repo("base; mkdir -p d/e; touch d/x d/e/y; ci; rm d/e/y");
  expectUndoneAndRedone(project, "rm -rq d", () => project.sh("find . -name .git -prune -o -print | sort"));
});

test("a .git that is not a repository comes back", () => {
  expectUndoneAndRedone(
    repo("base; mkdir -p a/.git b; echo 1 >a/.git/x; echo 2 >b/.git; touch a/u b/u"),
    "clean -fd",
  );
});

test.each(["clean -f", "mv f moved", "restore -s HEAD~ f", "rm -f f"])(
  "%s is undone from a subfolder",
  (command) => {
    const project = repo("base; mkdir d; echo 1 >d/f; ci; echo 2 >d/f; ci; chmod 600 d/f; echo u >d/u; cd d");
    expectUndoneAndRedone(project, command);
  },
);

test.each(["clean -fd", "stash -u"])(
  "empty folders that %s removes come back, with their permissions",
  (command) => {
    const project = repo("base; touch u; mkdir -p a/b; chmod 700 a/b");
    project.stages(command.split(" "));
    expect(project.sh("ls")).toBe("f\n");
    project.stages(["undo"]);
    expect(statSync(`${project.dir}/a/b`).mode & 0o777).toBe(0o700);
  },
);

test.each([
  ["a file appears", "mkdir n; echo a >n/a", "clean -fd", "echo b >n/b"],
  ["an entry is stashed", "echo 1 >>f; git stash -q", "stash drop", "echo 2 >>f; git stash -qm newer"],
  ["HEAD moves", "echo 1 >>f; ci; echo 2 >>f", "reset --hard HEAD~", "git commit -q --allow-empty -m newer"],
])(
  "if %s while it asks, it asks again, and undo covers that too",
  async (_name, recipe, command, meanwhile) => {
    const project = repo(`base; ${recipe}`);
    const terminal = inTerminal(project, { args: command.split(" "), rows: 70, cols: 140 });
    await terminal.shows("[y/N]");
    project.sh(meanwhile);
    const before = project.everything();
    terminal.type("y\r");
    await terminal.shows(/changed while you were deciding[^]*\[y\/N\]/);
    expect(project.everything()).toEqual(before);
    terminal.type("y\r");
    expect((await terminal.exited).exitCode).toBe(0);
    project.stages(["undo"]);
    expect(project.everything()).toEqual(before);
  },
);

test("a file that appears while it waits for the lock is saved too", async () => {
  const project = repo(
    `base; mkdir -p n .git/stages/lock; echo a >n/a; touch .git/stages/lock/${process.pid}-other`,
  );
  const terminal = inTerminal(project, { args: ["--yes", "clean", "-fd"] });
  await terminal.shows("Waiting for another git stages");
  project.sh("echo b >n/b; rm .git/stages/lock/*-other");
  await terminal.exited;
  expect(project.sh("ls")).toBe("f\n");
  project.stages(["undo"]);
  expect(project.sh("cat n/*")).toBe("a\nb\n");
});

test("what is written during a long save is saved as well", async () => {
  const project = repo("base; mkdir n; echo old >n/a; hollow 600 n/big");
  const flow = await headless(project, {
    progress: (line) =>
      line?.startsWith("Saving") && project.sh("[ ! -d n -o -e n/b ] || { echo new >n/a; echo b >n/b; }"),
  });
  await flow.type("clean -fd");
  await flow.undo();
  expect(project.sh("cat n/a n/b")).toBe("new\nb\n");
});

const HIDDEN = "base; touch g; ci; git update-index --assume-unchanged g; echo hidden >g; echo 1 >>f";

test("a stash names an edit that git was told not to see, and asks", async () => {
  const app = await open(repo(HIDDEN));
  await app.press("S", "t");
  expect(app.words()).toContain("Git would discard your edits to g");
  await app.press("n");
  expect([app.read("g"), app.git("stash list")]).toEqual(["hidden\n", ""]);
  expect(app.stages(["stash"]).stderr).toContain("Git would discard your edits to g");
  expect(app.read("g")).toBe("");
  app.stages(["undo"]);
  expect(app.read("g")).toBe("hidden\n");
});

test.each(["rm -q --cached g", "reset -q HEAD~"])("that mark comes back when %s is undone", (command) => {
  expectUndoneAndRedone(repo(HIDDEN), command);
});

test("a hard reset names such an edit too", async () => {
  const terminal = inTerminal(repo(HIDDEN), { args: ["reset", "--hard"], rows: 40 });
  await terminal.shows(/in no commit:\n {2}f\n {2}g\n/);
});

test.skipIf(!gitIsAtLeast(45)).each([
  ["cherry-pick o", "true"],
  ["revert --no-edit HEAD~", "echo again >f; ci"],
  ["merge --abort", "touch g; ci; echo parked >g; git merge --autostash o"],
])("with reftable, %s is undone with its marker refs", (command, recipe) => {
  const project = repo(`export GIT_DEFAULT_REF_FORMAT=reftable; diverge; ${recipe}`);
  const markers = "printf '%s\\n' CHERRY_PICK_HEAD REVERT_HEAD MERGE_AUTOSTASH | git cat-file --batch-check";
  expect(project.git("rev-parse --show-ref-format")).toBe("reftable\n");
  expectUndoneAndRedone(project, command, () => [project.everything(), project.sh(markers)]);
});

test.each(["merge", "rebase"])("the autostash of an aborted %s outlives a gc", (verb) => {
  const project = repo(`diverge; touch g; ci; echo parked >g; git ${verb} --autostash o`);
  project.stages([verb, "--abort"]);
  project.sh("git reflog expire --expire=now --all; git gc -q --prune=now");
  expect(project.stages(["undo"]).code).toBe(0);
  project.sh(`git ${verb} --abort 2>&1`);
  expect(project.read("g")).toBe("parked\n");
});
