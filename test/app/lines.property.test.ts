import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stageLines, unstageLines } from "../../src/actions/lines.js";
import { readDiff } from "../../src/git/read-diffs.js";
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

/** Cases share a repository, a file each, since starting git is most of the cost. */
const CASES_A_REPOSITORY = 50;

function prepare([parts, options]) {
  const { blocks, encode, mark } = build(parts, options);
  const picked = blocks
    .flatMap(({ removed, added }) => [...removed, ...added])
    .filter(({ chosen }) => chosen);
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
  const { staging } = options;
  const wanted = new Set(picked.map(({ body, ending }) => encode(body + ending)));
  return {
    staging,
    wanted,
    before: file(() => false),
    after: file(() => true),
    expected: file(({ chosen }) => chosen === staging),
  };
}

test(
  "staging or unstaging any lines gives the blob that a line-level model predicts",
  { timeout: PROPERTY_TIMEOUT },
  async () => {
    const shape = fc.record({
      bare: fc.boolean(),
      cutOld: fc.boolean(),
      cutNew: fc.boolean(),
      utf16: fc.boolean(),
      staging: fc.boolean(),
    });
    const all = fc.sample(
      fc
        .tuple(script, shape)
        .map(prepare)
        .filter(({ wanted }) => wanted.size > 0),
      propertyRuns(100),
    );
    for (let start = 0; start < all.length; start += CASES_A_REPOSITORY) {
      const cases = all
        .slice(start, start + CASES_A_REPOSITORY)
        .map((each, at) => ({ ...each, name: `${each.staging ? "stage" : "unstage"}-${start + at}` }));
      const project = repo("new; git config apply.whitespace fix; git config diff.noprefix true");
      const writeAll = (side) =>
        cases.forEach((each) => writeFileSync(`${project.dir}/${each.name}`, each[side], "latin1"));
      writeAll("before");
      project.sh("ci; rm *");
      writeAll("after");
      project.git("add 'unstage-*'");

      const found = await findRepo(project.dir);
      const snapshot = await readSnapshot(found);
      for (const { name, staging, wanted } of cases) {
        const changes = snapshot.changes.filter(({ path }) => path === name);
        const diff = await readDiff(found, changes[0], staging);
        const chosen = new Set(diff.lines.flatMap(({ bytes }, at) => (wanted.has(bytes) ? at : [])));
        const selection = { changes, lines: { diff, chosen } };
        const plan = await (staging ? stageLines : unstageLines).plan({
          repo: found,
          config: new Map(),
          snapshot,
          selection,
        });
        expect((await plan.run(found)).code, name).toBe(0);
      }
      project.git("checkout-index --all --prefix=../staged/");
      for (const { name, after, expected } of cases)
        expect([project.read(`../staged/${name}`), project.read(name)], name).toEqual([expected, after]);
    }
  },
);
