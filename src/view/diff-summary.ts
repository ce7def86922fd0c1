import type { Catalogue } from "../messages/index.js";
import { conflictSides } from "../model/conflict-sides.js";
import type { LoadedDiff, Versions } from "../model/diff-selection.js";
import { SYMLINK_MODE, type Snapshot } from "../model/snapshot.js";
import { displayPath, formatSize } from "./display-text.js";
import type { Glyphs } from "./theme.js";

const fileLine = ({ letter, path }: { letter: string; path: string }): string =>
  `${letter} ${displayPath(path)}`;

/** Which two versions a diff compares. */
export function comparisonOf(
  { sides }: LoadedDiff,
  snapshot: Snapshot,
  glyphs: Glyphs,
  text: Catalogue,
): string | undefined {
  const nameOf = (side: NonNullable<typeof sides>[number]): string =>
    side === "ours" ? text.diff.ours(conflictSides(snapshot).ours.name) : text.diff.sides[side];
  return sides?.map(nameOf).join(` ${glyphs.to} `);
}

/** What the lines alone do not show. */
export function remarksOn({ edit, body }: LoadedDiff, { diff }: Catalogue): string[] {
  const [before, after] = [edit?.before?.mode, edit?.after?.mode];
  return [
    ...(body.kind === "text" && body.converter ? [diff.converted.remark] : []),
    ...(edit?.from === undefined ? [] : [diff.from(displayPath(edit.from))]),
    ...(before && after && before !== after ? [diff.mode(before, after)] : []),
    ...((after ?? before) === SYMLINK_MODE ? [diff.symlink] : []),
    ...(body.kind === "text" && body.encoding !== "utf-8" ? [diff.encodings[body.encoding]] : []),
  ];
}

/** The few plain lines that stand for a diff with no changed text. */
export function summaryOf(
  { body, edit, sides, path }: LoadedDiff,
  glyphs: Glyphs,
  text: Catalogue,
): string[] {
  const { diff } = text;
  const fromTo = (ends: (string | undefined)[]): string =>
    ends.map((end) => end ?? diff.sides.nothing).join(` ${glyphs.to} `);
  switch (body.kind) {
    case "error":
      return [body.wording(text)];
    case "repository":
    case "ignored":
      return [text.board.about[body.kind](displayPath(path))];
    case "text":
      if (body.converter) return [diff.converted.same];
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
      return body.files.map(fileLine);
    case "commit": {
      const { files, isMerge } = body;
      return [
        ...(isMerge ? [text.history.againstFirstParent] : files.length === 0 ? [text.history.noFiles] : []),
        ...files.map(fileLine),
      ];
    }
  }
}

/** The names of the three versions, longest form first. That says if it is absent, or the same as the one before. */
export const versionNames = ({ present, texts }: Versions, text: Catalogue): string[][] =>
  (["commit", "index", "disk"] as const).map((side, at) => {
    const name = text.diff.sides[side];
    const isSame = at > 0 && present[at - 1] && !texts?.[at - 1];
    const state = !present[at] ? text.learn.versions.none : isSame && text.diff.same;
    return state ? [`${name} (${state})`, name] : [name];
  });
