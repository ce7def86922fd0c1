import type { Catalogue } from "../messages/index.js";
import type { Dialog, Notice, OpenPrompt } from "../model/dialog-content.js";
import { graphemes, type Field } from "../model/field.js";
import type { Point, Size } from "../model/keys.js";
import { escapeText, widthOf, withoutColours } from "./display-text.js";
import { paragraph, paragraphHeight, wrapInMargins, type Line } from "./line.js";
import { refLines } from "./ref-lines.js";
import type { Glyphs } from "./theme.js";

/** The room that a field's ">" takes. */
export const FIELD_INDENT = 3;

/** A picker has its title and its field over the list, and a remark under it. */
export const PICKER_FIELD_LINES = 2;
export const PICKER_REMARK_LINES = 2;

/** All of a notice but its command. */
export function noticeBody(notice: Notice, width: number, glyphs: Glyphs, text: Catalogue): Line[] {
  const words = withoutColours(notice.text);
  const refs = refLines(notice.refs ?? [], width, glyphs, text);
  if (notice.tone === "error") return [...refs, ...paragraph(words, width, "error")];
  const printed = paragraph(withoutColours(notice.printed ?? ""), width, "hint");
  return [
    ...(notice.tone === "aside" ? paragraph(words, width, "faint") : paragraph(words, width)),
    ...printed,
    ...refs,
  ];
}

export function noticeHeight(notice: Notice, width: number, glyphs: Glyphs, text: Catalogue): number {
  const hasHeading = notice.command || notice.tone === "inferred" || notice.tone === "preview";
  return (hasHeading ? 1 : 0) + noticeBody(notice, width, glyphs, text).length;
}

/** Wraps at the edge, and keeps the caret among the lines shown. */
function wrapField({ before, after }: Field, { width, height }: Size): { lines: string[]; caret: Point } {
  const room = Math.max(1, width - FIELD_INDENT - 1);
  // A long message is mostly out of view, and splitting it into graphemes would slow every key.
  const inView = room * height * 2;
  const typed = graphemes(before.slice(-inView));
  const lines: string[] = [];
  let [line, used] = ["", 0];
  let caret = { x: 0, y: 0 };
  const endLine = (): void => {
    lines.push(line);
    [line, used] = ["", 0];
  };
  [...typed, ...graphemes(after.slice(0, inView)), "\n"].forEach((grapheme, at) => {
    const shown = grapheme === "\n" ? "" : escapeText(grapheme);
    if (used + widthOf(shown) > room) endLine();
    if (at === typed.length) caret = { x: used, y: lines.length };
    line += shown;
    used += widthOf(shown);
    if (grapheme === "\n") endLine();
  });
  const first = Math.max(0, caret.y - height + 1);
  return { lines: lines.slice(first, first + height), caret: { ...caret, y: caret.y - first } };
}

/** The lines of each part of a prompt that fit, and the caret's place among the field's. */
export function fitPrompt(
  prompt: OpenPrompt,
  { width, height }: Size,
): Record<"output" | "title" | "field" | "hint", string[]> & { caret: Point } {
  const title = wrapInMargins(prompt.title, width).slice(0, Math.max(0, Math.min(2, height - 1)));
  const output = wrapInMargins(withoutColours(prompt.output ?? ""), width);
  const left = height - title.length;
  const { lines: field, caret } = wrapField(prompt.field, {
    width,
    height: Math.max(1, left - Math.min(output.length, Math.floor(left / 2))),
  });
  const shownOutput = output.slice(Math.max(0, output.length - (left - field.length)));
  const hint = wrapInMargins(prompt.hint, width).slice(
    0,
    Math.max(0, left - field.length - shownOutput.length),
  );
  return { output: shownOutput, title, field, hint, caret };
}

/** How many lines a dialog would like, given that it may have up to `room`. */
export function dialogHeight(dialog: Dialog, room: Size, glyphs: Glyphs, text: Catalogue): number {
  const { width } = room;
  switch (dialog.kind) {
    case "preview":
      return noticeHeight(dialog.notice, width, glyphs, text);
    case "question":
      return (
        paragraphHeight(width, dialog.warning, dialog.title, ...(dialog.notes ?? [])) +
        (dialog.items?.length ?? 0)
      );
    case "menu":
      return paragraphHeight(width, dialog.complaint ?? dialog.title) + dialog.items.length;
    case "picker":
      return PICKER_FIELD_LINES + dialog.lines + PICKER_REMARK_LINES;
    case "prompt": {
      const { output, title, field, hint } = fitPrompt(dialog, room);
      return output.length + title.length + field.length + hint.length;
    }
  }
}
