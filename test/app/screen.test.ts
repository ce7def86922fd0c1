import { stripVTControlCharacters } from "node:util";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { open } from "../support/app.js";
import { repo } from "../support/repo.js";

const BUSY = String.raw`conflict; touch a-fairly-long-file-name-{1..30} 日本語 '⚠️x' 👩‍👩‍👧 $'a\tb' $'e\e[31m' $'r\xe2\x80\xaeoot'`;
const SIZES = [
  [100, 40],
  [80, 24],
  [60, 15],
  [50, 14],
  [49, 20],
  [40, 10],
  [20, 6],
  [8, 3],
  [3, 2],
  [1, 1],
];

test.each([[""], ["?"], ["o"], ["d"], ["i"], ["/"], ["a"], ["\r"], ["t"]])(
  "after %j, every size fits, with the branch in view",
  async (keys) => {
    const app = await open(repo(BUSY));
    await app.press(keys);
    for (const [width, height] of SIZES) {
      await app.resize(width, height);
      const lines = app.screen().split("\n");
      expect(lines).toHaveLength(height);
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
      expect(lines[0]).toContain(width > 5 ? "main" : "m");
    }
  },
);

test("names are escaped, and wide ones keep the borders straight", async () => {
  const app = await open(
    repo(
      String.raw`base; touch 日本語 '⚠️x' $'a\tb' $'e\e[31m' $'r\xe2\x80\xaeoot'; printf 'x\a\e]0;t\a\r\n' >>f; git commit -q --allow-empty -m $'bell\a'`,
    ),
  );
  await app.press("jj");
  await app.shows("x\\x07\\x1b]0;t\\x07");
  expect(app.ink.lastFrame()).not.toMatch(/[\0-\t\v-\x1f\u202e]/);
  expect(app.screen()).toContain('"e\\x1b[31m"');
  const borders = (line) =>
    [...line.matchAll(/│/g)].map(({ index }) => stringWidth(line.slice(0, index))).join();
  expect(new Set(app.board().map(borders)).size).toBe(1);
});

test("a long list scrolls, and counts the rows out of view", async () => {
  const app = await open(repo("base; touch u{100..299}"));
  expect(app.words()).toContain(`${200 - app.board().length} below`);
  await app.press("G");
  expect([app.cursor(), app.row("u100")]).toEqual(["? u299", undefined]);
  expect(app.words()).toContain(`${200 - app.board().length} above`);
  await app.press("g", "PgDn");
  expect(app.cursor()).toBe(`? u${100 + app.board().length}`);
  await app.press("A");
  expect(app.board().every((line) => /─>/.test(line))).toBe(true);
  expect(app.words()).toContain("200 files");
});

test("an arrow that is out of view is visited, while keys still act on the cursor's file", async () => {
  const app = await open(repo("base; touch u{100..299}"));
  await app.press("a", "G", "k", "k");
  const names = () => app.board().map((line) => /u\d+/.exec(line)?.[0]);
  const home = names();
  await app.press("z");
  expect(app.row("u100")).toMatch(/<─+/);
  await app.press("a");
  expect([names(), app.git("diff --cached --name-only")]).toEqual([home, "u297\n"]);

  app.sh("git add u200");
  await expect.poll(() => app.row("u200")).toMatch(/─+>/);
  await app.press("k");
  expect([names(), app.cursor()]).toEqual([home, "? u296"]);

  await app.press(":", "clean -f u150", "Enter");
  await expect.poll(() => app.row("u150")).toMatch(/u150 ╌+┐/);
  await app.press("Esc");
  expect([names(), app.sh("ls u150")]).toEqual([home, "u150\n"]);
});

test("a narrow pane has one name a row, with lanes and arrows beside it", async () => {
  const app = await open(repo("base; echo x >>f; touch u"), { width: 40, height: 10 });
  await app.press("a");
  expect(app.row(" f")).toMatch(/^│›· {3}·──>M f /);
  await app.press("j", "s");
  expect(app.screen()).toMatch(/┌─· +· +· u[^]*└>@0/);
  expect(app.status()).toBe("M  f\n");
});

test("an arrow grows, rests and goes, and the columns never move", async () => {
  const app = await open(repo("base; touch u"), { settings: { "stages.animation": "slow" } });
  await app.press("d", "y");
  await app.shows("Nothing has changed");
  const frames = app.ink.frames
    .filter((frame) => frame.includes("Untracked"))
    .map((frame) => stripVTControlCharacters(frame).split("\n"));
  const lengths = frames.flatMap((lines) => /· u (─+)/.exec(lines[2])?.[1].length ?? []);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  expect(lengths[0]).toBeLessThan(lengths.at(-1));
  expect(new Set(frames.map((lines) => lines[1].replace(/[^┬]/g, " "))).size).toBe(1);
});

test("the help lists every key, and scrolls", async () => {
  const app = await open(repo("base"), { width: 60, height: 15 });
  await app.press("?");
  let seen = "";
  for (let page = 0; page < 16; page++, await app.press("PgDn")) seen += app.words();
  expect(seen).toMatch(/ a stage this \(git add\).* Space stage or unstage .* q quit \(also/);
  await app.press("q");
  expect(app.words()).toContain("Untracked");
  expect(app.left).toEqual([]);
});

test("the log has own and outside commands, newest last", async () => {
  const app = await open(repo("base; echo x >>f"));
  await app.press("a");
  app.sh("git restore -S f");
  await app.shows("(inferred)");
  await app.press("o");
  expect(app.words()).toMatch(
    /\$ git add f f Unstaged → Staged .*\(inferred\) \$ git restore --staged f f Staged → Unstaged/,
  );
});
