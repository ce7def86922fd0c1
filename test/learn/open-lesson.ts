import { onTestFinished } from "vitest";
import { makePractice } from "../../src/learn/practice.js";
import { open } from "../support/app.js";
import { at } from "../support/repo.js";

/** The least that a lesson needs, for tests to vary. */
export const SOUP = {
  id: "soup",
  title: "Soup",
  view: "diff",
  setup: "write soup.txt Tomatoes; commit 'Add soup'; append soup.txt Basil",
  work: ["Basil"],
  steps: [
    {
      say: "Stage it.",
      goals: [{ text: "Basil is staged", places: { "soup.txt": "staged" } }],
      hints: ["Press {stage}."],
      then: "It is staged.",
      solution: "git add soup.txt",
    },
  ],
};

/** The app at 80 by 24, in a lesson. */
export async function openLesson(lesson) {
  const { repo, remove } = await makePractice(lesson.setup);
  onTestFinished(remove);
  const practice = { name: { lesson: lesson.id }, remove };
  return open(at(repo.top), { width: 80, height: 24, env: repo.env, lesson, practice });
}
