import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isUtf8Path, joinNul, pathText, type RepoPath } from "../model/path.js";
import type { Repo } from "./repo.js";
import { inSequence, SUCCESS, write, type GitResult } from "./run.js";
import { blockerAbove } from "./disk.js";

/** Git tries every pathspec against every file, so longer lists go through plumbing instead. */
export const MOST_PATHSPECS = 200;

/** Arguments reach git as UTF-8, so any other byte is matched by a wildcard. */
function pathspecArgument(path: RepoPath): string {
  if (isUtf8Path(path)) return `:(literal)${pathText(path)}`;
  const pattern = path.replace(/[*?[\\]/g, "\\$&").replace(/[\x80-\xff]/g, "?");
  return `:(top)${pattern}${path.endsWith("/") ? "*" : ""}`;
}

/** Limits a query to at least these paths. It may match more, so the caller filters the answer. */
export const narrowedTo = (paths: readonly RepoPath[]): string[] =>
  paths.length > MOST_PATHSPECS ? [] : ["--", ...paths.map(pathspecArgument)];

/** Runs a command on exactly these paths, and not at all if there are none. */
export async function writeOnPaths(
  repo: Repo,
  args: readonly string[],
  paths: readonly RepoPath[],
): Promise<GitResult> {
  if (paths.length === 0) return SUCCESS;
  if (paths.length <= MOST_PATHSPECS && paths.every(isUtf8Path)) {
    return write(repo, [...args, ...narrowedTo(paths)]);
  }
  // A file, not a pipe: were we killed mid-write, git would act on a cut-off path, or on everything.
  return withTemporaryFolder(async (folder) => {
    const list = join(folder, "paths");
    await writeFile(list, joinNul(paths.map((path) => `:(literal)${path}`)));
    return write(repo, [...args, `--pathspec-from-file=${list}`, "--pathspec-file-nul"]);
  });
}

export async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), "git-stages-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** `git rm` follows a symlink that has taken a folder's place, and deletes a file that is not ours. */
export function removeTracked(repo: Repo, paths: readonly RepoPath[]): Promise<GitResult> {
  const remove = ["rm", "--force", "--quiet"];
  const elsewhere = new Set(paths.filter((path) => blockerAbove(repo.top, path)));
  return inSequence(
    () => writeOnPaths(repo, [...remove, "--cached"], [...elsewhere]),
    () =>
      writeOnPaths(
        repo,
        remove,
        paths.filter((path) => !elsewhere.has(path)),
      ),
  );
}
