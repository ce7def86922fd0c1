import { Box, Text } from "ink";
import type { ReactNode } from "react";
import { useMessages } from "../hooks/use-messages.js";
import type { Counts } from "../src/model/rows.js";
import { spokenHeading, spokenRow, type SpokenRows } from "../src/view/spoken-rows.js";

/** For a screen reader: the rows as a list, and each move as a sentence. */
export function SpokenBoard({
  counts,
  placeholder,
  ...view
}: SpokenRows & { counts: Counts; placeholder: string }): ReactNode {
  const text = useMessages();
  return (
    <Box flexDirection="column">
      <Text>{spokenHeading(counts, text)}</Text>
      {view.rows.length === 0 && <Text>{placeholder}</Text>}
      {view.rows.map((row) => (
        <Text key={row.key}>{spokenRow(row, view, "", text)}</Text>
      ))}
    </Box>
  );
}
