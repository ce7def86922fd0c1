import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { commandLine, shellWord } from "../../src/model/command-line.js";
import { editField, fieldWith } from "../../src/model/field.js";
import { InputParser } from "../../src/terminal/input.js";
import { parseGitColour } from "../../src/view/git-colour.js";
import { escapeSequences, paint } from "../../src/print/paint.js";
import { tableRow } from "../../src/print/table-row.js";
import { cutMiddle, displayPath, wrap } from "../../src/view/display-text.js";
import { makeTheme } from "../../src/view/theme.js";
import { propertyRuns, repo } from "../support/repo.js";

const theme = makeTheme({ colour: false, emphasis: false, ascii: false });
const pieces = fc.constantFrom("a", "/", " ", "日", "⚠️", "👩‍👩‍👧", "e\u0301", "\t", "\x1b[31m", "\n");
const texts = fc.array(pieces, { maxLength: 30 }).map((parts) => parts.join(""));
const bytes = fc
  .uint8Array({ min: 1, minLength: 1, maxLength: 8 })
  .map((array) => Buffer.from(array).toString("latin1"));

test("a row is exactly as wide as its table, with any text, columns and arrow", () => {
  const columns = fc.array(fc.record({ width: fc.integer({ min: 5, max: 20 }), text: fc.option(texts) }), {
    minLength: 2,
    maxLength: 6,
  });
  fc.assert(
    fc.property(columns, fc.nat(), fc.nat(), (cells, from, to) => {
      const widths = cells.map(({ width }) => width);
      const arrow = {
        from: from % cells.length,
        to: to % cells.length,
        label: from % 2 ? "part" : "一部",
      };
      const line = paint(
        tableRow(
          widths,
          cells.map(({ text }) => (text === null ? undefined : { text, roles: [] })),
          theme.glyphs,
          arrow,
        ),
        theme,
      );
      expect(stringWidth(line)).toBe(widths.reduce((sum, width) => sum + width + 3, 1));
    }),
    propertyRuns(500),
  );
});

test("a long path loses its middle and keeps its name and whole graphemes", () => {
  expect(cutMiddle("src/components/deep/board.tsx", 18)).toBe("src/com…/board.tsx");
  expect(cutMiddle("👩‍👩‍👧👩‍👩‍👧👩‍👩‍👧👩‍👩‍👧", 6)).toBe("👩‍👩‍👧…👩‍👩‍👧");
  expect(wrap("one two three\nabcdefghij", 7)).toEqual(["one two", "three", "abcdefg", "hij"]);
});

test("no path reaches the screen with a control character, and a shell reads each back as it was", () => {
  const samples = fc.sample(bytes, propertyRuns(300));
  for (const path of samples) expect(displayPath(path) + shellWord(path)).not.toMatch(/\p{Cc}/u);
  expect(
    repo("true")
      .sh(`printf '%s\\0' ${samples.map(shellWord).join(" ")}`)
      .split("\0")
      .slice(0, -1),
  ).toEqual(samples);
  expect(commandLine("git add", ["d/*.c", "-x"], "d/")).toBe("git add ':(literal)*.c' ../-x");
});

test.each(["red", "bold ul brightblue", "normal red", "208 #102030", "7 12", "nobold no-ul default"])(
  "the colour %s means what it does to git",
  (colour) => {
    const codes = (escapes) => escapes.match(/[34]8;5;\d+|[34]8;2(;\d+){3}|\d+/g).sort();
    expect(codes(escapeSequences(parseGitColour(colour)))).toEqual(
      codes(repo("true").git(`config --get-color no.such '${colour}'`)),
    );
  },
);

test.each(["purple", "red green blue", "256", "constructor"])("%s is not a colour", (colour) => {
  expect(parseGitColour(colour)).toBeUndefined();
});

test("input is read the same wherever it is cut into chunks", () => {
  const stream = Buffer.from(
    "j\x1b[A\x1bOB\x1b[5~é😀\x1b[200~a\x1b[Bq\x1b[201~\x1b[<0;5;7M\x1b]11;rgb:0/0/0\x07\x1b[?1;2c\x1bb\r\x03",
  );
  for (let cut = 0; cut < stream.length; cut++) {
    const seen = [];
    const parser = new InputParser((input) =>
      seen.push(input.name ?? input.text ?? `${input.action} ${input.x},${input.y}`),
    );
    parser.feed(stream.subarray(0, cut));
    parser.feed(stream.subarray(cut));
    parser.close();
    expect(seen).toEqual([
      "j",
      "up",
      "down",
      "pageup",
      "é",
      "😀",
      "a\x1b[Bq",
      "press 4,6",
      "alt-b",
      "enter",
      "ctrl-c",
    ]);
  }
});

test.each([
  ["one two", "ctrl-w", "one |"],
  ["one two", "ctrl-a alt-f ctrl-k ctrl-a ctrl-y", " two|one"],
  ["a👩‍👩‍👧", "backspace", "a|"],
  ["one two", "alt-b ctrl-d space", "one  |wo"],
  ["long line\nab", "up ctrl-u", "|ng line\nab"],
  ["ab\nlong", "up home right down", "ab\nl|ong"],
])("in the field %j, %s gives %j", (start, keys, expected) => {
  const { before, after } = keys.split(" ").reduce(editField, fieldWith(start));
  expect(`${before}|${after}`).toBe(expected);
});
