import { posix } from "node:path";
import { hidesPaths, pathspecsOf, type GitCommand } from "../model/git-command.js";
import { pathFromText, splitNul, withoutSlash, type RepoPath } from "../model/path.js";
import { fromTop } from "./absolute-paths.js";
import { objectsNamed, peeledTo } from "./commit-paths.js";
import { statAt } from "./disk.js";
import { readIndexEntries } from "./index-entries.js";
import { startingPoints } from "./operation-state.js";
import { startFolder, type Repo } from "./repo.js";
import { query, read } from "./run.js";
import type { Origin } from "./evidence.js";
import type { Snapshot } from "../model/snapshot.js";
import { configBoolean, type Config } from "../model/config.js";

/** The paths in the work tree that a command's arguments spell out, whether or not git knows them. */
export function literalPaths(repo: Repo, command: GitCommand): RepoPath[] {
  const paths = pathspecsOf(command).map((spec) =>
    spec.startsWith("/")
      ? pathFromText(fromTop(repo, spec) ?? "..")
      : posix.join(repo.prefix, pathFromText(spec)),
  );
  const named = paths.map((path) => withoutSlash(posix.normalize(path)));
  const into =
    command.name === "mv"
      ? named.slice(0, -1).map((source) => posix.join(named.at(-1) ?? "", posix.basename(source)))
      : [];
  return [...named, ...into].filter((path) => path !== "." && !/^\.\.(\/|$)|(^|\/)\.git(\/|$)/.test(path));
}

/** `git ls-files` with these flags, as typed in the user's folder, but giving paths from the top. */
export async function listFiles(
  repo: Repo,
  flags: string[],
  pathspecs: readonly string[],
  firstOnly = false,
): Promise<RepoPath[]> {
  const { stdout } = await query(startFolder(repo), [
    "ls-files",
    "-z",
    "--full-name",
    ...flags,
    "--",
    ...(pathspecs.length > 0 ? pathspecs : [":/"]),
  ]);
  return splitNul(firstOnly ? stdout.subarray(0, stdout.indexOf(0) + 1) : stdout);
}

/** The untracked and ignored files that a command can take. A nested repository ends in "/". */
export async function untrackedAffected(
  repo: Repo,
  command: GitCommand,
  flags: string[] = [],
): Promise<RepoPath[]> {
  const { takesUntracked, takesIgnored } = command.effects;
  if (!takesUntracked) return [];
  const specs = hidesPaths(command) ? [] : pathspecsOf(command);
  return listFiles(repo, ["--others", ...flags, ...(takesIgnored ? [] : ["--exclude-standard"])], specs);
}

/** The stash entry that a command applies, as git would be asked for it. */
export const stashNamed = (command: GitCommand): string | undefined =>
  command.name === "stash" && ["pop", "apply", "branch"].includes(command.subcommand ?? "")
    ? (command.operands[command.subcommand === "branch" ? 1 : 0] ?? "0").replace(/^\d+$/, "stash@{$&}")
    : undefined;

/** Every word of a command that could name a revision, and the revisions that it implies. */
export function revisionsIn(repo: Repo, config: Config, command: GitCommand): string[] {
  const remotes = [...config.keys()].flatMap((key) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []);
  const stash = stashNamed(command);
  const spellings = (word: string): string[] =>
    word === "-"
      ? ["@{-1}"]
      : [word, ...word.split(/\.{2,3}/), ...remotes.map((remote) => `refs/remotes/${remote}/${word}`)];
  const values = command.options.flatMap(({ name, kind, value, words }) =>
    name === "source" || name === "onto" || kind === "unknown"
      ? (value ?? words[0]?.split("=")[1] ?? [])
      : [],
  );
  return [
    ...[...command.operands, ...values].flatMap(spellings),
    ...(stash ? [stash, `${stash}^2`, `${stash}^3`] : []),
    ...startingPoints(repo),
  ];
}

/** The trees that a command could check files out from. */
export const treesNamed = async (repo: Repo, config: Config, command: GitCommand): Promise<string[]> =>
  peeledTo(repo, "tree", await objectsNamed(repo, revisionsIn(repo, config, command)));

/** The files whose edits `git status` has been told not to see. */
export async function filesHiddenFromStatus(repo: Repo, config: Config): Promise<RepoPath[]> {
  const listed = (await read(repo, ["ls-files", "-z", "-v"])).toString("latin1");
  // A sparse checkout marks most of its files, and clears the mark of any that is on disk.
  const marked = configBoolean(config, "core.sparseCheckout") ? /\0[^HMS] ([^\0]+)/g : /\0[^HM] ([^\0]+)/g;
  return [...`\0${listed}`.matchAll(marked)].flatMap(([, path = ""]) => (statAt(repo.top, path) ? path : []));
}

/** Those of them that are marked assume-unchanged and have been edited. A reset overwrites these. */
export async function assumedUnchangedEdits(repo: Repo, config: Config): Promise<RepoPath[]> {
  const marked = [...(await readIndexEntries(repo, await filesHiddenFromStatus(repo, config)))].filter(
    ([path, [entry]]) => entry?.assumeUnchanged && !entry.skipWorktree && statAt(repo.top, path)?.isFile(),
  );
  const inOctal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  const input = marked.map(([path]) => `"${path.replace(/\W/g, inOctal)}"\n`).join("");
  const oids = (await query(repo, ["hash-object", "--stdin-paths"], { input })).stdout.toString().split("\n");
  return marked.flatMap(([path, [entry]], at) => (entry?.oid === oids[at] ? [] : path));
}

/** Where a command takes content from, which afterwards would look like any other edit. */
export function originOf(
  { name, effects, subcommand = "", operands }: GitCommand,
  { stashes }: Snapshot,
): Origin {
  const position = /^(?:stash@\{)?(\d+)\}?$/.exec(operands[subcommand === "branch" ? 1 : 0] ?? "0")?.[1];
  return {
    checkedOut: effects.checksOut,
    // Going to a child of HEAD looks like a commit, but the edits that it overwrites are in none.
    committed: effects.destroys && ["reset", "checkout", "switch"].includes(name) ? false : undefined,
    applied:
      ["pop", "apply", "branch"].includes(subcommand) && position ? stashes[Number(position)] : undefined,
  };
}
