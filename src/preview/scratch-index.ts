// `git update-index --skip-worktree` would do this, but it also throws away the index's record of which
// folders match a tree, and every later command then reads all the trees. The format is in gitformat-index(5).
import {
  closeSync,
  existsSync,
  openSync,
  readSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { join } from "node:path";
import { noId, type Repo } from "../git/repo.js";
import { git, orFail } from "../git/run.js";
import type { RepoPath } from "../model/path.js";
import { Unpreviewable } from "./unpreviewable.js";

const HEADER_BYTES = 12;
const STAT_BYTES = 40;
const [ASSUME_UNCHANGED, EXTENDED, STAGE, PATH_LENGTH] = [0x8000, 0x4000, 0x3000, 0xfff];
const SKIP_WORKTREE = 0x4000;
/** The matching trees, and resolved conflicts. Any other in capitals is a cache, and may hold offsets. */
const KEPT_EXTENSIONS = ["TREE", "REUC"];

/** An entry ends in one to eight NULs, at a multiple of eight bytes. */
const padded = (length: number): number => (length + 8) & ~7;

interface Marked {
  index: Buffer;
  /** For each entry that was given a mark, in the order of their paths, where its mark is. The path follows it. */
  marks: number[];
  /** Some entry was assume-unchanged or skip-worktree already. */
  hadMarks: boolean;
}

/** Undefined unless the index is one file that spells out every path. */
function withSkipMarks(scratch: Repo, file: string): Marked | undefined {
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
  let [from, to] = [HEADER_BYTES, size];
  const append = (start: number, end: number): void => {
    both.copyWithin(to, start, end);
    to += end - start;
  };
  append(0, HEADER_BYTES);
  const marks: number[] = [];
  let hadMarks = false;
  for (let left = view.getUint32(8); left > 0; left--) {
    const flags = view.getUint16(from + flagsAt);
    const moreFlags = flags & EXTENDED ? view.getUint16(from + flagsAt + 2) : 0;
    if (flags & ASSUME_UNCHANGED || moreFlags & SKIP_WORKTREE) hadMarks = true;
    const pathAt = from + flagsAt + (flags & EXTENDED ? 4 : 2);
    let pathEnd = pathAt + (flags & PATH_LENGTH);
    while (both[pathEnd]) pathEnd++;
    const next = from + padded(pathEnd - from);
    if (flags & (ASSUME_UNCHANGED | STAGE) || moreFlags & SKIP_WORKTREE) append(from, next);
    else {
      const start = to;
      append(from, from + flagsAt);
      view.setUint16(to, flags | EXTENDED);
      view.setUint16(to + 2, moreFlags | SKIP_WORKTREE);
      marks.push(to + 2 - size);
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
  // The checksum stays zero, as with `index.skipHash`: only fsck reads it.
  return { index: both.subarray(size, to + oidBytes), marks, hadMarks };
}

function markOf({ index, marks }: Marked, path: RepoPath): number | undefined {
  for (let [low, high] = [0, marks.length]; low < high;) {
    const middle = (low + high) >> 1;
    const mark = marks[middle] ?? 0;
    const found = index.toString("latin1", mark + 2, index.indexOf(0, mark + 2));
    if (found === path) return mark;
    if (found < path) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

export interface EmptiedIndex extends Pick<Marked, "hadMarks"> {
  /** Takes our mark off these paths, so that git expects them in the work tree. */
  bringBack(paths: Iterable<RepoPath>): void;
}

/** Marks every entry of the scratch repository's index as left out of the work tree. */
export async function leaveOutAll(scratch: Repo): Promise<EmptiedIndex> {
  const file = join(scratch.gitDir, "index");
  if (!existsSync(file)) return { hadMarks: false, bringBack: () => undefined };
  // With the scratch repository's settings, git writes a split, sparse or compressed index out in full.
  const rewritten = async (): Promise<Marked | undefined> => {
    orFail(await git(scratch, ["update-index", "--index-version=3", "--force-write-index"]));
    return withSkipMarks(scratch, file);
  };
  const marked = withSkipMarks(scratch, file) ?? (await rewritten());
  if (!marked) throw new Unpreviewable((text) => text.preview.unlike(".git/index"));
  const { index, hadMarks } = marked;
  // Some file systems write a file out at once when it is overwritten.
  rmSync(file);
  writeFileSync(file, index);
  const bringBack = (paths: Iterable<RepoPath>): void => {
    const descriptor = openSync(file, "r+");
    try {
      for (const path of paths) {
        const mark = markOf(marked, path);
        if (mark === undefined) continue;
        index.writeUInt16BE(index.readUInt16BE(mark) & ~SKIP_WORKTREE, mark);
        writeSync(descriptor, index, mark, 2, mark);
      }
    } finally {
      closeSync(descriptor);
    }
  };
  return { hadMarks, bringBack };
}
