import { Box } from "ink";
import { memo, type ReactNode } from "react";
import type { Arrivals } from "../hooks/use-arrows.js";
import { useMessages } from "../hooks/use-messages.js";
import { useTheme } from "../hooks/use-theme.js";
import type { ColumnName, Counts } from "../src/model/rows.js";
import { batchForms, headingForms, hiddenForms, type Hidden } from "../src/view/headings.js";
import type { Rect } from "../src/view/panes.js";
import type { VisibleRow } from "../src/view/visible-rows.js";
import { Cell } from "./cell.js";
import { Heading, Pane } from "./pane.js";

interface Props {
  place: ColumnName;
  rect: Rect;
  rows: readonly VisibleRow[];
  counts: Counts;
  hidden: Hidden;
  arrivals: Arrivals;
}

const Gap = memo(function Gap(): ReactNode {
  return <Box height={1} flexShrink={0} />;
});

/** Untracked, Unstaged or Staged. Every column has a line for every row, so a file keeps its line as it moves. */
export function Column({ place, rect, rows, counts, hidden, arrivals }: Props): ReactNode {
  const { glyphs } = useTheme();
  const text = useMessages();
  const batch = batchForms(arrivals.files[place], glyphs, text);
  return (
    <Pane rect={rect}>
      <Heading
        as={place}
        width={rect.width}
        titles={headingForms(place, counts, text)}
        notes={batch ?? hiddenForms(hidden, glyphs, text)}
        lit={batch !== undefined}
      />
      {rows.map(({ key, cells, indent, marked, move }) => {
        const cell = cells[place];
        const arrival = arrivals.of(key, place);
        if (!cell || arrival === "awaited") return <Gap key={key} />;
        return (
          <Cell
            key={key}
            {...cell}
            width={rect.width}
            indent={indent}
            marked={marked}
            lit={arrival === "landed"}
            bare={move !== undefined}
          />
        );
      })}
    </Pane>
  );
}
