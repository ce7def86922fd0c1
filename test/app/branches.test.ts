import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const TOPIC =
  "base; echo g >g; ci; git switch -qc topic; rewrite 1s/1/one/ f; touch t; ci theirs; git switch -q main";
const current = (app) => app.git("branch --show-current").trim();

test("b creates the name that is typed, and b Enter goes back, with the changes", async () => {
  const app = await open(repo(`${TOPIC}; echo x >>g`));
  await app.press("b", "fïx");
  await app.shows("› + create fïx 1 change comes along: g");
  await app.press("Enter");
  expect(app.words()).toContain("Now on fïx. 1 change came along.");
  await app.press("b\r");
  expect([current(app), app.status()]).toEqual(["main", " M g\n"]);
  await app.press("z", "z");
  expect([current(app), app.git("branch --format='%(refname:short)'")]).toEqual(["main", "main\ntopic\n"]);
});

test("the list is recent first and filters, and a remote branch gets a local one", async () => {
  const remote =
    "upstream 'git switch -qc Feature; git config push.default current'; git fetch -q; git remote set-head origin main";
  const app = await open(repo(`cloned; git branch aaa; git switch -qc zzz; git switch -q main; ${remote}`));
  await app.press("b");
  expect(app.words()).toMatch(/main current › zzz .* aaa .* origin\/Feature remote/);
  expect(app.words()).not.toContain("origin/HEAD");
  await app.press("feat");
  expect(app.words()).toMatch(/create feat › origin\/Feature remote, \d+ \w+ ago Enter/);
  await app.press("Enter");
  expect(app.git("rev-parse --abbrev-ref HEAD @{u}")).toBe("Feature\norigin/Feature\n");
  await app.press("b", "origin/m", "Enter");
  expect(current(app)).toBe("main");
});

test("changes that are in the way are stashed and brought over, and one undo takes it all back", async () => {
  const app = await open(
    repo(`${TOPIC}; echo old >>g; git stash -q; echo mine >>f; echo staged >>g; git add g`),
  );
  const start = app.everything();
  await app.press("n", "b");
  await app.shows(/In the way.*: f/);
  await app.press("Enter");
  expect([app.words(), app.everything()]).toEqual([
    expect.stringMatching(/\(preview\).*main → topic switched/),
    start,
  ]);
  await app.press("Enter", "y");
  expect([
    current(app),
    app.status(),
    app.sh("sed -n '1p;$p' f; git stash list | wc -l | tr -d ' '"),
  ]).toEqual(["topic", " M f\nM  g\n", "one\nmine\n1\n"]);
  await app.press("z");
  expect(app.everything()).toEqual(start);
});

test("if they conflict there, the stash entry is kept", async () => {
  const app = await open(repo(`${TOPIC}; rewrite 1s/1/uno/ f`));
  const start = app.everything();
  await app.press("b", "Enter", "y");
  expect([current(app), app.status(), app.git("show stash:f").slice(0, 3)]).toEqual([
    "topic",
    "UU f\n",
    "uno",
  ]);
  await app.press("z");
  expect(app.everything()).toEqual(start);
});

test.each([
  ["echo mine >t", "topic\r", "would overwrite these untracked files"],
  ["true", "--force\r", "cannot be a branch's name"],
  ["true", "a b\r", "cannot be a branch's name"],
  ["git worktree add ../w2 topic; echo mine >>f; git add f", "topic\r", "already"],
])("after %s, b %j changes nothing and says why", async (recipe, keys, reason) => {
  const app = await open(repo(`${TOPIC}; ${recipe}`));
  const start = app.everything();
  await app.press("b", keys, ...(recipe.includes("worktree") ? ["y"] : []));
  expect([app.words(), app.everything()]).toEqual([expect.stringContaining(reason), start]);
});

test.each([
  ["merge", "m", "log -1 --format=%s", /^Merge branch '(heads\/)?topic'/],
  ["rebase", "r", "log --format=%s", /^ours\ntheirs\n/],
  ["rename", "n2\r", "branch", /topic2\n/],
  ["delete", "d", "branch", /^\* main\n$/],
])("from the list, %s is previewed, run and undone", async (_verb, keys, query, expected) => {
  const app = await open(repo(`${TOPIC}; git tag topic; touch m; ci ours; echo x >>g`));
  const start = app.everything();
  await app.press("b", "Tab", keys);
  expect([app.words(), app.everything()]).toEqual([expect.stringContaining("(preview)"), start]);
  await app.press("Enter");
  expect([app.git(query), app.status()]).toEqual([expect.stringMatching(expected), " M g\n"]);
  await app.press("z");
  expect(app.everything()).toEqual(start);
});
