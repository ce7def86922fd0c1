import type { ReactNode } from "react";
import type { Arrivals } from "../hooks/use-arrows.js";
import { COLUMNS, type ColumnName, type Counts } from "../src/model/rows.js";
import { widthOf } from "../src/view/display-text.js";
import type { Hidden } from "../src/view/headings.js";
import type { Layout } from "../src/view/screen-layout.js";
import { wrapInMargins } from "../src/view/line.js";
import type { Rect } from "../src/view/panes.js";
import type { VisibleRow } from "../src/view/visible-rows.js";
import { Column } from "./column.js";
import { Lanes } from "./lanes.js";
import { At } from "./pane.js";
import { Styled } from "./styled.js";

interface Props {
  rect: Rect;
  /** Without them, the board is drawn as lanes. */
  columns: Layout["columns"];
  rows: readonly VisibleRow[];
  counts: Counts;
  hidden: Record<ColumnName | "all", Hidden>;
  arrivals: Arrivals;
  /** Shown when there are no rows. */
  placeholder: string;
}

export function Board({ rect, columns, hidden, placeholder, ...content }: Props): ReactNode {
  const advice = wrapInMargins(placeholder, rect.width);
  // Filled with spaces, so that the borders between the columns do not show through it.
  const padded = (line = ""): string => ` ${line}${" ".repeat(rect.width - 1 - widthOf(line))}`;
  return (
    <>
      {columns ? (
        COLUMNS.map((place) => (
          <Column key={place} place={place} rect={columns[place]} hidden={hidden[place]} {...content} />
        ))
      ) : (
        <Lanes rect={rect} hidden={hidden.all} {...content} />
      )}
      {content.rows.length === 0 && (
        <At x={rect.x} y={rect.y}>
          <Styled as="faint">
            {Array.from({ length: rect.height }, (_, at) => padded(advice[at])).join("\n")}
          </Styled>
        </At>
      )}
    </>
  );
}
