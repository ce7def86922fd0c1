import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { ownPath, readCounter, writeCounter } from "../git/own-folder.js";
import type { Repo } from "../git/repo.js";

const COUNTER = "undo-size";

export function sizeOfFolder(folder: string): number {
  if (!existsSync(folder)) return 0;
  return readdirSync(folder).reduce((sum, name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return sum + (stats?.isDirectory() ? sizeOfFolder(join(folder, name)) : (stats?.size ?? 0));
  }, 0);
}

/** The bytes that undo takes up. This looks at every file. */
export const measureJournal = (repo: Repo): number =>
  sizeOfFolder(ownPath(repo, "undo")) + sizeOfFolder(ownPath(repo, "store"));

/** At least that many, from a running total that spares the look. Undefined if there is none yet. */
export const estimatedJournalSize = (repo: Repo): number | undefined => readCounter(repo, COUNTER);

export const setJournalSize = (repo: Repo, bytes: number): void => writeCounter(repo, COUNTER, bytes);

export function addToJournalSize(repo: Repo, bytes: number): void {
  const known = estimatedJournalSize(repo);
  if (known !== undefined) setJournalSize(repo, known + bytes);
}
