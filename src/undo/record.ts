import type { IndexEntry } from "../git/index-entries.js";
import type { RepoPath } from "../model/path.js";

/** The stored format, described in docs/undo.md. A change to these types needs a new version. */
export const FORMAT_VERSION = 1;

export interface FileValue {
  symlink?: true;
  /** Permission bits. */
  mode: number;
  size: number;
  sha256: string;
  /** Where the bytes are kept. Absent when the file was only noted, to notice later changes. */
  saved?: { file: string; offset: number };
}

/** A file that had no changes of its own, so that its index entry can write it again. */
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
  files: Slots<FileValue | CleanFile>;
  index: Slots<IndexEntry[]>;
  stashes: Slots<StashValue>;
  refs: Slots<string>;
  /** The files of an operation in progress, from the git folder. */
  gitFiles: Slots<FileValue>;
}

export type Part = keyof State;
export const PARTS: Part[] = ["files", "index", "stashes", "refs", "gitFiles"];

export interface JournalRecord {
  version: number;
  time: string;
  command: string;
  before: State;
  /** Null if the action was interrupted. */
  after: State | null;
  /** Whether `before` listed the whole stash, and all refs and operation files. */
  listed: { stashes: boolean; history: boolean };
  /** Permission bits of the folders that held the files. */
  folders: [RepoPath, number][];
  /** Undoing it replaced later work, which is now in `after`. */
  holdsLaterWork?: true;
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

export const buildState = (build: (part: Part) => Slots<NonNullable<Value>>): State =>
  Object.fromEntries(PARTS.map((part) => [part, build(part)])) as unknown as State;

/** The names whose values differ. A name that one side lacks did not exist on that side. */
export function differing(a: State, b: State, part: Part): string[] {
  const [first, second] = [slotsOf(a, part), slotsOf(b, part)];
  const names = new Set([...first.keys(), ...second.keys()]);
  return [...names].filter((name) => fingerprint(first.get(name)) !== fingerprint(second.get(name)));
}

export function restrictedTo(state: State, names: (part: Part) => readonly string[]): State {
  return buildState((part) => {
    const slots = slotsOf(state, part);
    return names(part).map((name) => [name, slots.get(name) ?? null]);
  });
}

export const isEmpty = (state: State): boolean => PARTS.every((part) => state[part].length === 0);
