import { execFileSync } from "node:child_process";

const [major, minor] = /(\d+)\.(\d+)/
  .exec(execFileSync("git", ["version"], { encoding: "utf8" }))
  .slice(1)
  .map(Number);

/** Whether the git on the PATH is 2.<wanted> or later. */
export const gitIsAtLeast = (wanted) => major > 2 || minor >= wanted;
