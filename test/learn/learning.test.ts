import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { at, filesIn, repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const HOSTILE = `mkdir home hooks; printf '#!/bin/sh\\nexit 1\\n' >hooks/pre-commit; chmod +x hooks/*; echo '*.txt' >ignore
  printf '[commit]\\ngpgsign = true\\n[gpg]\\nprogram = false\\n[user]\\nuseConfigOnly = true\\n[init]\\ndefaultBranch = trunk\\n[core]\\nhooksPath = %s/hooks\\nexcludesFile = %s/ignore\\n[stages "key"]\\nstage = y\\n' "$PWD" "$PWD" >home/.gitconfig`;
const folderOn = (terminal) => /practice: (\S+)/.exec(terminal.screen())[1];
const lessons = (project, env) => JSON.parse(project.stages(["learn", "--list", "--json"], env).stdout);

test("a lesson works with no identity and a hostile set-up, from keys and from a shell, and touches nothing of the user's", async () => {
  const project = repo(`${HOSTILE}; base`);
  const root = `${project.dir}/..`;
  const env = {
    HOME: `${root}/home`,
    XDG_STATE_HOME: repo("true").dir,
    GIT_DIR: `${project.dir}/.git`,
    TMPDIR: "/tmp",
  };
  const before = filesIn(root, /^$/);
  const terminal = inTerminal(project, { args: ["learn", "three-places"], env });
  await terminal.shows(/Press y to stage it[^]*\[ \] pie.txt is in the staging area/);
  terminal.type("NH");
  await terminal.shows(/Hint: The cursor[^]*not met yet/);
  terminal.type("y");
  await terminal.shows("[x] pie.txt is in the staging area");
  terminal.type("N");
  await terminal.shows("[ ] pie.txt is in a commit");
  const practice = at(folderOn(terminal));
  practice.sh(`HOME=${env.HOME} git commit -qm 'From a shell'`);
  await terminal.shows("Lesson complete");
  terminal.type("N");
  await terminal.shows(/practice: .*\n Add takes a snapshot/);
  const second = folderOn(terminal);
  terminal.type("q");
  await terminal.exited;
  expect([existsSync(practice.dir), existsSync(second)]).toEqual([false, false]);
  expect(filesIn(root, /^$/)).toEqual(before);
  expect(lessons(project, env).lessons[0]).toEqual({
    id: "three-places",
    title: "The three places",
    done: true,
  });
});

test("an empty board leads to the lessons and the playground, and back again", async () => {
  const project = repo("base; git checkout -qb my-own");
  const terminal = inTerminal(project, { rows: 40, cols: 120 });
  await terminal.shows("Press L for lessons, or D for a playground");
  terminal.type("D");
  await terminal.shows("practice:");
  const { untracked, unstaged, staged, stash } = JSON.parse(
    at(folderOn(terminal)).stages(["status", "--json"]).stdout,
  );
  expect([...new Set([...unstaged, ...staged].map(({ change }) => change))].sort()).toEqual([
    "added",
    "deleted",
    "modified",
    "renamed",
    "type-changed",
  ]);
  expect([untracked.length, stash.length]).toEqual([2, 1]);
  terminal.type("Lj");
  await terminal.shows(/Lessons: \d+ of \d+ done[^]*› \[ \] {2}2 {2}Add takes a snapshot/);
  terminal.type("\r");
  await terminal.shows(/\[ \] Basil is staged[^]*M soup.txt/);
  terminal.type("q");
  await terminal.shows(/^ my-own/);
  terminal.type("q");
  expect((await terminal.exited).exitCode).toBe(0);
});

test("outside a repository, the lessons are offered and can be listed", () => {
  const nowhere = repo("true");
  expect(nowhere.stages([]).stderr).toContain("git stages demo or git stages learn");
  expect(nowhere.stages(["learn"]).stdout).toMatch(
    /^The three places\n {2}\[.\] three-places +The three places\n/,
  );
  expect(lessons(nowhere).lessons.length).toBeGreaterThanOrEqual(55);
  expect(nowhere.stages(["learn", "ammend"])).toMatchObject({
    code: 129,
    stderr: expect.stringContaining("Did you mean 'amend'?"),
  });
});

test.each([
  ['{"version":1,"done":["amend","retired"]}', "", true, "progress.json\n"],
  ['{"version":1,"done":', "set aside", false, expect.stringMatching(/^progress.json.damaged-\d+\n$/)],
  ['{"version":2,"done":["amend"]}', "newer git stages", true, "progress.json\n"],
])("the progress file %s", (content, warning, done, files) => {
  const state = repo(`mkdir git-stages; echo '${content}' >git-stages/progress.json`);
  const { code, stdout, stderr } = state.stages(["learn", "--json"], { XDG_STATE_HOME: state.dir });
  expect([code, JSON.parse(stdout).lessons.find(({ id }) => id === "amend").done]).toEqual([0, done]);
  expect(stderr).toMatch(warning || /^$/);
  expect(state.sh("ls git-stages")).toEqual(files);
});

test("the help explains the cell, and where it says a key sends it is where it goes", async () => {
  const app = await open(repo("base; echo 1 >n; git add n; echo 2 >>n"), { height: 200 });
  await app.press("l", "?");
  expect(app.words()).toContain("because the staging area differs from the last commit");
  const tables = app.words().replace(/[├┼┤─]+ /g, "");
  expect(tables).toContain(
    "last commit not there staging area its first version, ready to commit your file a different version, not staged",
  );
  expect(tables).toMatch(
    /u Untracked r Untracked c Commit d Discarded s Stash └.*Staged Unstaged git restore --staged/,
  );
  await app.press("Esc", "u");
  expect(app.status()).toBe("?? n\n");
});

test("stages.explain=false quiets the teaching, and keeps the command", async () => {
  const app = await open(repo("base; echo x >>f; git config stages.explain false"));
  expect(app.words()).not.toContain("next commit");
  await app.press("a");
  expect(app.words()).toMatch(/\$ git add f u unstage/);
  await app.press("?");
  expect(app.words()).not.toContain("It is here because");
});
