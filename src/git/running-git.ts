// Git leaves no trace of a command that is still under way, such as a commit whose hook runs. Linux lists its
// processes as files, which is cheap to read. On other systems nothing is found.
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { resolve } from "node:path";
import type { Repo } from "./repo.js";

export interface RunningGit {
  pid: string;
  /** Such as "commit". */
  verb: string;
  inHook: boolean;
}

/** These change the repository in several steps. */
const VERBS = /^(commit|merge|rebase|pull|push|stash|cherry-pick|revert|am|checkout|switch|reset|clean)$/;
const OPTIONS_WITH_VALUE = ["-C", "-c", "--git-dir", "--work-tree", "--namespace"];
const HOOK = /\b(pre-(commit|merge-commit|push|rebase)|(prepare-)?commit-msg)\b/;

/** Empty for a process that has ended, or is not ours to look at. */
function about(pid: string, name: string): string {
  try {
    return name === "cwd" ? readlinkSync(`/proc/${pid}/cwd`) : readFileSync(`/proc/${pid}/${name}`, "utf8");
  } catch {
    return "";
  }
}

/** Undefined once it has ended, has been suspended, or only waits for the user. */
export function runningAs(pid: string): RunningGit | undefined {
  const words = about(pid, "cmdline").split("\0").slice(1);
  const at = words.findIndex(
    (word, place) => !word.startsWith("-") && !OPTIONS_WITH_VALUE.includes(words[place - 1] ?? ""),
  );
  const [verb = "", next = ""] = words.slice(Math.max(0, at));
  if (!VERBS.test(verb) || /^(list|show)$/.test(next) || /\) [TZ] /.test(about(pid, "stat")))
    return undefined;
  const children = about(pid, `task/${pid}/children`).split(" ").filter(Boolean);
  const inHook = children.some((child) => HOOK.test(about(child, "cmdline")));
  // A push can wait long for the network, and only its hook touches any file.
  if (verb === "push" && !inHook) return undefined;
  // A commit with its message in an editor has done nothing yet, and may stay so for a long time.
  const inEditor = children.some((child) => about(child, "cmdline").includes("COMMIT_EDITMSG"));
  return verb === "commit" && inEditor && !inHook ? undefined : { pid, verb, inHook };
}

/** The outermost git command that is at work in this work tree. Git always moves to its top. */
export function findRunningGit(repo: Repo): RunningGit | undefined {
  if (process.platform !== "linux") return undefined;
  const top = resolve(repo.top);
  const found = readdirSync("/proc")
    .filter((pid) => /^\d+$/.test(pid) && about(pid, "comm") === "git\n" && about(pid, "cwd") === top)
    .flatMap((pid) => runningAs(pid) ?? []);
  return found.find(({ inHook }) => inHook) ?? found[0];
}
