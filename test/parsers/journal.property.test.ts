import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findRepo } from "../../src/git/repo.js";
import { readJournalItems } from "../../src/keep/read-timeline.js";
import { catalogue } from "../../src/messages/en/catalogue.js";
import { Failure } from "../../src/model/failure.js";
import { describeRecovery } from "../../src/undo/entry-label.js";
import { listEntries, readRecord } from "../../src/undo/journal.js";
import { contentsIn, differing, PARTS } from "../../src/undo/record.js";
import { open } from "../support/app.js";
import { PROPERTY_TIMEOUT, propertyRuns, repo } from "../support/repo.js";
import { headless } from "../undo/headless.js";
import { asBuffer, bytesLike } from "./inputs.js";

const recordFile = ({ folder }) => join(folder, "record.json");
const options = { timeout: PROPERTY_TIMEOUT };

/** A repository whose one entry has files, index entries, a stash entry and refs, or a branch's reflog. */
async function afterCommand(line) {
  const project = repo(
    "base; git branch o; echo s >>f; git stash; echo x >>f; git add f; mkdir d; echo u >d/u",
  );
  await (await headless(project)).type(line);
  return project;
}
const entriesOf = async (project) => listEntries(await findRepo(project.dir));
const version2 = await Promise.all(["stash -u", "branch -D o", "commit -qm c"].map(afterCommand));
const version1 = repo(`base; mkdir .git/stages; cp -R '${resolve("test/undo/version-1/undo")}' .git/stages`);
const recordsOf = async (project) =>
  (await entriesOf(project)).map((entry) => readFileSync(recordFile(entry), "latin1"));

const ODD_VALUES = [undefined, null, true, -1, 0.5, 1e99, 3, "", "x", "../x", "\0", [], [[]], [null], {}];

/** A record that is still JSON, with one value at any depth replaced or taken out. */
const withOddValue = (records) =>
  fc
    .tuple(fc.constantFrom(...records), fc.noBias(fc.nat()), fc.constantFrom(...ODD_VALUES))
    .map(([json, place, odd]) => {
      let values = 0;
      const record = JSON.parse(json, (_key, value) => (values++, value));
      let left = place % values;
      return JSON.stringify(record, (_key, value) => (left-- === 0 ? odd : value)) ?? "";
    });

test.each([
  [1, [version1]],
  [2, version2],
])(
  "any bytes in place of a record of version %i are read or refused",
  options,
  async (_version, projects) => {
    const records = (await Promise.all(projects.map(recordsOf))).flat();
    const found = await findRepo((await afterCommand("add d")).dir);
    const [entry] = listEntries(found);
    const words = ['"', "[", "]", "{", "}", ",", ":", "null", "[]", "9"];
    fc.assert(
      fc.property(fc.oneof(bytesLike(records, words), withOddValue(records)), (bytes) => {
        writeFileSync(recordFile(entry), asBuffer(bytes));
        const times = readJournalItems(found, catalogue).map(({ time }) => time.getTime());
        expect(times).not.toContain(NaN);
        try {
          const record = readRecord(entry);
          expect([...contentsIn(record)].join("")).toMatch(/^[0-9a-f]*$/);
          expect(describeRecovery(record, catalogue)).not.toContain("undefined");
          for (const part of PARTS) differing(record.before, record.after ?? record.before, part);
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
          expect([times, error.message]).toEqual([[], expect.stringMatching(/is damaged|newer/)]);
        }
      }),
      propertyRuns(500),
    );
  },
);

test("undoing a record with any one value wrong works, or fails in our own words", options, async () => {
  const cases = await Promise.all(
    version2.map(async (template) =>
      fc.tuple(fc.constant(template), withOddValue(await recordsOf(template))),
    ),
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(...cases), async ([template, json]) => {
      const project = repo(`cp -Rp '${template.dir}' w; cd w`);
      writeFileSync(recordFile((await entriesOf(project))[0]), asBuffer(json));
      const said = await (await headless(project)).undo().then(
        ({ notice }) => notice.text,
        (error) => (error instanceof Failure ? error.message : Promise.reject(error)),
      );
      expect(said).not.toContain("unexpected");
      expect(project.sh("ls ..")).toBe("w\n");
      rmSync(dirname(project.dir), { recursive: true });
    }),
    propertyRuns(25),
  );
});

test("with a damaged record, the board's log opens, and undo says so and then goes on to the entry before", async () => {
  const app = await open(repo("base; touch a b"));
  await app.press("a", "j", "a");
  const [latest] = await entriesOf(app);
  const record = readRecord(latest);
  writeFileSync(recordFile(latest), JSON.stringify({ ...record, before: { ...record.before, index: [7] } }));
  await app.press("o");
  expect(app.words()).toContain("git add a");
  await app.press("Esc", "z");
  expect(app.words()).toContain(`Undo entry ${latest.id} is damaged`);
  await app.press("z");
  expect(app.status()).toBe("A  b\n?? a\n");
});
