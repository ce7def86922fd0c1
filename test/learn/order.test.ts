import { expect, test } from "vitest";
import { commandsOf, keysOf } from "../../src/learn/lessons.js";
import { COURSE } from "./course.js";

const COMMAND =
  /\bgit (?:reset --(?= )|stash (?:pop|apply|drop)|add|branch|checkout|clean|commit|diff|fetch|log|merge|mv|pull|push|rebase|reflog|reset|restore|revert|rm|stash|status|switch)/g;
const OPTION = /(?<=^|[ (])--?[a-z][a-z-]*/g;

/** The lesson that explains each word. */
const WORDS = {
  HEAD: "log",
  hunk: "hunks",
  stash: "stash",
  index: "keep-index",
  branch: "branch",
  merg: "fast-forward",
  "fast-forward": "fast-forward",
  rebas: "replay",
  conflict: "merge-conflict",
  remote: "fetch-and-pull",
  origin: "fetch-and-pull",
  pull: "fetch-and-pull",
  push: "push",
  reflog: "reflog",
};

/** All that a learner reads in a lesson, and for a challenge also what they must type. */
const textOf = ({ steps, seed }) =>
  steps
    .flatMap((step) => [
      [step.say, step.then, step.guess?.question, step.guess?.because, step.hints, keysOf(step)],
      [...step.goals, ...(step.wrong ?? [])].map(({ text }) => text),
      seed === undefined ? [] : commandsOf(step),
    ])
    .flat(2)
    .join(" ");

test("no command or option is used before the lesson that teaches it", () => {
  const taught = [];
  const early = COURSE.flatMap((lesson) => {
    taught.push(...(lesson.teaches ?? []));
    const used = [COMMAND, OPTION].flatMap((pattern) => textOf(lesson).match(pattern) ?? []);
    return used.filter((term) => !taught.includes(term)).map((term) => `${lesson.id}: ${term}`);
  });
  expect(early).toEqual([]);
});

test("a lesson speaks of all that it claims to teach", () => {
  const unsaid = COURSE.flatMap((lesson) =>
    (lesson.teaches ?? []).filter((term) => !textOf(lesson).includes(term)),
  );
  expect(unsaid).toEqual([]);
});

test.each(Object.entries(WORDS))("%s first appears in the lesson %s", (word, id) => {
  expect(COURSE.find((lesson) => textOf(lesson).includes(word)).id).toBe(id);
});

test("every chapter ends with its only challenge", () => {
  const lessons = COURSE.filter(({ id }, at) => id !== COURSE[at - 1]?.id);
  const chapterEnds = lessons.filter(({ chapter }, at) => chapter !== lessons[at + 1]?.chapter);
  expect(lessons.filter(({ seed }) => seed !== undefined)).toEqual(chapterEnds);
  expect(new Set(chapterEnds.map(({ chapter }) => chapter)).size).toBe(chapterEnds.length);
});

test("the lessons that stored progress may name all still exist", () => {
  const released = `three-places add-snapshot both-at-once diffs commit amend unstage before-first-commit discard
    restore-from-commit rm rm-cached mv rename-case ignore ignore-tracked clean hunks lines stash stash-untracked
    keep-index pop-or-apply conflicting-pop reset-soft reset-mixed reset-hard merge-conflict rebase fetch-and-pull
    push reflog`;
  expect(COURSE.map(({ id }) => id)).toEqual(expect.arrayContaining(released.split(/\s+/)));
});
