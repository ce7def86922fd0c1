import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { ODD_NAME } from "../support/file-system.js";
import { repo } from "../support/repo.js";

/** Lines 1 and 10 conflict, and line 20 merges cleanly. */
const SIDES = `git switch -qc t; rewrite '1s/1/T1/;10s/10/T10/;20s/20/clean/' *; ci theirs
  git switch -q main; rewrite '1s/1/M1/;10s/10/M10/' *; ci ours`;
const TWO = `base; ${SIDES}; git merge t`;
const changed = (content) => content.split("\n").filter((line) => /[^\d\r]/.test(line));

test("each conflict has its own choice, cleanly merged lines stay, and the merge goes on", async () => {
  const app = await open(repo(TWO), { width: 80, height: 24 });
  const start = app.everything();
  await app.press("Enter", "Enter");
  expect(app.everything()).toEqual(start);
  expect(app.words()).toMatch(/f: conflict 1 of 2.*ours: main ─+ ┃ M1 theirs: t ─+ ┃ T1 base: .* ┃ 1 /);
  await app.press("ot");
  expect(app.words()).toContain("Stage it and continue the merge?");
  await app.press("y");
  expect(changed(app.git("show HEAD:f"))).toEqual(["M1", "T10", "clean"]);
  expect([app.git("log -1 --format=%B").trim(), app.status()]).toEqual(["Merge branch 't'", ""]);
  expect(app.words()).toContain("Finished the merge.");
});

test("each choice can be undone, and the conflict comes back into view", async () => {
  const app = await open(repo(TWO));
  const start = app.everything();
  await app.press("Enter", "j", "b", "t", "n");
  expect([changed(app.read("f")), app.status()]).toEqual([["T1", "M10", "T10", "clean"], "UU f\n"]);
  await app.press("zz");
  expect(app.everything()).toEqual(start);
  expect(app.words()).toContain("conflict 2 of 2");
});

test("the choices for the whole file say so, and Enter takes none of them", async () => {
  const app = await open(repo(TWO));
  await app.press("Enter", "w", "Enter", "Enter");
  expect([app.words(), app.status()]).toEqual([
    expect.stringContaining("take the whole file from ours: main"),
    "UU f\n",
  ]);
  await app.press("Down", "Enter");
  expect(changed(app.read("f"))).toEqual(["M1", "M10"]);
});

test("after one file the next opens, and a rebase goes on with its commit's message", async () => {
  const app = await open(repo(`base; seq 20 >'odd *'${ODD_NAME}; ci; ${SIDES}; git rebase t`));
  await app.press("Enter", "t", "t");
  expect(app.words()).toContain("go to the next file?");
  await app.press("y", "o", "t", "y");
  expect(changed(app.sh("cat odd*"))).toEqual(["T1", "M10", "clean"]);
  expect([app.git("log -2 --format=%s main"), app.status()]).toEqual(["ours\ntheirs\n", ""]);
});

test.each([
  ["conflict-marker-size=20", "merge", "cat"],
  ["text eol=crlf", "zdiff3", "sed $'s/$/\\r/'"],
  ["text working-tree-encoding=UTF-16LE", "merge", "iconv -t UTF-16LE"],
  ["text working-tree-encoding=UTF-16", "diff3", "iconv -t UTF-16"],
])("with %s in the %s style, the file keeps its form", async (attribute, style, convert) => {
  const setUp = `echo 'f ${attribute}' >.git/info/attributes; git config merge.conflictStyle ${style}; rm f; git checkout f`;
  const app = await open(repo(`base; ${SIDES}; ${setUp}; git merge t`));
  await app.press("Enter");
  expect(app.words()).toMatch(/┃ M1 .*┃ T1 base: .* ┃ 1 /);
  await app.press("t", "t");
  expect(app.read("f")).toBe(app.sh(`git show t:f | ${convert}`));
});

test("an edit made elsewhere is kept", async () => {
  const app = await open(repo(TWO), { settings: { "stages.watch": "false" } });
  await app.press("Enter");
  app.sh("rewrite s/M1$/mine/ f");
  await app.shows("┃ mine");
  await app.press("o", "o");
  expect(changed(app.read("f"))).toEqual(["mine", "M10", "clean"]);
});
