import { expect, test } from "vitest";
import { repo } from "../support/repo.js";

const home = (more = "true") =>
  repo(
    `base; git config status.showUntrackedFiles no; mkdir .ssh; echo secret >.ssh/key; echo n >notes; ${more}`,
  );
const json = (project, ...args) => JSON.parse(project.stages(["--json", ...args]).stdout);
const movesOf = ({ moves }) => moves.map(({ path, from, to }) => `${path} ${from}>${to}`);

test("the table and the JSON say that git has not looked for untracked files", () => {
  const project = home();
  const { stdout } = project.stages(["status"]);
  expect(stdout).toMatch(/git stages status -unormal[^]*Untracked hidden[^]*No tracked file has changed/);
  expect(json(project, "status")).toMatchObject({ version: 1, untracked: [], untrackedListed: false });
  const looked = json(project, "status", "-unormal");
  expect([looked.untracked.length, "untrackedListed" in looked]).toEqual([2, false]);
  expect(repo("base").stages(["status", "-uno"]).stdout).toContain("Untracked hidden");
});

test.each([
  ["true", "add notes", ["notes untracked>staged"]],
  ["echo '*' >.git/info/exclude", "add -f notes", ["notes ignored>staged"]],
  ["true", "clean -fd", [".ssh/key untracked>discarded", "notes untracked>discarded"]],
  ["echo notes >.git/info/exclude", "clean -fx notes", ["notes ignored>discarded"]],
  ["true", "stash -u", [".ssh/key untracked>stash", "notes untracked>stash"]],
  ["git stash -u -- notes", "stash pop", ["notes stash>untracked"]],
  ["true", "rm --cached f", ["f commit>untracked"]],
])(
  "after `%s`, `%s` is previewed, drawn and undone with the hidden files that it takes",
  (more, line, moves) => {
    const project = home(more);
    const before = project.everything();
    expect(movesOf(json(project, "-n", ...line.split(" ")))).toEqual(moves);
    expect(movesOf(json(project, ...line.split(" ")))).toEqual(moves);
    expect(project.stages(["undo"]).code).toBe(0);
    expect(project.everything()).toEqual(before);
  },
);

test("a hidden file that a command overwrites is named beforehand, and comes back", () => {
  const project = home("git switch -c o; git add notes; git commit -m o; git switch main; echo mine >notes");
  expect(movesOf(json(project, "-n", "checkout", "-f", "o"))).toEqual(["notes untracked>discarded"]);
  project.stages(["checkout", "-f", "o"]);
  project.stages(["undo"]);
  expect(project.read("notes")).toBe("mine\n");
});

test.each([
  "status",
  "add notes",
  "-n add -u",
  "add -u",
  "-n reset --hard",
  "reset --hard",
  "stash",
  "commit -am c",
])("`%s` and its undo search no folder that they were not asked about", (line) => {
  const project = home("echo x >>f");
  const trace = { GIT_TRACE2_PERF: `${project.dir}/../trace` };
  expect(project.stages(line.split(" "), trace).code).toBe(0);
  project.stages(["undo"], trace);
  // Git counts the folders that each search enters. The top one is the first.
  const visits = project.read("../trace").match(/(?<=directories-visited:)\d+/g) ?? [];
  expect(visits.filter((count) => count > 1)).toEqual([]);
});
