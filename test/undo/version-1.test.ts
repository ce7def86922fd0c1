import { resolve } from "node:path";
import { expect, test } from "vitest";
import { repo } from "../support/repo.js";

const FIXTURE = resolve("test/undo/version-1");

test("a journal that release 0.1.0 wrote is listed, undone and redone whole", () => {
  // The journal holds CHERRY_PICK_HEAD as a file, so the repository must keep its refs as the original did.
  const project = repo(`export GIT_DEFAULT_REF_FORMAT=files; . '${FIXTURE}/steps.sh'; start`);
  const start = project.everything();
  project.sh(`. '${FIXTURE}/steps.sh'; stages() { git "$@"; }; act >/dev/null 2>&1
    git reflog expire --expire=now --expire-unreachable=now HEAD; git gc -q --prune=now
    git update-ref refs/other/kept HEAD~
    mkdir .git/stages; cp -R '${FIXTURE}/undo' .git/stages`);
  const end = project.everything();
  expect(JSON.parse(project.stages(["undo", "--list", "--json"]).stdout).entries).toHaveLength(7);

  expect(project.stages(["undo"]).stderr).toContain("was interrupted");
  expect(project.stages(["--yes", "undo"]).code).toBe(0);
  expect(project.stages(["undo"]).stdout).toContain("Undid: git cherry-pick --abort");
  expect([project.stages(["state"]).stdout, project.status()]).toEqual([
    "cherry-pick\nconflicted\n",
    "UU f\n",
  ]);
  for (let left = 5; left > 0; left--) expect(project.stages(["undo"]).stderr).toBe("");
  expect(project.everything()).toEqual(start);
  expect(project.git("for-each-ref refs/other")).toContain("kept");

  for (let left = 7; left > 0; left--) expect(project.stages(["redo"]).stderr).toBe("");
  expect(project.everything()).toEqual(end);
});
