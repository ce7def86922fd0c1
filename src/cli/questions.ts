import { createInterface } from "node:readline";
import type { Catalogue } from "../messages/index.js";
import type { Question } from "../model/dialog-content.js";
import { escapeText } from "../view/display-text.js";

const ITEMS_SHOWN = 20;

export function questionText(text: Catalogue, { warning, title, items = [], notes = [] }: Question): string {
  const more = items.length > ITEMS_SHOWN ? [text.board.more(items.length - ITEMS_SHOWN)] : [];
  return [
    ...(warning ? [warning] : []),
    title,
    ...[...items.slice(0, ITEMS_SHOWN), ...more].map((item) => `  ${item}`),
    ...notes,
  ]
    .map(escapeText)
    .join("\n");
}

/** Asks on the terminal. Anything but y or yes, Ctrl-C and Ctrl-D included, is no. */
export function confirmOnTerminal(text: Catalogue, question: Question): Promise<boolean> {
  process.stderr.write(`${questionText(text, question)}\n`);
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise((resolve) => {
    reader.on("close", () => resolve(false));
    reader.question(`${question.yes}? [y/N] `, (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()));
      reader.close();
    });
  });
}
