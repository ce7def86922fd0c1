import { rmSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stageLines, unstageLines } from "../../src/actions/lines.js";
import { readDiff } from "../../src/git/diffs.js";
import { findRepo } from "../../src/git/repo.js";
import { readSnapshot } from "../../src/git/status.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";

/**
 * The model never reads a diff. A case is an edit script whose lines are all different, so there is only one
 * way to compare its two sides, and the expected blob follows from the script and the choices alone.
 */
const line = fc.record({
  text: fc.constantFrom(
    "",
    " ",
    "x  ",
    "\tt",
    "caf\xe9",
    "\xc3\xa9",
    "+p",
    "-m",
    "\\ No newline",
    "@@ h",
    "a\rb",
    "\xff\xfd",
  ),
  ending: fc.constantFrom("\n", "\n", "\r\n"),
  chosen: fc.boolean(),
});
const lines = fc.array(line, { maxLength: 3 });
const script = fc.array(
  fc.record({ same: fc.array(line, { minLength: 1, maxLength: 8 }), removed: lines, added: lines }),
  { minLength: 1, maxLength: 4 },
);

function build(parts, { bare, cutOld, cutNew, utf16 }) {
  let serial = 0;
  const make = (each) => ({ ...each, body: `${serial++}:${each.text}` });
  const blocks = parts.map(({ same, removed, added }, at) => ({
    same: bare && at === 0 ? [] : same.map(make),
    removed: removed.map(make),
    added: added.map(make),
  }));
  const last = blocks.at(-1);
  if (cutOld && last.removed.length > 0) last.removed.at(-1).ending = "";
  if (cutNew && last.added.length > 0) last.added.at(-1).ending = "";
  const encode = (text) => (utf16 ? Buffer.from(text, "utf16le").toString("latin1") : text);
  return { blocks, encode, mark: utf16 ? "\xff\xfe" : "" };
}

function expectedLines(blocks, isMade) {
  return blocks.flatMap(({ same, removed, added }) => {
    const [old, fresh] = [
      removed.map((each) => (isMade(each) ? null : each)),
      added.map((each) => (isMade(each) ? each : null)),
    ];
    const changed =
      old.length === fresh.length ? old.flatMap((each, at) => [each, fresh[at]]) : [...old, ...fresh];
    return [...same, ...changed.filter(Boolean)];
  });
}

test(
  "staging or unstaging any lines gives the blob that a line-level model predicts",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const project = repo("base; git config apply.whitespace fix; git config diff.noprefix true");
    const found = await findRepo(project.dir);
    const shape = fc.record({
      bare: fc.boolean(),
      cutOld: fc.boolean(),
      cutNew: fc.boolean(),
      utf16: fc.boolean(),
      staging: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(script, shape, async (parts, options) => {
        const { blocks, encode, mark } = build(parts, options);
        const picked = blocks
          .flatMap(({ removed, added }) => [...removed, ...added])
          .filter(({ chosen }) => chosen);
        fc.pre(picked.length > 0);
        const usualEnding =
          blocks
            .flatMap(({ same, removed, added }) => [...same, ...removed, ...added])
            .findLast(({ ending }) => ending)?.ending ?? "\n";
        const file = (isMade) =>
          mark +
          encode(
            expectedLines(blocks, isMade)
              .map(({ body, ending }, at, all) => body + (ending || (at < all.length - 1 ? usualEnding : "")))
              .join(""),
          );
        rmSync(`${project.dir}/f`);
        writeFileSync(
          `${project.dir}/../old`,
          file(() => false),
          "latin1",
        );
        writeFileSync(
          `${project.dir}/../new`,
          file(() => true),
          "latin1",
        );
        project.sh(
          `cp ../old f; git add f; git commit -q --amend --allow-empty -m c; rm f; cp ../new f; ${options.staging ? "" : "git add f"}`,
        );

        const snapshot = await readSnapshot(found);
        const diff = await readDiff(found, snapshot.changes[0], options.staging);
        const wanted = new Set(picked.map(({ body, ending }) => encode(body + ending)));
        const chosen = new Set(diff.lines.flatMap(({ bytes }, at) => (wanted.has(bytes) ? at : [])));
        const selection = { changes: snapshot.changes, lines: { diff, chosen } };
        const plan = await (options.staging ? stageLines : unstageLines).plan({
          repo: found,
          config: new Map(),
          snapshot,
          selection,
        });
        expect((await plan.run(found)).code).toBe(0);
        expect(project.git("cat-file blob :f")).toBe(file((each) => each.chosen === options.staging));
        expect(project.read("f")).toBe(file(() => true));
      }),
      propertyRuns(60),
    );
  },
);
