// Names that differ only in case or in how an accent is written. On macOS they lead to one file.
import { describe, expect, test } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { Copies } from "../../src/keep/copies.js";
import { readSettings } from "../../src/model/settings.js";
import { ContentStore } from "../../src/undo/content-store.js";
import { open, paste } from "../support/app.js";
import { COMPOSED, DECOMPOSED, ignoresAccentForm, ignoresCase } from "../support/file-system.js";
import { repo } from "../support/repo.js";
import { headless } from "./headless.js";

const rename = (app, name) => app.press("m", "\x15", paste(name), "Enter");
const onDisk = (project) =>
  project.everything().files.map(([path]) => Buffer.from(path, "latin1").toString());

/** Runs the action, and checks that undo and redo each give back every name and byte. */
async function expectUndoneAndRedone(project, act, undo, redo) {
  const before = project.everything();
  await act();
  const after = project.everything();
  expect(after).not.toEqual(before);
  await undo();
  expect(project.everything()).toEqual(before);
  await redo();
  expect(project.everything()).toEqual(after);
}

const expectKeysUndone = (app, act) =>
  expectUndoneAndRedone(
    app,
    act,
    async () => {
      await app.press("z");
      await app.shows("Undid");
    },
    () => app.press("Z"),
  );

describe("on any file system", () => {
  test.each([
    ["a tracked file", "echo 1 >a; ci; echo 2 >a", "A", ["A", "f"], "A\nf\n"],
    ["an untracked file", "echo 1 >a", "A", ["A", "f"], "f\n"],
    ["a name with an accent", "echo 1 >é", "É", ["f", "É"], "f\n"],
    ["an untracked folder", "mkdir -p d/empty; echo 1 >d/a; echo 2 >d/b", "D", ["D/a", "D/b", "f"], "f\n"],
  ])("a change of case is made, undone and redone: %s", async (_what, recipe, name, files, index) => {
    const app = await open(repo(`base; ${recipe}`));
    await expectKeysUndone(app, () => rename(app, name));
    expect([onDisk(app), app.git("ls-files")]).toEqual([files, index]);
  });

  test.each([
    ["echo mine >notes", "mv notes x; mv x Notes", "notes", "Notes"],
    ["mkdir d; echo mine >d/a", "mv d x; mv x D", "d/a", "D/a"],
  ])("a change of case made elsewhere is a rename and no loss: %s", async (recipe, script, from, to) => {
    const app = await open(repo(`base; ${recipe}`));
    await expect.poll(() => app.sh("cat .git/stages/copies/*/files/* || true")).toBe("mine\n");
    app.sh(script);
    await app.shows(`Renamed ${from} to ${to}.`);
    await app.press("z");
    await app.shows("nothing to undo");
    expect(onDisk(app)).toEqual([to, "f"]);
  });

  test("a folder that is renamed back takes its empty folders along", async () => {
    const app = await open(repo("base; mkdir -p d/empty; echo 1 >d/a"));
    await rename(app, "e");
    await app.press("z");
    expect(app.sh("ls; ls d")).toBe("d\nf\na\nempty\n");
  });

  test("where git joins accents to their letters, so does a rename", async () => {
    const app = await open(repo("base; git config core.precomposeUnicode true; echo 2 >f"));
    await expectKeysUndone(app, () => rename(app, DECOMPOSED));
    expect(app.git("-c core.quotePath ls-files")).toBe('"caf\\303\\251"\n');
  });

  test.each([
    ["mv a A", "echo 1 >a; ci; echo 2 >a"],
    ["switch o", "echo 1 >a; ci; git switch -qc o; git mv a b; git mv b A; ci; git switch -q main"],
    ["reset --hard HEAD~", "echo 1 >a; ci; git mv a b; git mv b A; ci; echo mine >A"],
    ["reset --hard", "echo 1 >a; ci; git mv a b; git mv b A; echo mine >A"],
    ["stash", "echo 1 >a; ci; git mv a b; git mv b A; echo mine >A"],
    ["merge o", "mkdir d; echo 1 >d/a; ci; git switch -qc o; git mv d e; git mv e D; ci; git switch -q main"],
    [
      "switch o",
      "git switch -qc o; echo 1 >KEY; ci; git switch -q main; echo key | tee key >.git/info/exclude",
    ],
    ["pull", "cloned; upstream 'echo 1 >KEY; ci'; echo key | tee key >.git/info/exclude"],
  ])("git %s is undone and redone after %s", async (command, recipe) => {
    const project = repo(recipe.startsWith("cloned") ? recipe : `base; ${recipe}`);
    const user = await headless(project);
    await expectUndoneAndRedone(project, () => user.type(command), user.undo, user.redo);
  });
});

describe.skipIf(ignoresCase)("where case matters", () => {
  test("two names are two files, whatever core.ignoreCase says", async () => {
    const project = repo(
      "base; echo 1 >a; echo 2 >A; ci; git config core.ignoreCase true; echo x | tee -a a >>A",
    );
    const user = await headless(project);
    await expectUndoneAndRedone(project, () => user.type("reset --hard"), user.undo, user.redo);
  });

  test("a hard link under the other case is in the way of a rename", async () => {
    const app = await open(repo("base; echo 1 >A; ln A a"));
    await rename(app, "a");
    await app.shows("a already exists");
    expect(onDisk(app)).toEqual(["A", "a", "f"]);
  });
});

describe.runIf(ignoresCase)("where case is ignored", () => {
  test("a rename does not replace another file, and uses a folder under the name that it has", async () => {
    const app = await open(repo("base; mkdir src; echo 1 >src/a; ci; echo 2 >f"));
    await rename(app, "SRC/A");
    await app.shows("src/A already exists");
    await expectKeysUndone(app, () => rename(app, "SRC"));
    expect(app.git("ls-files")).toBe("src/a\nsrc/f\n");
  });

  test("a folder's change of case is undone though a newer file keeps the folder", async () => {
    const app = await open(repo("base; mkdir d; echo 1 >d/a"));
    await rename(app, "D");
    app.sh("echo later >D/b");
    await app.press("z");
    await app.shows("Undid");
    expect(app.sh("cat d/a d/b")).toBe("1\nlater\n");
  });

  test("an edit comes back to a file that git and the disk spell differently", async () => {
    const app = await open(repo("base; mv f g; mv g F; echo mine >F"));
    await app.press("d", "y");
    expect(app.status()).toBe("");
    await app.press("z");
    await app.shows("Undid");
    expect(app.read("f")).toBe("mine\n");
  });

  const ADDS_TWIN = `git switch -qc o; git update-index --add --cacheinfo 100644,$(git rev-parse :f),F
    git commit -qm twin; git switch -q main; git restore .`;

  test("undoing a switch that brought a second name for a file leaves the file", async () => {
    const app = await open(repo(`base; ${ADDS_TWIN}`));
    const content = app.read("f");
    await app.press("b", "o", "Enter");
    expect(app.git("ls-files")).toBe("F\nf\n");
    await app.press("z");
    await app.shows("Undid");
    expect([app.status(), app.read("f")]).toEqual(["", content]);
  });

  test("an ignored file that a switch replaces under another case comes back", async () => {
    const app = await open(
      repo(
        "base; git switch -qc o; echo 1 >KEY; ci; git switch -q main; echo key | tee key >.git/info/exclude",
      ),
    );
    await app.press("b", "o", "Enter");
    expect(app.read("KEY")).toBe("1\n");
    await app.press("z");
    expect(app.read("key")).toBe("key\n");
  });
});

test.runIf(ignoresAccentForm)(
  "a file that is listed under both forms of its accent is saved once, and comes back",
  async () => {
    const project = repo(`base; echo 1 >${COMPOSED}; ci; rm ${COMPOSED}; echo mine >${DECOMPOSED}`);
    const user = await headless(project);
    await expectUndoneAndRedone(project, () => user.type("stash -u"), user.undo, user.redo);
  },
);

test("a save is kept under the name that git listed, if its own name leads to the same file", async () => {
  const found = await findRepo(repo("base; echo mine >F").dir);
  const store = new ContentStore(`${found.gitDir}/copies`);
  const copies = new Copies(found, store, readSettings(new Map()).keepLimits);
  await copies.keepOnly(["f"], Date.now(), new AbortController().signal);
  expect(copies.knownAs("F")).toBe(ignoresCase ? "f" : "F");
});

test.runIf(ignoresAccentForm)(
  "a file that is overwritten under the other form of its accent comes back",
  async () => {
    const project = repo(`base; echo 1 >${COMPOSED}; ci`);
    const user = await headless(project);
    await user.type(`mv -f f ${DECOMPOSED}`);
    expect((await user.undo()).failure).toBeUndefined();
    expect(project.sh(`cat ${COMPOSED}; git diff --stat HEAD`)).toBe("1\n");
  },
);
