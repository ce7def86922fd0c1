import { expect, test } from "vitest";
import { KEYS, open, paste } from "../support/app.js";
import { arrow } from "../support/arrows.js";
import { holdsAnyBytes } from "../support/file-system.js";
import { repo } from "../support/repo.js";

test("staging draws an arrow, names the command and moves the cursor with its file", async () => {
  const app = await open(repo("base; echo x >>f; touch a"));
  await app.press("j", "a");
  expect(app.row("M f")).toMatch(arrow.right("M f"));
  expect(app.cursor()).toBe("M f");
  expect(app.words()).toContain("$ git add f Copied f into the staging area");
  expect(app.status()).toBe("M  f\n?? a\n");
});

test("unstaging a rename brings back both paths", async () => {
  const app = await open(repo("base; git mv f g"));
  await app.press("u");
  expect(app.row("? g")).toMatch(/<─+/);
  expect(app.status()).toBe(" D f\n?? g\n");
});

test("an edited rename shows in both columns, and its edit is staged under the new name", async () => {
  const app = await open(repo("base; git mv f g; echo x >>g"));
  expect(app.cells("g ← f")).toEqual(["", "M g", "R g ← f"]);
  await app.press("a");
  expect(app.status()).toBe("R  f -> g\n");
  expect(app.git("show :g")).toMatch(/x\n$/);
});

test("space and r each move one step", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("Space");
  expect(app.status()).toBe("M  f\n");
  await app.press("Space", "Space", "r");
  expect(app.status()).toBe(" M f\n");
  await app.press("r");
  expect(app.words()).toContain("Discard the changes to f?");
  await app.press("y");
  expect(app.screen()).toMatch(arrow.toBin("· f"));
  expect(app.status()).toBe("");
});

const SIBLINGS =
  "new; echo 1 >'[ID].ts'; echo 1 >I.ts; ci; echo 22 >'[ID].ts'; echo 22 >I.ts; touch '*.json' a.json";
test.each([
  ["jja", "?? *.json\n M I.ts\nM  [ID].ts\n?? a.json"],
  ["jjs", "?? *.json\n M I.ts\n?? a.json"],
  ["jjdy", "?? *.json\n M I.ts\n?? a.json"],
  ["a", "A  *.json\n M I.ts\n M [ID].ts\n?? a.json"],
  ["s", " M I.ts\n M [ID].ts\n?? a.json"],
  ["dy", " M I.ts\n M [ID].ts\n?? a.json"],
])("a name that looks like a pattern is only itself: %s", async (keys, expected) => {
  const app = await open(repo(SIBLINGS));
  await app.press(...keys);
  expect(app.status().split("\n").filter(Boolean).sort()).toEqual(expected.split("\n").sort());
});

test("the command shown can be pasted, and does the same", async () => {
  const [app, twin] = [await open(repo(SIBLINGS)), repo(SIBLINGS)];
  await app.press("jja");
  twin.sh(/\$ (git add .*)/.exec(app.screen())[1]);
  expect(twin.status()).toBe(app.status());
});

test("hooks see ordinary pathspecs and the user's environment", async () => {
  const app = await open(
    repo(
      `base; hook 'git branch --lis || exit 0; test -z "$(git diff --cached --name-only -- "*.py")" || { echo no python; exit 1; }'; touch a.py`,
    ),
  );
  await app.press("a", "c", "message", "Enter");
  expect(app.words()).toContain("no python");
  expect(app.git("rev-list --count HEAD")).toBe("1\n");
});

test("a name that looks like an option is only a name", async () => {
  const app = await open(repo("base; touch ./-A ./-x.txt other"));
  await app.press("a");
  expect(app.words()).toContain("git add -- -A");
  expect(app.status()).toBe("A  -A\n?? -x.txt\n?? other\n");
});

const NOT_UTF8 = holdsAnyBytes ? ["caf\xe8", "caf\xe9"] : [];
const ODD_NAMES = ["a\\b", "ab", ...NOT_UTF8, "n", "n\n", "n ", '\xd0\xb6 "q"'];
const ODD = String.raw`base; touch 'a\b' ab 'ж "q"' n $'n\n' 'n ' ${holdsAnyBytes ? String.raw`$'caf\xe9' $'caf\xe8'` : ""}`;
test.each(ODD_NAMES.map((name, row) => [name, row]))(
  "the odd name %j is staged, unstaged, stashed and deleted alone",
  async (name, row) => {
    const app = await open(repo(ODD));
    const list = (args) => app.git(args).split("\0").filter(Boolean);
    const others = ODD_NAMES.filter((other) => other !== name);
    await app.press(..."j".repeat(row), "a");
    expect(list("diff --cached --name-only -z")).toEqual([name]);
    await app.press("u", "s");
    expect(list("ls-files -oz")).toEqual(others);
    await app.press("p", "g", ..."j".repeat(row), "d", "y");
    expect(list("ls-files -oz")).toEqual(others);
    await app.press("z");
    expect(list("ls-files -oz")).toEqual(ODD_NAMES);
  },
);

test.runIf(holdsAnyBytes)("odd names are told apart on the screen", async () => {
  const app = await open(repo(ODD));
  const names = app
    .board()
    .slice(0, 8)
    .map((line) => line.split("│")[1].slice(3).trim());
  expect(names).toEqual(["a\\b", "ab", '"caf\\xe8"', '"caf\\xe9"', "n", '"n\\n"', '"n "', 'ж "q"']);
});

test("the cursor stays on its file while others appear around it", async () => {
  const app = await open(repo("base; mkdir a; mv f a/f; git add a/f; touch m z"));
  await app.press("j");
  app.sh("touch b c d");
  await app.shows("? d");
  expect(app.cursor()).toBe("D f");
  await app.press("a");
  expect(app.git("diff --cached --name-status")).toBe("R100\tf\ta/f\n");
  expect(app.cursor()).toBe("R f ← ./  a/");
});

test("stage all passes over a deletion that is already staged, and then has nothing to do", async () => {
  const app = await open(repo("base; git rm -q f; echo b >b"));
  await app.press("A");
  expect(app.status()).toBe("A  b\nD  f\n");
  await app.press("A");
  expect(app.words()).toContain("There is nothing to stage.");
});

test("with nothing shown, bulk keys touch nothing", async () => {
  const app = await open(repo("base; echo x >>f; git add f; touch u"));
  await app.press("/", "zzz", "Enter", "A", "U", "s", "d", "a");
  expect(app.status()).toBe("M  f\n?? u\n");
  expect(app.git("stash list")).toBe("");
});

test("before the first commit, unstaging works and stashing says why not", async () => {
  const app = await open(repo("new; echo 1 >a; git add a; echo 2 >>a"));
  expect(app.words()).toContain("no commits yet");
  await app.press("s");
  expect(app.words()).toContain("cannot stash before the first commit");
  await app.press("l", "u");
  expect(app.status()).toBe("?? a\n");
  expect(app.read("a")).toBe("1\n2\n");
});

test("a tracked file in an ignored folder is staged without complaint", async () => {
  const app = await open(
    repo("new; mkdir d; echo 1 >d/f; ci; echo d >.git/info/exclude; echo 2 >d/f; touch d/secret"),
  );
  await app.press("a");
  expect(app.words()).toContain("Copied d/f");
  expect(app.git("ls-files")).toBe("d/f\n");
});

test("hundreds of files are staged, unstaged and restored in one step each", async () => {
  const app = await open(
    repo(
      "new; for i in {1..300}; do seq $i 400 >f$i; done; ci; for i in {2..299}; do echo x >>f$i; done; rm f300; mv f1 g; chmod +x f2",
    ),
  );
  const start = app.status();
  await app.press("A");
  expect(app.words()).toContain("Staged the changes to 301 files");
  expect(app.git("diff --name-only") + app.git("ls-files -o")).toBe("");
  await app.press("U");
  expect(app.status()).toBe(start);
});

test("an untracked folder is one row, which Enter opens a level at a time", async () => {
  const app = await open(repo("base; mkdir -p d/e; touch d/a d/e/b d/e/c"));
  expect(app.cursor()).toBe("? d/");
  await app.press("Enter", "j", "j", "Enter", "j", "a");
  expect(app.status()).toBe("A  d/e/b\n?? d/a\n?? d/e/c\n");
  expect(app.cursor()).toBe("A b  d/e/");
});

test("staging a folder and unstaging it again keeps the cursor with it", async () => {
  const app = await open(repo("base; mkdir d; touch a d/x z"));
  await app.press("j", "a");
  expect(app.cursor()).toBe("A x  d/");
  await app.press("u");
  expect(app.cursor()).toBe("? d/");
  expect(app.row("? d/")).toMatch(/<─+/);
  expect(app.status()).toBe("?? a\n?? d/x\n?? z\n");
});

test.each([
  ["ajajja", "A  a\nA  b\nA  d\n?? c\n"],
  ["aujaua", "A  b\n?? a\n?? c\n?? d\n"],
  ["sjsja", "A  c\n?? d\n"],
  [`${KEYS.Down}${KEYS.Down}${KEYS.Up}a`, "A  b\n?? a\n?? c\n?? d\n"],
])("keys typed faster than git answers act on the files that were meant: %j", async (keys, expected) => {
  const app = await open(repo("base; for n in a b c d; do echo $n >$n; done"));
  await app.press(keys);
  expect(app.status()).toBe(expected);
});

test("keys typed straight after an answer act on the files that were meant", async () => {
  const app = await open(repo("base; for n in a b c d; do echo $n >$n; done"));
  await app.press("d", "yjd", "yja");
  expect(app.status()).toBe("A  c\n?? d\n");
});

test.each([
  ["dy", "Discard the changes to f?"],
  ["na\r", "(preview)"],
])("an answer typed before its question was drawn is not taken: %j", async (keys, question) => {
  const app = await open(repo("base; echo x >>f"));
  await app.press(keys);
  expect(app.words()).toContain(question);
  expect(app.status()).toBe(" M f\n");
});

test("a key meant for a file that has left never lands on its neighbour", async () => {
  const app = await open(repo("base; echo a >a; echo b >b"));
  await app.press("ss");
  expect(app.words()).toContain("has since left the board");
  expect(app.status()).toBe("?? b\n");
});

test("a key typed ahead for the playground never acts on the user's own repository", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("Da");
  expect([app.left, app.status()]).toEqual([["playground"], " M f\n"]);
});

test("pasted text does nothing, even at a question", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press(paste("add, destroy: dy\nand quit\n"));
  expect(app.words()).toContain("Pasted text does nothing");
  await app.press("d", paste("yes"));
  expect(app.words()).toContain("Discard the changes to f?");
  expect(app.status()).toBe(" M f\n");
  expect(app.left).toEqual([]);
});

test("the footer offers what applies, and a key that does not says why", async () => {
  const app = await open(repo("base; echo x >>f"));
  expect(app.footer()).toMatch(/a stage.*d discard/);
  expect(app.footer()).not.toContain("unstage");
  await app.press("u");
  expect(app.words()).toContain("That is not staged.");
  await app.press("p");
  expect(app.words()).toContain("The stash is empty.");
  await app.press("a");
  expect(app.footer()).toContain("u unstage");
});

test("a locked index shows git's words, the lock stays, and the app goes on", async () => {
  const app = await open(repo("base; echo x >>f; touch .git/index.lock"));
  await app.press("a");
  expect(app.words()).toMatch(/Unable to create .*index.lock/);
  app.sh("rm .git/index.lock");
  await app.press("a");
  expect(app.status()).toBe("M  f\n");
});

test("a lock that is soon released is waited for", async () => {
  const app = await open(repo("base; echo x >>f; touch .git/index.lock"));
  const pressed = app.press("a");
  await expect.poll(() => app.sh("ls .git/stages/undo 2>&1 || true")).toContain("done");
  app.sh("rm .git/index.lock");
  await pressed;
  expect(app.status()).toBe("M  f\n");
});

test("pathspecs limit the board and its bulk keys, while undo still covers what is hidden", async () => {
  const app = await open(repo("base; echo x >>f; mkdir d; touch d/a.md d/b.txt c.md"), {
    pathspecs: ["*.md"],
  });
  expect(app.row("M f")).toBeUndefined();
  await app.press("A");
  expect(app.status()).toBe("A  c.md\nA  d/a.md\n M f\n?? d/b.txt\n");
  await app.press("S", "t", "z");
  expect(app.status()).toBe("A  c.md\nA  d/a.md\n M f\n?? d/b.txt\n");
});
