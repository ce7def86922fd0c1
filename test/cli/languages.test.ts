import stringWidth from "string-width";
import { expect, test } from "vitest";
import { catalogue as en } from "../../src/messages/en/catalogue.js";
import { catalogue as es } from "../../src/messages/es/catalogue.js";
import { catalogue as ja } from "../../src/messages/ja/catalogue.js";
import { chooseLanguage } from "../../src/messages/locale.js";
import { untranslated, withFallback } from "../../src/messages/translation.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";

/** Every message as it reads, with a recognisable value for each of its arguments. */
function messages(part, path = "") {
  if (typeof part === "string") return [[path, part]];
  if (typeof part === "function") return [[path, part(..."7001 7002 7003 7004".split(" "))]];
  return Object.entries(part).flatMap(([key, value]) => messages(value, `${path}.${key}`));
}
const slotsIn = (message) => [...new Set(message.match(/700\d|\{\w+\}/g))].sort();

test.each([
  ["es", es],
  ["ja", ja],
])("the %s catalogue has the same slots as English, and is not English", (_name, catalogue) => {
  const [english, translated] = [new Map(messages(en)), new Map(messages(catalogue))];
  expect([...english.keys()]).toEqual(expect.arrayContaining([...translated.keys()]));
  for (const [path, message] of [...english].filter(([path]) => translated.has(path))) {
    expect(slotsIn(translated.get(path)), path).toEqual(slotsIn(message));
    if (/[a-z]{2} [a-z]{2}/.test(message)) expect(translated.get(path), path).not.toBe(message);
  }
});

test("a message that a translation lacks is shown in English, and listed", () => {
  const translation = { ...es, board: { ...es.board, clean: undefined, hints: undefined } };
  const { board } = withFallback(en, translation);
  expect(board).toMatchObject({ clean: en.board.clean, hints: en.board.hints, noMatch: es.board.noMatch });
  const missing = untranslated(en, translation);
  expect(missing).toEqual(expect.arrayContaining(["board.clean", "board.hints.stage"]));
  expect(missing).not.toContain("board.noMatch");
});

test.each([
  [{ LANGUAGE: "fr:ja:es", LANG: "es_ES.UTF-8" }, "ja"],
  [{ LC_ALL: "es_MX.UTF-8", LC_MESSAGES: "ja_JP.UTF-8" }, "es"],
  [{ LC_MESSAGES: "ja_JP.UTF-8", LANG: "es_ES.UTF-8" }, "ja"],
  [{ LANGUAGE: "en", LANG: "ja_JP.UTF-8" }, "en"],
  [{ LC_ALL: "de_DE.UTF-8", LANG: "es_ES.UTF-8" }, "en"],
  [{ LANG: "ja_JP.eucJP" }, "en"],
  [{ LANGUAGE: "es", LC_ALL: "C" }, "en"],
  [{}, "en"],
])("%j chooses %s", (env, language) => {
  expect(chooseLanguage(env)).toBe(language);
});

const BUSY = "conflict; touch u 日本語 n; git add n";

test.each([
  ["en", en],
  ["es", es],
  ["ja", ja],
])(
  "in %s the borders are straight, printed and live, and the help lines up",
  async (language, { board, keys }) => {
    const project = repo(BUSY);
    const expectStraight = (output, width) => {
      const boxed = output.split("\n").filter((line) => /^[│┌├└]/.test(line));
      expect(boxed.length).toBeGreaterThan(6);
      expect([...new Set(boxed.map((line) => stringWidth(line)))]).toEqual([width]);
      const borders = (line) => line.match(/[│┌┬┐┼]/g)?.length;
      const inner = boxed.filter((line) => borders(line) === borders(boxed[0]));
      expect(
        new Set(
          inner.map((line) =>
            [...line.matchAll(/[│┌┬┐┼]/g)].map(({ index }) => stringWidth(line.slice(0, index))).join(),
          ),
        ).size,
      ).toBe(1);
    };
    for (const width of [64, 80, 120])
      expectStraight(project.stages(["status"], { LANGUAGE: language, COLUMNS: `${width}` }).stdout, width);
    const terminal = inTerminal(project, { env: { LANGUAGE: language } });
    await terminal.shows(new RegExp(`${board.places.untracked[0]} 2[^]*<<<<<<<`));
    expectStraight(terminal.screen(), 80);
    terminal.type("?G");
    await terminal.shows(new RegExp(`git rm --cached[^]*${keys.labels.close}`));
    const table = terminal
      .screen()
      .split("\n")
      .filter((line) => /^ [│┌├└]/.test(line));
    expect(table.length).toBeGreaterThan(6);
    expect(new Set(table.map((line) => stringWidth(line))).size).toBe(1);
  },
);

test("git may speak any language: errors are still recognised, and rejections still drawn", ({ skip }) => {
  const german = { LANGUAGE: "de" };
  const project = repo("cloned; upstream 'touch a; ci'; touch b; ci");
  const { stdout, stderr } = project.stages(["push"], german);
  skip(stderr.includes("failed to push"), "this git has no translations");
  expect(stdout).toContain("REJECTED");
  expect(repo("true").stages([], german).stderr).toContain("git stages demo");
});
