import { expect, test } from "vitest";
import { openLesson, SOUP } from "./open-lesson.js";

const WHERE = { question: "Where will it go?", answer: "staged", because: "Add copies it there." };
const guessing = (guess) => openLesson({ ...SOUP, steps: [{ ...SOUP.steps[0], guess }] });

test("the guess comes first, in the lesson's panel, and hides what would give it away", async () => {
  const app = await guessing(WHERE);
  expect(app.screen()).toMatch(/^.*\n Soup .*\n Where will it go\?\n 1 Untracked {2}2 Unstaged {2}3 Staged/);
  expect(app.words()).not.toMatch(/Stage it|Basil is staged/);
  await app.press("2");
  expect(app.words()).toContain("Stage it. [ ] Basil is staged Not quite. The answer is: Staged. Add copies");
});

test("in a small pane the answers wrap, and all stay in view", async () => {
  const app = await guessing(WHERE);
  await app.resize(45, 14);
  expect(app.screen()).toContain(" 1 Untracked  2 Unstaged  3 Staged  4 Stash\n 5 Commit  6 Discarded\n");
});

test("a guess can have its own answers", async () => {
  const app = await guessing({ ...WHERE, choices: ["Yes", "No"], answer: "No" });
  await app.press("3");
  expect(app.words()).toContain("1 Yes 2 No");
  await app.press("2");
  expect(app.words()).toContain("Right. Add copies it there.");
});

test.each(["N", "Esc"])("%s skips the guess, with no verdict", async (key) => {
  const app = await guessing(WHERE);
  await app.press(key);
  expect(app.words()).toMatch(/Stage it. \[ \] Basil is staged ┌/);
});

test("a command typed during the guess runs, digits and all, and is not taken for an answer", async () => {
  const app = await guessing(WHERE);
  await app.press(":git add soup.txt1", "Backspace", "Enter", "Enter");
  await app.shows("It is staged. [x] Basil is staged");
  expect(app.words()).not.toMatch(/Not quite|Right/);
  expect(app.status()).toBe("M  soup.txt\n");
});
