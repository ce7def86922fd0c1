import { describe, expect, onTestFinished, test } from "vitest";
import { readSnapshot } from "../../src/git/status.js";
import { BINDINGS } from "../../src/keys/bindings.js";
import { choicesOf } from "../../src/learn/guess.js";
import { makePractice, runScript } from "../../src/learn/practice.js";
import { standingIn } from "../../src/learn/standing.js";
import { catalogue as english } from "../../src/messages/en/catalogue.js";
import { keysHint } from "../../src/screen/describe-lesson.js";
import { lessonHeight, splitInstruction } from "../../src/view/lesson-text.js";
import { COURSE } from "./course.js";

const CHECKS = ["text", "final", "places", "has", "lacks", "branch", "stashes", "commits", "state", "same"];

async function start(lesson) {
  const { repo, remove } = await makePractice(lesson.setup);
  onTestFinished(remove);
  return {
    run: (script = "") => runScript(repo, script),
    standing: async (step, before) => standingIn(repo, await readSnapshot(repo), lesson, step, before),
  };
}

describe.each(COURSE)("$name", (lesson) => {
  test("each step starts unsolved, and its solution solves it without a wrong turn", async () => {
    const { run, standing } = await start(lesson);
    for (const step of lesson.steps) {
      await run(step.edit);
      let now = await standing(step);
      for (const command of step.solution.trim().split("\n")) {
        expect(now, `before ${command}`).toMatchObject({ solved: false, wrongTurn: undefined });
        // A command that stops at a conflict fails, and is meant to.
        await run(`${command} || true`);
        now = await standing(step, now);
      }
      expect(now, step.solution).toMatchObject({ solved: true });
    }
  });

  test("a shortcut that destroys the work solves no step, and is noticed", async () => {
    const { run, standing } = await start(lesson);
    await run(lesson.shortcut);
    const standings = await Promise.all(lesson.steps.map((step) => standing({ ...step, wrong: [] })));
    expect(standings.filter(({ solved }) => solved)).toEqual([]);
    expect(standings[0].wrongTurn?.kind).toMatch(/lost|stranded/);
  });

  test("it names real keys, known checks and a possible answer, and its text leaves room at 80 by 24", () => {
    const names = JSON.stringify(lesson.steps).match(/(?<=[^@]\{)\w+(?=\})/g) ?? [];
    expect(BINDINGS.map(({ id }) => id)).toEqual(expect.arrayContaining(names));
    const checks = lesson.steps.flatMap(({ goals, wrong = [] }) => [...goals, ...wrong]);
    expect(CHECKS).toEqual(expect.arrayContaining(checks.flatMap(Object.keys)));
    const short = (words) => words.replace("{open}", "Enter").replace(/\{\w+\}/g, "k");
    for (const step of lesson.steps) {
      const { say, goals, guess, hints = [], wrong = [] } = step;
      if (guess) expect(choicesOf(guess)).toContain(guess.answer);
      const notes = [
        ...[...hints, keysHint(step, english)].map((hint) => `Hint: ${hint}`),
        ...wrong.map(({ text }) => `${text} z takes back one command at a time, and T starts again.`),
        guess && `Not quite. The answer is: ${guess.answer}. ${guess.because}`,
      ];
      for (const note of notes.filter(Boolean))
        expect(
          lessonHeight({ goals, ...splitInstruction(short(say)), note: short(note) }, 80),
          note,
        ).toBeLessThanOrEqual(8);
    }
  });
});
