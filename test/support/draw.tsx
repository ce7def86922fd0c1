import { stripVTControlCharacters } from "node:util";
import chalk from "chalk";
import { render } from "ink-testing-library";
import { onTestFinished } from "vitest";

// As in the program, the theme alone decides on colour.
chalk.level = 3;

/** Renders into a terminal of this size. The library's own is always 100 columns wide and has no height. */
export function renderAt(element, width = 100, height = 30) {
  const ink = render(<></>);
  onTestFinished(ink.unmount);
  // Ink learns that a frame has been written from the callback of an empty write, which this stream would drop.
  const { write } = ink.stdout;
  ink.stdout.write = (frame, written) => {
    if (frame !== "") write(frame);
    written?.();
  };
  const resize = (columns, rows) => {
    Object.defineProperties(ink.stdout, {
      columns: { value: columns, configurable: true },
      rows: { value: rows, configurable: true },
    });
    ink.stdout.emit("resize");
  };
  resize(width, height);
  ink.frames.length = 0;
  ink.rerender(element);
  return { ...ink, resize, screen: () => stripVTControlCharacters(ink.lastFrame()) };
}

/** What a component draws, as plain text. */
export const draw = (element, width, height) => renderAt(element, width, height).screen();
