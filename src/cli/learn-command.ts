import { LARGEST_SEED } from "../learn/challenge.js";
import { readLesson, readLessons, lessonIds } from "../learn/course.js";
import { readProgress } from "../learn/progress.js";
import { Failure } from "../model/failure.js";
import { JSON_VERSION } from "../model/status-json.js";
import { usageError, type Options } from "./arguments.js";
import { printJson, warn } from "./output.js";
import { nearest } from "./suggest.js";
import { canDrawFullScreen } from "./tty.js";

function printList(json: boolean, { text }: Options): void {
  const { done, problem } = readProgress();
  if (problem) warn(problem(text));
  const lessons = readLessons();
  if (json)
    return printJson({
      version: JSON_VERSION,
      lessons: lessons.map(({ id, title }) => ({ id, title, done: done.includes(id) })),
    });
  const width = Math.max(...lessons.map(({ id }) => id.length));
  lessons.forEach(({ id, title, chapter }, at) => {
    if (chapter !== lessons[at - 1]?.chapter) process.stdout.write(`${at > 0 ? "\n" : ""}${chapter}\n`);
    process.stdout.write(`  [${done.includes(id) ? "x" : " "}] ${id.padEnd(width)}  ${title}\n`);
  });
}

/** Takes `--seed <n>` or `--seed=<n>` out of the arguments. */
function takeSeed(given: readonly string[]): { args: string[]; seed?: number } {
  const args = given.flatMap((argument) => /^(--seed)=(.*)/s.exec(argument)?.slice(1) ?? argument);
  if (!args.includes("--seed")) return { args };
  const [, value = ""] = args.splice(args.indexOf("--seed"), 2);
  if (!/^\d+$/.test(value) || Number(value) > LARGEST_SEED)
    throw usageError((text) => text.learn.badSeed(value, LARGEST_SEED));
  return { args, seed: Number(value) };
}

export async function learn(given: readonly string[], options: Options): Promise<number> {
  const { args, seed } = takeSeed(given);
  const [id, ...extra] = args.filter((argument) => argument !== "--list" && argument !== "--json");
  const stray = id?.startsWith("-") ? id : extra[0];
  if (stray !== undefined) throw usageError((text) => text.cli.unknownOption(stray));
  const json = options.json || args.includes("--json");
  if (args.includes("--list") || json || (id === undefined && !canDrawFullScreen())) {
    printList(json, options);
    return 0;
  }
  if (id !== undefined && !lessonIds().includes(id)) {
    const meant = nearest(id, lessonIds());
    throw new Failure(
      (text) => `${text.learn.noSuchLesson(id)}${meant ? ` ${text.cli.didYouMean(meant)}` : ""}`,
      129,
    );
  }
  if (seed !== undefined && readLesson(id ?? "")?.seed === undefined)
    throw usageError((text) => text.learn.seedNeedsChallenge);
  if (!canDrawFullScreen()) throw new Failure((text) => text.learn.needsTerminal, 1);
  return (await import("./full-screen.js")).fullScreen(
    id === undefined ? "lessons" : { lesson: id, seed },
    [],
    options,
  );
}
