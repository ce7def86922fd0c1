import { comparePaths, foldersAbove, isFolder, isInside, splitNul, type RepoPath } from "../model/path.js";
import { pathspecFromTop } from "../model/pathspec-from-top.js";
import { parseStatus, untrackedChange } from "../model/porcelain.js";
import { changesIn, type Change, type Listing, type Snapshot } from "../model/snapshot.js";
import { isRepositoryAt, stampOf } from "./disk.js";
import { holdsGitFolder, inGitFolder } from "./git-folders.js";
import { hasUnmergedFiles, readState } from "./operation-state.js";
import { narrowedTo } from "./pathspecs.js";
import { startFolder, type CommitSubject, type Repo } from "./repo.js";
import { objectBlamedBy, orFail, readLine, query, read, type GitContext } from "./run.js";
import { readStashes } from "./stashes.js";
import { stagedRemovals, withUnlisted } from "./unlisted.js";
import { PLAIN_LOG } from "./log-format.js";
import { yieldToInput } from "../model/yield-to-input.js";

export const STATUS = ["status", "--porcelain=v2", "--branch", "-z"];

export interface StatusOptions extends Partial<Listing> {
  /** Lets git note the files' times in the index, which takes its lock. For a scratch repository only. */
  refreshIndex?: boolean;
  /** As the user typed them, so relative to the folder they started in. */
  pathspecs?: readonly string[];
  /** Pathspecs too, but the changes outside them are kept, marked as hidden: a stash or a commit takes those along. */
  showOnly?: readonly string[];
}

/** The untracked files in these folders. A nested repository is one entry that ends in "/". */
export async function untrackedInside(repo: Repo, folders: readonly RepoPath[]): Promise<RepoPath[]> {
  if (folders.length === 0) return [];
  const listed = await read(repo, [
    "ls-files",
    "-z",
    "--others",
    "--exclude-standard",
    ...narrowedTo(folders),
  ]);
  const [wanted, isGits] = [new Set(folders), inGitFolder(repo)];
  return splitNul(listed).filter(
    (path) => !isGits(path) && foldersAbove(path).some((folder) => wanted.has(folder)),
  );
}

/** Leaves out the git folder, and an untracked folder that holds nothing else. */
export async function withoutGitFolder(repo: Repo, changes: Change[]): Promise<Change[]> {
  if (!holdsGitFolder(repo, "")) return changes;
  const isGits = inGitFolder(repo);
  const hidden = new Set(changesIn(changes, "untracked", "ignored").filter(({ path }) => isGits(path)));
  for (const change of changesIn(changes, "untracked")) {
    const isAbove = !hidden.has(change) && holdsGitFolder(repo, change.path);
    if (isAbove && (await untrackedInside(repo, [change.path])).length === 0) hidden.add(change);
  }
  return changes.filter((change) => !hidden.has(change));
}

/** Adds the contents of each open folder, one level at a time. */
async function withOpenFolders(
  repo: Repo,
  changes: Change[],
  open: ReadonlySet<RepoPath>,
): Promise<Change[]> {
  const roots = changesIn(changes, "untracked").filter(({ path }) => open.has(path));
  const inside = new Set<RepoPath>();
  for (const file of await untrackedInside(
    repo,
    roots.map((root) => root.path),
  )) {
    const root = roots.find(({ path }) => isInside(file, path))?.path ?? "";
    for (const path of [...foldersAbove(file), file].filter((part) => isInside(part, root))) {
      inside.add(path);
      if (!open.has(path)) break;
    }
  }
  return [...changes, ...[...inside].map((path) => untrackedChange(path))];
}

/** Adds what only the disk can tell, and puts the changes in one fixed order. */
export function finishChanges(repo: Repo, changes: Change[], open: ReadonlySet<RepoPath>): Change[] {
  const staged = new Set(changesIn(changes, "staged").map((change) => change.path));
  const withFacts = (change: Change): Change => {
    const { place, path } = change;
    if (place === "unstaged" && staged.has(path)) return { ...change, stamp: stampOf(repo.top, path) };
    if (place !== "untracked" || !isFolder(path)) return change;
    return {
      ...change,
      kind: isRepositoryAt(repo.top, path) ? "repository" : open.has(path) ? "open-folder" : "folder",
    };
  };
  return changes
    .map(withFacts)
    .sort((a, b) => comparePaths(a.path, b.path) || comparePaths(b.place, a.place));
}

export const indexStampOf = (repo: Repo): string | undefined =>
  process.env.GIT_INDEX_FILE ? undefined : stampOf(repo.gitDir, "index");

export async function readSubject(context: GitContext, commit: string): Promise<CommitSubject> {
  const [oid = "", subject = ""] =
    (await readLine(context, [...PLAIN_LOG, "-1", "--format=%H%n%s", commit, "--"]))?.split("\n") ?? [];
  return { oid, subject };
}

async function subjectOf(repo: Repo, oid: string): Promise<string> {
  if (repo.cache.lastSubject?.oid === oid) return repo.cache.lastSubject.subject;
  return (repo.cache.lastSubject = await readSubject(repo, oid)).subject;
}

/** Marks the changes that the pathspecs leave out, and adds matching files that the full status lists only by their folder. */
function hideOutside(all: Change[], matching: Change[]): Change[] {
  const id = ({ place, path }: Change): string => `${place} ${path}`;
  const [shown, known] = [new Set(matching.map(id)), new Set(all.map(id))];
  const onlyNarrow = changesIn(matching, "untracked", "ignored").filter((change) => !known.has(id(change)));
  const isShown = (change: Change): boolean =>
    shown.has(id(change)) || shown.has(id({ ...change, path: change.from ?? "" }));
  return [...all.map((change) => (isShown(change) ? change : { ...change, hidden: true })), ...onlyNarrow];
}

const DEFAULT_FLAGS = ["--untracked-files=normal"];

/** What `git status` printed, and what it printed for the `showOnly` pathspecs if there are any. */
type StatusOutput = [all: Buffer, matching: Buffer | undefined];

/** Pathspecs are relative to the folder that the user started in. Without any, git runs at the top. */
export function runStatus(
  top: GitContext,
  start: GitContext,
  { flags = DEFAULT_FLAGS, pathspecs = [], showOnly = [], refreshIndex }: StatusOptions,
): Promise<StatusOutput> {
  const options = refreshIndex ? { env: { GIT_OPTIONAL_LOCKS: "1" } } : {};
  const run = async (context: GitContext, paths: readonly string[]): Promise<Buffer> => {
    const result = await query(context, [...STATUS, ...flags, "--", ...paths], options);
    if (!objectBlamedBy(result)) return orFail(result);
    // A partial clone may lack the content that similar files are paired by. Exact renames need only the ids.
    return read(context, [...STATUS, ...flags, "--find-renames=100%", "--", ...paths], options);
  };
  return Promise.all([
    run(pathspecs.length > 0 ? start : top, pathspecs),
    showOnly.length > 0 ? run(start, showOnly) : undefined,
  ]);
}

/** Adds what `git status` does not tell: the stash, the last commit's subject and the operation in progress. */
export async function snapshotFrom(
  repo: Repo,
  output: Promise<StatusOutput>,
  { flags = DEFAULT_FLAGS, pathspecs = [], openFolders = new Set<RepoPath>() }: StatusOptions,
): Promise<Snapshot> {
  const [[all, matching], stashes] = await Promise.all([output, readStashes(repo)]);
  const { branch, changes: listed } = parseStatus(all);
  await yieldToInput();
  const shown = await withoutGitFolder(
    repo,
    matching ? hideOutside(listed, parseStatus(matching).changes) : listed,
  );
  const changes = finishChanges(repo, await withOpenFolders(repo, shown, openFolders), openFolders);
  const conflicts =
    pathspecs.length > 0 ? await hasUnmergedFiles(repo) : changesIn(changes, "conflicted").length > 0;
  return {
    listing: { flags, openFolders },
    branch,
    lastCommit: branch.oid ? await subjectOf(repo, branch.oid) : "",
    changes,
    stashes,
    state: await readState(repo, conflicts),
  };
}

export async function readSnapshot(repo: Repo, options: StatusOptions = {}): Promise<Snapshot> {
  // The stamp is taken first, so that an index written during the status never passes for the one that was read.
  const indexStamp = indexStampOf(repo);
  // The board keeps to the paths that it was started with, even when the folder they were typed in has gone.
  const showOnly =
    repo.prefix === repo.startedIn
      ? options.showOnly
      : options.showOnly?.map((pathspec) => pathspecFromTop(repo.startedIn, pathspec));
  const output = runStatus(repo, startFolder(repo), { ...options, showOnly });
  const snapshot = { ...(await snapshotFrom(repo, output, options)), indexStamp };
  return withUnlisted(repo, snapshot, stagedRemovals(snapshot));
}
