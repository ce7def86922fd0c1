import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { isRepositoryAt, onDisk, statAt } from "../git/disk.js";
import type { Repo } from "../git/repo.js";
import { readLine } from "../git/run.js";
import { foldersAbove, pathText, withoutSlash, type RepoPath } from "../model/path.js";
import { DiskView } from "../undo/disk-view.js";
import { formatSize } from "../view/display-text.js";
import { makeGitFolder } from "./scratch-git.js";
import type { LongWork } from "../model/long-work.js";
import { Unpreviewable } from "./unpreviewable.js";

const MOST_BYTES = 1024 ** 3;
const MOST_FILES = 200_000;

/** A nested repository is only ever asked which commit it is on. */
async function standInForRepository(repo: Repo, scratch: Repo, folder: RepoPath): Promise<void> {
  const inside = {
    top: join(repo.top, pathText(folder)),
    env: { ...repo.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined },
  };
  const [objects, head] = await Promise.all([
    readLine(inside, ["rev-parse", "--git-path", "objects"]),
    readLine(inside, ["rev-parse", "-q", "--verify", "HEAD"]),
  ]);
  if (objects === undefined) return;
  const gitDir = join(scratch.top, pathText(folder), ".git");
  makeGitFolder(gitDir, resolve(inside.top, objects));
  fs.writeFileSync(join(gitDir, "HEAD"), `${head ?? "ref: refs/heads/main"}\n`);
}

/** Gives the scratch repository copies of `whole`, and empty files for `namesOnly`. */
export async function copyFiles(
  repo: Repo,
  scratch: Repo,
  whole: ReadonlySet<RepoPath>,
  namesOnly: Iterable<RepoPath>,
  work?: LongWork,
): Promise<void> {
  const disk = new DiskView(repo.top);
  const paths = new Set<RepoPath>();
  const found: { path: RepoPath; stats: fs.Stats | undefined }[] = [];
  for (const named of [...whole, ...namesOnly]) {
    // What stands in place of a folder is copied instead, so nothing is ever written through a link.
    const path = disk.blocker(named) ?? withoutSlash(named);
    if (!paths.has(path)) found.push({ path, stats: statAt(repo.top, path) });
    paths.add(path);
    await work?.advance(paths.size);
  }
  const bytes = found.reduce((sum, { path, stats }) => sum + (whole.has(path) ? (stats?.size ?? 0) : 0), 0);
  if (bytes > MOST_BYTES || paths.size > MOST_FILES)
    throw new Unpreviewable((text) => text.preview.tooMuch(formatSize(MOST_BYTES), MOST_FILES));

  const made = new Set<RepoPath>();
  for (const [at, { path, stats }] of found.entries()) {
    const [source, target] = [onDisk(repo.top, path), onDisk(scratch.top, path)];
    for (const folder of foldersAbove(path).filter((above) => !made.has(above))) {
      made.add(folder);
      if (statAt(repo.top, folder)) fs.mkdirSync(onDisk(scratch.top, folder), { recursive: true });
    }
    if (stats?.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source, "buffer"), target);
    else if (stats?.isFile() && whole.has(path))
      fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
    else if (stats?.isFile()) fs.writeFileSync(target, "");
    else if (stats?.isDirectory()) {
      fs.mkdirSync(target, { recursive: true });
      if (isRepositoryAt(repo.top, path)) await standInForRepository(repo, scratch, path);
    }
    await work?.advance(at + 1, found.length);
  }
}
