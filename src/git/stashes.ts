import { join, resolve } from "node:path";
import { parseRawDiff } from "../model/porcelain.js";
import { comparePaths } from "../model/path.js";
import type { Stash, StashFile } from "../model/snapshot.js";
import type { Repo } from "./repo.js";
import { query, read } from "./run.js";
import { readTextIfPresent, statAt } from "./disk.js";
import { PLAIN_LOG } from "./log-format.js";

async function listStashes(repo: Repo): Promise<Stash[]> {
  const format = "--format=%H%x00%P%x00%gd%x00%gs";
  // This fails when there is no stash.
  const { stdout } = await query(repo, [...PLAIN_LOG, "-g", "--date=raw", format, "refs/stash", "--"]);
  return stdout
    .toString()
    .split("\n")
    .slice(0, -1)
    .map((line, position) => {
      const [oid = "", parents = "", selector = "", message = ""] = line.split("\0");
      return {
        oid,
        message,
        position,
        parents: parents.split(" "),
        date: /\{(.*)\}/.exec(selector)?.[1] ?? "",
      };
    });
}

/** Git is asked only when the stash's reflog has changed. */
export async function readStashes(repo: Repo): Promise<Stash[]> {
  // Git leaves a file at refs/heads when it keeps the refs anywhere else.
  const elsewhere = statAt(repo.commonDir, "refs/heads")?.isFile() || process.env.GIT_REFERENCE_BACKEND;
  if (elsewhere) return listStashes(repo);
  const readLog = (): string => readTextIfPresent(join(repo.commonDir, "logs/refs/stash")) ?? "";
  const log = readLog();
  if (log === "") return [];
  if (log === repo.cache.stashList?.reflog) return repo.cache.stashList.stashes;
  const stashes = await listStashes(repo);
  // Git writes the log before the ref, so an answer from between the two is not kept.
  if (log === readLog() && stashes.length === log.split("\n").length - 1)
    repo.cache.stashList = { reflog: log, stashes };
  return stashes;
}

/** The files that differ between two commits; given one, between it and its parent or nothing. */
export async function diffTrees(repo: Repo, ...commits: string[]): Promise<ReturnType<typeof parseRawDiff>> {
  const flags = ["-r", "-z", "--raw", "--root", "--no-renames", "--no-commit-id"];
  // Git would read the whole index first, for attributes that a raw diff has no use for.
  const env = { GIT_INDEX_FILE: resolve(repo.gitDir, "no-index") };
  return parseRawDiff(await read(repo, ["diff-tree", ...flags, ...commits, "--"], { env }));
}

const REMEMBERED_STASHES = 64;

/** What a stash entry really holds, its untracked part included. */
export async function readStashFiles(
  repo: Repo,
  stash: Pick<Stash, "oid" | "parents">,
): Promise<StashFile[]> {
  const { stashFiles } = repo.cache;
  const known = stashFiles.get(stash.oid);
  if (known) return known;
  const [base = stash.oid, index = base, untracked] = stash.parents;
  const parts = await Promise.all([
    diffTrees(repo, base, index),
    diffTrees(repo, base, stash.oid),
    untracked ? diffTrees(repo, untracked) : [],
  ]);
  const byPath = new Map(
    parts.flatMap((edits, part) =>
      edits.map((edit) => [edit.path, { ...edit, untracked: part === 2 }] as const),
    ),
  );
  const files = [...byPath.values()].sort((a, b) => comparePaths(a.path, b.path));
  if (stashFiles.size >= REMEMBERED_STASHES) stashFiles.clear();
  stashFiles.set(stash.oid, files);
  return files;
}
