import { describe, expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { gitIsAtLeast } from "../undo/git-version.js";

/** The staged line is too near a newer change to apply as a patch, though the two merge. */
const STALE = `base; git config stash.index true; { echo one; seq 2 20; } >f; git add f; git stash -q
  { seq 2; echo three; seq 4 20; } >f; ci`;

test("with stash.index, an entry whose staged part no longer applies still pops", async () => {
  const app = await open(repo(STALE));
  await app.press("p");
  expect([app.status(), app.git("stash list")]).toEqual([" M f\n", ""]);
  expect(app.read("f")).toMatch(/^one\n2\nthree\n/);
});

test("with stash.index, such a change is still carried to another branch", async () => {
  const app = await open(
    repo(`${STALE}; git branch topic; git reset -q --hard HEAD~; git stash pop -q --index`),
  );
  await app.press("b", "Enter", "y");
  expect([app.git("branch --show-current"), app.status(), app.git("stash list")]).toEqual([
    "topic\n",
    " M f\n",
    "",
  ]);
});

test("a stash subcommand that is not known is not taken for a push", () => {
  const project = repo("base; echo x >>f");
  expect(project.stages(["-n", "stash", "novel"]).stderr).toContain(
    "git stash novel is not known to be safe",
  );
  expect(project.stages(["stash", "novel"]).stderr).toContain("git stash novel could change anything");
  expect(project.status()).toBe(" M f\n");
});

test("stash create prints only its commit's id", () => {
  expect(repo("base; echo x >>f").stages(["stash", "create"]).stdout).toMatch(/^[0-9a-f]{40}\n$/);
});

describe.skipIf(!gitIsAtLeast(51))("two stash entries", () => {
  const TWO = "base; for n in 1 2; do echo $n >>f; git stash -qm $n; done; echo mine >>f";

  test("are exported with nothing but git's own output", () => {
    const project = repo(TWO);
    const stdout = project.git("stash export --print");
    expect(project.stages(["stash", "export", "--print"])).toEqual({ code: 0, stdout, stderr: "" });
    expect(project.status()).toBe(" M f\n");
  });

  test("are exported over a ref, which undo puts back", () => {
    const project = repo(`${TWO}; git update-ref refs/kept HEAD`);
    const before = project.git("rev-parse refs/kept");
    expect(project.stages(["-n", "stash", "export", "--to-ref", "refs/kept"]).stdout).toContain("refs/kept");
    expect(project.git("rev-parse refs/kept")).toBe(before);
    project.stages(["stash", "export", "--to-ref", "refs/kept"]);
    expect(project.git("rev-parse refs/kept")).not.toBe(before);
    project.stages(["undo"]);
    expect(project.git("rev-parse refs/kept")).toBe(before);
  });

  test("are imported, previewed first and then undone", () => {
    const project = repo(`${TWO}; git stash export --to-ref refs/kept; git stash clear; git stash -qm own`);
    const start = project.everything();
    const stashAfter = (...flags) =>
      JSON.parse(project.stages(["--json", ...flags, "stash", "import", "refs/kept"]).stdout).after.stash;
    const predicted = stashAfter("-n");
    expect([predicted.length, project.everything()]).toEqual([3, start]);
    expect(stashAfter()).toEqual(predicted);
    expect(project.stages(["undo"]).code).toBe(0);
    expect(project.everything()).toEqual(start);
  });
});
