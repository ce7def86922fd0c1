import { isDeepStrictEqual } from "node:util";
import { Box } from "ink";
import tableModule from "ink-table";
import {
  createContext,
  memo,
  useContext,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
} from "react";
import { Styled } from "./styled.js";

// The package is CommonJS, so its default export arrives wrapped.
const Table = (tableModule as unknown as { default?: typeof tableModule }).default ?? tableModule;

/** A rule between every two rows would double the height, so the borders and headings draw nothing. */
const Nothing = (): ReactElement => <></>;

const TermWidth = createContext(0);

/** Ink-table pads by length, which is wrong for wide characters, so a box sets the width instead. */
function Cell({ children, column }: PropsWithChildren<{ column: number }>): ReactElement {
  const width = useContext(TermWidth) + 2;
  return (
    <Box flexShrink={0} width={column === 0 ? width : undefined}>
      <Styled as={column === 0 ? "key" : []}>{typeof children === "string" ? children.trimEnd() : ""}</Styled>
    </Box>
  );
}

interface Props {
  rows: [string, string][];
  termWidth: number;
}

/** Two columns of text that has already been made to fit. Ink-table is slow, so it runs only for new text. */
export const ReferenceTable = memo(function ReferenceTable({ rows, termWidth }: Props): ReactNode {
  const data = rows.map(([term, meaning]) => ({ term, meaning }));
  return (
    <TermWidth value={termWidth}>
      <Table data={data} header={Nothing} skeleton={Nothing} cell={Cell} />
    </TermWidth>
  );
}, isDeepStrictEqual);
