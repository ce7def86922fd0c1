import { mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { systemErrorWording } from "../errors/system-error.js";
import { readTextIfPresent } from "../git/disk.js";
import { giveOwnFolderBack, ownPath, readCounter, writeCounter, writePrivately } from "../git/own-folder.js";
import type { Repo } from "../git/repo.js";
import { Failure, type Wording } from "../model/failure.js";
import { namesIn } from "./content-store.js";
import { isAlive, takeLock, type Lock } from "./lock.js";
import { FORMAT_VERSION, type JournalRecord } from "./record.js";
import { isRecord } from "./record-shape.js";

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

/** The most recently touched comes first. */
export function listEntries(repo: Repo): Entry[] {
  return namesIn(journalFolder(repo))
    .flatMap((name) => {
      const [, id, turn, status] = /^(\d+)\.(\d+)\.(draft|done|undone|damaged|trash)$/.exec(name) ?? [];
      return status ? entryAt(repo, Number(id), Number(turn), status as Status) : [];
    })
    .sort((a, b) => b.turn - a.turn);
}

/** Those that can be undone or redone. */
export const usableEntries = (repo: Repo): Entry[] =>
  listEntries(repo).filter(({ status }) => status === "done" || status === "undone");

export const findEntry = (repo: Repo, id: number): Entry | undefined =>
  usableEntries(repo).find((entry) => entry.id === id);

const highestTurn = (repo: Repo): number =>
  namesIn(journalFolder(repo)).reduce(
    (highest, name) => Math.max(highest, Number(name.split(".")[1]) || 0),
    0,
  );

const TURN_COUNTER = "last-turn";

/** This is on the path of every key and a month's journal has thousands of entries, so a counter spares listing them. */
function nextTurn(repo: Repo): number {
  const turn = (readCounter(repo, TURN_COUNTER) || highestTurn(repo)) + 1;
  writeCounter(repo, TURN_COUNTER, turn);
  return turn;
}

/** A power cut can leave the counter behind the entries, so each start checks it. */
export const isTurnCounterBehind = (repo: Repo, [latest]: Entry[]): boolean =>
  (readCounter(repo, TURN_COUNTER) ?? Infinity) < (latest?.turn ?? 0);

export const resetTurnCounter = (repo: Repo): void =>
  writeCounter(repo, TURN_COUNTER, Math.max(highestTurn(repo), readCounter(repo, TURN_COUNTER) ?? 0));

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

/** Makes an entry the next to be undone, if others have come after it. */
export const moveToFront = (repo: Repo, entry: Entry): Entry =>
  readCounter(repo, TURN_COUNTER) === entry.turn ? entry : setStatus(repo, entry, "done");

/** An action that may wait for the user runs without the lock. This keeps other instances off its entry meanwhile. */
export function markRunning({ folder }: Entry, running: boolean): void {
  if (running) writePrivately(join(folder, "running"), String(process.pid), false);
  else rmSync(join(folder, "running"), { force: true });
}

export const isRunning = ({ folder }: Entry): boolean =>
  isAlive(Number(readTextIfPresent(join(folder, "running")) ?? 0));

/** `durable` also survives a power cut, which is worth the wait if the record leads to saved content. */
export function writeRecord(entry: Entry, record: JournalRecord, durable: boolean): void {
  writePrivately(join(entry.folder, "record.json"), JSON.stringify(record), durable);
}

export class DamagedEntry extends Failure {}

export function readRecord(entry: Entry): JournalRecord {
  const damaged = (reason?: Wording): DamagedEntry =>
    new DamagedEntry((text) => text.undo.damaged(entry.id, reason?.(text) ?? "record.json"), 1);
  let record: unknown;
  try {
    record = JSON.parse(readFileSync(join(entry.folder, "record.json"), "utf8"));
  } catch (error) {
    throw damaged(systemErrorWording(error));
  }
  const version = (record as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > FORMAT_VERSION)
    throw new Failure((text) => text.undo.newerFormat(version), 1);
  if (!isRecord(record)) throw damaged();
  for (const state of [record.before, record.after]) if (state) state.settings ??= [];
  return record;
}

/** For a caller that only looks through the entries, and leaves it to undo to report a damaged one. */
export function readRecordIfWhole(entry: Entry): JournalRecord | undefined {
  try {
    return readRecord(entry);
  } catch {
    return undefined;
  }
}

/** Every change to the journal happens under this lock, and so does every action that cannot wait for the user. */
export async function lockJournal(repo: Repo, signal?: AbortSignal): Promise<Lock> {
  const lock = await takeLock(ownPath(repo, "lock"), signal);
  const release = (): void => {
    lock.release();
    giveOwnFolderBack(repo);
  };
  return { release };
}

export async function withJournal<T>(
  repo: Repo,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
): Promise<T> {
  const lock = await lockJournal(repo, signal);
  try {
    return await work();
  } finally {
    lock.release();
  }
}
