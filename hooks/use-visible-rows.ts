import { useMemo } from "react";
import type { Repo } from "../src/git/repo.js";
import type { ColumnName, Row } from "../src/model/rows.js";
import type { Store } from "../src/state/create-store.js";
import type { Hidden } from "../src/view/headings.js";
import type { SpokenRows } from "../src/view/spoken-rows.js";
import { stashView, type StashView } from "../src/view/stash-entries.js";
import { visibleRows, type VisibleRow } from "../src/view/visible-rows.js";
import { useLineCounts } from "./use-line-counts.js";
import { useMessages } from "./use-messages.js";
import type { Screen } from "./use-screen.js";
import { useSelector } from "./use-store.js";
import { useTheme } from "./use-theme.js";

export interface VisibleRows {
  spoken: SpokenRows;
  files: VisibleRow[];
  hidden: Record<ColumnName | "all", Hidden>;
  stash: StashView;
}

function countHidden(
  rows: readonly Row[],
  top: number,
  height: number,
  fileCount: number,
): VisibleRows["hidden"] {
  const none = (): Hidden => ({ above: 0, below: 0 });
  const hidden = { untracked: none(), unstaged: none(), staged: none(), all: none() };
  for (let at = 0; at < fileCount; at++) {
    const cells = rows[at]?.cells ?? [];
    if ((at >= top && at < top + height) || cells.length === 0) continue;
    const side = at < top ? "above" : "below";
    hidden.all[side]++;
    // An open folder's changes are counted on their own rows.
    if (rows[at]?.group !== "open") for (const { lane } of cells) if (lane !== "stash") hidden[lane][side]++;
  }
  return hidden;
}

/** What is in view of the board and of the stash, fitted to the layout. */
export function useVisibleRows(
  store: Store,
  repo: Repo,
  { layout, scroll }: Pick<Screen, "layout" | "scroll">,
): VisibleRows {
  const { glyphs } = useTheme();
  const text = useMessages();
  const { rows, fileCount, marks, movesByRow, names } = useSelector(store, (state) => state.board);
  const cursor = useSelector(store, ({ board, history }) => (history ? undefined : board.cursor));
  const { snapshot, revision } = useSelector(store, (state) => state.repository);
  const flight = useSelector(store, (state) => state.flight);
  const top = scroll.shown;
  const height = layout.board?.height ?? 0;
  const plain = useMemo(
    () => rows.slice(top, Math.min(fileCount, top + height)),
    [rows, top, fileCount, height],
  );
  const lineCounts = useLineCounts(repo, plain, snapshot?.branch.oid ?? null, revision);
  const hidden = useMemo(() => countHidden(rows, top, height, fileCount), [rows, top, height, fileCount]);
  return useMemo(() => {
    const view = {
      cursor,
      marks,
      movesByRow,
      preview: flight?.preview ?? false,
      lineCounts,
      sharedNames: names.shared,
    };
    const stash = stashView(
      { ...view, rows: rows.slice(fileCount) },
      flight?.stash,
      layout.stash,
      glyphs,
      text,
    );
    return {
      spoken: {
        ...view,
        rows: [
          ...plain,
          ...rows
            .slice(fileCount)
            .filter(({ key }) => stash.entries.some((entry) => entry.key === key) || key === cursor?.key),
        ],
      },
      hidden,
      files: visibleRows({ ...view, rows: plain }, layout, glyphs, text),
      stash,
    };
  }, [
    plain,
    hidden,
    rows,
    fileCount,
    cursor,
    marks,
    movesByRow,
    names,
    flight,
    lineCounts,
    layout,
    glyphs,
    text,
  ]);
}
