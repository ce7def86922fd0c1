import type { LogEntry } from "./dialog-content.js";
import type { RepoPath } from "./path.js";

/** An entry of the journal, as the log page lists it. */
export interface JournalItem {
  id: number;
  time: Date;
  /** Empty for a loss that names no command. */
  command: string;
  label: string;
  outside?: { inferred: boolean };
  undone: boolean;
  files: RepoPath[];
  /** The refs and stash entries that it holds, in words. */
  others: string[];
}

/** Something that happened: as this board saw it, as the journal keeps it, or both. */
export interface Moment {
  time: Date;
  seen?: LogEntry;
  kept?: JournalItem;
}

/** Where the cursor can be: on a moment or, with `path`, on one of its files. */
export interface Stop {
  moment: Moment;
  path?: RepoPath;
}

/** What bringing a file back would change in it. */
export interface FilePatch {
  path: RepoPath;
  /** With their signs, as in a patch. Undefined if it is binary or too large to compare. */
  lines: string[] | undefined;
}

/** Oldest first. Both lists are too. */
export function momentsOf(log: readonly LogEntry[], journal: readonly JournalItem[]): Moment[] {
  const unmatched = new Set(journal);
  const seen = log.map((entry, at): Moment => {
    const begunAfter = log[at - 1]?.time ?? new Date(0);
    const isOwn = ({ outside, command, time }: JournalItem): boolean =>
      !outside && command === entry.command && time >= begunAfter && time <= entry.time;
    const kept = journal.findLast(
      (item) => unmatched.has(item) && (item.id === entry.lossEntry || isOwn(item)),
    );
    if (kept) unmatched.delete(kept);
    return { time: entry.time, seen: entry, kept };
  });
  return [...seen, ...[...unmatched].map((kept) => ({ time: kept.time, kept }))].sort(
    (a, b) => a.time.getTime() - b.time.getTime(),
  );
}

export const stopsOf = (moments: readonly Moment[]): Stop[] =>
  moments.flatMap((moment) => [{ moment }, ...(moment.kept?.files ?? []).map((path) => ({ moment, path }))]);

/** Until the cursor is moved, it is on the latest moment. */
export const selectedStop = (stops: readonly Stop[], selected: number | undefined): number =>
  selected === undefined
    ? stops.findLastIndex(({ path }) => path === undefined)
    : Math.min(selected, stops.length - 1);
