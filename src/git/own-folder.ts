import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readTextIfPresent } from "./disk.js";
import { giveToOwnerOf } from "./ownership.js";

/** A path in our own folder, inside the worktree's git folder. */
export const ownPath = (repo: { gitDir: string }, ...names: string[]): string =>
  join(repo.gitDir, "stages", ...names);

/** Leaves our folder usable by the repository's owner after a run as root. */
export const giveOwnFolderBack = (repo: { gitDir: string }): void =>
  giveToOwnerOf(repo.gitDir, ownPath(repo));

/** Replaces a file in one step, readable only by its owner. `durable` also survives a power cut. */
export function writePrivately(file: string, content: string, durable = true): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const temporary = `${file}.${process.pid}.tmp`;
  const descriptor = openSync(temporary, "w", 0o600);
  try {
    writeFileSync(descriptor, content);
    if (durable) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(temporary, file);
}

/** A number that spares a look at many files. It is undefined if it is lost or garbled, and is then worked out anew. */
export function readCounter(repo: { gitDir: string }, name: string): number | undefined {
  const digits = /^\d{1,15}$/.exec(readTextIfPresent(ownPath(repo, name)) ?? "")?.[0];
  return digits === undefined ? undefined : Number(digits);
}

export const writeCounter = (repo: { gitDir: string }, name: string, value: number): void =>
  writePrivately(ownPath(repo, name), String(value), false);
