import type { Commit } from "../model/history.js";
import { PLAIN_LOG } from "./log-format.js";
import { query, type GitContext } from "./run.js";

/** More than the list shows until the user scrolls it. */
export const RECENT_COMMITS = 40;

/** Naming the refs overrides the user's `log.excludeDecoration`. */
const DECORATIONS = [
  "--decorate=full",
  ...["heads", "remotes", "tags"].map((kind) => `--decorate-refs=refs/${kind}`),
];

/** The latest commits of HEAD, newest first. Before the first commit there are none. */
export async function readRecentCommits(context: GitContext, count = RECENT_COMMITS): Promise<Commit[]> {
  const limit = `--max-count=${count}`;
  const [log, unpushed] = await Promise.all([
    query(context, [...PLAIN_LOG, limit, ...DECORATIONS, "-z", "--format=%H%n%P%n%D%n%s", "HEAD", "--"]),
    query(context, ["rev-list", limit, "HEAD", "--not", "--remotes", "--"]),
  ]);
  const onlyHere = new Set(unpushed.stdout.toString().split("\n"));
  const records = log.stdout.toString().split("\0").slice(0, -1);
  return records.map((record) => {
    const [oid = "", parents = "", decoration = "", subject = ""] = record.split("\n");
    const refs = decoration.split(", ").map((ref) => ref.replace(/^(HEAD -> |tag: )/, ""));
    return {
      oid,
      parents: parents.split(" ").filter(Boolean),
      subject,
      refs: refs.filter((ref) => ref.startsWith("refs/") && !/^refs\/remotes\/[^/]+\/HEAD$/.test(ref)),
      pushed: unpushed.code === 0 && !onlyHere.has(oid),
    };
  });
}
