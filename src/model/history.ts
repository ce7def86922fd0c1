import type { Edit, EditKind } from "./snapshot.js";

/** A commit of the current branch. */
export interface Commit {
  oid: string;
  parents: string[];
  subject: string;
  /** The full names of the branches and tags that point at it. */
  refs: string[];
  /** Whether a remote branch has it, as far as the last fetch knows. */
  pushed: boolean;
}

/** What a commit did to one file, measured against its first parent. */
export interface CommitFile extends Edit {
  kind: EditKind;
}

/** A line of the commit list: a commit, or one file of the commit that is open. */
export interface CommitRow {
  commit: Commit;
  file?: CommitFile;
}

export interface CommitListing {
  commits: readonly Commit[];
  /** The one commit whose files are listed under it, by its place in `commits`. */
  opened?: { index: number; files: readonly CommitFile[] };
}

export const rowCount = ({ commits, opened }: CommitListing): number =>
  commits.length + (opened?.files.length ?? 0);

/** The line that a commit is on. */
export const lineOf = ({ opened }: CommitListing, index: number): number =>
  index + (opened && index > opened.index ? opened.files.length : 0);

/** The rows are never built as a list, since history can be very long. */
export function commitRowAt({ commits, opened }: CommitListing, line: number): CommitRow | undefined {
  const past = opened ? Math.max(0, line - opened.index) : 0;
  const commit = commits[line - Math.min(past, opened?.files.length ?? 0)];
  return commit && { commit, file: opened?.files[past - 1] };
}
