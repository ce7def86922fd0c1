import type { IndexEntry } from "../git/index-entries.js";
import type { RepoPath } from "../model/path.js";
import type { Reflogs } from "../model/reflog.js";
import type { Scope } from "./scope.js";

/** The stored format, described in docs/undo.md. A change to these types needs a new version. */
export const FORMAT_VERSION = 2;

export interface FileValue {
  symlink?: true;
  /** Permission bits. */
  mode: number;
  size: number;
  sha256: string;
  /**
   * True if the bytes are in the store. Version 1 gives their place in a file in the entry's folder. Absent
   * when the file was only noted, to notice later changes.
   */
  saved?: true | { file: string; offset: number };
}

/** A folder, under a name that ends in "/". Only one that was empty needs this. */
export interface FolderValue {
  folder: true;
  mode: number;
}

/** A file that had no changes and was not expected to be touched, so that only git has a copy. */
export interface CleanFile {
  clean: true;
}

export interface StashValue {
  oid: string;
  message: string;
  date: string;
  /** How many entries were older than it. */
  height: number;
}

/** Pairs, since a path such as "__proto__" makes a poor object key. Null: it did not exist. */
export type Slots<Value> = [name: string, value: Value | null][];

/** The part of a repository that one action touched. */
export interface State {
  files: Slots<FileValue | FolderValue | CleanFile>;
  index: Slots<IndexEntry[]>;
  stashes: Slots<StashValue>;
  refs: Slots<string>;
  /** From the git folder: mostly the files of an operation in progress. */
  gitFiles: Slots<FileValue | FolderValue>;
  /** The values of keys in the repository's own configuration. */
  settings: Slots<string[]>;
}

export type Part = keyof State;
export const PARTS: Part[] = ["files", "index", "stashes", "refs", "gitFiles", "settings"];

/** What it takes to tell an action's effects from anyone else's, once it has ended. */
export interface Pending {
  /** Of `files` and `index`, only whether they are set matters: `before` lists them. */
  scope: Scope;
  /** The commit that HEAD was on. */
  head: string | null;
  /** It may wait for the user, who can meanwhile edit any file. */
  mayWait: boolean;
  /** Files in the scope that could not be saved. */
  leftOut: RepoPath[];
  /** The commits of autostashes, which no ref holds. */
  autostashes: string[];
}

export interface JournalRecord {
  version: number;
  time: string;
  command: string;
  /** Set if this is no action of ours, but a loss that the board saw. `command` is then empty unless one was named. */
  outside?: { byGit: boolean; inferred: boolean };
  /** The branch that it began on: null if HEAD was detached, and absent in version 1. */
  branch?: string | null;
  before: State;
  /** Null until the action has ended, and `pending` is set instead. */
  after: State | null;
  pending?: Pending;
  /** Version 1 has this in place of `pending`: whether `before` listed the whole stash, and all refs. */
  listed?: { stashes: boolean; history: boolean };
  /** `after` was noted only later, so it may include other work. */
  interrupted?: true;
  /** Permission bits of the folders that held the files. */
  folders: [RepoPath, number][];
  /** The hashes, in the store, of packs of git objects that could have become unreachable. */
  packs?: string[];
  /** Of refs that were deleted. */
  reflogs?: Reflogs;
  /** For each branch that it added commits to, the oldest of them that no remote had. */
  unpushed?: string[];
  /** It was said beforehand that it could destroy things which were not saved. */
  hasGaps?: boolean;
  /** Files and stash entries that went without having been saved. */
  lost?: string[];
  /** Undoing it replaced later work, which is now in `after`. */
  holdsLaterWork?: true;
  /** The whole stash, oldest first, while an undo or redo is rebuilding it. */
  rebuiltStash?: StashValue[];
}

type Value = State[Part][number][1];

/** Equal for two values that leave the repository the same. */
export function fingerprint(value: Value | undefined): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "string") return value;
  if ("sha256" in value) return `${value.symlink ? "link" : value.mode} ${value.sha256}`;
  return "height" in value ? value.oid : JSON.stringify(value);
}

export const slotsOf = (state: State, part: Part): Map<string, Value> => new Map<string, Value>(state[part]);

export const namesOf = (state: State, part: Part): string[] => state[part].map(([name]) => name);

export const valuesIn = <Held>(slots: Slots<Held>): Held[] =>
  slots.flatMap(([, value]) => (value ? [value] : []));

export const buildState = (build: (part: Part) => Slots<NonNullable<Value>>): State =>
  Object.fromEntries(PARTS.map((part) => [part, build(part)])) as unknown as State;

/** The names whose values differ. A name that one side lacks did not exist on that side. */
export function differing(a: State, b: State, part: Part): string[] {
  const others = slotsOf(b, part);
  const names: string[] = [];
  for (const [name, value] of slotsOf(a, part)) {
    if (fingerprint(value) !== fingerprint(others.get(name))) names.push(name);
    others.delete(name);
  }
  for (const [name, value] of others) if (value) names.push(name);
  return names;
}

export function restrictedTo(state: State, names: (part: Part) => readonly string[]): State {
  return buildState((part) => {
    const slots = slotsOf(state, part);
    return names(part).map((name) => [name, slots.get(name) ?? null]);
  });
}

export const isEmpty = (state: State): boolean => PARTS.every((part) => state[part].length === 0);

/** The hashes of all that a record keeps in the store. */
export function contentsIn({ before, after, packs = [] }: JournalRecord): Set<string> {
  const hashes = new Set(packs);
  for (const slots of [before.files, before.gitFiles, after?.files, after?.gitFiles])
    for (const [, value] of slots ?? [])
      if (value && "saved" in value && value.saved === true) hashes.add(value.sha256);
  return hashes;
}
