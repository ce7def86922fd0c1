import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const change = (before, after, setup = "true") =>
  `new; ${setup}; printf '${before}' >f; ci; printf '${after}' >f`;
const utf16 = (text) => `\xff\xfe${Buffer.from(text, "utf16le").toString("latin1")}`;
const octal = (bytes) =>
  bytes.replace(/[^]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
const TWO_HUNKS = "base; rewrite 's/^2$/two/; s/^19$/nineteen/' f";

test.each([
  ["a line after one with no newline", change("a\\nb", "a\\nb\\nc\\n"), "vGa", "a\nb\nc\n"],
  ["CRLF", change("a\\r\\nb\\r\\n", "a\\r\\nb\\r\\nc\\r\\nd\\r\\n"), "va", "a\r\nb\r\nc\r\n"],
  [
    "CRLF under autocrlf",
    change("a\\r\\nb\\r\\n", "a\\r\\nb\\r\\nc\\r\\nd\\r\\n", "git config core.autocrlf true"),
    "va",
    "a\nb\nc\n",
  ],
  ["Latin-1", change("a\\n", "a\\ncaf\\xe9\\nz\\n"), "va", "a\ncaf\xe9\n"],
  [
    "UTF-16",
    change(octal(utf16("a\r\nĊ\r\n")), octal(utf16("日\r\na\r\nĊ\r\nz\r\n"))),
    "va",
    utf16("日\r\na\r\nĊ\r\n"),
  ],
  ["a second insertion", change("1\\n2\\n3\\n", "1\\nA\\n2\\nB\\n3\\n"), "sja", "1\n2\nB\n3\n"],
  ["one of two replaced lines", change("a\\nb\\n", "A\\nB\\n"), "sa", "A\nb\n"],
  ["a range", change("1\\n", "1\\na\\nb\\nc\\nd\\n"), "vjvj ", "1\nb\nc\n"],
  [
    "part of a new file, through its filters",
    "new; git config core.autocrlf true; printf 'a\\r\\nb\\r\\n' >f",
    "va",
    "a\n",
  ],
  ["part of an intent-to-add file", "new; seq 3 >f; git add -N f", "vja", "2\n"],
  ["part of a deletion", "new; seq 3 >f; ci; rm f", "va", "2\n3\n"],
  [
    "text that textconv would change",
    `${change("a\\n", "a\\nx\\ny\\n")}; echo 'f diff=up' >.git/info/attributes; git config diff.up.textconv 'sed s/x/X/'`,
    "va",
    "a\nx\n",
  ],
  [
    "text that looks like a patch",
    change("a\\n", "a\\n@@ -1 +1 @@\\n\\\\ No newline\\nx\\rdiff --git a b\\nz\\n"),
    "vvjja",
    "a\n@@ -1 +1 @@\n\\ No newline\nx\rdiff --git a b\n",
  ],
])("staged bytes are exact: %s", async (_name, recipe, keys, expected) => {
  const app = await open(repo(recipe));
  const { files } = app.everything();
  await app.press("Enter", ...keys);
  expect(app.git("cat-file blob :f")).toBe(expected);
  expect(app.everything().files).toEqual(files);
});

test("the user's diff and apply settings change nothing, from a subfolder too", async () => {
  const settings = [
    "diff.noprefix true",
    "color.ui always",
    "diff.context 0",
    "apply.whitespace fix",
    "status.showUntrackedFiles no",
    "diff.suppressBlankEmpty true",
    "diff.external false",
  ];
  const project = repo(
    `${change("a\\n\\nb\\n", "a\\n\\nx  \\ny\\nb\\n")}; touch u; ${settings.map((setting) => `git config ${setting}`).join("; ")}; mkdir d; cd d`,
  );
  const app = await open(project, { env: { GIT_DIFF_OPTS: "-u0" } });
  await app.press("Enter", "v", "a");
  expect(app.git("cat-file blob :f")).toBe("a\n\nx  \nb\n");
  await app.press("Esc", "Esc", "l", "Enter", "u");
  expect(app.git("cat-file blob :f")).toBe("a\n\nb\n");
});

test("a hunk's arrow says that only part moved, and the next hunk is then selected", async () => {
  const app = await open(repo(TWO_HUNKS));
  await app.press("Enter");
  expect(app.words()).toMatch(/f: staging area → your file \S+ hunk 1 of 2/);
  await app.press("a");
  expect(app.row("M f")).toMatch(/─part─+>/);
  expect(app.git("diff --cached -U0")).toMatch(/-2\n\+two\n$/);
  await app.press("a");
  expect([app.status(), app.cursor()]).toEqual(["M  f\n", "M f"]);
});

test("two quick presses take two hunks", async () => {
  const app = await open(repo(`${TWO_HUNKS}; rewrite 's/^10$/ten/' f`));
  await app.press("\raa");
  expect(app.git("diff -U0")).toMatch(/\+\+\+ b\/f\n@@.*\n-19\n\+nineteen\n$/);
  expect(app.git("show :f")).toContain("ten");
});

test.each([
  ["one line of a new file", "base; seq 3 >n; git add n", "vju", "n", "1\n3\n"],
  ["one line of a deletion", "new; seq 3 >n; ci; git rm -q n", "vju", "n", "2\n"],
  [
    "the edit in a rename",
    "base; git mv f n; echo x >>n; git add n",
    "u",
    "n",
    `${Array.from({ length: 20 }, (_, at) => at + 1).join("\n")}\n`,
  ],
])("unstaging %s", async (_name, recipe, keys, path, expected) => {
  const app = await open(repo(recipe));
  await app.press("Enter", ...keys);
  expect(app.git(`cat-file blob :${path}`)).toBe(expected);
});

test.each([
  ["base; : >e; git add e", "u", "The file is empty.", "?? e\n"],
  ["base; chmod +x f", "a", "mode 100644 to 100755", "M  f\n"],
  ["base; printf 'a\\0\\0b' >f", "a", "Binary file: 51 B → 4 B", "M  f\n"],
  ["base; seq 3 >n; git add n", "u", "last commit → staging area", "?? n\n"],
  ["base; ln -s target l", "a", "(symbolic link)", "A  l\n"],
])("after %s, the diff's key moves the whole file", async (recipe, key, shown, status) => {
  const app = await open(repo(recipe));
  await app.press("Enter");
  expect(app.words()).toContain(shown);
  await app.press(key);
  expect(app.status()).toBe(status);
});

test.each([
  ["as they are", "true"],
  ["under autocrlf", "git config core.autocrlf true"],
  ["under autocrlf=input", "git config core.autocrlf input"],
])("discarding lines keeps the file's own line ends, %s", async (_name, setup) => {
  const app = await open(repo(change("a\\r\\nb\\r\\nc\\r\\n", "a\\r\\nc\\r\\nd\\r\\n", setup)));
  await app.press("Enter", "v", "d");
  expect(app.words()).toContain("Discard 1 changed line in f?");
  await app.press("y");
  expect(app.read("f")).toBe("a\r\nb\r\nc\r\nd\r\n");
  expect(app.screen()).toMatch(/M f ─+part─+┐[^]*× Discarded <┘/);
});

test("a file that git re-encodes keeps its encoding when lines are discarded", async () => {
  const setup = "echo 'f text working-tree-encoding=UTF-16LE-BOM' >.git/info/attributes";
  const app = await open(repo(change(octal(utf16("a\nb\n")), octal(utf16("b\nc\n")), setup)));
  await app.press("Enter", "v", "d", "y");
  expect(app.read("f")).toBe(utf16("a\nb\nc\n"));
});

test("if the file changed since the diff was drawn, nothing moves and it is drawn again", async () => {
  const app = await open(repo(TWO_HUNKS));
  await app.press("Enter");
  app.sh("rewrite 's/two/secret/' f");
  await app.press("a");
  expect(app.words()).toMatch(/\+ secret.*changed since this diff was drawn/);
  expect(app.status()).toBe(" M f\n");
});

test("of two names that only differ in bytes that are not UTF-8, each has its own diff", async () => {
  const app = await open(
    repo(
      String.raw`new; for n in 8 9; do echo old >"$(printf "\xe$n")"; done; ci; for n in 8 9; do echo "only $n" >>"$(printf "\xe$n")"; done`,
    ),
  );
  await app.press("j");
  await app.shows(/\\xe9": .* only 9/);
  expect(app.words()).not.toContain("only 8");
});

test.each([
  [change("a\\n", "caf\\xe9 \\x80\\n"), /shown as Latin-1.* café €/],
  [change(octal(utf16("a\r\n")), octal(utf16("a\r\n日本\r\n"))), /UTF-16LE.* 2 \+ 日本 └/],
  [change("\\xef\\xbb\\xbfa\\r\\n", "\\xef\\xbb\\xbfb\\r\\n"), /1 - a 1 \+ b └/],
  [change("a\\n", "a\\r\\n"), /- a \(LF\) 1 \+ a \(CRLF\)/],
  [change("a\\n", "a"), /\+ a \(no newline at the end\)/],
  [
    `${change("version https://git-lfs.github.com/spec/v1\\noid sha256:%064d\\nsize 2048\\n", "real")}`,
    /Git LFS file: 2 KB → 4 B/,
  ],
  ["base; hollow 700 big", /Too large to show \(700 MB\)/],
  ["base; head -c 5000000 /dev/zero | tr '\\0' x >f", /Too large to show \(4.8 MB\)/],
  ["conflict", /ours \(main\) → your file .* \+ <<<<<<< HEAD 1 2 m .* \+ o /],
  ["base; mkdir d; touch d/a d/b", /d\/: 2 files .*\? d\/a \? d\/b/],
])("the diff pane after %s", async (recipe, expected) => {
  const app = await open(repo(recipe));
  await app.shows(expected);
});

test("a changed line is all in its sign's colour with its words reversed, and only context shows its syntax", async () => {
  const recipe = `new; printf 'const name = "a";\\nconst width = 80;\\n' >a.ts; ci; rewrite 's/80/"wide"/' a.ts`;
  const app = await open(repo(recipe), { colour: true });
  await expect.poll(app.ink.lastFrame).toContain("\x1b[35mconst");
  expect(app.ink.lastFrame()).toContain("\x1b[31mconst width = \x1b[7m80");
  expect(app.ink.lastFrame()).toContain('\x1b[32mconst width = \x1b[7m"wide"');
});

test("the diff wraps and scrolls, and takes over a small pane", async () => {
  const app = await open(repo("base; seq -f 'line %g of a long file, with words to the right' 100 >a"), {
    width: 40,
    height: 10,
  });
  await app.press("Enter", "PgDn", "PgDn");
  expect(app.words()).toContain("6 + line 6 of a long file, with ┃ words to the right");
  await app.press("l");
  expect(app.words()).toContain("Long lines wrap");
  await app.press("Esc");
  expect(app.row(" a")).toMatch(/^│›\? {3}· {3}· a /);
});

const LONG_LINE = `new; { echo 'function total(order) {'; seq -f '  step(%g);' 5; echo "  return [$(printf '%s, ' {1..399})400];"; echo '}'; } >a.js; ci`;

test.each([
  [80, 24],
  [60, 50],
  [160, 12],
  [200, 50],
])("at %ix%i a change far along a line is in view at once", async (width, height) => {
  const app = await open(repo(`${LONG_LINE}; rewrite 's/ 30,/ thirty,/' a.js; echo x >z`), { width, height });
  await app.shows(/ 29, (┃ )?(30|thirty),/);
  const far = await open(repo(`${LONG_LINE}; rewrite 's/ 390,/ changed,/' a.js`), { width, height });
  await far.shows(/ 389, (390|changed),/);
});

test.each([
  [
    "a function",
    "a.js",
    "function total(order) {\\n  if (order) {\\n    OLD;\\n  }\\n}",
    "function total(order)",
  ],
  [
    "a method",
    "A.java",
    "class A {\\n  void first() {\\n  }\\n  int sum(int a)\\n  {\\n    OLD;\\n  }\\n}",
    "int sum(int a)",
  ],
  [
    "a Python method",
    "a.py",
    "class A:\\n    def total(self):\\n\\n        for x in y:\\n            OLD",
    "def total(self)",
  ],
  ["a section", "a.md", "# Shop\\n\\n## Setup\\n\\nOLD", "## Setup"],
  ["no function, after one has ended", "a.js", "function total() {\\n}\\nOLD;", "line 3"],
])("a hunk's heading names %s", async (_kind, name, content, heading) => {
  const app = await open(repo(`new; printf '${content}\\n' >${name}; ci; rewrite s/OLD/NEW/ ${name}`));
  await app.shows(`@@ ${heading}`);
  expect(app.screen()).toMatch(new RegExp(`@@ ${heading.replace(/[()]/g, "\\$&")} +│`));
});

test("side by side, a hunk, a line and a clicked line are each staged", async () => {
  const app = await open(repo(`${TWO_HUNKS}; rewrite 's/^10$/ten\\\nmore/' f`), { width: 200, height: 50 });
  await app.press("Enter");
  expect(app.screen()).toMatch(/ 2 - 2 +│┃ 2 \+ two /);
  await app.press("a", "v", "j", "j", "a");
  expect(app.git("diff --cached -U0").match(/^[+-]\w+/gm)).toEqual(["-2", "+two", "+more"]);
  const y = app
    .screen()
    .split("\n")
    .findIndex((line) => line.includes("+ nineteen"));
  await app.press(`\x1b[<0;150;${y + 1}M`, "a");
  expect(app.git("diff -U0").match(/^[+-]\w+/gm)).toEqual(["-10", "+ten", "-19"]);
});
