// Which files a command could write from commits: the ones that it names, and those that it passes on its way.
import { unique } from "../model/path.js";
import { parseRawDiff } from "../model/porcelain.js";
import type { Edit } from "../model/snapshot.js";
import { startFolder, type Repo } from "./repo.js";
import { query } from "./run.js";

const asLines = (words: readonly string[]): string => words.map((word) => `${word}\n`).join("");
const idsIn = ({ stdout }: { stdout: Buffer }): string[] =>
  stdout.toString().match(/(?<=^\^?)[0-9a-f]{40,}$/gm) ?? [];

/** The ids of the objects that these words name. A word that names none, such as a path, is passed over. */
export async function objectsNamed(repo: Repo, words: readonly string[]): Promise<string[]> {
  const names = unique(words).filter((word) => word !== "" && !word.includes("\n"));
  // A branch with no upstream makes git stop, and "a...b" names a merge base too, so those are asked for one by one.
  const isAwkward = (word: string): boolean => /@\{[^-]|\.\.\./.test(word);
  const answers = await Promise.all([
    query(startFolder(repo), ["cat-file", "--batch-check=%(objectname)"], {
      input: asLines(names.filter((word) => !isAwkward(word))),
    }),
    ...names
      .filter((word) => isAwkward(word) && !word.startsWith("-"))
      .map((word) => query(repo, ["rev-parse", word, "--"])),
  ]);
  return unique(answers.flatMap(idsIn));
}

export const peeledTo = async (
  repo: Repo,
  type: "tree" | "commit",
  oids: readonly string[],
): Promise<string[]> =>
  objectsNamed(
    repo,
    oids.map((oid) => `${oid}^{${type}}`),
  );

/** How the index differs from each of these trees. The pathspecs are as the user typed them. */
export async function pathsDifferingFromIndex(
  repo: Repo,
  trees: readonly string[],
  pathspecs: readonly string[] = [],
): Promise<Edit[]> {
  const flags = ["--cached", "--raw", "-z", "--no-renames"];
  const results = await Promise.all(
    trees.map((tree) => query(startFolder(repo), ["diff-index", ...flags, tree, "--", ...pathspecs])),
  );
  return results.flatMap(({ stdout }) => parseRawDiff(stdout));
}

/** What the commits that `git rev-list` selects with these arguments change. */
export async function pathsChangedBy(
  repo: Repo,
  flags: readonly string[],
  revisions: readonly string[],
): Promise<Edit[]> {
  const { stdout: input } = await query(repo, ["rev-list", ...flags, "--ignore-missing", "--stdin"], {
    input: asLines(revisions),
  });
  const diff = [
    "diff-tree",
    "--stdin",
    "-r",
    "-m",
    "--root",
    "--raw",
    "-z",
    "--no-renames",
    "--no-commit-id",
  ];
  return parseRawDiff((await query(repo, diff, { input })).stdout);
}

/** What any commit changes that some of these have and others lack. */
export async function pathsChangedBetween(repo: Repo, commits: readonly string[]): Promise<Edit[]> {
  if (unique(commits).length < 2) return [];
  const bases = idsIn(await query(repo, ["merge-base", "--octopus", ...commits]));
  return pathsChangedBy(repo, ["--no-merges"], [...commits, ...bases.map((oid) => `^${oid}`)]);
}

/** What merging this commit brings in. Histories with nothing in common bring in everything. */
export async function pathsMergedFrom(repo: Repo, commit: string): Promise<Edit[]> {
  const merged = await query(repo, [
    "diff-tree",
    "-r",
    "--raw",
    "-z",
    "--no-renames",
    "--merge-base",
    "HEAD",
    commit,
    "--",
  ]);
  return merged.code === 0 ? parseRawDiff(merged.stdout) : pathsDifferingFromIndex(repo, [commit]);
}
