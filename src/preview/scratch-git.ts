import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { OPERATION_FILES } from "../git/operation-state.js";
import type { Repo } from "../git/repo.js";
import { copyIfPresent } from "./copy-git-files.js";
import { writeScratchConfig } from "./scratch-config.js";
import { copyOtherWorktrees, isLinkedWorktree, registerWorktree } from "./scratch-worktrees.js";

const SHARED = [
  "packed-refs",
  "logs/refs",
  "shallow",
  "rr-cache",
  "info/exclude",
  "info/attributes",
  "info/grafts",
];
/** The main worktree's "refs" and "reftable" also hold the shared refs. */
const PER_WORKTREE = [
  "HEAD",
  "refs",
  "reftable",
  "logs/HEAD",
  "FETCH_HEAD",
  "info/sparse-checkout",
  ...OPERATION_FILES,
];

/** Keeps a message that git suggests, and stands in for one that the user would write. */
const EDITOR = `edit() { head -n 1 "$1" | grep -q '^[^#]' || echo '(your message)' >"$1"; }; edit`;

/** Makes the least that git takes for a repository, borrowing another's objects. */
export function makeGitFolder(gitDir: string, objects: string): void {
  for (const folder of ["objects/info", "refs"]) mkdirSync(join(gitDir, folder), { recursive: true });
  writeFileSync(
    join(gitDir, "objects/info/alternates"),
    `"${resolve(objects).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`,
  );
}

/** A repository in `top` with the same refs, index and settings, and as yet no files. */
export async function makeScratchRepo(repo: Repo, top: string): Promise<Repo> {
  // The copy of a linked worktree is one as well, since with reftable its own refs cannot be merged with the shared ones.
  const isLinked = isLinkedWorktree(repo);
  const commonDir = isLinked ? join(dirname(top), "main") : join(top, ".git");
  const gitDir = isLinked ? join(commonDir, "worktrees", basename(repo.gitDir)) : commonDir;
  const scratch = { ...repo, top, gitDir, commonDir };
  const user = { ...process.env, ...repo.env };
  makeGitFolder(commonDir, user.GIT_OBJECT_DIRECTORY ?? join(repo.commonDir, "objects"));
  if (isLinked) {
    registerWorktree(gitDir, join(top, ".git"));
    mkdirSync(top);
    writeFileSync(join(top, ".git"), `gitdir: ${gitDir}\n`);
  }
  for (const name of SHARED) copyIfPresent(join(repo.commonDir, name), join(commonDir, name));
  const sharedIndexes = readdirSync(repo.gitDir).filter((name) => name.startsWith("sharedindex."));
  for (const name of [...PER_WORKTREE, ...sharedIndexes])
    copyIfPresent(join(repo.gitDir, name), join(gitDir, name));
  copyIfPresent(
    user.GIT_INDEX_FILE ? resolve(repo.top, user.GIT_INDEX_FILE) : join(repo.gitDir, "index"),
    join(gitDir, "index"),
  );
  copyOtherWorktrees(repo, scratch);
  const env = {
    ...repo.env,
    ...(await writeScratchConfig(repo, commonDir)),
    ...{
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_COMMON_DIR: undefined,
      GIT_INDEX_FILE: undefined,
      GIT_OBJECT_DIRECTORY: undefined,
    },
    ...{
      GIT_CEILING_DIRECTORIES: dirname(top),
      GIT_EDITOR: EDITOR,
      GIT_SEQUENCE_EDITOR: "true",
      GIT_NO_LAZY_FETCH: "1",
      GIT_LFS_SKIP_SMUDGE: "1",
      // A stash loads the index several times over, and large pages make that quicker where there is glibc.
      GLIBC_TUNABLES: user.GLIBC_TUNABLES ?? "glibc.malloc.hugetlb=1",
    },
  };
  return { ...scratch, env };
}
