import type { Catalogue } from "../messages/index.js";
import type { Size } from "../model/keys.js";
import type { Move } from "../model/moves.js";
import { baseName, foldersAbove, type RepoPath } from "../model/path.js";
import type { FilePatch, Moment, Stop } from "../model/timeline.js";
import { displayPath, withoutColours } from "../view/display-text.js";
import { cutLine, fitLine, gap, paragraph, span, type Line } from "../view/line.js";
import { refLines } from "../view/ref-lines.js";
import { nameInSentence } from "../view/sentences.js";
import type { Glyphs } from "../view/theme.js";
import type { Block } from "./page-blocks.js";

/** The room that an entry's time takes. */
const TIME_WIDTH = 11;
/** The moment under the cursor lists all of its files. */
const FILES_SHOWN = 8;
const LEAST_HEIGHT_FOR_PATCH = 10;

export interface LogView {
  moments: readonly Moment[];
  cursor: Stop | undefined;
  patches: readonly FilePatch[];
  /** A sentence about the limits on copies, where one applies. */
  remark?: string;
  today: Date;
}

interface Look extends Size {
  glyphs: Glyphs;
  text: Catalogue;
}

/** A line is made only if it is in view, since a journal can list thousands of files. */
interface Row {
  isCursor: boolean;
  make: () => Line;
}

function headingOf({ time, seen, kept }: Moment, today: Date, { text }: Look): Line {
  const twoDigits = (number: number): string => String(number).padStart(2, "0");
  const day =
    time.toDateString() === today.toDateString()
      ? ""
      : `${twoDigits(time.getMonth() + 1)}-${twoDigits(time.getDate())} `;
  const command = seen?.command ?? kept?.command;
  const inferred = seen?.tone === "inferred" || kept?.outside?.inferred;
  const marks = [kept?.outside && text.outside.elsewhere, kept?.undone && text.undo.undone].filter(Boolean);
  return [
    span(`${day}${time.toTimeString().slice(0, 8)} `, "faint"),
    ...(inferred ? [span(`(${text.board.inferred}) `, "hint")] : []),
    span(command ? `$ ${command}` : seen?.text || (kept?.label ?? ""), "strong"),
    ...(marks.length > 0 ? [span(`  (${marks.join(", ")})`, kept?.undone ? "faint" : "discarded")] : []),
  ];
}

function rowsOf(moment: Moment, { cursor, today }: LogView, look: Look): Row[] {
  const { width, glyphs, text } = look;
  const { seen, kept } = moment;
  const isSelected = cursor?.moment === moment;
  const indent = width < 60 ? 1 : TIME_WIDTH - 1;
  const detail = (make: () => Line, isCursor = false): Row => ({
    isCursor,
    make: () => [gap(indent), ...make()],
  });
  const fileLine = (path: RepoPath, move: Move | undefined): Line => [
    span(` ${displayPath(baseName(path))}  `),
    ...(move
      ? [
          span(text.board.places[move.from][0], move.from),
          span(` ${glyphs.to} `, "arrow"),
          span(text.board.places[move.to][0], move.to),
        ]
      : []),
    span(`${move ? "  " : ""}${displayPath(foldersAbove(path).at(-1) ?? "")}`, "faint"),
  ];
  const { moves = [], movesLeftOut = 0, refs = [] } = seen ?? {};
  const files = kept?.files.slice(0, isSelected ? undefined : FILES_SHOWN) ?? [];
  const leftOut = kept?.files.length ? kept.files.length - files.length : movesLeftOut;
  const fixed = [
    ...(leftOut > 0 ? [[span(` ${text.board.more(leftOut)}`, "faint")]] : []),
    ...(seen ? [] : (kept?.others ?? []).map((words) => [span(` ${words}`)])),
    ...refLines(refs, width - TIME_WIDTH, glyphs, text),
    ...paragraph(withoutColours(seen?.printed ?? ""), width - TIME_WIDTH, "hint"),
    ...(seen?.tone === "error" ? paragraph(withoutColours(seen.text), width - TIME_WIDTH, "error") : []),
  ];
  return [
    { isCursor: isSelected && cursor.path === undefined, make: () => headingOf(moment, today, look) },
    ...files.map((path) =>
      detail(
        () =>
          fileLine(
            path,
            moves.find((move) => move.path === path),
          ),
        isSelected && cursor.path === path,
      ),
    ),
    ...moves
      .filter(({ stash }) => stash ?? files.length === 0)
      .map((move) => detail(() => fileLine(move.path, move))),
    ...fixed.map((line) => detail(() => line)),
  ];
}

function patchLines(patches: readonly FilePatch[], { width, height, glyphs, text }: Look): Line[] {
  const ROLES = { "+": "added", "-": "removed", "@": "hunk" } as const;
  const lines = patches.flatMap(({ path, lines: patch }): Line[] => {
    const title = span(` ${text.outside.timeline.patchTitle(nameInSentence(path))} `, "heading");
    const remark = !patch
      ? text.outside.timeline.notShown
      : patch.length === 0
        ? text.outside.timeline.same
        : undefined;
    return [
      cutLine(
        [span(glyphs.horizontal, "faint"), title, span(glyphs.horizontal.repeat(width), "faint")],
        width,
        "",
      ),
      ...(remark ? [[span(` ${remark}`, "faint")]] : []),
      ...(patch ?? []).slice(0, height).map((line) => {
        const role = line[0] === "+" || line[0] === "-" || line[0] === "@" ? [ROLES[line[0]]] : [];
        return [
          span(
            ` ${line
              .slice(0, 2 * width)
              .replace(/\r$/, "")
              .replaceAll("\t", "    ")}`,
            ...role,
          ),
        ];
      }),
    ];
  });
  return lines.length > height
    ? [...lines.slice(0, height - 1), [span(` ${glyphs.ellipsis}`, "faint")]]
    : lines;
}

/** The timeline, oldest first and scrolled to the cursor, over what Enter would change. */
export function logBlocks(view: LogView, look: Look): Block[] {
  const { moments, patches, remark = "" } = view;
  const { width, height, glyphs, text } = look;
  const top = [
    ...paragraph(text.board.logTitle, width, "heading"),
    ...paragraph(moments.length === 0 ? text.board.emptyLog : "", width, "faint"),
    ...paragraph(remark, width, "hint"),
  ].slice(0, Math.floor(height / 2));
  const rows = moments.flatMap((moment) => rowsOf(moment, view, look));
  const free = height - top.length;
  // The list keeps one height, so that it does not jump as patches come and go.
  const room = Math.min(rows.length, height < LEAST_HEIGHT_FOR_PATCH ? free : Math.ceil(free / 2));
  const at = rows.findIndex(({ isCursor }) => isCursor);
  const first = Math.max(0, Math.min(at - Math.floor((room - 1) / 2), rows.length - room));
  const list = rows.slice(first, first + room).map(({ isCursor, make }) => {
    const line = [span(isCursor ? glyphs.cursor : " "), ...make()];
    return isCursor
      ? fitLine(line, width, glyphs.ellipsis).map((piece) => span(piece.text, "selected"))
      : line;
  });
  const below = free - room > 2 ? patchLines(patches, { ...look, height: free - room }) : [];
  return [...top, ...list, ...below].map((line) => ({
    kind: "line",
    line: cutLine(line, width, glyphs.ellipsis),
  }));
}
