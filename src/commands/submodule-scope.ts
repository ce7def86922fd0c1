import { isRepositoryAt, statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { query } from "../git/run.js";
import { splitNul, type RepoPath } from "../model/path.js";
import { contentsOf } from "../undo/disk-view.js";
import type { Scope } from "../undo/scope.js";

/** The folder in which git keeps each submodule's repository, from the git folder, by the submodule's path. */
async function moduleFolders(repo: Repo): Promise<Map<RepoPath, RepoPath>> {
  const { stdout } = await query(repo, [
    "config",
    "--file=.gitmodules",
    "-z",
    "--get-regexp",
    "^submodule\\..*\\.path$",
  ]);
  return new Map(
    splitNul(stdout).flatMap((record): [RepoPath, RepoPath][] => {
      const [, name, path = ""] = /^submodule\.(.*)\.path\n([^]*)$/.exec(record) ?? [];
      return name === undefined || /(^|\/)\.\.(\/|$)/.test(name) ? [] : [[path, `modules/${name}/`]];
    }),
  );
}

/**
 * What removing or moving these tracked paths does to any submodules among them. Git edits .gitmodules and
 * the submodule's settings, and first moves its repository into the git folder if it is not there yet.
 */
export async function submoduleScope(
  repo: Repo,
  tracked: readonly RepoPath[],
): Promise<Required<Pick<Scope, "files" | "folders" | "gitFiles" | "gitFolders">>> {
  const submodules = tracked.filter((path) => statAt(repo.top, path)?.isDirectory());
  if (submodules.length === 0) return { files: [], folders: [], gitFiles: [], gitFolders: [] };
  const byPath = await moduleFolders(repo);
  const modules = submodules
    .filter((path) => isRepositoryAt(repo.top, path))
    .map((path) => byPath.get(path) ?? `modules/${path}/`);
  const skipsObjects = (path: RepoPath): boolean => path.endsWith("/objects/");
  return {
    files: [".gitmodules"],
    folders: submodules.map((path) => `${path}/`),
    gitFiles: modules.flatMap((folder) =>
      [...contentsOf(repo.gitDir, folder, skipsObjects)].filter((path) =>
        /\/config(\.worktree)?$/.test(path),
      ),
    ),
    gitFolders: modules.filter((folder) => !statAt(repo.gitDir, folder)),
  };
}
