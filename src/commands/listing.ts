import { untrackedAffected } from "../git/affected-paths.js";
import type { Repo } from "../git/repo.js";
import { readSnapshot } from "../git/status.js";
import { withUnlisted } from "../git/unlisted.js";
import type { GitCommand } from "../model/git-command.js";
import type { Snapshot } from "../model/snapshot.js";
import { listsUntracked } from "../model/untracked-listing.js";

/** The options that a status needs in order to show all that this command takes. A rename only carries files along. */
export const statusFlagsFor = (command: GitCommand | undefined): string[] =>
  command?.effects.takesIgnored && command.name !== "mv" ? ["--ignored=matching"] : [];

/** The board does not usually list ignored files, so for a command that takes them the status is read again. */
export async function listedFor(
  repo: Repo,
  command: GitCommand | undefined,
  snapshot: Snapshot,
): Promise<Snapshot> {
  // Where untracked files are not listed, only those that the command's own paths reach are looked for.
  if (!listsUntracked(snapshot)) {
    const taken = command ? await untrackedAffected(repo, command) : [];
    return withUnlisted(repo, snapshot, taken, statusFlagsFor(command).length > 0);
  }
  const { flags, openFolders } = snapshot.listing;
  const missing = statusFlagsFor(command).filter((flag) => !flags.includes(flag));
  return missing.length > 0 ? readSnapshot(repo, { openFolders, flags: [...flags, ...missing] }) : snapshot;
}
