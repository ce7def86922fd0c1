import fc from "fast-check";
import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/arguments.js";
import { parseGitCommand, withoutDryRun } from "../../src/commands/parse.js";
import { catalogue } from "../../src/messages/en/catalogue.js";
import { shellText } from "../../src/model/command-line.js";
import { Failure } from "../../src/model/failure.js";
import { argumentsOf, displayCommand } from "../../src/model/git-command.js";
import { splitWords } from "../../src/model/words.js";
import { PROPERTY_TIMEOUT, propertyRuns } from "../support/repo.js";
import { asBuffer, bytesLike } from "./inputs.js";

const SAMPLES = [
  `commit -qam "a \\"b\\" c" --author='x y' -- a\\ b`,
  "stash -n push -uk --message=x :/ ':!f'",
  "clean -nfdx -e pattern",
  "-C dir --color=never -n --json reset --hard HEAD~2",
  "push --force-with-lease=main:abc origin +main:other",
  "constructor --toString",
];
const WORDS = [
  " ",
  "'",
  '"',
  "\\",
  "-",
  " -- ",
  "=",
  " -n",
  " --no-",
  "stash ",
  "__proto__ ",
  "|",
  "\xc3\xa9",
];
const line = bytesLike(SAMPLES, WORDS).map((bytes) => asBuffer(bytes).toString());
const options = { timeout: PROPERTY_TIMEOUT };

test("any line is split into words or refused, and quoted words split into themselves", options, () => {
  fc.assert(
    fc.property(line, (typed) => {
      const split = splitWords(typed);
      if ("problem" in split) return void expect(typed).toContain(split.at);
      // A control character is shown in a form that only a shell reads.
      const plain = split.words.filter((word) => /^[ -~]*$/.test(word));
      expect(splitWords(plain.map(shellText).join(" "))).toEqual({ words: plain });
    }),
    propertyRuns(500),
  );
});

test("any words are read as a git command that keeps them", options, () => {
  fc.assert(
    fc.property(line, (typed) => {
      const words = typed.split(" ");
      const command = parseGitCommand(words);
      expect([command.name, ...command.typed]).toEqual(words);
      for (const each of [command, withoutDryRun(command) ?? command]) {
        expect(argumentsOf(each).filter((word) => typeof word !== "string")).toEqual([]);
        expect(displayCommand(each)).toMatch(/^git /);
      }
    }),
    propertyRuns(500),
  );
});

test("any arguments are taken, or refused as a mistake in usage", options, () => {
  fc.assert(
    fc.property(line, (typed) => {
      const words = typed.split(" ");
      try {
        const { rest } = parseArguments(words, catalogue);
        expect(words.slice(words.length - rest.length)).toEqual(rest);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        expect(error.exitCode).toBe(129);
      }
    }),
    propertyRuns(500),
  );
});

test("a bundle of thousands of letters is read", () => {
  expect(parseGitCommand(["clean", `-${"f".repeat(20_000)}`]).options).toHaveLength(20_000);
});
