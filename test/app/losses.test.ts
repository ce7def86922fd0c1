import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const OFFER = "z brings back what the board last saw.";

const entries = (app) => readdirSync(`${app.dir}/.git/stages/undo`);

test("z brings back an edit that was reset elsewhere, then goes on to our own actions, and Z loses it again", async () => {
  const app = await open(repo("base; echo n >n"));
  await app.press("a");
  app.sh("git commit -qm n; echo mine >f");
  await app.shows("M f");
  app.sh("git reset -q --hard");
  await app.shows(`$ git reset --hard (inferred) Discarded the changes to f. ${OFFER}`);
  await app.press("j", "z");
  await app.shows("Brought back f from before git reset --hard.");
  expect(app.read("f")).toBe("mine\n");
  await app.press("Z");
  expect(app.status()).toBe("");
});

test("later work is asked about, and is not lost either", async () => {
  const app = await open(repo("base; echo mine >f"));
  app.sh("git restore f");
  await app.shows(OFFER);
  app.sh("echo later >f");
  await app.shows(/M f.*- 1 /);
  await app.press("z");
  expect(app.read("f")).toBe("later\n");
  await app.press("y");
  expect(app.read("f")).toBe("mine\n");
  await app.press("Z");
  expect(app.read("f")).toBe("later\n");
});

test("a file that vanished is offered while its notice shows, and afterwards in the log, even after a restart", async () => {
  const app = await open(repo("base; mkdir d; echo one >d/a; echo two >d/b; echo x >>f"));
  const folderCopied = () =>
    expect.poll(() => app.sh("cat .git/stages/copies/*/files/* || true")).toMatch(/one[^]*two|two[^]*one/);
  await folderCopied();
  app.sh("git clean -qfd");
  await app.shows(`No longer on disk: d/. ${OFFER}`);
  await app.press("z");
  expect(app.status()).toBe(" M f\n?? d/a\n?? d/b\n");
  await folderCopied();
  app.sh("rm -r d");
  await app.shows(OFFER);
  await app.press("R", "z");
  await app.shows("nothing to undo");
  app.close();

  const again = await open(app);
  await again.press("o");
  await again.shows(
    /undone.* the loss of 2 files \(lost elsewhere\) a d\/ b d\/ .*d\/a: what bringing.* \+one .* \+two/,
  );
  await again.press("j", "j", "Enter");
  expect([app.status(), app.read("d/b")]).toEqual([" M f\n?? d/b\n", "two\n"]);
  await again.press("o", "k", "k", "k", "Enter");
  expect(app.read("d/a")).toBe("one\n");
});

test("our own actions are no losses, and two boards record one loss once", async () => {
  const project = repo("base; echo mine >f; echo n >n");
  const [one, two] = [await open(project), await open(project)];
  project.sh("git restore f");
  await Promise.all([one.shows(OFFER), two.shows(OFFER)]);
  expect(entries(project)).toHaveLength(1);
  await one.press("d", "y");
  await two.shows(`No longer on disk: n. ${OFFER}`);
  expect(entries(project)).toHaveLength(2);
});

test("ignored files are never copied, a limit is named where it bites, and the copies go with the board", async () => {
  const recipe = "base; echo .env >.git/info/exclude; echo secret >.env; seq 2000 >big; echo small >small";
  const app = await open(repo(recipe), { settings: { "stages.keepfilesize": "1k" } });
  app.sh("echo secret2 >.env; echo smaller >small");
  await expect.poll(() => app.sh("cat .git/stages/copies/*/files/*")).toBe("smaller\n");
  await app.press("o");
  await app.shows("No copy of 1 file: the limits are 1");
  await app.press("Esc");
  app.sh("git clean -qfx");
  await app.shows("No copy of big was kept");
  await app.shows(OFFER);
  expect(app.sh("grep -rl secret .git/stages || true")).toBe("");
  await app.press("z");
  await app.shows(/not back.*big/i);
  expect(app.status()).toBe("?? small\n");
  app.close();
  await expect.poll(() => readdirSync(`${app.dir}/.git/stages/copies`)).toEqual([]);
});

test("with stages.keep off, nothing is copied or offered", async () => {
  const app = await open(repo("base; echo mine >f"), { settings: { "stages.keep": "false" } });
  app.sh("git restore f");
  await app.shows("Discarded the changes to f.");
  await app.press("o");
  await app.shows("stages.keep is off");
  expect(app.sh("ls .git")).not.toContain("stages");
});

test("the command line lists a loss and brings it back by its number, but a bare undo passes over it", async () => {
  const app = await open(repo("base; echo n >n; echo mine >f"));
  app.sh("git reset -q --hard");
  await app.shows(OFFER);
  app.close();
  expect(app.stages(["undo", "--list"]).stdout).toMatch(
    /^1 .* git reset --hard {2}\(lost elsewhere, inferred\)\n$/,
  );
  expect(app.stages(["undo"]).code).toBe(1);
  expect(app.stages(["undo", "1", "--", "n"]).stderr).toContain("Entry 1 does not hold n.");
  expect(app.stages(["undo", "--", "f"]).code).toBe(129);
  expect(app.stages(["undo", "1", "--", "./f"]).code).toBe(0);
  expect(app.read("f")).toBe("mine\n");
  expect(app.stages(["undo"]).code).toBe(0);
  expect(app.status()).toBe("?? n\n");
  expect(app.stages(["undo", "1"]).stdout).toContain("Brought back f");
  expect(app.read("f")).toBe("mine\n");
});

test("a hard reset that is typed on the board is not taken for a commit either", async () => {
  const app = await open(repo("base; git switch -qc t; echo a >>f; ci; git switch -q main; echo mine >>f"));
  await app.press(":", "reset --hard t", "Enter", "Enter", "y");
  await app.shows("Discarded the changes to f.");
  expect(app.status()).toBe("");
});
