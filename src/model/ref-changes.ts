/** As in `git fetch --porcelain`: fast-forward, forced, pruned, tag moved, new, rejected, unchanged. */
export type RefFlag = " " | "+" | "-" | "t" | "*" | "!" | "=";

export interface RefChange {
  ref: string;
  flag: RefFlag;
  /** All zeros where there is no id. */
  old: string;
  new: string;
  /** Set if the ref is on a remote and not here. */
  remote?: string;
  /** Git's words for a rejection. */
  reason?: string;
  /** For HEAD, the branches that it left and came to; null if detached. */
  branches?: [string | null, string | null];
  gained?: CommitGraph;
  lost?: CommitGraph;
  /** For a local branch that did not simply move forward, what became of the commits that it no longer has. */
  fates?: Fates;
}

export interface Fates {
  /** The branch has a new version of them. */
  replayed: number;
  amended: number;
  /** Their changes are now part of other commits. */
  folded: number;
  /** Their changes are still in the files. */
  takenBack: number;
  /** Undo or redo did it, and the other one puts them back. */
  removed: number;
  /** Another branch or a tag still has them. */
  elsewhere: number;
  lost: number;
}

export interface CommitGraph {
  count: number;
  /** The first few, as `git log --graph --oneline` draws them. */
  lines: string[];
}

export const isNoId = (oid: string): boolean => /^0+$/.test(oid);

export const shortRef = (ref: string): string => ref.replace(/^refs\/(heads|tags|remotes)\//, "");

/** One line of the report that fetch and push print. Its flag and its arrow are the same in every language. */
export interface TransferLine {
  flag: RefFlag;
  summary: string;
  from: string;
  to: string;
  reason?: string;
  /** The address on the heading above it. */
  url: string;
}

export function parseTransferReport(stderr: string): TransferLine[] {
  let url = "";
  return stderr.split("\n").flatMap((line): TransferLine[] => {
    url = /^(?:From|To) (.*)/.exec(line)?.[1] ?? url;
    const updated = /^ ([ +\-t*!=]) (\[[^\]]*\]|\S+(?: \S+)?) +(\S+) +-> (\S+)(?: +\((.*)\))?/.exec(line);
    const deleted = /^ ([-!]) (\[[^\]]*\]) +()(\S+)(?: +\((.*)\))?$/.exec(line);
    const [, flag, summary = "", from = "", to = "", reason] = updated ?? deleted ?? [];
    return flag ? [{ flag: flag as RefFlag, summary, from, to, reason, url }] : [];
  });
}
