import { expect, test } from "vitest";
import { lessonIds, readLesson } from "../../src/learn/course.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";
import { openLesson, SOUP } from "./open-lesson.js";

const CHALLENGES = lessonIds().filter((id) => id.startsWith("challenge-"));
const typed = (command) => [`:${command}`, "Enter", "Enter"];

test.each(CHALLENGES)("%s is the same for one seed, and differs between seeds", (id) => {
  expect(readLesson(id, 7)).toEqual(readLesson(id, 7));
  const games = Array.from({ length: 20 }, (_, seed) => readLesson(id, seed));
  expect(new Set(games.map(({ setup }) => setup)).size).toBeGreaterThan(15);
  expect(JSON.stringify(games)).not.toMatch(/\$[a-z]/);
});

test("a challenge takes typed git only, and gives no hints", async () => {
  const app = await openLesson({ ...SOUP, seed: 5 });
  expect(app.footer()).toMatch(/: command/);
  expect(app.footer()).not.toMatch(/hint|stage|discard/);
  for (const key of ["a", "Space", "s", "d"]) {
    await app.press(key);
    expect(app.words()).toContain("A challenge takes typed git only. Press : to type a command.");
  }
  await app.press("H");
  expect(app.words()).toContain("A challenge has no hints.");
  expect(app.status()).toBe(" M soup.txt\n");
});

test("commands are counted against par, from a shell too, and those that change nothing are free", async () => {
  const app = await openLesson({ ...SOUP, seed: 5 });
  await app.press(":git add soup.txt", "Enter", "Esc", ...typed("git restore --staged soup.txt"));
  expect(app.words()).toContain("seed 5, par 1, used 0");
  app.sh("git stash -q");
  await app.shows("used 1");
  await app.press(...typed("git stash pop"), ...typed("git add soup.txt"));
  await app.shows("Solved in 3 commands, which is 2 over par. One way to make par: git add soup.txt");
});

test("starting again keeps the seed until the challenge is solved", async () => {
  const app = await openLesson({ ...SOUP, seed: 5 });
  await app.press("T", ...typed("git add soup.txt"));
  await app.shows("Solved in 1 command, which is par.");
  await app.press("T");
  expect(app.left).toEqual([
    { lesson: "soup", seed: 5 },
    { lesson: "soup", seed: undefined },
  ]);
});

test("--seed picks the game", async () => {
  const terminal = inTerminal(repo("true"), { args: ["learn", "--seed=42", "challenge-staging"] });
  await terminal.shows("seed 42, par");
  await terminal.shows(readLesson("challenge-staging", 42).steps[0].say.slice(0, 60));
});

test.each([
  [["challenge-staging", "--seed", "x"], "a seed is a whole number up to 999999, not 'x'"],
  [["challenge-staging", "--seed"], "a seed is a whole number"],
  [["challenge-staging", "--seed=1000000"], "a seed is a whole number"],
  [["amend", "--seed", "1"], "--seed needs the name of a challenge"],
])("learn %j is refused", (args, words) => {
  expect(repo("true").stages(["learn", ...args])).toMatchObject({
    code: 129,
    stderr: expect.stringContaining(words),
  });
});
