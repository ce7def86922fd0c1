import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { repo } from "../support/repo.js";
import { gitIsAtLeast } from "../undo/git-version.js";

const MOVED_TAG = `cloned; git tag v1; git push -q --tags
  (cd ../other; touch a; ci; git tag -f v1; git tag v2; git push -qf --tags origin main); cp -R ../w ../twin`;

test
  .skipIf(!gitIsAtLeast(41))
  .each(["--atomic --tags", "--tags --force -v", "--no-write-fetch-head origin main"])(
  "fetch --porcelain %s prints what git prints, previewed or not",
  (flags) => {
    const project = repo(MOVED_TAG);
    const words = ["fetch", "--porcelain", ...flags.split(" ")];
    const { status, stdout } = spawnSync("git", words, { cwd: `${project.dir}/../twin`, encoding: "utf8" });
    expect(stdout).toContain("refs/remotes/origin/main");
    expect(project.stages(["-n", ...words])).toMatchObject({ code: status, stdout });
    expect(project.stages(words)).toMatchObject({ code: status, stdout });
    expect(project.git("show-ref")).toBe(project.git("-C ../twin show-ref"));
  },
);

test("with --json, the porcelain lines go to standard error", () => {
  const { stdout, stderr } = repo(MOVED_TAG).stages(["--json", "fetch", "--porcelain"]);
  expect(JSON.parse(stdout).exitCode).toBe(0);
  expect(stderr).toMatch(/^ {2}\w{40} \w{40} refs\/remotes\/origin\/main$/m);
});
