import { memo, type ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import { frameLines } from "../src/view/frame-lines.js";
import type { Layout } from "../src/view/screen-layout.js";
import { At } from "./pane.js";
import { Styled } from "./styled.js";

/** The borders of all the panes. They are drawn together because neighbours share them, which Ink's own cannot. */
export const Frame = memo(function Frame({ layout }: { layout: Layout }): ReactNode {
  const { glyphs } = useTheme();
  const { board, columns, stash, commits, diff, closed } = layout;
  const panes = [...(columns ? Object.values(columns) : [board]), stash, commits, diff].filter(
    (pane) => pane !== undefined,
  );
  return frameLines(panes, closed, glyphs).map(({ x, y, text }, at) => (
    <At key={at} x={x} y={y} aria-hidden>
      <Styled as="faint">{text}</Styled>
    </At>
  ));
});
