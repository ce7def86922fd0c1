import { lchownSync, lstatSync, readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

function ownerOf(folder: string): { uid: number; gid: number } | undefined {
  const owner = process.geteuid?.() === 0 ? statSync(folder, { throwIfNoEntry: false }) : undefined;
  return owner?.uid === 0 ? undefined : owner;
}

/** Whether the program runs as root in another user's folder, as under sudo. */
export const isRootAsGuestIn = (folder: string): boolean => ownerOf(folder) !== undefined;

/**
 * Our files are private, so those made by root would shut the user out. This gives what root owns at `path`,
 * inside it and on the way to it from `folder`, to the owner of `folder`. Links are never followed.
 */
export function giveToOwnerOf(folder: string, path: string): void {
  const owner = ownerOf(folder);
  if (!owner || !path.startsWith(join(folder, "/"))) return;
  const give = (entry: string, withContents: boolean): void => {
    const stats = lstatSync(entry, { throwIfNoEntry: false });
    // A file with a second name may be someone else's, linked in here.
    if (stats?.uid === 0 && (stats.isDirectory() || stats.nlink === 1))
      lchownSync(entry, owner.uid, owner.gid);
    if (withContents && stats?.isDirectory())
      for (const name of readdirSync(entry)) give(join(entry, name), true);
  };
  try {
    give(path, true);
    for (let above = dirname(path); above.length > folder.length; above = dirname(above)) give(above, false);
  } catch {
    // Some file systems refuse this even to root. The work itself is done, so it is no reason to fail.
  }
}
