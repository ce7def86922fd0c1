import { expect, test } from "vitest";
import { ODD_NAME } from "../support/file-system.js";
import { filesIn, repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const MIXED =
  "base; seq 3 >g; ci; echo x >>f; echo n >n; git add n; echo u >u; echo i >.git/info/exclude; echo i >i";
const json = (project, ...args) => JSON.parse(project.stages(["--json", ...args]).stdout);
const movesOf = ({ moves }) => moves.map(({ path, from, to }) => `${path} ${from}>${to}`).join(", ");
const whole = (project) => filesIn(`${project.dir}/..`, /^$/);

test.each([
  ["add u f", "f unstaged>staged, u untracked>staged"],
  ["add -f i", "i ignored>staged"],
  ["restore f", "f unstaged>discarded"],
  ["restore --staged n", "n staged>untracked"],
  ["restore --source=HEAD~ g", "g commit>unstaged"],
  ["rm -q g", "g unstaged>staged"],
  ["mv g h", "g unstaged>staged, h untracked>staged"],
  ["commit -qam c", "f unstaged>commit, n staged>commit"],
  ["clean -fq", "u untracked>discarded"],
  ["clean -fqX", "i ignored>discarded"],
  ["stash -q", "f unstaged>stash, n staged>stash"],
  ["stash -qa", "f unstaged>stash, i ignored>stash, n staged>stash, u untracked>stash"],
  ["stash -qk", "f unstaged>stash"],
  ["stash -q --staged", "n staged>stash"],
  ["reset -q --hard", "f unstaged>discarded, n staged>discarded"],
  ["reset -q HEAD~", "g commit>untracked, n staged>untracked"],
  ["checkout -q -- f", "f unstaged>discarded"],
])("%s: previewed without a trace, run as previewed, and undone", (command, moves) => {
  const project = repo(MIXED);
  const [untouched, start] = [whole(project), project.everything()];
  const preview = json(project, "-n", ...command.split(" "));
  expect([preview.dryRun, preview.exitCode, movesOf(preview)]).toEqual([true, 0, moves]);
  expect(whole(project)).toEqual(untouched);
  const real = json(project, ...command.split(" "));
  expect([real.dryRun, movesOf(real)]).toEqual([false, moves]);
  expect(project.stages(["undo"]).stderr).toBe("");
  expect(project.everything()).toEqual(start);
});

test("the table has arrows and the columns it needs, no hints, and git's own output above it", () => {
  const project = repo(MIXED);
  const { stdout } = project.stages(["commit", "-m", "Add n"]);
  expect(stdout).toMatch(
    /^\[main \w+\] Add n\n[^]*Commit 1[^]*· n ─+> · n[^]*main {2}\w{7} → \w{7} {2}forward by 1 commit\n {3}\+ \* \w+ Add n/,
  );
  expect(stdout).not.toContain("to stage");
  expect(project.stages(["-n", "restore", "f"]).stdout).toMatch(
    /^ Preview of git restore f\n[^]*Discarded 1[^]*· f ╌+> × f[^]*skip hooks and signing/,
  );
});

test("git's exit status and errors are kept", () => {
  const project = repo("base");
  expect(project.stages(["add", "missing"])).toMatchObject({
    code: 128,
    stderr: "fatal: pathspec 'missing' did not match any files\n",
  });
  expect(project.stages(["add", "--bogus"])).toMatchObject({ code: 129, stdout: "" });
  expect(project.stages(["-n", "commit", "-m", "x"]).code).toBe(1);
  expect(project.stages(["log", "--format=%s"])).toEqual({ code: 0, stdout: "c\n", stderr: "" });
});

test("-n after the command is a dry run only where git has no other meaning for it", () => {
  const project = repo(`${MIXED}; hook 'exit 1'`);
  for (const words of [
    "add -n u",
    "clean -nd",
    "stash -n",
    "reset --hard -n",
    "restore -n f",
    "commit --dry-run -m x",
  ]) {
    const { dryRun, moves } = json(project, ...words.split(" "));
    expect([words, dryRun, moves.length > 0]).toEqual([words, true, true]);
  }
  expect(json(project, "commit", "-nm", "-n")).toMatchObject({ dryRun: false, exitCode: 0 });
  expect(project.git("log -1 --format=%s")).toBe("-n\n");
});

test("an alias is previewed as what it stands for", () => {
  expect(movesOf(json(repo(`${MIXED}; git config alias.un 'restore --staged'`), "-n", "un", "n"))).toBe(
    "n staged>untracked",
  );
});

test("a preview runs no hook and no signing program", () => {
  const hooks = ["pre-commit", "post-commit", "reference-transaction", "post-index-change"].map(
    (name) => `hook "touch $PWD/../ran" ${name}`,
  );
  const project = repo(
    `${MIXED}; ${hooks.join("; ")}; git config core.hooksPath "$PWD/.git/hooks"; git config commit.gpgsign true; git config gpg.program false`,
  );
  expect(json(project, "-n", "commit", "-S").exitCode).toBe(0);
  expect(project.sh("ls ..")).toBe("w\n");
});

test.each([
  ["base", "add -p", "depends on what you type"],
  ["diverge", "rebase -i o", "depends on what you type"],
  ["diverge", "rebase --exec=true o", "runs a program"],
  ["diverge; git rebase -x 'touch ../ran' o; git add f", "rebase --continue", "runs a program"],
  ["base", "reset --novel", "--novel is not known to be safe"],
  ["base", "gc", "git gc is not known to be safe"],
  ["submodule", "rm s", "inside a submodule"],
  ["submodule", "checkout --recurse-submodules HEAD~", "inside a submodule"],
  ["base; hollow 2048 big", "add big", "more than 1 GB"],
])("after %s, a preview of %s is refused with the reason", (recipe, command, reason) => {
  const { code, stdout, stderr } = repo(recipe).stages(["-n", ...command.split(" ")]);
  expect([code, stdout]).toEqual([128, ""]);
  expect(stderr).toContain(reason);
});

test.each([
  ["a split index", "git update-index --split-index"],
  [
    "a sparse index",
    "mkdir d; touch d/x; git add d; git commit -qm d d; git sparse-checkout set --sparse-index nothing",
  ],
  ["a compressed index", "git update-index --index-version 4"],
  [
    "an index with caches",
    "git -c index.threads=2 -c core.untrackedCache=true update-index --force-write-index",
  ],
  ["core.worktree", 'git config core.worktree "$PWD"'],
  ["a linked worktree", "git stash -qu; git worktree add -q ../wt; cd ../wt; git stash pop -q --index"],
  [
    "a conditional include",
    `printf '[core]\\nexcludesFile = %s' "$PWD/../ex" >../inc; echo hidden >../ex; touch hidden; git config "includeIf.gitdir:$PWD/.path" "$PWD/../inc"`,
  ],
  [
    "a filter in the project",
    `echo 'tr a-z A-Z' >.git/up; git config filter.up.clean 'sh .git/up'; git config filter.up.smudge cat; git config filter.up.required true; echo 'u filter=up' >.git/info/attributes`,
  ],
])("with %s, a preview is right and changes nothing", (_name, setup) => {
  const project = repo(`${MIXED}; ${setup}`);
  const untouched = whole(project);
  const env = setup.includes("core.worktree") ? { GIT_DIR: `${project.dir}/.git` } : {};
  const { stdout } = project.stages(["--json", "-n", "stash", "-u"], env);
  expect(movesOf(JSON.parse(stdout))).toBe("f unstaged>stash, n staged>stash, u untracked>stash");
  expect(whole(project)).toEqual(untouched);
});

test("a preview copes with SHA-256, and with clean names of every length around the changed ones", () => {
  const project = repo(
    `git init -q --object-format=sha256 w; cd w; for n in {1..17}; do echo 1 >$(printf 'f%.0s' $(seq $n)); done; touch f${ODD_NAME}; ci; echo 2 >fffff; rm fff`,
  );
  expect(movesOf(json(project, "-n", "add", "-A"))).toBe("fff unstaged>staged, fffff unstaged>staged");
});

test("a preview carries submodules and nested repositories over", () => {
  const project = repo(
    "submodule; (cd s; echo 2 >x; ci; touch dirty); git init -q inner; (cd inner; touch y; ci)",
  );
  const untouched = whole(project);
  const preview = json(project, "-n", "add", "-A");
  expect(whole(project)).toEqual(untouched);
  expect(preview.after).toEqual(json(project, "add", "-A").after);
  expect(preview.after.staged.map(({ path }) => path)).toEqual(["inner", "s"]);
});

test("a preview names the files that would conflict, and knows of other worktrees", () => {
  const project = repo("diverge");
  expect(project.stages(["-n", "merge", "o"])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("would stop with conflicts in: f."),
  });
  project.git("worktree add -q ../wt o");
  expect(project.stages(["-n", "switch", "o"]).stderr).toMatch(
    /already (checked out|used by worktree) at '.*\/wt'/,
  );
});

test("a forced update and a rejected one are called out, with what is lost", () => {
  const project = repo("cloned; upstream 'touch a; ci theirs'; git fetch -q; touch b; ci ours");
  const remote = () => project.git("-C ../r.git log -1 --format=%s");
  for (const flags of [["-n"], []]) {
    const { code, stdout } = project.stages([...flags, "push"]);
    expect([code, remote()]).toEqual([1, "theirs\n"]);
    expect(stdout).toMatch(/main on the remote {2}\w{7} × \w{7} {2}REJECTED: non-fast-forward/);
  }
  const forced = /origin\/main .*FORCED: 1 commit lost, 1 gained\n {3}\+ \* \w+ ours\n {3}- \* \w+ theirs/;
  expect(project.stages(["push", "-nf"]).stdout).toMatch(forced);
  expect(remote()).toBe("theirs\n");
  expect(project.stages(["push", "-f"]).stdout).toMatch(forced);
  expect(remote()).toBe("ours\n");
});

test("a deleted branch comes back with undo, even after a gc", () => {
  const project = repo("diverge");
  const start = project.everything();
  expect(project.stages(["branch", "-D", "o"]).stdout).toMatch(
    / o {2}\w{7} → \(none\) {2}deleted\n {3}- \* \w+ theirs/,
  );
  project.sh("git reflog expire --expire=now --all; git gc -q --prune=now");
  project.stages(["undo"]);
  expect(project.everything()).toEqual(start);
});

test("fetch --porcelain prints each kind of update as git 2.41 does", () => {
  const project =
    repo(`cloned; cd ../other; for b in ff forced gone same strict; do git branch $b; done; git tag moved; git push -q --all; git push -q --tags
    cd ../w; git fetch -q; git branch strict; cd ../other; touch a; ci; next=$(git rev-parse HEAD); odd=$(git commit-tree -m odd HEAD^{tree})
    git push -qf origin $next:ff $odd:forced :gone $next:refs/heads/new $odd:strict $next:refs/tags/moved; cd ../w`);
  const [old, next, odd] = ["main", "ff", "forced"].map((name) =>
    project.git(`-C ../r.git rev-parse ${name}`).trim(),
  );
  const none = "0".repeat(40);
  const specs = [
    "origin",
    ...["ff", "forced", "new", "same"].map((name) => `+refs/heads/${name}:refs/remotes/origin/${name}`),
    "+refs/heads/g*:refs/remotes/origin/g*",
    "strict:strict",
    "+refs/tags/*:refs/tags/*",
  ];
  const fetch = (...flags) =>
    project.stages(["fetch", "--porcelain", "--prune", "--refmap=", ...flags, ...specs]);
  const lines = [
    `- ${old} ${none} refs/remotes/origin/gone`,
    `  ${old} ${next} refs/remotes/origin/ff`,
    `+ ${old} ${odd} refs/remotes/origin/forced`,
    `* ${none} ${next} refs/remotes/origin/new`,
    `! ${old} ${odd} refs/heads/strict`,
    `t ${old} ${next} refs/tags/moved`,
  ];
  const untouched = whole(project);
  expect(fetch("--dry-run")).toEqual({ code: 1, stdout: `${lines.join("\n")}\n`, stderr: "" });
  expect(whole(project)).toEqual(untouched);
  expect(fetch("-v").stdout).toBe(
    `${lines.toSpliced(4, 0, `= ${old} ${old} refs/remotes/origin/same`).join("\n")}\n`,
  );
  expect(project.git("rev-parse origin/ff").trim()).toBe(next);
  expect(project.stages(["fetch", "--porcelain", "origin", "ff"]).stdout).toBe(
    `* ${none} ${next} FETCH_HEAD\n`,
  );
});

test.each([
  "restore f",
  "clean -f",
  "reset --hard",
  "rm -f f",
  "checkout -- f",
  "stash drop",
  "stash clear",
  "stash --all",
  "restore --source=HEAD~ f",
])("on a terminal, %s shows its preview and asks", async (command) => {
  const project = repo(`base; echo 1 >>f; ci; echo s >>f; git stash -q; echo x >>f; echo u >u`);
  const start = project.everything();
  const terminal = inTerminal(project, { args: command.split(" "), rows: 40 });
  await terminal.shows(/Preview of git[^]*You can undo this\.\nrun\? \[y\/N\]/);
  terminal.type("\r");
  expect((await terminal.exited).exitCode).toBe(1);
  expect(project.everything()).toEqual(start);
});

test.each([
  ["true", ["--yes", "restore", "f"]],
  ["git config stages.confirm false", ["restore", "f"]],
  ["git add f; git checkout -qb o", ["checkout", "main"]],
])("after %s, %j does not ask", async (setup, args) => {
  const project = repo(`base; echo x >>f; ${setup}`);
  expect((await inTerminal(project, { args }).exited).exitCode).toBe(0);
  project.stages(["undo"]);
  expect(project.read("f")).toMatch(/x\n$/);
});

test("after a preview on a terminal it offers to run, and interactive commands get the terminal", async () => {
  const project = repo("base; touch u; rewrite '1d;$d' f");
  const offered = inTerminal(project, { args: ["-n", "add", "u"] });
  await offered.shows(/Run git add u\?[^]*\[y\/N\]/);
  offered.type("y\r");
  await offered.shows(/· u ─+> A u/);
  const picking = inTerminal(project, { args: ["add", "-p"], rows: 50, cols: 100 });
  await picking.shows("(1/2) Stage this hunk");
  picking.type("y\rn\r");
  await picking.shows(/M f ─+part─+> M f/);
  expect(project.status()).toBe("MM f\nA  u\n");
});

test("Ctrl-C during a preview removes its scratch folder", async () => {
  const project = repo(
    `base; mkdir ../tmp; touch u; echo 'u filter=slow' >.git/info/attributes; git config filter.slow.clean 'touch ../started; read -r x </dev/tty'`,
  );
  const terminal = inTerminal(project, {
    args: ["-n", "add", "u"],
    env: { TMPDIR: `${project.dir}/../tmp` },
  });
  await expect.poll(() => project.sh("ls ..")).toContain("started");
  expect(project.sh("ls ../tmp")).toContain("git-stages-preview-");
  terminal.type("\x03");
  expect((await terminal.exited).exitCode).toBe(130);
  expect(project.sh("ls ../tmp")).toBe("");
});

test("undoing a commit leaves alone an edit that was made while its message was being written", () => {
  const project = repo(
    "base; touch g; ci; echo x >>f; git add f; git config core.editor 'echo meanwhile >g; echo message >'",
  );
  expect(project.stages(["commit"]).code).toBe(0);
  expect(project.stages(["undo"]).code).toBe(0);
  expect([project.status(), project.read("g")]).toEqual(["M  f\n M g\n", "meanwhile\n"]);
});
