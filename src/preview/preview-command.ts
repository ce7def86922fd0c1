import { blockerAbove, isRepositoryAt, statAt } from "../git/disk.js";
import { listFiles, literalPaths, originOf, untrackedAffected, treesNamed } from "../git/affected-paths.js";
import { pushedRefs, readRefChanges, transfersIn } from "../git/read-ref-changes.js";
import { readRefs } from "../git/ref-values.js";
import { startFolder, type Repo } from "../git/repo.js";
import { git, read, type GitResult } from "../git/run.js";
import { type Config } from "../model/config.js";
import { argumentsOf, hasOption, pathspecsOf, type GitCommand } from "../model/git-command.js";
import type { LongWork } from "../model/long-work.js";
import { pathFromText, splitNul, withoutSlash, type RepoPath } from "../model/path.js";
import type { RefChange } from "../model/ref-changes.js";
import { changesIn, type Snapshot } from "../model/snapshot.js";
import { previewPush } from "./preview-push.js";
import { whyNotPreviewable } from "./refusals.js";
import { withListedPaths } from "./pathspec-file.js";
import { forScratch } from "./scratch-command.js";
import { withRealPaths } from "./scratch-worktrees.js";
import { Unpreviewable } from "./unpreviewable.js";
import { runInScratch, type ScratchResult } from "./scratch.js";
import { readStashFiles } from "../git/stashes.js";
import { displayPath } from "../view/display-text.js";
import { untrackedInside } from "../git/status.js";

export interface CommandResult extends GitResult {
  refs: RefChange[];
}

/** It takes every untracked file and no ignored one, so there is no need to search the whole tree again. */
function takesWhatIsListed(repo: Repo, command: GitCommand): boolean {
  const { takesUntracked, takesIgnored } = command.effects;
  const isEverything = (spec: string): boolean => spec === ":/" || (spec === "." && repo.prefix === "");
  return takesUntracked === true && !takesIgnored && pathspecsOf(command).every(isEverything);
}

/** Status leaves out a folder that has taken a tracked file's place, so those paths are searched too. */
async function listedUntracked(repo: Repo, { changes }: Snapshot): Promise<RepoPath[]> {
  const folders = changes.flatMap(({ path }) =>
    statAt(repo.top, path)?.isDirectory() ? `${withoutSlash(path)}/` : [],
  );
  const listed = changesIn(changes, "untracked").map(({ path }) => path);
  return [...listed, ...(await untrackedInside(repo, folders))];
}

/**
 * Whether the outcome of rm or mv depends on the files of this submodule, which a scratch copy lacks. With
 * `--cached`, git looks only to protect a staged commit, and only if the submodule keeps its repository elsewhere.
 */
function looksInside(repo: Repo, command: GitCommand, { changes }: Snapshot, submodule: RepoPath): boolean {
  if (!hasOption(command, "cached")) return true;
  const isStaged = changesIn(changes, "staged").some(({ path }) => path === submodule);
  return isStaged && !hasOption(command, "force") && !statAt(repo.top, `${submodule}/.git`)?.isDirectory();
}

/** Git passes over a file that is left out of the work tree, so those that the command would touch must be there. */
async function filesNeeded(
  repo: Repo,
  config: Config,
  command: GitCommand,
  before: Snapshot,
): Promise<RepoPath[]> {
  const specs = pathspecsOf(command);
  const exclusions = specs.filter((spec) => /^:(\(.*exclude|\/?[!^])/.test(spec));
  const touchesAll = ["rm", "mv"].includes(command.name) || hasOption(command, "chmod", "renormalize");
  const isPlainFile = (spec: string): boolean =>
    !/^:|[*?[\\]/.test(spec) && statAt(startFolder(repo).top, pathFromText(spec))?.isFile() === true;
  const sources = command.name === "mv" ? specs.slice(0, -1) : specs;
  const patterns = sources.filter((spec) => !exclusions.includes(spec) && !isPlainFile(spec));
  const [untracked, trees] = await Promise.all([
    takesWhatIsListed(repo, command) ? listedUntracked(repo, before) : untrackedAffected(repo, command),
    command.effects.takesFrom === "trees" || command.name === "stash"
      ? treesNamed(repo, config, command)
      : [],
  ]);
  const found: RepoPath[][] = [literalPaths(repo, command), untracked];
  for (const spec of patterns.length === 0 && exclusions.length > 0 ? ["."] : patterns) {
    // One match is enough to keep git from saying that there is none.
    found.push(await listFiles(repo, [], [spec, ...exclusions], !touchesAll));
  }
  for (const tree of trees)
    found.push(
      splitNul(
        await read(repo, [
          "diff-index",
          "--cached",
          "--name-only",
          "--no-renames",
          "-z",
          ...(command.name === "stash" ? ["--diff-filter=a"] : []),
          tree,
          "--",
        ]),
      ),
    );
  // A stash's untracked part lacks every tracked file, so what a stash deletes is asked of the entry itself.
  const { applied } = originOf(command, before);
  if (applied) found.push((await readStashFiles(repo, applied)).map(({ path }) => path));
  const needs = found.flat();
  for (const path of ["rm", "mv"].includes(command.name) ? needs : []) {
    if (!path.endsWith("/") && isRepositoryAt(repo.top, path) && looksInside(repo, command, before, path))
      throw new Unpreviewable((text) => text.preview.submodules);
    // These two follow a linked folder, which from the scratch copy could lead to real files.
    if (statAt(repo.top, blockerAbove(repo.top, path) ?? "")?.isSymbolicLink())
      throw new Unpreviewable((text) => text.preview.outside(displayPath(path)));
  }
  return needs;
}

export interface CommandPreview {
  repo: Repo;
  config: Config;
  before: Snapshot | Promise<Snapshot>;
  command: GitCommand;
  work?: LongWork;
}

/** Calls `run` with a scratch repository that is ready for this command, or throws Unpreviewable. */
export async function runCommandInScratch<Result>(
  request: CommandPreview,
  run: (scratch: Repo, command: GitCommand) => Promise<Result>,
): Promise<ScratchResult<Result>> {
  const { repo, config, command } = request;
  const refusal = await whyNotPreviewable(request);
  if (refusal) throw new Unpreviewable(refusal);
  return runInScratch(repo, async () => {
    const before = await request.before;
    return {
      config,
      before,
      needs: await filesNeeded(repo, config, withListedPaths(repo, command), before),
      // Clean goes by names alone, and may be asked to take gigabytes.
      namesSuffice: command.name === "clean",
      origin: originOf(command, before),
      work: request.work,
      run: (scratch) => run(scratch, forScratch(repo, config, scratch, command)),
    };
  });
}

export function previewCommand(request: CommandPreview): Promise<ScratchResult<CommandResult>> {
  return runCommandInScratch(request, async (scratch, command) => {
    const movesRefs = command.effects.movesRefs || command.effects.usesNetwork;
    const refs = movesRefs ? await readRefs(scratch) : new Map<string, string>();
    const pushed = command.name === "push" ? await previewPush(scratch, request.config, command) : undefined;
    const result =
      pushed ?? (await git(startFolder(scratch), argumentsOf(command), { signal: request.work?.signal }));
    const transfers = pushed
      ? (local: RefChange[]) => pushedRefs(scratch, pushed.lines, local)
      : transfersIn(scratch, command.name, result.stderr, refs);
    const relocate = (output: string): string => withRealPaths(output, request.repo, scratch);
    return {
      code: result.code,
      stdout: Buffer.from(relocate(result.stdout.toString())),
      stderr: relocate(result.stderr),
      refs: movesRefs ? await readRefChanges(scratch, refs, transfers, command) : [],
    };
  });
}
