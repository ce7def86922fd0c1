import { useMemo } from "react";
import type { Repo } from "../src/git/repo.js";
import type { ColumnName, Row } from "../src/model/board.js";
import type { Flight } from "../src/model/flight.js";
import type { Hidden } from "../src/view/headings.js";
import type { Layout } from "../src/view/screen-layout.js";
import { stashView, type StashView } from "../src/view/stash-entries.js";
import { visibleRows, type RowsInView, type VisibleRow } from "../src/view/visible-rows.js";
import { useLineCounts } from "./use-line-counts.js";
import { useMessages } from "./use-messages.js";
import { useTheme } from "./use-theme.js";

interface Source extends Omit<RowsInView, "preview" | "lineCounts"> {
  /** How many of the rows are files. The stash's follow them. */
  fileCount: number;
  /** The first file in view. */
  top: number;
  flight: Flight | undefined;
  head: string | null;
  revision: number;
}

export interface VisibleRows {
  /** As they are in the state, for the screen reader. */
  plain: Row[];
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
export function useVisibleRows(repo: Repo, source: Source, layout: Layout): VisibleRows {
  const { glyphs } = useTheme();
  const text = useMessages();
  const { rows, fileCount, top, cursor, marks, movesByRow, flight } = source;
  const height = layout.board?.height ?? 0;
  const plain = useMemo(
    () => rows.slice(top, Math.min(fileCount, top + height)),
    [rows, top, fileCount, height],
  );
  const lineCounts = useLineCounts(repo, plain, source.head, source.revision);
  const hidden = useMemo(() => countHidden(rows, top, height, fileCount), [rows, top, height, fileCount]);
  return useMemo(() => {
    const view = { cursor, marks, movesByRow, preview: flight?.preview ?? false, lineCounts };
    return {
      plain,
      hidden,
      files: visibleRows({ ...view, rows: plain }, layout, glyphs, text),
      stash: stashView({ ...view, rows: rows.slice(fileCount) }, flight?.stash, layout.stash, glyphs, text),
    };
  }, [plain, hidden, rows, fileCount, cursor, marks, movesByRow, flight, lineCounts, layout, glyphs, text]);
}
