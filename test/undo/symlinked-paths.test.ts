// On macOS /tmp and /var are symlinks, and many people reach their projects through one.
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { at, repo } from "../support/repo.js";

/** The repository, and the same one by way of a link to the folder above it. */
function linked(recipe) {
  const project = repo(`mkdir real; ln -s real link; cd real; base; ${recipe}`);
  return [project, project.dir.replace(/real\/w$/, "link/w")];
}

test.each([
  ["the shell's folder", (link) => [["restore", "f"], { PWD: link }]],
  ["-C", (link) => [["-C", link, "restore", "f"]]],
  ["git's variables", (link) => [["restore", "f"], { GIT_DIR: `${link}/.git`, GIT_WORK_TREE: link }]],
  ["a path to restore", (link) => [["restore", `${link}/f`]]],
  ["a path to delete", (link) => [["clean", "-f", `${link}/u`]]],
  ["a path to overwrite", (link) => [["mv", "-f", `${link}/f`, `${link}/u`]]],
])("a command is undone when a symlink is in %s", (_where, command) => {
  const [project, link] = linked("echo mine >>f; echo untracked >u");
  const before = project.everything();
  expect(at(link).stages(...command(link))).toMatchObject({ code: 0, stderr: "" });
  expect(project.everything()).not.toEqual(before);
  expect(project.stages(["undo"])).toMatchObject({ code: 0, stderr: "" });
  expect(project.everything()).toEqual(before);
});

test("a board that is opened through a symlink sees saves, brings back a loss and renames", async () => {
  const [project, link] = linked("true");
  const app = await open(at(link));
  project.sh("echo mine >f");
  await app.shows("M f");
  project.git("restore f");
  await app.shows("z brings back");
  await app.press("z", "m", "2", "Enter");
  expect([project.status(), project.read("f2")]).toEqual(["RM f -> f2\n", "mine\n"]);
});
