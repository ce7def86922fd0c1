import { mkdirSync, mkdtempSync, realpathSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onDisk, stampOf, statAt } from "../git/disk.js";
import { readTransition, type Origin } from "../git/evidence.js";
import { assumedUnchangedEdits, filesHiddenFromStatus } from "../git/affected-paths.js";
import { REMOVAL, removeFolder } from "../git/remove-folder.js";
import type { Repo } from "../git/repo.js";
import { readSnapshot, untrackedInside } from "../git/status.js";
import { withUnlisted } from "../git/unlisted.js";
import type { Config } from "../model/config.js";
import type { Transition } from "../model/infer.js";
import type { LongWork } from "../model/long-work.js";
import { foldersAbove, foldersHolding, isFolder, type RepoPath } from "../model/path.js";
import { changedOnlyInside, changesIn, type Change, type Snapshot } from "../model/snapshot.js";
import { displayPath } from "../view/display-text.js";
import { copyFiles } from "./scratch-files.js";
import { makeScratchRepo } from "./scratch-git.js";
import { leaveOutAll, type EmptiedIndex } from "./scratch-index.js";
import { Unpreviewable } from "./unpreviewable.js";

export interface ScratchRun<Result> {
  config: Config;
  before: Snapshot;
  /** Files that the command reads or rewrites, beyond the tracked ones that have changes. */
  needs: readonly RepoPath[];
  /** Empty files will do for those. */
  namesSuffice?: boolean;
  origin?: Origin;
  work?: LongWork;
  run(scratch: Repo): Promise<Result>;
}

export interface ScratchResult<Result> {
  result: Result;
  transition: Transition;
  /** Files that held work of their own, and that the command replaced or removed. */
  overwritten: RepoPath[];
}

const RULE_FILES = [".gitignore", ".gitattributes", ".gitmodules"];

/** The folder goes however the process ends, as long as it ends through `process.exit`. */
async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "git-stages-preview-")));
  const remove = (): void => removeFolder(folder);
  process.on("exit", remove);
  try {
    return await work(folder);
  } finally {
    await rm(folder, REMOVAL);
    process.off("exit", remove);
  }
}

/** Only changed and needed files are copied. Git is told to leave all the others out of the work tree. */
async function fillWorkTree(
  repo: Repo,
  { config, before, needs, namesSuffice, work }: ScratchRun<unknown>,
  scratch: Repo,
  index: EmptiedIndex,
): Promise<void> {
  const folders = changesIn(before.changes, "untracked").flatMap(({ path, kind }) =>
    kind === "folder" ? path : [],
  );
  const changed = changesIn(before.changes, "staged", "unstaged", "conflicted").flatMap((change) => [
    change.path,
    change.from ?? change.path,
  ]);
  const namesOnly = [
    ...(namesSuffice ? needs : []),
    ...(await untrackedInside(repo, folders)),
    ...changesIn(before.changes, "untracked", "ignored").map(({ path }) => path),
  ];
  const whole = new Set([...changed, ...(namesSuffice ? [] : needs)]);
  for (const folder of ["", ...foldersHolding([...whole, ...namesOnly])]) {
    for (const name of RULE_FILES) if (statAt(repo.top, folder + name)) whole.add(folder + name);
  }
  index.bringBack(whole);
  for (const path of index.hadMarks ? await filesHiddenFromStatus(repo, config) : []) whole.add(path);
  await copyFiles(repo, scratch, whole, namesOnly, work);
  mkdirSync(onDisk(scratch.top, repo.prefix), { recursive: true });
}

/** The stand-in for a submodule has no files, so what is changed inside one is carried over. */
function withSubmoduleContent(after: Snapshot, before: Snapshot): Snapshot {
  const dirty = changesIn(before.changes, "unstaged").filter(
    ({ submodule }) => submodule?.modifiedContent || submodule?.untrackedContent,
  );
  const isOne = (change: Change, path: RepoPath): boolean =>
    change.path === path && change.place === "unstaged";
  const changes = [...after.changes];
  for (const was of dirty) {
    const at = changes.findIndex((change) => isOne(change, was.path));
    const left = changes.some(({ path, kind }) => path === was.path && kind === "deleted");
    const submodule = was.submodule && {
      ...was.submodule,
      newCommits: changes[at]?.submodule?.newCommits ?? false,
    };
    if (!left) changes.splice(at === -1 ? changes.length : at, 1, { ...was, submodule });
  }
  return { ...after, changes };
}

/** A copy that does not start out looking like the original cannot predict anything. */
function requireSameStatus(real: Snapshot, copy: Snapshot): void {
  const describe = ({ changes }: Snapshot): string[] =>
    changes
      .filter((change) => change.place !== "ignored" && !change.unlisted && !changedOnlyInside(change))
      .map(({ place, kind, path }) => `${place} ${kind.replace("open-", "")} ${path}`);
  const [ours, theirs] = [new Set(describe(real)), new Set(describe(copy))];
  const odd = [...ours].find((line) => !theirs.has(line)) ?? [...theirs].find((line) => !ours.has(line));
  if (odd)
    throw new Unpreviewable((text) => text.preview.unlike(displayPath(odd.split(" ").slice(2).join(" "))));
}

/**
 * Runs something for real in a scratch repository, and reports what moved there. `describe` is called
 * once the git folder has been copied, so a status that it waits for can run meanwhile.
 */
export function runInScratch<Result>(
  repo: Repo,
  describe: () => ScratchRun<Result> | Promise<ScratchRun<Result>>,
): Promise<ScratchResult<Result>> {
  return withScratchFolder(async (folder) => {
    const scratch = await makeScratchRepo(repo, join(folder, "work"));
    const index = await leaveOutAll(scratch);
    const scratchRun = await describe();
    const { needs, origin } = scratchRun;
    const before = await withUnlisted(repo, scratchRun.before, needs);
    await fillWorkTree(repo, scratchRun, scratch, index);
    const listing = { ...before.listing, flags: [...before.listing.flags, "--ignore-submodules=dirty"] };
    requireSameStatus(before, await readSnapshot(scratch, { ...listing, refreshIndex: true }));
    const atRisk = changesIn(before.changes, "unstaged", "conflicted", "untracked", "ignored").map(
      ({ path }) => path,
    );
    const folders = new Set(atRisk.filter(isFolder));
    const files = [
      ...atRisk.filter((path) => !isFolder(path)),
      ...(index.hadMarks ? await assumedUnchangedEdits(repo, scratchRun.config) : []),
      ...needs.filter((path) => foldersAbove(path).some((above) => folders.has(above))),
    ];
    const stamps = new Map(files.map((path) => [path, stampOf(scratch.top, path)]));
    const result = await scratchRun.run(scratch);
    const after = withSubmoduleContent(await readSnapshot(scratch, listing), before);
    return {
      result,
      transition: await readTransition(scratch, before, after, origin),
      overwritten: [...stamps].flatMap(([path, stamp]) =>
        stamp && stamp !== stampOf(scratch.top, path) ? path : [],
      ),
    };
  });
}
