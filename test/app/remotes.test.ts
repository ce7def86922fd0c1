import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const DIVERGED = "cloned; git remote set-head origin main; upstream 'touch a; ci theirs'; touch b; ci ours";
const REWRITTEN = "cloned; touch b; ci first; git push -q; git commit -q --amend -m better";
const onRemote = (app) => app.git("-C ../r.git log -1 --format=%s main");

test.each([
  ["true", "r", /1 commit replayed/, /^ours\ntheirs\nc\n$/],
  ["git fetch -q", "m", /forward by 2 commits/, /^Merge branch 'main'/],
  ["git config pull.ff only", "m", /forward by 2 commits/, /^Merge branch 'main'/],
])(
  "after %s, a diverged pull offers both ways, and %s is previewed first",
  async (recipe, key, preview, log) => {
    const app = await open(repo(`${DIVERGED}; echo mine >>f; ${recipe}`));
    await app.press("F");
    expect(app.words()).toMatch(/main has 1 new commit and origin\/main has 1.*merge: .*rebase: /);
    expect(app.words()).not.toContain("hint:");
    await app.press(key);
    expect([app.words(), app.git("log --format=%s")]).toEqual([expect.stringMatching(preview), "ours\nc\n"]);
    await app.press("Enter");
    expect([app.git("log --format=%s"), app.status()]).toEqual([expect.stringMatching(log), " M f\n"]);
  },
);

test("a pull follows pull.rebase, and its conflict names the branch and not origin/HEAD", async () => {
  const app = await open(
    repo(
      "cloned; git remote set-head origin main; upstream 'echo t >f; ci'; echo m >f; ci; git config pull.rebase true",
    ),
  );
  await app.press("F");
  expect([app.words(), app.status()]).toEqual([
    expect.stringContaining("Rebasing main onto origin/main"),
    "UU f\n",
  ]);
});

test.each([
  ["remote.pushDefault fork", ["Enter"]],
  ["branch.topic.pushRemote fork", ["Enter"]],
  ["remote.pushDefault fork; git config push.default current", []],
])("with %s, a new branch is pushed to the fork", async (setting, keys) => {
  const app = await open(
    repo(
      `cloned; git init -q --bare ../fork.git; git remote add fork ../fork.git; git switch -qc topic; git config ${setting}`,
    ),
  );
  await app.press("P", ...keys);
  expect([app.git("-C ../fork.git branch"), app.git("-C ../r.git branch")]).toEqual([
    "  topic\n",
    "* main\n",
  ]);
});

test.each(["true", "git fetch -q"])(
  "after %s, a push over someone else's commit is explained, and no force is offered",
  async (recipe) => {
    const app = await open(repo(`${DIVERGED}; ${recipe}`));
    await app.press("P");
    expect(app.words()).toContain("has commits that yours lacks");
    expect([app.state().dialog, onRemote(app)]).toEqual([undefined, "theirs\n"]);
  },
);

test("after a rewrite, a forced push is offered with the commits that the remote would lose", async () => {
  const app = await open(repo(REWRITTEN));
  await app.press("P");
  expect(app.words()).toMatch(/--force-with-lease\? origin\/main would lose 1 commit: \w{7} first/);
  expect(onRemote(app)).toBe("first\n");
  await app.press("y");
  expect(onRemote(app)).toBe("better\n");
});

test("a commit that reaches the remote while the question is open is not overwritten, even if it is fetched", async () => {
  const app = await open(repo(REWRITTEN));
  await app.press("P");
  app.sh("upstream 'git pull -q; touch a; ci theirs'; git fetch -q");
  await app.press("y");
  expect(onRemote(app)).toBe("theirs\n");
});
