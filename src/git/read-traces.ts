import { join } from "node:path";
import { isNoId, type RefChange } from "../model/ref-changes.js";
import { LINE_FORMAT, parseReflogLines } from "../model/reflog.js";
import { linesAdded, type ReflogLine, type Traces } from "../model/traces.js";
import { readTextIfPresent, stampOf, statAt } from "./disk.js";
import { PLAIN_LOG } from "./log-format.js";
import { refChangesBetween } from "./read-ref-changes.js";
import { readRefs, type Refs } from "./ref-values.js";
import type { Repo } from "./repo.js";
import { query } from "./run.js";

/** A longer rebase is still named, by its last steps. */
const STEPS_READ = 200;
const REASONS_READ = 4;
/** A fetch that moved nothing goes unnoticed, so an older FETCH_HEAD may have nothing to do with what moved now. */
const FETCH_IS_RECENT_MS = 5000;

/** How far each of git's records had got at one moment. */
export interface TraceMark {
  refs: Refs;
  /** Newest first. */
  headLog: ReflogLine[];
  stamps: Record<"headLog" | "fetch" | "squash", string | undefined>;
}

/** With the reftable format a reflog is no file, so git is always asked. */
async function readReflog(repo: Repo, ref: string, count: number): Promise<ReflogLine[]> {
  const { stdout } = await query(repo, [
    ...PLAIN_LOG,
    "-g",
    `-${count}`,
    "--date=raw",
    LINE_FORMAT,
    ref,
    "--",
  ]);
  return parseReflogLines(stdout);
}

/** Changes whenever HEAD's reflog may have. */
export const headLogStamp = ({ gitDir }: Repo): string | undefined =>
  stampOf(gitDir, "reftable/tables.list") ?? stampOf(gitDir, "logs/HEAD");

export async function markTraces(repo: Repo, last?: TraceMark): Promise<TraceMark> {
  const stamps = {
    headLog: headLogStamp(repo),
    fetch: stampOf(repo.gitDir, "FETCH_HEAD"),
    squash: stampOf(repo.gitDir, "SQUASH_MSG"),
  };
  const [refs, headLog] = await Promise.all([
    readRefs(repo, ["refs/heads", "refs/remotes", "refs/tags"]),
    last && last.stamps.headLog === stamps.headLog ? last.headLog : readReflog(repo, "HEAD", STEPS_READ),
  ]);
  return { refs, headLog, stamps };
}

async function readReasons(repo: Repo, changes: readonly RefChange[]): Promise<Traces["reasons"]> {
  const logged = changes.filter(
    (change) => /^refs\/(heads|remotes)\//.test(change.ref) && !isNoId(change.new),
  );
  const reasonFor = async ({ ref, new: oid }: RefChange): Promise<[string, string]> => {
    const [line] = await readReflog(repo, ref, 1);
    return [ref, line?.oid === oid ? line.message : ""];
  };
  return new Map(await Promise.all(logged.slice(0, REASONS_READ).map(reasonFor)));
}

export async function tracesBetween(repo: Repo, then: TraceMark, now: TraceMark): Promise<Traces> {
  const refs = await refChangesBetween(repo, then.refs, now.refs);
  const isNew = (name: "fetch" | "squash"): boolean =>
    now.stamps[name] !== undefined && now.stamps[name] !== then.stamps[name];
  const fetchedAt = statAt(repo.gitDir, "FETCH_HEAD")?.mtimeMs ?? 0;
  return {
    steps: linesAdded(then.headLog, now.headLog),
    refs,
    reasons: await readReasons(repo, refs),
    fetched:
      isNew("fetch") && Date.now() - fetchedAt < FETCH_IS_RECENT_MS
        ? readTextIfPresent(join(repo.gitDir, "FETCH_HEAD"))
        : undefined,
    squashed: isNew("squash"),
  };
}
