import type { Repo } from "../git/repo.js";
import { readSnapshot } from "../git/status.js";
import type { GitCommand } from "../model/git-command.js";
import type { Snapshot } from "../model/snapshot.js";

/** The options that a status needs in order to show all that this command takes. A rename only carries files along. */
export const statusFlagsFor = (command: GitCommand | undefined): string[] =>
  command?.effects.takesIgnored && command.name !== "mv" ? ["--ignored=matching"] : [];

/** The board does not usually list ignored files, so for a command that takes them the status is read again. */
export async function listedFor(
  repo: Repo,
  command: GitCommand | undefined,
  snapshot: Snapshot,
): Promise<Snapshot> {
  const { flags, openFolders } = snapshot.listing;
  const missing = statusFlagsFor(command).filter((flag) => !flags.includes(flag));
  return missing.length > 0 ? readSnapshot(repo, { openFolders, flags: [...flags, ...missing] }) : snapshot;
}
