import type { Point } from "../model/keys.js";
import type { Glyphs } from "./theme.js";

export interface TrailCell extends Point {
  glyph: string;
}

/** The way that a name travels. Both lists run from the source to the destination. */
export interface Route {
  trail: TrailCell[];
  /** Where the name's left end is on the way. */
  stops: Point[];
  /** The arrowhead leads the trail while it grows. On a bent route it appears only at the end. */
  head?: string;
}

/** The first and the last screen column that something takes on its line. */
export type Extent = [first: number, last: number];

/** The whole numbers from one to another, up or down. */
const run = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, at) => from + Math.sign(to - from) * at);

export interface Crossing {
  y: number;
  /** The name's left end, before and after. */
  name: [from: number, to: number];
  /** The trail's first cell and its arrowhead. */
  trail: [from: number, to: number];
}

/** From one column to another, along the file's own row. */
export function straightRoute({ y, name, trail }: Crossing, stroke: string): Route {
  const head = name[1] > name[0] ? ">" : "<";
  // A name that fills its column leaves no room for a shaft, only for the head.
  const start = head === ">" ? Math.min(...trail) : Math.max(...trail);
  return {
    trail: run(start, trail[1]).map((x) => ({ x, y, glyph: x === trail[1] ? head : stroke })),
    stops: run(...name).map((x) => ({ x, y })),
    head,
  };
}

export interface Bend {
  /** The row's line, and the text on it that the trail starts beside. */
  row: { y: number; text: Extent };
  /** The border that the trail follows up or down, so that it covers no other row. */
  track: number;
  /** The line of the stash entry, commit or label at the other end, and its side of the track. */
  entry: { y: number; side: "left" | "right" };
  towardsEntry: boolean;
  nameWidth: number;
  /** Another trail already runs past this row. */
  joins: boolean;
}

/** Between a row and something above or below it: along the row to a border, along that, and in. */
export function bentRoute(bend: Bend, glyphs: Glyphs, dashed: boolean): Route {
  const { row, track, entry, towardsEntry, nameWidth } = bend;
  const [across, along] = dashed
    ? [glyphs.dashed, glyphs.dashedVertical]
    : [glyphs.horizontal, glyphs.vertical];
  const onRight = track > row.text[1];
  const start = onRight ? Math.min(track, row.text[1] + 2) : Math.max(track, row.text[0] - 1);
  const down = entry.y > row.y;
  const corner = (joints: string, armOnLeft: boolean): string => joints.charAt(armOnLeft ? 2 : 0);
  const end = { x: track + (entry.side === "left" ? -1 : 1), y: entry.y };

  const trail: TrailCell[] = run(start, track).map((x) => ({ x, y: row.y, glyph: across }));
  if (entry.y !== row.y) {
    trail.splice(-1, 1, ...run(row.y, entry.y).map((y) => ({ x: track, y, glyph: along })));
    const [leave, arrive] = [trail.find(({ x }) => x === track), trail.at(-1)];
    if (leave) leave.glyph = corner(bend.joins ? glyphs.middle : down ? glyphs.top : glyphs.bottom, onRight);
    if (arrive) arrive.glyph = corner(down ? glyphs.bottom : glyphs.top, entry.side === "left");
  }
  trail.push({ ...end, glyph: across });
  if (!towardsEntry) trail.reverse();
  const last = trail.at(-1);
  if (last) last.glyph = (towardsEntry ? entry.side === "left" : onRight) ? "<" : ">";
  // The name keeps to the row's side of the trail's newest cell.
  const stops = trail.map(({ x, y }) => ({
    x: Math.max(0, onRight ? Math.min(x, track) - nameWidth : Math.max(x, track) + 1),
    y,
  }));
  return { trail, stops };
}

/** Where the name is. Undefined once it has landed. */
export const nameAt = ({ stops }: Route, progress: number): Point | undefined =>
  progress < 1 ? stops[Math.floor(progress * stops.length)] : undefined;

/** A stretch of a trail. The cells of an upright one are separated by newlines. */
export interface Leg extends Point {
  text: string;
}

/** Joins the cells that are drawn so far into as few pieces as possible. An empty glyph is a gap. */
export function legsOf(route: Route, progress: number): Leg[] {
  const { trail, head } = route;
  const name = nameAt(route, progress);
  const grown = trail
    .slice(0, Math.floor(trail.length * progress))
    .filter(({ x }) => !name || head !== ">" || x < name.x);
  const cells = grown.map((cell, at) =>
    head && at === grown.length - 1 ? { ...cell, glyph: cell.glyph && head } : cell,
  );
  const legs: TrailCell[][] = [];
  for (const cell of cells.filter(({ glyph }) => glyph !== "")) {
    const leg = legs.at(-1) ?? [];
    const [first, last] = [leg[0], leg.at(-1)];
    const touches = last && Math.abs(last.x - cell.x) + Math.abs(last.y - cell.y) === 1;
    if (touches && (first?.x === cell.x || first?.y === cell.y)) leg.push(cell);
    else legs.push([cell]);
  }
  return legs.map((leg) => {
    const ordered = leg.toSorted((a, b) => a.x - b.x || a.y - b.y);
    const { x = 0, y = 0 } = ordered[0] ?? {};
    return { x, y, text: ordered.map(({ glyph }) => glyph).join(ordered[1]?.x === x ? "\n" : "") };
  });
}
