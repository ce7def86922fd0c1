import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { OWN_COMMANDS } from "../../src/cli/arguments.js";
import { repo } from "../support/repo.js";

test("-h and the man page name every command and option, and --version the package's", () => {
  const nowhere = repo("true");
  const [usage, manual] = [
    nowhere.stages(["-h"]).stdout,
    readFileSync("man/git-stages.1", "utf8").replaceAll("\\-", "-"),
  ];
  for (const command of OWN_COMMANDS) expect(usage).toContain(command);
  for (const word of [...OWN_COMMANDS, ...usage.match(/--[a-z-]+/g)]) expect(manual).toContain(word);
  expect(nowhere.stages(["undo", "-h"]).stdout).toBe(usage);
  expect(nowhere.stages(["--version"]).stdout).toBe(
    `git-stages ${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  );
});

test.each([
  ["stauts", "status"],
  ["comit", "commit"],
  ["lern", "learn"],
  ["udno", "undo"],
])("%s suggests %s", (typed, meant) => {
  expect(repo("true").stages([typed])).toEqual({
    code: 129,
    stdout: "",
    stderr: `git stages: '${typed}' is not a command. Did you mean '${meant}'?\n`,
  });
});
