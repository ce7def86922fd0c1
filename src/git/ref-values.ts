import { pathBytes, pathText } from "../model/path.js";
import { statAt } from "./disk.js";
import type { Reflogs } from "../model/reflog.js";
import { replayReflog } from "./reflogs.js";
import type { Repo } from "./repo.js";
import { readLine, git, orFail, query, read } from "./run.js";

const SYMBOLIC = "ref: ";

/** Ref names, as bytes, to object ids. HEAD holds "ref: <branch>" unless it is detached. */
export type Refs = Map<string, string>;

export const isSymbolic = (value: string): boolean => value.startsWith(SYMBOLIC);

/** The ref that a value of HEAD points to, unless it is detached. */
export const symbolicTarget = (value: string | null | undefined): string | undefined =>
  value && isSymbolic(value) ? value.slice(SYMBOLIC.length) : undefined;

/** The branches that are checked out anywhere, apart from `own`, each with the folder of its worktree. */
export async function branchesInOtherWorktrees(
  repo: Repo,
  own: string | undefined,
): Promise<Map<string, string>> {
  if (!statAt(repo.commonDir, "worktrees")) return new Map();
  const listed = await read(repo, ["for-each-ref", "--format=%(refname) %(worktreepath)%00", "refs/heads"]);
  const found = [...listed.toString("latin1").matchAll(/(refs\/[^ ]+) ([^\0]*)\0/g)];
  return new Map(
    found.flatMap(([, ref = "", folder]) => (folder && ref !== own ? [[ref, pathText(folder)]] : [])),
  );
}

/** HEAD and the refs under these prefixes, without the stash, which is a list and not one commit. */
export async function readRefs(repo: Repo, prefixes: readonly string[] = []): Promise<Refs> {
  const [listed, branch] = await Promise.all([
    read(repo, ["for-each-ref", "--format=%(refname) %(objectname) %(symref)", ...prefixes]),
    query(repo, ["symbolic-ref", "-q", "HEAD"]),
  ]);
  const head =
    branch.code === 0
      ? SYMBOLIC + branch.stdout.toString("latin1").slice(0, -1)
      : await readLine(repo, ["rev-parse", "HEAD"]);
  const refs: Refs = new Map([["HEAD", head ?? ""]]);
  for (const line of listed.toString("latin1").split("\n")) {
    const [name, oid, symbolic] = line.split(" ");
    if (name && oid && !symbolic && name !== "refs/stash") refs.set(name, oid);
  }
  return refs;
}

/** Sets or, given null, deletes each ref. One that has to be made again gets its log from `reflogs`. */
export async function writeRefs(
  repo: Repo,
  refs: ReadonlyMap<string, string | null>,
  reason: string,
  reflogs: Reflogs = [],
): Promise<void> {
  const update = async (lines: string[]): Promise<void> => {
    const input = pathBytes(lines.join(""));
    orFail(await git(repo, ["update-ref", "--no-deref", "-m", reason, "--stdin"], { input }));
  };
  const named = [...refs].filter(([name]) => name !== "HEAD");
  // Deletions go first and apart: "a" and "a/b" cannot exist in one transaction.
  await update(named.flatMap(([name, oid]) => (oid ? [] : `delete ${name}\n`)));
  const logged = reflogs.filter(([name]) => refs.get(name));
  const present = logged.length > 0 ? await readRefs(repo) : undefined;
  for (const [name, entries] of logged) if (!present?.has(name)) await replayReflog(repo, name, entries);
  await update(named.flatMap(([name, oid]) => (oid ? `update ${name} ${oid}\n` : [])));
  const head = refs.get("HEAD");
  if (!head) return;
  if (!isSymbolic(head)) await update([`update HEAD ${head}\n`]);
  else orFail(await git(repo, ["symbolic-ref", "-m", reason, "HEAD", pathText(head.slice(SYMBOLIC.length))]));
}

export const branchOf = (refs: Refs): string | null =>
  /^ref: refs\/heads\/(.*)/.exec(pathText(refs.get("HEAD") ?? ""))?.[1] ?? null;

export function headOid(refs: Refs): string | undefined {
  const head = refs.get("HEAD") ?? "";
  return isSymbolic(head) ? refs.get(head.slice(SYMBOLIC.length)) : head;
}
