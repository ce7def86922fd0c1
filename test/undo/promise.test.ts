// "You can undo this" is said only where it is true, and anything else is named beforehand.
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";
import { gitIsAtLeast } from "./git-version.js";

const WORK =
  "base; git branch o; echo s >>f; git stash -q; echo x >>f; echo w >u; echo i >.git/info/exclude; echo i >i";
const NUKE =
  "'!git reset --hard && git clean -fdx && git branch -D o && git stash clear && git gc -q --prune=now && echo >new'";

test.each([
  ["nuke", `git config alias.nuke ${NUKE}`],
  ["nuke -h", `git config alias.nuke '!git clean -fdx #'`],
  ["reflog expire --expire=now --all", "true"],
  ["checkout-index -af", "true"],
  ["tidy", `git config alias.tidy '-c core.quotePath=off clean -fd'`],
  ["rebase --autostash --root --exec=rm\tu", "true"],
  ["diff --output=u", "true"],
  ["remote remove origin", "git remote add origin ../nowhere"],
])(
  "git %s is not known to be harmless: it says so, and all that could be saved comes back",
  (command, setup) => {
    const project = repo(`${WORK}; ${setup}`);
    const state = () => [project.everything(), project.sh("git config --local --list | sort")];
    const before = state();
    expect(project.stages(command.split(" ")).stderr).toContain("This cannot be undone in full");
    expect(state()).not.toEqual(before);
    expect(project.stages(["undo"]).stdout).toMatch(/Undid: git [^]*only what could be saved/);
    expect(state()).toEqual(before);
  },
);

test("on a terminal, a command that is not known is asked about and not promised", async () => {
  const project = repo(`${WORK}; git config alias.nuke ${NUKE}`);
  const before = project.everything();
  const terminal = inTerminal(project, { args: ["nuke"], cols: 250 });
  await terminal.shows(/cannot be undone in full: git nuke[^]*Run git nuke\?[^]*\[y\/N\]/);
  expect(terminal.screen()).not.toContain("You can undo");
  terminal.type("\r");
  await terminal.exited;
  const app = await open(project);
  await app.press(":", "nuke", "Enter", "Enter");
  expect(app.words()).toContain("This cannot be undone in full");
  await app.press("n");
  expect(project.everything()).toEqual(before);
});

test.each(["log -1", "config user.name", "remote -v", "worktree list", "reflog", "cat-file -p HEAD", "lg"])(
  "git %s only prints, so nothing is said or saved",
  (command) => {
    const project = repo("base; git config alias.lg 'log --oneline'");
    expect(project.stages(command.split(" "))).toMatchObject({ code: 0, stderr: "" });
    expect(project.sh("ls .git")).not.toContain("stages");
  },
);

test("an alias with the name of a real command is ignored, as git ignores it", () => {
  const project = repo(`${WORK}; git config alias.checkout-index status`);
  expect(project.stages(["checkout-index", "-af"]).stderr).toContain("cannot be undone in full");
  expect(project.status()).toBe("?? u\n");
});

test.skipIf(!gitIsAtLeast(54))("an alias in a subsection is treated like any other", () => {
  const project = repo(
    `${WORK}; git config alias.wipe.command 'clean -fd'; git config alias.nuke.command ${NUKE}`,
  );
  const before = project.everything();
  expect(project.stages(["wipe"]).stderr).toBe("");
  expect(project.stages(["nuke"]).stderr).toContain("cannot be undone in full");
  for (const command of ["nuke", "clean -fd"])
    expect(project.stages(["undo"]).stdout).toContain(`Undid: git ${command}`);
  expect(project.everything()).toEqual(before);
});

test.each([
  [
    "worktree remove --force ../wt",
    "base; git worktree add -q ../wt; touch ../wt/u",
    "of that worktree are not saved",
  ],
  ["push -f", "cloned", "commits on the remote"],
  ["push origin :gone", "cloned; git push -q origin main:gone", "commits on the remote"],
  ["reset --hard --recurse-submodules", "submodule; echo mine >s/x", "inside submodules"],
  ["reset --hard", "submodule; git config submodule.recurse true; echo mine >s/x", "inside submodules"],
])("git %s names what cannot be undone, off a terminal too", (command, recipe, named) => {
  const { code, stderr } = repo(recipe).stages(command.split(" "));
  expect(stderr).toMatch(new RegExp(`^git stages: This cannot be undone.*${named}`));
  expect(code).toBe(0);
});

test("the question says when ignored files will be kept", async () => {
  const project = repo(WORK);
  for (const [flags, keeps] of [
    ["-fx", true],
    ["-f", false],
  ]) {
    const terminal = inTerminal(project, { args: ["clean", flags], rows: 40, cols: 120 });
    await terminal.shows(/You can undo this\.\nrun\?/);
    expect(terminal.screen().includes("Ignored files, which may hold secrets, will be kept")).toBe(keeps);
  }
});

test("past the size limit the rest is saved, and undo fails and names what is not back", () => {
  const project = repo("base; hollow 3072 big; echo small >small");
  expect(project.stages(["clean", "-f"]).stderr).toContain("Not saved: big.");
  expect(project.stages(["undo"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("Not back: big."),
  });
  expect(project.status()).toBe("?? small\n");
});

test("work that a hook destroys is named afterwards, and again by undo", () => {
  const project = repo(
    "base; touch g; ci; echo x >>f; git add f; echo edit >g; echo w >u; hook 'rm u; git checkout -q g'",
  );
  expect(project.stages(["commit", "-m", "m"]).stderr).toContain("undo cannot bring them back: g, u.");
  expect(project.stages(["undo"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Not back: g, u."),
  });
  expect(project.status()).toBe("M  f\n");
});

test("undo checks its work, and can be run again once the cause is gone", () => {
  const project = repo("base; echo x >>f");
  const before = project.everything();
  project.stages(["commit", "-am", "m"]);
  project.sh(
    `git rev-parse HEAD >.git/stuck; hook '[ $1 != committed ] || git -c core.hooksPath=none update-ref refs/heads/main $(cat .git/stuck)' reference-transaction`,
  );
  expect(project.stages(["undo"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Not back: branch main."),
  });
  project.sh("rm .git/hooks/*");
  expect(project.stages(["undo"]).stdout).toContain("Undid");
  expect(project.everything()).toEqual(before);
});
