import { paint } from "../view/line.js";
import { framedDiff, liveBoard } from "../view/live-board.js";
import type { App } from "./app.js";
import { footerOf, headerOf, placeholderOf } from "./edges.js";

/** The board as the components will draw it, for the moment that React and Ink take to load. */
export function firstFrame({ store: { state }, keymap }: App): string[] {
  const { layout, theme, size } = state;
  const sized = <Item>(lines: Item[][], height: number): Item[][] =>
    Array.from({ length: height }, (_, at) => lines[at] ?? []);
  return [
    headerOf(state, keymap),
    ...sized(state.banner, layout.banner),
    ...liveBoard({
      ...state,
      progress: 0,
      placeholder: placeholderOf(state, keymap),
      countsOf: () => undefined,
    }),
    ...framedDiff([], layout, size.width, theme.glyphs),
    ...sized(state.panel, layout.panel),
    ...sized([footerOf(state, keymap)], layout.footer),
  ].map((line) => paint(line, theme));
}
