import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { open, paste } from "../support/app.js";
import { arrow } from "../support/arrows.js";
import { repo } from "../support/repo.js";
import { SHOP, SHOP_FILES } from "../support/shop.js";

const ANIMATED = { "stages.animation": "normal" };
const framesOf = (app) => app.ink.frames.map(stripVTControlCharacters);

test.each([
  [80, 40],
  [60, 50],
  [45, 50],
  [40, 50],
])("at %ix%i, files with one name are told apart by their folders", async (width, height) => {
  const app = await open(repo(SHOP), { width, height });
  const pages = app.board().filter((line) => line.includes("page.tsx"));
  expect(pages.map((line) => /cart|\[id\]|account/.exec(line)?.[0])).toEqual(["cart", "[id]", "account"]);
  expect(app.row("InvoiceController.java")).toBeDefined();
});

test.each([60, 120, 200])("at %i columns there is room for a long name, so it is whole", async (width) => {
  const app = await open(repo(SHOP), { width, height: 50 });
  expect(app.row("InvoiceLineItemRepository.java")).toBeDefined();
});

test("at 80 columns a staged name is seen on its way, lands, and leaves an arrow across its column", async () => {
  const app = await open(repo(SHOP), { width: 80, height: 24, settings: ANIMATED });
  await app.press("j");
  const source = app.row("InvoiceController").indexOf("InvoiceController");
  await app.press("a");
  await expect.poll(() => app.row("InvoiceController")).toMatch(/│ ─{26,}>›M InvoiceController.java +│$/);
  const destination = app.row("InvoiceController").indexOf("InvoiceController");
  const positions = framesOf(app).map((frame) => frame.split("\n")[3]?.indexOf("InvoiceController"));
  const onTheWay = positions.filter((x) => x > source && x < destination);
  expect(new Set(onTheWay).size).toBeGreaterThanOrEqual(6);
  const behindIt = framesOf(app).flatMap((frame) => /──(.)›M InvoiceController/.exec(frame)?.[1] ?? []);
  expect([...new Set(behindIt)]).toEqual([">"]);
  expect(onTheWay).toEqual(onTheWay.toSorted((a, b) => a - b));
  expect(app.git("diff --cached --name-only")).toContain(SHOP_FILES[1]);
});

test.each([
  ["the stash", ["s"], arrow.toStash("invoice.ts")],
  ["the bin", ["d", "y"], arrow.toBin("· invoice.ts")],
  ["a commit", ["a", "c", "Add it", "Enter"], /Add it +main<┘/],
])("a name travels down to %s", async (_place, keys, landed) => {
  const app = await open(repo("base; touch invoice.ts m{1..5}"), {
    width: 80,
    height: 24,
    settings: ANIMATED,
  });
  await app.press(...keys);
  await expect.poll(app.screen).toMatch(landed);
  const belowItsRow = framesOf(app).filter((frame) =>
    frame.split("\n").slice(3, 9).join().includes("· invoice.ts"),
  );
  expect(belowItsRow.length).toBeGreaterThan(0);
});

test("a batch sets off one after another, and is counted", async () => {
  const app = await open(repo("base; touch a{1..6}"), { settings: ANIMATED });
  await app.press("A");
  await expect.poll(() => app.row("a6")).toMatch(/─>.A a6 +│$/);
  expect(app.words()).toMatch(/Staged 6 \S+ ← 6 files/);
  const positionsIn = (frame) =>
    frame
      .split("\n")
      .slice(2, 8)
      .map((line) => line.search(/a\d/));
  expect(
    framesOf(app)
      .map(positionsIn)
      .some(([first, , , , , last]) => first > last),
  ).toBe(true);
});

test("no key waits for an arrow", async () => {
  const app = await open(repo("base; touch a b"), { settings: { "stages.animation": "9000" } });
  await app.press("a", "j", "a");
  expect([app.status(), app.row("A b")]).toEqual(["A  a\nA  b\n", expect.not.stringMatching(/─{60}>/)]);
});

test("a preview is dashed and whole from its first frame", async () => {
  const app = await open(repo("base; echo x >>f"), { settings: ANIMATED });
  await app.press("n", "a");
  const shafts = framesOf(app).flatMap((frame) => /╌+>/.exec(frame)?.[0] ?? []);
  expect(new Set(shafts).size).toBe(1);
});

test("in ASCII a file lands on its stash entry with no other character", async () => {
  const app = await open(repo("base; echo x >>f"), { ascii: true });
  await app.press("s");
  expect(app.screen()).toMatch(/\+-+ \. f[^]*\+>@0 /);
  expect(app.screen()).not.toMatch(/[^\n -~]/);
});

test("an applied entry's arrow starts at that entry", async () => {
  const app = await open(repo("base; echo x >>f; git stash -qm older; touch u; git stash -qum newer"));
  await app.press("j", "a");
  expect(app.screen()).toMatch(/│ @0 newer.*\n└─@1 older/);
});

test("undoing a stage that replaced a staged line takes the change from Staged to Unstaged", async () => {
  const app = await open(repo("base; echo A >>f; git add f; rewrite '$s/A/B/' f"));
  await app.press("a", "z");
  expect(app.row("M f")).toMatch(/M f <─+part─+›M f +│$/);
  expect([app.git("show :f").slice(-2), app.read("f").slice(-2)]).toEqual(["A\n", "B\n"]);
});

test("room goes to content: a wide strip has a diff, and one change leaves the rest of the height to it", async () => {
  const strip = await open(repo(SHOP), { width: 160, height: 12 });
  await strip.shows(/@@ function invoiceTotal.*"down".*"nearest"/);
  expect(strip.words()).toMatch(/\d below/);
  const tall = await open(repo("base; seq -f 'line %g' 100 >u"), { width: 120, height: 40 });
  await tall.shows("28 + line 28");
  expect(tall.board()).toHaveLength(1);
});

test("in a strip too short for a line of its own, a notice takes the footer's", async () => {
  const app = await open(repo(SHOP), { width: 100, height: 8 });
  expect(app.screen()).toMatch(/Stash 1[^]*Commits[^]*Add a/);
  await app.press("a");
  expect(app.footer()).toContain("$ git add docs/");
});

test("the commits show their labels, and which are not pushed yet", async () => {
  const app = await open(repo(SHOP), { height: 40 });
  expect(app.screen()).toMatch(/↑ \w{7} Add a README +main │\n.*● \w{7} Start the shop +origin\/main │/);
  app.sh("git push -q");
  await app.shows(/● \w{7} Add a README (main origin\/main|origin\/main main)/);
});

test("V shows the three versions, and follows them as a key and an outside edit change them", async () => {
  const app = await open(repo("new; echo one >f; ci; echo two >f; git add f; echo three >f"));
  await app.press("V");
  await app.shows(/last commit staging area your file .* 1 - one 1 \+ two 1 \+ three/);
  await app.press("a");
  await app.shows(/your file \(same\) .* 1 - one 1 \+ three 1 three/);
  app.sh("echo four >>f");
  await app.shows(/1 three 2 \+ four/);
  await app.press("Esc");
  await app.shows("f: last commit → staging area");
});

test.each([
  ["base; echo new >u", /last commit \(not there\) staging area \(not there\) your file .* 1 \+ new/],
  ["new; echo old >f; ci; rm f", /staging area \(same\) your file \(not there\) .* 1 old 1 - old/],
  ["base; printf 'a\\0\\0b' >f", /can be shown for one text file.* Binary file/],
])("V after %s", async (recipe, expected) => {
  const app = await open(repo(recipe));
  await app.press("V");
  await app.shows(expected);
});

test("five files take five keys", async () => {
  const app = await open(repo("base; touch a{1..7}"));
  await app.press(...Array(4).fill("Shift-Down"), "a");
  expect(app.git("diff --cached --name-only")).toBe("a1\na2\na3\na4\na5\n");
});

test("a on a folder stages its new files and its modified ones", async () => {
  const app = await open(
    repo("new; mkdir d; echo 1 >d/old; echo 1 >z; ci; echo 2 | tee -a d/old z; touch d/new"),
  );
  await app.press("t", "g", "a");
  expect(app.status()).toBe("A  d/new\nM  d/old\n M z\n");
});

test("the footer offers the filter and the tree only while rows are out of view", async () => {
  const app = await open(repo("base; touch u{1..30}"), { width: 80, height: 24 });
  expect(app.footer()).toMatch(/\/ filter {2}t tree/);
  await app.press("/", "u30", "Enter");
  expect(app.footer()).not.toContain("tree");
});

test("at 80x24 the help's first page has the common keys by task, and / searches all of it", async () => {
  const app = await open(repo(SHOP), { width: 80, height: 24 });
  await app.press("?");
  for (const words of ["Stage", "a stage this", "Discard and undo", "z undo", "c commit", "P push", "q quit"])
    expect(app.words()).toContain(words);
  await app.press("/", "IGNORE", "Enter");
  expect(app.words()).toMatch(/Files i ignore I show or hide ignored files/);
  expect(app.words()).not.toContain("commit");
  await app.press("Esc");
  expect(app.words()).toContain("a stage this");
});

test("a conflict's note stays in its own cell", async () => {
  const app = await open(repo("conflict"), { width: 80, height: 24 });
  expect(app.cells("U f")).toEqual(["", "U f (both modified)", ""]);
});

test("the filter finds a name whose accent is a separate character", async () => {
  const app = await open(repo(String.raw`base; touch $'cafe\xcc\x81' other`));
  await app.press("/", paste("caf\u00e9"), "Enter", "A");
  expect(app.git("diff --cached --name-only -z")).toBe("cafe\xcc\x81\0");
});

test("the y key of another keyboard layout leaves a question open", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("d", "н");
  expect([app.status(), app.words()]).toEqual([
    " M f\n",
    expect.stringContaining("Discard the changes to f?"),
  ]);
  await app.press("y");
  expect(app.status()).toBe("");
});

test("context gives way if that brings every hunk into view", async () => {
  const twoHunks = repo("new; seq 101 120 >prices; ci; { echo first; seq 102 119; echo last; } >prices");
  const app = await open(twoHunks, { width: 80, height: 20 });
  await app.shows(/\+ first 2 102 3 103 @@ line 20 18 118 .*\+ last/);
  await app.resize(80, 40);
  await app.shows(/\+ first .* 104 @@ line 20 17 117 .*\+ last/);
});
