import { readdirSync, readFileSync } from "node:fs";
import { generateChallenge, randomSeed, type ChallengeSource } from "./challenge.js";
import type { Lesson } from "./lessons.js";

/** The build copies this folder beside the bundle. */
const FOLDER = new URL("./lessons/", import.meta.url);

const files = (): string[] =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(".yaml"))
    .sort();

/** A file's number sets the order, and the rest of its name is the lesson's id. */
const idOf = (file: string): string => file.replace(/^\d+-|\.yaml$/g, "");

export const lessonIds = (): string[] => files().map(idOf);

function readFile(file: string, seed = randomSeed()): Lesson {
  // The parser is loaded only now, so that the board does not wait for it.
  const { parse } = require("yaml") as { parse: (source: string) => Lesson | ChallengeSource };
  const source = { ...parse(readFileSync(new URL(file, FOLDER), "utf8")), id: idOf(file) };
  return "tasks" in source ? generateChallenge(source, seed) : source;
}

/** Only a challenge uses the seed. */
export function readLesson(id: string, seed?: number): Lesson | undefined {
  const file = files().find((name) => idOf(name) === id);
  return file === undefined ? undefined : readFile(file, seed);
}

/** Parses every lesson, which takes longer than a frame, so a caller keeps the list. */
export const readLessons = (): Lesson[] => files().map((file) => readFile(file));
