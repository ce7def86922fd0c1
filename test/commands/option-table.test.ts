import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { DRAWN_COMMANDS } from "../../src/commands/command-table.js";
import { parseGitCommand } from "../../src/commands/parse.js";
import { repo } from "../support/repo.js";

const { dir } = repo("base");

function printedBy(...args) {
  const { stdout, stderr } = spawnSync("git", args, { cwd: dir, encoding: "utf8" });
  return stdout + stderr;
}
const completionsOf = (words) => printedBy(...words, "--git-completion-helper-all").match(/\S+/g) ?? [];

/** Each spelling in the command's usage, hidden ones included, with what follows it and its description. */
function usageOf(words) {
  const lines = printedBy(...words, "--help-all").matchAll(
    /^ {4}(?=-)(-[^-])?(?:, )?(--(?:\[no-\])?[\w-]+)?(\[| [<([])?(.*(?:\n {6,}.*)?)/gm,
  );
  return [...lines].flatMap(([, short, long, value = "", description]) =>
    [short, long?.replace("[no-]", "")]
      .filter(Boolean)
      .map((flag) => ({ flag, long: long?.replace("[no-]", ""), value, description })),
  );
}

// Every word after "stash create" is its message.
const STASH_VERBS = completionsOf(["stash"]).filter((word) => /^\w/.test(word) && word !== "create");
const COMMANDS = [
  ...DRAWN_COMMANDS.filter((name) => name !== "stash"),
  ...STASH_VERBS.map((verb) => `stash ${verb}`),
];
const WITHOUT_OPTIONS = /^stash (branch|clear|list|import)$/;

test("the running git lists its stash subcommands", () => {
  expect(STASH_VERBS).toEqual(expect.arrayContaining(["push", "pop", "store"]));
});

test.each(COMMANDS)(
  "the table has every option that this git gives %s, and knows which take a value",
  (name) => {
    const words = name.split(" ");
    const read = (...rest) => parseGitCommand([...words, ...rest]);
    expect(read().effects.previewable).toBe(true);
    const usage = usageOf(words);
    const completed = completionsOf(words).flatMap((word) => /^--[\w-]+/.exec(word)?.[0] ?? []);
    expect([usage.length > 0, completed.length > 0]).toEqual(Array(2).fill(!WITHOUT_OPTIONS.test(name)));

    const flags = [...completed, ...usage.map(({ flag }) => flag)];
    // A long option that is only read as the abbreviation of another has not been classified.
    const isUnclassified = (flag) => {
      const [{ kind, name: full }] = read(flag).options;
      return kind === "unknown" || (flag.startsWith("--") && flag !== `--${full}`);
    };
    expect(flags.filter(isUnclassified)).toEqual([]);

    const misread = usage.filter(({ flag, long, value }) => {
      const takesNext = read(flag, "word").operands.length === 0;
      const [attached] = read(flag.startsWith("--") ? `${flag}=%` : `${flag}%`).options;
      return (
        takesNext !== value.startsWith(" ") ||
        (attached.value === "%") !== (value !== "") ||
        (long !== undefined && `--${read(flag).options[0].name}` !== long)
      );
    });
    expect(misread).toEqual([]);

    const hidden = (pattern, kind) =>
      usage.filter(
        ({ flag, description }) => pattern.test(description) && read(flag, "x").options[0].kind !== kind,
      );
    expect(hidden(/(upload|receive)[- ]pack|add exec lines/, "program")).toEqual([]);
    expect(
      hidden(/select hunks|interactive(ly add| picking| cleaning)|let the user edit/, "interactive"),
    ).toEqual([]);
  },
);

test.each([
  "rebase --exec=true main",
  "rebase -qxtrue main",
  "rebase --exe true main",
  "merge -s mine o",
  "pull --strategy=mine",
  "fetch --upload-pack=mine",
  "pull --upl mine",
  "push --receive-pack mine",
  "push --exec=mine",
  "ls-remote --upload-pack=mine",
  "stash show --output=f",
  "reflog show --output=f",
  "stash novel",
  "config user.name -l",
  "notes --ref list remove",
])("git %s is taken to do anything", (line) => {
  const { unknown, onlyPrints } = parseGitCommand(line.split(" ")).effects;
  expect([unknown, onlyPrints === true]).toEqual([true, false]);
});

test.each([
  ["reset --h", true],
  ["reset -q --me", true],
  ["reset --so", false],
  ["restore --staged --no-staged f", true],
  ["restore --sta f", false],
  ["restore -qSW f", true],
  ["switch --disc o", true],
  ["switch -qf o", true],
  ["switch -cf", false],
  ["switch -f --no-force o", false],
  ["stash -qa", true],
  ["stash -m -a", false],
  ["mv --for a b", true],
])("whether git %s can destroy work: %s", (line, destroys) => {
  expect(parseGitCommand(line.split(" ")).effects.destroys).toBe(destroys);
});

test.each([
  ["commit --short", true],
  ["commit -z", true],
  ["commit --short --no-long", false],
  ["commit -m --short", false],
  ["branch --list --no-list new", false],
  ["tag -d --end-of-options -l", false],
  ["commit -m x -h", true],
  ["am --directory -h", false],
  ["config -f .gitmodules -l", true],
])("whether git %s only prints: %s", (line, prints) => {
  expect(parseGitCommand(line.split(" ")).effects.onlyPrints === true).toBe(prints);
});
