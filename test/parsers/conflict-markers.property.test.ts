import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf, parseConflicts, withConflictResolved } from "../../src/model/conflict-file.js";
import { encodeAscii } from "../../src/model/encoding.js";
import { PROPERTY_TIMEOUT, propertyRuns } from "../support/repo.js";
import { bytesLike } from "./inputs.js";

const MERGED = "a\n<<<<<<< HEAD\nours\n||||||| base\nold\n=======\ntheirs\n>>>>>>> o\nz\n";
const WORDS = [
  "\n",
  "\r\n",
  "<<<<<<< x\n",
  "=======\n",
  "||||||| b\n",
  ">>>>>>> y\n",
  "<",
  "=",
  ">",
  "\0",
  "\xfe\xff",
];
const inEachEncoding = (text) =>
  bytesLike(
    [
      text,
      text.replaceAll("\n", "\r\n"),
      `\xff\xfe${encodeAscii(text, "utf-16le")}`,
      `\xfe\xff${encodeAscii(text, "utf-16be")}`,
    ],
    WORDS,
  );

test(
  "any file is binary, or keeps its bytes and has conflicts that can each be resolved",
  { timeout: PROPERTY_TIMEOUT },
  () => {
    const files = [MERGED + MERGED, "a\nours\nz\n", "a\ntheirs\nz"].map(inEachEncoding);
    fc.assert(
      fc.property(...files, (bytes, ours, theirs) => {
        const file = parseConflicts(bytes, { ours, theirs });
        if (!file) return;
        expect(contentOf(file)).toBe(bytes);
        const bounds = file.conflicts.flatMap(({ start, end }) => [start, end]);
        expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
        for (const conflict of file.conflicts.slice(0, 3))
          for (const taken of ["ours", "theirs", "both"])
            expect(withConflictResolved(file, conflict, taken).length).toBeLessThan(bytes.length);
      }),
      propertyRuns(500),
    );
  },
);

test("a conflict among thousands of lines that look like its middle marker is left to an editor", () => {
  const rules = "=======\n".repeat(20_000);
  const sides = { ours: `${rules}a\n`, theirs: `${rules}b\n` };
  const bytes = `<<<<<<< HEAD\n${sides.ours}=======\n${sides.theirs}>>>>>>> o\n`;
  expect(parseConflicts(bytes, sides).conflicts).toEqual([]);
});
