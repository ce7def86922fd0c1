import { dirname } from "node:path";
import { expect, test } from "vitest";
import { at, repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

test("the board carries on when its start folder goes, and recovers when the repository is made anew", async () => {
  const project = repo("base; git switch -c t; mkdir d; touch d/g; ci; cd d");
  const top = at(dirname(project.dir));
  const terminal = inTerminal(project);
  await terminal.shows("Unstaged 0");
  top.sh("git switch -q main; echo x >>f; mkdir n; touch n/u");
  await terminal.shows(/Untracked 1\b.*Unstaged 1\b/s);
  terminal.type("A");
  await expect.poll(top.status).toBe("M  f\nA  n/u\n");
  await terminal.shows("Staged 2");
  top.sh("rm -rf .git");
  await terminal.shows("Cannot read the repository: git's own folder");
  top.sh("git init -q");
  await terminal.shows("Untracked 2");
  terminal.type("A");
  await expect.poll(top.status).toBe("A  f\nA  n/u\n");
  await terminal.shows("Staged 2");
  expect(terminal.screen()).not.toMatch(/Cannot read|Polling/);
});

test("the board says that its worktree was removed, and recovers when it is added again", async () => {
  const linked = repo("base; git worktree add ../l; cd ../l");
  const main = at(`${dirname(linked.dir)}/w`);
  const terminal = inTerminal(linked, { cols: 160 });
  await terminal.shows("Unstaged 0");
  main.sh("git worktree remove ../l");
  await terminal.shows(/Cannot read the repository: (the folder .* is no longer there|git's own folder)/);
  main.sh("git worktree add -q ../l l; echo x >>../l/f");
  await terminal.shows("Unstaged 1");
  terminal.type("A");
  await expect.poll(linked.status).toBe("M  f\n");
  expect(terminal.screen()).not.toContain("Cannot read");
});
