import { expect, test } from "vitest";
import { BINDINGS } from "../../src/keys/bindings.js";
import { Keymap } from "../../src/keys/keymap.js";
import { catalogue as text } from "../../src/messages/en/catalogue.js";
import { bindingsByGroup } from "../../src/screen/help-blocks.js";
import { readSettings } from "../../src/model/settings.js";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

test("keys can be changed or swapped, and the footer and help follow", async () => {
  const app = await open(
    repo("base; echo x >>f; git config stages.key.stage 'u Ctrl-S'; git config stages.key.unstage a"),
    { height: 100 },
  );
  expect(app.footer()).toContain("u stage");
  await app.press("\x13");
  expect(app.status()).toBe("M  f\n");
  await app.press("a", "?");
  expect(app.status()).toBe(" M f\n");
  expect(app.words()).toContain("u Ctrl-S stage this");
});

test("a key that the user had already given away stays theirs when a new default wants it", async () => {
  const app = await open(repo("base; echo x >>f; git config stages.key.stage V"));
  expect(app.words()).not.toContain("clashes");
  await app.press("V");
  expect(app.status()).toBe("M  f\n");
});

test("a bad value, an unknown action and a clash are each named, and the default used", async () => {
  const settings = [
    "key.stage d",
    "key.stag x",
    "key.quit ctrl-c",
    "mouse sometimes",
    "color.arrow mauve",
    "animation warp",
  ];
  const app = await open(
    repo(`base; echo x >>f; ${settings.map((setting) => `git config stages.${setting}`).join("; ")}`),
  );
  for (const words of [
    "stages.key.stage = d clashes with the key for discard",
    "stages.key.stag names no action",
    "stages.key.quit cannot be 'ctrl-c'",
    "stages.mouse cannot be 'sometimes'",
    "stages.color.arrow cannot be 'mauve'",
    "stages.animation cannot be 'warp'",
  ]) {
    expect(app.words()).toContain(words);
  }
  await app.press("a");
  expect(app.status()).toBe("M  f\n");
  expect(app.stages(["status"])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("stages.mouse cannot be 'sometimes'"),
  });
});

test.each([
  [["mouse", "Off"], { mouse: false }],
  [["mouse", ""], { mouse: false }],
  [["ascii", null], { ascii: true }],
  [["confirm", "0"], { confirm: false }],
  [["watch", "poll"], { watch: false }],
  [["animation", "no"], { animationMs: 0 }],
  [["animation", "slow"], { animationMs: 700 }],
  [["animation", "120"], { animationMs: 120 }],
])("stages.%j", ([key, value], expected) => {
  expect(readSettings(new Map([[`stages.${key}`, value]]))).toMatchObject({ ...expected, rejected: [] });
});

test("the arrow takes its colour from the settings and, with no animation, stays until the next key", async () => {
  const app = await open(
    repo("base; touch a b; git config stages.color.arrow 'brightblue'; git config stages.animation none"),
    { colour: true },
  );
  await app.press("a");
  expect(app.ink.lastFrame()).toMatch(/\x1b\[94m─+>/);
  await app.press("j");
  expect(app.screen()).not.toContain("─>");
});

test("under NO_COLOR there is no colour, and the cursor and arrows still show", async () => {
  const terminal = inTerminal(repo("base; echo x >>f"), { env: { NO_COLOR: "1" } });
  terminal.type("a");
  await terminal.shows(/ ─+>›M f/);
  expect(terminal.written()).not.toMatch(/\x1b\[[349]\d+[;m]/);
});

test("in a locale that is not UTF-8, everything drawn is ASCII", async () => {
  const terminal = inTerminal(
    repo(
      "cloned; git commit -q --allow-empty -m c; mkdir d; git mv f d/a-name-that-is-too-long-for-it; seq 3 >e",
    ),
    { env: { LC_ALL: "C" } },
  );
  await terminal.shows(/\+-+\+/);
  for (const [keys, shown] of [
    ["Ga", /-->/],
    ["t", /- d\//],
    ["\r", /hunk 1/],
    ["nu", /run it/],
    ["n?\x1b[6~", /Its versions[^]*\+-+\+/],
    ["qo", /Untracked -> Staged/],
    ["qL", /Lessons/],
  ]) {
    terminal.type(keys);
    await terminal.shows(shown);
  }
  expect(terminal.written()).not.toMatch(/[^\0-\x7f]/);
});

test("a dumb terminal gets the printed table, with no escape sequences", async () => {
  const terminal = inTerminal(repo("base; touch u"), { env: { TERM: "dumb" } });
  expect((await terminal.exited).exitCode).toBe(0);
  expect(terminal.written()).toMatch(/^[^\x1b]*\| \? u [^\x1b]*$/);
});

test("for a screen reader, the board is a list and moves are sentences", async () => {
  const terminal = inTerminal(repo("base; echo x >>f; touch u"), { env: { INK_SCREEN_READER: "true" } });
  await terminal.shows(
    /Untracked 1, Unstaged 1, Staged 0, Stash 0\nf: Unstaged, modified, selected\.\nu: Untracked, file\./,
  );
  terminal.type("a");
  await terminal.shows("f: Staged, modified, selected. Moved from Unstaged to Staged.");
  terminal.type("?");
  await terminal.shows(/\n ?a +stage this\n/);
  expect(terminal.written()).not.toMatch(/[│─]/);
});

test("docs/keys.md lists the bindings; `npx vitest run settings -u` writes it", async () => {
  const groups = bindingsByGroup(new Keymap(new Map()), text);
  expect(groups.flatMap(({ keys }) => keys)).toHaveLength(BINDINGS.length);
  const row = ({ id, labels }) =>
    `| ${labels.map((label) => `\`${label}\``).join(" ")} | ${text.keys.help[id]} | \`${id}\` |`;
  const tables = groups.map(({ title, keys }) =>
    [`## ${title}`, "", "| Key | What it does | Action |", "| --- | --- | --- |", ...keys.map(row)].join(
      "\n",
    ),
  );
  const page = `# Keys

<!-- Generated from src/keys/bindings.ts by test/app/settings.test.ts. -->

The footer offers keys that apply to the cell under the cursor, as many as fit.
On the board, a key that does not apply says why. Only \`Esc\` and the keys that move up and down or scroll stay silent when there is nowhere to go.
The last column is the name in [\`stages.key.<action>\`](settings.md). [Using the board](board.md) has the rest.

${tables.join("\n\n")}
`;
  await expect(page).toMatchFileSnapshot("../../docs/keys.md");
});
