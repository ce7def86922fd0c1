import type { Catalogue } from "../messages/index.js";
import { COLUMNS, stashKey, type ColumnName } from "../model/rows.js";
import type { Flight } from "../model/flight.js";
import type { CommitRow } from "../model/history.js";
import type { Point } from "../model/keys.js";
import type { Move } from "../model/moves.js";
import type { Place } from "../model/snapshot.js";
import { bentRoute, straightRoute, type Bend, type Extent, type Route } from "./arrow-routes.js";
import { widthOf } from "./display-text.js";
import type { Layout } from "./screen-layout.js";
import type { Rect } from "./panes.js";
import type { VisibleEntry } from "./stash-entries.js";
import type { Glyphs, Role } from "./theme.js";
import { cellSpan, columnsOf, type VisibleRow } from "./visible-rows.js";

export interface PlannedArrow {
  /** The key of the row that it belongs to. */
  key: string;
  route: Route;
  /** What travels. */
  cargo: { mark: string; role: Role; name: string; selected: boolean };
  /** The column that it lands in, if it does. */
  column?: ColumnName;
  /** The destination is empty until it lands. */
  fillsDestination: boolean;
  /** Written on the shaft. */
  caption?: Point & { text: string };
}

/** The label on a border that stands for the places that have no pane: always the bin, at times others. */
export interface Tag extends Point {
  places: Place[];
  text: string;
}

export interface Scene {
  layout: Layout;
  rows: readonly VisibleRow[];
  entries: readonly VisibleEntry[];
  /** The lines of the commit list that are in view. */
  commits: readonly CommitRow[];
  flight: Flight | undefined;
  glyphs: Glyphs;
  text: Catalogue;
}

type End = Pick<Bend, "track" | "entry">;

/** The pane that lists a place, for those that are not columns. */
function paneOf(place: Place, layout: Layout): Rect | undefined {
  switch (place) {
    case "stash":
      return layout.stash;
    case "commit":
      return layout.commits;
    case "untracked":
    case "unstaged":
    case "staged":
    case "conflicted":
    case "ignored":
    case "discarded":
      return undefined;
  }
}

const offBoardEnd = (move: Move): Place | undefined => {
  const [from, to] = columnsOf(move);
  return !to ? move.to : !from ? move.from : undefined;
};

/** Where the tag is and what it says. It sits on the rule under the board, or on the stash's for a dropped entry. */
export function tagOf({
  layout,
  flight,
  glyphs,
  text,
}: Omit<Scene, "rows" | "entries" | "commits">): Tag | undefined {
  const { board, stash, diff, closed } = layout;
  const ends = new Set(
    flight?.moves.flatMap((move) => (move.stash ? "discarded" : (offBoardEnd(move) ?? []))),
  );
  const involved = [...ends].filter((place) => !paneOf(place, layout));
  const places: Place[] = involved.length > 0 ? involved : ["discarded"];
  const marks: Partial<Record<Place, string>> = { discarded: `${glyphs.gone} `, ignored: "! " };
  const words = ` ${places.map((place) => (marks[place] ?? "") + text.board.places[place][0]).join(", ")} `;
  const pane = stash && flight?.moves.every((move) => move.stash) ? stash : board;
  if (!pane || widthOf(words) >= pane.width) return undefined;
  const under = pane.y + pane.height;
  const hasRule = closed || [stash, layout.commits, diff].some((each) => each?.y === under + 1);
  const y = pane === board && hasRule ? under : pane.y - 1;
  // At rest it must not cover a heading.
  const crowded =
    y < pane.y || (diff?.y === y + 1 && pane.width === diff.width) || pane.width < 2 * widthOf(words) + 4;
  if (crowded && involved.length === 0) return undefined;
  return { x: pane.x + pane.width - 1 - widthOf(words), y, places, text: words };
}

/** The end of an arrow that is off the board: on the entry or commit itself if that is in view, else on its heading. */
function endAt(place: Place, board: Rect, scene: Scene, tag: Tag | undefined): End | undefined {
  const { layout, flight, entries, commits } = scene;
  const pane = paneOf(place, layout);
  if (!pane) return tag && { track: board.x + board.width, entry: { y: tag.y, side: "left" } };
  const commitAt = commits.findIndex(({ commit }) => commit.oid === flight?.commit);
  const y =
    place === "stash"
      ? entries.find(({ key }) => flight?.stash && key === stashKey(flight.stash))?.y
      : commitAt === -1
        ? undefined
        : pane.y + commitAt;
  const entersFromLeft = pane.x === board.x || pane.x > board.x + board.width;
  return {
    track: entersFromLeft ? pane.x - 1 : pane.x + pane.width,
    entry: { y: y ?? pane.y - 1, side: entersFromLeft ? "right" : "left" },
  };
}

function crossingRoute(row: VisibleRow, from: ColumnName, to: ColumnName, board: Rect, scene: Scene): Route {
  const { layout, flight, glyphs } = scene;
  const stroke = flight?.preview ? glyphs.dashed : glyphs.horizontal;
  const [source, target] = [cellSpan(layout, board, row, from), cellSpan(layout, board, row, to)];
  const name: [number, number] = [source[0], target[0]];
  const step = Math.sign(target[0] - source[0]);
  if (!layout.columns)
    return straightRoute({ y: row.y, name, trail: [source[0] + step, target[0] - step] }, stroke);
  const { x, width } = layout.columns[from];
  const stays = row.cells[from] !== undefined;
  const trail: [number, number] =
    step > 0
      ? [stays ? source[1] + 2 : x + 1, target[0] - 1]
      : [stays ? source[0] - 1 : x + width - 2, Math.min(target[1] + 2, source[0] - 1)];
  return straightRoute({ y: row.y, name, trail }, stroke);
}

/** A trail passes behind the text of the row's other cells. */
function behindOtherCells(
  route: Route,
  row: VisibleRow,
  ends: (ColumnName | undefined)[],
  board: Rect,
  layout: Layout,
): Route {
  const taken = COLUMNS.filter((column) => row.cells[column] && !ends.includes(column)).map(
    (column): Extent => {
      const [first, last] = cellSpan(layout, board, row, column);
      return layout.columns ? [first, last + 1] : [first, first];
    },
  );
  const isTaken = ({ x, y }: Point): boolean =>
    y === row.y && taken.some(([first, last]) => x >= first && x <= last);
  return { ...route, trail: route.trail.map((cell) => (isTaken(cell) ? { ...cell, glyph: "" } : cell)) };
}

function captionOn({ trail }: Route, y: number, words: string): PlannedArrow["caption"] {
  const shaft = trail.filter((cell) => cell.y === y).map(({ x }) => x);
  const spare = shaft.length - widthOf(words);
  const clear = trail.every(({ glyph }) => glyph !== "");
  return clear && spare >= 3 ? { x: Math.min(...shaft) + Math.floor(spare / 2), y, text: words } : undefined;
}

/** An arrow for each visible row that moved, from the top. */
export function planArrows(scene: Scene, tag: Tag | undefined): PlannedArrow[] {
  const { layout, flight, glyphs, text } = scene;
  const { board, stash } = layout;
  if (!flight) return [];
  const usedTracks = new Set<number>();
  const bend = (shape: Omit<Bend, "joins">): Route => {
    const joins = usedTracks.has(shape.track) && shape.entry.y > shape.row.y;
    usedTracks.add(shape.track);
    return bentRoute({ ...shape, joins }, glyphs, flight.preview);
  };

  const ofFiles = scene.rows.flatMap((row): PlannedArrow[] => {
    const { move, key, label } = row;
    if (!move || !board) return [];
    const [from, to] = columnsOf(move);
    const column = to ?? from;
    const cell = column && row.cells[column];
    if (!column || !cell || from === to) return [];
    // In the narrow layout the name has its own place, and between lanes only the letter travels.
    const letterOnly = !layout.columns && from && to;
    const cargo = {
      mark: cell.mark,
      role: cell.role,
      name: letterOnly ? "" : label.name,
      selected: Boolean(to && cell.selected),
    };
    const end = from && to ? undefined : endAt(offBoardEnd(move) ?? "discarded", board, scene, tag);
    const route =
      from && to
        ? crossingRoute(row, from, to, board, scene)
        : end &&
          bend({
            ...end,
            row: { y: row.y, text: cellSpan(layout, board, row, column) },
            towardsEntry: !to,
            nameWidth: widthOf(`  ${cargo.mark} ${cargo.name}`),
          });
    if (!route) return [];
    const drawn = behindOtherCells(route, row, [from, to], board, layout);
    const fillsDestination = !row.isGroup && !flight.joining.has(move.path);
    return [
      {
        key,
        route: drawn,
        cargo,
        column: to,
        fillsDestination,
        caption: move.partial ? captionOn(drawn, row.y, text.board.part) : undefined,
      },
    ];
  });

  const ofEntries = scene.entries.flatMap(({ key, y, move, extent, mark, label }): PlannedArrow[] => {
    if (!move || !stash || tag?.y !== stash.y - 1) return [];
    const route = bend({
      row: { y, text: extent },
      track: stash.x + stash.width,
      entry: { y: tag.y, side: "left" },
      towardsEntry: move.to === "discarded",
      nameWidth: widthOf(`  ${mark} ${label.name}`),
    });
    return [
      {
        key,
        route,
        cargo: { mark, role: "stash", name: label.name, selected: false },
        fillsDestination: false,
      },
    ];
  });
  return [...ofFiles, ...ofEntries];
}
