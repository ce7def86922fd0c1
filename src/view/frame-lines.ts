import type { Point } from "../model/keys.js";
import type { Rect } from "./panes.js";
import type { Glyphs } from "./theme.js";

/** An upright border. */
export interface Side extends Point {
  height: number;
}

/** A stretch of a rule from one joint up to the next. The last of a rule also has the joint that ends it. */
export interface Stretch extends Point {
  width: number;
  start: string;
  end?: string;
}

/** The borders around these panes. Neighbours share a border, and each joint gets the glyph that fits it. */
export function frameLines(
  panes: readonly Rect[],
  closed: boolean,
  glyphs: Glyphs,
): { sides: Side[]; stretches: Stretch[] } {
  const bottom = Math.max(...panes.map(({ y, height }) => y + height));
  const edgesOf = ({ x, width }: Rect): number[] => [x - 1, x + width];
  const sides = new Map<string, Side>();
  /** For each rule's line, the columns at which a side meets it. */
  const rules = new Map<number, Set<number>>();
  for (const pane of panes) {
    const { y, height } = pane;
    for (const x of height > 0 ? edgesOf(pane) : []) sides.set(`${x} ${y} ${height}`, { x, y, height });
    for (const line of y + height < bottom || closed ? [y - 1, y + height] : [y - 1])
      rules.set(line, new Set([...(rules.get(line) ?? []), ...edgesOf(pane)]));
  }

  const stretches = [...rules].flatMap(([y, columns]) => {
    const joints = [...columns].sort((a, b) => a - b);
    const jointAt = (index: number): string => {
      const along = panes.filter((pane) => edgesOf(pane).includes(joints[index] ?? -1));
      const up = along.some((pane) => pane.y <= y && y <= pane.y + pane.height);
      const down = along.some((pane) => pane.y - 1 <= y && y < pane.y + pane.height);
      const kinds = up && down ? glyphs.middle : up ? glyphs.bottom : glyphs.top;
      return kinds.charAt(index === 0 ? 0 : index === joints.length - 1 ? 2 : 1);
    };
    return joints.slice(0, -1).map((x, at): Stretch => {
      const end = at === joints.length - 2 ? jointAt(at + 1) : undefined;
      return { x, y, width: (joints[at + 1] ?? x) - x + (end ? 1 : 0), start: jointAt(at), end };
    });
  });
  return { sides: [...sides.values()], stretches };
}
