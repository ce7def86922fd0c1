// The journal stays within its size and age, and long work can be followed and stopped.
import { expect, test } from "vitest";
import { filesIn, repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const MB = 1024 ** 2;
const random = (name, size = 2 * MB) => `head -c ${size} /dev/urandom >${name}`;
const kept = (project) =>
  filesIn(`${project.dir}/.git/stages`)
    .map(([, , bytes]) => bytes)
    .join("");
const megabytes = (project) => Math.round(kept(project).length / MB);
const listed = (project) => JSON.parse(project.stages(["undo", "--list", "--json"]).stdout);
const commands = (project) => listed(project).entries.map(({ command }) => command);

test("the same content is kept once, however often it is deleted", () => {
  const project = repo(`base; ${random("../big")}`);
  for (const name of ["a", "b", "a"]) {
    project.sh(`cp ../big ${name}`);
    project.stages(["clean", "-f"]);
  }
  expect([megabytes(project), commands(project).length]).toEqual([2, 3]);
  project.stages(["undo", "2"]);
  expect(project.read("b") === project.read("../big")).toBe(true);
});

test("content that a command could have changed, but did not, is not kept", () => {
  const project = repo(
    `base; touch big staged; ci; ${random("big")}; ${random("staged")}; git add staged; echo x >>f; git add f; echo y >>f`,
  );
  const before = project.everything();
  project.stages(["restore", "-SW", "f"]);
  expect(megabytes(project)).toBe(0);
  project.sh("git gc -q --prune=now");
  project.stages(["undo"]);
  expect(project.everything()).toEqual(before);
});

test("past the limit the oldest entries go, after an action or at the next start, but never the newest", () => {
  const project = repo(
    `base; git config stages.undoLimit 5m; ${["a", "b", "c"].map((name) => random(name)).join("; ")}`,
  );
  const content = project.read("c");
  for (const name of ["a", "b", "c"]) project.stages(["clean", "-f", name]);
  expect(megabytes(project)).toBe(4);
  expect(commands(project)).toEqual(["git clean -f c", "git clean -f b"]);
  project.git("config stages.undoLimit 1k");
  project.stages(["status"]);
  expect(megabytes(project)).toBe(2);
  project.stages(["undo"]);
  expect(project.read("c") === content).toBe(true);
});

test("opening the board removes entries that are older than thirty days, and their content", async () => {
  const project = repo("base; for name in a b c; do echo secret-$name >$name; done");
  for (const name of ["a", "b", "c"]) project.stages(["clean", "-f", name]);
  project.sh("touch -t 200001010000 .git/stages/undo/1.*");
  await inTerminal(project).shows("main");
  await expect.poll(() => project.sh("cat .git/stages/store/* 2>&- | sort")).toBe("secret-b\nsecret-c\n");
  expect(commands(project)).toEqual(["git clean -f c", "git clean -f b"]);
});

test("undo --list gives the size, and undo --clear asks and then deletes everything", async () => {
  const project = repo(`base; ${random("big")}`);
  project.stages(["clean", "-f"]);
  expect(project.stages(["undo", "--list"]).stderr).toBe("Undo is using 2 MB of 2 GB.\n");
  expect(listed(project)).toMatchObject({ size: expect.closeTo(2 * MB, -4), limit: 2048 * MB });
  expect(project.stages(["undo", "--clear", "1"]).code).toBe(129);
  const terminal = inTerminal(project, { args: ["undo", "--clear"] });
  await terminal.shows(/cannot be undone[^]*\(2 MB\)\?[^]*\[y\/N\]/);
  expect(megabytes(project)).toBe(2);
  terminal.type("y\r");
  await terminal.shows("Deleted 2 MB");
  expect(listed(project)).toMatchObject({ size: 0, entries: [] });
});

test("a limit that is no size is named, and the default is used", () => {
  const project = repo("base; git config stages.undoLimit lots");
  expect(project.stages(["status"]).stderr).toContain("stages.undolimit cannot be 'lots'");
  expect(listed(project).limit).toBe(2048 * MB);
});

test("many small files are saved together, and come back", () => {
  const project = repo(
    "base; echo deps >.git/info/exclude; mkdir -p deps/{1..20}; for f in deps/{1..20}/{1..20}; do echo $f >$f; done",
  );
  const before = project.everything();
  project.stages(["clean", "-fdx"]);
  expect([project.sh("ls"), filesIn(`${project.dir}/.git/stages/store`).length]).toEqual(["f\n", 1]);
  project.stages(["undo"]);
  expect(project.everything()).toEqual(before);
});

test("a long save shows its progress, and Ctrl-C stops it with nothing done or left behind", async () => {
  const project = repo("base; hollow 2000 big");
  const terminal = inTerminal(project, { args: ["--yes", "clean", "-f"] });
  await terminal.shows("Saving for undo");
  terminal.type("\x03");
  expect((await terminal.exited).exitCode).toBe(130);
  expect(terminal.screen().trim()).toBe("git stages: Stopped. Nothing was done.");
  expect([project.status(), megabytes(project), commands(project)]).toEqual(["?? big\n", 0, []]);
});
