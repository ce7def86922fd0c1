// Tells the refs that a command moved from those that someone else moved while it ran.
import { join } from "node:path";
import { readTextIfPresent } from "../git/disk.js";
import { branchesInOtherWorktrees, symbolicTarget } from "../git/ref-values.js";
import { readReflogs } from "../git/reflogs.js";
import type { Repo } from "../git/repo.js";
import { pathText } from "../model/path.js";
import { shortRef } from "../model/ref-changes.js";
import { differing, type State } from "./record.js";
import type { Scope } from "./scope.js";

/** HEAD, the marker refs, and the others that each worktree has its own copy of. */
const isPerWorktree = (ref: string): boolean => /^(?!refs\/)|^refs\/(bisect|rewritten|worktree)\//.test(ref);

async function refsOfKind(
  repo: Repo,
  kind: Scope["otherRefs"],
  refs: string[],
  after: Map<string, string | null>,
): Promise<string[]> {
  if (kind === undefined) return [];
  if (kind === "branches") return refs.filter((ref) => /^HEAD$|^refs\/(heads|remotes)\//.test(ref));
  const others = await branchesInOtherWorktrees(repo, symbolicTarget(after.get("HEAD")));
  // Remote-tracking refs mirror a remote, which undo cannot change.
  const local = refs.filter((ref) => /^refs\/(?!(remotes|prefetch)\/)/.test(ref) && !others.has(ref));
  if (kind === "all") return local;

  const logs = new Map(
    await readReflogs(
      repo,
      local.filter((ref) => after.get(ref)),
    ),
  );
  const lastMessage = (ref: string): string => logs.get(ref)?.at(-1)?.message ?? "";
  const wasRebased = (ref: string): boolean => lastMessage(ref) === "rewritten during rebase";
  if (kind === "rebased") return local.filter(wasRebased);
  // A tag has no reflog, and a ref that was pruned has lost its own. A pull can also rebase.
  const fetched = readTextIfPresent(join(repo.gitDir, "FETCH_HEAD")) ?? "";
  const wasFetched = (ref: string): boolean =>
    logs.has(ref)
      ? /^(fetch|pull)\b/.test(lastMessage(ref))
      : fetched.includes(`'${shortRef(pathText(ref))}' of `);
  return local.filter((ref) => !after.get(ref) || wasFetched(ref) || wasRebased(ref));
}

export async function ownRefs(
  repo: Repo,
  { history, namedRefs = [], otherRefs }: Scope,
  before: State,
  after: State,
): Promise<string[]> {
  const [was, now] = [new Map(before.refs), new Map(after.refs)];
  const current = [was, now].map((refs) => symbolicTarget(refs.get("HEAD")));
  const isPlainlyOurs = (ref: string): boolean =>
    namedRefs.includes(pathText(ref)) || (history === true && (isPerWorktree(ref) || current.includes(ref)));
  const changed = differing(before, after, "refs");
  const others = changed.filter((ref) => !isPlainlyOurs(ref));
  return [
    ...changed.filter(isPlainlyOurs),
    ...(others.length > 0 ? await refsOfKind(repo, otherRefs, others, now) : []),
  ];
}
