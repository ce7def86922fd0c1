import { stripVTControlCharacters } from "node:util";
import { widthOf } from "../view/text.js";

type Transformer = (line: string, index: number) => string;

/**
 * Stands in for Ink's `Output`, by way of scripts/bundling.js. Ink's own parses every line of every frame
 * into a grid of styled characters so that boxes can overlap. Ours never do, so the pieces are just joined.
 */
export default class FrameComposer {
  private readonly rows: { x: number; text: string }[][];

  constructor({ height }: { height: number }) {
    this.rows = Array.from({ length: height }, () => []);
  }

  write(x: number, y: number, text: string, { transformers }: { transformers: Transformer[] }): void {
    text.split("\n").forEach((line, index) => {
      this.rows[y + index]?.push({
        x,
        text: transformers.reduce((done, transform) => transform(done, index), line),
      });
    });
  }

  get(): { output: string; height: number } {
    const lines = this.rows.map((pieces) =>
      pieces.reduce((line, { x, text }) => {
        const used = line === "" ? 0 : widthOf(stripVTControlCharacters(line));
        return line + " ".repeat(Math.max(0, x - used)) + text;
      }, ""),
    );
    return { output: lines.join("\n"), height: lines.length };
  }
}
