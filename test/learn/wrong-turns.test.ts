import { expect, test } from "vitest";
import { openLesson, SOUP } from "./open-lesson.js";

const TWO_COMMITS = "write menu.txt Soup; commit Start; append menu.txt Pie; commit 'Add pie'";
const withStep = (changes, lesson = {}) =>
  openLesson({ ...SOUP, steps: [{ ...SOUP.steps[0], ...changes }], ...lesson });
const panelOf = (app) => app.words().split("┌")[0];

test.each([
  [["d", "y"], 'That threw away "Basil": no file, branch or stash has it now.'],
  [["s"], "That put your work in the stash. It is safe there"],
  [[":git commit -am Early", "Enter", "Enter"], 'you are now at "Early"'],
])("after %j the panel says what happened, and undo takes it back", async (keys, words) => {
  const app = await openLesson(SOUP);
  await app.press(...keys);
  await app.shows(words);
  expect(panelOf(app)).toContain("z takes back one command at a time, and T starts again.");
  await app.press("z");
  await expect.poll(() => panelOf(app)).toMatch(/Basil is staged $/);
  expect(app.status()).toBe(" M soup.txt\n");
});

test("a commit that has left its branch is not called lost", async () => {
  const app = await withStep({}, { setup: TWO_COMMITS, work: ["Pie"] });
  await app.press(":git reset --hard HEAD~", "Enter", "Enter");
  await app.shows('The commit with "Pie" is not lost, but no branch has it now.');
});

test.each([
  ["renamed and ignored", "mv soup.txt old.bak; echo '*.bak' >.gitignore"],
  ["only staged", "git add soup.txt; rm soup.txt"],
  ["in an older stash entry", "git stash -q; echo x >>soup.txt; git stash -q"],
  ["on another branch", "git switch -qc other; git commit -qam x; git switch -q main"],
])("work that is %s is not lost", async (_, script) => {
  const app = await withStep({ goals: [{ text: "Marked", has: { "disk:mark": "" } }] });
  app.sh(`${script}; touch mark`);
  await app.shows("Lesson complete");
});

test("no step is solved while work is gone", async () => {
  const app = await withStep({ goals: [{ text: "Clean", places: { "soup.txt": "none" } }] });
  await app.press("d", "y", "N");
  await app.shows(/\[x\] Clean That threw away.*not met yet/);
  expect(app.left).toEqual([]);
});

test("a goal that held at the start and no longer does is named", async () => {
  const goals = [...SOUP.steps[0].goals, { text: "n is untracked", places: { n: "untracked" } }];
  const app = await withStep({ goals }, { setup: `${SOUP.setup}; write n 1` });
  await app.press("A");
  await app.shows("Nothing is lost, but this is no longer true: n is untracked.");
});

test("a foreseen mistake has the lesson's own words, and a hint is still to be had", async () => {
  const app = await withStep({ wrong: [{ text: "That shelved it.", stashes: 1 }] });
  await app.press("H", "s");
  await app.shows("That shelved it. z takes back");
  await app.press("H");
  expect(panelOf(app)).toContain('Hint: The keys are : "git add soup.txt" Enter Enter');
});

test("for a command run elsewhere, undo is offered only if it would work", async () => {
  const committed = await openLesson(SOUP);
  committed.sh("git commit -qam Early");
  await committed.shows('you are now at "Early". Press T to start again.');

  const destroyed = await openLesson(SOUP);
  destroyed.sh("git restore soup.txt");
  await destroyed.shows("stash has it now. z takes back one command at a time");
  await destroyed.press("z");
  expect(destroyed.read("soup.txt")).toBe("Tomatoes\nBasil\n");
});

test("while a dialog would take the undo key, the way back starts with closing it", async () => {
  const app = await openLesson(SOUP);
  await app.press("s", ":");
  await app.shows("this step needs it here. To take it back, first press Esc.");
});
