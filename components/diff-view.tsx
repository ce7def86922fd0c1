import type { ReactNode } from "react";
import { useDiffText } from "../hooks/use-diff-text.js";
import type { AppState } from "../src/app/state.js";
import { diffLines } from "../src/view/diff.js";
import { framedDiff } from "../src/view/live-board.js";
import { Lines } from "./lines.js";

export function DiffView({ state }: { state: AppState }): ReactNode {
  const { diff, snapshot, layout, size, theme } = state;
  const { glyphs } = theme;
  const styled = useDiffText(diff);
  if (layout.diff === 0) return null;
  const inner = { width: size.width - (layout.framed ? 2 : 0), height: layout.diff };
  const lines = diff && snapshot ? diffLines(diff, styled, snapshot, inner, glyphs) : [];
  return <Lines lines={framedDiff(lines, layout, size.width, glyphs)} />;
}
