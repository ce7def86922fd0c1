import { join } from "node:path";
import { pathFromText, pathText, unique } from "../model/path.js";
import {
  isNoId,
  parseTransferReport,
  shortRef,
  type CommitGraph,
  type RefChange,
  type TransferLine,
} from "../model/ref-changes.js";
import { readFates, type Cause } from "./commit-fates.js";
import { readTextIfPresent } from "./disk.js";
import { branchOf, headOid, readRefs, type Refs } from "./ref-values.js";
import { noId, type Repo } from "./repo.js";
import { readLine, type GitResult } from "./run.js";
import { PLAIN_LOG } from "./log-format.js";

const COMMITS_DRAWN = 5;
/** A first fetch can bring thousands of refs. Past this many, they are listed without graphs. */
const GRAPHS_DRAWN = 8;

async function graphOf(repo: Repo, revisions: string[]): Promise<CommitGraph | undefined> {
  const count = Number(await readLine(repo, ["rev-list", "--count", ...revisions, "--"]));
  const drawn =
    count > 0 &&
    (await readLine(repo, [
      ...PLAIN_LOG,
      "--graph",
      `-${COMMITS_DRAWN}`,
      "--format=%h %s",
      ...revisions,
      "--",
    ]));
  return drawn ? { count, lines: drawn.split("\n") } : undefined;
}

async function withGraphs(repo: Repo, change: RefChange, head: string | undefined): Promise<RefChange> {
  // A ref that is new or gone is measured against where the user is.
  const [old, fresh] = [change.old, change.new].map((oid) => (isNoId(oid) ? head : oid));
  const only = (
    tip: string | undefined,
    other: string | undefined,
  ): Promise<CommitGraph | undefined> | undefined =>
    tip && tip !== other ? graphOf(repo, other ? [tip, `^${other}`] : [tip]) : undefined;
  const [gained, lost] = await Promise.all([
    isNoId(change.new) ? undefined : only(fresh, old),
    isNoId(change.old) ? undefined : only(old, fresh),
  ]);
  return { ...change, gained, lost };
}

async function flagFor(repo: Repo, ref: string, old: string, fresh: string): Promise<RefChange["flag"]> {
  if (isNoId(old) || isNoId(fresh)) return isNoId(old) ? "*" : "-";
  if (ref.startsWith("refs/tags/")) return "t";
  return (await readLine(repo, ["merge-base", "--is-ancestor", old, fresh])) === undefined ? "+" : " ";
}

/** The id that a fetch was offered for a line of its report, which for a refused ref is nowhere else. */
function offeredId(repo: Repo, { from, url }: TransferLine): string | undefined {
  const lines = (readTextIfPresent(join(repo.gitDir, "FETCH_HEAD")) ?? "").split("\n");
  const named = lines.filter((line) =>
    from === "HEAD" ? !line.includes("' of ") : line.includes(`'${from}' of `),
  );
  return (named.find((line) => line.endsWith(url)) ?? named[0])?.split("\t")[0];
}

/** The lines of a fetch's report, with full names and ids. */
export function fetchedRefs(repo: Repo, stderr: string, before: Refs, after: Refs): RefChange[] {
  return parseTransferReport(stderr).map((line) => {
    const { flag, to, reason, summary } = line;
    const kinds =
      flag === "t" || /tag/.test(summary + reason)
        ? ["tags", "remotes", "heads"]
        : ["remotes", "heads", "tags"];
    const known = [to, ...kinds.map((kind) => `refs/${kind}/${to}`)]
      .map(pathFromText)
      .filter((name) => before.has(name) || after.has(name));
    const name =
      known.find((ref) => "!=".includes(flag) || before.get(ref) !== after.get(ref)) ??
      known[0] ??
      pathFromText(to);
    const fresh = flag === "!" || to === "FETCH_HEAD" ? offeredId(repo, line) : after.get(name);
    return {
      ref: pathText(name),
      flag,
      old: before.get(name) ?? noId(repo),
      new: fresh ?? noId(repo),
      reason,
    };
  });
}

/** What a push did, or was refused, that no ref here mirrors. */
export async function pushedRefs(
  repo: Repo,
  lines: TransferLine[],
  local: RefChange[],
): Promise<RefChange[]> {
  const changes: RefChange[] = [];
  const resolve = async (name = ""): Promise<string> =>
    (name && !name.startsWith("-") && (await readLine(repo, ["rev-parse", "-q", "--verify", name]))) ||
    noId(repo);
  for (const { flag, from, to, summary, reason, url } of lines) {
    if (flag === "=" || (flag !== "!" && local.some(({ ref }) => ref.endsWith(`/${shortRef(to)}`)))) continue;
    const isTag = !isNoId(await resolve(`refs/tags/${shortRef(to)}`));
    const ref = to.startsWith("refs/") ? to : `refs/${isTag ? "tags" : "heads"}/${to}`;
    const tracking =
      flag === "!" && !isTag
        ? await readLine(repo, [
            "for-each-ref",
            "--count=1",
            "--format=%(objectname)",
            `refs/remotes/*/${shortRef(to)}`,
          ])
        : undefined;
    changes.push({
      ref,
      flag,
      reason,
      remote: url,
      old: await resolve(/^[0-9a-f]+(?=\.\.)/.exec(summary)?.[0] ?? tracking),
      new: await resolve(from),
    });
  }
  return changes;
}

type Transfers = (local: RefChange[], after: Refs) => Promise<RefChange[]> | RefChange[];

/** Every ref that differs, then whatever `transfers` adds from git's report. */
export async function refChangesBetween(
  repo: Repo,
  before: Refs,
  after: Refs,
  transfers: Transfers = () => [],
  cause?: Cause,
): Promise<RefChange[]> {
  const changes: RefChange[] = [];
  for (const name of unique([...before.keys(), ...after.keys()])) {
    if (before.get(name) === after.get(name)) continue;
    const [old = noId(repo), fresh = noId(repo)] = [before, after].map((refs) =>
      name === "HEAD" ? headOid(refs) : refs.get(name),
    );
    const branches: RefChange["branches"] = name === "HEAD" ? [branchOf(before), branchOf(after)] : undefined;
    const flag = branches ? " " : await flagFor(repo, name, old, fresh);
    const change: RefChange = { ref: pathText(name), flag, old, new: fresh, branches };
    const isRewritten = flag === "+" && !name.startsWith("refs/remotes/");
    changes.push(isRewritten ? { ...change, fates: await readFates(repo, change, cause) } : change);
  }
  const all = [...changes, ...(await transfers(changes, after))];
  return Promise.all(
    all.map(async (change, at) => (at < GRAPHS_DRAWN ? withGraphs(repo, change, headOid(before)) : change)),
  );
}

/** The same, from `before` to the present. */
export const readRefChanges = async (
  repo: Repo,
  before: Refs,
  transfers: Transfers,
  cause?: Cause,
): Promise<RefChange[]> => refChangesBetween(repo, before, await readRefs(repo), transfers, cause);

/** Runs something that uses no network, and adds to its result the refs that it moved. */
export async function withRefChanges(
  repo: Repo,
  run: () => Promise<GitResult>,
): Promise<GitResult & { refs: RefChange[] }> {
  const before = await readRefs(repo);
  return { ...(await run()), refs: await readRefChanges(repo, before, () => []) };
}

/** Reads a finished command's report for what the refs alone cannot show. */
export function transfersIn(repo: Repo, command: string, stderr: string, before: Refs): Transfers {
  return (local, after) =>
    command === "push"
      ? pushedRefs(repo, parseTransferReport(stderr), local)
      : fetchedRefs(repo, stderr, before, after).filter(({ flag }) => flag === "!");
}
