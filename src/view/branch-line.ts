import type { Catalogue } from "../messages/index.js";
import { shortOid, type Snapshot } from "../model/snapshot.js";
import { cutMiddle, escapeText } from "./display-text.js";
import { cutLine, gap, lineWidth, span, type Line } from "./line.js";
import type { Glyphs } from "./theme.js";

/** A branch's name is cut no shorter than this for the sake of the counts. */
const SHORTEST_NAME = 4;

export interface BranchLineOptions {
  width: number;
  glyphs: Glyphs;
  text: Catalogue;
  /** Adds the last commit, where no list of commits shows it. */
  withCommit: boolean;
}

/** The branch and its upstream. The counts of commits ahead and behind outlast both names as the width shrinks. */
export function branchLine(
  { branch, lastCommit }: Pick<Snapshot, "branch" | "lastCommit">,
  { width, glyphs, text, withCommit }: BranchLineOptions,
): Line {
  const distance = [
    ...(branch.ahead > 0 ? [span(` ${glyphs.ahead}${branch.ahead}`, "strong")] : []),
    ...(branch.behind > 0 ? [span(` ${glyphs.behind}${branch.behind}`, "strong")] : []),
    ...(branch.upstreamGone ? [span(` (${text.board.upstreamGone})`, "hint")] : []),
  ];
  const margin = gap(width > 2 ? 1 : 0);
  const room = Math.max(Math.min(SHORTEST_NAME, width), width - lineWidth([margin, ...distance]));
  const name = span(
    cutMiddle(escapeText(branch.name ?? text.board.detached), room, glyphs.ellipsis),
    branch.name ? "branch" : "noBranch",
  );
  const upstream = branch.upstream
    ? [span(` ${glyphs.to} `, "faint"), span(branch.upstream, "upstream")]
    : [];
  const whole = [margin, name, ...upstream, ...distance];
  const line = lineWidth(whole) <= width ? whole : [margin, name, ...distance];
  const [id, ...subject] = branch.oid
    ? [span(shortOid(branch.oid), "commit"), span(` ${lastCommit}`)]
    : [span(text.board.unborn, "faint")];
  const withId = [...line, gap(3), id];
  const fits = withCommit && lineWidth(withId) < width;
  return cutLine(fits ? [...withId, ...subject] : line, width, width > 2 ? glyphs.ellipsis : "");
}
