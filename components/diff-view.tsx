import type { ReactNode } from "react";
import { useDiffText } from "../hooks/use-diff-text.js";
import type { AppState } from "../src/app/state.js";
import { diffLines } from "../src/view/diff.js";
import { boxed } from "../src/view/live-board.js";
import { rule } from "../src/view/table.js";
import { Lines } from "./lines.js";

export function DiffView({ state }: { state: AppState }): ReactNode {
  const { diff, snapshot, layout, size, theme } = state;
  const { glyphs } = theme;
  const styled = useDiffText(diff);
  if (layout.diff === 0) return null;
  const inner = { width: size.width - (layout.framed ? 2 : 0), height: layout.diff };
  const lines = diff && snapshot ? diffLines(diff, styled, snapshot, inner, glyphs) : [];
  if (!layout.framed) return <Lines lines={lines} theme={theme} height={layout.diff} />;
  const framed = Array.from({ length: layout.diff }, (_, at) => boxed(lines[at] ?? [], size.width, glyphs));
  return <Lines lines={[...framed, rule([size.width - 4], glyphs.bottom, glyphs)]} theme={theme} />;
}
