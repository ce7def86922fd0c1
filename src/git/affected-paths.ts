import { posix } from "node:path";
import { hasUnknownOption, isStashPush, pathspecsOf, type GitCommand } from "../model/git-command.js";
import { pathFromText, splitNul, unique, withoutSlash, type RepoPath } from "../model/path.js";
import { statAt } from "./disk.js";
import { startingPoints } from "./operation-state.js";
import { startFolder, type Repo } from "./repo.js";
import { query, read } from "./run.js";
import type { Origin } from "./evidence.js";
import type { Snapshot } from "../model/snapshot.js";
import { configBoolean, type Config } from "../model/config.js";

/** The paths in the work tree that a command's arguments spell out, whether or not git knows them. */
export function literalPaths(repo: Repo, command: GitCommand): RepoPath[] {
  const top = `${pathFromText(repo.top)}/`;
  const paths = pathspecsOf(command)
    .map(pathFromText)
    .map((spec) =>
      `${spec}/`.startsWith(top)
        ? spec.slice(top.length)
        : spec.startsWith("/")
          ? ".."
          : posix.join(repo.prefix, spec),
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
export async function untrackedAffected(repo: Repo, command: GitCommand): Promise<RepoPath[]> {
  const { takesUntracked, takesIgnored } = command.effects;
  if (!takesUntracked) return [];
  // An option that we do not know may have a value, which would be mistaken for a path.
  const specs = hasUnknownOption(command) ? [] : pathspecsOf(command);
  return listFiles(repo, ["--others", ...(takesIgnored ? [] : ["--exclude-standard"])], specs);
}

/** The trees that a command could check files out from: those it names, and those it implies. */
export async function treesNamed(repo: Repo, command: GitCommand): Promise<string[]> {
  const { name, operands, options, subcommand } = command;
  const stash =
    name === "stash" && !isStashPush(command)
      ? (operands[subcommand === "branch" ? 1 : 0] ?? "0").replace(/^\d+$/, "stash@{$&}")
      : undefined;
  const names = [
    ...operands.flatMap((operand) =>
      operand === "-" ? "@{-1}" : [operand, ...operand.split(/\.{2,3}/), `refs/remotes/origin/${operand}`],
    ),
    ...options.flatMap((option) =>
      option.name === "source" || option.name === "onto" || !option.known
        ? (option.value ?? option.words[0]?.split("=")[1] ?? [])
        : [],
    ),
    ...(stash ? [stash, `${stash}^2`, `${stash}^3`] : []),
    ...startingPoints(repo),
  ];
  const input = unique(names)
    .filter((word) => word !== "" && !/\n|@\{(u|p)/i.test(word))
    .map((word) => `${word}^{tree}\n`)
    .join("");
  const { stdout } = await query(repo, ["cat-file", "--batch-check=%(objectname)"], { input });
  // A branch with no upstream makes git stop, so those names are asked for one by one.
  const relative = [
    ...names.filter((word) => /@\{(u|p)/i.test(word)),
    ...(["merge", "rebase", "pull"].includes(name) ? ["@{upstream}"] : []),
  ];
  const more = await Promise.all(
    relative.map((word) =>
      query(repo, ["rev-parse", "-q", "--verify", "--end-of-options", `${word}^{tree}`]),
    ),
  );
  return unique(
    [stdout, ...more.map((result) => result.stdout)].flatMap(
      (output) => output.toString().match(/^[0-9a-f]{40,}$/gm) ?? [],
    ),
  );
}

/** The files whose edits `git status` has been told not to see. */
export async function filesHiddenFromStatus(repo: Repo, config: Config): Promise<RepoPath[]> {
  const listed = (await read(repo, ["ls-files", "-z", "-v"])).toString("latin1");
  // A sparse checkout marks most of its files, and clears the mark of any that is on disk.
  const marked = configBoolean(config, "core.sparseCheckout") ? /\0[^HMS] ([^\0]+)/g : /\0[^HM] ([^\0]+)/g;
  return [...`\0${listed}`.matchAll(marked)].flatMap(([, path = ""]) => (statAt(repo.top, path) ? path : []));
}

/** Where a command takes content from, which afterwards would look like any other edit. */
export function originOf({ effects, subcommand = "", operands }: GitCommand, { stashes }: Snapshot): Origin {
  const position = /^(?:stash@\{)?(\d+)\}?$/.exec(operands[subcommand === "branch" ? 1 : 0] ?? "0")?.[1];
  return {
    checkedOut: effects.checksOut,
    applied:
      ["pop", "apply", "branch"].includes(subcommand) && position ? stashes[Number(position)] : undefined,
  };
}
