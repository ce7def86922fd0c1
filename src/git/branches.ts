import { Failure } from "../model/failure.js";
import { shortRef } from "../model/ref-changes.js";
import { PLAIN_LOG } from "./log-format.js";
import type { Repo } from "./repo.js";
import { query, read, readLine } from "./run.js";

/** How far back HEAD's reflog is searched for the branches that were last checked out. */
const REFLOG_ENTRIES = 500;

export interface ListedBranch {
  ref: string;
  /** Without "refs/heads/" or "refs/remotes/". */
  name: string;
  isRemote: boolean;
  /** The full name of the branch that it follows, if any. */
  upstream: string;
  /** How long ago its last commit was made, in git's words. */
  age: string;
}

/** The branches that were checked out lately, latest first; then the other local ones and the remote ones, by their last commit. */
export async function readBranches(repo: Repo, current: string | null): Promise<ListedBranch[]> {
  const format = "--format=%(refname)%00%(symref)%00%(upstream)%00%(committerdate:relative)";
  const [listed, reflog] = await Promise.all([
    read(repo, ["for-each-ref", "--sort=-committerdate", format, "refs/heads", "refs/remotes"]),
    readLine(repo, [...PLAIN_LOG, "-g", `-${REFLOG_ENTRIES}`, "--format=%gs", "HEAD", "--"]),
  ]);
  const left = [...(reflog ?? "").matchAll(/^checkout: moving from (\S+) to /gm)].map(([, name]) => name);
  const ranks = new Map([...new Set([current, ...left])].map((name, at) => [name, at]));
  const rankOf = ({ name, isRemote }: ListedBranch): number =>
    isRemote ? ranks.size + 1 : (ranks.get(name) ?? ranks.size);
  return listed
    .toString()
    .split("\n")
    .flatMap((line): ListedBranch[] => {
      const [ref = "", symbolic, upstream = "", age = ""] = line.split("\0");
      return ref && !symbolic
        ? [{ ref, name: shortRef(ref), isRemote: ref.startsWith("refs/remotes/"), upstream, age }]
        : [];
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** The shortest name that git takes for this ref and for no other, such as a tag that is called the same. */
export async function unambiguousName(repo: Repo, ref: string): Promise<string> {
  const name = await readLine(repo, ["rev-parse", "--abbrev-ref=strict", ref]);
  return name && !name.startsWith("-") ? name : ref;
}

export async function requireBranchName(repo: Repo, name: string): Promise<void> {
  const { code } = await query(repo, ["check-ref-format", `refs/heads/${name}`]);
  if (code !== 0 || /^(-|HEAD$)/.test(name)) throw new Failure((text) => text.branches.badName(name));
}
