import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const OFFER = "z brings back what the board last saw.";

test.each([
  ["base; chmod +x f", "git restore f"],
  ["base; chmod +x f; ci; chmod -x f", "git reset -q --hard"],
])("a change of mode alone comes back: %s, then %s", async (recipe, command) => {
  const app = await open(repo(recipe));
  const before = app.sh("git diff --summary");
  expect(before).toContain("mode change");
  app.sh(command);
  await app.shows(OFFER);
  await app.press("z");
  expect(app.sh("git diff --summary")).toBe(before);
});

test("as many files are said to come back as were discarded, with or without a copy", async () => {
  const app = await open(repo("new; for f in a b c; do echo $f >$f; done; ci; echo 2 >>a; chmod +x b; rm c"));
  app.sh("git reset -q --hard");
  await app.shows(`Discarded the changes to 3 files. ${OFFER}`);
  await app.press("z");
  await app.shows("Brought back 3 files from before git reset --hard.");
  expect(app.status()).toBe(" M a\n M b\n D c\n");
});
