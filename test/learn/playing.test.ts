import { expect, test } from "vitest";
import { Keymap } from "../../src/keys/keymap.js";
import { choicesOf } from "../../src/learn/guess.js";
import { commandsOf, keysOf } from "../../src/learn/lessons.js";
import { readProgress } from "../../src/learn/progress.js";
import { withKeys } from "../../src/screen/describe-lesson.js";
import { KEYS } from "../support/app.js";
import { repo } from "../support/repo.js";
import { inTerminal } from "../support/terminal.js";
import { COURSE } from "./course.js";
import { openLesson } from "./open-lesson.js";

const keymap = new Keymap(new Map());
const squeezed = (text) => text.replace(/\s+/g, " ").trim();

/** The built program in a terminal, for a lesson in which git itself asks questions. */
function withTerminal({ id, seed }) {
  const terminal = inTerminal(repo("true"), {
    args: ["learn", id, ...(seed === undefined ? [] : ["--seed", `${seed}`])],
  });
  const type = (key) => terminal.type(KEYS[key] ?? key);
  async function answer(key, dialog) {
    await terminal.confirm(dialog, KEYS[key] ?? key);
    await terminal.shows(/Stage this hunk|n cancel|^ \$ git [^]*q leave/m);
  }
  let previous = "";
  async function press(key) {
    const dialog = ["Enter run", "n cancel"].find((words) => terminal.screen().includes(words));
    if (dialog) return answer(key, dialog);
    if (key === ":") await terminal.shows("q leave");
    type(key);
    if (previous.startsWith("git ")) await terminal.shows("Enter run");
    previous = key;
  }
  return { screen: terminal.screen, press };
}

/** The lesson's text is on the screen whole, and every phrase that it quotes is in the panes below it. */
async function reads({ screen }, text) {
  const parts = () => screen().split(/^┌([^]*)/m);
  await expect.poll(() => squeezed(parts()[0])).toContain(squeezed(withKeys(text, keymap)));
  for (const quoted of text.match(/"[^"]+"/g) ?? [])
    await expect.poll(() => parts()[1]).toContain(quoted.slice(1, -1));
}

test.each(COURSE)("$name can be played at 80 by 24 from what the screen says", async (lesson) => {
  const isChallenge = lesson.seed !== undefined;
  const asksQuestions = lesson.steps.flatMap(keysOf).includes("git add -p");
  const app = await (asksQuestions ? withTerminal(lesson) : openLesson(lesson));
  for (const step of lesson.steps) {
    if (step !== lesson.steps[0]) await app.press("N");
    if (step.guess) {
      await reads(app, step.guess.question);
      await app.press(`${choicesOf(step.guess).indexOf(step.guess.answer) + 1}`);
      await reads(app, `Right. ${step.guess.because}`);
    }
    await reads(app, step.say);
    for (const key of keysOf(step)) {
      await app.press(key === "Ctrl-U" ? "\x15" : withKeys(key, keymap));
      // A lesson's last hint lists every key, but a challenge's solution is only its commands.
      if (isChallenge && app.screen().includes("n cancel")) await app.press("y");
    }
    await reads(
      app,
      isChallenge ? `Solved in ${commandsOf(step).length} commands, which is par.` : step.then,
    );
    await expect.poll(app.screen).toMatch(/Press [NT] for/);
  }
  expect(readProgress().done).toContain(lesson.id);
});
