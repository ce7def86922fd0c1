import { Box, Transform } from "ink";
import { memo, type ReactNode } from "react";
import { paint, type Line } from "../src/view/line.js";
import type { Theme } from "../src/view/theme.js";

/**
 * Ink keeps every string that it measures for good, and these lines already fit. So it lays out a constant
 * and the text is put in its place afterwards.
 */
export const Painted = memo(function Painted({ text }: { text: string }): ReactNode {
  return (
    <Transform transform={() => text} accessibilityLabel={text}>
      {" "}
    </Transform>
  );
});

interface Props {
  lines: readonly Line[];
  theme: Theme;
  /** Cuts or pads the lines to this many. */
  height?: number;
}

export function Lines({ lines, theme, height = lines.length }: Props): ReactNode {
  return (
    <Box flexDirection="column" flexShrink={0}>
      {Array.from({ length: height }, (_, at) => (
        <Painted key={at} text={paint(lines[at] ?? [], theme)} />
      ))}
    </Box>
  );
}
