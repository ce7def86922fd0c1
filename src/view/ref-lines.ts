import type { Catalogue } from "../messages/index.js";
import { isNoId, shortRef, type CommitGraph, type Fates, type RefChange } from "../model/ref-changes.js";
import { shortOid } from "../model/snapshot.js";
import { cutLine, gap, lineWidth, paragraph, span, type Line } from "./line.js";
import type { Glyphs } from "./theme.js";

const REFS_LISTED = 30;

function verdictOn({ flag, branches, reason, gained, lost, fates }: RefChange, text: Catalogue): string {
  const words = text.preview.refs;
  if (branches) return words.switched;
  if (flag === "!") return words.rejected(reason);
  if (fates) {
    const said = (Object.keys(fates) as (keyof Fates)[]).flatMap((fate) =>
      fates[fate] > 0 ? words.fates[fate](fates[fate]) : [],
    );
    return said.join(", ");
  }
  if (flag === "+") return words.forced(gained?.count ?? 0, lost?.count ?? 0);
  return flag === " " ? words.forward(gained?.count) : words.flags[flag];
}

function graphLines(graph: CommitGraph | undefined, role: "added" | "removed", text: Catalogue): Line[] {
  if (!graph?.lines.length) return [];
  const sign = span(role === "added" ? "   + " : "   - ", role, "strong");
  const left = graph.count - graph.lines.filter((line) => /^[|\\/ ]*\*/.test(line)).length;
  return [
    ...graph.lines.map((line) => [sign, span(line, role)]),
    ...(left > 0 ? [[sign, span(text.board.more(left), "faint")]] : []),
  ];
}

/** Each ref that moved, old to new, over the commits that it gained and lost. */
export function refLines(
  changes: readonly RefChange[],
  width: number,
  glyphs: Glyphs,
  text: Catalogue,
): Line[] {
  const lines = changes.slice(0, REFS_LISTED).flatMap((change): Line[] => {
    const { ref, remote, flag, branches, fates } = change;
    const ends = [change.old, change.new].map(
      (oid, at) => branches?.[at] ?? (isNoId(oid) ? text.preview.refs.none : shortOid(oid)),
    );
    const name = remote === undefined ? shortRef(ref) : text.preview.refs.onRemote(shortRef(ref));
    const arrow = span(` ${flag === "!" ? glyphs.gone : glyphs.to} `, flag === "!" ? "error" : "arrow");
    const head = [
      gap(1),
      span(name, "branch"),
      gap(2),
      span(ends[0] ?? "", "commit"),
      arrow,
      span(ends[1] ?? "", "commit"),
    ];
    const alarms = fates ? fates.lost > 0 : flag === "!" || flag === "+";
    const roles = alarms ? (["error", "strong"] as const) : [];
    const whole = [...head, gap(2), span(verdictOn(change, text), ...roles)];
    const heading =
      lineWidth(whole) <= width
        ? [whole]
        : [head, ...paragraph(verdictOn(change, text), width - 2, ...roles).map((line) => [gap(2), ...line])];
    return [
      ...heading,
      ...graphLines(change.gained, "added", text),
      // The old versions of commits that were rewritten would only repeat the lines above.
      ...graphLines(
        flag === "!" || (fates && fates.replayed + fates.amended + fates.folded === change.lost?.count)
          ? undefined
          : change.lost,
        "removed",
        text,
      ),
    ];
  });
  if (changes.length > REFS_LISTED)
    lines.push([gap(1), span(text.board.more(changes.length - REFS_LISTED), "faint")]);
  return lines.map((line) => cutLine(line, width, glyphs.ellipsis));
}
