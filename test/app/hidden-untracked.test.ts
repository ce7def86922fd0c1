import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const home = (more = "true") =>
  repo(
    `base; git config status.showUntrackedFiles no; mkdir .ssh; echo secret >.ssh/key; echo n >notes; ${more}`,
  );
const UNTRACKED = "?? .ssh/key\n?? notes\n";

test("the board says that it has not looked, and looks when it is asked to", async () => {
  const app = await open(home());
  expect(app.words()).toMatch(/Press \. to look for them\..*Untracked hidden.*No tracked file has changed/);
  expect(app.words()).not.toMatch(/Untracked 0|Nothing has changed|notes/);
  await app.press(".");
  expect(app.words()).toMatch(/Untracked 2\b.*\.ssh\/.*notes/);
  expect(app.words()).not.toContain("hidden");
  await app.press(".");
  expect(app.words()).toContain("Untracked hidden");
  expect(app.words()).not.toMatch(/notes|ignores|Deleted/);
});

test("a narrow board gives no number for what it has not looked for", async () => {
  const app = await open(home("echo x >>f"), { width: 44 });
  expect(app.words()).toMatch(/hidden\W1\W0/);
});

test("showing ignored files shows the untracked ones too, as git cannot do otherwise", async () => {
  const app = await open(home("echo notes >.git/info/exclude"));
  await app.press("I");
  expect([app.cells(".ssh/")[0], app.cells("notes")[0]]).toEqual(["? .ssh/", "! notes"]);
  await app.press(".");
  expect(app.words()).toContain("Untracked hidden");
  expect(app.words()).not.toContain("Cannot read");
});

test("staging everything takes only what is on show", async () => {
  const app = await open(home("echo x >>f"));
  await app.press("A");
  expect([app.status(), app.words()]).toEqual([`M  f\n${UNTRACKED}`, expect.stringContaining("git add -u")]);
  await app.press("A");
  expect(app.words()).toContain("No tracked file has changes to stage");
  await app.press(".", "A");
  expect(app.status()).toBe("A  .ssh/key\nM  f\nA  notes\n");
});

test("a file that was taken out of the index is not staged again unseen", async () => {
  const app = await open(home("git rm --cached f"));
  await app.press("A");
  expect(app.status()).toBe("D  f\n?? .ssh/key\n?? f\n?? notes\n");
});

test("the stash takes no untracked file that is not on show", async () => {
  const app = await open(home("echo x >>f"));
  await app.press("S", "u");
  expect(app.words()).toContain("Show them first");
  expect(app.git("stash list")).toBe("");
  await app.press("Esc", "S", "t");
  expect(app.status()).toBe(UNTRACKED);
});

test("a new file that is unstaged is not said to be ignored or gone", async () => {
  const app = await open(home("git add notes"));
  await app.press("u");
  expect(app.words()).toContain("Took notes out of your next commit");
  await app.press("z");
  expect(app.status()).toBe("A  notes\n?? .ssh/key\n");
});

test("a hidden file in the way of a switch is named", async () => {
  const app = await open(
    home("git switch -c o; git add notes; git commit -m o; git switch main; echo mine >notes"),
  );
  await app.press("b", "o", "Enter");
  expect([app.read("notes"), app.words()]).toEqual(["mine\n", expect.stringContaining("first: notes")]);
});

test("lost edits come back, a renamed file is no loss, and no untracked file is copied", async () => {
  const app = await open(home("echo edited >>f"));
  await app.press(".");
  const copied = (words) => app.sh(`grep -rl ${words} .git/stages/copies || true`);
  await expect.poll(() => copied("edited")).not.toBe("");
  app.git("restore f");
  await app.shows("z brings back");
  await app.press("z");
  expect([app.read("f").endsWith("edited\n"), copied("secret")]).toEqual([true, ""]);
  await app.press(".");
  app.sh("mv f renamed");
  await app.shows("Renamed f to renamed");
});
