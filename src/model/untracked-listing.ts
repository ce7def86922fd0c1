// Whether a status looks for untracked files. People turn that off where the work tree is a whole home folder.
import { configBoolean, type Config } from "./config.js";
import type { Snapshot } from "./snapshot.js";

const SETTING = "status.showuntrackedfiles";

export const hidesUntracked = (config: Config): boolean => configBoolean(config, SETTING) === false;

/** The option of `git status` that the setting stands for, unless `shown` overrules it. */
export function untrackedFlag(config: Config, shown = !hidesUntracked(config)): string {
  return `--untracked-files=${!shown ? "no" : config.get(SETTING) === "all" ? "all" : "normal"}`;
}

/** Of several such options, git follows the last. */
export const listsUntracked = ({ listing: { flags } }: Snapshot): boolean =>
  !flags.findLast((flag) => /^(-u|--untracked-files)/.test(flag))?.endsWith("no");
