import { Box } from "ink";
import type { ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import type { Block } from "../src/screen/page-blocks.js";
import { cutEnd } from "../src/view/display-text.js";
import { ReferenceTable } from "./reference-table.js";
import { Spans, Styled } from "./styled.js";

function KeyLine({ entries, keyWidth, width }: Extract<Block, { kind: "keys" }>): ReactNode {
  const { glyphs } = useTheme();
  return entries.map((entry, at) => (
    <Box key={at} width={width} flexShrink={0} paddingLeft={1}>
      {entry && "title" in entry && <Styled as="heading">{entry.title}</Styled>}
      {entry && "offer" in entry && (
        <>
          <Box width={Math.min(keyWidth + 2, width - 1)} flexShrink={0}>
            <Styled as="key">{entry.offer[0]}</Styled>
          </Box>
          <Styled>{cutEnd(entry.offer[1], width - keyWidth - 3, glyphs.ellipsis)}</Styled>
        </>
      )}
    </Box>
  ));
}

/** The help or the log: the blocks that are in view, with neighbouring table rows drawn as one table. */
export function TextPage({ blocks }: { blocks: readonly Block[] }): ReactNode {
  return blocks.map((block, at) => {
    if (block.kind !== "tableRow")
      return (
        <Box key={at} height={1} flexShrink={0}>
          {block.kind === "line" ? <Spans line={block.line} /> : <KeyLine {...block} />}
        </Box>
      );
    const rows = blocks.flatMap((each) =>
      each.kind === "tableRow" && each.table === block.table ? [each.cells] : [],
    );
    return rows[0] === block.cells && <ReferenceTable key={at} table={block.table} rows={rows} />;
  });
}
