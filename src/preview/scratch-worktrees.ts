// Git refuses to check out, move or delete a branch that another worktree is using, so it must see the others.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { readLine } from "../git/run.js";
import { copyIfPresent } from "./copy-git-files.js";

/** Where a worktree says which branches it has checked out, is rebasing or is bisecting, and its own refs. */
const BRANCHES_IN_USE = [
  ...["HEAD", "reftable", "refs"],
  ...[
    "rebase-merge/head-name",
    "rebase-merge/update-refs",
    "rebase-apply/head-name",
    "rebase-apply/applying",
  ],
  ...["BISECT_LOG", "BISECT_START"],
];

export const isLinkedWorktree = ({ gitDir, commonDir }: Repo): boolean => gitDir !== commonDir;

/** A bare repository has a HEAD, but has not checked that branch out. */
export async function isLinkedToBare(repo: Repo): Promise<boolean> {
  const listed = isLinkedWorktree(repo) ? await readLine(repo, ["worktree", "list", "--porcelain"]) : "";
  return listed?.split("\n")[1] === "bare";
}

/** Makes `gitDir` the git folder of a linked worktree whose .git file is `dotGit`. */
export function registerWorktree(gitDir: string, dotGit: string): void {
  mkdirSync(gitDir, { recursive: true });
  writeFileSync(join(gitDir, "commondir"), "../..\n");
  writeFileSync(join(gitDir, "gitdir"), `${dotGit}\n`);
}

export function copyOtherWorktrees(repo: Repo, scratch: Repo): void {
  const copy = (from: string, to: string): void => {
    for (const name of BRANCHES_IN_USE) copyIfPresent(join(from, name), join(to, name));
  };
  if (isLinkedWorktree(repo)) copy(repo.commonDir, scratch.commonDir);
  const listed = join(repo.commonDir, "worktrees");
  for (const name of existsSync(listed) ? readdirSync(listed) : []) {
    const [from, to] = [join(listed, name), join(scratch.commonDir, "worktrees", name)];
    const dotGit = readTextIfPresent(join(from, "gitdir"))?.trimEnd();
    if (!dotGit || to === scratch.gitDir) continue;
    // With worktree.useRelativePaths, it is given from the folder that holds it.
    registerWorktree(to, resolve(from, dotGit));
    copy(from, to);
  }
}

/** Puts the real worktrees' paths into what git printed. Git calls the main one by its git folder, less any "/.git". */
export function withRealPaths(output: string, repo: Repo, scratch: Repo): string {
  const main = resolve(repo.commonDir).replace(/\/\.git$/, "");
  const own = output.replaceAll(scratch.top, () => repo.top);
  return isLinkedWorktree(repo) ? own.replaceAll(scratch.commonDir, () => main) : own;
}
