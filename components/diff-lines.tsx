import { Box } from "ink";
import { memo, type ReactNode } from "react";
import { useHighlighter } from "../hooks/use-highlighter.js";
import { useTheme } from "../hooks/use-theme.js";
import { chosenLines, type Focus } from "../src/model/diff-selection.js";
import type { DiffCell } from "../src/view/diff-rows.js";
import { gutterWidth, rowAt, type DiffTable } from "../src/view/diff-table.js";
import { cutEnd } from "../src/view/display-text.js";
import type { Line } from "../src/view/line.js";
import { Spans, Styled } from "./styled.js";

const SIGNS = { added: "+", removed: "-", context: " " };

interface CodeLineProps {
  table: DiffTable;
  cell: DiffCell;
  code: Line;
  /** It carries on the line above. */
  wrapped: boolean;
  picked: boolean;
}

function CodeLine({ table, cell: { kind, numbers }, code, wrapped, picked }: CodeLineProps): ReactNode {
  const { glyphs } = useTheme();
  const shown = table.numbers === 2 ? numbers : [numbers.findLast(Boolean)];
  const counted = shown.map((number) => `${wrapped ? "" : (number ?? "")}`.padStart(table.digits)).join(" ");
  return (
    <>
      <Box width={gutterWidth(table)} flexShrink={0}>
        <Styled>
          {picked ? <Styled as="key">{glyphs.picked}</Styled> : " "}
          {(picked || !wrapped) && (
            <Styled as={picked ? "selected" : kind === "context" ? "faint" : kind}>{counted}</Styled>
          )}
          {kind !== "context" && <Styled as={[kind, "strong"]}>{wrapped ? "" : ` ${SIGNS[kind]}`}</Styled>}
        </Styled>
      </Box>
      <Spans line={code} />
    </>
  );
}

interface Props {
  table: DiffTable;
  top: number;
  height: number;
  focus?: Focus;
}

/** The lines of a diff that are in view, in one, two or three columns. */
export const DiffLines = memo(function DiffLines({ table, top, height, focus }: Props): ReactNode {
  const { glyphs } = useTheme();
  const highlight = useHighlighter(true);
  const { rows, starts, sources, columns, columnWidth, codeWidth } = table;
  const picked = new Set(focus ? chosenLines(focus) : []);
  const first = rowAt(table, top);
  const lines = rows
    .slice(first, first + height)
    .flatMap((row, at) => {
      const [start = 0, end = 0] = starts.slice(first + at, first + at + 2);
      return Array.from({ length: end - start }, (_, part) => ({ row, part, y: start + part }));
    })
    .filter(({ y }) => y >= top && y < top + height);

  return lines.map(({ row, part, y }) => (
    <Box key={y - top} height={1} flexShrink={0}>
      {"cells" in row ? (
        row.cells.map((cell, column) => {
          const code = cell && sources[cell.source]?.wrappedAt(cell, codeWidth, highlight)[part];
          return (
            <Box key={column} width={columnWidth + Math.min(1, column)} flexShrink={0}>
              {column > 0 && (
                <Box flexShrink={0}>
                  <Styled as="faint">{glyphs.vertical}</Styled>
                </Box>
              )}
              {cell && code && (
                <CodeLine
                  table={table}
                  cell={cell}
                  code={code}
                  wrapped={part > 0}
                  picked={cell.kind !== "context" && picked.has(cell.line)}
                />
              )}
            </Box>
          );
        })
      ) : "version" in row ? (
        <Styled as="heading"> {row.version}</Styled>
      ) : (
        <Styled as="hunk"> {cutEnd(row.heading, columns * columnWidth - 1, glyphs.ellipsis)}</Styled>
      )}
    </Box>
  ));
});
