import { text } from "../messages/index.js";
import { conflictSides } from "../model/conflict-sides.js";
import { chosenLines, type DiffPane, type DiffRow } from "../model/diff-selection.js";
import type { TextDiff } from "../model/diff.js";
import type { Size } from "../model/keys.js";
import { SYMLINK_MODE, type Snapshot } from "../model/snapshot.js";
import type { DiffText } from "./diff-text.js";
import { cutLine, gap, lineWidth, paragraph, span, spread, type Line } from "./line.js";
import { cutMiddle, displayPath, escapeText, formatSize, headOf, widthOf } from "./display-text.js";
import type { Glyphs } from "./theme.js";

/** What the lines alone do not show. */
function remarksOn({ edit, body }: DiffPane): string[] {
  const [before, after] = [edit?.before?.mode, edit?.after?.mode];
  const { diff } = text;
  const isText = body.kind === "text";
  return [
    ...(edit?.from === undefined ? [] : [diff.from(displayPath(edit.from))]),
    ...(before && after && before !== after ? [diff.mode(before, after)] : []),
    ...((after ?? before) === SYMLINK_MODE ? [diff.symlink] : []),
    ...(isText && body.encoding !== "utf-8" ? [diff.encodings[body.encoding]] : []),
  ];
}

function titleLine(pane: DiffPane, snapshot: Snapshot, width: number, glyphs: Glyphs): Line {
  const { focus, sides } = pane;
  const names = sides?.map((side) =>
    side === "ours" ? text.diff.ours(conflictSides(snapshot).ours.name) : text.diff.sides[side],
  );
  const comparison = names ? `: ${names.join(` ${glyphs.to} `)}` : "";
  const title = cutMiddle(
    escapeText(pane.title),
    Math.max(8, width - 2 - widthOf(comparison)),
    glyphs.ellipsis,
  );
  const left = [
    gap(1),
    span(title, "strong"),
    span(comparison),
    ...remarksOn(pane).map((remark) => span(`  (${remark})`, "hint")),
  ];
  const place =
    focus && focus.hunks.length > 0
      ? [span(` ${text.diff.hunk(focus.hunk + 1, focus.hunks.length)} `, "faint")]
      : [];
  return spread(left, lineWidth([...left, ...place]) <= width ? place : [], width, glyphs.ellipsis);
}

function skipCells(line: Line, cells: number): Line {
  let left = cells;
  return line.map((piece) => {
    const skipped = headOf(piece.text, left);
    left = skipped === piece.text ? left - widthOf(skipped) : 0;
    return { ...piece, text: piece.text.slice(skipped.length) };
  });
}

function textRows(
  pane: DiffPane,
  diff: TextDiff,
  styled: DiffText,
  { width, height }: Size,
  glyphs: Glyphs,
): Line[] {
  const chosen = new Set(pane.focus ? chosenLines(pane.focus) : []);
  const last = pane.rows.at(-1);
  const digits = last && "line" in last ? `${Math.max(last.oldNumber, last.newNumber)}`.length : 1;
  const draw = (row: DiffRow): Line => {
    if ("heading" in row) return [gap(1), span(row.heading, "hunk")];
    const kind = diff.lines[row.line]?.kind ?? "context";
    const numbers = [kind === "added" ? "" : row.oldNumber, kind === "removed" ? "" : row.newNumber];
    const shown = width < 60 ? [numbers[1] || numbers[0]] : numbers;
    const picked = chosen.has(row.line);
    const ending = styled.oddEnding(row.line);
    return [
      span(picked ? glyphs.picked : " ", "key"),
      span(shown.map((number) => `${number}`.padStart(digits)).join(" "), picked ? "selected" : "faint"),
      kind === "context" ? gap(3) : span(kind === "added" ? " + " : " - ", kind, "strong"),
      ...skipCells(styled.lineAt(row.line), pane.left),
      ...(ending ? [span(`  (${ending === "none" ? text.diff.noNewline : ending})`, "faint")] : []),
    ];
  };
  return pane.rows
    .slice(pane.top, pane.top + height)
    .map((row) => cutLine(draw(row), width, glyphs.ellipsis));
}

/** Everything but a text diff is a few plain lines. */
function summaryOf({ body, edit, sides }: DiffPane, glyphs: Glyphs): string[] {
  const { diff } = text;
  const fromTo = (ends: (string | undefined)[]): string =>
    ends.map((end) => end ?? diff.sides.nothing).join(` ${glyphs.to} `);
  switch (body.kind) {
    case "error":
      return [body.message];
    case "text":
      return [
        sides?.[0] === "ours"
          ? diff.sameAsOurs
          : edit?.before && edit.after
            ? diff.sameContent
            : diff.emptyFile,
      ];
    case "binary":
    case "lfs":
      return [
        diff[body.kind](
          fromTo(body.sizes.map((size) => (size === undefined ? undefined : formatSize(size)))),
        ),
      ];
    case "too-large":
      return [diff.tooLarge(formatSize(body.size))];
    case "submodule":
      return body.commits[0] === body.commits[1]
        ? [diff.submoduleInside]
        : [diff.submodule(fromTo(body.commits)), ...body.log];
    case "files":
      return body.files.map(({ letter, path }) => `${letter} ${displayPath(path)}`);
  }
}

export function diffLines(
  pane: DiffPane,
  styled: DiffText | undefined,
  snapshot: Snapshot,
  size: Size,
  glyphs: Glyphs,
): Line[] {
  const room = { ...size, height: size.height - 1 };
  const { body, top } = pane;
  const content =
    body.kind === "text" && styled && pane.rows.length > 0
      ? textRows(pane, body, styled, room, glyphs)
      : summaryOf(
          body.kind === "files"
            ? { ...pane, body: { ...body, files: body.files.slice(top, top + room.height) } }
            : pane,
          glyphs,
        ).flatMap((line) => paragraph(line, size.width));
  return [titleLine(pane, snapshot, size.width, glyphs), ...content].slice(0, size.height);
}
