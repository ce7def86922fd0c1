import { blocksOf, type DiffLine, type TextDiff } from "../model/diff.js";

/** One line of one version of the file. */
export interface DiffCell {
  /** Which of the diffs on show it comes from, and its index among that diff's lines. */
  source: number;
  line: number;
  kind: DiffLine["kind"];
  /** Its numbers in the old and the new version, as far as this cell shows them. */
  numbers: (number | undefined)[];
}

/** The cells that stand side by side. A version that lacks the line has none. */
export type CellRow = (DiffCell | undefined)[];

export const isChanged = (row: CellRow): boolean => row.some((cell) => cell && cell.kind !== "context");

/** The whole file in one column, with each removed line above those that replace it. */
export function unifiedRows({ lines }: TextDiff, source = 0): [DiffCell][] {
  let [oldNumber, newNumber] = [0, 0];
  return lines.map(({ kind }, line) => [
    {
      source,
      line,
      kind,
      numbers: [kind === "added" ? undefined : ++oldNumber, kind === "removed" ? undefined : ++newNumber],
    },
  ]);
}

/** The whole file in two columns, with each removed line beside the one that replaces it. */
export function sideBySideRows(diff: TextDiff, source = 0): CellRow[] {
  const cells = unifiedRows(diff, source).map(([cell]) => cell);
  const side = (line: number | undefined, which: 0 | 1): DiffCell | undefined => {
    const cell = cells[line ?? -1];
    return cell && { ...cell, numbers: [cell.numbers[which]] };
  };
  const blocks = new Map(blocksOf(diff.lines).map((block) => [block.removed[0] ?? block.added[0], block]));
  return cells.flatMap(({ kind, line }): CellRow[] => {
    if (kind === "context") return [[side(line, 0), side(line, 1)]];
    const { removed = [], added = [] } = blocks.get(line) ?? {};
    return Array.from({ length: Math.max(removed.length, added.length) }, (_, at) => [
      side(removed[at], 0),
      side(added[at], 1),
    ]);
  });
}

const unchanged = (cell: DiffCell | undefined): DiffCell | undefined => cell && { ...cell, kind: "context" };

/**
 * The last commit, the staging area and the file, in three columns. `staged` is source 0 and `unstaged` source 1;
 * they are joined on the staging area's lines, which both have. Where one is missing, its two sides are the same.
 */
export function threeVersionRows(staged: TextDiff | undefined, unstaged: TextDiff | undefined): CellRow[] {
  const [first, second] = [staged && sideBySideRows(staged, 0), unstaged && sideBySideRows(unstaged, 1)];
  if (!first) return (second ?? []).map(([index, disk]) => [unchanged(index), index, disk]);
  if (!second) return first.map(([commit, index]) => [commit, index, unchanged(index)]);
  const rows: CellRow[] = [];
  for (let [a, b] = [0, 0]; a < first.length || b < second.length;) {
    const [[commit, added] = [], [kept, disk] = []] = [first[a], second[b]];
    const [onlyInCommit, onlyOnDisk] = [commit && !added, disk && !kept];
    if (onlyInCommit || onlyOnDisk) {
      rows.push([onlyInCommit ? commit : undefined, undefined, onlyOnDisk ? disk : undefined]);
      [a, b] = [a + (onlyInCommit ? 1 : 0), b + (onlyOnDisk ? 1 : 0)];
    } else {
      rows.push([commit, added?.kind === "added" ? added : kept, disk]);
      [a, b] = [a + 1, b + 1];
    }
  }
  return rows;
}
