// `git update-index --skip-worktree` would do this, but it also throws away the index's record of which
// folders match a tree, and every later command then reads all the trees. The format is in gitformat-index(5).
import { closeSync, existsSync, openSync, readSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createHash } from "../git/hash.js";
import { noId, type Repo } from "../git/repo.js";
import { git, orFail } from "../git/run.js";
import { text } from "../messages/index.js";
import type { RepoPath } from "../model/path.js";
import { Unpreviewable } from "./scratch-files.js";

const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const [ASSUME_UNCHANGED, EXTENDED, STAGE, PATH_LENGTH] = [0x8000, 0x4000, 0x3000, 0xfff];
const SKIP_WORKTREE = 0x4000;
/** The matching trees, and resolved conflicts. Any other in capitals is a cache, and may hold offsets. */
const KEPT_EXTENSIONS = ["TREE", "REUC"];

/** An entry ends in one to eight NULs, at a multiple of eight bytes. */
const padded = (length: number): number => (length + 8) & ~7;

/** Tells whether each entry in turn is one of these paths. Both are sorted, so no entry need become a string. */
function matcherOf(paths: ReadonlySet<RepoPath>, bytes: Buffer): (start: number, end: number) => boolean {
  const waiting = [...paths].sort().reverse();
  return (start, end) => {
    for (let path = waiting.at(-1); path !== undefined; path = waiting.at(-1)) {
      let same = 0;
      while (path.charCodeAt(same) === bytes[start + same]) same++;
      if (same === path.length && start + same === end) return true;
      if (path.charCodeAt(same) > (bytes[start + same] ?? 0)) return false;
      waiting.pop();
    }
    return false;
  };
}

interface Marked {
  index: Buffer;
  /** Some entry was assume-unchanged or skip-worktree already. */
  hadMarks: boolean;
}

/** Undefined unless the index is one file that spells out every path. */
function withSkipMarks(scratch: Repo, file: string, kept: ReadonlySet<RepoPath>): Marked | undefined {
  // The new index follows the old in one buffer, since copying between two allocates each time.
  const size = statSync(file).size;
  const both = Buffer.alloc(3 * size);
  const descriptor = openSync(file, "r");
  readSync(descriptor, both);
  closeSync(descriptor);
  const view = new DataView(both.buffer, both.byteOffset);
  if (view.getUint32(4) > 3) return undefined;
  view.setUint32(4, 3);

  const oidBytes = noId(scratch).length / 2;
  const flagsAt = STAT_BYTES + oidBytes;
  const isKept = matcherOf(kept, both);
  let [from, to] = [HEADER_BYTES, size];
  const append = (start: number, end: number): void => {
    both.copyWithin(to, start, end);
    to += end - start;
  };
  append(0, HEADER_BYTES);
  let hadMarks = false;
  for (let left = view.getUint32(8); left > 0; left--) {
    const flags = view.getUint16(from + flagsAt);
    const moreFlags = flags & EXTENDED ? view.getUint16(from + flagsAt + 2) : 0;
    if (flags & ASSUME_UNCHANGED || moreFlags & SKIP_WORKTREE) hadMarks = true;
    const pathAt = from + flagsAt + (flags & EXTENDED ? 4 : 2);
    let pathEnd = pathAt + (flags & PATH_LENGTH);
    while (both[pathEnd]) pathEnd++;
    const next = from + padded(pathEnd - from);
    if (flags & (ASSUME_UNCHANGED | STAGE) || isKept(pathAt, pathEnd)) append(from, next);
    else {
      const start = to;
      append(from, from + flagsAt);
      view.setUint16(to, flags | EXTENDED);
      view.setUint16(to + 2, moreFlags | SKIP_WORKTREE);
      to += 4;
      append(pathAt, pathEnd);
      to = start + padded(to - start);
    }
    from = next;
  }
  while (from < size - oidBytes) {
    const [name, end] = [both.toString("latin1", from, from + 4), from + 8 + view.getUint32(from + 4)];
    if (!/^[A-Z]/.test(name)) return undefined;
    if (KEPT_EXTENSIONS.includes(name)) append(from, end);
    from = end;
  }
  to += createHash(scratch.hash).update(both.subarray(size, to)).digest().copy(both, to);
  return { index: both.subarray(size, to), hadMarks };
}

/** Marks every other entry of the scratch repository's index as left out of the work tree. True if any had a mark before. */
export async function leaveOutAllBut(scratch: Repo, kept: ReadonlySet<RepoPath>): Promise<boolean> {
  const file = join(scratch.gitDir, "index");
  if (!existsSync(file)) return false;
  let marked = withSkipMarks(scratch, file, kept);
  if (!marked) {
    // With the scratch repository's settings, git writes a split, sparse or compressed index out in full.
    orFail(await git(scratch, ["update-index", "--index-version=3", "--force-write-index"]));
    marked = withSkipMarks(scratch, file, kept);
  }
  if (!marked) throw new Unpreviewable(text.preview.unlike(".git/index"));
  // Some file systems write a file out at once when it is overwritten.
  rmSync(file);
  writeFileSync(file, marked.index);
  return marked.hadMarks;
}
