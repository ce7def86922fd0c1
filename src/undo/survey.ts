import { accessSync, constants } from "node:fs";
import { isRepositoryAt, onDisk } from "../git/disk.js";
import { inGitFolder } from "../git/git-folders.js";
import type { Repo } from "../git/repo.js";
import { ignoresCase, namesOfOneFile, Spelling } from "../git/spelling.js";
import type { LongWork } from "../model/long-work.js";
import { isFolder, type RepoPath } from "../model/path.js";
import type { Snapshot } from "../model/snapshot.js";
import { contentsOf, DiskView, type OnDisk } from "./disk-view.js";
import { withClashingEntries, type Scope } from "./scope.js";

/** Paths, each with what is there now. */
export type Found = Map<RepoPath, OnDisk | undefined>;

/** What a scope comes to on disk, and how much of that can be saved. */
export interface Survey {
  files: Found;
  /** The size of all the files, saved or not. */
  bytes: number;
  tooLarge: Found;
  unreadable: Found;
}

/**
 * Where "a" and "A" lead to one file, it counts as being under one of them and as missing under the other.
 * Otherwise a change of case would look like no change, and removing the one name would delete the other.
 */
export function keepOneNameEach(root: string, found: Found): Found {
  const present = [...found.keys()].filter((path) => found.get(path));
  for (const [, ...others] of namesOfOneFile(root, present))
    for (const path of others) found.set(path, undefined);
  return found;
}

/** Looks at these paths, and at whatever must make way for them: a file where a folder belongs, or the reverse. */
export async function findWithFilesInTheWay(
  root: string,
  paths: readonly RepoPath[],
  work?: LongWork,
): Promise<Found> {
  const disk = new DiskView(root);
  const found: Found = new Map();
  for (const [at, path] of paths.entries()) {
    const there = disk.at(path);
    const isFolderThere = there?.kind === "folder";
    found.set(path, isFolder(path) === isFolderThere ? there : undefined);
    const blocker = there && isFolder(path) && !isFolderThere ? path.slice(0, -1) : disk.blocker(path);
    if (blocker) found.set(blocker, disk.slot(blocker));
    else if (isFolderThere && !isFolder(path) && !isRepositoryAt(root, path))
      for (const inside of contentsOf(root, `${path}/`)) found.set(inside, disk.slot(inside));
    await work?.advance(at + 1, paths.length);
  }
  return found;
}

/** All that is in these folders of the work tree, apart from the repository itself. */
export async function listFolders(
  repo: Repo,
  folders: readonly RepoPath[],
  work?: LongWork,
): Promise<RepoPath[]> {
  const [disk, isGits] = [new DiskView(repo.top), inGitFolder(repo)];
  const skips = (path: RepoPath): boolean => path === ".git" || path === ".git/" || isGits(path);
  const paths: RepoPath[] = [];
  for (const folder of folders.filter((path) => path === "" || disk.slot(path)))
    for (const path of contentsOf(repo.top, folder, skips)) {
      paths.push(path);
      await work?.advance(paths.length);
    }
  return paths;
}

function isReadable(
  root: string,
  path: RepoPath,
  { kind, mode, owner }: OnDisk,
  user: number | undefined,
): boolean {
  if (kind !== "file" || (owner === user && mode & 0o400)) return true;
  try {
    accessSync(onDisk(root, path), constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Where a command is to write "KEY" and an ignored file is called "key", that file must come back under its own
 * name. A file that status lists keeps git's name for it, which is the one on the board.
 */
function namesOnDisk(repo: Repo, paths: readonly RepoPath[], { changes }: Snapshot): RepoPath[] {
  if (!ignoresCase(repo)) return [];
  const [spelling, listed] = [new Spelling(repo.top), new Set(changes.map(({ path }) => path))];
  return paths.flatMap((path) => {
    const real = listed.has(path) ? path : spelling.of(path);
    return real === path ? [] : real;
  });
}

/** Past `limit` bytes, the largest files are left out. */
export async function surveyScope(
  repo: Repo,
  scope: Scope,
  snapshot: Snapshot,
  limit: number,
  work: LongWork,
): Promise<Survey> {
  const { files: named = [], precautions = [], folders = [] } = scope;
  const paths = [
    ...withClashingEntries(named, snapshot),
    ...namesOnDisk(repo, named, snapshot),
    ...precautions,
    ...(await listFolders(repo, folders, work)),
  ];
  const files = await findWithFilesInTheWay(repo.top, paths, work);
  const survey: Survey = { files, bytes: 0, tooLarge: new Map(), unreadable: new Map() };
  const leaveOut = (path: RepoPath, into: Found): void => {
    into.set(path, files.get(path));
    files.delete(path);
  };
  const sizeOf = (path: RepoPath): number => (isFolder(path) ? 0 : (files.get(path)?.size ?? 0));
  const user = process.getuid?.();
  for (const [path, found] of files) {
    if (found && !isReadable(repo.top, path, found, user)) leaveOut(path, survey.unreadable);
    else survey.bytes += sizeOf(path);
  }
  let excess = survey.bytes - limit;
  for (const path of excess > 0 ? [...files.keys()].sort((a, b) => sizeOf(b) - sizeOf(a)) : []) {
    if (excess <= 0) break;
    excess -= sizeOf(path);
    leaveOut(path, survey.tooLarge);
  }
  // This comes last, so that a file which is left out does not count as missing under its other name.
  keepOneNameEach(repo.top, files);
  return survey;
}
