import { readdir } from "node:fs/promises";
import { foldersAbove, joinNul, splitNul, unique, type RepoPath } from "../model/path.js";
import { hidesUntracked } from "../model/untracked-listing.js";
import { isRepositoryAt, onDisk, statAt } from "./disk.js";
import { inGitFolder } from "./git-folders.js";
import { narrowedTo } from "./pathspecs.js";
import { readConfig, type Repo } from "./repo.js";
import { query, read } from "./run.js";

export interface Folder {
  names: string[];
  subfolders: RepoPath[];
}

export async function readFolder(root: string, path: RepoPath): Promise<Folder> {
  // Where a file system lists names without their kinds, Node looks each one up, which it can do only with bytes.
  const options = { withFileTypes: true, encoding: "buffer" as BufferEncoding } as const;
  const entries = await readdir(onDisk(root, path), options).catch(() => []);
  const names = entries.map(({ name }) => (name as unknown as Buffer).toString("latin1"));
  return {
    names,
    subfolders: names.flatMap((name, at) => (entries[at]?.isDirectory() ? `${path}${name}/` : [])),
  };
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

async function ignoredAmong(repo: Repo, folders: readonly RepoPath[]): Promise<RepoPath[]> {
  // "./" stops a name that starts with ":" from being read as pathspec magic.
  const input = joinNul(folders.map((folder) => `./${folder.slice(0, -1)}`));
  const { stdout } = await query(repo, ["check-ignore", "--no-index", "-z", "--stdin"], { input });
  return splitNul(stdout).map((path) => `${path.slice(2)}/`);
}

/**
 * Those of these folders in which git would notice a change: the ones that hold tracked files, and any other
 * that is not ignored, unless `status.showUntrackedFiles` is off.
 */
export async function foldersThatMatter(repo: Repo, folders: readonly RepoPath[]): Promise<RepoPath[]> {
  const isGits = inGitFolder(repo);
  const candidates = folders.filter((folder) => !/(^|\/)\.git\/$/.test(folder) && !isGits(folder));
  if (candidates.length === 0) return [];
  const [ignored, config] = await Promise.all([ignoredAmong(repo, candidates), readConfig(repo)]);
  // A submodule's files are in its own index, so this one cannot say which of its folders hold any.
  const isInSubmodule = (folder: RepoPath): boolean =>
    foldersAbove(folder).some((above) => isRepositoryAt(repo.top, above));
  const untracked = hidesUntracked(config) ? candidates.filter((folder) => !isInSubmodule(folder)) : [];
  const unseen = new Set([...ignored, ...untracked]);
  if (unseen.size > 0) {
    const tracked = splitNul(await read(repo, ["ls-files", "-z", ...narrowedTo([...unseen])]));
    // A submodule is listed as a file, so each path is also tried as a folder.
    for (const path of tracked) for (const folder of foldersAbove(`${path}/.`)) unseen.delete(folder);
  }
  return candidates.filter((folder) => !unseen.has(folder));
}
