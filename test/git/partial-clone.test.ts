import { expect, test } from "vitest";
import { readLineCounts } from "../../src/git/line-counts.js";
import { openRepo } from "../../src/git/open-repo.js";
import { readDiff } from "../../src/git/read-diffs.js";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

/** The index holds a renamed and edited file, and an exact rename. The former's old content is not downloaded. */
const partialClone = () =>
  repo(
    `base; seq 50 99 >same; ci; git mv f g; echo x >>g; git mv same moved; ci; git config uploadpack.allowFilter true
     git clone -q --filter=blob:none "file://$PWD" ../clone; cd ../clone; git reset -q --soft HEAD~; echo y >>g`,
  );
const missingIn = (project) => project.git("rev-list --objects --missing=print HEAD").match(/^\?.*/gm);

test("a partial clone's changes are read without downloading anything", async () => {
  const project = partialClone();
  const missing = missingIn(project);
  const { repo: found, firstSnapshot } = await openRepo(project.dir);
  const { changes, branch } = await firstSnapshot;
  expect(changes.map(({ place, kind, path }) => `${place} ${kind} ${path}`)).toEqual([
    "staged deleted f",
    "unstaged modified g",
    "staged added g",
    "staged renamed moved",
  ]);
  const counts = await readLineCounts(found, changes, branch.oid, new AbortController().signal);
  expect(counts.get("unstaged g")).toEqual({ added: 1, removed: 0 });
  expect([missing.length, missingIn(project)]).toEqual([1, missing]);
});

test("the diff of a version that is not downloaded names the command that gets it", async () => {
  const project = partialClone();
  const { repo: found, firstSnapshot } = await openRepo(project.dir);
  const [deleted] = (await firstSnapshot).changes;
  const { message } = await readDiff(found, deleted, false).catch((error) => error);
  project.sh(/git show \w+/.exec(message)[0]);
  expect((await readDiff(found, deleted, false)).kind).toBe("text");
});

test("the board and the table show a partial clone, and download nothing", async () => {
  const project = partialClone();
  const missing = missingIn(project);
  const app = await open(project);
  expect(app.words()).toContain("Staged 3");
  await app.shows("this version is not in the repository");
  expect(project.stages(["status"]).stdout).toContain("Staged 3");
  expect(missingIn(project)).toEqual(missing);
});
