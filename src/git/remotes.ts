import type { Config } from "../model/config.js";
import type { Repo } from "./repo.js";
import { query, readLine } from "./run.js";

/** The ref here that mirrors one on the remote, by the remote's fetch rules. */
export async function trackingRef(repo: Repo, remote: string, ref: string): Promise<string | undefined> {
  for (const rule of (await readLine(repo, ["config", "--get-all", `remote.${remote}.fetch`]))?.split("\n") ??
    []) {
    const [source = "", target] = rule.replace(/^\+/, "").split(":");
    const [start = "", end] = source.split("*");
    const matches = end === undefined ? ref === start : ref.startsWith(start) && ref.endsWith(end);
    if (target && matches)
      return target.replace("*", () => ref.slice(start.length, ref.length - (end ?? "").length));
  }
  return undefined;
}

/** The remote that a plain `git push` goes to from a branch. */
export function pushRemoteOf(config: Config, branch: string): string {
  const settings = [`branch.${branch}.pushremote`, "remote.pushdefault", `branch.${branch}.remote`];
  return settings.map((key) => config.get(key)).find(Boolean) ?? "origin";
}

/** Whether the branch has ever held this commit, by its reflog. It is the test of `git push --force-if-includes`. */
export async function wasOnBranch(repo: Repo, commit: string, branch: string): Promise<boolean> {
  const tips = (await readLine(repo, ["rev-list", "--walk-reflogs", branch, "--"])) ?? "";
  const input = `${commit}\n${tips.replace(/^(?=.)/gm, "^")}\n`;
  const { code, stdout } = await query(repo, ["rev-list", "-1", "--stdin"], { input });
  return code === 0 && stdout.length === 0;
}
