import { expect, test } from "vitest";
import { readTransition } from "../../src/git/evidence.js";
import { findRepo, startFolder } from "../../src/git/repo.js";
import { readLine, write } from "../../src/git/run.js";
import { gitOnTerminal } from "../../src/git/spawn.js";
import { readSnapshot } from "../../src/git/status.js";
import { at, repo } from "../support/repo.js";

test("git runs from the top while the start folder is gone, and from that folder once it is back", async () => {
  const found = await findRepo(repo("base; git switch -c t; mkdir d; touch d/g; ci; cd d").dir);
  const where = async () => [
    found.prefix,
    await readLine(startFolder(found), ["rev-parse", "--show-prefix"]),
  ];
  at(found.top).sh("git switch -q main");
  expect(await where()).toEqual(["", ""]);
  at(found.top).sh("git switch -q t");
  expect(await where()).toEqual(["d/", "d/"]);
});

test.each([
  ["."],
  ["*.c"],
  ["../f"],
  [":!a.c"],
  [":(literal)a.c"],
  [":/f"],
  [":(top,icase)F"],
  [".", ":^*.h"],
  [":(glob)**/b.?"],
])("the pathspecs %j keep their meaning when the folder they were typed in goes", async (...showOnly) => {
  const project = repo(
    "base; mkdir 'd[1]' d1; touch {'d[1]',d1,.}/{a.c,b.h}; ci; git rm -r --cached .; rm -r -- f d1 *.?; cd 'd[1]'; rm *",
  );
  const found = await findRepo(project.dir);
  const shown = async () =>
    (await readSnapshot(found, { showOnly })).changes.filter(({ hidden }) => !hidden).map(({ path }) => path);
  const before = await shown();
  project.sh('rmdir "$PWD"');
  expect(before).not.toEqual([]);
  expect(await shown()).toEqual(before);
});

test("when git's folder is removed, nothing runs in the repository around it", async () => {
  const inner = repo("base; git init inner; cd inner; touch n");
  const found = await findRepo(inner.dir);
  inner.sh("rm -rf .git");
  const sentence = `git's own folder, ${inner.dir}/.git, was removed or emptied.`;
  await expect(readSnapshot(found)).rejects.toThrow(sentence);
  await expect(write(found, ["add", "n"])).rejects.toThrow(sentence);
  await expect(gitOnTerminal(found, ["add", "n"])).rejects.toThrow(sentence);
  expect(inner.status()).toBe("?? n\n");
});

test("when the worktree is removed, the failure names it", async () => {
  const linked = repo("base; git worktree add ../l; cd ../l");
  const found = await findRepo(linked.dir);
  linked.sh("git worktree remove .");
  await expect(readSnapshot(found)).rejects.toThrow(`the folder ${linked.dir} is no longer there.`);
});

test.each([
  ["replaced", "rm -rf .git; git init -q"],
  ["replaced by one with other commits", "rm -rf .git; git init -q; ci other"],
  ["pruned of a dropped stash entry", "git stash clear; git gc -q --prune=now"],
])("a repository that is %s is read as it now is, with no move claimed", async (_name, script) => {
  const project = repo("base; echo x >>f; git stash");
  const found = await findRepo(project.dir);
  const before = await readSnapshot(found);
  project.sh(script);
  const after = await readSnapshot(found);
  expect(after).toEqual(await readSnapshot(await findRepo(project.dir)));
  expect([after.stashes, (await readTransition(found, before, after)).moves]).toEqual([[], []]);
});
