import { Box } from "ink";
import type { ReactNode } from "react";
import { wrapInMargins } from "../src/view/line.js";
import type { Role } from "../src/view/theme.js";
import { Styled } from "./styled.js";

interface Props {
  width: number;
  as?: Role | readonly Role[];
  maxLines?: number;
  children: string | undefined;
}

/** Escaped and wrapped text with a margin on each side. `paragraphHeight` tells the layout how tall it will be. */
export function Paragraph({ width, as, maxLines, children }: Props): ReactNode {
  const lines = wrapInMargins(children, width).slice(0, maxLines);
  if (lines.length === 0) return null;
  return (
    <Box paddingLeft={1} height={lines.length} flexShrink={0}>
      <Styled as={as}>{lines.join("\n")}</Styled>
    </Box>
  );
}
