import type { Config } from "../model/config.js";
import { untrackedFlag } from "../model/untracked-listing.js";

/** What the user has chosen with keys. Until they choose, untracked files are shown as git's setting says. */
interface Choices {
  showIgnored: boolean;
  showUntracked?: boolean;
}

export const boardStatusFlags = (config: Config, { showIgnored, showUntracked }: Choices): string[] => [
  untrackedFlag(config, showUntracked),
  ...(showIgnored ? ["--ignored=matching"] : []),
];
