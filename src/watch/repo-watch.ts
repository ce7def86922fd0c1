import { stampOf, statAt } from "../git/disk.js";
import { foldersThatMatter } from "../git/folders.js";
import type { Repo } from "../git/repo.js";
import { whyGone } from "../git/run.js";
import { unique, type RepoPath } from "../model/path.js";
import { TreeWatch, type LargeTreeWatcher } from "./tree-watch.js";

export interface RepoListener {
  /** A path in the work tree changed. A folder's path means anything inside it, and "" anything at all. */
  fileChanged(path: RepoPath): void;
  /** Git changed something of its own: the index, a ref, the configuration. "" means any of them. */
  gitChanged(path: RepoPath): void;
  failed(error: unknown): void;
}

export interface RepoWatch {
  ready: Promise<unknown>;
  rescan(): void;
  close(): void;
}

/** `logs/refs/` is here for the stash, which is a reflog: dropping an older entry changes nothing else. */
const GIT_FOLDERS =
  /^(refs\/.*|logs\/(refs\/)?|(reftable|info|rebase-merge|rebase-apply|sequencer)\/|modules\/.*)$/;
const SUBMODULE_BULK = /^modules\/.*\/(objects|logs|hooks|lfs|stages)\/$/;
const IRRELEVANT =
  /\.lock$|^(stages|objects|FETCH_HEAD|COMMIT_EDITMSG|logs\/HEAD)$|^(fsmonitor|index\.stash)/;
/** These decide which folders of the work tree matter. */
const RULES = ["config", "config.worktree", "info/exclude"];
/** Long enough for the command that wrote the index, and its arrow, to be over. */
const AFTER_INDEX_MS = 500;
const SWAP_CHECK_MS = 2000;

function watchTrees(repo: Repo, listener: RepoListener, forLargeTrees?: LargeTreeWatcher): RepoWatch {
  const failed = (error: unknown): void => listener.failed(error);
  const workTree: TreeWatch = new TreeWatch(
    {
      root: repo.top,
      select: (folders) =>
        foldersThatMatter(repo, folders).catch((error: unknown) => {
          // The folders are asked about again when the repository comes back.
          if (whyGone(repo)) return [];
          throw error;
        }),
      changed: (path) => {
        if (path.endsWith(".gitignore")) void workTree.rescan();
        if (path !== ".git") listener.fileChanged(path);
      },
      failed,
    },
    forLargeTrees,
  );
  const roots = unique([repo.gitDir, repo.commonDir]);
  const stampRules = (): string => roots.flatMap((root) => RULES.map((file) => stampOf(root, file))).join();
  let rules = stampRules();
  let indexTimer: NodeJS.Timeout | undefined;
  const gitChanged = (path: RepoPath): void => {
    const earlierRules = rules;
    if (path === "" || RULES.includes(path)) rules = stampRules();
    if (rules !== earlierRules) void workTree.rescan();
    if (["", "index", "HEAD"].includes(path)) {
      // A skipped folder may now hold a tracked file, or was skipped only because the repository was gone.
      clearTimeout(indexTimer);
      indexTimer = setTimeout(() => void workTree.reconsiderSkipped().catch(failed), AFTER_INDEX_MS);
    }
    listener.gitChanged(path);
  };
  const gitFolders = roots.map(
    (root) =>
      new TreeWatch(
        {
          root,
          select: (folders) =>
            folders.filter((folder) => GIT_FOLDERS.test(folder) && !SUBMODULE_BULK.test(folder)),
          ignores: (path) => IRRELEVANT.test(path),
          changed: gitChanged,
          failed,
        },
        forLargeTrees,
      ),
  );
  return {
    ready: Promise.all(gitFolders.map((tree) => tree.rescan())).then(() => workTree.rescan()),
    rescan: () => void workTree.rescan(),
    close: () => {
      clearTimeout(indexTimer);
      for (const tree of [...gitFolders, workTree]) tree.close();
    },
  };
}

/** Watches the work tree and git's own folders. `forLargeTrees` overrides the choice that suits this system. */
export function watchRepo(repo: Repo, listener: RepoListener, forLargeTrees?: LargeTreeWatcher): RepoWatch {
  const readInodes = (): string => [repo.top, repo.gitDir].map((root) => statAt(root, "")?.ino).join();
  let inodes = readInodes();
  let trees = watchTrees(repo, listener, forLargeTrees);
  // A watch stays with a folder that is moved away, so no event tells that another has taken its place.
  const swapCheck = setInterval(() => {
    if (whyGone(repo) || readInodes() === inodes) return;
    inodes = readInodes();
    trees.close();
    trees = watchTrees(repo, listener, forLargeTrees);
  }, SWAP_CHECK_MS);
  return {
    ready: trees.ready,
    rescan: () => trees.rescan(),
    close: () => {
      clearInterval(swapCheck);
      trees.close();
    },
  };
}
