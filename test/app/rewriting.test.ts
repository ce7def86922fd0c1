import { expect, test } from "vitest";
import { stampOf } from "../../src/git/disk.js";
import { open } from "../support/app.js";
import { ODD_NAME } from "../support/file-system.js";
import { filesIn, repo } from "../support/repo.js";

const THREE = `cloned; rewrite 2s/.*/two/ f; git add f; git commit -qm $'Second\\n\\nBody' --author='Zoë <z@x>' --date='2001-02-03 04:05 +0530'
  rewrite 10s/.*/ten/ f; ci Third; touch g; echo h >h; ci Fourth`;
const FIX = `${THREE}; rewrite s/two/TWO/ f; git add f; echo unstaged >>f; touch u`;
const log = (app) => app.git("log --format='%an %ae %ai %B'");

/** These change whenever a file is written. */
const stamps = ({ dir }) => filesIn(dir).map(([path]) => stampOf(dir, path));

test("] C y folds a fix into the commit that it belongs to, and touches no file", async () => {
  const app = await open(
    repo(`${FIX}; git config notes.rewriteRef refs/notes/commits; git notes add -m kept`),
  );
  const [start, history, tree, times] = [app.everything(), log(app), app.git("write-tree"), stamps(app)];
  await app.press("]", "C");
  expect(app.words()).toMatch(
    /Fold these into \w{7} "Second", and replay the 2 commits after it\? f You can undo/,
  );
  await app.press("y");
  expect(app.git("show -U0 --format= HEAD~2")).toMatch(/@\n-2\n\+TWO\n$/);
  expect(app.git("show -U0 --format= HEAD~")).toMatch(/\n-10\n\+ten\n$/);
  expect([log(app), app.git("rev-parse HEAD^{tree}"), stamps(app)]).toEqual([history, tree, times]);
  expect([app.status(), app.git("notes show")]).toEqual([" M f\n?? u\n", "kept\n"]);
  expect(app.screen()).toMatch(/›↑ \w{7} Second.*<┘/);
  await app.press("z");
  expect(app.everything()).toEqual(start);
});

test("a fold is previewed, also where there are hooks, and takes what a hook has made of the fix", async () => {
  const app = await open(repo(`${THREE}; echo n >n; git add n; hook 'echo tidy >n; git add n; echo tidied'`));
  const start = app.everything();
  await app.press("]", "j", "n", "C");
  expect(app.words()).toMatch(/It would move 1 file to .*2 commits replayed/);
  expect(app.everything()).toEqual(start);
  await app.press("Enter", "y");
  expect([app.git("show HEAD~:n"), app.status()]).toEqual(["tidy\n", ""]);
});

test.each([
  ["a later commit changed the same line", "rewrite s/ten/TEN/ f"],
  ["the file is added later", "echo more >>h"],
  ["it only takes back a later commit's line", "rewrite s/ten/10/ f"],
])("a fold says before it starts that it would conflict if %s", async (_why, edit) => {
  const app = await open(repo(`${THREE}; ${edit}; git add .`));
  const [start, reflog] = [app.everything(), app.git("reflog")];
  await app.press("]", "G", "k", "C");
  expect(app.words()).toMatch(/Folding into \w{7} would conflict/);
  expect([app.everything(), app.git("reflog")]).toEqual([start, reflog]);
});

test("if signing fails, the branch and what is staged are as they were", async () => {
  const app = await open(repo(`${FIX}; git config commit.gpgSign true; git config gpg.program false`));
  const start = app.everything();
  await app.press("]", "C", "y");
  expect([app.words(), app.everything()]).toEqual([expect.stringContaining("gpg failed"), start]);
});

test("a fold into a pushed first commit warns, and keeps a merge and an odd name", async () => {
  const merged =
    "cloned; git switch -qc t; touch t; ci side; git switch -q main; touch m; ci; git merge t -m Join";
  const app = await open(repo(`${merged}; echo x >'-odd *'${ODD_NAME}; git add .`));
  const shape = app.git("log --graph --format=%s");
  await app.press("]", "G", "C");
  expect(app.words()).toContain("already pushed to origin/main");
  await app.press("y");
  expect(app.git("log --graph --format=%s")).toBe(shape);
  expect([app.git("ls-tree -z --name-only HEAD~2"), app.status()]).toEqual([
    app.sh(`printf '%s\\0' '-odd *'${ODD_NAME} f`),
    "",
  ]);
});

test.each([
  ["g", "New\nThird\nSecond\nc\n"],
  ["j", "Fourth\nNew\nSecond\nc\n"],
])(
  "after %s, m rewords through the commit-msg hook, and what is staged stays staged",
  async (key, subjects) => {
    const app = await open(repo(`${FIX}; hook 'grep -q New "$1" || { echo not so; exit 1; }' commit-msg`));
    const [start, tree] = [app.everything(), app.git("rev-parse HEAD^{tree}")];
    await app.press("]", "g", key, "m", "\x15Bad", "Enter");
    expect(app.words()).toMatch(/not so .* > Bad/);
    await app.press("\x15New", "Enter");
    expect([app.git("log --format=%s"), app.git("rev-parse HEAD^{tree}"), app.status()]).toEqual([
      subjects,
      tree,
      "MM f\n?? u\n",
    ]);
    await app.press("z");
    expect(app.everything()).toEqual(start);
  },
);

test("u takes one file, then the whole of the newest commit, back to Staged, and no older commit", async () => {
  const app = await open(repo(`${THREE}; echo mine >>h; echo x >>f; git add f`));
  const start = app.everything();
  await app.press("]", "g", "j", "u");
  expect(app.words()).toContain("Only the newest commit");
  await app.press("k", "Enter", "j", "j", "u");
  expect([app.git("show --name-only --format=%s"), app.status()]).toEqual(["Fourth\n\ng\n", "M  f\nAM h\n"]);
  await app.press("u");
  expect(app.words()).toContain("1 commit taken back");
  expect([app.git("log -1 --format=%s"), app.status()]).toEqual(["Third\n", "M  f\nA  g\nAM h\n"]);
  await app.press("z", "z");
  expect(app.everything()).toEqual(start);
});

test("d previews a revert, and Enter makes it", async () => {
  const app = await open(repo(`${THREE}; echo mine >>h`));
  const start = app.everything();
  await app.press("]", "j", "d");
  expect([app.words(), app.everything()]).toEqual([
    expect.stringMatching(/\(preview\).*Revert "Third"/),
    start,
  ]);
  await app.press("Enter");
  expect([app.git("log -1 --format=%s"), app.sh("sed -n 10p f"), app.status()]).toEqual([
    'Revert "Third"\n',
    "10\n",
    " M h\n",
  ]);
  await app.press("z");
  expect(app.everything()).toEqual(start);
});

test("a later commit's message in another encoding, and its author, survive being replayed", async () => {
  const latin = `touch l; git add l; printf 'caf\\351\\n' | git -c i18n.commitEncoding=ISO-8859-1 commit -qF -`;
  const app = await open(repo(`${THREE}; ${latin}; rewrite s/two/TWO/ f; git add f`));
  const history = log(app);
  await app.press("]", "C", "y");
  expect([log(app), app.status()]).toEqual([history, ""]);
  expect(history).toContain("caf\xc3\xa9");
});
