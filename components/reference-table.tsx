import { isDeepStrictEqual } from "node:util";
import { Box } from "ink";
import tableModule from "ink-table";
import { memo, type PropsWithChildren, type ReactElement, type ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import type { TableShape } from "../src/screen/page-blocks.js";
import { widthOf } from "../src/view/display-text.js";
import { Styled } from "./styled.js";

// The package is CommonJS, so its default export arrives wrapped.
const Table = (tableModule as unknown as { default?: typeof tableModule }).default ?? tableModule;

const ZERO_WIDTH_SPACE = "\u200b";

/** Ink-table measures by length, so a wide character is followed by an invisible one that makes the two agree. */
function padded(words: string, width: number): string {
  const filled = words + " ".repeat(width - widthOf(words));
  return filled.padEnd(width, ZERO_WIDTH_SPACE);
}

const visible = (children: ReactNode): string =>
  typeof children === "string" ? children.replaceAll(ZERO_WIDTH_SPACE, "") : "";

function Rules({ children }: PropsWithChildren): ReactElement {
  const { horizontal, vertical, middle } = useTheme().glyphs;
  const isAscii = horizontal === "-";
  const inAscii = (rule: string): string =>
    rule.replaceAll("─", horizontal).replaceAll("│", vertical).replace(/[┌-┼]/g, middle.charAt(1));
  return <Styled as="faint">{isAscii ? inAscii(visible(children)) : children}</Styled>;
}

const HeadingCell = ({ children }: PropsWithChildren): ReactElement => (
  <Styled as="key">{visible(children)}</Styled>
);
const BodyCell = ({ children }: PropsWithChildren): ReactElement => <Styled>{visible(children)}</Styled>;

/** A short table with headings. Ink-table hashes every row, so it runs only for new content. */
export const ReferenceTable = memo(function ReferenceTable({
  table,
  rows,
}: {
  table: TableShape;
  rows: string[][];
}): ReactNode {
  const columns = table.headings.map((heading, at) => padded(heading, table.widths[at] ?? 0));
  const data = rows.map((cells) =>
    Object.fromEntries(columns.map((column, at) => [column, padded(cells[at] ?? "", table.widths[at] ?? 0)])),
  );
  return (
    <Box flexShrink={0} paddingLeft={1}>
      <Table data={data} columns={columns} header={HeadingCell} cell={BodyCell} skeleton={Rules} />
    </Box>
  );
}, isDeepStrictEqual);
