import type { RefChange } from "./ref-changes.js";

/** One line of a reflog: where the ref went, and git's words for why. */
export interface ReflogLine {
  oid: string;
  /** As "<seconds> <zone>". */
  date: string;
  message: string;
}

/** What git itself wrote down between two snapshots. */
export interface Traces {
  /** The new lines of HEAD's reflog, oldest first. */
  steps: ReflogLine[];
  refs: RefChange[];
  /** The latest reflog message of the first few refs that moved. */
  reasons: ReadonlyMap<string, string>;
  /** The content of FETCH_HEAD, if a fetch has just written it. */
  fetched?: string;
  squashed: boolean;
}

export const NO_TRACES: Traces = { steps: [], refs: [], reasons: new Map(), squashed: false };

const isSameLine = (a: ReflogLine, b: ReflogLine | undefined): boolean =>
  a.oid === b?.oid && a.date === b.date && a.message === b.message;

/** Given the newest lines of a reflog then and now, newest first, the lines that were added, oldest first. */
export function linesAdded(then: readonly ReflogLine[], now: readonly ReflogLine[]): ReflogLine[] {
  const added = now.findIndex((_, count) => now.slice(count).every((line, at) => isSameLine(line, then[at])));
  // An expiry takes lines out of the middle, so that the two lists no longer line up.
  const lines =
    added >= 0 ? now.slice(0, added) : now.filter((line) => !then.some((old) => isSameLine(line, old)));
  return lines.reverse();
}

/** Whether this step made a commit of what was staged. */
export const isCommitStep = ({ message }: ReflogLine): boolean =>
  /^(commit( \(\w[\w-]*\))?|[^:]* \(continue\)): /.test(message);

/** The commit that a reset was told to go to, as it was typed. */
export const resetTarget = ({ message }: ReflogLine): string | undefined =>
  /^reset: moving to (.+)/.exec(message)?.[1];

export const checkoutTarget = ({ message }: ReflogLine): string | undefined =>
  /^checkout: moving from \S+ to (.+)/.exec(message)?.[1];

/** Whether this step merged other commits into the files, as a merge, a pull or a rebase does. */
export const mixesInCommits = ({ message }: ReflogLine): boolean =>
  /^(merge|pull|rebase|cherry-pick|revert|am)\b/.test(message);

/** Which step of a rebase this is, such as "start", "pick" or "abort". A pull can run one too. */
export const rebaseStep = ({ message }: ReflogLine): string | undefined =>
  /^(?:rebase|pull)\b.*? \((\w+)\): /.exec(message)?.[1];
