import { foldersThatMatter } from "../git/folders.js";
import type { Repo } from "../git/repo.js";
import { unique, type RepoPath } from "../model/path.js";
import { TreeWatch } from "./tree-watch.js";

export interface RepoListener {
  /** A path in the work tree changed. */
  fileChanged(path: RepoPath): void;
  /** Git changed something of its own: the index, a ref, the configuration. */
  gitChanged(path: RepoPath): void;
  failed(error: unknown): void;
}

export interface RepoWatch {
  ready: Promise<unknown>;
  rescan(): void;
  close(): void;
}

/** The stash is a reflog, and dropping an older entry changes nothing else. */
const GIT_FOLDERS =
  /^(refs\/.*|logs\/(refs\/)?|(reftable|info|rebase-merge|rebase-apply|sequencer)\/|modules\/.*)$/;
const SUBMODULE_BULK = /^modules\/.*\/(objects|logs|hooks|lfs|stages)\/$/;
const IRRELEVANT =
  /\.lock$|^(stages|objects|FETCH_HEAD|COMMIT_EDITMSG|logs\/HEAD)$|^(fsmonitor|index\.stash)/;

export function watchRepo(repo: Repo, listener: RepoListener): RepoWatch {
  const failed = (error: unknown): void => listener.failed(error);
  const workTree: TreeWatch = new TreeWatch({
    root: repo.top,
    select: (folders) => foldersThatMatter(repo, folders),
    changed: (path) => {
      if (path.endsWith(".gitignore")) void workTree.rescan();
      if (path !== ".git") listener.fileChanged(path);
    },
    failed,
  });
  const gitFolders = unique([repo.gitDir, repo.commonDir]).map(
    (root) =>
      new TreeWatch({
        root,
        select: (folders) =>
          folders.filter((folder) => GIT_FOLDERS.test(folder) && !SUBMODULE_BULK.test(folder)),
        changed: (path) => {
          if (path === "info/exclude" || path === "config") void workTree.rescan();
          if (!IRRELEVANT.test(path)) listener.gitChanged(path);
        },
        failed,
      }),
  );
  const trees = [...gitFolders, workTree];
  return {
    ready: Promise.all(trees.map((tree) => tree.rescan())),
    rescan: () => void workTree.rescan(),
    close: () => trees.forEach((tree) => tree.close()),
  };
}
