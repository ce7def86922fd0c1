import type { Point } from "../model/keys.js";
import type { Rect } from "./panes.js";
import type { Glyphs } from "./theme.js";

/** A rule, or a side whose cells are separated by newlines. */
export interface FrameLine extends Point {
  text: string;
}

/** The borders around these panes. Neighbours share a border, and each joint gets the glyph that fits it. */
export function frameLines(panes: readonly Rect[], closed: boolean, glyphs: Glyphs): FrameLine[] {
  const bottom = Math.max(...panes.map(({ y, height }) => y + height));
  const sides = new Map<string, FrameLine>();
  const rules = new Map<number, { from: number; to: number }>();
  for (const { x, y, width, height } of panes) {
    for (const side of height > 0 ? [x - 1, x + width] : [])
      sides.set(`${side} ${y} ${height}`, {
        x: side,
        y,
        text: Array(height).fill(glyphs.vertical).join("\n"),
      });
    for (const line of y + height < bottom || closed ? [y - 1, y + height] : [y - 1]) {
      const { from, to } = rules.get(line) ?? { from: x - 1, to: x + width };
      rules.set(line, { from: Math.min(from, x - 1), to: Math.max(to, x + width) });
    }
  }

  const drawRule = ([y, { from, to }]: [number, { from: number; to: number }]): FrameLine => {
    const cells = Array<string>(to - from + 1).fill(glyphs.horizontal);
    for (const x of new Set(panes.flatMap((pane) => [pane.x - 1, pane.x + pane.width]))) {
      const along = panes.filter((pane) => x === pane.x - 1 || x === pane.x + pane.width);
      const up = along.some((pane) => pane.y <= y && y <= pane.y + pane.height);
      const down = along.some((pane) => pane.y - 1 <= y && y < pane.y + pane.height);
      if (x < from || x > to || !(up || down)) continue;
      const joints = up && down ? glyphs.middle : up ? glyphs.bottom : glyphs.top;
      cells[x - from] = joints.charAt(x === from ? 0 : x === to ? 2 : 1);
    }
    return { x: from, y, text: cells.join("") };
  };
  return [...sides.values(), ...[...rules].map(drawRule)];
}
