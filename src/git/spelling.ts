// Some file systems, such as those of macOS, find one file under several names: they ignore case, and whether
// an accent is a character of its own. The disk is asked, since git's settings only say how it was at `git init`.
import { readdirSync } from "node:fs";
import { configBoolean, type Config } from "../model/config.js";
import {
  baseName,
  comparePaths,
  foldedPath,
  isFolder,
  parentOf,
  precomposed,
  withoutSlash,
  type RepoPath,
} from "../model/path.js";
import { onDisk, statAt } from "./disk.js";
import type { Repo } from "./repo.js";

/** Every git folder has a file called "HEAD", and none has one called "head". */
export const ignoresCase = ({ gitDir }: Repo): boolean => statAt(gitDir, "head") !== undefined;

function namesIn(root: string, folder: RepoPath): RepoPath[] {
  try {
    return readdirSync(onDisk(root, folder), "latin1");
  } catch {
    // A folder that cannot be listed gives no other spelling.
    return [];
  }
}

/** Tells how the disk itself spells paths. It remembers folders, so it must not be kept. */
export class Spelling {
  private readonly listings = new Map<RepoPath, Map<RepoPath, RepoPath[]>>();

  constructor(private readonly root: string) {}

  /** Any part of the path that does not exist is left as it is. */
  of(path: RepoPath): RepoPath {
    if (path === "") return path;
    const [folder, name] = [this.of(parentOf(path)), withoutSlash(baseName(path))];
    const alike = this.listing(folder).get(foldedPath(name)) ?? [];
    const [other] = alike.includes(name) || !statAt(this.root, folder + name) ? [] : alike;
    return folder + (other ?? name) + (isFolder(path) ? "/" : "");
  }

  private listing(folder: RepoPath): Map<RepoPath, RepoPath[]> {
    const listing = this.listings.get(folder) ?? groupedBy(namesIn(this.root, folder), foldedPath);
    this.listings.set(folder, listing);
    return listing;
  }
}

function groupedBy(paths: Iterable<RepoPath>, keyOf: (path: RepoPath) => string): Map<string, RepoPath[]> {
  const groups = new Map<string, RepoPath[]>();
  for (const path of paths) {
    const key = keyOf(path);
    if (!groups.get(key)?.push(path)) groups.set(key, [path]);
  }
  return groups;
}

/**
 * Each set of these paths that leads to one file, with the name that is nearest to the disk's own first.
 * The disk is read only for paths that look alike, which is nearly never.
 */
export function namesOfOneFile(root: string, paths: Iterable<RepoPath>): RepoPath[][] {
  const spelling = new Spelling(root);
  const lookAlikes = [...groupedBy(paths, foldedPath).values()].filter((names) => names.length > 1);
  return [...groupedBy(lookAlikes.flat(), (path) => spelling.of(path))].flatMap(([real, names]) => {
    const distance = (name: RepoPath): number =>
      name === real ? 0 : baseName(name) === baseName(real) ? 1 : 2;
    return names.length > 1 ? [names.sort((a, b) => distance(a) - distance(b) || comparePaths(a, b))] : [];
  });
}

/** On macOS git joins accents to their letters, in the names that it is given and in those that it lists. */
export const asGitSpells = (config: Config, path: RepoPath): RepoPath =>
  configBoolean(config, "core.precomposeUnicode") ? precomposed(path) : path;
