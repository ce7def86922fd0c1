// Finds the commit that a staged fix probably belongs to.
import { blocksOf, type DiffLine } from "../model/diff.js";
import { isUtf16 } from "../model/encoding.js";
import type { Commit } from "../model/history.js";
import { isUtf8Path, pathText } from "../model/path.js";
import type { Change } from "../model/snapshot.js";
import { readUnconvertedDiff } from "./read-diffs.js";
import type { Repo } from "./repo.js";
import { readLine } from "./run.js";

/** More staged files than this are no small fix, and the key that waits for the answer must stay quick. */
const MOST_FILES = 12;

export interface Blamed {
  oid: string;
  /** What it was the last to change: all the lines that are replaced, some of them, or only lines beside added ones. */
  touched: "all" | "some" | "beside";
}

/** The numbers, in the last commit's version, of the lines that are replaced and of those around each addition. */
function linesConcerned(lines: readonly DiffLine[]): { replaced: number[]; beside: number[] } {
  let number = 0;
  const numbers = lines.map(({ kind }) => (kind === "added" ? 0 : ++number));
  const blocks = blocksOf(lines);
  const around = blocks.flatMap(({ removed, added }) =>
    removed.length > 0 ? [] : [(added[0] ?? 0) - 1, (added.at(-1) ?? 0) + 1],
  );
  const numbered = (places: number[]): number[] => places.flatMap((at) => numbers[at] ?? []);
  return { replaced: numbered(blocks.flatMap(({ removed }) => removed)), beside: numbered(around) };
}

async function blameChange(
  repo: Repo,
  change: Change,
  boundaries: string[],
): Promise<{ replaced: string[]; beside: string[] }> {
  const path = change.from ?? change.path;
  const diff = change.before && isUtf8Path(path) ? await readUnconvertedDiff(repo, change, false) : undefined;
  if (diff?.kind !== "text" || isUtf16(diff.encoding))
    return { replaced: change.before ? [""] : [], beside: [] };
  const flags = ["--porcelain", "--no-textconv", "--no-ignore-revs-file"];
  const blame = await readLine(repo, ["blame", ...flags, "HEAD", ...boundaries, "--", pathText(path)]);
  const headers = (blame ?? "").split("\n").map((line) => /^([0-9a-f]{40,}) \d+ (\d+)/.exec(line));
  const byLine = new Map(headers.flatMap((found) => (found ? [[Number(found[2]), found[1]] as const] : [])));
  const { replaced, beside } = linesConcerned(diff.lines);
  const commitsOf = (numbers: number[]): string[] => numbers.map((number) => byLine.get(number) ?? "");
  return { replaced: commitsOf(replaced), beside: commitsOf(beside) };
}

/** The newest of the unpushed `commits` that was the last to change the lines that `staged` changes again. */
export async function blameStaged(
  repo: Repo,
  staged: readonly Change[],
  commits: readonly Commit[],
): Promise<Blamed | undefined> {
  const unpushed = commits.filter(({ pushed }) => !pushed);
  if (unpushed.length === 0 || staged.length > MOST_FILES) return undefined;
  const boundaries = unpushed
    .flatMap(({ parents }) => parents)
    .flatMap((parent) => (unpushed.some(({ oid }) => oid === parent) ? [] : `^${parent}`));
  const found = await Promise.all(staged.map((change) => blameChange(repo, change, boundaries)));
  const newestOf = (oids: string[]): string | undefined =>
    unpushed.find(({ oid }) => oids.includes(oid))?.oid;
  const replaced = found.flatMap((each) => each.replaced);
  const oid = newestOf(replaced);
  if (oid) return { oid, touched: replaced.every((each) => each === oid) ? "all" : "some" };
  const neighbour = newestOf(found.flatMap(({ beside }) => beside));
  return neighbour ? { oid: neighbour, touched: "beside" } : undefined;
}
