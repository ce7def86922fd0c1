import { text } from "../messages/index.js";
import { shortOid, type Snapshot } from "../model/snapshot.js";
import { cutLine, gap, lineWidth, span, spread, type Line } from "./line.js";
import { cutMiddle, escapeText } from "./display-text.js";
import type { Glyphs } from "./theme.js";

/** Branch, upstream and last commit. As the width shrinks, the branch is the last to go. */
export function headerLine(
  { branch, lastCommit }: Snapshot,
  width: number,
  glyphs: Glyphs,
  corner: Line = [],
  note: Line = [],
): Line {
  const label = branch.name ?? text.board.detached;
  const name = span(
    cutMiddle(escapeText(label), Math.max(1, width - 2), glyphs.ellipsis),
    branch.name ? "branch" : "noBranch",
  );
  const distance = [
    ...(branch.ahead > 0 ? [span(` ${glyphs.ahead}${branch.ahead}`, "strong")] : []),
    ...(branch.behind > 0 ? [span(` ${glyphs.behind}${branch.behind}`, "strong")] : []),
    ...(branch.upstreamGone ? [span(` (${text.board.upstreamGone})`, "hint")] : []),
  ];
  const upstream = branch.upstream ? [gap(2), span(branch.upstream, "upstream")] : [];
  const commit = branch.oid
    ? [gap(3), span(shortOid(branch.oid), "commit"), span(` ${lastCommit}`)]
    : [gap(3), span(text.board.unborn, "faint")];
  const start = [gap(width > 2 ? 1 : 0), name];
  const fits = (line: Line): boolean => lineWidth(line) + lineWidth(corner) <= width;
  const left = [...start, ...(fits([...start, ...upstream, ...distance]) ? upstream : []), ...distance];
  if (!fits(left)) return cutLine(left, width, glyphs.ellipsis);
  // A note matters more than the last commit, and than the corner if only one of them fits.
  const end = fits([...left, ...note])
    ? [...note, ...corner]
    : lineWidth([...left, ...note]) <= width
      ? note
      : corner;
  const roomy = lineWidth([...left, ...commit.slice(0, 2), ...end]) < width;
  return spread(roomy ? [...left, ...commit] : left, end, width, glyphs.ellipsis);
}
