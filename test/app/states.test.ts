import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { PROGRAM, repo } from "../support/repo.js";

const EDIT_STOP =
  "base; for n in 1 2 3; do echo $n >a$n; echo $n >>f; ci $n; done; GIT_SEQUENCE_EDITOR='rewrite 2s/pick/edit/' git rebase -i HEAD~3";
const PATCHES = "diverge; git format-patch -q -1 o -o ..";
const BISECT = "base; for n in 1 2 3 4; do echo $n >g; ci; done; git bisect start HEAD HEAD~4";

test.each([
  ["base; echo x >>f", "", /^ main[^]*Untracked/],
  ["conflict", "merge conflicted", /Merging o into main: 1 file has conflicts.*git merge --continue/],
  ["conflict; git add f", "merge resolved", /no conflicts remain.*git merge --continue/],
  ["diverge; git rebase o", "rebase conflicted 1/1", /Rebasing main onto o \(1\/1\).*git rebase --continue/],
  ["diverge; git rebase --apply o", "rebase conflicted 1/1", /Rebasing main onto o/],
  ["diverge; git rebase o; git add f", "rebase resolved 1/1", /no conflicts remain/],
  ["diverge; GIT_SEQUENCE_EDITOR=true git rebase -i o", "rebase-interactive conflicted 1/1", /interactively/],
  [EDIT_STOP, "rebase-interactive editing 2/3", /stopped for you to edit a commit.*Amend/],
  [`${EDIT_STOP}; git commit -q --amend -m other`, "rebase-interactive edited 2/3", /has been edited/],
  [`${EDIT_STOP}; git reset -q HEAD^`, "rebase-interactive splitting 2/3", /being split.*commit each part/],
  [
    `${EDIT_STOP}; git reset -q HEAD^; git add a2; git commit -qm half`,
    "rebase-interactive splitting 2/3",
    /being split/,
  ],
  [`${PATCHES}; git am ../*.patch`, "am 1/1", /Applying patches \(1\/1\): this patch does not apply/],
  [`${PATCHES}; git am -3 ../*.patch`, "am conflicted 1/1", /git am --continue/],
  [`${PATCHES}; git am ../*.patch; echo o >f; git add f`, "am resolved 1/1", /git am --continue/],
  [
    "base; git commit -q --allow-empty -m e; git format-patch -q --always -1 -o ..; git am ../*.patch",
    "am am-empty 1/1",
    /empty.*git am --skip/,
  ],
  ["diverge; git cherry-pick o", "cherry-pick conflicted", /Cherry-picking [0-9a-f]{7}/],
  [
    "base; git checkout -qb o; touch a; ci; echo o >f; ci; touch b; ci; git checkout -q main; echo m >f; ci; git cherry-pick main..o",
    "cherry-pick conflicted 2/3",
    /\(2\/3\)/,
  ],
  [
    "base; echo 1 >f; ci; echo 2 >f; ci; git revert HEAD~",
    "revert conflicted",
    /Reverting.*git revert --continue/,
  ],
  [BISECT, "bisect", /Bisecting.*git bisect good/],
  ["diverge; git bisect start; git merge o", "merge bisect conflicted", /Merging o into main; bisecting/],
  [
    `${EDIT_STOP}; git cherry-pick main~2`,
    "cherry-pick rebase-interactive conflicted 2/3",
    /git cherry-pick --continue/,
  ],
  [
    "diverge; git worktree add -q --detach ../wt; cd ../wt; git merge o",
    "merge conflicted",
    /Merging o into HEAD/,
  ],
  ["diverge; git worktree add -q --detach ../wt; (cd ../wt; git merge o)", "", /^ main/],
  [
    "base; echo a >f; git stash -q; echo b >f; ci; git stash pop",
    "conflicted",
    /1 file has conflicts.*its entry was kept/,
  ],
])("%s is: %s", (recipe, tokens, banner) => {
  const project = repo(recipe);
  const expected = tokens.split(" ").filter(Boolean);
  expect(project.stages(["state"])).toEqual({
    code: 0,
    stderr: "",
    stdout: expected.map((token) => `${token}\n`).join(""),
  });
  expect(project.stages(["status"]).stdout.replace(/\s+/g, " ")).toMatch(banner);
});

test("state takes -z, agrees with the JSON, and neither loads React nor looks for untracked files", () => {
  const project = repo("conflict");
  const { stdout, stderr } = project.stages(["state", "-z"], {
    GIT_TRACE: `${project.dir}/../trace`,
    NODE_DEBUG: "esm",
  });
  expect(stdout).toBe("merge\0conflicted\0");
  expect(JSON.parse(project.stages(["status", "--json"]).stdout).state).toEqual(["merge", "conflicted"]);
  expect(project.read("../trace")).not.toMatch(/status|--others/);
  expect(stderr).not.toContain(".mjs");
  expect(readFileSync(PROGRAM, "utf8")).not.toContain("Minified React");
});

const SEVEN = `new; for n in uu du ud dd; do seq -f "$n %g" 20 >$n; done; ci
  git checkout -qb o; echo o >uu; echo o >aa; echo o >>du; git rm -q ud; git mv dd ua; ci
  git checkout -q main; echo m >uu; echo m >aa; git rm -q du; echo m >>ud; git mv dd au; ci; git merge o`;

test("all seven kinds of conflict are told apart in words", async () => {
  const app = await open(repo(SEVEN), { width: 80, height: 40 });
  const kinds = {
    aa: "both added",
    au: "added by us",
    dd: "both deleted",
    du: "deleted by us",
    ua: "added by them",
    ud: "deleted by them",
    uu: "both modified",
  };
  expect(app.status()).toBe("AA aa\nAU au\nDD dd\nDU du\nUA ua\nUD ud\nUU uu\n");
  for (const [name, words] of Object.entries(kinds)) expect(app.row(`U ${name}`)).toContain(`(${words})`);
});

test.each([
  ["o", "main"],
  ["t", "o"],
])("taking side %s of all seven gives that branch's tree", async (key, branch) => {
  const app = await open(repo(SEVEN));
  for (const name of ["aa", "au", "dd", "du", "ua", "ud", "uu"])
    await app.press("/", "\x15", name, "Enter", "Enter", ...(["aa", "uu"].includes(name) ? ["w"] : []), key);
  expect(app.git("write-tree")).toBe(app.git(`rev-parse ${branch}^{tree}`));
  expect(app.git("diff --name-only") + app.git("ls-files -o")).toBe("");
});

test("the sides are named, and a rebase swaps them", async () => {
  const merging = await open(repo("conflict"));
  await merging.press("Enter");
  expect(merging.words()).toMatch(/ours: main .*theirs: o /);
  const rebasing = await open(repo("diverge; git rebase o"));
  await rebasing.press("Enter");
  expect(rebasing.words()).toMatch(/ours: o, the new base .*theirs: your commit from main/);
  await rebasing.press("t");
  expect(rebasing.read("f")).toBe("m\n");
});

test("the merge tool and the editor can be opened from a conflict", async () => {
  const app = await open(
    repo(
      `conflict; git config merge.tool t; git config mergetool.t.cmd 'echo tooled >"$MERGED"'; git config mergetool.t.trustExitCode true; git config core.editor 'echo edited >'`,
    ),
  );
  await app.press("Enter", "e");
  expect([app.status(), app.read("f")]).toEqual(["UU f\n", "edited\n"]);
  await app.press("m");
  expect(app.git("show :f")).toBe("tooled\n");
});

test("add all leaves a conflict alone, marking warns of markers, and unstage all keeps the merge", async () => {
  const app = await open(repo("conflict; touch u"));
  await app.press("A");
  expect(app.status()).toBe("UU f\nA  u\n");
  await app.press("a");
  expect(app.words()).toContain("Conflict markers remain in f");
  await app.press("n", "R");
  expect(app.status()).toBe("UU f\nA  u\n");
  await app.press("a", "y", "U");
  expect(app.status()).toBe(" M f\n?? u\n");
  expect(app.stages(["state"]).stdout).toBe("merge\nresolved\n");
});

test("M continues only once the conflicts are resolved", async () => {
  const app = await open(repo("diverge; git rebase o; git config core.editor true"));
  expect(app.words()).toContain("go on with M (git rebase --continue)");
  await app.press("M", "c");
  expect(app.words()).toContain("Resolve the conflicts first.");
  await app.press("Esc", "Enter", "w", "t", "M", "c");
  expect(app.words()).toContain("Finished the rebase.");
  expect(app.git("log --format=%s")).toBe("ours\ntheirs\nc\n");
  await app.press("z");
  expect(app.stages(["state"]).stdout).toBe("rebase\nresolved\n1/1\n");
});

test("M skips a commit, and answers a bisect", async () => {
  const rebasing = await open(repo("diverge; git rebase o"));
  await rebasing.press("M", "s", "y");
  expect(rebasing.git("log --format=%s")).toBe("theirs\nc\n");
  const bisecting = await open(repo(BISECT));
  await bisecting.press("M", "g");
  expect(bisecting.read("g")).toBe("3\n");
  await bisecting.press("M", "a");
  expect(bisecting.git("branch --show-current")).toBe("main\n");
});

test("an abort names what would be lost, and stops if that list has grown", async () => {
  const app = await open(
    repo(
      "base; touch g h; ci; git checkout -qb o; echo o >f; ci; git checkout -q main; echo m >f; ci; git rebase o; echo mine >g",
    ),
  );
  await app.press("M", "a");
  expect(app.words()).toContain("Abort the rebase? These local changes would be lost: f g");
  app.sh("echo later >h");
  await app.press("y");
  expect(app.words()).toContain("changed while you were deciding");
  expect(app.read("h")).toBe("later\n");
});

test.each([
  ["echo 2 >s/x", "m s", "modified content"],
  ["touch s/u", "? s", "untracked content"],
])("after %s, a submodule explains itself and nothing moves", async (change, cell, meaning) => {
  const app = await open(repo(`submodule; ${change}`));
  const before = app.everything();
  expect(app.cells(cell).slice(1, 3)).toEqual([`${cell} (${meaning})`, ""]);
  await app.press("a");
  expect(app.words()).toContain("Commit them there");
  await app.press("d", "y", "s", "A");
  expect(app.board().join("")).not.toContain("─>");
  expect(app.everything()).toEqual(before);
});

test("a submodule's new commit is shown and staged", async () => {
  const app = await open(repo("submodule; (cd s; echo 2 >x; ci 'Change x')"));
  expect(app.row("M s")).toContain("(new commits)");
  await app.shows(/Submodule commit: \w{7} → \w{7} > \w{7} Change x/);
  await app.press("a");
  expect(app.status()).toBe("M  s\n");
});
