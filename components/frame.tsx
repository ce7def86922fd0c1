import { memo, type ReactNode } from "react";
import { useTheme } from "../hooks/use-theme.js";
import { frameLines } from "../src/view/frame-lines.js";
import type { Layout } from "../src/view/screen-layout.js";
import { At } from "./pane.js";

/** The borders of all the panes. They are drawn together because neighbours share them. */
export const Frame = memo(function Frame({ layout }: { layout: Layout }): ReactNode {
  const { glyphs, styles } = useTheme();
  const { board, columns, stash, commits, diff, closed } = layout;
  const panes = [...(columns ? Object.values(columns) : [board]), stash, commits, diff].filter(
    (pane) => pane !== undefined,
  );
  const { sides, stretches } = frameLines(panes, closed, glyphs);
  const { horizontal, vertical } = glyphs;
  const style = {
    top: horizontal,
    left: vertical,
    right: vertical,
    bottom: "",
    topLeft: "",
    topRight: "",
    bottomLeft: "",
    bottomRight: "",
  };
  const look = { borderDimColor: styles.faint.dimColor, borderBottom: false };
  return (
    <>
      {sides.map((side, at) => (
        <At
          key={at}
          {...side}
          {...look}
          width={1}
          borderStyle={style}
          borderTop={false}
          borderRight={false}
        />
      ))}
      {stretches.map(({ start, end = "", ...stretch }, at) => (
        <At
          key={at}
          {...stretch}
          {...look}
          height={1}
          borderStyle={{ ...style, topLeft: start, topRight: end }}
          borderRight={end !== ""}
        />
      ))}
    </>
  );
});
