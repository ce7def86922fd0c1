import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const arrowsOf = (app) => app.state().flight.moves.map(({ path, from, to }) => `${path}: ${from} > ${to}`);

test("a staged rename that was reset elsewhere comes back from the bin under both its names", async () => {
  const app = await open(repo("base; git mv f g; echo 21 >>g; git add g"));
  app.sh("git reset -q --hard");
  await app.shows("z brings back");
  await app.press("z");
  expect(app.status()).toBe("R  f -> g\n");
  expect(arrowsOf(app)).toEqual(["f: discarded > staged", "g: discarded > staged"]);
});

test.each([
  ["git rm -q f", "reset --hard", "staged"],
  ["rm f", "restore f", "unstaged"],
  ["echo 2 >f; ci; echo mine >f; git add f", "checkout HEAD~ -- f", "staged"],
])("after %s, undoing git %s brings the change from the bin", async (recipe, command, place) => {
  const app = await open(repo(`base; ${recipe}`), { settings: { "stages.confirm": "false" } });
  const before = app.everything();
  await app.press(":", command, "Enter");
  if (app.state().dialog) await app.press(app.state().dialog.kind === "preview" ? "Enter" : "y");
  expect(app.everything()).not.toEqual(before);
  await app.press("z");
  expect([app.everything(), arrowsOf(app)]).toEqual([before, [`f: discarded > ${place}`]]);
});
