import type { StatusOptions } from "../git/status.js";
import type { Config } from "../model/config.js";

/** The flags of the board's status. Its first column is the untracked files, so "no" is not followed here. */
export function boardStatusFlags(config: Config, showIgnored: boolean): NonNullable<StatusOptions["flags"]> {
  const untracked = config.get("status.showuntrackedfiles") === "all" ? "all" : "normal";
  return [`--untracked-files=${untracked}`, ...(showIgnored ? ["--ignored=matching"] : [])];
}
