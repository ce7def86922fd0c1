import { isAbsolute } from "node:path";
import { readFolder } from "../git/folders.js";
import { isUtf8Path, type RepoPath } from "../model/path.js";
import type { Tree } from "./tree.js";

/**
 * The most files and folders that chokidar is given. It looks at every one as it starts, and past this many
 * that holds up a key for over 100 ms. `npm run bench -- watcher` measures it.
 */
export const MOST_ENTRIES = 2000;

export interface Survey {
  entered: Set<RepoPath>;
  /** The folders that `select` turned down. Nothing is known of what is in them. */
  skipped: Set<RepoPath>;
}

/** Chokidar decodes names as UTF-8, and takes a backslash for a separator. */
export const chokidarCanName = (path: RepoPath): boolean => isUtf8Path(path) && !path.includes("\\");

/** Finds the folders that chokidar should enter. Undefined if the tree is too large or oddly named for it. */
export async function surveyTree(tree: Tree): Promise<Survey | undefined> {
  // The root is relative only when the way to it is not UTF-8.
  if (!isAbsolute(tree.root) || tree.root.includes("\\")) return undefined;
  const survey: Survey = { entered: new Set(), skipped: new Set() };
  let entries = 0;
  for (let level = [""]; level.length > 0;) {
    const found: RepoPath[] = [];
    for (const folder of level) {
      const { names, subfolders } = await readFolder(tree.root, folder);
      entries += names.length;
      if (entries > MOST_ENTRIES || !names.every(chokidarCanName)) return undefined;
      survey.entered.add(folder);
      found.push(...subfolders);
    }
    level = await tree.select(found);
    const selected = new Set(level);
    for (const folder of found) if (!selected.has(folder)) survey.skipped.add(folder);
  }
  return survey;
}
