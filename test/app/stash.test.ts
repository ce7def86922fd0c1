import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { arrow } from "../support/arrows.js";
import { repo } from "../support/repo.js";

const MIXED = "base; echo .env >.git/info/exclude; echo s >.env; echo u >u; echo x >>f; echo g >g; git add g";

test.each([
  ["t", "?? u\n", "Untracked files stay."],
  ["u", "", "Ignored files stay."],
  ["s", " M f\n?? u\n", "Unstaged changes stay."],
  ["k", "A  g\n?? u\n", "Staged changes stay"],
])("the stash menu's %s says what stays behind", async (key, status, sentence) => {
  const app = await open(repo(MIXED));
  await app.press("S", key);
  expect(app.status()).toBe(status);
  expect(app.words()).toContain(sentence);
  expect(app.screen()).toMatch(arrow.toStash("[fg]"));
  expect(app.read(".env")).toBe("s\n");
});

test("a stash message is text, whatever it looks like", async () => {
  const app = await open(repo(MIXED));
  await app.press("S", "m", "--all $(x) é", "Enter");
  expect(app.git("stash list")).toBe("stash@{0}: On main: --all $(x) \xc3\xa9\n");
  expect(app.screen()).toContain("@0 --all $(x) é");
});

test("an opened entry lists its untracked part too", async () => {
  const app = await open(repo(`${MIXED}; git stash -qu`));
  await app.press("Enter");
  expect(app.screen()).toMatch(/›@0 .*\n│ {2}M f .*\n│ {2}A g .*\n│ {2}\? u /);
  await app.press("G");
  await app.shows(/u: nothing → the stash .* \+ u/);
});

test("apply keeps the entry, pop removes it, and both keep what was staged apart", async () => {
  const app = await open(repo("base; echo a >>f; git add f; echo b >>f; git stash -q"));
  await app.press("a");
  expect(app.screen()).toMatch(arrow.fromStash("M f"));
  expect([app.status(), app.git("stash list --format=%gd")]).toEqual(["MM f\n", "stash@{0}\n"]);
  await app.press("z", "p");
  expect([app.status(), app.git("stash list")]).toEqual(["MM f\n", ""]);
});

test("a conflicting pop keeps the entry, explains, and draws no arrow", async () => {
  const app = await open(repo("base; echo a >f; git stash -q; echo b >f; ci"));
  await app.press("p");
  expect(app.words()).toContain("so git kept the entry");
  expect(app.cursor()).toBe("U f (both modified)");
  expect(app.board().join("")).not.toMatch(/<─|─>/);
  expect(app.git("stash list --format=%gd")).toBe("stash@{0}\n");
  await app.press("z");
  expect([app.status(), app.read("f")]).toEqual(["", "b\n"]);
});

test("a stash that would save nothing is refused, and undo leaves the older entry be", async () => {
  const app = await open(repo("base; echo old >>f; git stash -q; touch u"));
  const before = app.everything();
  await app.press("S", "t");
  expect(app.words()).toContain("only untracked files");
  await app.press("Esc", "z");
  expect(app.words()).toContain("nothing to undo");
  expect(app.everything()).toEqual(before);
});

test("a drop finds its entry again after another has been pushed on top", async () => {
  const app = await open(repo("base; echo 1 >>f; git stash -qm one"));
  await app.press("d");
  app.sh("echo 2 >>f; git stash -qm two");
  await app.press("y");
  expect(app.git("stash list --format=%gs")).toBe("On main: two\n");
  expect(app.screen()).toMatch(/× Discarded <┐[^]*· one ─+┘/);
});

test("staged only is refused for a file that is both staged and unstaged", async () => {
  const app = await open(repo("base; echo a >>f; git add f; echo b >>f"));
  await app.press("S", "s");
  expect(app.words()).toContain("cannot stash one part alone");
  expect([app.status(), app.git("stash list")]).toEqual(["MM f\n", ""]);
});

test("stashing one file says that the entry also copies the other staged files", async () => {
  const app = await open(repo("base; echo x >>f; echo g >g; git add g"));
  await app.press("s");
  expect(app.words()).toContain("copy of the other staged files");
  expect(app.row("A g")).not.toContain("─>");
  await app.press("G", "Enter");
  expect(app.screen()).toMatch(/@0 .*\n│ {2}M f .*\n│ {2}A g /);
  expect(app.status()).toBe("A  g\n");
});

test.each(["git mv f g", "git rm -q f", "rm f", "chmod +x f", "printf 'a \\r\\n\\0' >f"])(
  "one file can be stashed and popped after: %s",
  async (change) => {
    const app = await open(repo(`base; git config apply.whitespace error; ${change}`));
    const { files } = app.everything();
    await app.press("s");
    expect(app.status()).toBe("");
    await app.press("p");
    expect(app.everything().files).toEqual(files);
  },
);

test("stashing an untracked folder leaves alone a staged rename out of it", async () => {
  const app = await open(repo("base; mkdir d; seq 3 >d/old; ci; git mv d/old moved; touch d/u"));
  await app.press("s");
  expect(app.status()).toBe("R  d/old -> moved\n");
});

test("a file that stands where a deleted folder was is not stashed over", async () => {
  const app = await open(repo("base; mkdir d; touch d/a; ci; rm -r d; echo precious >d"));
  await app.press("s");
  expect(app.words()).toContain("Git would delete d to bring d/a back");
  expect(app.read("d")).toBe("precious\n");
});
