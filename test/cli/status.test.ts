import { mkdirSync, writeFileSync } from "node:fs";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { holdsAnyBytes, ODD_NAME } from "../support/file-system.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const EVERY_KIND = `submodule; for n in mod del gone ren type both copy clash; do seq -f "$n %g" 20 >$n; done; ci
  git checkout -qb o; echo o >clash; ci; git checkout -q main; echo m >clash; ci; git merge -q o
  echo x >>mod; rm del; git rm -q gone; git mv ren renamed; rm type; ln -s mod type; echo 1 >>both; git add both; echo 2 >>both
  echo n >added; git add added; echo i >intent; git add -N intent; cp copy copied; echo x >>copy; git add copy copied
  git config status.renames copies; mkdir dir; touch dir/u u; echo 2 >s/x`;
const LETTERS = { modified: "M", added: "A", deleted: "D", renamed: "R", copied: "C", "type-changed": "T" };
const json = (project, ...args) => JSON.parse(project.stages(["status", "--json", ...args]).stdout);
const paths = (list) => list.map(({ path }) => path);

test("the columns agree with git commands that the parser does not use", () => {
  const project = repo(EVERY_KIND);
  const status = json(project);
  const ours = (list) =>
    list.map(({ change, from, path }) => [LETTERS[change], from, path].filter(Boolean).join(" "));
  const gits = (args) =>
    project
      .git(args)
      .split("\n")
      .filter((line) => line && !line.endsWith("\tclash"))
      .map((line) => line.replace(/^(.)\d*/, "$1").replaceAll("\t", " "));
  expect(ours(status.staged)).toEqual(gits("diff --cached --name-status -C"));
  expect(ours(status.unstaged)).toEqual(gits("diff --name-status"));
  expect(new Set([...status.staged, ...status.unstaged].map(({ change }) => change)).size).toBe(6);
  expect(paths(status.untracked)).toEqual(project.git("ls-files -o --directory").trim().split("\n"));
  expect(paths(status.conflicted)).toEqual([...new Set(project.git("ls-files -u").match(/(?<=\t).*/g))]);
  expect(project.stages(["status"], { COLUMNS: "120" }).stdout).toMatch(
    /A added[^]*M both +│ M both[^]*U clash[^]*C copy → copied[^]*D del[^]*\? dir\/[^]*A intent[^]*R ren → renamed[^]*m s[^]*T type/,
  );
});

test("--json has the documented shape", () => {
  const project = repo(
    String.raw`cloned; echo s >>f; git stash -qm kept; git commit -q --allow-empty -m more; git mv f g; touch ${ODD_NAME}; mkdir sub; cd sub`,
  );
  expect(json(project)).toEqual({
    version: 1,
    branch: {
      name: "main",
      oid: project.git("rev-parse HEAD").trim(),
      upstream: "origin/main",
      ahead: 1,
      behind: 0,
    },
    state: [],
    untracked: [holdsAnyBytes ? { path: "caf\ufffd", pathBase64: "Y2Fm6Q==" } : { path: ODD_NAME }],
    unstaged: [],
    staged: [{ path: "g", change: "renamed", from: "f" }],
    conflicted: [],
    stash: [{ oid: project.git("rev-parse stash").trim(), message: "On main: kept" }],
  });
  expect(json(repo("new")).branch).toMatchObject({ name: "main", oid: null });
  expect(json(repo("base; git checkout -q --detach")).branch.name).toBeNull();
});

test("git's own options and settings choose what is listed", () => {
  const project = repo(
    "submodule; echo i >.git/info/exclude; mkdir d; touch d/a i u; git mv f g; seq 8 >>g; git add g; echo 2 >s/x",
  );
  expect(paths(json(project, "-uall").untracked)).toEqual(["d/a", "u"]);
  expect(json(project, "-uno").untracked).toEqual([]);
  expect(paths(json(project, "--ignored").ignored)).toEqual(["i"]);
  expect(json(project, "--ignore-submodules").unstaged).toEqual([]);
  expect(paths(json(project, "--no-renames").staged)).toEqual(["f", "g"]);
  expect(paths(json(project, "--find-renames=95%").staged)).toEqual(["f", "g"]);
  expect(paths(json(project, "--find-renames=50").staged)).toEqual(["g"]);
  expect(json(project, "--", "u")).toMatchObject({ untracked: [{ path: "u" }], staged: [] });
  project.git("config status.showUntrackedFiles no");
  expect(json(project).untracked).toEqual([]);
});

test("paths and pathspecs are relative to the current folder, unless status.relativePaths is off", () => {
  const project = repo("base; mkdir d; echo 1 >d/a; ci; echo x >>f; echo 2 >d/a; cd d");
  expect(project.stages(["status"]).stdout).toMatch(/M a [^]*M \.\.\/f/);
  expect(paths(json(project, ".").unstaged)).toEqual(["d/a"]);
  project.git("config status.relativePaths false");
  expect(project.stages(["status"]).stdout).toMatch(/M d\/a [^]*M f /);
  expect(project.stages(["-C", "..", "status"]).stdout).toMatch(/M d\/a /);
});

test("the table is as wide as the terminal, then COLUMNS, then 80", async () => {
  const project = repo("base; touch u");
  const width = (output) => stringWidth(/┌.*┐/.exec(output)[0]);
  expect(width(project.stages([]).stdout)).toBe(80);
  expect(width(project.stages(["status"], { COLUMNS: "64" }).stdout)).toBe(64);
  const terminal = inTerminal(project, { args: ["status"], cols: 101, env: { COLUMNS: "64" } });
  await terminal.exited;
  expect(width(terminal.screen())).toBe(101);
  expect(terminal.written()).toContain("\x1b[31m? u");
});

test("hints are yellow, right for the state, and can be turned off", () => {
  const project = repo("base; echo x >>f; touch u a; git add a");
  const output = project.stages(["status", "--color"], { COLUMNS: "120" }).stdout;
  for (const hint of ["git add <file>", "git restore <file>", "git restore --staged <file>"])
    expect(output).toContain(`\x1b[33m${hint}`);
  expect(repo("new; touch a; git add a").stages(["status"]).stdout).toContain("git reset -- <file>");
  project.git("config advice.statusHints false");
  expect(project.stages(["status"]).stdout).not.toContain("git add");
});

test("colour follows color.ui, color.status, its slots and NO_COLOR", () => {
  const project = repo("base; touch u");
  const output = (env) => project.stages(["status"], env).stdout;
  expect(output()).not.toContain("\x1b");
  project.sh("git config color.ui always; git config color.status.untracked 'ul #00ff80'");
  expect(output()).toContain("\x1b[4m\x1b[38;2;0;255;128m? u");
  expect(output({ NO_COLOR: "1" })).not.toContain("\x1b");
  project.git("config color.status false");
  expect(output()).not.toContain("\x1b");
});

test.each([
  ["true", /not a git repository.*git init/],
  ["git init -q --bare b; cd b", /bare repository.*Clone it/],
  ["base; cd .git", /git's own folder/],
])("after %s, one line names the cause and the next step", (recipe, message) => {
  const { code, stderr, stdout } = repo(recipe).stages([]);
  expect([code, stdout, stderr.split("\n").length]).toEqual([128, "", 2]);
  expect(stderr).toMatch(message);
});

test("dubious ownership gets the command that settles it", () => {
  const project = repo("base");
  const { code, stderr } = project.stages([], { GIT_TEST_ASSUME_DIFFERENT_OWNER: "1" });
  expect(code).toBe(128);
  expect(stderr).toMatch(new RegExp(`^.*dubious ownership.*safe.directory ${project.dir}\n$`));
});

test("a missing or old git is named", () => {
  const project = repo("base");
  const bin = `${project.dir}/../bin`;
  mkdirSync(bin);
  expect(project.stages([], { PATH: bin }).stderr).toMatch(/^git stages: git was not found\. Install .*\n$/);
  const real = project.sh("command -v git").trim();
  writeFileSync(
    `${bin}/git`,
    `#!/bin/sh\n[ "$1" = version ] && echo git version 2.30.2 || exec ${real} "$@"\n`,
    { mode: 0o755 },
  );
  expect(project.stages([], { PATH: bin }).stderr).toBe(
    "git stages: git 2.30 is too old. Upgrade to git 2.35 or later.\n",
  );
});

test("a usage error is 129, and a failed git command keeps git's words", () => {
  const project = repo("base");
  expect(project.stages(["--bogus"])).toMatchObject({
    code: 129,
    stderr: expect.stringContaining("'--bogus'"),
  });
  expect(project.stages(["status", "--porcelain"]).code).toBe(129);
  expect(project.stages(["status", "../outside"])).toMatchObject({
    code: 128,
    stderr: expect.stringContaining("outside repository"),
  });
});

test("the user's environment reaches git", () => {
  const project = repo("base; touch u; mv .git ../elsewhere; mkdir d; cd d");
  const env = { GIT_DIR: "../../elsewhere", GIT_WORK_TREE: ".." };
  expect(project.stages(["status"], env).stdout).toContain("? ../u");
  const config = {
    GIT_CONFIG_COUNT: "2",
    GIT_CONFIG_KEY_0: "status.showUntrackedFiles",
    GIT_CONFIG_VALUE_0: "no",
    GIT_CONFIG_KEY_1: "core.editor",
    GIT_CONFIG_VALUE_1: "ed",
  };
  expect(
    project.stages(["status"], {
      ...env,
      ...config,
      GIT_CONFIG_PARAMETERS: "'core.pager=cat'",
      EDITOR: "vi",
    }),
  ).toMatchObject({ code: 0, stderr: "", stdout: expect.stringContaining("Untracked hidden") });
});

test.each([ODD_NAME, String.raw`$'two\nlines'`])("a repository in a folder named %s works", (name) => {
  const { sh } = repo("true");
  const output = sh(
    `mkdir ${name}; cd ${name}; base; echo x >>f; mkdir d; cd d; ${process.execPath} ${process.cwd()}/dist/git-stages.js status`,
  );
  expect(output).toContain("M ../f");
});
