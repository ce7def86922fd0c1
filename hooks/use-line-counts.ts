import { useEffect, useState } from "react";
import { readLineCounts } from "../src/git/line-counts.js";
import type { Repo } from "../src/git/repo.js";
import type { Row } from "../src/model/rows.js";
import type { LineCounts } from "../src/model/line-count.js";

const SETTLE_MS = 60;
const NONE: LineCounts = new Map();

/**
 * Lines added and removed, for the rows in view only, so that the cost does not grow with the board.
 * `revision` rises whenever a file's content may have changed.
 */
export function useLineCounts(
  repo: Repo,
  rows: readonly Row[],
  head: string | null,
  revision: number,
): LineCounts {
  const [counts, setCounts] = useState(NONE);
  useEffect(() => {
    const changes = rows.flatMap((row) => (row.group ? [] : row.cells.flatMap((cell) => cell.changes)));
    const reading = new AbortController();
    // Counts are a nicety: if git cannot give them, the cells go without.
    const read = (): void =>
      void readLineCounts(repo, changes, head, reading.signal).then(setCounts, () => undefined);
    const timer = changes.length > 0 ? setTimeout(read, SETTLE_MS) : undefined;
    return () => {
      clearTimeout(timer);
      reading.abort();
    };
  }, [repo, rows, head, revision]);
  return counts;
}
