import { blockerAbove, filesUnder, isRepositoryAt, statAt } from "../git/disk.js";
import { gitFoldersInWorkTree, inGitFolder } from "../git/git-folders.js";
import { spawnProgram } from "../git/spawn.js";
import { literalPaths, originOf, untrackedAffected, treesNamed } from "../git/affected-paths.js";
import { readRefChanges, transfersIn } from "../git/read-ref-changes.js";
import { readRefs } from "../git/ref-values.js";
import { startFolder, type Repo } from "../git/repo.js";
import { waitForIndex, write, type GitResult } from "../git/run.js";
import { untrackedInTheWayOf } from "../git/status.js";
import type { Config } from "../model/config.js";
import { Failure } from "../model/failure.js";
import {
  displayCommand,
  hasUnknownOption,
  hasOption,
  isInteractive,
  mayHaveOption,
  pathspecsOf,
  type GitCommand,
} from "../model/git-command.js";
import { isFolder, unique, type RepoPath } from "../model/path.js";
import type { RefChange } from "../model/ref-changes.js";
import type { Snapshot } from "../model/snapshot.js";
import { everythingResettable, everythingTracked, type Scope } from "../undo/scope.js";
import { displayPath } from "../view/display-text.js";
import type { Plan, PlanContext } from "./plan.js";
import { readStashFiles } from "../git/stashes.js";

/** A folder takes its untracked files along, so each file's possible new path is in the scope too. */
function bothEndsOfMove(repo: Repo, named: RepoPath[], command: GitCommand): RepoPath[] {
  const sources = named.slice(0, pathspecsOf(command).length - 1);
  return sources.flatMap((source) => {
    const files =
      statAt(repo.top, source)?.isDirectory() && !isRepositoryAt(repo.top, source)
        ? filesUnder(repo.top, source)
        : [source];
    const destinations = named
      .slice(sources.length)
      .filter((path) => !statAt(repo.top, path)?.isDirectory() && !blockerAbove(repo.top, path));
    return files.flatMap((file) => [
      file,
      ...destinations.map((destination) => destination + file.slice(source.length)),
    ]);
  });
}

/** Git would stage, stash or delete its own folder like any other, if that is in the work tree. */
async function refuseToTakeGitFolder(repo: Repo, command: GitCommand): Promise<void> {
  const [folder] = gitFoldersInWorkTree(repo);
  const { name } = command;
  const keepsToTrackedFiles = name === "add" && hasOption(command, "update");
  const keepsOutOfFolders =
    name === "clean" && !mayHaveOption(command, "d", "d") && pathspecsOf(command).length === 0;
  if (!folder || keepsToTrackedFiles || keepsOutOfFolders) return;
  if ((await untrackedAffected(repo, command)).some(inGitFolder(repo)))
    throw new Failure((text) => text.actions.takesGitFolder(displayPath(folder)));
}

/** We cannot know exactly what a typed command will do, so this is everything that it could lose. */
async function scopeOf(
  repo: Repo,
  config: Config,
  snapshot: Snapshot,
  command: GitCommand,
): Promise<Scope | undefined> {
  const { name, effects } = command;
  if (effects.onlyPrints || name === "push") return undefined;
  await refuseToTakeGitFolder(repo, command);
  const tracked = everythingTracked(snapshot);
  const scope: Scope = {
    index: tracked.index,
    stashes: effects.dropsStashes ? snapshot.stashes : [],
    history: true,
    cleanFiles: true,
  };
  if (!effects.writesFiles && name !== "clean") return scope;

  const [untracked, inTheWay, resettable] = await Promise.all([
    untrackedAffected(repo, command),
    treesNamed(repo, command).then((trees) => untrackedInTheWayOf(repo, trees)),
    everythingResettable(repo, config, snapshot),
  ]);
  // Only a second --force lets clean remove a nested repository.
  const takesRepositories =
    name === "clean" &&
    command.options.filter((option) => option.name === "force" || !option.known).length > 1;
  const others = untracked.flatMap((path): RepoPath[] =>
    !isFolder(path) ? [path] : takesRepositories ? filesUnder(repo.top, path) : [],
  );
  if (name === "clean") return { files: others };
  const moved = name === "mv" ? bothEndsOfMove(repo, literalPaths(repo, command), command) : [];
  const { applied } = originOf(command, snapshot);
  const unpacked = applied ? (await readStashFiles(repo, applied)).map(({ path }) => path) : [];
  const files = unique([...resettable.files, ...others, ...inTheWay, ...moved, ...unpacked]);
  return { ...scope, files, index: unique([...tracked.index, ...files]) };
}

/** Where git's output goes: the terminal as it is, standard error so that standard output is ours, or nowhere yet. */
export type Output = "terminal" | "stderr" | "captured";

export const needsTerminal = (command: GitCommand): boolean =>
  !command.effects.quiet || hasUnknownOption(command);

async function runTyped(
  repo: Repo,
  command: GitCommand,
  output: Output,
  keepErrors: boolean,
): Promise<GitResult> {
  const site = { ...repo, ...startFolder(repo) };
  if (output === "captured") return write(site, [command.name, ...command.typed]);
  await waitForIndex(repo);
  // Rejections are only in the report, and git shows progress on a pipe only if asked to.
  const watched =
    command.effects.usesNetwork || (keepErrors && command.effects.previewable && !isInteractive(command));
  const progress =
    command.effects.usesNetwork && process.stderr.isTTY && !hasOption(command, "quiet", "h", "help")
      ? ["--progress"]
      : [];
  return spawnProgram(
    site,
    "git",
    [command.name, ...progress, ...command.typed],
    ["inherit", output === "stderr" ? 2 : "inherit", watched ? "pipe" : "inherit"],
  );
}

/** A plan that runs git exactly as typed. With `keepErrors`, a screen will cover git's errors, so they are kept. */
export function planGitCommand(
  { repo, config }: PlanContext,
  command: GitCommand,
  output: Output,
  { keepErrors = false } = {},
): Plan {
  let refs: RefChange[] = [];
  return {
    command: displayCommand(command),
    typed: command,
    assess: async (snapshot) => ({
      scope: await scopeOf(repo, config, snapshot, command),
      origin: originOf(command, snapshot),
    }),
    onTerminal: output !== "captured",
    async run(target) {
      const before = await readRefs(target);
      const result = await runTyped(target, command, output, keepErrors);
      refs = await readRefChanges(target, before, transfersIn(target, command.name, result.stderr, before));
      return result;
    },
    movedRefs: () => refs,
  };
}
