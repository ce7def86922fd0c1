import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

test.each([
  ["a", /M f ╌+>.· f/, "M  f\n"],
  ["s", /┌╌+›M f[^]*└>· WIP/, ""],
  ["\ra", /M f ╌+part╌+>.· f/, "MM f\n"],
])("n previews %j as a dashed arrow, and Enter runs it", async (keys, arrow, status) => {
  const app = await open(repo("base; rewrite '1d;$d' f"));
  await app.press("n", ...keys);
  expect(app.screen()).toMatch(arrow);
  expect(app.words()).toContain("(preview)");
  expect([app.status(), app.git("stash list")]).toEqual([" M f\n", ""]);
  await app.press("Enter");
  expect(app.status()).toBe(status);
});

test("a previewed deletion deletes nothing, can be cancelled, and still asks", async () => {
  const app = await open(repo("base; echo keep >u"));
  await app.press("n", "d", "Esc");
  expect(app.screen()).not.toContain("╌");
  await app.press("n", "d", "Enter");
  expect(app.words()).toContain("Delete u?");
  expect(app.read("u")).toBe("keep\n");
});

test("a preview that has gone stale does not run", async () => {
  const app = await open(repo("base; touch a"));
  await app.press(":", "add .", "Enter");
  app.sh("touch later");
  await app.press("Enter");
  expect(app.words()).toContain("changed while you were deciding");
  expect(app.git("diff --cached")).toBe("");
});

test("the prompt takes quoting and no shell, previews, runs, and remembers", async () => {
  const app = await open(repo("base; touch 'a b' '$HOME'"));
  await app.press(":", "add f; rm f", "Enter");
  expect(app.words()).toContain("There is no shell here");
  await app.press(":", `git add "a b" $HOME`, "Enter");
  expect(app.row("a b")).toMatch(/╌>/);
  await app.press("Enter");
  expect(app.status()).toBe('A  $HOME\nA  "a b"\n');
  await app.close();
  const again = await open(app);
  await again.press(":", "Up", "Up");
  expect(again.words()).toContain("> add f; rm f");
});

test("Tab completes commands, paths and branches", async () => {
  const app = await open(repo("diverge; touch 'my notes' mine"));
  await app.press(":", "res", "Tab");
  expect(app.words()).toContain("restore reset");
  await app.press("\x15ad", "Tab", "my", "Tab", "Enter", "Enter");
  expect(app.status()).toBe('A  "my notes"\n?? mine\n');
  await app.press(":", "merge o", "Tab");
  expect(app.words()).toContain("> merge o ");
});

test("a typed command shows its refs and conflicts first, asks before destroying, and is undone", async () => {
  const app = await open(repo("diverge"));
  await app.press(":", "merge o", "Enter");
  expect(app.words()).toContain("would stop with conflicts in: f");
  app.sh("echo x >>f");
  await app.press("Esc", ":", "reset --hard HEAD~", "Enter");
  expect(app.words()).toMatch(/main \w{7} → \w{7} 1 commit lost - \* \w+ ours/);
  const start = app.everything();
  await app.press("Enter");
  expect(app.words()).toContain("deletes work that is in no commit: f");
  await app.press("y");
  expect(app.git("log --format=%s")).toBe("c\n");
  await app.press("z");
  expect(app.everything()).toEqual(start);
});

test("f, F and P fetch, pull and push, and a missing upstream is offered", async () => {
  const app = await open(repo("cloned; upstream 'touch a; ci theirs'"));
  await app.press("f");
  expect(app.words()).toMatch(/↓1.*origin\/main \w{7} → \w{7} forward by 1 commit \+ \* \w+ theirs/);
  await app.press("F");
  expect(app.git("log -1 --format=%s")).toBe("theirs\n");
  app.sh("git checkout -qb topic; touch b; ci ours");
  await app.shows("topic");
  await app.press("P");
  expect(app.words()).toContain("topic has no upstream");
  await app.press("Enter");
  expect([app.git("-C ../r.git log -1 --format=%s topic"), app.git("rev-parse --abbrev-ref @{u}")]).toEqual([
    "ours\n",
    "origin/topic\n",
  ]);
});

test("a remote's password prompt gets the real terminal", async () => {
  const ssh = `printf '#!/bin/sh\\nprintf "Password: " >/dev/tty; read -r p </dev/tty; exec git upload-pack ../r.git\\n' >../ssh; chmod +x ../ssh`;
  const project = repo(
    `cloned; upstream 'touch a; ci theirs'; ${ssh}; git config core.sshCommand ../ssh; git config ssh.variant simple; git remote set-url origin local:r`,
  );
  const terminal = inTerminal(project);
  terminal.type("f");
  await terminal.shows("Password:");
  terminal.type("secret\r");
  await terminal.shows(/↓1[^]*forward by 1 commit/);
});

test("a command that only prints waits to be read", async () => {
  const terminal = inTerminal(repo("base; git commit -q --allow-empty -m 'Read me'"), {
    env: { GIT_PAGER: "cat" },
  });
  await terminal.shows("Untracked");
  terminal.type(":log\r");
  await terminal.shows(/ {4}Read me[^]*Press Enter/);
  terminal.type("\r");
  await terminal.shows("Untracked");
});

test("nothing uses the network unasked", async () => {
  const project = repo("cloned; echo x >>f");
  const app = await open(project, { env: { GIT_TRACE: `${project.dir}/../trace` } });
  await app.press("R", "a", "n", "u", "Enter", "z", "c", "m", "Enter");
  expect(app.words()).toContain("↑1");
  expect(app.read("../trace")).toContain("git status");
  expect(app.read("../trace")).not.toMatch(/git[ -](fetch|push|pull|ls-remote|upload-pack|remote)/);
});

test("a typed command that takes ignored files is previewed and reported with them", async () => {
  const app = await open(repo("base; echo '*.o' >.git/info/exclude; echo d >a.o"));
  await app.press(":", "clean -fx", "Enter");
  expect(app.words()).toContain("It would move 1 file to Discarded");
  await app.press("Enter");
  expect(app.words()).toContain("deletes work that is in no commit: a.o");
  await app.press("y");
  expect([app.words(), app.sh("ls")]).toEqual([expect.stringContaining("Deleted a.o"), "f\n"]);
  await app.press("z");
  expect(app.read("a.o")).toBe("d\n");
});

test("a preview names a whole folder, and does not count it as one file", async () => {
  const app = await open(repo("base; mkdir d; touch d/a d/b"));
  await app.press(":", "clean -fd", "Enter");
  expect(app.words()).toContain("It would move d/ to Discarded");
});

test("Tab offers branches, commits and remotes only where the command takes them", async () => {
  const app = await open(repo("cloned; git branch topic; touch g; ci Second; touch tool"));
  const id = app.git("rev-parse --short=7 HEAD").trim();
  await app.press(":");
  for (const [typed, completed] of [
    ["add to", "add tool"],
    ["switch to", "switch topic"],
    ["log main..to", "log main..topic"],
    ["checkout main -- to", "checkout main -- tool"],
    ["restore -s to", "restore -s topic"],
    ["push o", "push origin"],
    [`commit --fixup=${id.slice(0, 5)}`, `commit --fixup=${id}`],
    [`show ${id.slice(0, 5)}`, `show ${id}`],
  ]) {
    await app.press(`\x15${typed}`, "Tab");
    expect(app.state().dialog.field.before).toBe(`${completed} `);
  }
  await app.press("\x15revert ", "Tab");
  expect(app.words()).toContain(`${id} (Second)`);
});

test.each([
  ["rebase o", "1 commit replayed"],
  ["reset --soft HEAD~", "1 commit taken back"],
  ["reset HEAD~", "1 commit taken back"],
  ["commit --amend -m other", "1 commit amended"],
  ["reset --hard o", "1 commit lost"],
  ["branch -f o main", "1 commit left on another branch or tag"],
])("%s says: %s", async (command, verdict) => {
  const app = await open(
    repo("base; git switch -qc o; touch o; ci; git tag kept; git switch -q main; touch m; ci"),
  );
  await app.press(":", command, "Enter");
  expect(app.words()).toMatch(new RegExp(`\\w{7} → \\w{7} ${verdict} [-+]`));
});

test.each([
  ["reset -q HEAD~", "1 commit taken back"],
  ["reset -q --hard HEAD~", "1 commit lost"],
  ["rebase -q o", "1 commit replayed"],
])("%s, run elsewhere, says: %s", async (command, verdict) => {
  const app = await open(
    repo("base; git switch -qc o; touch o; ci; git switch -q main; touch m; echo x >>f; ci"),
  );
  app.sh(`git ${command}`);
  await app.shows(verdict);
});

test.each([
  ["fixup", "1 commit replayed, 1 commit folded in"],
  ["drop", "1 commit lost"],
])("a rebase whose plan says %s ends with: %s", async (verb, verdict) => {
  const app = await open(
    repo("base; echo 1 >a; GIT_AUTHOR_DATE=2020-01-01T12:00 ci first; echo 2 >b; ci second"),
  );
  app.sh(`GIT_SEQUENCE_EDITOR="rewrite 2s/^pick/${verb}/" git rebase -qi HEAD~2`);
  await app.shows(new RegExp(`→ \\w+ ${verdict} `));
});
