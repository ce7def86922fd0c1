import { reveal } from "../model/cursor.js";
import type { AppState } from "./state.js";

type Scroll = Pick<AppState, "top" | "homeTop">;

/**
 * The board keeps the cursor in view. When every arrow would be out of view it visits the first, until the
 * arrow goes or the user moves on. The cursor stays behind, so a key still acts on the file that was meant.
 */
export function scrollOf(state: AppState, previous: AppState | undefined): Scroll {
  const { cursor, flight, flights, layout } = state;
  const rows = state.rows.slice(0, state.fileCount);
  const height = Math.max(1, layout.board?.height ?? 0);
  const showing = (index: number, from: number): number => reveal(from, index, height, rows.length);
  const cursorAt = cursor?.index ?? 0;
  const scrolledByUser = state.top !== previous?.top;
  const movedOn = scrolledByUser || cursor?.key !== previous?.cursor?.key;
  // A row that was clicked during a visit must not jump away.
  const stays = scrolledByUser || (movedOn && showing(cursorAt, state.top) === state.top);
  const homeTop = showing(cursorAt, stays ? state.top : (state.homeTop ?? state.top));
  const mayVisit = flight !== previous?.flight || (state.homeTop !== undefined && !movedOn);
  if (!flight || !mayVisit) return { top: homeTop, homeTop: undefined };

  const hasArrow = ({ key }: { key: string }): boolean => flights.has(key);
  const first = rows.slice(homeTop, homeTop + height).some(hasArrow) ? -1 : rows.findIndex(hasArrow);
  return { top: first === -1 ? homeTop : showing(first, first - Math.floor(height / 2)), homeTop };
}
