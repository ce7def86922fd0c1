import { rmSync } from "node:fs";
import { dirname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { updateAfterCommand, updateSnapshot } from "../../src/git/incremental.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { open } from "../support/app.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

const name = fc.constantFrom(
  "a",
  "b",
  "d",
  "d/x",
  "d/e",
  "d/e/y",
  "d/new",
  "u",
  "u/1",
  "u/v/2",
  "empty/f",
  "x.log",
  "out/o",
  "s/x",
  "s/new",
);

/** A change on disk, and the paths that a watcher would name for it; or a command of ours, and its scope. */
const edit = fc.oneof(
  { weight: 5, arbitrary: name.map((path) => [`mkdir -p $(dirname ${path}); echo more >>${path}`, [path]]) },
  { weight: 2, arbitrary: name.map((path) => [`rm -rf ${path}`, [path]]) },
  {
    weight: 2,
    arbitrary: fc
      .tuple(name, name)
      .map(([from, to]) => [`rmdir ${to}; [ ! -d ${to} ] && mv ${from} ${to}`, [from, to]]),
  },
  name.map((path) => [`chmod +x ${path}`, [path]]),
  name.map((path) => [`git checkout-index -f ${path}`, [path]]),
  fc
    .constantFrom(".gitignore", "d/.gitignore")
    .map((path) => [`echo 'new' >>${path}; echo u >>${path}`, [path]]),
  fc
    .constantFrom("git add -A", "git mv b c", "git add -N .", "git rm -q --cached a", "git reset -q")
    .map((command) => [command, ["a"]]),
  {
    weight: 8,
    arbitrary: fc
      .tuple(
        fc.constantFrom("add -A", "add -f", "reset -q --", "rm -rq --cached", "rm -rqf", "restore"),
        name,
      )
      .map(([command, path]) => [`git ${command} ${path}`, [path], updateAfterCommand]),
  },
  fc.tuple(name, name).map(([from, to]) => [`git mv ${from} ${to}`, [from, to], updateAfterCommand]),
  // Another git gets in at the same moment as ours.
  fc
    .constantFrom("git add -A", "git add -N .", "git commit -qm c", "git reset -q")
    .map((other) => [`git add a; ${other}`, ["a"], updateAfterCommand]),
);

test("a snapshot kept up to date path by path equals a full one", { timeout: PROPERTY_TIMEOUT }, async () => {
  const template = repo(
    "submodule; mkdir -p d/e empty out; for f in a b d/x d/e/y; do seq -f \"$f %g\" 9 >$f; done; printf '*.log\\nout\\n' >.gitignore; ci",
  );
  let shortcuts = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 12 }),
      fc.constantFrom("normal", "normal", "all", "no"),
      async (edits, mode) => {
        const project = repo(`cp -a ${template.dir} w; cd w; git status`);
        const found = await findRepo(project.dir);
        const listing = { flags: [`--untracked-files=${mode}`] };
        let kept = await readSnapshot(found, listing);
        for (const [command, paths, update = updateSnapshot] of edits) {
          project.sh(`{ ${command}; } 2>/dev/null; true`);
          const [updated, full] = await Promise.all([
            update(found, kept, paths),
            readSnapshot(found, listing),
          ]);
          if (updated) shortcuts++;
          kept = updated ?? full;
          expect(kept, command).toEqual(full);
        }
        rmSync(dirname(project.dir), { recursive: true });
      },
    ),
    propertyRuns(40),
  );
  expect(shortcuts).toBeGreaterThan(propertyRuns(40).numRuns * 3);
});

test.each([
  ["the untracked cache", "git config core.untrackedCache true"],
  [
    "a file system monitor",
    `printf '#!/bin/sh\\nprintf "token\\\\0/\\\\0"' >.git/monitor; chmod +x .git/monitor; git config core.fsmonitor .git/monitor`,
  ],
  ["a sparse checkout", "git sparse-checkout set in"],
  ["a sparse index", "git sparse-checkout set --sparse-index in"],
  ["a split index", "git update-index --split-index"],
])(
  "with %s, the board follows, acts and undoes, and the configuration is left alone",
  async (_name, setup) => {
    const app = await open(
      repo(`new; mkdir in out; echo 1 >in/a; echo 1 >out/b; ci; ${setup}; git status; git status`),
    );
    const config = app.read(".git/config");
    app.sh("echo 2 >>in/a; touch in/u");
    await app.shows(/M a in\/.*\? u in\//);
    const start = app.everything();
    await app.press("A");
    expect(app.status()).toBe("M  in/a\nA  in/u\n");
    await app.press(":", "stash", "Enter", "Enter");
    expect(app.status()).toBe("");
    await app.press("z", "z");
    expect([app.everything(), app.read(".git/config")]).toEqual([start, config]);
  },
);
