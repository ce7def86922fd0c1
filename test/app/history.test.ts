import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const THREE = "cloned; rewrite 2s/.*/two/ f; ci Second; rewrite 10s/.*/ten/ f; ci Third; touch g; ci Fourth";

test("] and [ move between the board and the commits, where no key acts on a file", async () => {
  const app = await open(repo(`${THREE}; echo x >>f`));
  await app.press("]", "j");
  expect(app.cursor()).toMatch(/↑ \w{7} Third/);
  expect(app.screen().match(/›/g)).toHaveLength(1);
  await app.press("a", "s", "x");
  expect([app.status(), app.git("stash list")]).toEqual([" M f\n", ""]);
  await app.press("G");
  expect(app.cursor()).toMatch(/● \w{7} c +origin\/main/);
  await app.press("[");
  expect(app.cursor()).toBe("M f");
});

test("a commit shows its message and files, and each file its diff", async () => {
  const app = await open(
    repo(`base; mkdir d; echo new >d/n; rewrite 2s/.*/two/ f; ci $'Subject\\n\\nWhy \\e[31m it is so'`),
  );
  await app.press("]");
  await app.shows(/Subject Why \S+31m it is so A d\/n M f/);
  await app.press("Enter", "j");
  expect(app.cursor()).toBe("A n  d/");
  await app.press("j", "Enter");
  expect(app.words()).toMatch(/f: its parent → this commit.* 2 - 2 .*\+ two/);
  await app.press("Esc", "Esc");
  expect(app.cursor()).toContain("Subject");
  expect(app.screen()).not.toContain("A n  d/");
});

test("a merge is marked, and lists what it brought", async () => {
  const app = await open(
    repo("base; git switch -qc t; touch t; ci; git switch -q main; git merge --no-ff t -m Join"),
  );
  await app.press("]");
  expect(app.cursor()).toContain("(merge) Join");
  await app.shows("Compared with its first parent: A t");
});

test("older commits are read as the cursor nears them, and it stays on its commit when one is added", async () => {
  const app = await open(repo("base; for n in $(seq 100); do git commit -q --allow-empty -m n$n; done"));
  await app.press("]");
  expect(app.state().history.commits).toHaveLength(40);
  await expect.poll(() => app.press("G").then(app.cursor)).toMatch(/ c$/);
  await app.press("k");
  app.sh("git commit -q --allow-empty -m later");
  await expect.poll(() => app.state().history.commits.length).toBe(102);
  await app.press("R");
  expect(app.cursor()).toMatch(/ n1$/);
});

test.each([
  ["rewrite s/two/TWO/ f", "Second", "last commit to change the lines"],
  ["rewrite 's/two/TWO/;s/ten/TEN/' f", "Third", "some of the lines"],
  ["rewrite $'/two/a\\\\\\nmore' f", "Second", "a line next to those"],
  ["rewrite s/18/pushed/ f", "Fourth", undefined],
])("after %s is staged, the cursor starts on %s", async (edit, subject, reason) => {
  const app = await open(repo(`${THREE}; git config blame.ignoreRevsFile absent; ${edit}; git add f`));
  await app.press("]");
  expect(app.cursor()).toContain(subject);
  if (reason) expect(app.words()).toContain(reason);
  else expect(app.words()).not.toContain("last commit to change");
});

test("before the first commit the cursor stays on the board", async () => {
  const app = await open(repo("new; touch a"));
  await app.press("]", "a");
  expect(app.status()).toBe("A  a\n");
});
