import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseConflicts, withConflictResolved } from "../../src/model/conflict-file.js";
import { PROPERTY_TIMEOUT, propertyRuns } from "../support/repo.js";

/** Among them are Latin-1, UTF-8, and lines that look like markers. */
const WORDS = [
  "a",
  "b",
  "",
  "}",
  "caf\xe9",
  "\xe6\x97\xa5",
  "=======",
  "<<<<<<< quoted",
  ">>>>>>> quoted",
  "> mail",
];
const edit = fc.oneof(
  { weight: 3, arbitrary: fc.constant(undefined) },
  fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }),
);
const merges = fc.record({
  /** For each line of the base, what our side and theirs put in its place. */
  edits: fc.array(fc.tuple(edit, edit), { minLength: 1, maxLength: 30, size: "max" }),
  ending: fc.constantFrom("\n", "\r\n"),
  finished: fc.tuple(fc.boolean(), fc.boolean(), fc.boolean()),
  style: fc.constantFrom([], ["--diff3"], ["--zdiff3"]),
  size: fc.constantFrom(7, 3, 12),
  wide: fc.boolean(),
  order: fc.nat(),
});

test(
  "taking one side of every conflict, in any order, gives what git merge-file gives",
  () => {
    const folder = mkdtempSync(join(tmpdir(), "merge-"));
    let resolved = 0;
    fc.assert(
      fc.property(merges, ({ edits, ending, finished, style, size, wide, order }) => {
        const [ours, theirs] = ["ours", "theirs", "base"].map((name, side) => {
          const lines = edits.flatMap((both, at) => both[side] ?? [`line ${at}`]);
          const bytes = lines.join(ending) + (finished[side] && lines.length > 0 ? ending : "");
          writeFileSync(join(folder, name), bytes, "latin1");
          return bytes;
        });
        // With working-tree-encoding, git merges in UTF-8 and then converts the markers too.
        const onDisk = (bytes) => (wide ? `\xff\xfe${bytes.replace(/[^]/g, "$&\0")}` : bytes);
        const merge = (...flags) => {
          const args = [
            "merge-file",
            "-p",
            ...style,
            `--marker-size=${size}`,
            ...flags,
            "ours",
            "base",
            "theirs",
          ];
          const { stdout, status } = spawnSync("git", args, { cwd: folder, encoding: "latin1" });
          return { bytes: onDisk(stdout), count: status };
        };
        const parse = (bytes) => parseConflicts(bytes, { ours: onDisk(ours), theirs: onDisk(theirs) });
        const marked = merge();
        const found = parse(marked.bytes).conflicts.length;
        // Where a row of "=" could be read in two ways, the conflict is left to the editor.
        fc.pre(found === marked.count || ![ours, theirs].some((side) => side.includes("=======")));
        expect(found).toBe(marked.count);
        for (const [taken, flag] of Object.entries({ ours: "--ours", theirs: "--theirs", both: "--union" })) {
          let { bytes } = marked;
          for (let left = found; left > 0; left--, resolved++) {
            const file = parse(bytes);
            bytes = withConflictResolved(file, file.conflicts[order % left], taken);
          }
          expect(bytes).toBe(merge(flag).bytes);
        }
      }),
      propertyRuns(80),
    );
    expect(resolved).toBeGreaterThan(0);
  },
  PROPERTY_TIMEOUT,
);

test("a heading's underline is not taken for the line between the sides", () => {
  const [ours, theirs] = ["Ours\n=======\n", "Theirs\n=======\n"];
  const file = parseConflicts(`<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> t\n`, { ours, theirs });
  expect(withConflictResolved(file, file.conflicts[0], "theirs")).toBe(theirs);
});
