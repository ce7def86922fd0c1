import { isDeepStrictEqual } from "node:util";
import type { RepoState } from "./operations.js";
import type { RepoPath } from "./path.js";

/** Where `git status` can report a change. */
export type StatusPlace = "untracked" | "unstaged" | "staged" | "conflicted" | "ignored";
export type Place = StatusPlace | "stash" | "commit" | "discarded";

export type EditKind = "modified" | "added" | "deleted" | "renamed" | "copied" | "type-changed";
export type ConflictKind =
  | "both-modified"
  | "both-added"
  | "both-deleted"
  | "added-by-us"
  | "added-by-them"
  | "deleted-by-us"
  | "deleted-by-them";
export type UntrackedKind = "file" | "folder" | "open-folder" | "repository";

/** One side of a change. A file on disk has a mode but no object id. */
export interface Version {
  mode: string;
  oid?: string;
}

export const SYMLINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";

/** A difference between two versions of a path. A side on which the path is absent is left out. */
export interface Edit {
  path: RepoPath;
  from?: RepoPath;
  before?: Version;
  after?: Version;
}

export interface SubmoduleFlags {
  newCommits: boolean;
  modifiedContent: boolean;
  untrackedContent: boolean;
}

/** In a conflict, `before` is our side and `after` is theirs. */
export interface Change extends Edit {
  place: StatusPlace;
  kind: EditKind | ConflictKind | UntrackedKind;
  submodule?: SubmoduleFlags;
  /** Tells whether the file on disk was rewritten. Kept only for files that are both staged and unstaged. */
  stamp?: string;
  /** Outside the pathspecs that the board was started with. */
  hidden?: boolean;
  /** The status did not look for untracked files, so this one was asked about by name. It gets no cell. */
  unlisted?: boolean;
}

export interface Branch {
  /** Null when HEAD is detached. */
  name: string | null;
  /** Null before the first commit. */
  oid: string | null;
  upstream: string | null;
  upstreamGone: boolean;
  ahead: number;
  behind: number;
}

export interface Stash {
  oid: string;
  message: string;
  /** The n of stash@{n}. It shifts as entries come and go, so identity is the object id. */
  position: number;
  /** The commit it was made on, its staging area and, if it has one, its untracked part. */
  parents: string[];
  /** When it was stored, as "<seconds> <zone>". */
  date: string;
}

export interface StashFile extends Edit {
  kind: EditKind;
  untracked: boolean;
}

/** How a snapshot was asked for. Only two that were listed alike can be compared. */
export interface Listing {
  /** Options for `git status`. */
  flags: readonly string[];
  /** Untracked folders whose contents are listed as well. */
  openFolders: ReadonlySet<RepoPath>;
}

export interface Snapshot {
  listing: Listing;
  /** Identifies the index file as it was just before git read it. While it is unchanged, the object ids here are current. */
  indexStamp?: string;
  branch: Branch;
  lastCommit: string;
  state: RepoState;
  changes: Change[];
  stashes: Stash[];
}

export const changesIn = (changes: readonly Change[], ...places: StatusPlace[]): Change[] =>
  changes.filter((change) => places.includes(change.place));

/** A rename involves both of its paths; a copy leaves its source alone. */
export const pathsOf = (change: Change): RepoPath[] =>
  change.kind === "renamed" && change.from !== undefined ? [change.from, change.path] : [change.path];

/** `git add -N` records a name without content, which status reports as a new file that is unstaged. */
export const isIntentToAdd = (change: Change): boolean =>
  change.place === "unstaged" && (change.before === undefined || change.from !== undefined);

export const isSubmodule = (edit: Edit): boolean =>
  edit.before?.mode === SUBMODULE_MODE || edit.after?.mode === SUBMODULE_MODE;

/** A submodule whose only changes are in its own files: the outer repository has nothing to stage. */
export const changedOnlyInside = (change: Change): boolean =>
  change.kind === "modified" && change.submodule?.newCommits === false;

export const shortOid = (oid: string): string => oid.slice(0, 7);
export const stashName = (stash: Stash): string => `stash@{${stash.position}}`;

const sameVersion = (a?: Version, b?: Version): boolean => a?.mode === b?.mode && a?.oid === b?.oid;

function sameChange(a: Change, b: Change | undefined): boolean {
  const same = (key: keyof Change): boolean => a[key] === b?.[key];
  const alike =
    same("path") && same("place") && same("kind") && same("from") && same("stamp") && same("hidden");
  return (
    alike &&
    sameVersion(a.before, b?.before) &&
    sameVersion(a.after, b?.after) &&
    (same("submodule") || isDeepStrictEqual(a.submodule, b?.submodule))
  );
}

/** Whether every change is still there, of the same kind and in the same place. Both lists are in one order. */
export function losesNoChange(before: Snapshot, after: Snapshot): boolean {
  let found = 0;
  for (const { path, place, kind } of after.changes) {
    const next = before.changes[found];
    if (next?.path === path && next.place === place && next.kind === kind) found++;
  }
  return found === before.changes.length;
}

/** Whether the board would look the same. Compared field by field, which on long lists is many times faster. */
export function showsSame(a: Snapshot, b: Snapshot): boolean {
  const rest = ({ branch, lastCommit, state, stashes }: Snapshot): unknown => [
    branch,
    lastCommit,
    state,
    stashes,
  ];
  return (
    a.changes.length === b.changes.length &&
    isDeepStrictEqual(rest(a), rest(b)) &&
    a.changes.every((change, at) => sameChange(change, b.changes[at]))
  );
}
