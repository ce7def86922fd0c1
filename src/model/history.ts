/** One of the latest commits of the current branch. */
export interface Commit {
  oid: string;
  subject: string;
  /** The full names of the branches and tags that point at it. */
  refs: string[];
  /** Whether a remote branch has it, as far as the last fetch knows. */
  pushed: boolean;
}
