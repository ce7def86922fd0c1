import { expect, test } from "vitest";
import { readRecentCommits } from "../../src/git/recent-commits.js";
import { repo } from "../support/repo.js";

test("the latest commits come with their labels, and with whether a remote has them", async () => {
  const { dir } =
    repo(`cloned; git remote set-head origin main; git tag v1; git config log.excludeDecoration 'refs/*'
    git commit -q --allow-empty -m $'Two, with a comma\\n\\nand a body'; git branch topic`);
  const commits = await readRecentCommits({ top: dir });
  expect(commits.map((commit) => ({ ...commit, refs: commit.refs.toSorted() }))).toMatchObject([
    { subject: "Two, with a comma", refs: ["refs/heads/main", "refs/heads/topic"], pushed: false },
    { subject: "c", refs: ["refs/remotes/origin/main", "refs/tags/v1"], pushed: true },
  ]);
});

test("before the first commit there are none", async () => {
  expect(await readRecentCommits({ top: repo("new").dir })).toEqual([]);
});
