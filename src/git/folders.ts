import { readdir } from "node:fs/promises";
import { foldersAbove, joinNul, splitNul, unique, type RepoPath } from "../model/path.js";
import { onDisk, statAt } from "./disk.js";
import { narrowedTo } from "./pathspecs.js";
import type { Repo } from "./repo.js";
import { query, read } from "./run.js";

export interface Folder {
  names: string[];
  subfolders: RepoPath[];
}

export async function readFolder(root: string, path: RepoPath): Promise<Folder> {
  const entries = await readdir(onDisk(root, path), { withFileTypes: true, encoding: "latin1" }).catch(
    () => [],
  );
  const subfolders = entries.flatMap((entry) => (entry.isDirectory() ? `${path}${entry.name}/` : []));
  return { names: entries.map(({ name }) => name), subfolders };
}

/** Past this many paths, listing the folders that hold them is quicker than looking at each. */
const MOST_LOOKED_AT = 100;

/** Those of these paths, which all end in "/", that really are folders. */
export async function foldersAmong(root: string, paths: readonly RepoPath[]): Promise<RepoPath[]> {
  if (paths.length <= MOST_LOOKED_AT) return paths.filter((path) => statAt(root, path)?.isDirectory());
  const parents = unique(paths.map((path) => path.slice(0, path.lastIndexOf("/", path.length - 2) + 1)));
  const present = new Set<RepoPath>();
  for (const parent of parents)
    for (const folder of (await readFolder(root, parent)).subfolders) present.add(folder);
  return paths.filter((path) => present.has(path));
}

/** Those of these folders in which git would notice a change: not ignored, or holding tracked files anyway. */
export async function foldersThatMatter(repo: Repo, folders: readonly RepoPath[]): Promise<RepoPath[]> {
  const candidates = folders.filter((folder) => !/(^|\/)\.git\/$/.test(folder));
  // "./" stops a name that starts with ":" from being read as pathspec magic.
  const input = joinNul(candidates.map((folder) => `./${folder.slice(0, -1)}`));
  const { stdout } = await query(repo, ["check-ignore", "--no-index", "-z", "--stdin"], { input });
  const ignored = new Set(splitNul(stdout).map((path) => `${path.slice(2)}/`));
  if (ignored.size > 0) {
    const tracked = splitNul(await read(repo, ["ls-files", "-z", ...narrowedTo([...ignored])]));
    for (const path of tracked) for (const folder of foldersAbove(path)) ignored.delete(folder);
  }
  return candidates.filter((folder) => !ignored.has(folder));
}
