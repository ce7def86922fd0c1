import { watch } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { MOST_ENTRIES } from "../../src/watch/tree-survey.js";
import { TreeWatch } from "../../src/watch/tree-watch.js";
import { holdsAnyBytes } from "../support/file-system.js";
import { repo } from "../support/repo.js";
import { BULK } from "./watched.js";

async function start(recipe) {
  const project = repo(`mkdir w; cd w; touch f; ${recipe}`);
  const heard = [];
  const tree = new TreeWatch({
    root: project.dir,
    select: (folders) => folders.filter((folder) => folder !== "skipped/"),
    changed: (path) => heard.push(path),
    failed: expect.unreachable,
  });
  onTestFinished(() => tree.close());
  await tree.rescan();
  heard.length = 0;
  return { ...project, tree, heard };
}

test.each([
  ["a small tree", "mkdir d; touch d/{1..100}", true],
  ["a small tree beside a large one that is skipped", `mkdir skipped; (cd skipped; ${BULK})`, true],
  ["a large tree", BULK, false],
  ...(holdsAnyBytes ? [["a name that is not UTF-8", String.raw`touch $'caf\xe9'`, false]] : []),
])("whether chokidar watches %s", async (_name, recipe, expected) => {
  expect((await start(recipe)).tree.usesChokidar).toBe(expected);
});

test("a small tree stays with chokidar through ordinary work", async () => {
  const { sh, tree, heard } = await start("true");
  sh("echo x >>f; mkdir d; touch d/g");
  await expect.poll(() => heard).toContain("");
  sh("echo x >>d/g");
  await expect.poll(() => heard).toContain("d/g");
  expect(tree.usesChokidar).toBe(true);
});

test.each([
  ["grows past the bound", `touch {1..${MOST_ENTRIES - 10}}`, "touch n{1..20}"],
  ["is given a large folder", `(cd ..; ${BULK})`, "mv ../bulk ."],
  ["has a storm of files that come and go", "touch {1..500}", "touch t{1..500}; rm t*"],
])("a tree that %s leaves chokidar, and is still followed", async (_name, recipe, script) => {
  const { sh, tree, heard } = await start(recipe);
  expect(tree.usesChokidar).toBe(true);
  sh(script);
  await expect.poll(() => heard).toContain("");
  expect(tree.usesChokidar).toBe(false);
  sh("echo x >>f");
  await expect.poll(() => heard).toContain("f");
});

test.runIf(process.platform === "linux")(
  "a storm is noticed before the events that are waiting have all been read",
  async () => {
    const { sh, dir, tree } = await start("true");
    const usedChokidar = new Promise((resolve) => {
      const watcher = watch(dir, (_event, name) => name === "last" && resolve(tree.usesChokidar));
      onTestFinished(() => watcher.close());
    });
    sh("touch {1..1500} last");
    expect(await usedChokidar).toBe(false);
  },
);
