import { text } from "../messages/index.js";
import type { Dialog, Notice } from "../model/dialog.js";
import { graphemes, type Field } from "../model/field.js";
import type { Size } from "../model/keys.js";
import { cutLine, gap, lineWidth, paragraph, span, type Line } from "./line.js";
import { cutMiddle, escapeText, widthOf, withoutColours } from "./display-text.js";
import type { Glyphs } from "./theme.js";
import { refLines } from "./ref-lines.js";

type Of<Kind extends Dialog["kind"]> = Extract<Dialog, { kind: Kind }>;

export function noticeLines(
  { tone, command, text: words, refs = [] }: Notice,
  { width, height }: Size,
  glyphs: Glyphs,
): Line[] {
  const marker = tone === "inferred" || tone === "preview" ? [span(` (${text.board[tone]})`, "hint")] : [];
  const typed = command
    ? cutLine([span(" $ ", "faint"), span(command, "strong")], width - lineWidth(marker), glyphs.ellipsis)
    : [];
  const first = [...typed, ...marker];
  const said =
    words === ""
      ? []
      : paragraph(withoutColours(words), width, ...(tone === "error" ? ["error" as const] : []));
  const drawn = refLines(refs, width, glyphs);
  const body = tone === "error" ? [...drawn, ...said] : [...said, ...drawn];
  const upTo = (lines: Line[]): Line[] =>
    lines
      .slice(0, height)
      .map((line, at) =>
        at === height - 1 && lines.length > height
          ? cutLine([...line, span(glyphs.ellipsis, "faint")], width, glyphs.ellipsis)
          : line,
      );
  if (first.length === 0) return upTo(body);
  if (height === 1)
    return [
      lineWidth(first) + 12 < width
        ? cutLine([...first, gap(2), ...(body[0] ?? [])], width, glyphs.ellipsis)
        : first,
    ];
  return upTo([first, ...body]);
}

function questionLines(
  { warning, title, items = [], notes = [] }: Of<"question">,
  { width, height }: Size,
  glyphs: Glyphs,
): Line[] {
  const head = [
    ...(warning ? paragraph(warning, width, "error", "strong") : []),
    ...paragraph(title, width, "strong"),
  ];
  const foot = notes.flatMap((note) => paragraph(note, width, "hint"));
  const room = Math.max(1, height - head.length - foot.length);
  const shown = items.length > room ? items.slice(0, room - 1) : items;
  const list = shown.map((item) => [gap(3), span(cutMiddle(escapeText(item), width - 4, glyphs.ellipsis))]);
  if (shown.length < items.length)
    list.push([gap(3), span(text.board.more(items.length - shown.length), "faint")]);
  return [...head, ...list, ...foot].slice(0, height);
}

function menuLines(
  { title, items, selected, complaint, inline }: Of<"menu">,
  { width, height }: Size,
  glyphs: Glyphs,
): Line[] {
  const inOneLine = items.flatMap(({ key, label }, at) => [
    gap(at > 0 ? 2 : 1),
    span(`${key} `, "key"),
    span(label, ...(at === selected ? ["selected" as const] : [])),
  ]);
  if (inline && lineWidth(inOneLine) <= width) return [...paragraph(title, width, "strong"), inOneLine];
  const labelWidth = Math.max(...items.map((item) => widthOf(item.label)));
  const lines = items.map(({ key, label, command = "", refusal }, at): Line => {
    const line = [
      span(at === selected ? ` ${glyphs.cursor} ` : "   ", "strong"),
      span(key, refusal ? "faint" : "key"),
      gap(2),
      span(label, ...(refusal ? ["faint" as const] : []), ...(at === selected ? ["selected" as const] : [])),
    ];
    const full = [...line, gap(labelWidth - widthOf(label) + 3), span(command, "faint")];
    return lineWidth(full) <= width ? full : line;
  });
  const head = complaint ? paragraph(complaint, width, "hint") : paragraph(title, width, "strong");
  const room = Math.max(1, height - head.length);
  const first = Math.max(0, selected - room + 1);
  return [...head, ...lines.slice(first, first + room)].slice(-height);
}

/** Wraps at the edge, and keeps the caret among the lines shown. */
function fieldLines({ before, after }: Field, { width, height }: Size): Line[] {
  const room = Math.max(1, width - 4);
  const lines: Line[] = [[]];
  let used = 0;
  let caretLine = 0;
  const visible = room * height * 2;
  const typed = graphemes(before.slice(-visible));
  [...typed, ...graphemes(after.slice(0, visible)), "\n"].forEach((grapheme, at) => {
    const shown = grapheme === "\n" ? " " : escapeText(grapheme);
    if (used + widthOf(shown) > room && grapheme !== "\n") {
      lines.push([]);
      used = 0;
    }
    if (at === typed.length) caretLine = lines.length - 1;
    lines.at(-1)?.push(at === typed.length ? span(shown, "selected") : span(shown));
    used += widthOf(shown);
    if (grapheme === "\n") {
      lines.push([]);
      used = 0;
    }
  });
  const first = Math.max(0, caretLine - height + 1);
  return lines
    .slice(0, -1)
    .map((line, at) => [span(at === 0 ? " > " : "   ", "key"), ...line])
    .slice(first, first + height);
}

function promptLines({ title, field, output, hint }: Of<"prompt">, { width, height }: Size): Line[] {
  const head = height > 1 ? paragraph(title, width, "strong").slice(0, Math.min(2, height - 1)) : [];
  const said = output ? paragraph(withoutColours(output), width, "error") : [];
  const left = height - head.length;
  const typed = fieldLines(field, {
    width,
    height: Math.max(1, left - Math.min(said.length, Math.floor(left / 2))),
  });
  const room = left - typed.length;
  return [
    ...(room > 0 ? said.slice(-room) : []),
    ...head,
    ...typed,
    ...(hint ? paragraph(hint, width, "faint").slice(0, room) : []),
  ];
}

export function dialogLines(dialog: Dialog, size: Size, glyphs: Glyphs): Line[] {
  if (dialog.kind === "preview") return noticeLines(dialog.notice, size, glyphs);
  const lines =
    dialog.kind === "question"
      ? questionLines(dialog, size, glyphs)
      : dialog.kind === "menu"
        ? menuLines(dialog, size, glyphs)
        : promptLines(dialog, size);
  return lines.map((line) => cutLine(line, size.width, glyphs.ellipsis));
}
