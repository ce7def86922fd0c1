import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const WIDE = { width: 200 };

test("undo is not offered after a commit made elsewhere, though its key still works", async () => {
  const app = await open(repo("base; echo x >>f; echo n >n"), WIDE);
  await app.press("j", "d", "y");
  expect(app.footer()).toContain("z undo");
  app.sh("git commit -qam elsewhere");
  await app.shows("$ git commit");
  expect(app.footer()).not.toContain("z undo");
  await app.press("R");
  expect(app.footer()).not.toContain("z undo");
  await app.press("z");
  expect([app.status(), app.git("log -1 --format=%s")]).toEqual(["?? n\n", "elsewhere\n"]);
});

test("undo is offered for a loss, and not for the commit that follows it", async () => {
  const app = await open(repo("base; echo mine >f"), WIDE);
  app.sh("git restore f");
  await app.shows("z brings back");
  expect(app.footer()).toContain("z undo");
  app.sh("git commit -q --allow-empty -m elsewhere");
  await app.shows("$ git commit");
  expect(app.footer()).not.toContain("z undo");
});

test("undo is not offered after a push, which it cannot take back", async () => {
  const app = await open(repo("cloned; echo x >>f; git add f"), WIDE);
  await app.press("c", "mine", "Enter");
  expect(app.footer()).toContain("z undo");
  await app.press("P");
  if (app.state().dialog) await app.press("Enter");
  expect(app.git("-C ../r.git log -1 --format=%s main")).toBe("mine\n");
  expect(app.footer()).not.toContain("z undo");
});

test("in a conflict from elsewhere, undo is offered only once a side is taken", async () => {
  const app = await open(repo("conflict"), WIDE);
  await app.press("Enter");
  expect(app.footer()).toMatch(/ours(?!.*z undo)/);
  await app.press("o", "n");
  expect([app.read("f"), app.footer()]).toEqual(["m\n", expect.stringContaining("z undo")]);
});
