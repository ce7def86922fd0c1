import { detectEncoding, splitLines } from "../model/encoding.js";
import { countKey, type LineCount, type LineCounts } from "../model/line-count.js";
import { splitNul } from "../model/path.js";
import { changesIn, isSubmodule, pathsOf, type Change } from "../model/snapshot.js";
import { LARGEST_DIFF, readDiskBytes } from "./read-diffs.js";
import { algorithmFlags } from "./diff-settings.js";
import { statAt } from "./disk.js";
import { narrowedTo } from "./pathspecs.js";
import { emptyTree, readConfig, type Repo } from "./repo.js";
import { objectBlamedBy, orFail, query } from "./run.js";

/** Lines added and removed in each of these changes. Binary and very large files have no count. */
export async function readLineCounts(
  repo: Repo,
  changes: readonly Change[],
  head: string | null,
  signal: AbortSignal,
): Promise<LineCounts> {
  const counts = new Map<string, LineCount>();
  const small = changes.filter(
    (change) => !isSubmodule(change) && (statAt(repo.top, change.path)?.size ?? 0) <= LARGEST_DIFF,
  );
  const algorithm = algorithmFlags(await readConfig(repo));
  const numstat = async (place: "staged" | "unstaged", command: string[]): Promise<void> => {
    const paths = changesIn(small, place).flatMap(pathsOf);
    if (paths.length === 0) return;
    const args = [
      "-c",
      `core.bigFileThreshold=${LARGEST_DIFF}`,
      ...command,
      "--numstat",
      ...algorithm,
      "-z",
      "-M",
      ...narrowedTo(paths),
    ];
    const result = await query(repo, args, { signal });
    // What a partial clone has not downloaded cannot be counted, which must not cost the other columns their counts.
    const records = splitNul(objectBlamedBy(result) ? Buffer.alloc(0) : orFail(result)).values();
    for (const record of records) {
      const [, added, removed, name] = /^(\S+)\t(\S+)\t([^]*)$/.exec(record) ?? [];
      // A rename has no name here; its old and new paths follow.
      const path = name || (records.next(), records.next().value ?? "");
      if (added !== "-")
        counts.set(countKey({ place, path }), { added: Number(added), removed: Number(removed) });
    }
  };
  await Promise.all([
    numstat("unstaged", ["diff-files"]),
    numstat("staged", ["diff-index", "--cached", head ?? emptyTree(repo)]),
  ]);
  for (const change of changesIn(small, "untracked").filter(({ kind }) => kind === "file")) {
    signal.throwIfAborted();
    const bytes = await readDiskBytes(repo, change.path).catch(() => "");
    const encoding = detectEncoding(bytes);
    if (encoding) counts.set(countKey(change), { added: splitLines(bytes, encoding).length, removed: 0 });
  }
  return counts;
}
