import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { open } from "../support/app.js";
import { arrow } from "../support/arrows.js";
import { holdsAnyBytes } from "../support/file-system.js";
import { repo } from "../support/repo.js";

test("a save, an atomic save and a new folder all show with no key pressed", async () => {
  const app = await open(repo("base; seq 3 >g; ci"));
  app.sh("echo x >>f");
  await app.shows("M f");
  app.sh("echo new >.git/tmp; mv .git/tmp g");
  await app.shows("M g");
  app.sh("mkdir -p a/b/c");
  app.sh("touch a/b/c/deep");
  await app.shows("? a/");
  app.sh("rm a/b/c/deep");
  await app.shows("Untracked 0");
});

test("a changed .gitignore changes the board, and what is watched", async () => {
  const app = await open(repo("base; mkdir out; echo out >.gitignore; ci; touch u"));
  app.sh("echo u >.gitignore");
  await app.shows("Git now ignores u");
  app.sh("touch out/built");
  await app.shows("? out/");
});

test.each([
  ["echo x >>f", "git add f", "git add f", arrow.right("M f")],
  ["echo x >>f; git add f", "git restore -S f", "git restore --staged f", arrow.left("M f")],
  ["echo x >>f", "git checkout -q f", "git restore f", arrow.toBin("· f")],
  ["echo x >>f", "git stash -q", "git stash", arrow.toStash("f")],
  ["touch u", "git stash -qu", "git stash -u", arrow.toStash("u")],
  ["echo x >>f; git stash -q", "git stash pop -q", "git stash pop", arrow.fromStash("M f")],
  ["echo x >>f; git stash -q", "git stash apply -q", "git stash apply", arrow.fromStash("M f")],
  [
    "echo 1 >f; git stash -q; echo 2 >f; git stash -qm keep",
    "git stash drop -q 1",
    "git stash drop stash@{1}",
    /× Discarded <┐[^]*· WIP.* ─+┘/,
  ],
  ["true", "git mv f g", "git mv f g", arrow.right("R g ← f")],
  ["true", "git rm -q --cached f", "git rm --cached f", /\? f <─+/],
  ["echo x >>f; ci", "git reset -q --soft HEAD~", "git reset --soft HEAD~", arrow.fromCommit("M f")],
])("after %s, an outside %s animates as %s", async (setup, command, inferred, drawn) => {
  const app = await open(repo(`base; ${setup}`));
  app.sh(command);
  await app.shows(`$ ${inferred} `);
  expect(app.words()).toContain("(inferred)");
  expect(app.screen()).toMatch(drawn);
});

test("a command that git has logged is not marked as inferred", async () => {
  const app = await open(repo("base; echo x >>f; git add f"));
  app.sh("git commit -qm next");
  await app.shows("$ git commit Recorded f in a commit.");
  expect(app.screen()).toMatch(arrow.toCommit("f"));
});

test("a file that vanishes is drawn going, and no command is named", async () => {
  const app = await open(repo("base; touch u"));
  app.sh("git clean -qf");
  await app.shows("No longer on disk: u.");
  expect(app.screen()).toMatch(arrow.toBin("· u"));
  expect(app.words()).not.toContain("$");
});

test("commits arrive in the list, change in it and leave it", async () => {
  const app = await open(repo("cloned; upstream 'echo a >a; ci theirs'"));
  app.sh("git pull -q");
  await app.shows(/\+● \w{7} theirs .*\$ git pull -q main \w{7} → \w{7} /);
  app.sh("git commit -q --amend --no-edit --date=2001-01-01T00:00");
  await app.shows(/~↑ \w{7} theirs .*\$ git commit --amend /);
  app.sh("git reset -q --hard HEAD~");
  await app.shows(/-↑ \w{7} theirs .* \w{7} c .*\$ git reset --hard HEAD~ /);
});

test.runIf(process.platform === "linux").each([
  ["in the stash", "git stash -qk", "git stash pop -q"],
  ["in a patch", "git diff >.git/patch; git checkout -q .", "git apply .git/patch"],
])("edits that a hook parks %s are set aside, and the commit is named once", async (_, park, unpark) => {
  const hook = `hook '${park}; until [ -e .git/go ]; do sleep 0.05; done; ${unpark}'`;
  const app = await open(repo(`base; echo n >n; git add n; echo mine >>f; ${hook}`));
  const committed = promisify(execFile)("git", ["commit", "-qm", "next"], { cwd: app.dir });
  await app
    .shows("The changes to f are set aside while a hook of git commit runs.")
    .finally(() => app.sh("touch .git/go"));
  await committed;
  await app.shows("$ git commit Recorded n in a commit.");
  expect(app.state().notices.log.flatMap(({ command }) => command ?? [])).toEqual(["git commit"]);
  expect(app.status()).toBe(" M f\n");
});

test("an autostash shows as set aside for as long as the rebase lasts", async () => {
  const app = await open(
    repo(
      "base; echo 1 >g; ci; git switch -qc o; echo o >f; ci; git switch -q main; echo m >f; ci; echo mine >>g",
    ),
  );
  app.sh("! git rebase --autostash o");
  await app.shows(/set aside until it ends.*\$ git rebase Set aside the changes to g until this ends/);
  app.sh("git rebase --abort");
  await app.shows(/\$ git rebase --abort .*Put back the changes to g that were set aside/);
  expect(app.status()).toBe(" M g\n");
});

test("from a subfolder of a linked worktree, its own index and the shared stash are followed", async () => {
  const app = await open(repo("base; git worktree add -q ../wt; cd ../wt; echo x >>f; mkdir sub; cd sub"));
  app.sh("git add ../f");
  await app.shows("$ git add ../f (inferred)");
  app.sh("cd ../../w; echo y >>f; git stash -qm shared");
  await app.shows("@0 shared");
  await app.press("u");
  expect(app.status()).toBe(" M ../f\n");
});

test("it runs inside a submodule, and from outside sees edits and commits in one", async () => {
  const outer = await open(repo("submodule; git submodule -q absorbgitdirs"));
  outer.sh("echo 2 >s/x");
  await outer.shows("m s");
  outer.sh("cd s; git commit -qam two");
  await outer.shows("M s");
  const inner = await open(repo("submodule; git submodule -q absorbgitdirs; cd s; echo 2 >x"));
  await inner.press("a");
  expect(inner.status()).toBe("M  x\n");
});

test("the header follows the branch, its upstream and the last commit", async () => {
  const app = await open(repo("cloned; upstream 'echo a >a; ci'"));
  app.sh("git fetch -q; git commit -q --allow-empty -m 'Add nothing'");
  await app.shows(/main → origin\/main ↑1 ↓1 .*↑ [0-9a-f]{7} Add nothing/);
  app.sh("git checkout -q --detach");
  await app.shows("detached HEAD");
});

test("a symlink loop is not followed, and a folder that is made again is watched again", async () => {
  const app = await open(repo("base; mkdir d; ln -s .. d/loop; ci"));
  for (const name of ["a", "b", "c"]) {
    app.sh(`echo ${name} >${name}; git add ${name}`);
    await app.shows(`A ${name}`);
  }
  app.sh("rm -r d; mkdir d");
  await app.shows("D loop d/");
  app.sh("touch d/again");
  await app.shows("? again d/");
});

test.runIf(holdsAnyBytes)("a tree with a folder whose name is not UTF-8 is watched too", async () => {
  const app = await open(
    repo(String.raw`new; for i in {1..100} $'caf\xe9'; do mkdir -p z/$i; echo 1 >z/$i/f; done; ci`),
  );
  app.sh("echo 2 >z/99/f");
  await app.shows("M f z/99/");
  app.sh(String.raw`echo 2 >z/$'caf\xe9'/f`);
  await app.shows("Unstaged 2");
});

test("when the system refuses a watch, it polls and says so", async () => {
  const tooDeep = "(for i in {1..25}; do mkdir $(printf %0200d 0); cd 0*; done)";
  const app = await open(repo(`base; ${tooDeep}`));
  onTestFinished(() => void app.sh("rm -r 0*"));
  await app.shows(/Polling for changes, as watching failed: cannot use .*: the name is too long/);
  app.sh("echo x >>f");
  await app.shows("M f");
});

test("background reads never write the index, even when its file times are stale", async () => {
  const app = await open(repo("base; seq 3 >g; ci; touch -t 200101010000 f; echo x >>g"));
  const stamp = () => statSync(`${app.dir}/.git/index`).ctimeMs;
  const before = stamp();
  await app.shows(/M g \+1.* \+ x/);
  app.sh("echo y >>g");
  await app.shows(/M g \+2.* \+ y/);
  expect(stamp()).toBe(before);
  await app.press("R");
  expect(stamp()).not.toBe(before);
});

test("the user's own git never meets a lock of ours", async () => {
  const app = await open(repo("base"));
  const script = "set -e; for i in {1..60}; do echo $i >>f; git add f; git reset -q; done; touch finished";
  const failure = await new Promise((resolve) => execFile("bash", ["-c", script], { cwd: app.dir }, resolve));
  expect(failure).toBeNull();
  await app.shows("? finished");
});

test("a repository that cannot be read says so, and recovers", async () => {
  const app = await open(repo("base; touch u"));
  app.sh("cp .git/index ../index; echo junk >.git/index");
  await app.shows("Cannot read the repository");
  app.sh("mv ../index .git/index");
  await expect.poll(app.words).not.toContain("Cannot read");
});

test("after a storm of files, the board is right and still follows", async () => {
  const app = await open(repo("base; echo node_modules >.git/info/exclude"));
  app.sh(
    "mkdir -p node_modules/p{1..200} out; touch u{1..1500} node_modules/p{1..200}/index.js out/{1..300}",
  );
  await app.shows("Untracked 1501");
  app.sh("rm u*; echo x >>f");
  await app.shows(/Untracked 1 .* Unstaged 1 /);
});

test("a folder that appears among hundreds of files is watched too", async () => {
  const app = await open(repo("base; git config status.showUntrackedFiles all"));
  app.sh("touch u{1..600}; mkdir -p a/b; touch v{1..100}");
  await app.shows("Untracked 700");
  app.sh("touch a/b/new");
  await app.shows("? new a/b/");
});

test("when status is slow, git's own remedies that are not yet in use are suggested", async () => {
  const monitor = `printf '#!/bin/sh\\nsleep 1; exit 1' >.git/slow; chmod +x .git/slow; git config core.fsmonitor .git/slow`;
  const app = await open(repo(`base; ${monitor}`));
  await app.shows("can speed it up: core.untrackedCache, core.sparseCheckout.");
  expect(app.read(".git/config")).not.toContain("untrackedCache");
});
