import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import { giveOwnFolderBack, ownPath, writePrivately } from "../git/own-folder.js";
import type { Repo } from "../git/repo.js";
import { Failure, messageOf } from "../model/failure.js";
import { takeLock, type Lock } from "./lock.js";
import { FORMAT_VERSION, PARTS, type JournalRecord } from "./record.js";

const RETENTION_DAYS = 30;

/** "draft": still being saved, so its action has not begun. "trash": being removed. */
type Status = "draft" | "done" | "undone" | "damaged" | "trash";

/** One action's folder. Its name is its status, so that a rename changes the status atomically. */
export interface Entry {
  id: number;
  /** Rises whenever any entry is made, undone or redone. */
  turn: number;
  status: Status;
  folder: string;
}

const journalFolder = (repo: Repo): string => ownPath(repo, "undo");

const entryAt = (repo: Repo, id: number, turn: number, status: Status): Entry => ({
  id,
  turn,
  status,
  folder: join(journalFolder(repo), `${id}.${turn}.${status}`),
});

const namesIn = (repo: Repo): string[] =>
  existsSync(journalFolder(repo)) ? readdirSync(journalFolder(repo)) : [];

/** The most recently touched comes first. */
export function listEntries(repo: Repo): Entry[] {
  return namesIn(repo)
    .flatMap((name) => {
      const [, id, turn, status] = /^(\d+)\.(\d+)\.(draft|done|undone|damaged|trash)$/.exec(name) ?? [];
      return status ? entryAt(repo, Number(id), Number(turn), status as Status) : [];
    })
    .sort((a, b) => b.turn - a.turn);
}

const highestTurn = (repo: Repo): number =>
  namesIn(repo).reduce((highest, name) => Math.max(highest, Number(name.split(".")[1]) || 0), 0);

const checkedCounters = new Set<string>();

/**
 * This is on the path of every key and a month's journal has thousands of entries, so a counter spares
 * listing them. A power cut can leave it behind, which is why each process starts from the entries.
 */
function nextTurn(repo: Repo): number {
  const counter = ownPath(repo, "last-turn");
  const counted = Number(/^\d{1,15}$/.exec(readTextIfPresent(counter) ?? "")?.[0] ?? 0);
  const trusted = counted > 0 && checkedCounters.has(counter);
  const turn = (trusted ? counted : Math.max(counted, highestTurn(repo))) + 1;
  writePrivately(counter, String(turn), false);
  checkedCounters.add(counter);
  return turn;
}

export function createEntry(repo: Repo): Entry {
  const turn = nextTurn(repo);
  const entry = entryAt(repo, turn, turn, "draft");
  mkdirSync(entry.folder, { recursive: true, mode: 0o700 });
  return entry;
}

export function setStatus(repo: Repo, entry: Entry, status: Status): Entry {
  const keepsTurn = entry.status === "draft" || status === "trash" || status === "damaged";
  const renamed = entryAt(repo, entry.id, keepsTurn ? entry.turn : nextTurn(repo), status);
  renameSync(entry.folder, renamed.folder);
  return renamed;
}

export function removeEntry(repo: Repo, entry: Entry): void {
  rmSync(setStatus(repo, entry, "trash").folder, { recursive: true, force: true });
}

export function writeRecord(entry: Entry, record: JournalRecord): void {
  const holdsContent = readdirSync(entry.folder).some((name) => name !== "record.json");
  writePrivately(join(entry.folder, "record.json"), JSON.stringify(record), holdsContent);
}

export class DamagedEntry extends Failure {}

export function readRecord(entry: Entry): JournalRecord {
  let record: JournalRecord;
  try {
    record = JSON.parse(readFileSync(join(entry.folder, "record.json"), "utf8")) as JournalRecord;
    const whole =
      record.version > FORMAT_VERSION || PARTS.every((part) => Array.isArray(record.before[part]));
    if (!whole) throw new Error("record.json");
  } catch (error) {
    throw new DamagedEntry((text) => text.undo.damaged(entry.id, messageOf(error, text)), 1);
  }
  if (record.version > FORMAT_VERSION) throw new Failure((text) => text.undo.newerFormat(record.version), 1);
  return record;
}

const HOUR_MS = 3_600_000;
const lastSwept = new Map<string, number>();

/** Clears what a killed instance left half made, and entries past their retention. */
function sweep(repo: Repo): void {
  if (Date.now() - (lastSwept.get(repo.gitDir) ?? 0) < HOUR_MS) return;
  lastSwept.set(repo.gitDir, Date.now());
  const oldest = Date.now() - RETENTION_DAYS * 24 * HOUR_MS;
  for (const entry of listEntries(repo)) {
    const leftOver = entry.status === "draft" || entry.status === "trash";
    if (leftOver || statSync(entry.folder).mtimeMs < oldest) removeEntry(repo, entry);
  }
}

/** Every change to the journal, and every action that it records, happens under this lock. */
export async function lockJournal(repo: Repo, signal?: AbortSignal): Promise<Lock> {
  const lock = await takeLock(ownPath(repo, "lock"), signal).catch((error: unknown) => {
    throw new Failure((text) => text.undo.couldNotSave(messageOf(error, text)), 1);
  });
  sweep(repo);
  const release = (): void => {
    lock.release();
    giveOwnFolderBack(repo);
  };
  return { ...lock, release };
}

export async function withJournal<T>(repo: Repo, work: () => Promise<T>): Promise<T> {
  const lock = await lockJournal(repo);
  try {
    return await work();
  } finally {
    lock.release();
  }
}
