import { queryObjects } from "node:v8";
import { expect, test } from "vitest";
import { git } from "../../src/git/run.js";
import { repo } from "../support/repo.js";

test("a finished git command leaves no promise behind", async () => {
  const context = { top: repo("base").dir };
  const promisesAfter = async (commands) => {
    for (let left = commands; left > 0; left--) await git(context, ["rev-parse", "HEAD"]);
    return queryObjects(Promise, { format: "count" });
  };
  const before = await promisesAfter(1);
  expect((await promisesAfter(60)) - before).toBeLessThan(30);
});

test("output that arrives after git has exited is kept, in order", async () => {
  const project = repo("base");
  const late = "(while kill -0 $PPID 2>&-; do :; done; seq 50000; echo late >&2) &";
  const { code, stdout, stderr } = await git({ top: project.dir }, ["speak"], {
    env: { GIT_CONFIG_PARAMETERS: `'alias.speak=!echo early; ${late} exit 3'` },
  });
  expect([code, stdout.toString(), stderr]).toEqual([3, project.sh("echo early; seq 50000"), "late\n"]);
});

test.each(["- support --upload-pack", "--exec", "--template=x"])(
  "a message that reads %j is only a message",
  async (message) => {
    const project = repo("base");
    const { code } = await git({ top: project.dir }, ["tag", "-a", "v1", "-m", message]);
    expect([code, project.sh("git tag -l --format='%(subject)'")]).toEqual([0, `${message}\n`]);
  },
);
