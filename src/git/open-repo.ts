import type { Config } from "../model/config.js";
import type { Snapshot } from "../model/snapshot.js";
import { untrackedFlag } from "../model/untracked-listing.js";
import { findRepo, readConfig, requireFolder, type Repo } from "./repo.js";
import { readSubject, runStatus, snapshotFrom, type StatusOptions } from "./status.js";
import { stagedRemovals, withUnlisted } from "./unlisted.js";

export interface OpenedRepo {
  repo: Repo;
  config: Config;
  /** Status can take far longer than the rest, so the caller chooses when to wait for it. */
  firstSnapshot: Promise<Snapshot>;
}

/** The promise may be awaited late or never, so its failure must not count as unhandled meanwhile. */
function awaitedLater<Result>(promise: Promise<Result>): Promise<Result> {
  promise.catch(() => undefined);
  return promise;
}

/**
 * Finds the repository that `folder` belongs to, and reads its settings and status. Git finds the repository
 * by itself for each command, so they all start at once, the slowest first.
 */
export async function openRepo(folder: string, options: StatusOptions = {}): Promise<OpenedRepo> {
  requireFolder(folder);
  // Without an option, git follows its own setting on untracked files, which is not known here yet.
  const { flags = [] } = options;
  const here = { top: folder };
  const status = awaitedLater(runStatus(here, here, { ...options, flags }));
  const config = awaitedLater(readConfig(here));
  const subject = awaitedLater(readSubject(here, "HEAD"));
  // This is awaited first because its failure says best what is wrong.
  const repo = await findRepo(folder);
  const firstSnapshot = subject.then(async (lastSubject) => {
    repo.cache.lastSubject = lastSubject;
    const listed = { ...options, flags: [untrackedFlag(await config), ...flags] };
    const snapshot = await snapshotFrom(repo, status, listed);
    return withUnlisted(repo, snapshot, stagedRemovals(snapshot));
  });
  return { repo, firstSnapshot: awaitedLater(firstSnapshot), config: await config };
}
