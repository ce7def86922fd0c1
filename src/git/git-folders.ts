import { relative } from "node:path";
import { pathFromText, type RepoPath } from "../model/path.js";
import type { Repo } from "./repo.js";

/**
 * The repository's own folders, if they lie in the work tree under a name other than ".git", as a bare
 * repository of dotfiles does. Git takes such a folder for ordinary untracked files.
 */
export function gitFoldersInWorkTree({ top, gitDir, commonDir }: Repo): RepoPath[] {
  return [...new Set([gitDir, commonDir])]
    .map((folder) => `${pathFromText(relative(top, folder))}/`)
    .filter((path) => !/^(\/|\.\.\/)|(^|\/)\.git\//.test(path));
}

/** A test for whether a path is one of those folders, or is in one. */
export function inGitFolder(repo: Repo): (path: RepoPath) => boolean {
  const folders = gitFoldersInWorkTree(repo);
  return (path) => folders.some((folder) => path.startsWith(folder));
}

/** Whether taking this folder whole would take the repository along. */
export const holdsGitFolder = (repo: Repo, folder: RepoPath): boolean =>
  gitFoldersInWorkTree(repo).some((path) => path.startsWith(folder.replace(/[^/]$/, "$&/")));
