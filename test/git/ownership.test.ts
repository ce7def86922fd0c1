import { statSync } from "node:fs";
import { execFileSync } from "node:child_process";
import { afterEach, describe, expect, test, vi } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { lockJournal } from "../../src/undo/journal.js";
import { markDone } from "../../src/learn/progress.js";
import { asOrdinaryUser, USER, USER_HAS_GIT } from "../support/ordinary-user.js";
import { repo } from "../support/repo.js";

afterEach(() => vi.unstubAllEnvs());

describe.runIf(process.geteuid?.() === 0)("run as root", () => {
  test("in a user's repository, the undo journal is left to that user and no link is followed", () => {
    const project = repo(
      `base; echo x >>f; touch ../roots; mkdir .git/stages; chown -R ${USER}:${USER} .; ln -s "$PWD/../roots" .git/stages/link`,
    );
    const { code } = project.stages(["-y", "restore", "f"], { SUDO_UID: `${USER}` });
    expect([code, project.read("f").endsWith("20\n")]).toEqual([0, true]);
    expect(project.sh("find .git/stages -name record.json")).not.toBe("");
    expect(project.sh(`find .git/stages ../roots ! -uid ${USER}`)).toBe("../roots\n");
  });

  test.runIf(USER_HAS_GIT)("the user can undo what root did", () => {
    const project = repo("base; echo x >>f");
    const [node, ...asUser] = asOrdinaryUser(project);
    project.stages(["-y", "restore", "f"], { SUDO_UID: `${USER}` });
    expect(project.read("f")).toMatch(/20\n$/);
    execFileSync(node, [...asUser, "undo"], { cwd: project.dir });
    expect(project.read("f")).toMatch(/x\n$/);
  });

  test("the journal is the user's again after each action, while the board is still open", async () => {
    const project = repo(`base; chown ${USER} .git`);
    vi.stubEnv("SUDO_UID", `${USER}`);
    (await lockJournal(await findRepo(project.dir))).release();
    expect(["stages", "stages/lock"].map((name) => statSync(`${project.dir}/.git/${name}`).uid)).toEqual([
      USER,
      USER,
    ]);
  });

  test("with a user's home folder, the lessons' progress is left to that user", () => {
    const home = repo(`mkdir home; cd home; chown ${USER} .`);
    vi.stubEnv("HOME", home.dir);
    markDone("commit");
    expect(home.read(".local/state/git-stages/progress.json")).toContain("commit");
    expect(home.sh(`find . ! -uid ${USER}`)).toBe("");
  });
});
