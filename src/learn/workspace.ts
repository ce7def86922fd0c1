import { readConfig, type Repo } from "../git/repo.js";
import type { Reading } from "../watch/snapshot-reader.js";
import type { Config } from "../model/config.js";
import { readLesson } from "./course.js";
import type { Lesson } from "./lessons.js";
import { PLAYGROUND } from "./playground.js";
import { makePractice } from "./practice.js";

/** A throwaway repository to open: the playground, an empty one behind the list of lessons, or a lesson's. */
export type PracticeName = "playground" | "lessons" | { lesson: string; seed?: number };

/** "home" is the user's own repository. Going there from there, or when there is none, quits. */
export type Destination = "home" | PracticeName;

/** A repository, with all that the app needs to show it. */
export interface Workspace {
  repo: Repo;
  config: Config;
  /** Limits the board to the paths that match. */
  pathspecs?: readonly string[];
  /** Set for a throwaway repository. */
  practice?: { name: PracticeName; remove(): void };
  lesson?: Lesson;
  /** The first status, or the promise of it, if that was started before the app. */
  firstReading?: Reading | Promise<Reading | undefined>;
}

/** The user's own keys and colours come along to a practice repository; their git settings do not. */
export async function practiceWorkspace(name: PracticeName, own: Config): Promise<Workspace> {
  const lesson = typeof name === "string" ? undefined : readLesson(name.lesson, name.seed);
  const practice = await makePractice(name === "playground" ? PLAYGROUND : (lesson?.setup ?? ""));
  // Lessons promise that work destroyed from a shell comes back, so copies are kept whatever the user has set.
  const looks = [...own].filter(([key]) => /^(stages\.(?!keep)|color\.)/.test(key));
  return {
    repo: practice.repo,
    config: new Map([...(await readConfig(practice.repo)), ...looks]),
    practice: { name, remove: () => practice.remove() },
    lesson,
  };
}
