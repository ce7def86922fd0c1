// Keeps the journal within its age and size.
import { statSync } from "node:fs";
import type { Repo } from "../git/repo.js";
import type { Config } from "../model/config.js";
import { readSettings } from "../model/settings.js";
import { sharedStore } from "./entry-contents.js";
import {
  DamagedEntry,
  isRunning,
  isTurnCounterBehind,
  listEntries,
  readRecord,
  removeEntry,
  resetTurnCounter,
  withJournal,
  type Entry,
} from "./journal.js";
import { estimatedJournalSize, measureJournal, setJournalSize, sizeOfFolder } from "./journal-size.js";
import { contentsIn } from "./record.js";

const RETENTION_DAYS = 30;
const DAY_MS = 86_400_000;

/** Under the lock, these can only have been left by an instance that was killed. */
const isLeftOver = ({ status }: Entry): boolean => status === "draft" || status === "trash";

const isExpired = ({ folder }: Entry): boolean =>
  statSync(folder).mtimeMs < Date.now() - RETENTION_DAYS * DAY_MS;

/** Undefined for an entry from a newer release, which may need anything. */
function contentsOf(entry: Entry): Set<string> | undefined {
  try {
    return contentsIn(readRecord(entry));
  } catch (error) {
    return error instanceof DamagedEntry ? new Set() : undefined;
  }
}

/** Goes through the entries from the newest, and removes those that `keeps` does not. It is told the size so far. */
async function removeEntries(
  repo: Repo,
  keeps: (entry: Entry, bytes: number, isNewest: boolean) => boolean,
): Promise<void> {
  const store = sharedStore(repo);
  const needed = new Set<string>();
  let [bytes, isNewest, knowsAll] = [0, true, true];
  for (const entry of listEntries(repo)) {
    const contents = isLeftOver(entry) ? new Set<string>() : contentsOf(entry);
    const added = [...(contents ?? [])].filter((sha256) => !needed.has(sha256));
    if (!isLeftOver(entry))
      bytes += added.reduce(
        (sum, sha256) => sum + (store.locate(sha256)?.size ?? 0),
        sizeOfFolder(entry.folder),
      );
    if (isLeftOver(entry) || !(isRunning(entry) || keeps(entry, bytes, isNewest))) removeEntry(repo, entry);
    else {
      for (const sha256 of added) needed.add(sha256);
      knowsAll &&= contents !== undefined;
      isNewest &&= entry.status === "damaged";
    }
  }
  if (knowsAll) await store.keepOnly(needed);
  setJournalSize(repo, measureJournal(repo));
}

const mayBeOverLimit = (repo: Repo, config: Config): boolean =>
  (estimatedJournalSize(repo) ?? Infinity) > readSettings(config).undoLimit;

/** The running total only ever overstates, so the files are measured only once it passes the limit. */
function isOverLimit(repo: Repo, config: Config): boolean {
  const limit = readSettings(config).undoLimit;
  if (!mayBeOverLimit(repo, config)) return false;
  const size = measureJournal(repo);
  setJournalSize(repo, size);
  return size > limit;
}

function prune(repo: Repo, config: Config): Promise<void> {
  const limit = readSettings(config).undoLimit;
  return removeEntries(repo, (entry, bytes, isNewest) => isNewest || (bytes <= limit && !isExpired(entry)));
}

/** For the end of an action, under the lock. It costs next to nothing while the journal is within its limit. */
export async function pruneIfOverLimit(repo: Repo, config: Config): Promise<void> {
  if (isOverLimit(repo, config)) await prune(repo, config);
}

/** For each start. It never waits or fails, since the next start can do it just as well. */
export async function tidyJournal(repo: Repo, config: Config): Promise<void> {
  try {
    const entries = listEntries(repo);
    const oldest = entries.slice(1).at(-1);
    const overLimit = oldest !== undefined && mayBeOverLimit(repo, config);
    const due = overLimit || entries.some(isLeftOver) || (oldest && isExpired(oldest));
    if (!due && !isTurnCounterBehind(repo, entries)) return;
    await withJournal(repo, AbortSignal.abort(), () => {
      resetTurnCounter(repo);
      return prune(repo, config);
    });
  } catch {
    // Another instance has the lock, or the repository is read-only.
  }
}

/** Removes every entry and all that they kept, except for an action that is still running. */
export const clearJournal = (repo: Repo): Promise<void> =>
  withJournal(repo, undefined, () => removeEntries(repo, () => false));
