// Decides, by content, what became of each file that the board had a copy of.
import { isRepositoryAt } from "../git/disk.js";
import { readFolder } from "../git/folders.js";
import { isNewerThanObject } from "../git/overwritten.js";
import type { Repo } from "../git/repo.js";
import { query } from "../git/run.js";
import { ignoresCase, Spelling } from "../git/spelling.js";
import { untrackedInside } from "../git/status.js";
import { cellsByPath, cellsOf, stashesOnlyIn } from "../model/moves.js";
import { isScratchFile, type Interval } from "../model/outside-event.js";
import {
  foldersAbove,
  isFolder,
  joinNul,
  pathBytes,
  splitNul,
  unique,
  type RepoPath,
} from "../model/path.js";
import { checkoutTarget, isCommitStep, mixesInCommits, resetTarget } from "../model/traces.js";
import { listsUntracked } from "../model/untracked-listing.js";
import { yieldToInput } from "../model/yield-to-input.js";
import {
  blobId,
  factsOf,
  isSameVersion,
  readBytes,
  type Copies,
  type Copy,
  type FileFacts,
} from "./copies.js";

export interface FileFates {
  /** The last version of each file whose content is now nowhere. */
  lost: Map<RepoPath, Copy>;
  /** Files that are gone while the index still has their content. That is no loss, but they come back with one. */
  onlyStaged: Map<RepoPath, Copy>;
  renamed: Map<RepoPath, RepoPath>;
  /** Git wrote these anew, with the content that they had. */
  intact: Set<RepoPath>;
  /** All that were looked into and are no longer on disk. */
  gone: RepoPath[];
}

/** A file that is not as the board last saw it, with the versions that it had before, newest first. */
interface Suspect {
  path: RepoPath;
  now: FileFacts | undefined;
  earlier: Copy[];
  isReplaced: boolean;
}

const COMMITS_SEARCHED = 6;
const EXECUTABLE = 0o100;

/** Untracked files that git now lists under another case, though the old name still leads to a file. */
function findRespelled(repo: Repo, copies: Copies, { transition }: Interval): Set<RepoPath> {
  if (!ignoresCase(repo)) return new Set();
  const [was, is] = [cellsByPath(transition.before.changes), cellsByPath(transition.after.changes)];
  const spelling = new Spelling(repo.top);
  return new Set(
    [...copies.versions.keys()].filter(
      (path) =>
        cellsOf(was, path).untracked &&
        !cellsOf(is, path).untracked &&
        cellsOf(is, spelling.of(path)).untracked,
    ),
  );
}

async function findSuspects(
  repo: Repo,
  copies: Copies,
  respelled: ReadonlySet<RepoPath>,
  { transition, since, until }: Interval,
): Promise<Suspect[]> {
  const moved = new Set(transition.moves.map(({ path }) => path));
  const suspects: Suspect[] = [];
  let seen = 0;
  for (const [path, versions] of [...copies.versions]) {
    if (seen++ % 200 === 0) await yieldToInput();
    const now = respelled.has(path) ? undefined : factsOf(repo.top, path);
    // A change from before this stretch of time has been judged, and one from after it will be.
    if (now && (now.changedAt < since || (now.changedAt > until && !moved.has(path)))) continue;
    const isReplaced = versions.some(({ identity }) => identity !== now?.identity);
    const earlier = versions.filter((copy) =>
      isReplaced ? copy.identity !== now?.identity : !isSameVersion(copy, now),
    );
    if (earlier.length > 0) suspects.push({ path, now, isReplaced, earlier: earlier.reverse() });
  }
  return suspects;
}

/** The ids of those of these objects that exist, such as "HEAD:a.txt". */
async function lookUp(repo: Repo, names: string[]): Promise<Map<string, string>> {
  const asked = unique(names).filter((name) => !/[\r\n]/.test(name));
  const input = pathBytes(asked.map((name) => `${name}\n`).join(""));
  const { stdout } = await query(repo, ["cat-file", "--batch-check=%(objectname)"], { input });
  const answers = stdout.toString("latin1").split("\n");
  return new Map(
    asked.flatMap((name, at) => (/^[0-9a-f]+$/.test(answers[at] ?? "") ? [[name, answers[at] ?? ""]] : [])),
  );
}

/** Of files that git has never listed, those that are ignored or belong to another repository. */
async function notOurs(repo: Repo, paths: RepoPath[]): Promise<Set<RepoPath>> {
  const ours = paths.filter((path) => !foldersAbove(path).some((folder) => isRepositoryAt(repo.top, folder)));
  const input = joinNul(ours.map((path) => `./${path}`));
  const { code, stdout } = await query(repo, ["check-ignore", "-z", "--stdin"], { input });
  const ignored = new Set(splitNul(stdout));
  const keepable = new Set(code > 1 ? [] : ours.filter((path) => !ignored.has(`./${path}`)));
  return new Set(paths.filter((path) => !keepable.has(path)));
}

/** Where untracked files are not listed: the files that the watcher has just seen, and those beside the ones that went. */
async function likelyNewNames(repo: Repo, copies: Copies, gone: Suspect[]): Promise<RepoPath[]> {
  const paths = [...copies.versions.keys()];
  for (const folder of unique(gone.map(({ path }) => foldersAbove(path).at(-1) ?? "")))
    for (const name of (await readFolder(repo.top, folder)).names) paths.push(folder + name);
  return paths;
}

/** Finds files that have gone again under other names. */
async function findRenamed(
  repo: Repo,
  copies: Copies,
  gone: Suspect[],
  interval: Interval,
): Promise<FileFates["renamed"]> {
  const renamed: FileFates["renamed"] = new Map();
  if (gone.length === 0) return renamed;
  const listed = interval.transition.after.changes
    .filter(({ place }) => place !== "ignored")
    .map(({ path }) => path);
  const bySize = new Map<number, [RepoPath, FileFacts][]>();
  const untracked = listsUntracked(interval.transition.after)
    ? await untrackedInside(repo, listed.filter(isFolder))
    : await likelyNewNames(repo, copies, gone);
  for (const path of unique([...listed, ...untracked])) {
    const facts = isScratchFile(path) ? undefined : factsOf(repo.top, path);
    // Moving a folder leaves the times of the files in it alone.
    const isNew =
      facts &&
      !copies.versions
        .get(path)
        ?.some((copy) => copy.changedAt < interval.since && isSameVersion(copy, facts));
    if (isNew && !bySize.get(facts.size)?.push([path, facts])) bySize.set(facts.size, [[path, facts]]);
    await yieldToInput();
  }
  for (const {
    path,
    earlier: [last],
  } of gone) {
    const [target] =
      (last && bySize.get(last.size))?.find(
        ([other, facts]) =>
          facts.identity === last?.identity &&
          last &&
          readBytes(repo.top, other, facts)?.equals(copies.bytesOf(last)),
      ) ?? [];
    if (target !== undefined) renamed.set(path, target);
  }
  return renamed;
}

export async function findLostFiles(repo: Repo, copies: Copies, interval: Interval): Promise<FileFates> {
  const { transition, traces, recorded } = interval;
  const { before, after, moves } = transition;
  const all = await findSuspects(repo, copies, findRespelled(repo, copies, interval), interval);
  const gone = all.flatMap(({ path, now }) => (now ? [] : path));
  const fates: FileFates = {
    lost: new Map(),
    onlyStaged: new Map(),
    renamed: new Map(),
    intact: new Set(),
    gone,
  };
  if (all.length === 0) return fates;

  const [was, is] = [cellsByPath(before.changes), cellsByPath(after.changes)];
  const wasListed = (path: RepoPath): boolean =>
    Object.keys(cellsOf(was, path)).some((place) => place !== "ignored");
  const differsFromIndex = (path: RepoPath): boolean =>
    Object.keys(cellsOf(is, path)).some((place) => place !== "staged");
  const stashed = new Set(moves.flatMap(({ path, to }) => (to === "stash" ? path : [])));
  const suspects = all.filter(({ path, now, isReplaced }) => {
    const { staged, unstaged } = cellsOf(was, path);
    if (isScratchFile(path) && !staged && !unstaged) return false;
    // These went where they belong, even if their very last save was never seen.
    if (stashed.has(path) || (recorded.has(path) && now && !(staged && unstaged))) return false;
    // A file that came and went between two looks is a build's, and one that is written in place is being edited.
    return now ? isReplaced || !differsFromIndex(path) : wasListed(path);
  });
  if (suspects.length === 0) return fates;

  const { steps } = traces;
  const newStashes = stashesOnlyIn(after, before);
  const keepers = [
    ...steps.filter((step) => isCommitStep(step) && recorded.size > 0).map(({ oid }) => oid),
    ...newStashes.flatMap(({ oid, parents }) => [oid, ...parents.slice(1)]),
    ...after.state.operations.flatMap(({ autostash }) => autostash ?? []),
  ].slice(-COMMITS_SEARCHED);
  const checkedOut = unique([
    before.branch.oid,
    ...steps
      .filter((step) => !isCommitStep(step))
      .map(({ oid }) => oid)
      .slice(-COMMITS_SEARCHED),
  ]);
  const idsNow = new Map(
    suspects.map(({ path, now, earlier }) => {
      const isComparable = now && now.size <= Math.max(1 << 23, ...earlier.map(({ size }) => size));
      const bytes = isComparable && readBytes(repo.top, path, now);
      return [path, bytes ? blobId(repo, bytes) : undefined];
    }),
  );
  const commits = [after.branch.oid, ...keepers, ...checkedOut].filter((oid) => oid !== null);
  const known = await lookUp(
    repo,
    suspects.flatMap(({ path }) => [idsNow.get(path) ?? [], commits.map((oid) => `${oid}:${path}`)].flat()),
  );
  const resets = newStashes.length === 0 && steps.some((step) => resetTarget(step) ?? checkoutTarget(step));
  const unstashes = moves.some(({ from, stash }) => from === "stash" && !stash);

  /** Whether what is on disk is an older version, and not the next one that the user wrote. */
  function isOverwritten({ path, now, isReplaced }: Suspect): boolean {
    if (!now) return true;
    const inIndex = is.get(path)?.staged?.after?.oid ?? known.get(`${after.branch.oid}:${path}`);
    const wasInIndex = was.get(path)?.staged?.after?.oid ?? known.get(`${before.branch.oid}:${path}`);
    if (!differsFromIndex(path))
      return (
        inIndex !== undefined &&
        (inIndex === wasInIndex || (isReplaced && isNewerThanObject(repo, now.writtenAt, inIndex)))
      );
    // A merge or a stash writes a file that still has the user's changes in it.
    if (steps.some(mixesInCommits) || unstashes) return false;
    const oid = known.get(idsNow.get(path) ?? "");
    return (
      (resets && !cellsOf(is, path).untracked) ||
      (now.size > 0 && oid !== undefined && isNewerThanObject(repo, now.writtenAt, oid))
    );
  }

  const candidates = suspects.filter(isOverwritten);
  fates.renamed = await findRenamed(
    repo,
    copies,
    candidates.filter(({ now }) => !now),
    interval,
  );

  // A file may have been renamed and committed in one go.
  const anyGone = candidates.some(({ path, now }) => !now && recorded.has(path));
  const namesCommitted = anyGone ? [...recorded].map((path) => `${after.branch.oid}:${path}`) : [];
  const committed = new Set((await lookUp(repo, namesCommitted)).values());
  for (const { path, now, earlier } of candidates.filter(({ path }) => !fates.renamed.has(path))) {
    const isIn = (list: (string | null)[], oid: string): boolean =>
      list.some((commit) => known.get(`${commit}:${path}`) === oid);
    for (const copy of earlier) {
      const oid = blobId(repo, copies.bytesOf(copy));
      // A chmod is work too, though the bytes are the same. An autostash or a commit would hold it.
      const lostItsMode = now && (copy.mode ^ now.mode) & EXECUTABLE && was.get(path)?.unstaged;
      if (lostItsMode && oid === idsNow.get(path) && keepers.length === 0) {
        fates.lost.set(path, copy);
        break;
      }
      // Git wrote this version itself, or the file was caught between being emptied and being filled.
      if (isIn([before.branch.oid], oid) || (copy.size === 0 && copy !== earlier.at(-1))) continue;
      if (oid === idsNow.get(path)) fates.intact.add(path);
      else if (isIn(checkedOut, oid)) continue;
      else if (is.get(path)?.staged?.after?.oid !== oid) {
        if (!isIn(keepers, oid) && !(recorded.has(path) && committed.has(oid))) fates.lost.set(path, copy);
      } else if (!now) fates.onlyStaged.set(path, copy);
      break;
    }
    await yieldToInput();
  }
  const unconfirmed = [...fates.lost].flatMap(([path, { content }]) =>
    Buffer.isBuffer(content) && !was.get(path)?.unstaged ? path : [],
  );
  for (const path of await notOurs(repo, unconfirmed)) fates.lost.delete(path);
  return fates;
}
