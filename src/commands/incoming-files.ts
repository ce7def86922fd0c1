// The files that a typed command could write from commits. Git overwrites an ignored file at such a path
// without a word, and writes a tracked one without its permissions or whatever a filter takes out.
import { join } from "node:path";
import { revisionsIn, stashNamed } from "../git/affected-paths.js";
import {
  objectsNamed,
  pathsChangedBetween,
  pathsChangedBy,
  pathsDifferingFromIndex,
  pathsMergedFrom,
  peeledTo,
} from "../git/commit-paths.js";
import { readTextIfPresent } from "../git/disk.js";
import { readIndexEntries } from "../git/index-entries.js";
import { startingPoints } from "../git/operation-state.js";
import { emptyTree, type Repo } from "../git/repo.js";
import { readStashFiles } from "../git/stashes.js";
import type { Config } from "../model/config.js";
import { hidesPaths, mayHaveOption, pathspecsOf, type GitCommand } from "../model/git-command.js";
import type { Edit } from "../model/snapshot.js";

const idsIn = (repo: Repo, file: string, pattern: RegExp): string[] =>
  [...(readTextIfPresent(join(repo.gitDir, file)) ?? "").matchAll(pattern)].map(([, id = ""]) => id);

/** The commits that an operation in progress has yet to apply. */
const commitsToDo = (repo: Repo): string[] =>
  ["rebase-merge/git-rebase-todo", "sequencer/todo"].flatMap((file) =>
    idsIn(repo, file, /^\s*\w+ (?:-[cC] )?([0-9a-f]{4,})\b/gm),
  );

function revisionsOf(repo: Repo, config: Config, command: GitCommand): string[] {
  const { name, operands } = command;
  if (name === "pull") return idsIn(repo, "FETCH_HEAD", /^([0-9a-f]+)\t\t/gm);
  if (name === "bisect")
    return [
      ...revisionsIn(repo, config, command),
      "refs/bisect/bad",
      "refs/bisect/new",
      ...idsIn(repo, "BISECT_LOG", /^# \S+: \[([0-9a-f]+)\]/gm),
    ];
  const needsUpstream =
    (name === "merge" || name === "rebase") && operands.length === 0 && startingPoints(repo).length === 0;
  return [...revisionsIn(repo, config, command), ...(needsUpstream ? ["@{upstream}"] : [])];
}

/** Git applies a change to a file under its new name, if that is among the ways that the index differs from the commits. */
async function withRenamed(repo: Repo, edits: Edit[], commits: string[]): Promise<Edit[]> {
  const modified = edits.flatMap(({ path, before, after }) => (before && after ? path : []));
  const mayBeRenamed = [...(await readIndexEntries(repo, modified)).values()].some(
    (entries) => entries.length === 0,
  );
  return mayBeRenamed ? [...edits, ...(await pathsDifferingFromIndex(repo, commits))] : edits;
}

/** The entry need not be in the stash: any commit of that shape will do. */
async function unstashedFiles(repo: Repo, { subcommand }: GitCommand, entry: string): Promise<Edit[]> {
  const [oid] = await peeledTo(repo, "commit", await objectsNamed(repo, [entry]));
  if (!oid) return [];
  const parents = await objectsNamed(repo, [`${oid}^1`, `${oid}^2`, `${oid}^3`]);
  const checkedOut = await pathsDifferingFromIndex(repo, subcommand === "branch" ? parents.slice(0, 1) : []);
  return withRenamed(repo, [...checkedOut, ...(await readStashFiles(repo, { oid, parents }))], [oid]);
}

export async function incomingFiles(repo: Repo, config: Config, command: GitCommand): Promise<Edit[]> {
  const { effects, operands, paths, name } = command;
  const { takesFrom } = effects;
  const stash = stashNamed(command);
  if (stash) return unstashedFiles(repo, command, stash);
  if (!takesFrom) return [];
  const named = await objectsNamed(repo, revisionsOf(repo, config, command));
  if (takesFrom === "trees") {
    const isNarrowed = (name === "restore" || paths !== undefined) && !hidesPaths(command);
    const pathspecs = !isNarrowed ? [] : name === "restore" ? pathspecsOf(command) : paths;
    const orphan = mayHaveOption(command, "orphan") ? [emptyTree(repo)] : [];
    return pathsDifferingFromIndex(repo, [...(await peeledTo(repo, "tree", named)), ...orphan], pathspecs);
  }
  const [commits, starts] = await Promise.all([
    peeledTo(repo, "commit", named),
    objectsNamed(repo, startingPoints(repo)),
  ]);
  const found = [
    pathsDifferingFromIndex(repo, starts),
    pathsChangedBy(repo, ["--no-walk"], commitsToDo(repo)),
  ];
  if (takesFrom === "merge") found.push(...commits.map((commit) => pathsMergedFrom(repo, commit)));
  if (takesFrom === "picks") {
    const revisions = operands
      .map((word) => (word === "-" ? "@{-1}" : word))
      .filter((word) => !/^-|\n/.test(word));
    found.push(pathsChangedBy(repo, ["--no-walk"], revisions));
  }
  if (takesFrom === "range") {
    const fromRoot = mayHaveOption(command, "root");
    found.push(pathsDifferingFromIndex(repo, commits));
    found.push(
      fromRoot
        ? pathsChangedBy(repo, [], ["HEAD", ...commits])
        : pathsChangedBetween(repo, ["HEAD", ...commits, ...starts]),
    );
  }
  const edits = (await Promise.all(found)).flat();
  return takesFrom === "range" ? edits : withRenamed(repo, edits, commits);
}
