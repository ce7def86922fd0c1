import { expect, test } from "vitest";
import { open, paste } from "../support/app.js";
import { ODD_NAME } from "../support/file-system.js";
import { repo } from "../support/repo.js";

const TREE =
  "new; mkdir -p src/deep/er docs; for f in src/a src/deep/er/b src/deep/er/c docs/d top; do echo 1 >$f; done; ci; for f in $(git ls-files); do echo 2 >>$f; done";
const staged = (app) => app.git("diff --cached --name-only").trim().split("\n");

test("keys act on the marked rows, and the marks then go", async () => {
  const app = await open(repo(TREE));
  await app.press("v", "j", "j", "v", "j", "a");
  expect(staged(app)).toEqual(["docs/d", "src/deep/er/b"]);
  expect(app.board().join("")).not.toContain("*");
});

test("bulk keys touch only what the filter shows, and marks that it hides are dropped", async () => {
  const app = await open(repo(TREE));
  await app.press("v", "/", "er/", "Enter", "A");
  expect(app.screen()).toContain("filter: er/");
  expect(staged(app)).toEqual(["src/deep/er/b", "src/deep/er/c"]);
  await app.press("Esc", "A", "/", ".*", "Enter");
  expect(app.words()).toContain("No change matches");
});

test("the tree folds folders, and a key on a folder acts on what is shown in it", async () => {
  const app = await open(repo(TREE), { height: 40 });
  await app.press("t");
  const names = () =>
    app
      .board()
      .map((line) => /^[›\s](\s*\S \S+)/.exec(line.split("│")[2])?.[1])
      .filter(Boolean);
  expect(names()).toEqual(["▾ docs/", " M d", "▾ src/", " M a", " ▾ deep/er/", "  M b", "  M c", "M top"]);
  await app.press("j", "Enter");
  expect(names()).toEqual(["▾ docs/", " M d", "▸ src/", "M top"]);
  await app.press("a");
  expect(app.row("src/")).toMatch(/─>›▸ src\//);
  expect(staged(app)).toEqual(["src/a", "src/deep/er/b", "src/deep/er/c"]);
  await app.press("/", "/b", "Enter", "g", "u");
  expect(staged(app)).toEqual(["src/a", "src/deep/er/c"]);
});

test("m renames into a new folder, and never over another file or out of the work tree", async () => {
  const app = await open(repo("base; echo x >>f; echo keep >u"));
  await app.press("m", "\x15u", "Enter");
  expect(app.words()).toContain("u already exists");
  await app.press("m", "\x15../out", "Enter");
  expect(app.words()).toContain("inside the work tree");
  await app.press("m", "\x15", paste("-d/$(x) é"), "Enter");
  expect(app.git("status --short -z")).toBe("RM -d/$(x) \xc3\xa9\0f\0?? u\0");
  await app.press("G", "m", "2", "Enter");
  expect(app.read("u2")).toBe("keep\n");
  expect(app.screen()).not.toContain("Discarded <");
});

test("x stops tracking, or asks and deletes", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("x", "s");
  expect(app.status()).toBe("D  f\n?? f\n");
  await app.press("z", "x", "d");
  expect(app.words()).toContain("Delete f?");
  await app.press("y");
  expect([app.status(), app.sh("ls")]).toEqual(["D  f\n", ""]);
});

test.each(["'#a'", "'!a'", "'[a]'", "'a*'", "'a\\b'", "'a '", "'a?'", "$'a\\r'", ODD_NAME])(
  "ignoring the name %s ignores nothing else",
  async (name) => {
    const app = await open(
      repo(`base; printf 'old\\r\\nlast' >.gitignore; ci; mkdir zz; touch ${name} zz/${name}; touch a ab`),
    );
    const row = app
      .git("ls-files -oz")
      .split("\0")
      .findIndex((path) => !["a", "ab"].includes(path));
    await app.press(..."j".repeat(row), "i", "n");
    expect(app.git("ls-files -oiz --exclude-standard")).toBe(app.sh(`printf '%s\\0' ${name}`));
    expect(app.read(".gitignore")).toMatch(/^old\r\nlast\r\n\/[^\n]+\r\n$/);
  },
);

test("an extension or a folder can be ignored privately, and ignored files can be shown", async () => {
  const app = await open(
    repo("base; mkdir d; touch a.log b.log d/kept; git add d; git commit -qm d; touch d/x"),
  );
  await app.press("i", "E");
  expect(app.screen()).toMatch(/· a.log ─+┐[^]*! Ignored <┘/);
  await app.press("G", "i", "F", "I");
  expect(app.read(".git/info/exclude")).toMatch(/\n\*\.log\n\/d\/\n$/);
  expect(app.cells("b.log")[0]).toBe("! b.log");
  await app.press("A", "d", "y");
  expect([app.status(), app.sh("ls")]).toEqual(["", "a.log\nb.log\nd\nf\n"]);
});

test("e opens the editor at the selected line, with the name as one inert argument", async () => {
  const editor = `printf '#!/bin/sh\\nprintf "%%s\\\\n" "$@" >../args\\n' >../vim; chmod +x ../vim; git config core.editor ../vim`;
  const app = await open(
    repo(
      String.raw`new; ${editor}; n='-$(touch x)'${ODD_NAME}; seq 20 >"./$n"; ci; rewrite 's/^2$/a/; s/^17$/b/' "./$n"`,
    ),
  );
  await app.press("Enter", "j", "e");
  expect(app.read("../args")).toBe(`+17\n./-$(touch x)${app.sh(`printf %s ${ODD_NAME}`)}\n`);
  expect(app.git("ls-files -o")).toBe("");
});

const mouse = (code, x, y, final = "M") => `\x1b[<${code};${x + 1};${y + 1}${final}`;
const COLUMN = { untracked: 5, unstaged: 35, staged: 70, stash: 5 };
const drag = (row, from, to, toRow = row) =>
  mouse(0, COLUMN[from], 2 + row) + mouse(32, COLUMN[to], 2 + toRow) + mouse(0, COLUMN[to], 2 + toRow, "m");

test("a click selects, and a drag to another column makes that move", async () => {
  const app = await open(repo("base; echo x >>f; touch a z"));
  await app.press(drag(2, "untracked", "untracked"));
  expect(app.cursor()).toBe("? z");
  await app.press(
    drag(1, "unstaged", "staged"),
    drag(0, "untracked", "staged"),
    drag(0, "staged", "untracked"),
  );
  expect(app.status()).toBe("M  f\n?? a\n?? z\n");
  await app.press(drag(2, "untracked", "stash", 4));
  expect(app.status()).toBe("M  f\n?? a\n");
  await app.press(drag(4, "stash", "untracked", 0));
  expect(app.status()).toBe("M  f\n?? a\n?? z\n");
});

test("a drag asks where its key would, and one from an empty cell does nothing", async () => {
  const app = await open(repo("conflict"));
  const row = app.screen().split("\n").indexOf(app.row("U f")) - 2;
  await app.press(drag(row, "untracked", "staged"));
  expect(app.words()).not.toContain("markers remain");
  await app.press(drag(row, "unstaged", "staged"));
  expect(app.words()).toContain("markers remain");
  expect(app.status()).toBe("UU f\n");
});

test("a click beside an arrow that the board has scrolled to selects the row that is shown there", async () => {
  const app = await open(repo("base; touch u{100..299}"));
  await app.press("a", "G", "z", mouse(0, 5, 4), mouse(0, 5, 4, "m"));
  expect([app.cursor(), app.board()[0]]).toEqual(["? u102", expect.stringContaining("u100")]);
});

test("the wheel scrolls what is under it, unless the mouse is turned off", async () => {
  const recipe = "base; for n in {10..50}; do seq -f 'line %g' 99 >u$n; done";
  const app = await open(repo(recipe));
  await app.press(mouse(65, 5, 5));
  expect(app.board()[0]).toContain("u13");
  await app.shows("u13: nothing");
  await app.press(mouse(65, 5, 20));
  expect(app.words()).toMatch(/your file \S+ ▲3 ▼\d+ ┤ 3 \+ line 3/);
  const without = await open(repo(`${recipe}; git config stages.mouse false`));
  await without.press(mouse(65, 5, 5), drag(0, "untracked", "staged"));
  expect([without.cursor(), without.git("diff --cached")]).toEqual(["? u10", ""]);
});

test("removing a file never deletes one behind a link that has taken its folder's place", async () => {
  const app = await open(
    repo(
      'base; mkdir d ../outside; echo 1 >d/a; ci; rm -r d; echo theirs >../outside/a; ln -s "$PWD/../outside" d',
    ),
  );
  for (const words of ["rm -f d/a", "mv f d"])
    expect(app.stages(["-n", ...words.split(" ")]).stderr).toContain("not a path inside the work tree");
  await app.press("G", "x", "d", "y");
  expect([app.git("ls-files"), app.sh("ls ../outside"), app.read("../outside/a")]).toEqual([
    "f\n",
    "a\n",
    "theirs\n",
  ]);
});
