import { lessonIds, readLesson } from "../../src/learn/course.js";

const SEEDS = Array.from({ length: 40 }, (_, at) => at + 1);

/** One game of a challenge for each set of tasks that the seeds draw. */
function gamesOf(id) {
  const games = SEEDS.map((seed) => readLesson(id, seed));
  const shapeOf = ({ steps: [{ say }] }) =>
    say.replace(/[A-Z]\w+|\w+\.txt|\b(?:of|on|merge|branch) \w+/g, "");
  return games.filter((game, at) => games.findIndex((other) => shapeOf(other) === shapeOf(game)) === at);
}

/** Every lesson in order, with every kind of game of each challenge. */
export const COURSE = lessonIds()
  .flatMap((id) => (readLesson(id).seed === undefined ? readLesson(id) : gamesOf(id)))
  .map((lesson) => ({ ...lesson, name: [lesson.id, lesson.seed].filter(Boolean).join(" with seed ") }));
