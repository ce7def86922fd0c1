// All that a git command could change, from its row in the table and the repository as it is.
import { join } from "node:path";
import {
  assumedUnchangedEdits,
  listFiles,
  literalPaths,
  originOf,
  untrackedAffected,
} from "../git/affected-paths.js";
import { objectsNamed, pathsChangedBy } from "../git/commit-paths.js";
import { isRepositoryAt, readTextIfPresent, statAt } from "../git/disk.js";
import { gitFoldersInWorkTree, inGitFolder } from "../git/git-folders.js";
import { rebaseAutostashes } from "../git/marker-refs.js";
import type { Repo } from "../git/repo.js";
import { shellText } from "../model/command-line.js";
import { configBoolean, type Config } from "../model/config.js";
import type { Question } from "../model/dialog-content.js";
import { Failure } from "../model/failure.js";
import {
  displayCommand,
  hasOption,
  hasUnknownOption,
  hidesPaths,
  isStashPush,
  mayHaveOption,
  optionIn,
  pathspecsOf,
  type GitCommand,
} from "../model/git-command.js";
import { isFolder, unique, type RepoPath } from "../model/path.js";
import { SUBMODULE_MODE, type Edit, type Snapshot } from "../model/snapshot.js";
import { contentsOf } from "../undo/disk-view.js";
import { everythingResettable, everythingTracked, type Scope } from "../undo/scope.js";
import { hidesUntracked } from "../model/untracked-listing.js";
import { displayPath } from "../view/display-text.js";
import { incomingFiles } from "./incoming-files.js";
import type { Assessment, PlanContext } from "./plan.js";
import { someOf } from "./report.js";
import { submoduleScope } from "./submodule-scope.js";

/** Git would stage, stash or delete its own folder like any other, if that is in the work tree. */
async function refuseToTakeGitFolder(repo: Repo, command: GitCommand): Promise<void> {
  const [folder] = gitFoldersInWorkTree(repo);
  const keepsToTrackedFiles = command.name === "add" && hasOption(command, "update");
  if (!folder || keepsToTrackedFiles || (command.name === "clean" && !cleansFolders(command))) return;
  if ((await untrackedAffected(repo, command)).some(inGitFolder(repo)))
    throw new Failure((text) => text.actions.takesGitFolder(displayPath(folder)));
}

const cleansFolders = (command: GitCommand): boolean =>
  mayHaveOption(command, "d", "d") || pathspecsOf(command).length > 0;

/** The untracked and ignored files, empty folders and nested repositories that it could delete. */
async function untrackedScope(
  repo: Repo,
  command: GitCommand,
): Promise<Required<Pick<Scope, "files" | "folders">>> {
  if (!command.effects.takesUntracked || command.name === "mv") return { files: [], folders: [] };
  const keepsOutOfFolders = command.name === "clean" && repo.prefix === "" && !cleansFolders(command);
  const [listed, outermost] = await Promise.all([
    untrackedAffected(repo, command),
    untrackedAffected(repo, command, ["--directory"]),
  ]);
  // Without -d, clean still takes the ignored files that -X finds in a folder.
  if (keepsOutOfFolders && !mayHaveOption(command, "X", "X"))
    return { files: outermost.filter((path) => !isFolder(path)), folders: [] };
  const files = listed.filter((path) => !isFolder(path));
  // Git lists no empty folder, and nothing named ".git" even if it is not a repository, yet it deletes both.
  const repositories = new Set(listed.filter(isFolder));
  const skips = (path: RepoPath): boolean =>
    isFolder(path) ? repositories.has(path) : !/\/\.git(\/|$)/.test(path);
  for (const folder of outermost.filter((path) => isFolder(path) && !skips(path)))
    for (const path of contentsOf(repo.top, folder, skips)) files.push(path);
  // Only a second --force lets clean remove a nested repository.
  const takesRepositories =
    command.name === "clean" &&
    (hasUnknownOption(command) || command.options.filter(({ name }) => name === "force").length > 1);
  return { files, folders: takesRepositories ? [...repositories] : [] };
}

/** The tracked files that rm or mv is told to take. */
async function trackedNamed(repo: Repo, command: GitCommand): Promise<RepoPath[]> {
  const specs = pathspecsOf(command);
  if (command.name === "rm") return listFiles(repo, [], hidesPaths(command) ? [] : specs);
  const sources = command.name === "mv" ? specs.slice(0, -1).map((spec) => `:(literal)${spec}`) : [];
  return sources.length > 0 ? listFiles(repo, [], sources) : [];
}

/** For rm and mv: those files, and wherever they could go. */
async function namedScope(repo: Repo, command: GitCommand): ReturnType<typeof submoduleScope> {
  const { name } = command;
  const specs = pathspecsOf(command);
  const tracked = await trackedNamed(repo, command);
  const scope = await submoduleScope(repo, tracked);
  if (name !== "mv") return { ...scope, files: [...scope.files, ...tracked] };
  // A folder takes its untracked files along, so both of its places are saved whole.
  const paths = literalPaths(repo, command);
  const isTarget = (path: RepoPath, at: number): boolean =>
    at === specs.length - 1 && statAt(repo.top, path)?.isDirectory() === true;
  const ends = paths.filter((path, at) => !isTarget(path, at));
  return { ...scope, files: [...scope.files, ...tracked, ...ends], folders: ends.map((path) => `${path}/`) };
}

/** The files of the autostash that ending an operation brings back. */
async function autostashedFiles(
  repo: Repo,
  { effects }: GitCommand,
  { state }: Snapshot,
): Promise<RepoPath[]> {
  if (!effects.movesRefs || !effects.writesIndex || state.operations.length === 0) return [];
  const autostashes = await objectsNamed(repo, ["MERGE_AUTOSTASH", ...rebaseAutostashes(repo)]);
  return (await pathsChangedBy(repo, ["--no-walk"], autostashes)).map(({ path }) => path);
}

/** Between two strategies, or two heads, a merge resets the work tree. */
const mayTryTwice = (command: GitCommand): boolean =>
  hasOption(command, "strategy") || command.operands.length > (command.name === "pull" ? 2 : 1);

/** A merge or the like leaves edits alone, unless it sets them aside or is told to give up. */
const leavesEditsAlone = (config: Config, command: GitCommand, { state }: Snapshot): boolean =>
  command.effects.merges === true &&
  command.name !== "stash" &&
  state.operations.length === 0 &&
  !mayHaveOption(command, "autostash") &&
  !mayTryTwice(command) &&
  ![...config.keys()].some((key) => key.endsWith(".autostash") && configBoolean(config, key));

/** Where a file comes in place of a nested repository or a submodule, git deletes that whole. */
const repositoriesReplaced = (repo: Repo, edits: Edit[]): RepoPath[] =>
  edits.flatMap(({ path, before, after }) =>
    [before, after].some((version) => version && version.mode !== SUBMODULE_MODE) &&
    isRepositoryAt(repo.top, path)
      ? `${path}/`
      : [],
  );

/** The refs that it spells out, or that a rebase in progress will move. */
function refsNamed(repo: Repo, command: GitCommand): string[] {
  const { effects, name, operands, paths = [] } = command;
  if (name === "stash") return [optionIn(command, "to-ref")?.value ?? []].flat();
  const words = [...operands, ...paths];
  if (name === "tag") return words.map((tag) => `refs/tags/${tag}`);
  const destinations = effects.usesNetwork
    ? words.slice(1).flatMap((refspec) => refspec.split(":").slice(1))
    : [];
  const rebased =
    name === "rebase"
      ? ["rebase-merge", "rebase-apply"].flatMap(
          (folder) => readTextIfPresent(join(repo.gitDir, folder, "head-name"))?.trim() ?? [],
        )
      : [];
  return [...destinations.flatMap((ref) => [ref, `refs/${ref}`, `refs/heads/${ref}`]), ...rebased];
}

/** The refs, stash entries and settings that it could change. */
function historyScope(repo: Repo, command: GitCommand, { stashes }: Snapshot): Scope {
  const { effects } = command;
  return {
    // A stash resets, which ends a merge or a pick that is in progress.
    history: effects.writesIndex && (effects.movesRefs || command.name === "stash"),
    namedRefs: refsNamed(repo, command),
    otherRefs: effects.otherRefs,
    settings: effects.writesSettings,
    addsStash: effects.addsStash,
    dropsStashes: effects.dropsStashes ? stashes.map(({ oid }) => oid) : undefined,
  };
}

async function scopeOfKnown(
  repo: Repo,
  config: Config,
  command: GitCommand,
  snapshot: Snapshot,
): Promise<Scope> {
  const { effects, name } = command;
  if (name === "clean") return untrackedScope(repo, command);
  const base: Scope = {
    ...historyScope(repo, command, snapshot),
    ...(effects.writesIndex && { index: everythingTracked(snapshot).index, cleanFiles: true }),
    commits: name === "commit",
  };
  const unstashed = await autostashedFiles(repo, command, snapshot);
  if (!effects.writesFiles) {
    // HEAD could give these entries back, but not with their assume-unchanged and skip-worktree marks.
    const [named, incoming] = await Promise.all([
      trackedNamed(repo, command),
      incomingFiles(repo, config, command),
    ]);
    const index =
      base.index && unique([...base.index, ...named, ...incoming.map(({ path }) => path), ...unstashed]);
    return unstashed.length === 0 ? { ...base, index } : { ...base, index, commits: false, files: unstashed };
  }

  const [edited, untracked, named, incoming] = await Promise.all([
    everythingResettable(repo, config, snapshot),
    untrackedScope(repo, command),
    namedScope(repo, command),
    incomingFiles(repo, config, command),
  ]);
  const written = new Set([
    ...untracked.files,
    ...named.files,
    ...unstashed,
    ...incoming.map(({ path }) => path),
  ]);
  const others = edited.files.filter((path) => !written.has(path));
  const asPrecautions = leavesEditsAlone(config, command, snapshot);
  return {
    ...base,
    files: [...written, ...(asPrecautions ? [] : others)],
    precautions: asPrecautions ? others : [],
    folders: unique([...named.folders, ...repositoriesReplaced(repo, incoming)]),
    index: unique([...edited.index, ...written]),
    gitFiles: named.gitFiles,
    gitFolders: named.gitFolders,
  };
}

/** A command that is not known may do anything, so everything is saved that can be. */
async function assessUnknown(
  { repo, config, text }: PlanContext,
  command: GitCommand,
  snapshot: Snapshot,
): Promise<Assessment> {
  const tracked = unique([...(await listFiles(repo, [], [])), ...everythingTracked(snapshot).index]);
  // People set this where the work tree is far more than the project, such as a home folder.
  const keepsToTracked = hidesUntracked(config);
  return {
    scope: {
      ...historyScope(repo, command, snapshot),
      files: tracked,
      folders: keepsToTracked ? [] : [""],
      index: tracked,
      cleanFiles: true,
      gitFiles: ["info/exclude", "info/sparse-checkout", "config.worktree"],
    },
    gaps: [
      text.undo.gaps.unknown(["git", command.name, command.subcommand ?? []].flat().map(shellText).join(" ")),
      ...(keepsToTracked ? [text.undo.gaps.untracked] : []),
      ...gitFoldersInWorkTree(repo).map((folder) => text.undo.gaps.gitFolder(displayPath(folder))),
    ],
  };
}

/** A stash of everything overwrites the edits that git has been told not to see, and does not keep them. */
async function hiddenEditsQuestion(
  { repo, config, text }: PlanContext,
  command: string,
): Promise<Question | undefined> {
  const edited = await assumedUnchangedEdits(repo, config);
  if (edited.length === 0) return undefined;
  return {
    warning: text.actions.stash.discardsHiddenEdits(someOf(text, edited.map(displayPath))),
    title: text.undo.runAnyway(command),
    yes: text.undo.run,
  };
}

export async function assessCommand(
  context: PlanContext,
  command: GitCommand,
  snapshot: Snapshot,
): Promise<Assessment> {
  const { repo, config, text } = context;
  const { effects } = command;
  if (effects.onlyPrints) return {};
  const gaps = effects.beyondUndo ? [text.undo.gaps[effects.beyondUndo]] : [];
  if (effects.unknown) {
    const unknown = await assessUnknown(context, command, snapshot);
    // Removing a worktree does nothing else.
    return {
      ...unknown,
      gaps: effects.beyondUndo === "worktree" ? gaps : [...gaps, ...(unknown.gaps ?? [])],
    };
  }
  if (command.name === "push") return { gaps };
  await refuseToTakeGitFolder(repo, command);
  const scope = await scopeOfKnown(repo, config, command, snapshot);
  const recurses =
    effects.recurses &&
    effects.writesFiles &&
    (mayHaveOption(command, "recurse-submodules") || configBoolean(config, "submodule.recurse"));
  // Which submodules a pull changes is not known yet.
  const changesSubmodule = (): boolean =>
    command.name === "pull" || (scope.index ?? []).some((path) => isRepositoryAt(repo.top, path));
  if (recurses && statAt(repo.top, ".gitmodules") && changesSubmodule()) gaps.push(text.undo.gaps.submodules);
  const stashesAll =
    isStashPush(command) && pathspecsOf(command).length === 0 && !hasOption(command, "staged");
  return {
    scope,
    origin: originOf(command, snapshot),
    question: stashesAll ? await hiddenEditsQuestion(context, displayCommand(command)) : undefined,
    gaps,
  };
}
