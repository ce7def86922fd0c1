import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { PROGRAM, repo } from "../support/repo.js";
import { arrow } from "../support/arrows.js";
import { inTerminal } from "../support/terminal.js";

const GC = "git reflog expire --expire=now --expire-unreachable=now HEAD; git gc -q --prune=now";

test.each([
  ["stage", "base; echo 1 >>f; git add f; echo 2 >>f", "a"],
  ["unstage a version that is only in the index", "base; echo precious >n; git add n; rm n", "lu"],
  ["unstage a version that was edited back", "base; echo precious >>f; git add f; seq 20 >f", "lu"],
  ["discard", "base; git config core.autocrlf true; printf 'a\\r\\nb\\n\\xe9' >f; chmod 750 f", "dy"],
  ["stash under autocrlf, keeping the index", "base; git config core.autocrlf true; git mv f g", "Sk"],
  ["discard what is staged", "base; git mv f g; echo x >>g; git add g; echo y >>g", "ldy"],
  ["discard a deletion", "base; rm f", "dy"],
  ["discard a change of type", "base; rm f; ln -s nowhere f", "dy"],
  ["discard a staged file before the first commit", "new; echo 1 >a; git add a", "dy"],
  [
    "delete a folder",
    "base; mkdir -p d/e; echo 1 >d/e/a; ln -s ../f d/link; : >d/empty; chmod 600 d/e/a",
    "dy",
  ],
  ["delete an intent-to-add file", "base; echo precious >n; chmod +x n; git add -N n", "dy"],
  ["stage an intent-to-add file that is gone", "base; echo 1 >n; git add -N n; rm n", "a"],
  [
    "stage a folder in a file's place",
    "base; rm f; mkdir f; echo 1 >f/new; git config status.showUntrackedFiles all",
    "ja",
  ],
  ["stash", "base; echo 1 >>f; git add f; echo 2 >>f; touch u", "Su"],
  [
    "stash over an edit that git was told not to see",
    "base; touch g; ci; git update-index --assume-unchanged g; echo hidden >g; echo 1 >>f",
    "Sty",
  ],
  [
    "commit in a SHA-256 repository",
    "git init -q --object-format=sha256 w; cd w; touch a; ci; echo 1 >a; git add a",
    "cm\r",
  ],
  ["stash in a merge", "conflict; echo r >f; git add f", "St"],
  ["pop", "base; echo 1 >>f; touch u; git stash -qum 'the message'", "p"],
  ["pop onto a staged rename", "base; echo x >>f; git stash -q; git mv f g", "p"],
  ["pop onto a renamed file", "base; echo x >>f; git stash -q; git mv f g; ci", "p"],
  [
    "drop from the middle",
    'base; for n in 1 2 3; do echo $n >f; touch u$n; git stash -qum "entry $n"; done',
    "jdy",
  ],
  ["mark resolved", "conflict; echo r >f", "a"],
  ["take theirs", "conflict; echo half done >>f", "\rt"],
  ["abort a merge", "conflict; echo half done >>f", "May"],
  [
    "abort a rebase",
    "diverge; echo 1 >g; ci; git checkout -q o; git rebase main; echo half done >>f; echo mine >>g",
    "May",
  ],
  ["commit", "base; echo 1 >>f; git add f; echo 2 >>f", "cmessage\r"],
  ["make the first commit", "new; echo 1 >a; git add a", "cmessage\r"],
  ["commit a merge", "conflict; echo r >f; git add f", "c\r"],
  ["amend", "base; echo 1 >>f; git add f", "C more\r"],
  ["rename", "base; echo 1 >>f", "m\x15d/g\r"],
  ["remove", "base; echo 1 >>f; git add f; echo 2 >>f", "xdy"],
  ["stop tracking", "base; echo 1 >>f; git add f; echo 2 >>f", "xs"],
  ["ignore", "base; touch u", "in"],
  ["ignore privately, in a worktree", "base; git worktree add -q ../wt; cd ../wt; touch u", "iN"],
  ["discard lines", "base; rewrite '1d;$d' f", "\rdy"],
])("%s is undone and redone exactly, across a restart and a gc", async (_name, recipe, keys) => {
  const app = await open(repo(recipe));
  const state = () => ({
    ...app.everything(),
    state: app.sh(`cd "$(git rev-parse --git-dir)"; ls -d MERGE_HEAD rebase-merge/* 2>&- || true`),
  });
  const before = state();
  await app.press(...keys);
  const after = state();
  expect(after).not.toEqual(before);
  await app.close();
  app.sh(GC);
  const restarted = await open(app);
  await restarted.press("z");
  expect(state()).toEqual(before);
  app.sh(GC);
  await restarted.press("Z");
  expect(state()).toEqual(after);
  expect(app.git("fsck --no-dangling --no-progress 2>&1 | grep -v ^notice || true")).toBe("");
});

test("undo animates, back out of Discarded", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("d", "y", "z");
  expect(app.screen()).toMatch(arrow.fromBin("M f"));
  expect(app.words()).toContain("Undid: git restore f");
  expect(app.status()).toBe(" M f\n");
});

test.each(["dy", "s", "St"])("a folder in a deleted file's place is not destroyed by %s", async (keys) => {
  const app = await open(repo("base; rm f; mkdir f; echo precious >f/new"));
  await app.press(keys.replace("y", ""));
  expect(app.words()).toContain("Git would delete f/new to bring f back");
  expect(app.read("f/new")).toBe("precious\n");
});

test("a file in a deleted folder's place is not destroyed either", async () => {
  const app = await open(repo("new; mkdir d; echo 1 >d/f; ci; rm -r d; echo precious >d"));
  await app.press("j", "d");
  expect(app.words()).toContain("Git would delete d to bring d/f back");
  expect(app.read("d")).toBe("precious\n");
});

test("deleting many files says delete, with their count, their names and the repository", async () => {
  const app = await open(repo("new; mkdir docs; echo thesis >docs/t.txt; echo x >photo"));
  await app.press("v", "j", "v", "r");
  expect(app.words()).toContain("no copy of an untracked file to restore");
  await app.press("d");
  expect(app.words()).toContain(`Delete 2 files? photo docs/t.txt In ${app.dir}`);
  await app.press("Enter");
  expect(app.status()).toBe("?? docs/t.txt\n?? photo\n");
  await app.press("d", "y");
  expect(app.sh("ls")).toBe("");
});

test("discarding in Unstaged keeps what is staged", async () => {
  const app = await open(repo("base; echo keep >>f; git add f; echo drop >>f"));
  await app.press("d", "y");
  expect([app.status(), app.read("f").slice(-5)]).toEqual(["M  f\n", "keep\n"]);
});

test("ignored files and nested repositories in a folder are neither deleted nor staged", async () => {
  const app = await open(
    repo("base; mkdir d; echo x >d/u; echo s >d/.env; echo .env >.git/info/exclude; git init -q d/inner"),
    { width: 120 },
  );
  await app.press("a");
  expect(app.git("ls-files d")).toBe("d/u\n");
  expect(app.row("inner/")).toBeDefined();
  await app.press("u", "d");
  expect(app.words()).toMatch(/Delete d\/u\? The nested repository d\/inner\/ is left alone/);
  await app.press("y", "g", "Enter", "j");
  expect(app.row("inner/")).toContain("(nested repository)");
  await app.press("d");
  expect(app.words()).toContain("never deleted from here");
  expect(app.sh("ls -A d d/inner")).toBe("d:\n.env\ninner\n\nd/inner:\n.git\n");
});

test("an intent-to-add file is a new unstaged file, which cannot be stashed and is deleted by name", async () => {
  const app = await open(repo("base; echo precious >n; git add -N n"));
  expect(app.cells("A n")).toEqual(["", "A n", ""]);
  await app.press("s");
  expect(app.words()).toContain("git add -N");
  await app.press("d");
  expect(app.words()).toContain("Delete n?");
  await app.press("y", "z");
  expect([app.status(), app.read("n")]).toEqual([" A n\n", "precious\n"]);
});

test("a question checks its targets again, and takes no file that came later", async () => {
  const app = await open(repo("base; mkdir d; echo 1 >d/a; echo x >>f"));
  await app.press("d");
  app.sh("echo later >d/b");
  await app.press("y");
  expect(app.sh("ls d")).toBe("b\n");
  await app.press("G", "d");
  app.sh("echo later >>f");
  await app.press("y");
  expect(app.words()).toContain("changed while you were deciding");
  expect(app.read("f")).toMatch(/x\nlater\n$/);
});

test("undo asks before it replaces later work, and redo brings that work back even after other actions", async () => {
  const app = await open(repo("base; echo first >f; touch u"));
  await app.press("d", "y");
  app.sh("echo later >f");
  await app.press("z");
  expect(app.words()).toContain('These have changed since "git restore f": f');
  await app.press("n");
  expect(app.read("f")).toBe("later\n");
  await app.press("z", "y");
  expect(app.read("f")).toBe("first\n");
  await app.press("G", "a", "Z");
  expect(app.read("f")).toBe("later\n");
});

test("undo saves a folder that has since taken a file's place", async () => {
  const app = await open(repo("base; echo old >u"));
  await app.press("d", "y");
  app.sh("mkdir u; echo later >u/inside");
  await app.press("z", "y");
  expect(app.read("u")).toBe("old\n");
  await app.press("Z");
  expect(app.read("u/inside")).toBe("later\n");
});

test("undo never writes through a symlink that has taken a folder's place", async () => {
  const app = await open(repo("base; mkdir d ../outside; echo old >d/a; echo theirs >../outside/a"));
  await app.press("d", "y");
  app.sh("ln -s ../outside d");
  await app.press("z", "y");
  expect([app.read("d/a"), app.read("../outside/a")]).toEqual(["old\n", "theirs\n"]);
});

test("the journal is private, versioned, and invisible to git", async () => {
  const app = await open(
    repo("base; git init -q --bare ../mirror; echo 1 >f; git stash -q; mkdir -m 700 d; echo secret >d/u"),
  );
  await app.press("d", "y", "d", "y");
  expect(
    app.sh(
      "find .git/stages -perm -g=r -o -perm -o=r -o -perm -g=w -o -perm -o=w -o -perm -g=x -o -perm -o=x",
    ),
  ).toBe("");
  expect(app.sh("cat .git/stages/undo/1.*/record.json")).toMatch(/^\{"version":2,/);
  app.git("push -q --mirror ../mirror");
  expect(
    app.sh("git log --all --format=%s; git stash list; git -C ../mirror for-each-ref --format='%(refname)'"),
  ).toBe("c\nrefs/heads/main\n");
  await app.press("z", "z");
  expect(statSync(`${app.dir}/d`).mode & 0o777).toBe(0o700);
});

test("if saving fails, nothing is done", async () => {
  const project = repo("base; head -c 3000000 /dev/urandom >big");
  const limited = `ulimit -f 1000; exec ${process.execPath} ${PROGRAM}`;
  const terminal = inTerminal(project, { command: ["bash", "-c", limited], cols: 120 });
  terminal.type("d");
  await terminal.confirm("Delete big?");
  await terminal.shows("Nothing was done, because it could not be saved for undo first: cannot");
  expect([project.status(), project.sh("ls .git/stages/undo")]).toEqual(["?? big\n", ""]);
});

test("past the size limit, the question says that it cannot be undone", async () => {
  const app = await open(repo("base; hollow 3072 big"));
  await app.press("d");
  expect(app.words()).toContain(
    "This cannot be undone: it touches 3 GB, and undo saves at most 2 GB. Not saved: big. Delete big?",
  );
  await app.press("y", "z");
  expect(app.words()).toContain("nothing to undo");
  expect(app.status()).toBe("");
});

test("entries are kept for thirty days", async () => {
  const first = await open(repo("base; touch a b c"));
  await first.press("ajaja");
  const daysAgo = (days) =>
    new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 16).replace(/\D/g, "");
  first.sh(`cd .git/stages/undo; touch -t ${daysAgo(31)} 1.*; touch -t ${daysAgo(29)} 2.*`);
  first.stages(["undo"]);
  expect(first.stages(["undo", "--list"]).stdout).toMatch(
    /^3 {2}[-\d]+ [:\d]+ {2}git add c {2}\(undone\)\n2 .* git add b\n$/,
  );
});

test("the command line undoes and redoes, and off a terminal will not replace later work unasked", async () => {
  const app = await open(repo("base; echo first >f"));
  await app.press("d", "y");
  app.sh("echo later >f");
  expect(app.stages(["undo"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("git stages --yes undo"),
  });
  expect(app.read("f")).toBe("later\n");
  expect(app.stages(["--yes", "undo"]).stdout).toContain("Undid: git restore f");
  expect(app.read("f")).toBe("first\n");
  expect(app.stages(["undo"])).toMatchObject({ code: 1, stderr: "git stages: There is nothing to undo.\n" });
  expect(JSON.parse(app.stages(["--json", "redo", "1"]).stdout).after.unstaged).toEqual([
    { path: "f", change: "modified" },
  ]);
  expect(app.read("f")).toBe("later\n");
});

test("a damaged entry or copy is named, changes nothing, and does not block older entries", async () => {
  const app = await open(repo("base; echo 1 >a; echo 2 >b; echo 3 >c"));
  await app.press("d", "y", "d", "y", "d", "y");
  app.sh("echo '{' >.git/stages/undo/3.3.done/record.json; echo X >$(grep -lx 2 .git/stages/store/*)");
  await app.press("z");
  expect(app.words()).toContain("Undo entry 3 is damaged");
  await app.press("z");
  expect(app.words()).toContain("The saved copy of b is damaged");
  app.stages(["undo", "1"]);
  expect(app.status()).toBe("?? a\n");
});

test("an entry from a newer release is left as it is", async () => {
  const app = await open(repo("base; touch a"));
  await app.press("a");
  app.sh(`echo '{"version":3}' >.git/stages/undo/1.1.done/record.json`);
  await app.press("z");
  expect(app.words()).toContain("from a newer git stages");
  expect(app.sh("ls .git/stages/undo")).toBe("1.1.done\n");
});

test("several instances at once keep one sound journal", async () => {
  const project = repo("base; for n in {1..6}; do echo $n >a$n; echo $n >b$n; done");
  const before = project.everything();
  const apps = [await open(project), await open(project)];
  await Promise.all(apps.map((app, at) => app.press("/", "ab"[at], "Enter", ..."dy".repeat(6))));
  expect(project.status()).toBe("");
  const undo = () =>
    promisify(execFile)(process.execPath, [PROGRAM, "undo"], { cwd: project.dir }).catch(() => undefined);
  // A board may also record what the other deleted as a loss, which a bare undo passes over.
  while (project.status().split("\n").length <= 12) await Promise.all([undo(), undo(), undo()]);
  expect(project.everything()).toEqual(before);
});

test.each([
  ["lost", "rm .git/stages/last-turn"],
  ["garbled", "printf '1\\0x' >.git/stages/last-turn"],
  ["left behind by a power cut", "printf 1 >.git/stages/last-turn"],
])("actions keep their order when the turn counter is %s", async (_name, damage) => {
  const app = await open(repo("base; touch a b c d"));
  await app.press("a", "j", "a");
  app.sh(damage);
  expect(app.stages(["add", "d"]).code).toBe(0);
  await app.press("j", "a");
  expect(app.sh("ls .git/stages/undo")).toBe("1.1.done\n2.2.done\n3.3.done\n4.4.done\n");
  await app.press("z");
  expect(app.status()).toBe("A  a\nA  b\nA  d\n?? c\n");
});

test("git's own bookkeeping is not mistaken for later work", async () => {
  const app = await open(repo("conflict; echo r >f; git add f"));
  const start = app.everything();
  await app.press("S", "t", "p", "z", "z");
  expect(app.everything()).toEqual(start);
});
