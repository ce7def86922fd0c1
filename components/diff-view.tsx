import type { ReactNode } from "react";
import { useDiffText } from "../hooks/use-diff-text.js";
import type { AppState } from "../src/app/state.js";
import { diffLines } from "../src/view/diff.js";
import { Pane } from "./pane.js";
import { Lines } from "./lines.js";

export function DiffView({ state }: { state: AppState }): ReactNode {
  const { diff, snapshot, layout, theme } = state;
  const { glyphs } = theme;
  const styled = useDiffText(diff);
  if (!layout.diff || !diff || !snapshot) return null;
  const size = { ...layout.diff, height: layout.diff.height + 1 };
  return (
    <Pane rect={layout.diff}>
      <Lines lines={diffLines(diff, styled, snapshot, size, glyphs)} />
    </Pane>
  );
}
