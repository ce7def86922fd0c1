import { useEffect, useState } from "react";
import type { AppState } from "../src/app/state.js";
import { readLineCounts, type LineCounts } from "../src/git/line-counts.js";
import type { Repo } from "../src/git/repo.js";

const SETTLE_MS = 60;
const NONE: LineCounts = new Map();

/** Lines added and removed, for the visible rows only, so that the cost does not grow with the board. */
export function useLineCounts(repo: Repo, { rows, top, layout, revision, snapshot }: AppState): LineCounts {
  const [counts, setCounts] = useState(NONE);
  const head = snapshot?.branch.oid ?? null;
  useEffect(() => {
    const visible = rows
      .slice(top, top + layout.rows)
      .flatMap(({ cells, group }) => (group ? [] : cells.flatMap(({ changes }) => changes)));
    const reading = new AbortController();
    const show = (read: LineCounts): void => void (reading.signal.aborted || setCounts(read));
    const timer = setTimeout(
      () => void readLineCounts(repo, visible, head, reading.signal).then(show, () => show(NONE)),
      SETTLE_MS,
    );
    return () => {
      clearTimeout(timer);
      reading.abort();
    };
  }, [repo, rows, top, layout.rows, revision, head]);
  return counts;
}
