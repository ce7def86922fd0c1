import { describe, expect, onTestFinished, test } from "vitest";
import { BINDINGS } from "../../src/keys/bindings.js";
import { readSnapshot } from "../../src/git/status.js";
import { standingIn } from "../../src/learn/standing.js";
import { readLessons } from "../../src/learn/lessons.js";
import { makePractice, runScript } from "../../src/learn/practice.js";
import { lessonHeight, splitInstruction } from "../../src/view/lesson-text.js";

async function start(lesson) {
  const { repo, remove } = await makePractice(lesson.setup);
  onTestFinished(remove);
  return {
    run: (script = "") => runScript(repo, script),
    standing: async (step) => standingIn(repo, await readSnapshot(repo), lesson, step),
  };
}

describe.each(readLessons())("$id", (lesson) => {
  test("each step starts unsolved, and its solution solves it", async () => {
    const { run, standing } = await start(lesson);
    for (const step of lesson.steps) {
      await run(step.edit);
      expect(await standing(step)).toMatchObject({ solved: false, wrongTurn: undefined });
      await run(step.solution);
      expect(await standing(step)).toMatchObject({ solved: true });
    }
  });

  test("a shortcut that destroys the work solves no step", async () => {
    const { run, standing } = await start(lesson);
    await run(lesson.shortcut);
    for (const step of lesson.steps)
      expect(await standing(step)).toMatchObject({ solved: false });
  });

  test("it names real keys and known checks, and its text fits 80 by 24", () => {
    const names = JSON.stringify(lesson.steps).match(/(?<=[^@]\{)\w+(?=\})/g) ?? [];
    expect(BINDINGS.map(({ id }) => id)).toEqual(expect.arrayContaining(names));
    const fields = lesson.steps.flatMap(({ goals }) => goals).flatMap(Object.keys);
    expect(["text", "places", "has", "lacks", "stashes", "commits", "state", "same"]).toEqual(
      expect.arrayContaining(fields),
    );
    const short = (words) => words.replace(/\{\w+\}/g, "Enter");
    for (const { say, then, goals, hints } of lesson.steps) {
      for (const view of [
        ...hints.map((hint) => ({ ...splitInstruction(short(say)), note: `Hint: ${short(hint)}` })),
        { ...splitInstruction(short(then)), note: "Done." },
      ]) {
        expect(lessonHeight({ goals, ...view }, 80)).toBeLessThanOrEqual(9);
      }
    }
  });
});
