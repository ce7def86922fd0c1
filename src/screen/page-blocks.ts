import type { Offer } from "../model/keys.js";
import type { Line } from "../view/line.js";

/** A table's headings. Its rows are blocks of their own, so that it scrolls a row at a time. */
export interface TableShape {
  headings: string[];
  /** Each column's width, so that it stays the same whichever rows are in view. */
  widths: number[];
}

/** One side of a line of keys: a group's title, or a key with its meaning. */
export type KeyEntry = { title: string } | { offer: Offer };

/** The smallest part of a page that scrolls. */
export type Block =
  | { kind: "line"; line: Line }
  | { kind: "keys"; entries: (KeyEntry | undefined)[]; keyWidth: number; width: number }
  | { kind: "tableRow"; table: TableShape; cells: string[] };

/** A table's row has a rule above it. The first in view also pays for the headings and the outer rules. */
function heightOf(block: Block, above: Block | undefined): number {
  if (block.kind !== "tableRow") return 1;
  return above?.kind === "tableRow" && above.table === block.table ? 2 : 5;
}

/** The blocks from `top` on that fit whole. */
export function blocksInView(blocks: readonly Block[], top: number, height: number): Block[] {
  const shown: Block[] = [];
  let left = height;
  for (const block of blocks.slice(top)) {
    left -= heightOf(block, shown.at(-1));
    // A table's title goes to the next page with it.
    if (left < 0)
      return block.kind === "tableRow" && shown.length > 1 && shown.at(-1)?.kind === "line"
        ? shown.slice(0, -1)
        : shown;
    shown.push(block);
  }
  return shown;
}

/** The first block in view when the page ending at `end` fills the height. */
export function topForEnd(blocks: readonly Block[], end: number, height: number): number {
  let top = end;
  while (top > 0 && blocksInView(blocks.slice(top - 1, end), 0, height).length === end - top + 1) top--;
  return top;
}
