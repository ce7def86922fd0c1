import { blocksOf, pairsOf, type TextDiff } from "./diff.js";
import { encodeAscii, endingOf, type Bytes } from "./encoding.js";

/** "apply": the old version with the chosen changes made. "revert": the new one with them taken back. */
export type Way = "apply" | "revert";

/** The file that results from moving only the chosen lines. */
export function partialContent(
  { lines, encoding, mark }: TextDiff,
  chosen: ReadonlySet<number>,
  way: Way,
): Bytes {
  // A replaced line keeps its place among its neighbours, whichever of them are chosen.
  const order = [...lines.keys()];
  for (const block of blocksOf(lines)) {
    pairsOf(block)
      .flat()
      .forEach((line, at) => (order[(block.removed[0] ?? 0) + at] = line));
  }
  const kept = order.flatMap((at) => {
    const line = lines[at];
    const made = chosen.has(at) === (way === "apply");
    return line && (line.kind === "context" || made === (line.kind === "added")) ? line.bytes : [];
  });
  // A last line with no newline needs one once another line follows it.
  const ending =
    lines.map(({ bytes }) => endingOf(bytes, encoding)).findLast(Boolean) ?? encodeAscii("\n", encoding);
  return (
    mark +
    kept
      .map((line, at) => (at === kept.length - 1 || endingOf(line, encoding) ? line : line + ending))
      .join("")
  );
}
