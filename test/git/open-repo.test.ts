import { expect, test } from "vitest";
import { openRepo } from "../../src/git/open-repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { repo } from "../support/repo.js";

const CHANGES = "base; echo s >>f; git stash -q; echo x >>f; mkdir d; touch d/a u; git add d; cd d";

test.each([{}, { pathspecs: ["a"] }, { showOnly: ["../u"] }])(
  "opened from a subfolder with %j, the first snapshot is the same as a later one",
  async (options) => {
    const project = repo(`${CHANGES}; git config stages.mouse false`);
    const opened = await openRepo(project.dir, options);
    const first = await opened.firstSnapshot;
    expect([opened.repo.prefix, opened.config.get("stages.mouse")]).toEqual(["d/", "false"]);
    expect(first.changes.map(({ path }) => path)).toContain("d/a");
    expect(first).toEqual({ ...(await readSnapshot(opened.repo, options)), indexStamp: undefined });
  },
);

test("outside a repository, the failure says so", async () => {
  await expect(openRepo(repo("mkdir w; cd w").dir)).rejects.toThrow("try git stages demo");
});

test("a repository that needs a newer git is refused with the name of what it uses", async () => {
  const project = repo("base; git config core.repositoryFormatVersion 1; git config extensions.future true");
  await expect(openRepo(project.dir)).rejects.toThrow(/extension found: future$/);
});

test("a repository whose status fails still opens", async () => {
  const { firstSnapshot } = await openRepo(repo("base; echo junk >.git/index").dir);
  await expect(firstSnapshot).rejects.toThrow("index");
});
