import { expect, test } from "vitest";
import { open, paste } from "../support/app.js";
import { arrow } from "../support/arrows.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

const STAGED = "base; echo x >>f; git add f";
const message = (project) => Buffer.from(project.git("log -1 --format=%B"), "latin1").toString().trim();

test("a message with a body, a paste and readline keys is committed, and the files fly into it", async () => {
  const app = await open(repo(`${STAGED}; touch u`));
  await app.press("c", "x wrong\x17#1 日本\x01Fi", "\x05\n\n", paste("one\r\n# two\x1b"), "Enter");
  expect(message(app)).toBe("Fix #1 日本\n\none\n# two");
  expect(app.screen()).toMatch(arrow.toCommit("f"));
  expect(app.words()).toMatch(/↑ \w{7} Fix #1 日本 main<┘/);
  expect(app.status()).toBe("?? u\n");
  expect(app.sh("ls .git/stages")).not.toContain("draft");
});

test("the draft is on disk before a hook runs, and comes back with the hook's words", async () => {
  const app = await open(
    repo(`${STAGED}; hook 'cp .git/stages/commit-draft ../seen; echo lint says no; exit 1'`),
  );
  await app.press("c", "Subject\n\nBody", "Enter");
  expect(app.read("../seen")).toBe("Subject\n\nBody");
  expect(app.words()).toMatch(/lint says no The commit was refused.* > Subject Body/);
  await app.press("Esc");
  await app.close();
  app.sh("rm .git/hooks/pre-commit");
  await (await open(app)).press("c", "Enter");
  expect(message(app)).toBe("Subject\n\nBody");
});

test("the editor goes on from the field, and what is written there survives a refusal", async () => {
  const editor = `git config core.editor 'rewrite s/TEMPLATE/Written/'; echo TEMPLATE >../t; git config commit.template ../t`;
  const app = await open(repo(`${STAGED}; ${editor}; hook 'exit 1' commit-msg`));
  await app.press("c", "\x01Typed\n\n", "\x0f");
  expect(app.words()).toMatch(/refused.* > Typed Written/);
  app.sh("rm .git/hooks/commit-msg");
  await app.press("Enter");
  expect(message(app)).toBe("Typed\n\nWritten");
});

test("the field starts from the template without its comments, and the template alone is no message", async () => {
  const app = await open(
    repo(`${STAGED}; printf 'fix:\\n# Say why.\\n' >../t; git config commit.template ../t`),
  );
  await app.press("c", "Enter");
  expect([app.words(), app.status()]).toEqual([expect.stringContaining("still just the template"), "M  f\n"]);
  await app.press("c", " it", "Enter");
  expect(message(app)).toBe("fix: it");
});

test("what a passing hook prints is shown, and kept in the log", async () => {
  const app = await open(repo(`${STAGED}; hook 'echo 2 warnings; echo slow test >&2'`));
  await app.press("c", "Subject", "Enter");
  expect([app.words(), message(app)]).toEqual([expect.stringContaining("2 warnings slow test"), "Subject"]);
  await app.press("o");
  expect(app.words()).toContain("2 warnings slow test");
});

test.each([
  ["core.editor true", "#", "\x0f"],
  ["core.editor true; git config core.commentChar ';'", ";", "\x0f"],
  ["commit.cleanup strip", "#", "Enter"],
])(
  "with %s, a subject that starts with %s is kept, and comments are not",
  async (setting, character, key) => {
    const app = await open(
      repo(
        `${STAGED}; echo '${character} Say why.' >../t; git config commit.template ../t; git config ${setting}`,
      ),
    );
    await app.press("c", `${character}12 Subject\n\nBody`, key);
    expect(message(app)).toBe(`${character}12 Subject\n\nBody`);
  },
);

test("a missing identity gets the two commands that fix it", async () => {
  const app = await open(repo(STAGED), {
    env: { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_PARAMETERS: "'user.useConfigOnly=true'" },
  });
  await app.press("c");
  expect(app.words()).toMatch(/git config --global user.name .* git config --global user.email/);
});

test("nothing staged, or no message, is no commit", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("c");
  expect(app.words()).toContain("Nothing is staged.");
  await app.press("a", "c", " ", "Enter");
  expect(app.words()).toContain("A commit needs a message.");
  expect(app.git("rev-list --count HEAD")).toBe("1\n");
});

test("amending a pushed commit warns first, and starts from its message", async () => {
  const app = await open(repo("cloned; echo x >>f; git add f"));
  await app.press("C");
  expect(app.words()).toContain("already pushed to origin/main");
  await app.press("y", " and more", "Enter");
  expect([message(app), app.git("rev-list --count HEAD"), app.status()]).toEqual(["c and more", "1\n", ""]);
  await app.press("C");
  expect(app.words()).toContain("> c and more");
});

test("a signing program gets the real terminal, and the board comes back", async () => {
  const sign = `printf '#!/bin/sh\\nprintf "Passphrase: " >/dev/tty; read -r p </dev/tty; echo "$p" >../typed; exit 1\\n' >../sign; chmod +x ../sign`;
  const project = repo(
    `${STAGED}; ${sign}; git config gpg.program "$PWD/../sign"; git config commit.gpgsign true`,
  );
  const terminal = inTerminal(project);
  await terminal.shows("Staged 1");
  terminal.type("cSigned\r");
  await terminal.shows("Passphrase:");
  expect(terminal.emulator.buffer.active.type).toBe("normal");
  terminal.type("dy secret\r");
  await terminal.shows(/Staged 1[^]*gpg failed[^]*> Signed/);
  expect([project.read("../typed"), project.status()]).toEqual(["dy secret\n", "M  f\n"]);
});

test("Ctrl-C in a hook stops the hook and not the app", async () => {
  const project = repo(`${STAGED}; hook 'echo waiting; read -r x </dev/tty'`);
  const terminal = inTerminal(project);
  await terminal.shows("Staged 1");
  terminal.type("cKept\r");
  await terminal.shows(/^waiting/m);
  terminal.type("\x03");
  await terminal.shows(/refused[^]*> Kept/);
  expect(project.git("rev-list --count HEAD")).toBe("1\n");
});

test("what is typed while a hook runs is dropped", async () => {
  const hook = `hook 'echo waiting; until test -e ../go; do sleep 0.05; done'`;
  const project = repo(`${STAGED}; echo y >>f; touch u; ${hook}`);
  const terminal = inTerminal(project);
  await terminal.shows("Staged 1");
  terminal.type("cKept\r");
  await terminal.shows(/^waiting/m);
  terminal.type("All ready");
  await terminal.shows("All ready");
  project.sh("touch ../go");
  await terminal.shows("Recorded the staging area");
  terminal.type("q");
  await terminal.exited;
  expect([project.status(), project.read("f").slice(-4)]).toEqual([" M f\n?? u\n", "x\ny\n"]);
});
