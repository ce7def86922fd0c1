import { renameSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import { writePrivately } from "../git/own-folder.js";
import { giveToOwnerOf } from "../git/ownership.js";
import { messageOf, type Wording } from "../model/failure.js";

const FORMAT_VERSION = 1;

export interface Progress {
  done: string[];
  /** Something that the user should be told about the file. */
  problem?: Wording;
  /** Set when the file could not be read or is from a newer version, so that it is not overwritten. */
  readOnly?: boolean;
}

function progressFile(): string {
  const state = process.env.XDG_STATE_HOME ?? "";
  return join(isAbsolute(state) ? state : join(homedir(), ".local/state"), "git-stages/progress.json");
}

function parse(content: string): { version: number; done: string[] } | undefined {
  try {
    const { version, done } = JSON.parse(content.replace(/^\ufeff/, "")) as Record<string, unknown>;
    const ids = Array.isArray(done) && done.every((id) => typeof id === "string") ? done : undefined;
    return typeof version === "number" && (ids || version > FORMAT_VERSION)
      ? { version, done: ids ?? [] }
      : undefined;
  } catch {
    return undefined;
  }
}

const cannotKeep =
  (error: unknown): Wording =>
  (text) =>
    text.learn.cannotKeepProgress(messageOf(error, text));

export function readProgress(): Progress {
  const file = progressFile();
  try {
    const content = readTextIfPresent(file);
    const stored = content === undefined ? { version: FORMAT_VERSION, done: [] } : parse(content);
    if (stored && stored.version > FORMAT_VERSION)
      return { done: stored.done, problem: (text) => text.learn.newerProgress(file), readOnly: true };
    if (stored) return { done: stored.done };
    const aside = `${file}.damaged-${Date.now()}`;
    renameSync(file, aside);
    return { done: [], problem: (text) => text.learn.damagedProgress(aside) };
  } catch (error) {
    return { done: [], problem: cannotKeep(error), readOnly: true };
  }
}

/** Returns what went wrong, if anything did: a lesson goes on without its progress file. */
export function markDone(id: string): Wording | undefined {
  const { done, problem, readOnly } = readProgress();
  try {
    if (!readOnly && !done.includes(id))
      writePrivately(progressFile(), `${JSON.stringify({ version: FORMAT_VERSION, done: [...done, id] })}\n`);
    giveToOwnerOf(homedir(), progressFile());
    return problem;
  } catch (error) {
    return cannotKeep(error);
  }
}
