import { Box } from "ink";
import type { ReactNode } from "react";
import type { Arrivals } from "../hooks/use-arrows.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import { COLUMNS, type Counts } from "../src/model/rows.js";
import { widthOf } from "../src/view/display-text.js";
import { batchForms, hiddenForms, laneCountForms, type Hidden } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import { LANE_PITCH, LANES_WIDTH, type VisibleRow } from "../src/view/visible-rows.js";
import { CellLabel, Pointer } from "./cell.js";
import { Heading, Pane } from "./pane.js";
import { Styled } from "./styled.js";

interface Props {
  rect: Rect;
  rows: readonly VisibleRow[];
  counts: Counts;
  hidden: Hidden;
  arrivals: Arrivals;
}

function LaneRow({
  row,
  width,
  arrivals,
}: {
  row: VisibleRow;
  width: number;
  arrivals: Arrivals;
}): ReactNode {
  const { glyphs } = useTheme();
  const cells = Object.values(row.cells);
  const shown = cells.find(({ selected }) => selected) ?? cells.at(-1);
  return (
    <Box height={1} flexShrink={0}>
      <Pointer selected={shown?.selected} marked={row.marked} />
      <Box width={LANES_WIDTH - 1 + row.indent} flexShrink={0}>
        {COLUMNS.map((place) => {
          const cell = arrivals.of(row.key, place) === "awaited" ? undefined : row.cells[place];
          return (
            <Box key={place} width={LANE_PITCH} flexShrink={0}>
              <Styled as={cell?.selected ? "selected" : (cell?.role ?? "faint")}>
                {cell?.mark ?? glyphs.dot}
              </Styled>
            </Box>
          );
        })}
      </Box>
      <CellLabel
        {...shown}
        label={row.label}
        width={width - LANES_WIDTH - row.indent}
        lit={COLUMNS.some((place) => arrivals.of(row.key, place) === "landed")}
        bare={row.move !== undefined}
      />
    </Box>
  );
}

/** The board when names do not fit in columns: one name a row, with a one-letter lane for each column. */
export function Lanes({ rect, rows, counts, hidden, arrivals }: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const batch = batchForms(Math.max(...COLUMNS.map((place) => arrivals.files[place] ?? 0)), glyphs, text);
  const headsWidth = 1 + COLUMNS.length * LANE_PITCH;
  const head = (short: string): string => short + " ".repeat(Math.max(0, LANE_PITCH - widthOf(short)));
  return (
    <Pane rect={rect}>
      <Box height={1} flexShrink={0}>
        <Styled>
          {" "}
          {COLUMNS.map((place) => (
            <Styled key={place} as={[place, "heading"]}>
              {head(text.board.places[place][1])}
            </Styled>
          ))}
        </Styled>
        <Heading
          width={Math.max(0, rect.width - headsWidth)}
          titles={laneCountForms(counts, glyphs, text)}
          notes={batch ?? hiddenForms(hidden, glyphs, text)}
          lit={batch !== undefined}
        />
      </Box>
      {rows.map((row) => (
        <LaneRow key={row.key} row={row} width={rect.width} arrivals={arrivals} />
      ))}
    </Pane>
  );
}
