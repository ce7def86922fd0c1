import { Box } from "ink";
import type { ReactNode } from "react";
import type { Line } from "../src/view/line.js";
import { Spans } from "./styled.js";

/** Lines that have been made to fit. `height` cuts or pads them to that many. */
export function Lines({
  lines,
  height = lines.length,
}: {
  lines: readonly Line[];
  height?: number;
}): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0} height={height}>
      {lines.slice(0, height).map((line, at) => (
        <Box key={at} height={1} flexShrink={0}>
          <Spans line={line} />
        </Box>
      ))}
    </Box>
  );
}
