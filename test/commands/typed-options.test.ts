import { expect, test } from "vitest";
import { filesIn, repo } from "../support/repo.js";
import { gitIsAtLeast } from "../undo/git-version.js";

const EDITED = "base; seq 3 >g; ci; echo x >>f; echo u >u";
const whole = (project) => filesIn(`${project.dir}/..`, /^$/);
const json = (project, ...args) => JSON.parse(project.stages(["--json", ...args]).stdout);
const movesOf = ({ moves }) => moves.map(({ path, from, to }) => `${path} ${from}>${to}`).join(", ");

/** The preview changes nothing, the command moves what the preview said, and undo takes it back. */
function expectPreviewedAndUndone(project, words, moves) {
  const [untouched, start] = [whole(project), project.everything()];
  const preview = json(project, "-n", ...words);
  expect([preview.exitCode, movesOf(preview)]).toEqual([0, moves]);
  expect(whole(project)).toEqual(untouched);
  expect(movesOf(json(project, ...words))).toBe(moves);
  expect(project.stages(["undo"]).code).toBe(0);
  expect(project.everything()).toEqual(start);
}

test.each(["- support --upload-pack", "--dry-run", "-h", "--", "-l", "--exec=x"])(
  "a tag's message that reads %j is previewed and written as a message",
  (message) => {
    const project = repo("base");
    const words = ["tag", "-a", "v1", "-m", message];
    expect(json(project, "-n", ...words)).toMatchObject({ exitCode: 0, refs: [{ ref: "refs/tags/v1" }] });
    expect(json(project, ...words).dryRun).toBe(false);
    expect(project.git("tag -l --format='%(subject)'")).toBe(`${message}\n`);
    project.stages(["undo"]);
    expect(project.git("tag")).toBe("");
  },
);

test("an option that lacks its value does not take a path for it", () => {
  const { code, stderr } = repo(EDITED).stages(["commit", "--dry-run", "f", "-m"]);
  expect([code, stderr]).toEqual([129, expect.stringContaining("requires a value")]);
});

test.each([
  ["reset --har", "f unstaged>discarded"],
  ["restore --staged --no-staged --worktree f", "f unstaged>discarded"],
  ["restore --sou=HEAD~ g", "g commit>unstaged"],
  ["add --dry-run --no-dry-run -vA", "f unstaged>staged, u untracked>staged"],
  ["commit -qam- --no-sign --mess more", "f unstaged>commit"],
  ["commit -t g -m c --end-of-options f", "f unstaged>commit"],
  ["stash --incl --no-keep", "f unstaged>stash, u untracked>stash"],
  ["checkout --recurse-submodules -f", "f unstaged>discarded"],
])("git %s is previewed, run and undone", (line, moves) => {
  expectPreviewedAndUndone(repo(EDITED), line.split(" "), moves);
});

test.each([
  ["add", String.raw`printf 'f\r\n"\\165"\n'`, [], "f unstaged>staged, u untracked>staged"],
  ["rm", String.raw`printf 'g\0'`, ["--pathspec-file-nul"], "g unstaged>staged"],
  ["restore", 'echo "$PWD/f"', [], "f unstaged>discarded"],
  ["add", "yes u | head -n 300", [], "u untracked>staged"],
])("git %s takes its paths from the output of %s", (name, listing, more, moves) => {
  const project = repo(`${EDITED}; ${listing} >../list`);
  expectPreviewedAndUndone(project, [name, "--pathspec-from-file", "../list", ...more], moves);
});

test.skipIf(!gitIsAtLeast(45))("cherry-pick --empty=drop is previewed", () => {
  const project = repo(
    "base; git checkout -qb x; echo 1 >g; ci one; git checkout -q main; echo 1 >g; ci same",
  );
  expect(json(project, "-n", "cherry-pick", "--empty=drop", "x")).toMatchObject({ exitCode: 0, refs: [] });
  expect(json(project, "-n", "cherry-pick", "x").exitCode).toBe(1);
});

test.each([
  "commit --dry-run --short",
  "commit -a --porcelain --branch",
  "commit --dry-run -z",
  "commit --long -a",
  "add -n --ignore-missing u",
])("git %s is git's own dry run", (line) => {
  const project = repo(`${EDITED}; git add f`);
  const start = project.everything();
  expect(project.stages(line.split(" "))).toEqual({ code: 0, stdout: project.git(line), stderr: "" });
  expect(project.everything()).toEqual(start);
  expect(json(project, "undo", "--list").entries).toEqual([]);
});

test("where a preview is refused, a dry run that git has is git's own, and any other runs nothing", () => {
  const project = repo("submodule; git submodule absorbgitdirs; echo x >>f");
  const start = project.everything();
  expect(project.stages(["rm", "-n", "s"])).toEqual({
    code: 0,
    stdout: "rm 's'\n",
    stderr: expect.stringMatching(/inside a submodule.*git's own dry run/s),
  });
  for (const line of ["-n rm s", "--json rm -n s", "reset -n --hard --recurse-submodules"])
    expect(project.stages(line.split(" "))).toMatchObject({ code: 128, stdout: "" });
  expect(project.everything()).toEqual(start);
});

test.each([
  ["true", "fetch --upload-pack=true", "--upload-pack runs a program"],
  ["true", "push --dry-run --exec true", "--exec runs a program"],
  [
    "git config trailer.by.cmd 'touch ../ran'",
    "commit -am c --trailer by=me",
    "trailer.by.cmd runs a program",
  ],
  ["true", "add --pathspec-from-file=-", "depends on what you type"],
  ["mkfifo ../pipe", "commit -aF ../pipe", "depends on what you type"],
  ["true", "restore --pat f", "--pat is not known"],
  ["true", "restore --patc f", "depends on what you type"],
  ["true", "restore --ignore-skip-worktree-bits f", "not known to be safe"],
])("after %s, a preview of git %s is refused", (setup, line, reason) => {
  const { code, stderr } = repo(`cloned; echo x >>f; ${setup}`).stages(["-n", ...line.split(" ")]);
  expect([code, stderr]).toEqual([128, expect.stringContaining(reason)]);
});

test.each([
  ["fetch --upload-pack", "git-upload-pack"],
  ["push --receive-pack", "git-receive-pack"],
])("what the program of git %s destroys is saved first", (line, program) => {
  const project = repo("cloned; echo mine >u");
  const { stderr } = project.stages([...line.split(" "), `rm u; ${program}`]);
  expect([stderr, project.status()]).toEqual([expect.stringContaining("cannot be undone in full"), ""]);
  project.stages(["undo"]);
  expect(project.read("u")).toBe("mine\n");
});

test("an edit that --ignore-skip-worktree-bits overwrites comes back", () => {
  const project = repo("base; git update-index --skip-worktree f; echo mine >f");
  project.stages(["restore", "--ignore-skip-worktree-bits", "f"]);
  expect(project.read("f")).not.toBe("mine\n");
  project.stages(["undo"]);
  expect(project.read("f")).toBe("mine\n");
});

const NESTED = "base; git init -q in; (cd in; echo 1 >x; ci)";

test.each([
  [`${NESTED}; git add in`, "rm --cached -f in", "in staged>untracked"],
  [`${NESTED}; ci`, "rm --cached in", "in commit>untracked"],
  [NESTED, "add in", "in untracked>staged"],
])("after %s, git %s is previewed, run and undone", (recipe, line, moves) => {
  expectPreviewedAndUndone(repo(recipe), line.split(" "), moves);
});

test.each([
  ["add LINK/u", "u untracked>staged"],
  ["add :(literal)LINK/u", "u untracked>staged"],
  ["restore LINK", "f unstaged>discarded"],
  ["rm LINK/../link/g", "g unstaged>staged"],
  ["mv -f LINK/g LINK/u", "g unstaged>staged, u untracked>staged"],
  ["add LINK/self", "self untracked>staged"],
])("git %s, where LINK is a symlink to the work tree, is previewed, run and undone", (line, moves) => {
  const project = repo(`${EDITED}; ln -s w ../link; ln -s . self`);
  const link = project.dir.replace(/w$/, "link");
  expectPreviewedAndUndone(project, line.replaceAll("LINK", link).split(" "), moves);
});
