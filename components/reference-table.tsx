import { Text } from "ink";
import tableModule from "ink-table";
import type { PropsWithChildren, ReactElement, ReactNode } from "react";

// The package is CommonJS, so its default export arrives wrapped.
const Table = (tableModule as unknown as { default?: typeof tableModule }).default ?? tableModule;

/** A rule between every two rows would double the height, so the borders and headings draw nothing. */
const Nothing = (): ReactElement => <></>;

/** Ink-table pads every cell to its column; the last column's padding would only wrap. */
function Cell({ children, column }: PropsWithChildren<{ column: number }>): ReactElement {
  if (typeof children !== "string") return <></>;
  return <Text wrap="truncate-end">{column === 0 ? children : children.trimEnd()}</Text>;
}

/** Two columns of text that has already been made to fit. */
export function ReferenceTable({ rows }: { rows: [string, string][] }): ReactNode {
  const data = rows.map(([term, meaning]) => ({ term, meaning }));
  return <Table data={data} header={Nothing} skeleton={Nothing} cell={Cell} />;
}
