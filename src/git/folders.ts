import { readdir } from "node:fs/promises";
import { foldersAbove, joinNul, splitNul, type RepoPath } from "../model/path.js";
import { onDisk } from "./disk.js";
import { narrowedTo } from "./pathspecs.js";
import type { Repo } from "./repo.js";
import { query, read } from "./run.js";

export interface Folder {
  path: RepoPath;
  entries: number;
  subfolders: RepoPath[];
}

export async function readFolder(root: string, path: RepoPath): Promise<Folder> {
  const entries = await readdir(onDisk(root, path), { withFileTypes: true, encoding: "latin1" }).catch(
    () => [],
  );
  const subfolders = entries.flatMap((entry) => (entry.isDirectory() ? `${path}${entry.name}/` : []));
  return { path, entries: entries.length, subfolders };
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
