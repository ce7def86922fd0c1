import type { Commit, CommitFile } from "../model/history.js";
import { PLAIN_LOG } from "./log-format.js";
import type { Repo } from "./repo.js";
import { read } from "./run.js";
import { diffTrees } from "./stashes.js";

/** A merge is compared with its first parent, which gives what it brought to the branch. */
export const readCommitFiles = (repo: Repo, { oid, parents }: Commit): Promise<CommitFile[]> =>
  diffTrees(repo, ...parents.slice(0, 1), oid);

/** One commit, in a format of `git log`. */
export const showCommit = async (repo: Repo, commit: string, format: string): Promise<string> =>
  (await read(repo, [...PLAIN_LOG, "-1", `--format=format:${format}`, commit, "--"])).toString();

export const readMessage = async (repo: Repo, commit: string): Promise<string> =>
  (await showCommit(repo, commit, "%B")).trim();
