import { expect, test } from "vitest";
import { readDiff } from "../../src/git/read-diffs.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { open } from "../support/app.js";
import { holdsAnyBytes } from "../support/file-system.js";
import { repo } from "../support/repo.js";

const EDITED = "base; mv f g; echo 21 >>g; git add -N g";

/** The lines that the diff of the renamed or copied file shows as changed. */
async function changedLines(recipe) {
  const found = await findRepo(repo(recipe).dir);
  const change = (await readSnapshot(found)).changes.find(({ from }) => from !== undefined);
  const { lines } = await readDiff(found, change, true);
  return lines.flatMap(({ kind, bytes }) => (kind === "context" ? [] : `${kind} ${bytes}`));
}

test.each([
  ["nothing else", "base; mv f g; git add -N g", []],
  ["an edit", EDITED, ["added 21\n"]],
  ["a staged edit under the old name", "base; echo 21 >>f; git add f; mv f g; git add -N g", []],
  [
    "converted line ends",
    "base; git config core.autocrlf true; rm f; git checkout f; mv f g; git add -N g",
    [],
  ],
  ["a link", "new; ln -s there f; ci; mv f g; git add -N g", []],
  [
    "a source that stays, edited",
    "base; git config status.renames copies; cp f g; echo new >>g; echo old >>f; git add -N g",
    ["added new\n"],
  ],
])("a new name from git add -N, with %s, is compared with the old file", async (_what, recipe, lines) => {
  expect(await changedLines(recipe)).toEqual(lines);
});

test.skipIf(!holdsAnyBytes)("a new name that is not UTF-8 is told from its neighbour", async () => {
  const recipe = "base; echo a >$'g\\xfe'; ci; echo b >$'g\\xfe'; mv f $'g\\xff'; echo 21 >>$'g\\xff'";
  expect(await changedLines(`${recipe}; git add -N g*`)).toEqual(["added 21\n"]);
});

test("the pane says that a file with only a new name is the same", async () => {
  const app = await open(repo("base; mv f g; git add -N g"));
  await app.shows("The content is the same.");
});

test("its lines cannot be picked, and from the diff it is staged whole", async () => {
  const app = await open(repo(EDITED));
  await app.press("Tab", "v");
  expect(app.words()).toContain("This change can only be moved whole.");
  await app.press("a");
  expect([app.status(), app.git("show :g")]).toEqual(["R  f -> g\n", app.read("g")]);
});
