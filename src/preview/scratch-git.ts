import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { OPERATION_FILES } from "../git/operation-state.js";
import type { Repo } from "../git/repo.js";
import { writeScratchConfig } from "./scratch-config.js";

const SHARED = [
  "refs",
  "packed-refs",
  "reftable",
  "logs/refs",
  "shallow",
  "rr-cache",
  "info/exclude",
  "info/attributes",
  "info/grafts",
];
const PER_WORKTREE = ["HEAD", "refs", "logs/HEAD", "FETCH_HEAD", "info/sparse-checkout", ...OPERATION_FILES];

/** Keeps a message that git suggests, and stands in for one that the user would write. */
const EDITOR = `edit() { head -n 1 "$1" | grep -q '^[^#]' || echo '(your message)' >"$1"; }; edit`;

/** Links are followed, so that nothing in the copy leads back to the original. */
function copy(from: string, to: string): void {
  if (!existsSync(from)) return;
  cpSync(from, to, {
    recursive: true,
    dereference: true,
    preserveTimestamps: true,
    filter: (file) => !file.endsWith(".lock"),
  });
}

/** Makes the least that git takes for a repository, borrowing another's objects. */
export function makeGitFolder(gitDir: string, objects: string): void {
  for (const folder of ["objects/info", "refs"]) mkdirSync(join(gitDir, folder), { recursive: true });
  writeFileSync(
    join(gitDir, "objects/info/alternates"),
    `"${resolve(objects).replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`,
  );
}

/** Git refuses to check out or delete a branch that another worktree is on, so it must see the others. */
function copyOtherWorktrees({ gitDir, commonDir }: Repo, scratch: string): void {
  const listed = join(commonDir, "worktrees");
  const folders = [
    commonDir,
    ...(existsSync(listed) ? readdirSync(listed).map((name) => join(listed, name)) : []),
  ];
  folders
    .filter((folder) => resolve(folder) !== resolve(gitDir))
    .forEach((folder, at) => {
      const target = join(scratch, "worktrees", `${at}`);
      mkdirSync(target, { recursive: true });
      writeFileSync(join(target, "commondir"), "../..\n");
      writeFileSync(join(target, "gitdir"), `${resolve(folder)}\n`);
      for (const name of ["HEAD", "gitdir", "rebase-merge/head-name"])
        copy(join(folder, name), join(target, name));
    });
}

/** A repository in `top` with the same refs, index and settings, and as yet no files. */
export async function makeScratchRepo(repo: Repo, top: string): Promise<Repo> {
  const gitDir = join(top, ".git");
  const user = { ...process.env, ...repo.env };
  makeGitFolder(gitDir, user.GIT_OBJECT_DIRECTORY ?? join(repo.commonDir, "objects"));
  for (const name of SHARED) copy(join(repo.commonDir, name), join(gitDir, name));
  const sharedIndexes = readdirSync(repo.gitDir).filter((name) => name.startsWith("sharedindex."));
  for (const name of [...PER_WORKTREE, ...sharedIndexes]) {
    if (name !== "refs" || repo.gitDir !== repo.commonDir) copy(join(repo.gitDir, name), join(gitDir, name));
  }
  copy(
    user.GIT_INDEX_FILE ? resolve(repo.top, user.GIT_INDEX_FILE) : join(repo.gitDir, "index"),
    join(gitDir, "index"),
  );
  copyOtherWorktrees(repo, gitDir);
  const env = {
    ...repo.env,
    ...(await writeScratchConfig(repo, gitDir)),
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
  return { ...repo, top, gitDir, commonDir: gitDir, env };
}
